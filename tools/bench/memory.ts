// The 512 KiB case: a 320x240 colour player, after every screen has been visited.

import { budget } from "../budget.js";
import { measureRoom } from "../room/measure.js";
import { emulate, numbers } from "./emulator.js";
import type { Inputs } from "./inputs.js";
import { inRussian } from "./languages.js";

const PLUGIN_BUFFER_BYTES: number = 512 * 1024;

const TOURED_FILES = 8;

export interface Memory {
  peakBytes: number;
  /** The most of the cache of translated code that was in use. */
  codeBytes: number;
  /** Of translated code, in the tour that had the most. */
  flushes: number;
  stackBytes: number;
  linearBytes: number;
  /** The file that took the most linear memory. */
  largest: string;
}

/** Ways through the Main Menu; what follows a ">" is typed. */
const SCREENS = [
  "Game Info, Basic Info",
  "Game Info, Event >Club night",
  "Game Info, Komi >7",
  "Zoom Level >3",
  "Options, Idle Autosave Time >5",
  "Playback Control",
  "Files, Recent Files",
  "Files, Game List",
  "Files, Charset",
  "Go To, Go to Move >20",
  "Go To, Variations",
  "Go To, Search Comments >zebra",
  "View, Coordinates, Yes",
  "View, Move Numbers >9",
  "View, Rotate",
  "View, Read Comment",
  "View, Tree View",
  "Study, Problem Mode",
  "Study, Guess Mode",
  "Context Menu, Play Mode",
  "Context Menu, Pass",
  "Context Menu, Add/Edit Comment >A remark",
  "Edit, Move Stone",
  "Edit, Delete Node",
  "Edit, Undo",
  "Help",
  "Save As >copy",
  "Learn, Lessons",
  "New",
  "Open",
];

/** The net takes long to emulate, and its memory does not depend on the file, so one file visits these. */
const THINKING_SCREENS = ["Study, Hint", "Study, Estimate", "Study, Score", "Accept"];

const tourOf = (screens: string[]): string[] =>
  screens.flatMap((screen) => {
    const [labels, typed] = screen.split(" >");
    return [
      "do menu",
      ...labels.split(", ").map((label) => `choose ${label}`),
      ...(typed ? [`type ${typed}`] : []),
      "board",
    ];
  });

/** Returns the figures, and adds to `faults` whatever is over its share. */
export async function measureMemory({ small }: Inputs, faults: string[]): Promise<Memory> {
  const bySize = Object.entries(small).sort(([, a], [, b]) => b.length - a.length);
  const tours = [...bySize.slice(0, TOURED_FILES), bySize[0]].map(([name, file], index) => {
    const isLargest = !index;
    const tour = tourOf([...(isLargest ? THINKING_SCREENS : []), ...SCREENS]);
    const lines = emulate({
      target: "ipodvideo",
      files: { "/game.sgf": file },
      open: "/game.sgf",
      script: [
        ...(index === TOURED_FILES ? inRussian(tour) : tour),
        "dump",
        "meter",
        ...(isLargest ? ["translate"] : []),
      ],
    });
    for (const { message } of lines)
      if (
        /music stops|Memory is full|Cannot open|Internal|музыка ост|Память полна|Не открыть|Внутренняя/.test(
          String(message),
        )
      )
        faults.push(`${name}: ${message}`);
    return { name, lines, linear: numbers(lines, "memoryUsed")[0] };
  });
  const all = tours.flatMap(({ lines }) => lines);
  const [codeBytes, flushes, stackBytes, linearBytes] = ["heapBytes", "flushes", "stackBytes", "memoryUsed"].map(
    (key) => Math.max(...numbers(all, key)),
  );
  if (numbers(all, "engineHeapBytes").includes(-1)) faults.push("a function cannot be translated");
  if (stackBytes > budget.HOST_STACK)
    faults.push(`the stack reached ${stackBytes} bytes, over HOST_STACK_KIB in host/budget.h`);
  // The tours had no more than the least linear memory, which this counts in full.
  const peakBytes = PLUGIN_BUFFER_BYTES - (await measureRoom()).free;
  const largest = tours.find(({ linear }) => linear === linearBytes)?.name ?? "";
  return { peakBytes, codeBytes, flushes, stackBytes, linearBytes, largest };
}

export function describeMemory(memory: Memory): string {
  return `
translated code: at most ${memory.codeBytes} bytes, ${memory.flushes} flushes in a tour of every screen
deepest stack ${memory.stackBytes}, linear memory ${memory.linearBytes} (${memory.largest})
peak ${memory.peakBytes} of ${PLUGIN_BUFFER_BYTES} bytes, which leaves ${PLUGIN_BUFFER_BYTES - memory.peakBytes} free`;
}
