// The net's shape. kernels/net.h and assembly/engine/net.ts repeat it.

export const CHANNELS = 24;
/** Of a point: its features, and the numbers of its groups. */
export const INPUTS = 2;

/** A row of weights for each tap and input channel, and then a row of biases. */
export interface Layer {
  start: number;
  rows: number;
}

let end = 0;
/** Every third pools over groups, and has one tap. The others are 3x3. */
export const LAYERS: Layer[] = Array.from({ length: 19 }, (_, index) => {
  const layer = { start: end, rows: (index % 3 === 2 ? 1 : 9) * CHANNELS };
  end += (layer.rows + 1) * CHANNELS;
  return layer;
});

/** What the net says of each point. */
export enum Output {
  /** The logit that a person plays there. */
  Logit,
  /** Before tanh. */
  Owner,
  /** Its share of a correction to the lead. */
  Correction,
  /** What the teacher would add to the logit. */
  Advice,
}
export const OUTPUTS = 4;
export const HEAD_START: number = end;
export const PARAMETERS: number = HEAD_START + (CHANNELS + 1) * OUTPUTS;

export const PLAYABLE: number = 1 << 24;
