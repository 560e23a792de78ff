// Generates the C forms of the host contract, the keymaps and the list of targets.

import { readEnums } from "../abi.js";
import {
  type Binding,
  TOUCHSCREEN,
  type Target,
  bindingsOf,
  isWheel,
  padNames,
  readPad,
  readTargets,
} from "../keymaps.js";
import { inRoot, writeCreatingFolders } from "../paths.js";

function writeHeader(name: string, source: string, body: string): void {
  writeCreatingFolders(inRoot("build/generated", name), `/* Generated from ${source}. */\n#pragma once\n${body}\n`);
}

function upperSnake(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toUpperCase();
}

/** The prefix keeps clear of Rockbox's own ACTION_ and EVENT_ names. */
function abi(): string {
  return Object.entries(readEnums())
    .map(([name, members]) => {
      const lines = Object.entries(members).map(
        ([member, value]) => `  GO_${upperSnake(name)}_${upperSnake(member)} = ${value},\n`,
      );
      return `enum {\n${lines.join("")}};`;
    })
    .join("\n");
}

function rows(bindings: Binding[], mask: (button: string) => string): string {
  return bindings
    .map(({ action, button, modifier, isLong }) => {
      const trigger = isLong ? "LONG" : isWheel(button) ? "WHEEL" : "SHORT";
      return `  {GO_ACTION_${action.toUpperCase()}, TRIGGER_${trigger}, ${mask(button)}, ${modifier ? mask(modifier) : 0}},\n`;
    })
    .join("");
}

function rockboxKeymap(): string {
  const pads = padNames().map((pad) => {
    const condition = pad === TOUCHSCREEN ? "defined(HAVE_TOUCHSCREEN)" : `defined(${pad}) && CONFIG_KEYPAD == ${pad}`;
    return `#if ${condition}\n#define HAVE_GOBAN_KEYMAP\n${rows(readPad(pad), (button) => `BUTTON_${button}`)}#endif\n`;
  });
  return `static const struct binding pad_bindings[] = {\n${pads.join("")}  {0, 0, 0, 0}};\n#ifndef HAVE_GOBAN_KEYMAP\n#error This keypad has no file in the keymaps folder of goban_wasm\n#endif`;
}

function simulatorTarget(target: Target): string {
  const bindings = bindingsOf(target);
  const buttons = [...new Set(bindings.flatMap(({ button, modifier }) => (modifier ? [modifier, button] : [button])))];
  const names = buttons.map((button) => `"${button}", `).join("");
  const table = rows(bindings, (button) => `1u << ${buttons.indexOf(button)}`);
  const { name, pad, width, height, depth, pluginKib, ramMb, hasTouchscreen } = target;
  return (
    `{"${name}", "${pad ?? TOUCHSCREEN}", ${width}, ${height}, ${depth}, ${pluginKib}, ${ramMb}, ${hasTouchscreen},\n` +
    ` (const char *const[]){${names}0},\n (const struct binding[]){\n${table}  {0, 0, 0, 0}}},\n`
  );
}

writeHeader("abi.h", "assembly/host.ts", abi());
writeHeader("pad_bindings.h", "keymaps/", rockboxKeymap());
writeHeader(
  "target_table.h",
  "keymaps/",
  `static const struct target targets[] = {\n${readTargets().map(simulatorTarget).join("")}};`,
);
