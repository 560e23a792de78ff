// Packs many short byte strings so that each can be unpacked alone. A symbol stands for a byte or for a pair of symbols,
// and the commonest symbols get the shortest codes. host/unpack.h is the other half.

/** A code is two bits that pick one of these widths, and then that many bits. */
export const WIDTHS: number[] = [6, 8, 9, 10];
/** In the place of a pair's second symbol: the first is a byte. */
const LEAF = 0xfff;
/** In the table a byte is this plus its value, which spares the host a look-up. */
export const LITERAL = 0xf00;
/** There, the second half of a symbol that is one byte. */
export const NOTHING = 0xeff;
/** A rarer pair saves less than its entry in the table costs. */
const LEAST_USES = 6;
const MOST_SYMBOLS = WIDTHS.reduce((sum, width) => sum + 2 ** width, 0);

export interface Packed {
  /** Three bytes a symbol: two numbers of 12 bits, with the high four of both first. */
  table: number[];
  strings: number[][];
  /** How many symbols can wait while one is expanded. */
  depth: number;
}

type Pair = [number, number];

function countPairs(strings: number[][]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const symbols of strings) {
    for (let at = 1; at < symbols.length; at++) {
      const key = (symbols[at - 1] << 12) | symbols[at];
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return counts;
}

function withPairs(symbols: number[], symbolOf: Map<number, number>): number[] {
  const out: number[] = [];
  for (let at = 0; at < symbols.length; at++) {
    const joined = at + 1 < symbols.length ? symbolOf.get((symbols[at] << 12) | symbols[at + 1]) : undefined;
    out.push(joined ?? symbols[at]);
    if (joined !== undefined) at++;
  }
  return out;
}

/** Each round joins the commonest pairs that cannot overlap. */
function findPairs(strings: number[][]): Pair[] {
  const pairs = Array.from({ length: 256 }, (_, byte): Pair => [byte, LEAF]);
  while (true) {
    const common = [...countPairs(strings)].filter(([, uses]) => uses >= LEAST_USES).sort((a, b) => b[1] - a[1]);
    if (!common.length || pairs.length === MOST_SYMBOLS) return pairs;
    const symbolOf = new Map<number, number>();
    const [firsts, seconds] = [new Set<number>(), new Set<number>()];
    for (const [key, uses] of common) {
      const [first, second] = [key >> 12, key & LEAF];
      if (uses < 0.8 * common[0][1] || pairs.length === MOST_SYMBOLS) break;
      if (firsts.has(second) || seconds.has(first)) continue;
      firsts.add(first);
      seconds.add(second);
      symbolOf.set(key, pairs.push([first, second]) - 1);
    }
    strings = strings.map((symbols) => withPairs(symbols, symbolOf));
  }
}

function codeOf(rank: number): string {
  let tier = 0;
  while (rank >= 2 ** WIDTHS[tier]) rank -= 2 ** WIDTHS[tier++];
  return tier.toString(2).padStart(2, "0") + rank.toString(2).padStart(WIDTHS[tier], "0");
}

/** The cheapest symbols that spell each string. */
function spellings(strings: number[][], pairs: Pair[], bits: number[]): number[][] {
  const spelt: string[] = [];
  for (const [first, second] of pairs)
    spelt.push(second === LEAF ? String.fromCharCode(first) : spelt[first] + spelt[second]);
  const symbolOf = new Map(spelt.map((bytes, symbol) => [bytes, symbol]));
  const prefixes = new Set(spelt.flatMap((bytes) => [...bytes].map((_, end) => bytes.slice(0, end + 1))));
  return strings.map((bytes) => {
    const whole = String.fromCharCode(...bytes);
    const best = [...bytes.map(() => ({ cost: Infinity, symbol: 0 })), { cost: 0, symbol: 0 }];
    for (let at = bytes.length; at--;) {
      for (let end = at + 1; end <= bytes.length && prefixes.has(whole.slice(at, end)); end++) {
        const symbol = symbolOf.get(whole.slice(at, end));
        if (symbol !== undefined && bits[symbol] + best[end].cost < best[at].cost)
          best[at] = { cost: bits[symbol] + best[end].cost, symbol };
      }
    }
    const symbols: number[] = [];
    for (let at = 0; at < bytes.length; at += spelt[best[at].symbol].length) symbols.push(best[at].symbol);
    return symbols;
  });
}

/** Each symbol's place by how often it is used. */
function ranksOf(strings: number[][], count: number): number[] {
  const uses = new Array<number>(count).fill(0);
  for (const symbol of strings.flat()) uses[symbol]++;
  const ranks = new Array<number>(count);
  [...uses.keys()].sort((a, b) => uses[b] - uses[a]).forEach((symbol, rank) => (ranks[symbol] = rank));
  return ranks;
}

/** Padded with ones, which begin a code that is longer than any padding. */
function bytesOf(bits: string): number[] {
  return (bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, "1"), 2));
}

export function pack(strings: number[][]): Packed {
  const pairs = findPairs(strings);
  let ranks = pairs.map(() => 0);
  let spelt = strings;
  for (let round = 0; round < 3; round++) {
    const bits = ranks.map((rank) => codeOf(rank).length);
    spelt = spellings(strings, pairs, bits);
    ranks = ranksOf(spelt, pairs.length);
  }
  const table: number[] = [];
  const inTable = (symbol: number): number => (symbol < 256 ? LITERAL + symbol : ranks[symbol]);
  const depths: number[] = [];
  pairs.forEach(([first, second], symbol) => {
    const [left, right] = [inTable(first), second === LEAF ? NOTHING : inTable(second)];
    const entry = [((left >> 8) << 4) | (right >> 8), left & 255, right & 255];
    entry.forEach((byte, index) => (table[3 * ranks[symbol] + index] = byte));
    depths.push(second === LEAF ? 0 : Math.max(depths[first] + 1, depths[second]));
  });
  const coded = spelt.map((symbols) => bytesOf(symbols.map((symbol) => codeOf(ranks[symbol])).join("")));
  return { table, strings: coded, depth: Math.max(...depths) };
}
