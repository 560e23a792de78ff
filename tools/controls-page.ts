// Prints docs/controls.md.

import { type Binding, TOUCHSCREEN, padNames, readPad, readTargets, touchPadNames } from "./keymaps.js";

const FUNCTIONS: Record<string, string> = {
  up: "Cursor up",
  down: "Cursor down",
  left: "Cursor left",
  right: "Cursor right",
  select: "Play, or use the tool",
  back: "Back one node",
  forward: "Forward one node",
  menu: "Main Menu",
  context: "Context Menu",
  variation: "Next variation",
  toggle: "Left and right: board or tree",
  page: "Next page of the comment",
  volume: "Volume, by the arrows",
  louder: "Louder",
  quieter: "Quieter",
  lock: "Lock or unlock the keys",
};

function describe({ button, modifier, isLong }: Binding): string {
  return `${isLong ? "long " : ""}${modifier ? `${modifier} + ` : ""}${button}`;
}

function section(pad: string): string {
  const bindings = readPad(pad);
  const targets = readTargets().filter((target) =>
    pad === TOUCHSCREEN ? target.hasTouchscreen : target.keypad === pad,
  );
  const rows = Object.entries(FUNCTIONS).flatMap(([action, meaning]) => {
    const buttons = bindings.filter((binding) => binding.action === action).map(describe);
    return buttons.length ? [`| ${meaning} | ${buttons.join(" or ")} |\n`] : [];
  });
  return `## ${pad}\n\nModels: ${targets.map(({ name }) => `\`${name}\``).join(", ")}\n\n| Function | Button |\n| --- | --- |\n${rows.join("")}`;
}

function index(): string {
  const rows = readTargets().map(({ name, keypad, hasTouchscreen }) => {
    const links = [keypad, ...(hasTouchscreen ? [TOUCHSCREEN] : [])].map((pad) => `[${pad}](#${pad.toLowerCase()})`);
    return `| \`${name}\` | ${links.join(" and ")} |\n`;
  });
  return `## Find your model\n\nRockbox names your model on the line Target of \`/.rockbox/rockbox-info.txt\`.\n\n| Model | Buttons |\n| --- | --- |\n${rows.sort().join("")}`;
}

process.stdout.write(`# Controls

<!-- Generated from keymaps/ by \`make format\`. -->

Buttons have Rockbox's names. The cursor, back and forward repeat when held. A long press never also does what the
short one does.

- Without a Context Menu button, the Main Menu has the Context Menu as an item; without a variation button, the
  Context Menu has Next Variation.
- Without back and forward buttons, one button switches left and right between the board and the tree. The panel shows
  two arrowheads while they step through the tree.
- A wheel that spins fast steps by several moves a click.
- Without buttons for louder and quieter, one press lends the arrows and Back and Forward to the volume, until three
  seconds pass or you press another button.
- While the keys are locked only the lock and the volume work.
- On a touchscreen a tap picks a point and a second tap plays it. The panel's five buttons are back, forward, next
  variation, Context Menu and Main Menu; the first two repeat when held. Menus follow Rockbox's own touchscreen setting. In a simulator the keys
  of the [${TOUCHSCREEN}](#touchscreen) table work as well.

${index()}
${[...padNames(), ...touchPadNames()].sort().map(section).join("\n")}`);
