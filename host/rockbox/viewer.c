/* A text on the whole screen. Up and down scroll by a line, and Select by a page, closing it after the last. */
#include "rockbox.h"

#include "../text_box.h"

#define INK 0
#define PAPER 0xffff
#define BAR_WIDTH 3
#define TEXT_WIDTH (LCD_WIDTH - BAR_WIDTH - 2)

static const char *next_line(const char *line) {
  int length;
  return text_box_break(line, TEXT_WIDTH, &length);
}

static void draw_page(const char *title, const char *text, int first, int shown, int count) {
  int top = platform_fact(GO_FACT_LINE_HEIGHT), height = LCD_HEIGHT - top;
  platform_draw_line(title, rb->strlen(title), 0, 0, LCD_WIDTH, PAPER, INK);
  platform_fill(PAPER, 0, top, LCD_WIDTH, height);
  for (int line = 0; line < first; line++) text = next_line(text);
  text_box_draw(text, 1, top, TEXT_WIDTH, height, INK, PAPER);
  if (count > shown)
    platform_fill(INK, LCD_WIDTH - BAR_WIDTH, top + height * first / count, BAR_WIDTH, MAX(height * shown / count, 1));
  rb->lcd_update();
}

void platform_view_text(const char *title, const char *text) {
  int count = 0, shown = MAX(LCD_HEIGHT / platform_fact(GO_FACT_LINE_HEIGHT) - 1, 1);
  for (const char *line = text; *line; line = next_line(line)) count++;
  int last = MAX(count - shown, 0);
  input_allow_poweroff();
  input_use_touch(TOUCH_GRID);
  for (int first = 0, drawn = -1; !input_is_closing();) {
    if (first != drawn) draw_page(title, text, drawn = first, shown, count);
    int action = list_next_action();
    if (action == ACTION_STD_OK && first == last) break;
    if (list_is_left_by(action)) break;
    first += action == ACTION_STD_OK ? shown : list_step_of(action);
    first = MAX(MIN(first, last), 0);
  }
  if (speech_is_waiting()) platform_utter("", "");
  screen_claim();
  input_resume();
}
