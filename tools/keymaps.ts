// Reads keymaps/. A pad's file has a line for each action: its name, then its bindings.
// A binding is BUTTON, long:BUTTON or MODIFIER+BUTTON.

import { readFileSync, readdirSync } from "node:fs";
import { inRoot } from "./paths.js";

export const ACTIONS = [
  "up",
  "down",
  "left",
  "right",
  "select",
  "back",
  "forward",
  "menu",
  "context",
  "variation",
  "toggle",
  "page",
  "volume",
  "louder",
  "quieter",
  "lock",
] as const;
export const TOUCHSCREEN: string = "TOUCHSCREEN";

export interface Binding {
  action: string;
  button: string;
  modifier: string | undefined;
  isLong: boolean;
}

export interface Target {
  name: string;
  /** Rockbox's CONFIG_KEYPAD. */
  keypad: string;
  /** The same, unless the model is worked by its touchscreen and has only a few buttons beside it. */
  pad: string | undefined;
  width: number;
  height: number;
  depth: number;
  pluginKib: number;
  ramMb: number;
  hasTouchscreen: boolean;
}

function lines(name: string): string[] {
  return readFileSync(inRoot("keymaps", name), "utf8")
    .split("\n")
    .filter((line) => line.trim() && !line.startsWith("#"));
}

export function readPad(pad: string): Binding[] {
  return lines(`${touchPadNames().includes(pad) ? "touch/" : ""}${pad}.keymap`).flatMap((line) => {
    const [action, ...bindings] = line.trim().split(/\s+/);
    if (!ACTIONS.some((known) => known === action))
      throw new Error(`${pad}.keymap: "${action}" is not one of ${ACTIONS.join(", ")}`);
    return bindings.map((binding) => {
      const parts = /^(long:)?(?:(\w+)\+)?(\w+)$/.exec(binding);
      if (!parts) throw new Error(`${pad}.keymap: "${binding}" is not BUTTON, long:BUTTON or MODIFIER+BUTTON`);
      return { action, isLong: parts[1] !== undefined, modifier: parts[2], button: parts[3] };
    });
  });
}

function namesIn(folder: string): string[] {
  return readdirSync(inRoot(folder))
    .flatMap((name) => /^(\w+)\.keymap$/.exec(name)?.[1] ?? [])
    .sort();
}

export function padNames(): string[] {
  return namesIn("keymaps");
}

export function touchPadNames(): string[] {
  return namesIn("keymaps/touch");
}

export function readTargets(): Target[] {
  return lines("targets.tsv")
    .slice(1)
    .map((line) => {
      const [name, pad, lcd, pluginKib, ramMb, touchscreen] = line.split("\t");
      const [width, height, depth] = lcd.split("x").map(Number);
      return {
        name,
        keypad: pad,
        pad: pad === "-" || touchPadNames().includes(pad) ? undefined : pad,
        width,
        height,
        depth,
        pluginKib: Number(pluginKib),
        ramMb: Number(ramMb),
        hasTouchscreen: touchscreen === "yes",
      };
    });
}

export function buttonsOf({ keypad }: Target): Binding[] {
  return keypad === "-" ? [] : readPad(keypad);
}

export function bindingsOf(target: Target): Binding[] {
  return [...buttonsOf(target), ...(target.hasTouchscreen ? readPad(TOUCHSCREEN) : [])];
}

/** A wheel sends steps, never a release. */
export function isWheel(button: string): boolean {
  return button === "SCROLL_BACK" || button === "SCROLL_FWD";
}
