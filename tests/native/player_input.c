/* The buttons and the touchscreen, read at each tick as a player's driver reads them, and the script that works them.
 * The script goes on only while the plugin waits. */
#include "player.h"

#include <stdlib.h>
#include <string.h>

#include "platform.h"

#define QUEUE_LENGTH 16
#define REPEAT_DELAY_TICKS 30
#define POWEROFF_TICKS 120

static struct {
  long id;
  intptr_t data;
} queue[QUEUE_LENGTH];
static unsigned posted, taken;
static intptr_t last_data;
static long now, ticks_to_wait;
static int held, reported, held_ticks;
static int finger_x = -1, finger_y;
char answer[1 << 16];
bool is_slow, has_suspended_poweroff;

void post_button(long id, intptr_t data) {
  if (posted - taken == QUEUE_LENGTH) panic("the button queue overflowed");
  queue[posted % QUEUE_LENGTH].id = id;
  queue[posted++ % QUEUE_LENGTH].data = data;
}

#ifdef HAVE_TOUCHSCREEN
static int touch_mode;

static void set_touch_mode(int mode) { touch_mode = mode; }

/* The same finger is a point in one mode and a button in the other. */
static int read_touch(void) {
  static const int grid[3][3] = {{BUTTON_TOPLEFT, BUTTON_TOPMIDDLE, BUTTON_TOPRIGHT},
                                 {BUTTON_MIDLEFT, BUTTON_CENTER, BUTTON_MIDRIGHT},
                                 {BUTTON_BOTTOMLEFT, BUTTON_BOTTOMMIDDLE, BUTTON_BOTTOMRIGHT}};
  if (finger_x < 0) return 0;
  return touch_mode == TOUCHSCREEN_POINT ? BUTTON_TOUCHSCREEN
                                         : grid[3 * finger_y / LCD_HEIGHT][3 * finger_x / LCD_WIDTH];
}
#else
#define read_touch() 0
#endif

void tick(void) {
  int buttons = held | read_touch(), changed = buttons ^ reported;
  intptr_t place = MAX(finger_x, 0) << 16 | finger_y;
  bool is_touch = buttons & BUTTON_TOUCHSCREEN;
  now++;
  tick_screen();
  if (buttons) light_screen();
  held_ticks = changed ? 0 : held_ticks + 1;
  if (changed) post_button(buttons & changed ? buttons : changed | BUTTON_REL, place);
  else if (buttons && posted == taken && (is_touch || (held_ticks >= REPEAT_DELAY_TICKS && held_ticks % 10 == 0)))
    post_button(buttons | BUTTON_REPEAT, place);
#ifdef HAVE_SW_POWEROFF
  if (buttons & POWEROFF_BUTTON && held_ticks == POWEROFF_TICKS && !has_suspended_poweroff)
    post_button(SYS_POWEROFF, 0);
#endif
  reported = buttons;
}

/* A path, a tab and the contents. */
static void plant_line(char *path) {
  char *tab = strchr(path, '\t');
  *tab = 0;
  plant_file(path, tab + 1);
}

/* Each word by itself, so that none has to wait. */
static void say(char *text) {
  for (char *word = strtok(text, " "); word; word = strtok(NULL, " ")) {
    platform_utter("", "");
    platform_utter(word, "xx");
    for (int turns = 20; turns--; now += 10 * HZ) platform_utter(" ", "xx");
  }
}

/* Returns false for `start`. */
static bool run_line(void) {
  static char *line;
  static size_t capacity;
  char verb[16] = "poweroff";
  int a = 0, b = 0, rest = 0;
  if (getline(&line, &capacity, stdin) > 0) {
    line[strcspn(line, "\n")] = 0;
    sscanf(line, "%15s %n%d %d", verb, &rest, &a, &b);
  }
#define IS(name) !strcmp(verb, name)
  ticks_to_wait = 1;
  if (IS("start") || IS("answer")) snprintf(answer, sizeof answer, "%s", line + rest);
  if (IS("start")) return false;
  if (IS("answer")) post_button(ANSWER, 0);
  else if (IS("cancel")) post_button(CANCEL, 0);
  else if (IS("action")) post_button(ACTION + (line[rest] == 'n' ? ACTION_STD_NEXT : ACTION_STD_PREV), 0);
  else if (IS("say")) say(line + rest);
  else if (IS("file")) plant_line(line + rest);
  else if (IS("buttons")) held = a;
  else if (IS("click")) light_screen(), post_button(a | (b ? BUTTON_REPEAT : 0), 0);
  else if (IS("finger")) finger_x = a, finger_y = b;
  else if (IS("wait")) ticks_to_wait = a;
  else if (IS("light")) light_screen();
  else if (IS("slow")) is_slow = true;
  else if (IS("look")) note_screen();
  else if (IS("charger")) insert_cable();
  else if (IS("unplug")) send_event(SYS_EVENT_USB_EXTRACTED);
  else if (IS("usb")) insert_cable(), post_button(SYS_USB_CONNECTED, 0);
  else if (IS("poweroff")) post_button(SYS_POWEROFF, 0);
#ifdef HAVE_MULTIMEDIA_KEYS
  else if (IS("remote")) post_button(BUTTON_MULTIMEDIA_PLAYPAUSE, 0);
#endif
#ifdef HAVE_TOUCHSCREEN
  else if (IS("grid")) api.global_settings->touch_mode = TOUCHSCREEN_BUTTON;
#endif
  else panic(line);
  return true;
}

const char *run_preamble(void) {
  static char path[sizeof answer];
  while (run_line()) continue;
  return *answer ? strcpy(path, answer) : NULL;
}

static long wait_for_button(int ticks) {
  while (posted == taken && ticks) {
    if (ticks_to_wait) ticks_to_wait--, ticks--, tick();
    else run_line();
  }
  if (posted == taken) return 0;
  last_data = queue[taken % QUEUE_LENGTH].data;
  return queue[taken++ % QUEUE_LENGTH].id;
}

static long get_button(bool blocks) { return wait_for_button(-blocks); }
static int count_queue(void) { return posted - taken; }
static int get_status(void) { return reported; }

#ifdef HAVE_BUTTON_DATA
static intptr_t get_data(void) { return last_data; }
#endif
#ifdef HAVE_SW_POWEROFF
static void allow_poweroff(bool allowed) { has_suspended_poweroff = !allowed; }
static bool allows_poweroff(void) { return !has_suspended_poweroff; }
#endif

INSTALL {
  api.current_tick = &now;
  api.button_get = get_button;
  api.button_get_w_tmo = wait_for_button;
  api.button_queue_count = count_queue;
  api.button_status = get_status;
#if defined(HAVE_LCD_ENABLE) || defined(HAVE_LCD_SLEEP)
  api.button_queue_post = post_button;
#endif
#ifdef HAVE_BUTTON_DATA
  api.button_get_data = get_data;
#endif
#ifdef HAVE_SW_POWEROFF
  api.button_set_sw_poweroff_state = allow_poweroff;
  api.button_get_sw_poweroff_state = allows_poweroff;
#endif
#ifdef HAVE_TOUCHSCREEN
  api.touchscreen_set_mode = set_touch_mode;
#endif
}
