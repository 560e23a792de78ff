/* Lists, the keyboard, the browser and messages. All but the lists deal with USB and power-off themselves. */
#include "player.h"

#include <stdarg.h>
#include <string.h>

#define UNKNOWN_ACTION 0xfff

static int themes_enabled;
static struct {
  list_get_name *name;
  void *data;
  int count, selected;
} shown;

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

/* Returns ANSWER, CANCEL or SYS_USB_CONNECTED. */
static long run_widget(const char *kind, const char *text) {
  long button;
  note(kind, "%s", text);
  cover_screen();
  while ((button = rb->button_get(true)) != ANSWER && button != CANCEL &&
         rb->default_event_handler(button) != SYS_USB_CONNECTED)
    continue;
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

static const struct settings_list *find_setting(const void *variable) { return variable; }

static bool pick_option(const struct settings_list *setting, struct viewport *parent, bool waits,
                        const unsigned char *title) {
  return (void)setting, (void)parent, (void)waits, run_widget("option", (const char *)title) == SYS_USB_CONNECTED;
}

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
  if ((button & ~0xfff) == ACTION) return button - ACTION;
  return !button || button & (SYS_EVENT | BUTTON_MULTIMEDIA) ? button : UNKNOWN_ACTION;
}

static void begin_list(struct gui_synclist *list, list_get_name *name, void *data, bool scrolls, int size,
                       struct viewport *parent) {
  (void)list, (void)scrolls, (void)size, (void)parent;
  shown = (typeof(shown)){name, data, 0, 0};
  if (themes_enabled != NB_SCREENS) panic("a list has no theme, or one too many");
  cover_screen();
}

static void set_title(struct gui_synclist *list, const char *title, int icon) {
  (void)list, (void)icon;
  note("list", "%s", title);
}

static void set_count(struct gui_synclist *list, int count) { (void)list, shown.count = count; }
static void select_item(struct gui_synclist *list, int index) { (void)list, shown.selected = index; }
static int selected_item(struct gui_synclist *list) { return (void)list, shown.selected; }

/* Only the list's own part of the screen is updated. */
static void draw_list(struct gui_synclist *list) {
  char label[MAX_PATH];
  (void)list, shown.name(shown.selected, shown.data, label, sizeof label);
  rb->lcd_update_rect(0, 8, LCD_WIDTH, LCD_HEIGHT - 8);
}

static bool handle_in_list(struct gui_synclist *list, int *action) {
  char label[MAX_PATH];
  if (*action == ACTION_REDRAW) return draw_list(list), true;
  if (*action != ANSWER) return false;
  for (shown.selected = 0; shown.selected < shown.count; shown.selected++)
    if (!strncmp(shown.name(shown.selected, shown.data, label, sizeof label), answer, strlen(answer))) break;
  if (shown.selected == shown.count) panic(answer);
  *action = *answer ? ACTION_STD_OK : ACTION_STD_CANCEL;
  return false;
}

static void enable_theme(int screen, bool enabled, struct viewport *viewport) {
  (void)screen, (void)enabled, (void)viewport;
  themes_enabled++;
}

static void undo_theme(int screen, bool redraws) { (void)screen, (void)redraws, themes_enabled--; }

#if PLUGIN_API_VERSION >= 284
static bool keep_title(const char *title, int icon, int screen) { return (void)title, (void)icon, (void)screen, false; }
#endif

INSTALL {
  api.splashf = splash;
  api.splash_progress = splash_progress;
  api.find_setting = find_setting;
  api.option_screen = pick_option;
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
  api.sb_set_persistent_title = keep_title;
#endif
}
