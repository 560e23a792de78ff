#include "text_box.h"

#include "platform.h"

static int character_length(const char *text) {
  int length = 1;
  while ((text[length] & 0xc0) == 0x80) length++;
  return length;
}

static bool is_closing_mark(const char *text) {
  for (const char *mark = "。、，：；！？）」』"; *mark; mark += 3)
    if (text[0] == mark[0] && text[1] == mark[1] && text[2] == mark[2]) return true;
  return false;
}

/* Chinese and Japanese have no spaces, and may break before any letter. */
static bool may_break_before(const char *text) {
  return *text == ' ' || ((unsigned char)*text > 0xe2 && !is_closing_mark(text));
}

const char *text_box_break(const char *text, int width, int *length) {
  int end = 0, last_break = 0;
  while (text[end] && text[end] != '\n') {
    int step = character_length(text + end);
    if (may_break_before(text + end)) last_break = end;
    width -= platform_text_width(text + end, step);
    if (width < 0 && end) {
      if (last_break) end = last_break;
      break;
    }
    end += step;
  }
  *length = end;
  return text + end + (text[end] == ' ' || text[end] == '\n');
}

int text_box_draw(const char *text, int x, int y, int width, int height, int ink, int paper) {
  const char *line = text;
  int line_height = platform_fact(GO_FACT_LINE_HEIGHT);
  for (int bottom = y + height; *line && y + line_height <= bottom; y += line_height) {
    int length;
    const char *next = text_box_break(line, width, &length);
    platform_draw_line(line, length, x, y, width, ink, paper);
    line = next;
  }
  return (int)(line - text);
}
