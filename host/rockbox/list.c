/* Menus and number pickers, in the user's theme. They read their own input, so USB and power-off come to us first. */
#include "rockbox.h"

#define NO_REPLY INT32_MIN
#define AUTOSAVE_CHECK_TICKS (10 * HZ)

#ifdef SCREEN_SLEEPS
/* As long as the status bar can go without being drawn. */
#define LONGEST_LIST_WAIT HZ
#define end_list_wait() rb->button_queue_post(BUTTON_REDRAW, 0)
#else
#define LONGEST_LIST_WAIT (HZ / 8)
#define end_list_wait() (void)0
#endif

static const char *item_name(int index, void *source, char *buffer, size_t capacity) {
  rb->strlcpy(buffer, ((const struct list_source *)source)->label_of(index), capacity);
  return buffer;
}

int list_next_action(void) {
  static long next_check;
  system_set_working(false);
  int action = rb->get_action(CONTEXT_LIST, MIN(LONGEST_LIST_WAIT, system_longest_sleep()));
  /* A list updates only its own part of a screen that has woken. */
  if (action == ACTION_REDRAW) rb->lcd_update();
  system_stay_awake();
  if (action != ACTION_NONE) system_set_working(true);
  if (action == ACTION_NONE && TIME_AFTER(*rb->current_tick, next_check)) {
    next_check = *rb->current_tick + AUTOSAVE_CHECK_TICKS;
    goban_send(GO_EVENT_AUTOSAVE, 0, 0);
  }
  return action;
}

int list_step_of(int action) {
  return (action == ACTION_STD_NEXT || action == ACTION_STD_NEXTREPEAT) -
         (action == ACTION_STD_PREV || action == ACTION_STD_PREVREPEAT);
}

bool list_is_left_by(int action) {
  return action == ACTION_STD_CANCEL || action == ACTION_STD_MENU || input_handle_system(action);
}

static int reply_to(int action, int selected) {
  return action == ACTION_STD_OK ? selected : list_is_left_by(action) ? GO_LIST_REPLY_CANCELLED : NO_REPLY;
}

/* A theme that paints over the list asks for it again, in the middle of its own drawing. */
static bool needs_redraw;

static void note_painted_over(unsigned short id, void *data) {
  (void)id;
  (void)data;
  if (!needs_redraw) end_list_wait();
  needs_redraw = true;
}

static int run_list(const struct list_source *source, const char *title, int count, int selected) {
  struct gui_synclist list;
  int reply = NO_REPLY;
  FOR_NB_SCREENS(screen) {
    set_theme_title(title, screen);
    rb->viewportmanager_theme_enable(screen, true, NULL);
  }
  input_use_touch(TOUCH_AS_SET);
  rb->gui_synclist_init(&list, item_name, (void *)source, false, 1, NULL);
  rb->gui_synclist_set_title(&list, title, Icon_NOICON);
  rb->gui_synclist_set_nb_items(&list, count);
  rb->gui_synclist_select_item(&list, selected);
  rb->add_event(GUI_EVENT_NEED_UI_UPDATE, note_painted_over);
  for (needs_redraw = true; reply == NO_REPLY;) {
    if (needs_redraw) rb->gui_synclist_draw(&list);
    needs_redraw = false;
    int action = list_next_action(), before = selected;
    bool is_handled = rb->gui_synclist_do_button(&list, &action);
    selected = rb->gui_synclist_get_sel_pos(&list);
    if (!is_handled) reply = reply_to(action, selected);
    if (selected != before && platform_fact(GO_FACT_SPEAKS)) source->announce(selected);
  }
  rb->remove_event(GUI_EVENT_NEED_UI_UPDATE, note_painted_over);
  stop_scrolling();
  FOR_NB_SCREENS(screen) rb->viewportmanager_theme_undo(screen, false);
  return reply;
}

static int run_preview(const struct list_source *source, const char *title, int count, int selected) {
  char line[64];
  int height = platform_fact(GO_FACT_LINE_HEIGHT), reply = NO_REPLY;
  rb->snprintf(line, sizeof line, " %s: %s of %d", title, source->label_of(selected), count);
  platform_draw_line(line, rb->strlen(line), 0, LCD_HEIGHT - height, LCD_WIDTH, 0xffff, 0);
  rb->lcd_update();
  input_use_touch(TOUCH_GRID);
  while (reply == NO_REPLY) {
    int action = list_next_action();
    int step = list_step_of(action);
    reply = step ? GO_LIST_REPLY_MOVED - (selected + step + count) % count : reply_to(action, selected);
  }
  return reply;
}

static int show(typeof(run_list) run, const struct list_source *source, const char *title, int count, int selected) {
  if (input_is_closing()) return GO_LIST_REPLY_CANCELLED;
  input_allow_poweroff();
  int reply = run(source, title, count, selected);
  screen_claim();
  input_resume();
  return reply;
}

int list_show(const struct list_source *source, const char *title, int count, int selected) {
  return show(run_list, source, title, count, selected);
}

static void tell_module(int index) { goban_send(GO_EVENT_LIST_MOVED, index, 0); }

int platform_show_list(const char *title, int count, int selected, int style) {
  const struct list_source module = {goban_list_label, tell_module};
  return show(style == GO_LIST_STYLE_PREVIEW ? run_preview : run_list, &module, title, count, selected);
}
