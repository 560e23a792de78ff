// Rewrites a module's text into what translates to less code: `&&` and `||` in a condition become jumps, in place of a
// value that is then tested, and the address of a static array becomes the offset of an access.

type Tree = string | Tree[];

/** AssemblyScript keeps the memory below this unused, so a larger constant in an address is a static array. */
const FIRST_STATIC_ADDRESS = 1024;

function parse(text: string): Tree[] {
  const open: Tree[][] = [[]];
  for (const [token] of text.matchAll(/\$?"(?:[^"\\]|\\.)*"|[()]|[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else if (token === ")") open.at(-2)!.push(open.pop()!);
    else open.at(-1)!.push(token);
  }
  return open[0];
}

function print(tree: Tree): string {
  return typeof tree === "string" ? tree : `(${tree.map(print).join(" ")})`;
}

function constantOf(tree: Tree): number | undefined {
  return tree[0] === "i32.const" ? Number(tree[1]) : undefined;
}

function isPure(tree: Tree): boolean {
  return typeof tree === "string"
    ? !/^(call|br|return|unreachable|memory\.)|\.(set|tee|store)/.test(tree)
    : tree.every(isPure);
}

function isBoolean(tree: Tree): boolean {
  if (/^i32\.(and|or)$/.test(tree[0] as string)) return isBoolean(tree[1]) && isBoolean(tree[2]);
  return /^i32\.(eqz?|ne|[lg][te]_[su])$/.test(tree[0] as string);
}

const not = (tree: Tree): Tree => (tree[0] === "i32.eqz" ? tree[1] : ["i32.eqz", tree]);
const armOf = (arm: Tree): Tree => (arm.length === 2 ? arm[1] : ["block", ["result", "i32"], ...arm.slice(1)]);

/** A condition as `first && second`, or with `isOr` as `first || second`. */
function split(tree: Tree): { first: Tree; second: Tree; isOr: boolean } | undefined {
  if (tree[0] === "i32.or" || (tree[0] === "i32.and" && isBoolean(tree)))
    return isPure(tree[2]) ? { first: tree[1], second: tree[2], isOr: tree[0] === "i32.or" } : undefined;
  const isSelect = tree[0] === "select";
  if (!isSelect && (tree[0] !== "if" || tree[1][0] !== "result")) return undefined;
  const [test, yes, no] = isSelect ? [tree[3], tree[1], tree[2]] : [tree[2], armOf(tree[3]), armOf(tree[4])];
  const fixed = constantOf(no) ?? constantOf(yes);
  if (fixed === undefined) return undefined;
  const isOr = fixed !== 0;
  const [other, leadsToOther] = constantOf(no) === undefined ? [no, not(test)] : [yes, test];
  const guard = isOr ? not(leadsToOther) : leadsToOther;
  // A select has evaluated its arms before its test.
  if (!isSelect || (isPure(other) && isPure(test))) return { first: guard, second: other, isOr };
  return isPure(test) ? { first: other, second: guard, isOr } : undefined;
}

function isCompound(tree: Tree): boolean {
  return tree[0] === "i32.eqz" ? isCompound(tree[1]) : split(tree) !== undefined;
}

function withOffset(access: Tree[]): Tree[] {
  const at = typeof access[1] === "string" ? 2 : 1;
  const [operator, index, base] = access[at];
  const address = operator === "i32.add" ? (constantOf(base) ?? 0) : 0;
  if (address < FIRST_STATIC_ADDRESS) return access;
  const offset = at === 2 ? Number((access[1] as string).slice("offset=".length)) : 0;
  return [access[0], `offset=${offset + address}`, index, ...access.slice(at + 1)];
}

export function shortCircuit(text: string): string {
  let labels = 0;
  const newLabel = (): string => `$jump${labels++}`;

  function jumpIf(condition: Tree, wanted: boolean, label: Tree): Tree[] {
    if (condition[0] === "i32.eqz") return jumpIf(condition[1], !wanted, label);
    const parts = split(condition);
    if (!parts) return [["br_if", label, rewrite(wanted ? condition : not(condition))]];
    const { first, second, isOr } = parts;
    if (isOr === wanted) return [...jumpIf(first, wanted, label), ...jumpIf(second, wanted, label)];
    const past = newLabel();
    return [["block", past, ...jumpIf(first, !wanted, past), ...jumpIf(second, wanted, label)]];
  }

  function rewriteIf(result: Tree[], [condition, yes, no]: Tree[]): Tree {
    const [end, otherwise] = [newLabel(), newLabel()];
    const body = (arm: Tree): Tree[] => (arm as Tree[]).slice(1).map(rewrite);
    if (!no) return ["block", end, ...jumpIf(condition, false, end), ...body(yes)];
    const taken = result.length ? [["br", end, rewrite(armOf(yes))]] : [...body(yes), ["br", end]];
    return [
      "block",
      end,
      ...result,
      ["block", otherwise, ...jumpIf(condition, false, otherwise), ...taken],
      ...body(no),
    ];
  }

  function rewrite(tree: Tree): Tree {
    if (typeof tree === "string") return tree;
    if (tree[0] === "if") {
      const at = tree[1][0] === "result" ? 2 : 1;
      if (isCompound(tree[at])) return rewriteIf(tree.slice(1, at), tree.slice(at));
    }
    if (tree[0] === "br_if" && tree.length === 3 && isCompound(tree[2]))
      return ["block", ...jumpIf(tree[2], true, tree[1])];
    return (/^i32\.(load|store)/.test(tree[0] as string) ? withOffset(tree) : tree).map(rewrite);
  }

  return parse(text).map(rewrite).map(print).join("");
}
