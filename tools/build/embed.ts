// Usage: embed.ts FILE NAME HEADER
// A file as C data.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { writeCreatingFolders } from "../paths.js";
import { cArray } from "./c-array.js";

const [file, name, header] = process.argv.slice(2);
writeCreatingFolders(header, `/* Generated from ${basename(file)}. */\n${cArray(name, readFileSync(file))}`);
