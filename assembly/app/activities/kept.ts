// Which activity a place's text stands for.
import { byteAt } from "../../base/bytes";
import { Text } from "../../base/text";
import { Kept, keptActivity } from "../../storage/places";
import { takeUpComputerGame } from "./computer";
import { beginEditing } from "./editing";
import { takeUpGuessing } from "./guess";
import { takeUpJoseki } from "./joseki";
import { takeUpProblems } from "./problem";
import { takeUpReview } from "./review";

function takeUp(kind: i32, rest: Text): bool {
  if (kind == Kept.Computer || kind == Kept.Finished) return takeUpComputerGame(rest, kind == Kept.Finished);
  if (kind == Kept.Problems) return takeUpProblems(rest);
  if (kind == Kept.Review) return takeUpReview();
  if (kind == Kept.Guessing) return takeUpGuessing(rest);
  return kind == Kept.Joseki && takeUpJoseki(rest);
}

export function beginKeptActivity(): void {
  const kind = byteAt(keptActivity());
  if (!kind || !takeUp(kind, keptActivity() + 1)) beginEditing();
}
