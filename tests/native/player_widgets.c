/* Lists, the keyboard, the viewer, the browser and messages. All but the lists deal with USB and power-off themselves.
 */
#include "player.h"

#include <stdarg.h>
#include <string.h>

#include "lib/playback_control.h"
#include "lib/simple_viewer.h"

static int themes_enabled;

static void splash(int ticks, const char *format, ...) {
  char text[1024];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  (void)ticks;
  note("message", "%s", text);
  cover_screen();
}

static void splash_progress(int done, int total, const char *format, ...) {
  (void)done, (void)total, (void)format;
  cover_screen();
}

/* Returns ANSWER or SYS_USB_CONNECTED. */
static long run_widget(const char *kind, const char *text) {
  long button;
  note(kind, "%s", text);
  cover_screen();
  while ((button = rb->button_get(true)) != ANSWER && rb->default_event_handler(button) != SYS_USB_CONNECTED) continue;
  return button;
}

static int edit_text(char *buffer, int capacity, void *layout) {
  if ((void)layout, run_widget("keyboard", buffer) != ANSWER) return -1;
  rb->strlcpy(buffer, answer, capacity);
  return 0;
}

static int browse(struct browse_context *context) {
  if (run_widget("browser", context->root) != ANSWER) return 0;
  rb->strlcpy(context->buf, answer, context->bufsize);
  return context->flags |= BROWSE_SELECTED;
}

int view_text(const char *title, const char *text) {
  return (void)title, run_widget("message", text) == ANSWER ? PLUGIN_OK : PLUGIN_USB_CONNECTED;
}

bool playback_control(struct viewport *parent) { return (void)parent, run_widget("playback", "") != ANSWER; }

/* The grid's middle accepts and its left side cancels, as soon as they are pressed. */
static int get_action(int context, int ticks) {
  long button = ((void)context, rb->button_get_w_tmo(ticks));
#ifdef HAVE_TOUCHSCREEN
  if (button == BUTTON_CENTER) return ACTION_STD_OK;
  if (button == BUTTON_MIDLEFT) return ACTION_STD_CANCEL;
  if (button == BUTTON_BOTTOMRIGHT || button == (BUTTON_TOUCHSCREEN | BUTTON_REL))
    note("stray", "a tap reached a list");
#endif
  if (button == BUTTON_REDRAW) return ACTION_REDRAW;
  return !button || button & (SYS_EVENT | BUTTON_MULTIMEDIA) ? button : ACTION_UNKNOWN;
}

static void begin_list(struct gui_synclist *list, list_get_name *name, void *data, bool scrolls, int size,
                       struct viewport *parent) {
  (void)data, (void)scrolls, (void)size, (void)parent;
  *list = (struct gui_synclist){name, 0, 0};
  if (themes_enabled != NB_SCREENS) panic("a list has no theme, or one too many");
  cover_screen();
}

static void set_title(struct gui_synclist *list, const char *title, int icon) {
  (void)list, (void)icon;
  note("list", "%s", title);
}

static void set_count(struct gui_synclist *list, int count) { list->count = count; }
static void select_item(struct gui_synclist *list, int index) { list->selected = index; }
static int selected_item(struct gui_synclist *list) { return list->selected; }

/* Only the list's own part of the screen is updated. */
static void draw_list(struct gui_synclist *list) {
  char label[MAX_PATH];
  list->name(list->selected, NULL, label, sizeof label);
  rb->lcd_update_rect(0, 8, LCD_WIDTH, LCD_HEIGHT - 8);
}

static bool handle_in_list(struct gui_synclist *list, int *action) {
  char label[MAX_PATH];
  if (*action == ACTION_REDRAW) return draw_list(list), true;
  if (*action != ANSWER) return false;
  for (list->selected = 0; list->selected < list->count; list->selected++)
    if (!strncmp(list->name(list->selected, NULL, label, sizeof label), answer, strlen(answer))) break;
  if (list->selected == list->count) panic(answer);
  *action = *answer ? ACTION_STD_OK : ACTION_STD_CANCEL;
  return false;
}

static void enable_theme(int screen, bool enabled, struct viewport *viewport) {
  (void)screen, (void)enabled, (void)viewport;
  themes_enabled++;
}

static void undo_theme(int screen, bool redraws) { (void)screen, (void)redraws, themes_enabled--; }

#if PLUGIN_API_VERSION >= 284
static void stop_list(struct gui_synclist *list) { (void)list; }
static bool keep_title(const char *title, int icon, int screen) { return (void)title, (void)icon, (void)screen, false; }
#endif

INSTALL {
  api.splashf = splash;
  api.splash_progress = splash_progress;
  api.kbd_input = edit_text;
  api.rockbox_browse = browse;
  api.get_action = get_action;
  api.viewportmanager_theme_enable = enable_theme;
  api.viewportmanager_theme_undo = undo_theme;
  api.gui_synclist_init = begin_list;
  api.gui_synclist_set_title = set_title;
  api.gui_synclist_set_nb_items = set_count;
  api.gui_synclist_select_item = select_item;
  api.gui_synclist_get_sel_pos = selected_item;
  api.gui_synclist_draw = draw_list;
  api.gui_synclist_do_button = handle_in_list;
#if PLUGIN_API_VERSION >= 284
  api.gui_synclist_scroll_stop = stop_list;
  api.sb_set_persistent_title = keep_title;
#endif
}
