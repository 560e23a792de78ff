/* Rockbox's keyboard, browser and messages. */
#include "rockbox.h"

#include "../file_kinds.h"
#include "../text_box.h"

#define PROGRESS_DELAY (HZ / 3)
/* Within its frame. */
#define SPLASH_WIDTH (LCD_WIDTH - 8)
#define SPLASH_BYTES 400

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

/* A widget hands a remote's Play to the firmware, which would then start the music in the buffer that holds our memory.
 * It gives up if it does not find the playlist's control file, so meanwhile that has no name. */
static void keep_music_stopped(bool keeps) {
#ifdef HAVE_MULTIMEDIA_KEYS
  if (system_has_audio_buffer())
    *((struct playlist_info *)rb->playlist_get_current())->control_filename = keeps ? 0 : '/';
#else
  (void)keeps;
#endif
}

void widget_enter(void) {
  keep_music_stopped(true);
#ifdef WARNS_BEFORE_ENDING
  our_thread = rb->thread_self();
  rb->add_event(DISK_EVENT_SPINUP, save_at_last_chance);
#endif
  input_allow_poweroff();
  input_use_touch(TOUCH_AS_SET);
  system_set_working(false);
}

void widget_leave(bool met_usb) {
#ifdef WARNS_BEFORE_ENDING
  rb->remove_event(DISK_EVENT_SPINUP, save_at_last_chance);
#endif
  keep_music_stopped(false);
  if (met_usb) input_close();
  system_set_working(true);
  screen_claim();
  input_resume();
}

/* Rockbox's keyboard has no title. */
bool platform_edit_text(const char *title, char *buffer, int capacity) {
  (void)title;
  if (input_is_closing()) return false;
  widget_enter();
  speech_note_keyboard(true);
  bool accepted = rb->kbd_input(buffer, capacity, NULL) == 0;
  speech_note_keyboard(false);
  widget_leave(false);
  return accepted;
}

static bool is_game_or_folder(char *name, int attributes, struct tree_context *tree) {
  (void)tree;
  return attributes & ATTR_DIRECTORY || is_game_file(name);
}

bool platform_pick_file(char *buffer, int capacity) {
  static char start[MAX_PATH];
  if (input_is_closing()) return false;
  rb->strlcpy(start, buffer, sizeof start);
  char *name = (char *)rb->strrchr(start, '/');
  if (name && !rb->file_exists(start)) name[1] = 0;
  struct browse_context browse;
  rb->memset(&browse, 0, sizeof browse);
  browse.dirfilter = SHOW_ALL;
  browse.flags = BROWSE_SELECTONLY | BROWSE_NO_CONTEXT_MENU | BROWSE_DIRFILTER;
  browse.callback_show_item = is_game_or_folder;
  browse.title = "Open";
  browse.icon = Icon_NOICON;
  browse.root = name && (name[1] || rb->dir_exists(start)) ? start : "/";
  browse.buf = buffer;
  browse.bufsize = capacity;
  widget_enter();
  FOR_NB_SCREENS(screen) rb->viewportmanager_theme_enable(screen, true, NULL);
  rb->rockbox_browse(&browse);
  FOR_NB_SCREENS(screen) rb->viewportmanager_theme_undo(screen, false);
  widget_leave(false);
  return browse.flags & BROWSE_SELECTED;
}

/* Rockbox breaks a splash only at spaces, which Chinese and Japanese lack. Returns whether all of the text fits. */
__attribute__((noinline)) static bool splash(const char *text, bool shows_part) {
  char wrapped[SPLASH_BYTES];
  int used = 0;
  for (int lines = (LCD_HEIGHT - 6) / platform_fact(GO_FACT_LINE_HEIGHT); *text && lines; lines--) {
    int length;
    const char *next = text_box_break(text, SPLASH_WIDTH, &length);
    if (used + length >= SPLASH_BYTES) break;
    rb->memcpy(wrapped + used, text, length);
    used += length;
    wrapped[used++] = '\n';
    text = next;
  }
  wrapped[MAX(used - 1, 0)] = 0;
  if (!*text || shows_part) rb->splashf(0, "%s", wrapped);
  return !*text;
}

void platform_show_message(const char *text, bool brief) {
  if (!splash(text, input_is_closing()) && !input_is_closing()) return platform_view_text("Goban", text);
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
