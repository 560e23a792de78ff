/** In the order of `markIds`. */
export const enum Mark {
  None,
  Cross,
  Circle,
  Square,
  Triangle,
  Selected,
  BlackTerritory,
  WhiteTerritory,
}

export const HINT_SHIFT: i32 = 3;
export const STONE_SHIFT: i32 = 7;
export const CUT_SHIFT: i32 = 13;

/** Everything that decides a tile's pixels, but for a label. The low seven bits come from view/decor. */
export const enum Look {
  Mark = 7,
  /** The Colour of a child variation's move. */
  Hint = 3 << HINT_SHIFT,
  Dim = 1 << 5,
  Star = 1 << 6,
  Stone = 3 << STONE_SHIFT,
  /** Grid lines that leave the centre. */
  Left = 1 << 9,
  Right = 1 << 10,
  Up = 1 << 11,
  Down = 1 << 12,
  Lines = Left | Right | Up | Down,
  /** Left, right, top and bottom: sides where the view ends but the board goes on. */
  Cuts = 15 << CUT_SHIFT,
  LastMove = 1 << 17,
  Cursor = 1 << 18,
}
