import sabaki, { type SgfNode } from "@sabaki/sgf";

/** Left to itself, the parser stops at a closing parenthesis too many, and drops the later games without a word. */
export function parseBook(sgf: string): SgfNode[] {
  let depth = 0;
  const tokens = sabaki.tokenize(sgf).filter(({ type, value }) => {
    if (type !== "parenthesis") return true;
    if (value === ")" && !depth) return false;
    depth += value === "(" ? 1 : -1;
    return true;
  });
  return sabaki.parseTokens(tokens);
}

/** In a book whose right lines end in "Correct". */
export function leadsToCorrect({ data, children }: SgfNode): boolean {
  return /^(Also c|C)orrect/.test(data.C?.[0] ?? "") || children.some(leadsToCorrect);
}
