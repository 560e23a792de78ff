// Help: this pad's buttons, and what the panel shows.

import { Action, Fact, fact } from "../../host";
import { newPage, page } from "../../base/buffer";
import { Char } from "../../base/chars";
import { phrase, text } from "../../base/text";
import { buttonFor, hasButton } from "../shell/buttons";
import { showText } from "./text-edits";

export function showHelp(): void {
  newPage();
  for (let action = Action.Up; action <= Action.Lock; action++) {
    if (!hasButton(action)) continue;
    page.format(text("%s: "), buttonFor(action));
    page.entry(
      phrase(
        "cursor up|cursor down|cursor left|cursor right|play or use the tool|one move back|one move on|Main Menu|Context Menu: pass, tools, comment|next variation|left and right step through the game, or not|next page of the comment|volume, by the arrows|louder|quieter|lock the keys",
      ),
      action - Action.Up,
    );
    page.byte(Char.Newline);
  }
  if (!hasButton(Action.Context))
    page.text(phrase("Pass, tools and comments are under Context Menu, in the Main Menu.\n"));
  if (fact(Fact.Touchscreen))
    page.text(
      phrase(
        "Tap a point twice to play there, and a comment to turn its page. The bar has back, on, next variation, Context Menu and Main Menu.\n",
      ),
    );
  page.text(
    phrase(
      "\nThe panel\nThe filled player is to move. The number by each is the stones they have taken.\n60 of 211: this move, and the last.\nC: a comment.\n+: more follows.\n*: other variations.\nv: off the main line.\nA dot: unsaved changes. They are kept when you quit.\n\nNew starts a game, with a friend or the computer. Learn has lessons and problems. Study counts, reviews, gives hints, and works through a file of problems or joseki.",
    ),
  );
  showText(phrase("Help"), page.start);
}
