/* Menus and number pickers. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "goban.h"
#include "script/json.h"
#include "lcd.h"
#include "meaning.h"
#include "script/meter.h"
#include "script/script.h"
#include "speech.h"
#include "target.h"
#include "widget.h"

#define AUTOSAVE_CHECK_MS 10000
/* Of a list that opens over the board: the labels that decide its width, and the rows of a number picker. */
#define MEASURED_LABELS 60
#define NUMBER_ROWS 12

struct list {
  const char *title;
  int count, selected, style, first;
  const char *(*label)(int index);
  /* What a desktop user has typed into a number picker. */
  char digits[16];
};

static bool is_menu(int style) { return style == GO_LIST_STYLE_MENU || style == GO_LIST_STYLE_OFFER; }

/* A player asks only for the labels that it draws, so those asked for a script's sake are not metered. */
static const char *unmetered_label(const struct list *list, int index) {
  struct meter before = meter;
  const char *label = list->label(index);
  meter = before;
  return label;
}

/* A script that was written before the offer existed goes on as if it had not been made. */
static bool ignores_offer(struct input input) {
  if (!script_is_running()) return false;
  if (input.kind == INPUT_CANCEL) return input_is_leaving_widgets();
  if (input.kind == INPUT_ACTION) return input.a > GO_ACTION_SELECT;
  return input.kind == INPUT_CURSOR || input.kind == INPUT_DUMP || input.kind == INPUT_REPAINT ||
         input.kind == INPUT_TYPE;
}

static void announce(const struct list *list) {
  if (!script_is_running()) return;
  json_raw(is_menu(list->style) ? "{\"menu\":" : "{\"number\":");
  json_string(list->title);
  if (is_menu(list->style)) {
    for (int index = 0; index < list->count; index++) {
      json_raw(index ? "," : ",\"items\":[");
      json_string(unmetered_label(list, index));
    }
    json_raw("]");
  }
  json_raw(",\"selected\":");
  json_string(list->label(list->selected));
  json_end_line();
}

static void draw_preview(const struct list *list) {
  char text[128];
  int top = target->height - lcd_line_height();
  int length = snprintf(text, sizeof text, " %.40s: %.40s of %d", list->title,
                        *list->digits ? list->digits : list->label(list->selected), list->count);
  platform_draw_line(text, length, 0, top, target->width, LCD_WHITE, LCD_BLACK);
}

/* Start is also the button of a new game, which End does not follow. */
static const char *key_of(const struct list *list, int index) {
  const char *key = list->style == GO_LIST_STYLE_MENU ? meaning_key(list->label(index)) : "";
  bool is_other_start =
      !strcmp(key, "Home") && (index + 1 == list->count || strcmp(meaning_key(list->label(index + 1)), "End"));
  return is_other_start ? "" : key;
}

static int width_of(const char *text) { return platform_text_width(text, (int)strlen(text)); }

static void float_list(const struct list *list) {
  int width = width_of(list->title), gap = 2 * lcd_line_height();
  for (int index = 0; index < list->count && index < MEASURED_LABELS; index++) {
    int own = width_of(list->label(index));
    own += width_of(key_of(list, index));
    if (own > width) width = own;
  }
  widget_float(width + 2 * gap, is_menu(list->style) || list->count < NUMBER_ROWS ? list->count : NUMBER_ROWS, true);
}

static void draw_rows(struct list *list) {
  int rows = widget_rows();
  if (list->first > list->selected) list->first = list->selected;
  if (list->first <= list->selected - rows) list->first = list->selected - rows + 1;
  widget_begin(list->title);
  for (int row = 0, index = list->first; row < rows && index < list->count; row++, index++) {
    const char *label = index == list->selected && *list->digits ? list->digits : list->label(index);
    widget_draw_row(row, label, (int)strlen(label), index == list->selected);
    if (input_wants_hover) widget_draw_key(row, key_of(list, index), index == list->selected);
  }
  widget_draw_scrollbar(list->first, list->count);
}

/* The lists of games and variations number their items; a label may be given without that. */
static const char *without_number(const char *label) {
  size_t digits = strspn(label, "0123456789");
  return digits && !strncmp(label + digits, ". ", 2) ? label + digits + 2 : label;
}

