// A small board for composing problems. A point is an index by rows.

export const EMPTY = 0;
export const BLACK = 1;
export const WHITE = 2;
export const PASS = -1;

export interface Chain {
  stones: number[];
  liberties: number[];
}

const neighbourTables: number[][][] = [];

export class Board {
  readonly neighbours: number[][];

  constructor(
    readonly size: number,
    readonly stones: Uint8Array = new Uint8Array(size * size),
    /** Where the last move took a ko, or PASS. */
    readonly ko: number = PASS,
  ) {
    this.neighbours = neighbourTables[size] ??= this.points().map((at) =>
      this.points().filter((other) => this.distances(at, other).reduce((across, down) => across + down) === 1),
    );
  }

  points(): number[] {
    return [...this.stones.keys()];
  }

  distances(from: number, to: number): [number, number] {
    const { size } = this;
    return [Math.abs((from % size) - (to % size)), Math.abs(Math.floor(from / size) - Math.floor(to / size))];
  }

  /** The points that are joined to the first through those that `belongs`. */
  flood(first: number, belongs: (at: number) => boolean): number[] {
    const members = [first];
    for (const at of members)
      for (const next of this.neighbours[at]) if (belongs(next) && !members.includes(next)) members.push(next);
    return members;
  }

  chainAt(first: number): Chain {
    const stones = this.flood(first, (at) => this.stones[at] === this.stones[first]);
    const liberties: number[] = [];
    for (const at of stones)
      for (const next of this.neighbours[at]) if (!this.stones[next] && !liberties.includes(next)) liberties.push(next);
    return { stones, liberties };
  }

  chains(): Chain[] {
    const all = this.points().flatMap((at) => (this.stones[at] ? [this.chainAt(at)] : []));
    return all.filter(({ stones }) => stones[0] === Math.min(...stones));
  }

  private breathes(first: number): boolean {
    const members = [first];
    for (const at of members) {
      for (const next of this.neighbours[at]) {
        if (!this.stones[next]) return true;
        if (this.stones[next] === this.stones[first] && !members.includes(next)) members.push(next);
      }
    }
    return false;
  }

  /** Undefined for an occupied point and for suicide. Ko is for the caller to refuse. */
  after(move: number, colour: number): Board | undefined {
    if (move === PASS) return new Board(this.size, this.stones);
    if (this.stones[move]) return undefined;
    const next = new Board(this.size, this.stones.slice());
    const taken: number[] = [];
    next.stones[move] = colour;
    for (const beside of this.neighbours[move]) {
      if (next.stones[beside] !== 3 - colour || next.breathes(beside)) continue;
      for (const at of next.chainAt(beside).stones) next.stones[taken[taken.push(at) - 1]] = EMPTY;
    }
    if (!taken.length) return next.breathes(move) ? next : undefined;
    const isKo = taken.length === 1 && this.neighbours[move].every((at) => this.stones[at] === 3 - colour);
    return isKo && next.chainAt(move).liberties.length === 1 ? new Board(this.size, next.stones, taken[0]) : next;
  }

  sgfPoint(at: number): string {
    return at === PASS ? "" : String.fromCharCode(97 + (at % this.size), 97 + Math.floor(at / this.size));
  }

  pointOf(sgfPoint: string): number {
    return sgfPoint ? sgfPoint.charCodeAt(0) - 97 + (sgfPoint.charCodeAt(1) - 97) * this.size : PASS;
  }

  /** The same for all eight symmetries, and wherever along an edge the stones lie. */
  identity(): string {
    const last = this.size - 1;
    const views = Array.from({ length: 8 }, (_, symmetry) => {
      const placed = this.points().flatMap((at) => {
        const x = symmetry & 1 ? last - (at % this.size) : at % this.size;
        const y = symmetry & 2 ? last - Math.floor(at / this.size) : Math.floor(at / this.size);
        return this.stones[at] ? [symmetry & 4 ? [y, x, this.stones[at]] : [x, y, this.stones[at]]] : [];
      });
      const left = Math.min(...placed.map(([x]) => x));
      return placed
        .map(([x, y, colour]) => `${y},${x - left},${colour}`)
        .sort()
        .join(" ");
    });
    return views.sort()[0];
  }
}
