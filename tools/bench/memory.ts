// The 512 KiB case: a 320x240 colour player, after every screen has been visited.

import { budget } from "../budget.js";
import { emulate, numbers } from "./emulator.js";
import type { Inputs } from "./inputs.js";

export const PLUGIN_BUFFER_BYTES: number = 512 * 1024;

export interface Memory {
  peakBytes: number;
  imageBytes: number;
  engineHeapBytes: number;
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
  "Options, Idle Autosave >5",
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
  "Study, Score",
  "Accept",
  "Context Menu, Pass",
  "Context Menu, Play Mode",
  "Context Menu, Add/Edit Comment >A remark",
  "Edit, Move Stone",
  "Edit, Delete Node",
  "Edit, Undo",
  "Save As >copy",
  "New",
  "Open",
];

const TOUR: string[] = SCREENS.flatMap((screen) => {
  const [labels, typed] = screen.split(" >");
  return [
    "do menu",
    ...labels.split(", ").map((label) => `choose ${label}`),
    ...(typed ? [`type ${typed}`] : []),
    "board",
  ];
});

/** Returns the figures, and adds to `faults` whatever is over its share. */
export function measureMemory({ small }: Inputs, faults: string[]): Memory {
  const tours = Object.entries(small).map(([name, file]) => {
    const lines = emulate({
      target: "ipodvideo",
      files: { "/game.sgf": file },
      open: "/game.sgf",
      script: [...TOUR, "translate", "dump", "meter"],
    });
    for (const { message } of lines)
      if (/music stops|Memory is full|Cannot open|Internal/.test(String(message))) faults.push(`${name}: ${message}`);
    return { name, lines, linear: numbers(lines, "memoryUsed")[0] };
  });
  const all = tours.flatMap(({ lines }) => lines);
  const [imageBytes, engineHeapBytes, stackBytes, linearBytes] = [
    "imageBytes",
    "engineHeapBytes",
    "stackBytes",
    "memoryUsed",
  ].map((key) => Math.max(...numbers(all, key)));
  if (numbers(all, "engineHeapBytes").includes(-1))
    faults.push("the translated module does not fit ENGINE_HEAP_KIB in host/budget.h");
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
    engineHeapBytes,
    stackBytes,
    linearBytes,
    largest: tours.find(({ linear }) => linear === linearBytes)?.name ?? "",
  };
}
