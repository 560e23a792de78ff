import { type Position, describe, symmetry } from "./board.js";
import { LANES, evaluate } from "./kernels.js";
import { INPUTS, OUTPUTS, Output } from "./shape.js";

/** Valid until the next yield. The logits include the advice. */
export interface Evaluation {
  features: Uint32Array;
  outputs: Float32Array;
}

/** Yields each position that it wants evaluated, so that many games fill one batch. */
export type Thinking<Result> = Generator<Position, Result, Evaluation>;

const inputs = new Uint32Array(LANES * INPUTS * 361);
const results = new Float32Array(LANES * OUTPUTS * 361);
const features = new Uint32Array(361);
const outputs = new Float32Array(OUTPUTS * 361);

/** Runs a game in each lane. */
export class Table {
  private readonly lanes: { game: Thinking<void>; position: Position }[] = [];

  constructor(
    private readonly size: number,
    private readonly newGame: () => Thinking<void>,
  ) {}

  private seat(): { game: Thinking<void>; position: Position } {
    const game = this.newGame();
    return { game, position: game.next().value as Position };
  }

  step(): void {
    const area = this.size ** 2;
    while (this.lanes.length < LANES) this.lanes.push(this.seat());
    this.lanes.forEach(({ position }, lane) => describe(position, inputs.subarray(lane * INPUTS * area)));
    evaluate(this.size, inputs, results);
    this.lanes.forEach(({ game, position }, lane) => {
      const turned = symmetry(this.size, position.view);
      for (let at = 0; at < area; at++) {
        features[at] = inputs[lane * INPUTS * area + turned[at]];
        const from = lane * OUTPUTS * area + turned[at];
        outputs[at] = results[from] + results[from + Output.Advice * area];
        for (let plane = area; plane < Output.Advice * area; plane += area) outputs[plane + at] = results[from + plane];
      }
      const next = game.next({ features, outputs });
      if (next.done) this.lanes[lane] = this.seat();
      else this.lanes[lane].position = next.value;
    });
  }
}
