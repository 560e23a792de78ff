// Usage: record.ts RELEASE VERSION DATE BUILD_FOLDER...
// Notes each model's numbers in players/RELEASE.tsv. A folder is one in which Rockbox has been built for that model. Only
// a list of our facts is compiled, with that build's compiler and flags.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { type Fact, listFacts } from "./facts.js";
import { type Numbers, readRelease, writeRelease } from "./table.js";

const facts = listFacts();
const PRELUDE = [
  '#include "plugin.h"',
  "#include <errno.h>",
  "#ifndef ucschar_t",
  "#define ucschar_t unsigned short",
  "#endif",
];
/** By a macro that the compiler defines, natively and under Linux. */
const FAMILIES = [
  ["__ARM_ARCH_7EM__", "cortex-m"],
  ["__arm__", "arm", "arm-linux"],
  ["__m68k__", "coldfire"],
  ["__mips__", "mips", "mips-linux"],
];

class RockboxBuild {
  readonly target: string;
  private readonly sources: string;
  private readonly compiler: string;

  constructor(private readonly folder: string) {
    if (!existsSync(join(folder, "lang_enum.h"))) throw new Error(`Rockbox has not been built in ${folder}`);
    const query = "goban-query:\n\t@$(info $(MODELNAME)|$(APPSDIR)|$(CC) -I$(APPSDIR)/plugins -DPLUGIN $(CFLAGS))";
    // Reading the makefiles of all the plugins would take seconds.
    const options = [
      "-s",
      "-f",
      "Makefile",
      "-f",
      "-",
      "DEPFILE=/dev/null",
      "ENABLEDPLUGINS=no",
      "SOFTWARECODECS=no",
      "goban-query",
    ];
    const { stdout } = spawnSync("make", options, { cwd: folder, input: query, encoding: "utf8" });
    [this.target, this.sources, this.compiler] = /^.*\|.*\|.*$/m.exec(stdout)![0].split("|");
  }

  compile(options: string, input: string): { stdout: string; stderr: string; status: number | null } {
    const command = `${this.compiler} -w -fno-lto -g0 -ftrack-macro-expansion=0 ${options} -x c - -o -`;
    return spawnSync("sh", ["-c", command], { cwd: this.folder, input, encoding: "utf8", maxBuffer: 1 << 26 });
  }

  /** Where the linker script puts a plugin, or with `isOverlay` what lies below that. */
  memory(isOverlay: boolean): { origin: string; length: string } {
    const script = `#include "${this.sources}/plugins/plugin.lds"`;
    const { stdout } = this.compile(`-E -P ${isOverlay ? "-DOVERLAY_OFFSET=0" : ""}`, script);
    const [, origin, length] = /PLUGIN_RAM\s*:\s*ORIGIN = (.*), LENGTH = (.*)/.exec(stdout)!;
    return { origin, length };
  }
}

/** What the compiler complains of, the model lacks. Each value has a 1 before it, so that a zero is written out too. */
function evaluate(build: RockboxBuild, prelude: string[], wanted: Fact[]): Numbers {
  const lines = wanted.map(({ expression }, index) => `const int fact_${index}[] = {1, (int)(${expression})};`);
  const { stdout, stderr, status } = build.compile("-S", [...prelude, ...lines].join("\n"));
  if (status) {
    const faulty = [...stderr.matchAll(/^<stdin>:(\d+):\d+: error/gm)].map(([, line]) => +line - 1 - prelude.length);
    if (!faulty.some((index) => index >= 0)) throw new Error(stderr);
    return evaluate(
      build,
      prelude,
      wanted.filter((_, index) => !faulty.includes(index)),
    );
  }
  const found = stdout.matchAll(/^fact_(\d+):\s+\.\w+\s+1\s+\.\w+\s+(-?\d+)/gm);
  const written = (value: number): string => (Math.abs(value) > 0xfff ? `0x${(value >>> 0).toString(16)}` : `${value}`);
  return new Map([...found].map(([, index, value]) => [wanted[Number(index)].name, written(Number(value))]));
}

function measure(folder: string): Numbers {
  const build = new RockboxBuild(folder);
  const spelt = facts.filter(({ kind }) => kind === "text").map(({ name }) => `"${name}" ${name}`);
  const texts = build.compile("-E -P", [...PRELUDE, ...spelt].join("\n")).stdout;
  const dump = build.compile("-E -dM", PRELUDE.join("\n")).stdout;
  const macros = new Map([...dump.matchAll(/^#define (\w+) ?(.*)/gm)].map(([, name, value]) => [name, value]));
  const isHosted = macros.has("APPLICATION");
  const prelude = [...PRELUDE];
  if (!isHosted) prelude.push(`#define GOBAN_LOAD_ADDRESS ${build.memory(false).origin}`);
  if (!isHosted && Number(macros.get("PLUGIN_BUFFER_SIZE")) <= 0x20000) {
    const { origin, length } = build.memory(true);
    prelude.push(`#define GOBAN_OVERLAY_END ${origin} + ${length}`);
  }
  // The compiler takes long over each unknown name, and most buttons are other models'.
  const wanted = facts.filter(({ name, kind }) => kind === "number" && (macros.has(name) || !/^BUTTON_/.test(name)));
  const numbers = evaluate(build, prelude, wanted);
  for (const { name, kind } of facts) {
    if (kind === "feature" && macros.has(name)) numbers.set(name, "1");
    if (kind === "word") numbers.set(name, macros.get(name)!);
    if (kind === "text") numbers.set(name, new RegExp(`^"${name}" (.*)`, "m").exec(texts)![1].replace(/"\s*"|"/g, ""));
  }
  const family = FAMILIES.find(([macro]) => macros.has(macro))?.[isHosted ? 2 : 1];
  if (!family) throw new Error(`${folder} is for a CPU that tools/dist has no compiler for`);
  return numbers.set("model", basename(folder)).set("target", build.target).set("family", family);
}

const [release, version, date, ...folders] = process.argv.slice(2);
if (!folders.length || !/^\d{6}$/.test(date)) {
  console.error('Usage: make rockbox-numbers RELEASE=4.1 COMMIT=HASH DATE=YYMMDD BUILDS="folder/MODEL ..."');
  process.exit(2);
}
const models = new Map(readRelease(release).map(({ model, numbers }) => [model, numbers]));
for (const folder of folders) {
  const numbers = measure(resolve(folder)).set("version", version).set("date", date);
  models.set(numbers.get("model")!, numbers);
}
const names = ["model", "target", "family", "version", "date", ...facts.map(({ name }) => name)];
writeRelease(
  release,
  names,
  [...models.keys()].sort().map((model) => models.get(model)!),
);
