import { Address, byteAt } from "../base/bytes";
import { Char, isDigit, isLower, isUpper } from "../base/chars";
import { checked, ensure } from "../base/checks";
import { NOT_A_NUMBER, parseNumber, text } from "../base/text";
import { Point } from "../go/point";
import { doc } from "./document";
import { Id, LONG_NAME } from "./ids";
import { bodyStart, isStructural, valueEnd } from "./lexer";
import { Node } from "./node";

/** Steps through the values of a node. */
@unmanaged
export class Reader {
  /** Just past the current value; after the last, the end of the head. */
  at: Address;
  id: Id;
  /** Where the property's name begins, or 0 when the current value is not its first. */
  name: Address;
  /** The value, without its brackets. */
  start: Address;
  end: Address;

  /** Where `readComment` goes on, or 0 after the end. */
  commentAt: Address;
  /** The corners of the rectangle of points that is being stepped through. */
  topLeft: Point;
  bottomRight: Point;
  /** Only the checked module keeps this. */
  blocksRead: i32;

  /** Its addresses are good until the next call that may read: so, while it is in use, none about another node. */
  open(node: Node): Reader {
    return this.openHead(node.head);
  }

  openHead(head: Address): Reader {
    this.at = bodyStart(head);
    this.id = LONG_NAME;
    checked((this.blocksRead = doc.nextBlock));
    return this;
  }

  get isFresh(): bool {
    return this.blocksRead == doc.nextBlock || this.at < doc.cache || this.at >= doc.cacheEnd;
  }

  next(): bool {
    ensure(this.isFresh, text("an address into the text is used after a read"));
    let at = this.at;
    let name = 0;
    let id = this.id;
    for (let char = byteAt(at), inName = false; char != Char.OpenBracket; char = byteAt(++at)) {
      if (isUpper(char) || isLower(char) || isDigit(char)) {
        if (!inName) {
          name = at;
          id = 0;
        }
        inName = true;
        // FF[1] to FF[3] allow "AddBlack" for AB.
        if (!isLower(char)) id = min((id << 8) | char, LONG_NAME);
      } else if (isStructural(char)) {
        this.at = at;
        return false;
      } else {
        inName = false;
      }
    }
    this.id = id;
    this.name = name;
    this.start = at + 1;
    this.end = valueEnd(at + 1);
    this.at = this.end + 1;
    return true;
  }

  seek(id: Id): bool {
    while (this.next()) if (this.id == id) return true;
    return false;
  }
}

/** For loops over a node. It is apart from `found` so that such a loop can look things up. */
export const reader: Reader = changetype<Reader>(memory.data(offsetof<Reader>()));

/** The value that the last look-up found. */
export const found: Reader = changetype<Reader>(memory.data(offsetof<Reader>()));

export function find(node: Node, id: Id): bool {
  return found.open(node).seek(id);
}

/** A property's value as `parseNumber` reads it, or `otherwise`. */
export function numberOf(node: Node, id: Id, decimals: i32, otherwise: i32): i32 {
  const value = find(node, id) ? parseNumber(found.start, decimals) : NOT_A_NUMBER;
  return value == NOT_A_NUMBER ? otherwise : value;
}
