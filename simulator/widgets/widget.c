#include "widget.h"

#include <string.h>

#include "frontend.h"
#include "lcd.h"
#include "platform.h"
#include "target.h"

#define SCROLLBAR_WIDTH 2
#define SHADOW 3
#define LCD_GREY 0x8410

/* With no width, the whole screen. */
static struct frame frame;

struct frame widget_frame(void) {
  return frame.width ? frame : (struct frame){0, 0, target->width, target->height};
}

static int accent(void) { return target->depth > 2 ? 0x6a23 : LCD_BLACK; }

int widget_margin(void) { return frame.width ? 10 : 2; }

int widget_row_height(void) {
  int height = lcd_line_height() + (target->height > 100 ? 2 : 0);
  /* A finger needs more room. Scripts count on rows of 17 pixels. */
  return !target->has_touchscreen ? height : frontend_line_height() ? height + 6 : 17;
}

int widget_rows(void) { return (widget_frame().height - 1) / widget_row_height() - 1; }

int widget_row_top(int row) { return widget_frame().y + (row + 1) * widget_row_height() + (row >= 0); }

int widget_row_at(int y) { return y < widget_row_top(0) ? -1 : (y - widget_row_top(0)) / widget_row_height(); }

static int within(int value, int low, int high) { return value > high ? high : value < low ? low : value; }

bool widget_can_float(void) { return frontend_pointer(&(int){0}, &(int){0}); }

void widget_float_in(struct frame place) {
  frame.width = within(place.width, 1, target->width - 2 * SHADOW);
  frame.height = within(place.height, 1, target->height - 2 * SHADOW);
  frame.x = within(place.x, 1, target->width - frame.width - SHADOW);
  frame.y = within(place.y, 1, target->height - frame.height - SHADOW);
  input_wants_hover = true;
  lcd_keep();
}

void widget_float(int width, int rows, bool is_at_pointer) {
  int most_rows = (target->height - 2 * SHADOW - 1) / widget_row_height() - 1;
  struct frame place = {0, 0, width, (within(rows, 1, most_rows) + 1) * widget_row_height() + 1};
  if (!frontend_pointer(&place.x, &place.y)) return;
  if (!is_at_pointer) place.x = (target->width - place.width) / 2;
  if (!is_at_pointer) place.y = (target->height - place.height) / 2;
  widget_float_in(place);
}

void widget_end(void) {
  if (frame.width) lcd_restore();
  frame.width = 0;
  input_wants_hover = false;
}

bool widget_holds(int x, int y) {
  struct frame place = widget_frame();
  return x >= place.x && x < place.x + place.width && y >= place.y && y < place.y + place.height;
}

static int text_top(int row) { return widget_row_top(row) + (widget_row_height() - lcd_line_height()) / 2; }

static void draw_bar(int row, const char *text, int length, int ink, int paper) {
  struct frame place = widget_frame();
  platform_fill(paper, place.x, widget_row_top(row), place.width, widget_row_height());
  platform_draw_line(text, length, place.x + widget_margin(), text_top(row), place.width - 2 * widget_margin(), ink,
                     paper);
}

void widget_begin(const char *title) {
  struct frame place = widget_frame();
  if (frame.width) {
    platform_fill(LCD_GREY, place.x + SHADOW, place.y + SHADOW, place.width, place.height);
    platform_fill(accent(), place.x - 1, place.y - 1, place.width + 2, place.height + 2);
  }
  platform_fill(LCD_WHITE, place.x, place.y, place.width, place.height);
  draw_bar(-1, title, (int)strlen(title), accent(), LCD_WHITE);
  platform_fill(accent(), place.x, place.y + widget_row_height(), place.width, 1);
}

void widget_draw_row(int row, const char *text, int length, bool selected) {
  draw_bar(row, text, length, selected ? LCD_WHITE : LCD_BLACK, selected ? accent() : LCD_WHITE);
}

void widget_draw_key(int row, const char *key, bool selected) {
  int length = (int)strlen(key), width = platform_text_width(key, length);
  platform_draw_line(key, length, frame.x + frame.width - widget_margin() - width, text_top(row), width,
                     selected ? LCD_WHITE : LCD_GREY, selected ? accent() : LCD_WHITE);
}

void widget_draw_scrollbar(int first, int total) {
  if (total <= widget_rows()) return;
  struct frame place = widget_frame();
  int room = place.y + place.height - widget_row_top(0), left = place.x + place.width - SCROLLBAR_WIDTH;
  int length = room * widget_rows() / total + 2;
  if (length > room) length = room;
  int top = (int)((long)(room - length) * first / (total - widget_rows()));
  platform_fill(LCD_WHITE, left - 1, widget_row_top(0), SCROLLBAR_WIDTH + 1, room);
  platform_fill(accent(), left, widget_row_top(0) + top, SCROLLBAR_WIDTH, length);
}

void widget_show(void) { platform_update(0, 0, target->width, target->height); }

static bool is_action(struct input input, int action) { return input.kind == INPUT_ACTION && input.a == action; }

int widget_step(struct input input) {
  if (is_action(input, GO_ACTION_UP) || is_action(input, GO_ACTION_BACK)) return -1;
  return is_action(input, GO_ACTION_DOWN) || is_action(input, GO_ACTION_FORWARD);
}

bool widget_accepts(struct input input) {
  return input.kind == INPUT_ENTER || is_action(input, GO_ACTION_SELECT) || is_action(input, GO_ACTION_RIGHT);
}

bool widget_cancels(struct input input) {
  return input.kind == INPUT_CANCEL || input.kind == INPUT_CLOSE || is_action(input, GO_ACTION_LEFT) ||
         is_action(input, GO_ACTION_MENU);
}
