// Force Play Mode plays moves that the rules forbid.
import { phrase } from "../../base/text";
import { enterTool } from "../shell/activity";
import { forcePlay } from "../commands/moves";

export function beginForcePlaying(): void {
  enterTool(phrase("Force Play"), phrase("Force"), forcePlay);
}
