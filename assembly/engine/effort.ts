let effort: i32 = 0;

export function resetEffort(): void {
  effort = 0;
}

export function addEffort(instructions: i32): void {
  effort += instructions;
}

/** An estimate of the ARM instructions spent, by which a move keeps to its budget on every machine alike. */
export function effortSpent(): i32 {
  return effort;
}
