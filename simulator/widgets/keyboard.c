/* Text entry: a grid of keys for the pad, and plain typing for a desktop keyboard. */
#include <string.h>

#include "script/json.h"
#include "frontend.h"
#include "lcd.h"
#include "platform.h"
#include "script/script.h"
#include "target.h"
#include "text_box.h"
#include "utf8.h"
#include "widget.h"

#define COLUMNS 14
#define GRID_ROWS 3

/* The last row holds the commands, each as wide as a few keys. */
static const char pages[][GRID_ROWS * COLUMNS + 1] = {
    "abcdefghijklmnopqrstuvwxyz.,0123456789+-/?",
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ:;!'\"()[]\\%&_*#=",
};
enum command { COMMAND_OK, COMMAND_SHIFT, COMMAND_SPACE, COMMAND_DELETE, COMMAND_COUNT };
static const char *const command_names[] = {"OK", "Aa", "Space", "Del"};

struct editor {
  char *text;
  int capacity, caret;
  int page, column, row;
};

static int key_height(void) { return widget_row_height(); }
static int grid_top(void) { return target->height - (GRID_ROWS + 1) * key_height(); }
static enum command command_in(int column) { return column * COMMAND_COUNT / COLUMNS; }

static void draw_key(const char *name, int length, int index, int count, int row, bool selected) {
  int left = index * target->width / count, width = (index + 1) * target->width / count - left;
  int top = grid_top() + row * key_height(), inset = (width - platform_text_width(name, length)) / 2;
  int paper = selected ? LCD_BLACK : target->depth > 2 ? 0xdefb : LCD_WHITE;
  if (inset < 0) inset = 0;
  platform_fill(paper, left, top, width, key_height());
  platform_draw_line(name, length, left + inset, top + (key_height() - lcd_line_height()) / 2, width - inset,
                     selected ? LCD_WHITE : LCD_BLACK, paper);
}

/* Shows the lines that end with the caret's. */
static void draw_text(const struct editor *editor) {
  int rows = widget_row_at(grid_top() + 1), width = target->width - 6, length, caret_row = 0;
  const char *caret = editor->text + editor->caret, *line = editor->text, *next;
  for (; (next = text_box_break(line, width, &length)) <= caret && (*next || next > line + length); line = next)
    caret_row++;
  int caret_x = 2 + platform_text_width(line, (int)(caret - line));
  int skipped = caret_row < rows ? 0 : caret_row - rows + 1;
  line = editor->text;
  for (int row = -skipped; row < rows; row++, line = next) {
    next = text_box_break(line, width, &length);
    if (row >= 0) widget_draw_row(row, line, length, false);
  }
  if (caret_x < target->width)
    platform_fill(LCD_BLACK, caret_x - 1, (caret_row - skipped + 1) * key_height() + 1, 1, key_height() - 1);
}

static void draw(const char *title, const struct editor *editor) {
  widget_begin(title);
  draw_text(editor);
  for (int key = 0; key < GRID_ROWS * COLUMNS; key++) {
    draw_key(&pages[editor->page][key], 1, key % COLUMNS, COLUMNS, key / COLUMNS,
             key == editor->row * COLUMNS + editor->column);
  }
  for (enum command command = 0; command < COMMAND_COUNT; command++) {
    const char *name = command_names[command];
    draw_key(name, (int)strlen(name), (int)command, COMMAND_COUNT, GRID_ROWS,
             editor->row == GRID_ROWS && command_in(editor->column) == command);
  }
  widget_show();
}

static void insert(struct editor *editor, const char *bytes, int length) {
  char *at = editor->text + editor->caret;
  if ((int)strlen(editor->text) + length >= editor->capacity) return;
  memmove(at + length, at, strlen(at) + 1);
  memcpy(at, bytes, (size_t)length);
  editor->caret += length;
}

static void delete_before_caret(struct editor *editor) {
  char *after = editor->text + editor->caret;
  editor->caret = utf8_previous(editor->text, editor->caret);
  memmove(editor->text + editor->caret, after, strlen(after) + 1);
}

/* Returns whether the key was OK. */
static bool press_key(struct editor *editor) {
  enum command command = command_in(editor->column);
  if (editor->row < GRID_ROWS) insert(editor, &pages[editor->page][editor->row * COLUMNS + editor->column], 1);
  else if (command == COMMAND_SHIFT) editor->page = !editor->page;
  else if (command == COMMAND_SPACE) insert(editor, " ", 1);
  else if (command == COMMAND_DELETE) delete_before_caret(editor);
  else return true;
  return false;
}

static void move_sideways(struct editor *editor, int by) {
  enum command command = command_in(editor->column);
  do editor->column = (editor->column + by + COLUMNS) % COLUMNS;
  while (editor->row == GRID_ROWS && command_in(editor->column) == command);
}

static bool act(struct editor *editor, int action) {
  const char *after_caret = editor->text + editor->caret;
  if (action == GO_ACTION_UP) editor->row = (editor->row + GRID_ROWS) % (GRID_ROWS + 1);
  if (action == GO_ACTION_DOWN) editor->row = (editor->row + 1) % (GRID_ROWS + 1);
  if (action == GO_ACTION_LEFT || action == GO_ACTION_RIGHT) move_sideways(editor, action == GO_ACTION_LEFT ? -1 : 1);
  if (action == GO_ACTION_BACK) editor->caret = utf8_previous(editor->text, editor->caret);
  if (action == GO_ACTION_FORWARD && *after_caret) {
    utf8_next(&after_caret);
    editor->caret = (int)(after_caret - editor->text);
  }
  return action == GO_ACTION_SELECT && press_key(editor);
}

static bool tap(struct editor *editor, int x, int y) {
  if (y < grid_top()) return false;
  editor->row = (y - grid_top()) / key_height();
  editor->column = x * COLUMNS / target->width;
  return press_key(editor);
}

static bool run(const char *title, struct editor *editor) {
  while (true) {
    draw(title, editor);
    struct input input = input_next(WIDGET_FOREVER);
    int length = (int)strlen(input_text());
    switch (input.kind) {
    case INPUT_CLOSE:
    case INPUT_CANCEL: return false;
    case INPUT_ENTER: return true;
    case INPUT_TYPE:
      if (length >= editor->capacity) script_fail("the keyboard holds %d bytes", editor->capacity - 1);
      strcpy(editor->text, input_text());
      return true;
    case INPUT_ACTION:
      if (input.a == GO_ACTION_MENU) return false;
      if (act(editor, input.a)) return true;
      break;
    case INPUT_TOUCH:
    case INPUT_CLICK:
      if (tap(editor, input.a, input.b)) return true;
      break;
    case INPUT_CHARACTERS: insert(editor, input_text(), length); break;
    case INPUT_BACKSPACE: delete_before_caret(editor); break;
    case INPUT_TIMEOUT: break;
    default: input_misfit("the keyboard");
    }
  }
}

bool platform_edit_text(const char *title, char *buffer, int capacity) {
  struct editor editor = {buffer, capacity, (int)strlen(buffer), 0, 0, 0};
  json_raw("{\"keyboard\":");
  json_string(title);
  json_raw(",\"value\":");
  json_string(buffer);
  json_end_line();
  enum answer answer = frontend_edit_text(title, buffer, capacity);
  if (answer != ANSWER_NO_MEANS) return answer == ANSWER_GIVEN;
  input_wants_typing = TYPING_TEXT;
  bool accepted = run(title, &editor);
  input_wants_typing = TYPING_NONE;
  return accepted;
}
