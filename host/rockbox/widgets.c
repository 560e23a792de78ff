/* Rockbox's keyboard, viewer, browser, playback menu and messages. */
#include "rockbox.h"

#include "../file_kinds.h"
#include "lib/playback_control.h"
#include "lib/simple_viewer.h"

#define PROGRESS_DELAY (HZ / 3)

/* These widgets deal with USB and power-off by themselves, and never return from the second. But before either,
 * Rockbox announces a last chance to write, on the thread that got the event. */
#ifdef WARNS_BEFORE_ENDING
static unsigned our_thread;

static void save_at_last_chance(unsigned short id, void *data) {
  (void)id;
  (void)data;
  if (rb->thread_self() == our_thread) goban_send(GO_EVENT_PROTECT, 0, 0);
}
#endif

static void enter_widget(void) {
#ifdef WARNS_BEFORE_ENDING
  our_thread = rb->thread_self();
  rb->add_event(DISK_EVENT_SPINUP, save_at_last_chance);
#endif
  input_allow_poweroff();
  input_use_touch(TOUCH_AS_SET);
  system_set_working(false);
}

static void leave_widget(bool met_usb) {
#ifdef WARNS_BEFORE_ENDING
  rb->remove_event(DISK_EVENT_SPINUP, save_at_last_chance);
#endif
  if (met_usb) input_close();
  system_set_working(true);
  screen_claim();
  input_resume();
}

/* Rockbox's keyboard has no title. */
bool platform_edit_text(const char *title, char *buffer, int capacity) {
  (void)title;
  if (input_is_closing()) return false;
  enter_widget();
  bool accepted = rb->kbd_input(buffer, capacity, NULL) == 0;
  leave_widget(false);
  return accepted;
}

void platform_view_text(const char *title, const char *text) {
  /* Nothing would feed the voice from inside Rockbox's viewer, so the text is heard first. A key cuts that short. */
  if (speech_is_waiting()) rb->splashf(0, "%s", title);
  while (speech_is_waiting() && !input_peek(HZ / 2)) continue;
  if (speech_is_waiting()) platform_utter("", "");
  if (input_is_closing()) return;
  enter_widget();
  input_use_touch(TOUCH_GRID);
  leave_widget(view_text(title, text) == PLUGIN_USB_CONNECTED);
}

void platform_playback_control(void) {
  if (input_is_closing()) return;
  enter_widget();
  leave_widget(playback_control(NULL));
}

static bool is_game_or_folder(char *name, int attributes, struct tree_context *tree) {
  (void)tree;
  return attributes & ATTR_DIRECTORY || is_game_file(name);
}

bool platform_pick_file(char *buffer, int capacity) {
  static char start[MAX_PATH];
  if (input_is_closing()) return false;
  rb->strlcpy(start, buffer, sizeof start);
  char *name = rb->strrchr(start, '/');
  if (name && !rb->file_exists(start)) name[1] = 0;
  struct browse_context browse = {
      .dirfilter = SHOW_ALL,
      .flags = BROWSE_SELECTONLY | BROWSE_NO_CONTEXT_MENU | BROWSE_DIRFILTER,
      .callback_show_item = is_game_or_folder,
      .title = "Open",
      .icon = Icon_NOICON,
      .root = name && (name[1] || rb->dir_exists(start)) ? start : "/",
      .buf = buffer,
      .bufsize = capacity,
  };
  enter_widget();
  FOR_NB_SCREENS(screen) rb->viewportmanager_theme_enable(screen, true, NULL);
  rb->rockbox_browse(&browse);
  FOR_NB_SCREENS(screen) rb->viewportmanager_theme_undo(screen, false);
  leave_widget(false);
  return browse.flags & BROWSE_SELECTED;
}

static bool fits_in_splash(const char *text) {
  int lines = LCD_HEIGHT / platform_fact(GO_FACT_LINE_HEIGHT) - 1;
  return platform_text_width(text, rb->strlen(text)) < lines * (LCD_WIDTH * 3 / 4);
}

void platform_show_message(const char *text, bool brief) {
  if (!brief && !input_is_closing() && !fits_in_splash(text)) return platform_view_text("Goban", text);
  rb->splashf(0, "%s", text);
  /* The key that ends a brief message still counts; one that dismisses a longer one does no more. */
  if (input_peek(brief ? 4 * HZ / 5 : 3 * HZ / 2 + (long)rb->strlen(text) * HZ / 20) && !brief) input_drop();
  screen_claim();
}

bool platform_progress(const char *title, int done, int total) {
  static long began, last_call, last_shown;
  long now = *rb->current_tick;
  rb->yield();
  system_stay_awake();
  if (!total) return false;
  if (now / (HZ / 2) != last_call / (HZ / 2)) turn_light_on();
  if (now - last_call > HZ) began = now;
  last_call = now;
  if (now - began < PROGRESS_DELAY || now - last_shown < HZ / 5) return false;
  last_shown = now;
  rb->splash_progress(done >> 8, (total >> 8) + 1, "%s", title);
  screen_claim();
  if (input_is_closing() || !input_peek(0) || input_is_closing()) return false;
  int action = input_drop();
  return action == GO_ACTION_MENU || action == GO_ACTION_LEFT;
}
