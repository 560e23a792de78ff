// The 512 KiB case: a 320x240 colour player, after every screen has been visited.

import { readFileSync } from "node:fs";
import { budget } from "../budget.js";
import { inRoot } from "../paths.js";
import { emulate, numbers } from "./emulator.js";
import type { Inputs } from "./inputs.js";
import { inRussian } from "./languages.js";

const PLUGIN_BUFFER_BYTES: number = 512 * 1024;

const TOURED_FILES = 8;

export interface Memory {
  peakBytes: number;
  imageBytes: number;
  moduleBytes: number;
  /** The heap's high-water mark. */
  engineHeapBytes: number;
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

function packedBytes(folder: string): number {
  return Number(/PACKED_BYTES (\d+)/.exec(readFileSync(inRoot(`build/${folder}/module_bytes.h`), "utf8"))![1]);
}

/** Returns the figures, and adds to `faults` whatever is over its share. */
export function measureMemory({ small }: Inputs, faults: string[]): Memory {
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
  const [withDesktopBytes, engineHeapBytes, flushes, stackBytes, linearBytes] = [
    "imageBytes",
    "heapBytes",
    "flushes",
    "stackBytes",
    "memoryUsed",
  ].map((key) => Math.max(...numbers(all, key)));
  // The emulated image has the desktop's module, for its dumps.
  const moduleBytes = packedBytes("player");
  const imageBytes = withDesktopBytes - packedBytes("generated") + moduleBytes;
  if (numbers(all, "engineHeapBytes").includes(-1))
    faults.push("a translated function does not fit ENGINE_HEAP_KIB in host/budget.h");
  if (imageBytes > budget.HOST_IMAGE)
    faults.push(`code and data take ${imageBytes} bytes, over HOST_IMAGE_KIB in host/budget.h`);
  if (stackBytes > budget.HOST_STACK)
    faults.push(`the stack reached ${stackBytes} bytes, over HOST_STACK_KIB in host/budget.h`);

  const reserved = budget.PLATFORM_IMAGE + budget.ENGINE_HEAP + budget.HOST_STACK + budget.WIDGET_STACK;
  const peakBytes = imageBytes + reserved + linearBytes;
  if (peakBytes > PLUGIN_BUFFER_BYTES) faults.push(`the peak of ${peakBytes} bytes is over 512 KiB`);
  return {
    peakBytes,
    imageBytes,
    moduleBytes,
    engineHeapBytes,
    flushes,
    stackBytes,
    linearBytes,
    largest: tours.find(({ linear }) => linear === linearBytes)?.name ?? "",
  };
}

export function describeMemory(memory: Memory): string {
  return `
packed module ${memory.moduleBytes} bytes; with wasm3, the host and the weights ${memory.imageBytes}, which leaves ${budget.HOST_IMAGE - memory.imageBytes}
wasm3's heap: high-water mark ${memory.engineHeapBytes}, ${memory.flushes} flushes in a tour of every screen
deepest stack ${memory.stackBytes}, linear memory ${memory.linearBytes} (${memory.largest})
peak ${memory.peakBytes} of ${PLUGIN_BUFFER_BYTES} bytes`;
}
