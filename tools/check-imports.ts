// Fails on a circle of imports or includes, and on too many variables at the top level of the module.

import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { ROOT, filesUnder, inRoot } from "./paths.js";

const MOST_VARIABLES = 150;
const C_FOLDERS = ["host", "simulator"].map((folder) => inRoot(folder));

function importsOf(path: string): string[] {
  return [...readFileSync(path, "utf8").matchAll(/from "(\.[^"]+)"/g)].map(([, name]) =>
    resolve(dirname(path), `${name}.ts`),
  );
}

/** A C file and its header are one unit, named by the header. */
function includesOf(header: string): string[] {
  const sources = [header, header.replace(/\.h$/, ".c")].filter(existsSync).map((path) => readFileSync(path, "utf8"));
  return [...sources.join("").matchAll(/#include "([^"]+)"/g)]
    .flatMap(
      ([, name]) => [dirname(header), ...C_FOLDERS].map((folder) => resolve(folder, name)).find(existsSync) ?? [],
    )
    .filter((path) => path !== header);
}

function findCircles(files: string[], needs: (path: string) => string[]): string[] {
  const done = new Set<string>();
  const visit = (path: string, trail: string[]): string[] => {
    if (trail.includes(path))
      return [[...trail.slice(trail.indexOf(path)), path].map((file) => relative(ROOT, file)).join(" -> ")];
    if (done.has(path) || !files.includes(path)) return [];
    done.add(path);
    return [...new Set(needs(path))].flatMap((next) => visit(next, [...trail, path]));
  };
  return files.flatMap((path) => visit(path, []));
}

const modules = filesUnder(inRoot("assembly"), /\.ts$/);
const headers = C_FOLDERS.flatMap((folder) => filesUnder(folder, /\.h$/));
const variables = modules.flatMap((path) => readFileSync(path, "utf8").match(/^(export )?let /gm) ?? []).length;
const faults = [...findCircles(modules, importsOf), ...findCircles(headers, includesOf)].map(
  (circle) => `a circle: ${circle}`,
);
if (variables > MOST_VARIABLES) faults.push(`assembly/ has ${variables} variables, and may have ${MOST_VARIABLES}`);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
