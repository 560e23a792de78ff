// The whole contract with the host. The C enums are generated from this file.
// Every value is an i32; a `string` parameter is the address of NUL-terminated UTF-8.

/** What the host passes to `handle(event, a, b)`. */
export const enum Event {
  /** The event text names the file to open, or is empty. */
  Start,
  /** a: the action. b: how often a held button has repeated. */
  Action,
  /** a, b: x and y on the LCD. A tap picks a point, a second tap uses it. */
  Touch,
  /** As Touch, but uses the point at once. */
  Click,
  /** The event text names a file to open. */
  Open,
  /** The wait that the last event asked for is over. */
  Timer,
  /** No input is waiting: bring the screen up to date. */
  Paint,
  /** The screen was lost and needs painting whole. */
  Expose,
  /** Save now and touch nothing else: may arrive while a widget is open. */
  Protect,
  /** As Protect, but only if the idle autosave is due. Lists send it while they wait. */
  Autosave,
  /** Save and end. */
  Quit,
  /** The previous event ended in a trap, or was abandoned. */
  Recover,
  /** a: an index of the open list. Returns the address of its label. */
  ListLabel,
  /** a, b: a point's x and y. Puts the cursor there, and returns whether the board has it. */
  Cursor,
  /** Describe the state through `report`. */
  Dump,
  /** The event text is a GTP command, answered through `report`. a: the level. b: the seed. */
  Gtp,
  /** a, b: x and y of a finger that stays on the screen. It repeats as a held button does. */
  Hold,
  /** a, b: x and y of the mouse. This and the next two are the desktop's. */
  Hover,
  /** a: a Shortcut. */
  Shortcut,
  /** Returns the address of the game's file name, or with a = 1 whether it has changes. It may arrive at any time. */
  Title,
  /** a: the index of the open list that the user has moved to. It is sent only while the platform speaks. */
  ListMoved,
  /** The platform's language has changed. Only a script does that. */
  Language,
  /** Reports a digest of all that the net computes for the position. Only a script does that. */
  Evaluate,
  /** The event text is the title or a label of the open widget. Returns its Meaning. */
  Identify,
  /** Returns the address of the comment's place on the screen: x, y, width and height. */
  CommentPlace,
}

export const enum Shortcut {
  Undo,
  Redo,
  Save,
  SaveAs,
  Open,
  New,
  Start,
  End,
  Delete,
  Review,
  Comment,
}

/** What a desktop shows in its own way. A Shortcut's item is `Item` plus that. */
export const enum Meaning {
  None,
  CommentTitle,

  ContextItem,
  VariationItem,
  QuitItem,
  Item,
}

/** What `handle` returns when it is not a wait in milliseconds. */
export const enum Reply {
  Finished = -1,
}

export const enum Action {
  None,
  Up,
  Down,
  Left,
  Right,
  Select,
  Back,
  Forward,
  Menu,
  Context,
  Variation,
  /** Switches Left and Right between the board and the tree. */
  Toggle,
  /** Turns the page of a long comment. */
  Page,
  /** Lends the arrows to the volume for a moment, on a pad without buttons for the next two. */
  Volume,
  Louder,
  Quieter,
  /** Locks the keys, or unlocks them. */
  Lock,
}

/** What `keepAwake` holds off. */
export const enum Awake {
  PowerOff = 1,
  Darkness = 2,
}

export const enum Fact {
  Width,
  Height,
  Depth,
  /** Of the user's font. */
  LineHeight,
  /** Whether the screen needs its own buttons. */
  Touchscreen,
  MemoryBytes,
  /** An upper bound on what `growMemory` gives. */
  MostMemoryBytes,
  Milliseconds,
  /** The program is being ended from outside; widgets cancel at once. */
  Closing,
  /** The power may go, while a widget other than a list is open, with no Protect event first. */
  MayEndUnwarned,
  /** The music cannot play, and USB may stop the player without an event. */
  HoldsAudioBuffer,
  /** A write may be cut short by the battery. */
  BatteryCritical,
  InputWaiting,
  /** As the number YYYYMMDD, or 0 without a clock. */
  Date,
  /** For tests: every cache is to be as small as it can be, and with 2 the room for edits as well. */
  TinyCaches,
  /** From 1 on, tells apart the programs that may share a disk. On a player, where none do, it is 0. */
  Instance,
  /** A person is at the buttons, who gets the first start's questions. */
  Welcomes,
  /** There is a mouse, and the screen may change its size. */
  Pointer,
  /** That the program has used, for GTP. */
  CpuMilliseconds,
  /** The user wants to be spoken to. */
  Speaks,
  /** Paths are those of the user's own computer, and not of a player's disk. */
  RealFiles,
}

export const enum FactText {
  /** Where a game keeps its settings. */
  DataFolder,
  /** The pad's buttons for each Action from Up on, separated by "|". */
  Buttons,
  /** Where the lessons, problems and languages are. */
  ShippedFolder,
  /** As Rockbox or the locale names it, such as "deutsch" or "de_AT"; empty for English. */
  Language,
}

