// Generates the C forms of the host contract, the keymaps and the list of targets.

import { readEnums } from "../abi.js";
import {
  ACTIONS,
  type Binding,
  TOUCHSCREEN,
  type Target,
  bindingsOf,
  buttonsOf,
  isWheel,
  padNames,
  readPad,
  readTargets,
  touchPadNames,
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

/** For the module's help: each action's buttons, in the order of the Action enum. */
function buttonNames(bindings: Binding[]): string {
  const nameOf = ({ button, modifier, isLong }: Binding): string =>
    `${isLong ? "hold " : ""}${modifier ? `${modifier}+` : ""}${button}`.replaceAll("_", " ");
  const namesFor = (name: string): string[] =>
    bindings.filter(({ action }) => action === name.toLowerCase()).map(nameOf);
  const actions = Object.keys(readEnums().Action).slice(1);
  return JSON.stringify(actions.map((name) => namesFor(name).join(" or ")).join("|"));
}

function conditionOf(pad: string): string {
  return pad === TOUCHSCREEN ? "defined(HAVE_TOUCHSCREEN)" : `defined(${pad}) && CONFIG_KEYPAD == ${pad}`;
}

function rockboxButtonNames(): string {
  const pads = [...padNames(), ...touchPadNames()].filter((pad) => pad !== TOUCHSCREEN);
  const cases = pads.map((pad) => `if ${conditionOf(pad)}\n${buttonNames(readPad(pad))}\n#el`);
  return `\nstatic const char pad_button_names[] =\n#${cases.join("")}se\n${buttonNames([])}\n#endif\n;`;
}

/** The models that share a pad differ in the buttons around its edge. */
function rockboxRow(binding: Binding): string {
  const row = rows([binding], (button) => `BUTTON_${button}`);
  const isOptional = ACTIONS.findIndex((action) => action === binding.action) >= ACTIONS.indexOf("volume");
  return isOptional ? `#ifdef BUTTON_${binding.modifier ?? binding.button}\n${row}#endif\n` : row;
}

function rockboxKeymap(): string {
  const pads = [...padNames(), ...touchPadNames()].map((pad) => {
    return `#if ${conditionOf(pad)}\n${readPad(pad).map(rockboxRow).join("")}#endif\n`;
  });
  return `static const struct binding pad_bindings[] = {\n${pads.join("")}  {0, 0, 0, 0}};`;
}

function simulatorTarget(target: Target, bindings = bindingsOf(target), named = buttonsOf(target)): string {
  const buttons = [...new Set(bindings.flatMap(({ button, modifier }) => (modifier ? [modifier, button] : [button])))];
  const names = buttons.map((button) => `"${button}", `).join("");
  const table = rows(bindings, (button) => `1u << ${buttons.indexOf(button)}`);
  const { name, keypad, width, height, depth, pluginKib, ramMb, hasTouchscreen } = target;
  return (
    `{"${name}", "${keypad === "-" ? TOUCHSCREEN : keypad}", ${width}, ${height}, ${depth}, ${pluginKib}, ${ramMb}, ${hasTouchscreen},\n` +
    ` ${buttonNames(named)},\n` +
    ` (const char *const[]){${names}0},\n (const struct binding[]){\n${table}  {0, 0, 0, 0}}}`
  );
}

/** Its buttons are the keys of simulator/sdl/pad.c. */
function desktopTarget(): string {
  const keys = "UP DOWN LEFT RIGHT ENTER PAGE_UP PAGE_DOWN ESCAPE C V TAB SPACE".split(" ");
  const bindings = keys.map((button, index) => ({
    action: ACTIONS[index],
    button,
    modifier: undefined,
    isLong: false,
  }));
  const screen = { width: 1180, height: 780, depth: 16, hasTouchscreen: true };
  const target = { name: "desktop", keypad: "DESKTOP", pad: undefined, ...screen, pluginKib: 16384, ramMb: 256 };
  return simulatorTarget(target, bindings, bindings).replaceAll("\n", "");
}

writeHeader("abi.h", "assembly/host.ts", abi());
writeHeader("pad_bindings.h", "keymaps/", rockboxKeymap() + rockboxButtonNames());
writeHeader(
  "target_table.h",
  "keymaps/",
  `static const struct target targets[] = {\n${readTargets()
    .map((target) => simulatorTarget(target))
    .join(",\n")}};\n#define DESKTOP_TARGET ${desktopTarget()}`,
);
