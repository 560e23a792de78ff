// The module as C data.

import { readFileSync } from "node:fs";
import { inRoot, writeCreatingFolders } from "../paths.js";

const bytes = [...readFileSync(inRoot("build/goban.wasm"))].map((byte, index) =>
  index % 32 ? `${byte},` : `\n${byte},`,
);
writeCreatingFolders(
  inRoot("build/generated/module_bytes.h"),
  `/* Generated from goban.wasm. */\nstatic const unsigned char module_bytes[] = {${bytes.join("")}\n};\n`,
);
