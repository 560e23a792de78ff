#!/usr/bin/env node
// Node cannot run TypeScript by itself, so this only starts the launcher.
import { register } from "tsx/esm/api";

register();
await import("../tools/launch.js");
