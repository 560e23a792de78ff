#include "script.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "disk.h"
#include "faults.h"
#include "frontend.h"
#include "options.h"
#include "input.h"
#include "goban.h"
#include "json.h"
#include "meter.h"
#include "png.h"
#include "speech.h"
#include "target.h"

#define MOST_TIMES 1000000
#define MOST_AT_ONCE 200

static FILE *source;
static char *line;
static int line_number;
static uint32_t clock_ms;
static long idle_ms;

/* A command that is given many times goes a step at a time, so that each meets the screen the last one left. */
static void (*step)(void);
static long steps_left;
static uint32_t buttons;
static int action;

static int date;
static bool is_battery_critical;

bool script_is_running(void) { return source; }

static bool is_welcomed;

void script_ask_for_welcome(void) { is_welcomed = true; }
bool script_is_welcomed(void) { return is_welcomed || !source; }
int script_date(void) { return date; }
bool script_battery_is_critical(void) { return is_battery_critical; }

void script_fail(const char *format, ...) {
  char cause[512];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  usage_error("line %d: %.200s: %s", line_number, line, cause);
}

static char *rest;

static char *next_word(void) {
  char *word = strtok_r(NULL, " \t", &rest);
  if (!word) script_fail("more must follow");
  return word;
}

static long next_number(long low, long high) {
  char *end;
  long number = strtol(next_word(), &end, 10);
  if (*end || number < low || number > high) script_fail("a whole number from %ld to %ld is needed", low, high);
  return number;
}

static bool has_more(void) { return rest[strspn(rest, " \t")]; }

static long optional_count(long most) { return has_more() ? next_number(0, most) : 1; }

static char *take_rest(void) {
  char *text = rest;
  rest += strlen(rest);
  return text;
}

static char *take_trimmed_rest(void) {
  rest += strspn(rest, " \t");
  for (char *end = rest + strlen(rest); end > rest && (end[-1] == ' ' || end[-1] == '\t');) *--end = 0;
  if (!*rest) script_fail("more must follow");
  return take_rest();
}

static void read_buttons(void) {
  buttons = target_buttons_named(next_word());
  if (buttons) return;
  char names[400] = "";
  for (const char *const *name = target->buttons; *name; name++) strcat(strcat(names, " "), *name);
  script_fail("the buttons of %s are%s", target->name, names);
}

static void press_once(void) {
  input_push_button(buttons, PHASE_PRESS);
  input_push_button(buttons, PHASE_RELEASE);
}

static void press(void) {
  read_buttons();
  steps_left = optional_count(MOST_TIMES);
  step = press_once;
}

static void spin(void) {
  read_buttons();
  for (long count = optional_count(MOST_AT_ONCE); count; count--) press_once();
}

static void hold_on(void) { input_push_button(buttons, steps_left ? PHASE_REPEAT : PHASE_RELEASE); }

static void hold(void) {
  read_buttons();
  steps_left = optional_count(MOST_TIMES) + 1;
  step = hold_on;
  input_push_button(buttons, PHASE_PRESS);
}

static void act_once(void) { input_push(INPUT_ACTION, action, 0); }

static void act(void) {
  const char *name = next_word();
  for (action = 1; action_names[action] && strcasecmp(action_names[action], name);) action++;
  if (!action_names[action])
    script_fail("the actions are up down left right select back forward menu context variation toggle page volume "
                "louder quieter lock");
  steps_left = optional_count(MOST_TIMES);
  step = act_once;
}

static int finger_x, finger_y;

static void keep_touching(void) { input_push(INPUT_HOLD, finger_x, finger_y); }

static void touch(void) {
  if (!target->has_touchscreen) script_fail("%s has no touchscreen", target->name);
  finger_x = (int)next_number(0, target->width - 1);
  finger_y = (int)next_number(0, target->height - 1);
  steps_left = has_more() ? next_number(0, MOST_TIMES) : 0;
  step = keep_touching;
  input_push(INPUT_TOUCH, finger_x, finger_y);
}

static int coordinate(char letter) {
  if (letter >= 'a' && letter <= 'z') return letter - 'a';
  if (letter < 'A' || letter > 'Z') script_fail("a point is two letters, such as pd");
  return letter - 'A' + 26;
}

static void cursor(void) {
  const char *point = next_word();
  int x = coordinate(strlen(point) == 2 ? point[0] : 0);
  input_push(INPUT_CURSOR, x, coordinate(point[1]));
}

static void idle(void) {
  char *end;
  double seconds = strtod(next_word(), &end);
  if (*end || !(seconds >= 0 && seconds <= MOST_TIMES))
    script_fail("a number of seconds up to %d is needed", MOST_TIMES);
  idle_ms = (long)(seconds * 1000 + 0.5);
}

