#include "text_box.h"

#include "platform.h"

static int character_length(const char *text) {
  int length = 1;
  while ((text[length] & 0xc0) == 0x80) length++;
  return length;
}

const char *text_box_break(const char *text, int width, int *length) {
  int end = 0, last_break = 0;
  while (text[end] && text[end] != '\n') {
    int step = character_length(text + end);
    /* Chinese and Japanese have no spaces, and may break anywhere. */
    if (text[end] == ' ' || (unsigned char)text[end] > 0xe2) last_break = end;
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
