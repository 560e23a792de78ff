// What a node says besides its comment, in words.

import { Buffer } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char } from "../base/chars";
import { NOT_A_NUMBER, parseNumber, phrase, text } from "../base/text";
import { BAD_POINT, PASS } from "../go/point";
import { Id, findId } from "../sgf/ids";
import { reader } from "../sgf/reader";
import { appendValue } from "../sgf/strings";
import { current } from "../game/place";
import { position } from "../game/position";

function separate(out: Buffer): void {
  if (out.length) out.text(text(", "));
}

function appendClock(out: Buffer, colour: i32, seconds: i32): void {
  if (seconds == NOT_A_NUMBER) return;
  seconds = max(seconds, 0);
  separate(out);
  out.format(text("%c %d:"), colour, seconds / 60);
  out.format(phrase("%d%d left"), (seconds % 60) / 10, seconds % 10);
}

/** Starts from an empty buffer. */
export function appendAnnotations(out: Buffer): void {
  if (position.move == PASS) out.text(phrase("Pass"));
  if (position.move == BAD_POINT) out.text(phrase("Bad move in the file: no stone placed"));
  for (reader.open(current); reader.next();) {
    const id = reader.id;
    if (!reader.name || id == Id.B || id == Id.W || id == Id.C || id == Id.LB) continue;
    const kind = findId(text("TE|BM|DO|IT|GB|GW|DM|UC|HO"), id);
    // Some Asian servers use TE for the title.
    if (kind >= 0 && reader.end - reader.start < 2) {
      separate(out);
      out.entry(
        phrase("Good move|Bad move|Doubtful|Interesting|Good for Black|Good for White|Even|Unclear|Hotspot"),
        kind,
      );
      if (byteAt(reader.start) == Char.Zero + 2) out.text(phrase(" (very)"));
    } else if (id == Id.BL || id == Id.WL) {
      appendClock(out, id >> 8, parseNumber(reader.start, 0));
    } else if (id == Id.N && reader.end > reader.start) {
      separate(out);
      appendValue(out, current, Id.N, 200);
    }
  }
}
