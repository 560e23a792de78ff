// Usage: walk.ts SECONDS FIRST_SEED

import { walk } from "./support/walker.js";

const [seconds, firstSeed] = process.argv.slice(2).map(Number);
const end = Date.now() + seconds * 1000;
let [seed, presses] = [firstSeed, 0];
while (Date.now() < end) presses += walk(seed++, 60).presses;
console.log(`${seed - firstSeed} walks and ${presses} presses, with no fault`);
