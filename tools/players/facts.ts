// All that a plugin has to agree on with the firmware, by the names that the tables in players/ use.

import { readFileSync } from "node:fs";
import { TOUCHSCREEN, padNames, readPad, touchPadNames } from "../keymaps.js";
import { filesUnder, inRoot } from "../paths.js";

export interface Fact {
  name: string;
  /** A feature is a macro that is defined or not, a word is the name that a macro stands for, and a text is a string. */
  kind: "number" | "feature" | "word" | "text";
  /** In C, under Rockbox's plugin.h. */
  expression: string;
}

const words = (list: string): string[] => list.trim().split(/\s+/);

const FEATURES = words(`
  APPLICATION ROCKBOX_LITTLE_ENDIAN HAS_BUTTON_HOLD HAVE_ADJUSTABLE_CPU_FREQ HAVE_BACKLIGHT HAVE_BUTTON_DATA
  HAVE_LCD_COLOR HAVE_LCD_ENABLE HAVE_LCD_INVERT HAVE_LCD_SLEEP HAVE_MULTIMEDIA_KEYS HAVE_NEGATIVE_LCD
  HAVE_PRIORITY_SCHEDULING HAVE_REMOTE_LCD HAVE_SW_POWEROFF HAVE_TOUCHSCREEN`);

/** The desktop's C library has its own values for these. */
export const C_LIBRARY: string[] = words(
  "O_RDONLY O_WRONLY O_CREAT O_TRUNC O_APPEND SEEK_SET EIO EINVAL ENOENT ENOSPC",
);

const CONSTANTS = words(`
  PLUGIN_MAGIC TARGET_ID PLUGIN_API_VERSION PLUGIN_BUFFER_SIZE MEMORYSIZE CONFIG_PLATFORM PLATFORM_NATIVE CONFIG_RTC
  NUM_CORES CPU PRIORITY_USER_INTERFACE HZ MAX_PATH PLUGIN_OK PLUGIN_USB_CONNECTED PLUGIN_POWEROFF PLUGIN_ERROR
  LCD_WIDTH LCD_HEIGHT LCD_DEPTH LCD_PIXELFORMAT LCD_STRIDEFORMAT RGB565 RGB565SWAPPED HORIZONTAL_STRIDE NB_SCREENS
  SCREEN_MAIN FONT_UI DRMODE_FG DRMODE_SOLID DRMODE_INVERSEVID Icon_NOICON
  BUTTON_REL BUTTON_REPEAT BUTTON_TOUCHSCREEN BUTTON_REDRAW BUTTON_MULTIMEDIA BUTTON_MULTIMEDIA_PLAYPAUSE
  POWEROFF_BUTTON TOUCHSCREEN_POINT TOUCHSCREEN_BUTTON
  SYS_EVENT SYS_USB_CONNECTED SYS_POWEROFF SYS_REBOOT SYS_EVENT_USB_INSERTED SYS_EVENT_USB_EXTRACTED
  GUI_EVENT_NEED_UI_UPDATE DISK_EVENT_SPINUP LCD_EVENT_ACTIVATION
  CONTEXT_LIST ACTION_NONE ACTION_REDRAW ACTION_STD_OK ACTION_STD_CANCEL ACTION_STD_MENU
  ACTION_STD_PREV ACTION_STD_PREVREPEAT ACTION_STD_NEXT ACTION_STD_NEXTREPEAT
  SHOW_ALL ATTR_DIRECTORY BROWSE_SELECTONLY BROWSE_NO_CONTEXT_MENU BROWSE_DIRFILTER BROWSE_SELECTED
  SOUND_VOLUME AUDIO_STATUS_PAUSE PCM_MIXER_CHAN_VOICE CHANNEL_PLAYING
  WIN_1250 WIN_1251 WIN_1252 ISO_8859_2 ISO_8859_7 ISO_8859_8 ISO_8859_9 ISO_8859_11 GB_2312 KSX_1001 SJIS BIG_5
  LANG_LAST_INDEX_IN_ARRAY LANG_POINT LANG_PLAYBACK_CONTROL LANG_PREVTRACK LANG_PLAYPAUSE LANG_STOP_PLAYBACK
  LANG_NEXTTRACK LANG_CHANGE_VOLUME LANG_CHANGE_SHUFFLE_MODE LANG_CHANGE_REPEAT_MODE
  VOICE_BLACK VOICE_WHITE VOICE_BLANK VOICE_MARKED VOICE_CHESSBOX_CAPTURES VOICE_MINUS`);

const TEXTS = words("ROCKBOX_DIR LANG_DIR PLUGIN_GAMES_DIR PLUGIN_GAMES_DATA_DIR");

/** These check what host/standalone computes for itself. The last two come from Rockbox's linker script. */
const MEASURES = {
  OFFSET_BYTES: "sizeof(off_t)",
  CHARACTER_BYTES: "sizeof(ucschar_t)",
  SAMPLE_COLOUR: "LCD_RGBPACK(0x98, 0x5c, 0x28)",
  SAMPLE_GREY: "LCD_BRIGHTNESS(200)",
  LOAD_ADDRESS: "GOBAN_LOAD_ADDRESS",
  OVERLAY_END: "GOBAN_OVERLAY_END",
};
const HEADER_MEMBERS = words(`
  lc_hdr.magic lc_hdr.target_id lc_hdr.api_version lc_hdr.load_addr lc_hdr.end_addr entry_point api api_size`);

function declared(pattern: RegExp): string[][] {
  const headers = filesUnder(inRoot("host/standalone"), /\.h$/).map((path) => readFileSync(path, "utf8"));
  return [
    ...headers
      .join("")
      .replace(/^#define.*/gm, "")
      .matchAll(pattern),
  ].map((match) => match.slice(1));
}

/** A record and a member each, as host/standalone declares them. */
export function sharedMembers(): string[][] {
  const calls = declared(/\bCALL\([^,]+, (\w+),/g).map(([name]) => ["plugin_api", name]);
  return [...calls, ...declared(/\bFIELD\((\w+), (\w+),/g)];
}

function buttonNames(): string[] {
  const bindings = [...padNames(), ...touchPadNames(), TOUCHSCREEN].flatMap(readPad);
  const names = bindings.flatMap(({ button, modifier }) => [button, modifier ?? button]);
  return [...new Set(names)].sort().map((name) => `BUTTON_${name}`);
}

export function listFacts(): Fact[] {
  const named = (kind: Fact["kind"], names: string[]): Fact[] =>
    names.map((name) => ({ name, kind, expression: name }));
  const number = (name: string, expression: string): Fact => ({ name, kind: "number", expression });
  const members = [...sharedMembers(), ...HEADER_MEMBERS.map((member) => ["plugin_header", member])];
  return [
    ...named("word", ["CONFIG_KEYPAD"]),
    ...named("feature", FEATURES),
    ...named("text", TEXTS),
    ...Object.entries(MEASURES).map(([name, expression]) => number(name, expression)),
    ...named("number", [...CONSTANTS, ...C_LIBRARY, ...buttonNames()]),
    ...declared(/\bWHOLE\((\w+)\)/g).map(([record]) => number(`${record} bytes`, `sizeof(struct ${record})`)),
    ...members.flatMap(([record, member]) => [
      number(`${record}.${member}`, `offsetof(struct ${record}, ${member})`),
      ...(record === "plugin_api"
        ? []
        : [number(`${record}.${member} bytes`, `sizeof(((struct ${record} *)0)->${member})`)]),
    ]),
  ];
}