static int find_label(const struct list *list, const char *wanted) {
  for (int pass = 0; pass < 4; pass++) {
    size_t length = strlen(wanted) + !(pass & 1);
    for (int index = 0; index < list->count; index++) {
      const char *label = unmetered_label(list, index);
      if (!strncasecmp(pass < 2 ? label : without_number(label), wanted, length)) return index;
    }
  }
  script_fail("the list \"%s\" has no such item", list->title);
}

static void edit_digits(struct list *list, struct input input) {
  size_t length = strlen(list->digits);
  if (input.kind == INPUT_BACKSPACE && length) list->digits[length - 1] = 0;
  if (input.kind == INPUT_CHARACTERS && strchr("0123456789.-", *input_text()) && length + 1 < sizeof list->digits)
    strncat(list->digits, input_text(), 1);
}

/* The module speaks its own lists. */
static void speak_selected(const struct list *list) {
  if (!speech_is_on()) return;
  if (list->label == goban_list_label) return (void)goban_send(GO_EVENT_LIST_MOVED, list->selected, 0);
  platform_utter("", "");
  platform_utter(list->label(list->selected), "");
}

static int run(struct list *list, bool takes_typed) {
  for (bool stale = true;;) {
    if (stale) {
      if (list->style == GO_LIST_STYLE_PREVIEW) draw_preview(list);
      else draw_rows(list);
      widget_show();
    }
    struct input input = input_next(AUTOSAVE_CHECK_MS);
    bool is_tap = input.kind == INPUT_TOUCH || input.kind == INPUT_CLICK;
    int row = widget_row_at(input.b);
    stale = input.kind != INPUT_TIMEOUT;

    if (input.kind == INPUT_TIMEOUT) {
      goban_send(GO_EVENT_AUTOSAVE, 0, 0);
    } else if (list->style == GO_LIST_STYLE_OFFER && ignores_offer(input)) {
      if (input.kind != INPUT_CANCEL) input_put_back();
      return GO_LIST_REPLY_IGNORED;
    } else if (widget_step(input)) {
      *list->digits = 0;
      list->selected = (list->selected + widget_step(input) + list->count) % list->count;
      if (list->style == GO_LIST_STYLE_PREVIEW) return GO_LIST_REPLY_MOVED - list->selected;
      speak_selected(list);
    } else if (widget_accepts(input) || (is_tap && list->style == GO_LIST_STYLE_PREVIEW)) {
      input_set_text(list->digits);
      return *list->digits ? GO_LIST_REPLY_TYPED : list->selected;
    } else if (input.kind == INPUT_HOVER) {
      stale = widget_holds(input.a, input.b) && row >= 0 && list->first + row < list->count &&
              list->first + row != list->selected;
      if (stale) list->selected = list->first + row;
    } else if (is_tap && !widget_holds(input.a, input.b)) {
      input_push(INPUT_BOARD, 0, 0);
    } else if (widget_cancels(input) || (is_tap && row < 0)) {
      return GO_LIST_REPLY_CANCELLED;
    } else if (is_tap) {
      if (row < widget_rows() && list->first + row < list->count) return list->first + row;
    } else if (input.kind == INPUT_CHOOSE) {
      return find_label(list, input_text());
    } else if (input.kind == INPUT_TYPE && takes_typed) {
      return GO_LIST_REPLY_TYPED;
    } else if (input.kind == INPUT_CHARACTERS || input.kind == INPUT_BACKSPACE) {
      edit_digits(list, input);
    } else if (input.kind != INPUT_ACTION) {
      input_misfit(is_menu(list->style) ? "a list" : "a number picker");
    }
  }
}

int widget_list(const char *title, int count, int selected, int style, const char *(*label)(int index),
                bool takes_typed) {
  if (input_is_closing()) return GO_LIST_REPLY_CANCELLED;
  struct list list = {title, count, selected, style, 0, label, ""};
  if (widget_can_float() && style != GO_LIST_STYLE_PREVIEW) float_list(&list);
  list.first = selected - widget_rows() / 2;
  if (list.first > count - widget_rows()) list.first = count - widget_rows();
  if (list.first < 0) list.first = 0;
  announce(&list);
  if (label != goban_list_label) speak_selected(&list);
  input_wants_typing = is_menu(style) ? TYPING_NONE : TYPING_NUMBER;
  int reply = run(&list, takes_typed);
  input_wants_typing = TYPING_NONE;
  widget_end();
  return reply;
}

int platform_show_list(const char *title, int count, int selected, int style) {
  return widget_list(title, count, selected, style, goban_list_label, !is_menu(style));
}