static void screenshot(void) {
  if (!png_write_lcd(take_trimmed_rest())) script_fail("%s", strerror(errno));
}

static void fault(void) {
  const char *kind = next_word();
  if (!fault_arm(kind, next_number(1, MOST_TIMES))) script_fail("the faults are fail, full, cut and cancel");
}

static void drop(void) {
  if (!frontend_has_window) script_fail("there is no window to drop a file on");
  input_push_text(INPUT_OPEN, disk_admit(take_trimmed_rest()));
}

static void set_clock(void) {
  int year, month, day;
  if (sscanf(next_word(), "%4d-%2d-%2d", &year, &month, &day) != 3 || year < 1000 || month < 1 || month > 12 ||
      day < 1 || day > 31)
    script_fail("a date such as 2026-12-19 is needed");
  date = year * 10000 + month * 100 + day;
}

static void voice(void) {
  const char *word = next_word();
  if (strcmp(word, "on") && strcmp(word, "off")) script_fail("on or off must follow");
  speech_switch(!strcmp(word, "on"));
}

static void language(void) {
  const char *code = next_word();
  if (!speech_knows_language(code)) script_fail("the languages are en de ja ko ru zh");
  speech_set_language(code);
  input_push(INPUT_LANGUAGE, 0, 0);
}

static void flush(void) { goban_engine(ENGINE_FLUSH); }
static void flush_always(void) { goban_engine(ENGINE_FLUSH_ALWAYS); }
static void drain_battery(void) { is_battery_critical = true; }
static void choose(void) { input_push_text(INPUT_CHOOSE, take_trimmed_rest()); }
static void type(void) { input_push_text(INPUT_TYPE, take_rest()); }
static void cancel(void) { input_push(INPUT_CANCEL, 0, 0); }
static void dump(void) { input_push(INPUT_DUMP, 0, 0); }
static void evaluate(void) { input_push(INPUT_EVALUATE, next_number(1, 8) & 7, 0); }
static void board(void) { input_push(INPUT_BOARD, 0, 0); }
static void repaint(void) { input_push(INPUT_REPAINT, 0, 0); }
static void close_down(void) { input_push(INPUT_CLOSE, 0, 0); }
static void cut_power(void) { _exit(EXIT_SUCCESS); }

static const struct {
  const char *name;
  void (*run)(void);
} commands[] = {
    {"press", press},
    {"hold", hold},
    {"spin", spin},
    {"touch", touch},
    {"do", act},
    {"cursor", cursor},
    {"choose", choose},
    {"type", type},
    {"cancel", cancel},
    {"idle", idle},
    {"usb", close_down},
    {"poweroff", close_down},
    {"dump", dump},
    {"powercut", cut_power},
    {"repaint", repaint},
    {"board", board},
    {"drop", drop},
    {"screenshot", screenshot},
    {"fault", fault},
    {"clock", set_clock},
    {"voice", voice},
    {"language", language},
    {"lowbattery", drain_battery},
    {"flush", flush},
    {"thrash", flush_always},
    {"evaluate", evaluate},
    {"meter", meter_print},
    {"translate", meter_print_translated},
};

static void run_line(void) {
  static char *words;
  free(words);
  words = strdup(line);
  const char *name = strtok_r(words, " \t", &rest);
  if (!name || *name == '#') return;
  for (size_t index = 0; index < sizeof commands / sizeof *commands; index++) {
    if (strcmp(commands[index].name, name)) continue;
    commands[index].run();
    if (has_more()) script_fail("too much follows");
    return;
  }
  script_fail("unknown command");
}

static void read_line(void) {
  static size_t capacity;
  if (getline(&line, &capacity, source) < 0) return close_down();
  if (!line_number++ && !strncmp(line, "\xef\xbb\xbf", 3)) memmove(line, line + 3, strlen(line + 3) + 1);
  line[strcspn(line, "\r\n")] = 0;
  run_line();
}

static bool advance(int milliseconds) {
  if (!milliseconds) return false;
  if (idle_ms) {
    long passed = idle_ms < milliseconds ? idle_ms : milliseconds;
    clock_ms += (uint32_t)passed;
    idle_ms -= passed;
    return false;
  }
  if (steps_left) {
    steps_left--;
    step();
  } else {
    read_line();
  }
  return true;
}

static int now(void) { return (int)clock_ms; }

void script_open(const char *path) {
  static const struct input_script script = {now, advance, script_fail};
  source = path && strcmp(path, "-") ? fopen(path, "r") : stdin;
  if (!source) usage_error("cannot read the script %s: %s", path, strerror(errno));
  json_start();
  speech_print();
  input_follow(&script);
}
