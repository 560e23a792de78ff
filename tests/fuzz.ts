// Usage: fuzz.ts SECONDS FIRST_SEED

import { runInThisContext } from "node:vm";
import { fuzzCase } from "./support/fuzz.js";
import { checkAlignment } from "./support/module.js";

await checkAlignment();

const [seconds, firstSeed] = process.argv.slice(2).map(Number);
const deadline = Date.now() + seconds * 1000;
let [seed, loaded] = [firstSeed, 0];
try {
  // The timeout turns a hang in the module into a failure with its seed.
  globalThis.nextCase = () => fuzzCase(seed);
  do loaded += runInThisContext("nextCase()", { timeout: 30_000 });
  while (++seed && Date.now() < deadline);
} catch (error) {
  console.error(`${error.stack}\nRepeat it with: make fuzz SECONDS=0 SEED=${seed}`);
  process.exit(1);
}
console.log(
  `fuzz: ${seed - firstSeed} files from seed ${firstSeed} in ${seconds} s, of which ${loaded} loaded; none failed`,
);
