let effort: i32 = 0;

let earlierThousands: i32 = 0;

/** The same over all the work since the start, for what is made of many evaluations. */
export function millionsSpent(): i32 {
  return <u32>earlierThousands / 1000;
}

export function resetEffort(): void {
  earlierThousands += effort / 1000;
  effort = 0;
}

export function addEffort(instructions: i32): void {
  effort += instructions;
}

/** An estimate of the ARM instructions spent, by which a move keeps to its budget on every machine alike. */
export function effortSpent(): i32 {
  return effort;
}
