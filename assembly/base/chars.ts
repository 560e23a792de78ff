export const enum Char {
  Tab = 9,
  Newline = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Hash = 35,
  Percent = 37,
  OpenParen = 40,
  CloseParen = 41,
  Star = 0x2a,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Colon = 58,
  Semicolon = 59,
  Greater = 62,
  UpperA = 65,
  UpperB = 66,
  UpperP = 80,
  UpperW = 87,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  LowerA = 97,
  LowerC = 99,
  LowerD = 100,
  LowerK = 107,
  LowerV = 118,
  LowerZ = 122,
  Bar = 124,
  FirstNonAscii = 128,
}

export function isDigit(char: i32): bool {
  return <u32>(char - Char.Zero) < 10;
}

export function isUpper(char: i32): bool {
  return <u32>(char - Char.UpperA) < 26;
}

export function isLower(char: i32): bool {
  return <u32>(char - Char.LowerA) < 26;
}

export function isLetter(char: i32): bool {
  return isLower(char | 32);
}

/** Counts every control character but NUL, which ends texts. */
export function isSpace(char: i32): bool {
  return <u32>(char - 1) < <u32>Char.Space;
}

export function isContinuation(byte: i32): bool {
  return (byte & 0xc0) == 0x80;
}

export function toLower(char: i32): i32 {
  return isUpper(char) ? char | 32 : char;
}
