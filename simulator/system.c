/* The facts, memory and code pages of the simulated player. */
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "disk.h"
#include "input.h"
#include "script/json.h"
#include "lcd.h"
#include "widgets/music.h"
#include "platform.h"
#include "script/script.h"
#include "shipped.h"
#include "speech.h"
#include "target.h"

static bool has_grown;

static int today(void) {
  time_t now = time(NULL);
  const struct tm *local = localtime(&now);
  return local ? (local->tm_year + 1900) * 10000 + (local->tm_mon + 1) * 100 + local->tm_mday : 0;
}

const char *platform_fact_text(int which) {
  if (which == GO_FACT_TEXT_SHIPPED_FOLDER) return SHIPPED_FOLDER;
  if (which == GO_FACT_TEXT_LANGUAGE) return speech_language();
  return which == GO_FACT_TEXT_DATA_FOLDER ? "/.rockbox/rocks/games" : target->button_names;
}

int platform_fact(int which) {
  switch (which) {
  case GO_FACT_WIDTH: return target->width;
  case GO_FACT_HEIGHT: return target->height;
  case GO_FACT_DEPTH: return target->depth;
  case GO_FACT_LINE_HEIGHT: return lcd_line_height();
  case GO_FACT_TOUCHSCREEN: return target->has_touchscreen;
  case GO_FACT_MOST_MEMORY_BYTES: return (int)target_most_memory() - 4 * 4;
  case GO_FACT_MILLISECONDS: return input_clock();
  case GO_FACT_CLOSING: return input_is_closing();
  case GO_FACT_HOLDS_AUDIO_BUFFER: return has_grown;
  case GO_FACT_BATTERY_CRITICAL: return script_battery_is_critical();
  case GO_FACT_INPUT_WAITING: return platform_input_waiting() || input_is_closing();
  case GO_FACT_DATE: return script_is_running() ? script_date() : today();
  case GO_FACT_WELCOMES: return script_is_welcomed();
  case GO_FACT_SPEAKS: return speech_is_on();
  case GO_FACT_REAL_FILES: return disk_has_real_files();
  case GO_FACT_POINTER: return target_is_desktop();
  case GO_FACT_CPU_MILLISECONDS: return (int)(clock() / (CLOCKS_PER_SEC / 1000));
  case GO_FACT_INSTANCE: return 1 + disk_instance();
  default: return 0;
  }
}

void platform_keep_awake(int flags) {
  static int before;
  if ((flags ^ before) & GO_AWAKE_POWER_OFF)
    json_event("idlePoweroff", flags & GO_AWAKE_POWER_OFF ? "disabled" : "enabled");
  before = flags;
}

/* Blocks last as long as the program. */
static void *blocks[3];

void *platform_memory(size_t least, size_t *size) {
  *size = least + target_memory();
  return blocks[0] = malloc(*size);
}

/* Translated code is mostly pointers. */
void *platform_code_memory(size_t *size) {
  *size = target_code_memory() / 4 * sizeof(void *);
  return blocks[2] = *size ? malloc(*size) : NULL;
}

void *platform_more_memory(size_t *size) {
  if (has_grown) return NULL;
  has_grown = true;
  music_give_up_memory();
  *size = target_most_memory();
  return blocks[1] = malloc(*size);
}

int platform_decode(int page, int lead, int trail, char utf8[4]) {
  static const char *const names[] = {
      [GO_CODE_PAGE_WESTERN] = "CP1252",    [GO_CODE_PAGE_SIMPLIFIED_CHINESE] = "GBK",
      [GO_CODE_PAGE_KOREAN] = "CP949",      [GO_CODE_PAGE_JAPANESE] = "CP932",
      [GO_CODE_PAGE_CYRILLIC] = "CP1251",   [GO_CODE_PAGE_TRADITIONAL_CHINESE] = "BIG5",
      [GO_CODE_PAGE_LATIN2] = "ISO-8859-2", [GO_CODE_PAGE_CENTRAL_EUROPEAN] = "CP1250",
      [GO_CODE_PAGE_GREEK] = "ISO-8859-7",  [GO_CODE_PAGE_TURKISH] = "ISO-8859-9",
      [GO_CODE_PAGE_HEBREW] = "ISO-8859-8", [GO_CODE_PAGE_THAI] = "ISO-8859-11",
  };
  static iconv_t converters[sizeof names / sizeof *names];
  if (!converters[page]) converters[page] = iconv_open("UTF-8", names[page]);
  char bytes[] = {(char)lead, (char)trail}, *in = bytes, *out = utf8;
  size_t in_left = trail ? 2 : 1, out_left = 4;
  if (converters[page] != (iconv_t)-1 && iconv(converters[page], &in, &in_left, &out, &out_left) != (size_t)-1) {
    /* Where the lead byte is a character by itself, the trail must not come out as ASCII. */
    if (out > utf8 && out[-1] & 0x80) return (int)(out - utf8);
  }
  memcpy(utf8, "\xef\xbf\xbd", 3);
  return 3;
}
