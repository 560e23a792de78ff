// The plugin's C sources in one folder, as both of its builds take them.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { inRoot } from "../paths.js";

const GENERATED = ["abi.h", "pad_bindings.h", "weights.h", "packed_operations.h"];

export function exportSources(folder: string): void {
  const isWanted = (path: string): boolean => !path.endsWith(".make") && path !== inRoot("host/standalone");
  cpSync(inRoot("host"), folder, { recursive: true, filter: isWanted });
  for (const name of GENERATED) cpSync(inRoot("build/generated", name), join(folder, name));
  for (const name of ["module_bytes.h", "module_imports.h"]) cpSync(inRoot("build/player", name), join(folder, name));
  cpSync(inRoot("build/wasm3"), join(folder, "wasm3"), { recursive: true });
}