export const enum ListStyle {
  Menu,
  /** Labels are numbers, and one may be typed instead. */
  Number,
  /** A Number list, one line high, that returns on every step so that the board can preview it. */
  Preview,
  /** A Menu that the user did not ask for. A script that does not answer it declines it. */
  Offer,
}

/** What `showList` returns when it is not the chosen index. */
export const enum ListReply {
  Cancelled = -1,
  /** The event text holds the answer. */
  Typed = -2,
  /** An Offer was neither taken nor refused. The event text is what the script types next, if it does. */
  Ignored = -3,
  /** A Preview list moved to index `Moved - reply`. */
  Moved = -4,
}

export const enum FileMode {
  Write,
  Append,
}

export const enum FileError {
  Missing = -1,
  Full = -2,
  Failed = -3,
}

/** The code pages that every platform has tables for. */
export const enum CodePage {
  Western,
  SimplifiedChinese,
  Korean,
  Japanese,
  TraditionalChinese,
  Cyrillic,
  CentralEuropean,
  Latin2,
  Greek,
  Turkish,
  Hebrew,
  Thai,
}

export declare function fact(which: Fact): i32;
export declare function factText(which: FactText, buffer: i32, capacity: i32): void;
/** Ends the event at once. Recover follows. */
export declare function abandon(): void;
/** Traps with that reason. Only the checked module calls it. */
export declare function complain(string: i32): void;
/** The net's weights stay in the program's image; this copies a part of them. */
export declare function readWeights(offset: i32, buffer: i32, length: i32): void;
/**
 * Applies the layer whose weights begin at that offset to `cells`, as host/layer.h describes. It is a 3x3 one, or with
 * `groups` one that pools. Returns how many activations counted.
 */
export declare function applyLayer(offset: i32, cells: i32, width: i32, height: i32, groups: i32, work: i32): i32;
/** Folds aligned words into a running hash. */
export declare function digestWords(hash: i32, words: i32, length: i32): i32;
export declare function eventText(buffer: i32, capacity: i32): void;
/** Stops the music on a player. Returns the new size of linear memory. */
export declare function growMemory(): i32;
export declare function keepAwake(flags: Awake): void;
/** Returns the volume, in hundredths of its range. */
export declare function changeVolume(steps: i32): i32;
/** Translates one more of the functions that a step through a game calls. Returns 0 when none is left. */
export declare function translateAhead(isFirst: i32): i32;
/**
 * Speaks after what is being said; an empty text cuts that short. `standard` is the language's two letters and then
 * its words, as in "en|black|white|blank|marked|captures". Every voice file has these, but not as texts to look up.
 */
export declare function utter(string: i32, standard: i32): void;
export declare function report(bytes: i32, length: i32): void;
/** Writes one character as UTF-8 and returns its length; U+FFFD when there is none. */
export declare function decode(page: CodePage, lead: i32, trail: i32, buffer: i32, capacity: i32): i32;

// Colours and pixels are RGB565 on every screen.
export declare function blit(pixels: i32, x: i32, y: i32, width: i32, height: i32): void;
export declare function fill(colour: i32, x: i32, y: i32, width: i32, height: i32): void;
export declare function textWidth(string: i32): i32;
/** Whether the user's font has all of its characters. */
export declare function hasLetters(string: i32): i32;
/** Wraps text in the user's font into a box. Returns how many bytes fitted. */
export declare function drawText(string: i32, x: i32, y: i32, width: i32, height: i32, ink: i32, paper: i32): i32;

// Widgets block, and leave the screen to be painted again.
export declare function showList(title: i32, count: i32, selected: i32, style: ListStyle): i32;
/** Returns whether the text in the buffer was accepted. */
export declare function editText(title: i32, buffer: i32, capacity: i32): i32;
export declare function viewText(title: i32, string: i32): void;
export declare function showMessage(string: i32, brief: i32): void;
/** The buffer holds a path to start near, and then the choice. Returns whether there is one. */
export declare function pickFile(buffer: i32, capacity: i32): i32;
export declare function playbackControl(): void;
/** Shows what has been drawn, and lets other threads run; with a total of 0, no more. Returns whether the user cancelled. */
export declare function progress(title: i32, done: i32, total: i32): i32;

// Negative results are a FileError.
/** Reads as much of the range as the file has, or fails. Returns the size of the whole file. */
export declare function fileRead(path: i32, offset: i32, buffer: i32, length: i32): i32;
/** For writing, one file at a time. Creates missing folders, and returns the size of the file. */
export declare function fileOpen(path: i32, mode: FileMode): i32;
/** Writes all of it or fails. */
export declare function fileWrite(bytes: i32, length: i32): i32;
export declare function fileClose(): i32;
/** Replaces a file at the new path. */
export declare function fileRename(from: i32, to: i32): i32;
export declare function fileRemove(path: i32): i32;
/** Gives a folder's names for index 0, 1, 2 … in turn. Returns whether there was one. */
export declare function folderEntry(path: i32, index: i32, buffer: i32, capacity: i32): i32;
