import { readFileSync } from "node:fs";
import { inRoot } from "./paths.js";

/** The shares of host/budget.h, in bytes: CODE_CACHE, HOST_STACK and so on. */
export const budget: Record<string, number> = Object.fromEntries(
  [...readFileSync(inRoot("host/budget.h"), "utf8").matchAll(/#define (\w+)_KIB (\d+)/g)].map(([, name, kib]) => [
    name,
    Number(kib) * 1024,
  ]),
);
