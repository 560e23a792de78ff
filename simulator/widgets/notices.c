/* Messages, progress and the text viewer. For a script they are printed, and do not wait. */
#include <stdio.h>
#include <string.h>

#include "script/faults.h"
#include "script/json.h"
#include "lcd.h"
#include "platform.h"
#include "script/script.h"
#include "target.h"
#include "text_box.h"
#include "widget.h"

#define BORDER 4
#define BRIEF_MS 800
#define PROGRESS_DELAY_MS 300
#define PROGRESS_INTERVAL_MS 100
/* Of a text over the board. */
#define VIEWER_WIDTH 640

static int count_lines(const char *text, int width) {
  int lines = 0, length;
  for (; *text; lines++) text = text_box_break(text, width, &length);
  return lines;
}

static void draw_box(const char *text) {
  int width = platform_text_width(text, (int)strlen(text)) + 1;
  if (width > target->width - 2 * BORDER) width = target->width - 2 * BORDER;
  int height = count_lines(text, width) * lcd_line_height();
  if (height > target->height - 2 * BORDER) height = target->height - 2 * BORDER;
  int x = (target->width - width) / 2, y = (target->height - height) / 2;
  platform_fill(LCD_BLACK, x - BORDER, y - BORDER, width + 2 * BORDER, height + 2 * BORDER);
  platform_fill(LCD_WHITE, x - BORDER + 1, y - BORDER + 1, width + 2 * BORDER - 2, height + 2 * BORDER - 2);
  text_box_draw(text, x, y, width, height, LCD_BLACK, LCD_WHITE);
  widget_show();
}

void platform_show_message(const char *text, bool brief) {
  json_event("message", text);
  if (script_is_running()) return;
  if (input_is_closing()) fprintf(stderr, "%s\n", text);
  if (widget_can_float()) lcd_keep();
  draw_box(text);
  /* The key that ends a brief message still counts; one that dismisses a longer one does no more. */
  if (brief) input_peek(BRIEF_MS);
  else input_next(1500 + 50 * (int)strlen(text));
  if (widget_can_float()) lcd_restore();
}

bool platform_progress(const char *title, int done, int total) {
  static int began, drawn_at, last_done;
  if (!total) return false;
  if (script_is_running()) return fault_cancels_progress();
  if (done < last_done || !done) began = input_clock();
  last_done = done;
  if ((uint32_t)input_clock() - (uint32_t)began < PROGRESS_DELAY_MS) return false;
  if ((uint32_t)input_clock() - (uint32_t)drawn_at < PROGRESS_INTERVAL_MS) return false;
  drawn_at = input_clock();
  char text[64];
  snprintf(text, sizeof text, "%.32s %3d%%", title, (int)(100LL * done / total));
  draw_box(text);
  /* A new size waits, since the work in hand may draw. */
  if (input_is_resize_waiting()) return false;
  struct input input = input_next(0);
  return input.kind != INPUT_CLOSE && widget_cancels(input);
}

void platform_view_text(const char *title, const char *text) {
  json_raw("{\"text\":");
  json_string(text);
  json_raw(",\"title\":");
  json_string(title);
  json_end_line();
  if (script_is_running()) return;

  widget_float(VIEWER_WIDTH, count_lines(text, VIEWER_WIDTH - 24), false);
  int width = widget_frame().width - 2 * widget_margin() - 4, total = count_lines(text, width), first = 0, length;
  while (true) {
    widget_begin(title);
    const char *line = text;
    for (int row = -first; *line && row < widget_rows(); row++) {
      const char *next = text_box_break(line, width, &length);
      if (row >= 0) widget_draw_row(row, line, length, false);
      line = next;
    }
    widget_draw_scrollbar(first, total);
    widget_show();
    struct input input = input_next(WIDGET_FOREVER);
    if (widget_accepts(input) || widget_cancels(input) || input.kind == INPUT_CLICK) return widget_end();
    int moved = first + widget_step(input);
    if (moved >= 0 && moved <= total - widget_rows()) first = moved;
  }
}
