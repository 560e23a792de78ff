// Trees of our own lessons, problems and joseki, as text.
import type { SgfNode } from "@sabaki/sgf";

const KEYWORDS = /RIGHT|WRONG|CHOICE|NOTTHIS/g;

export function variations(lines: string[]): string {
  return lines.length > 1 ? lines.map((line) => `(${line})`).join("") : (lines[0] ?? "");
}

export function escaped(value: string): string {
  return value.replace(/[\]\\]/g, "\\$&");
}

/** A comment as the user reads it. */
export function withoutKeywords(comment: string): string {
  return comment.replace(KEYWORDS, "");
}

/** Those of a file that has no "]" in a comment. */
export function commentsIn(sgf: string): string[] {
  return [...sgf.matchAll(/(?<![A-Z])C\[(.*?)\]/gs)].map(([, comment]) => withoutKeywords(comment)).filter(Boolean);
}

export function linesBelow({ children }: SgfNode): string {
  const propertiesOf = ({ data }: SgfNode): string =>
    Object.entries(data)
      .map(([id, values]) => id + values!.map((value) => `[${escaped(value)}]`).join(""))
      .join("");
  return variations(children.map((child) => `;${propertiesOf(child)}${linesBelow(child)}`));
}

/** A problem is known by the bytes of its first node, which therefore stay as they are in `original`. */
export function withNewLines(original: string, roots: SgfNode[]): string {
  const heads = [...original.matchAll(/^\(;(?:GM|SZ)(?:\[.*?\]|[^(;)[])*/gms)].map(([head]) => head);
  if (heads.length !== roots.length) throw new Error("each game must begin a line, with GM or SZ");
  return roots.map((root, index) => `${heads[index]}${linesBelow(root)})\n`).join("");
}

export function moveOf({ data }: SgfNode): string {
  return (data.B ?? data.W)![0];
}

export function leadsRight(node: SgfNode): boolean {
  return /RIGHT/.test(node.data.C?.[0] ?? "") || node.children.some(leadsRight);
}
