// What the net's outputs mean. assembly/engine/net.ts does the same in integers.

/** The correction's outputs are summed at this weight. */
export const CORRECTION = 0.25;

export interface Outlook {
  /** Points by area, for the side to play and before komi. */
  lead: number;
  /** About how many points are still open. */
  doubt: number;
}

/** A tenth of the cost of Math.tanh, and within 0.025 of it. */
export function squash(value: number): number {
  return value > 3 ? 1 : value < -3 ? -1 : (value * (27 + value * value)) / (27 + 9 * value * value);
}

export function outlookOf(outputs: Float32Array, area: number): Outlook {
  let [lead, doubt] = [0, 0];
  for (let at = 0; at < area; at++) {
    const owner = squash(outputs[area + at]);
    lead += owner + outputs[2 * area + at] * CORRECTION;
    doubt += 1 - owner * owner;
  }
  return { lead, doubt };
}
