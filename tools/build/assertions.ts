// Only the checked module has the statements that assembly/base/checks.ts names. The others lose them before they are
// compiled, with their arguments and their texts.

const STATEMENT = /^ *(ensure|checked|borrow|giveBack)\((?:.*\);$|\n[^]*?^ *\);$)/gm;

/** Keeps line numbers as they are. */
export function withoutAssertions(source: string): string {
  return source.replace(STATEMENT, (statement) => statement.replace(/[^\n]/g, ""));
}
