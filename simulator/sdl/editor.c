#include "editor.h"

#include <string.h>

#include "editing.h"
#include "engine.h"
#include "goban.h"
#include "lcd.h"
#include "target.h"
#include "text_box.h"
#include "utf8.h"
#include "widgets/meaning.h"
#include "widgets/widget.h"

#define FIELD_WIDTH 640
#define FIELD_ROWS 3
#define SELECTION_COLOUR 0xb6bf

struct editor {
  struct editing editing;
  int first_row;
  /* What an input method has not yet settled on. */
  char composing[128];
};

/* A row of the text: where it begins, how much of it shows, and where the next begins, or -1. */
struct row {
  int start, length, next;
};

static int text_left(void) { return widget_frame().x + widget_margin(); }

static int text_room(void) { return widget_frame().width - 2 * widget_margin(); }

static struct row row_from(const char *text, int start) {
  struct row row = {start, 0, 0};
  row.next = (int)(text_box_break(text + start, text_room(), &row.length) - text);
  if (!text[row.next] && row.next == start + row.length) row.next = -1;
  return row;
}

/* The last for a number beyond it. */
static struct row nth_row(const char *text, int number) {
  struct row row = row_from(text, 0);
  for (; number > 0 && row.next >= 0; number--) row = row_from(text, row.next);
  return row;
}

static int row_of_caret(const struct editing *editing) {
  int number = 0;
  for (struct row row = row_from(editing->text, 0); row.next >= 0 && row.next <= editing->caret; number++)
    row = row_from(editing->text, row.next);
  return number;
}

static int x_of(const char *text, struct row row, int offset) {
  int width = platform_text_width(text + row.start, SDL_clamp(offset - row.start, 0, row.length));
  return text_left() + SDL_min(width, text_room());
}

static int offset_at(const char *text, int x, int number) {
  struct row row = nth_row(text, number);
  const char *at = text + row.start;
  for (const char *next = at; at < text + row.start + row.length; at = next) {
    utf8_next(&next);
    if (x_of(text, row, (int)(at - text)) + x_of(text, row, (int)(next - text)) > 2 * x) break;
  }
  return (int)(at - text);
}

static void draw_caret(const struct editor *editor, struct row row, int top) {
  int x = x_of(editor->editing.text, row, editor->editing.caret), length = (int)strlen(editor->composing);
  int width = SDL_min(platform_text_width(editor->composing, length), text_room());
  if (width) {
    x = SDL_min(x, text_left() + text_room() - width);
    platform_draw_line(editor->composing, length, x, top, width, LCD_BLACK, LCD_WHITE);
    platform_fill(LCD_BLACK, x, top + lcd_line_height(), width, 1);
  }
  platform_fill(LCD_BLACK, x + width - 1, top, 2, lcd_line_height());
  SDL_SetTextInputRect(&(SDL_Rect){x, top, width + 1, lcd_line_height()});
}

static void draw(const char *title, struct editor *editor) {
  const struct editing *editing = &editor->editing;
  int caret_row = row_of_caret(editing);
  editor->first_row = SDL_clamp(editor->first_row, caret_row - widget_rows() + 1, caret_row);
  widget_begin(title);
  struct row row = nth_row(editing->text, editor->first_row);
  for (int shown = 0; shown < widget_rows(); shown++, row = row_from(editing->text, row.next)) {
    int top = widget_row_top(shown) + (widget_row_height() - lcd_line_height()) / 2;
    int from = SDL_max(editing_from(editing), row.start), to = SDL_min(editing_to(editing), row.start + row.length);
    widget_draw_row(shown, editing->text + row.start, row.length, false);
    int left = x_of(editing->text, row, from);
    if (from < to)
      platform_draw_line(editing->text + from, to - from, left, top, x_of(editing->text, row, to) - left, LCD_BLACK,
                         SELECTION_COLOUR);
    if (editor->first_row + shown == caret_row) draw_caret(editor, row, top);
    if (row.next < 0) break;
  }
  widget_show();
}

/* Returns false when a text did not fit. */
static bool press_key(struct editing *editing, SDL_Keycode key, int modifiers) {
  int number = row_of_caret(editing);
  struct row row = nth_row(editing->text, number);
  bool selects = modifiers & KMOD_SHIFT;
  if (key == SDLK_UP || key == SDLK_DOWN)
    editing_move(editing,
                 offset_at(editing->text, x_of(editing->text, row, editing->caret), number + (key == SDLK_UP ? -1 : 1)),
                 selects);
  else if (key == SDLK_HOME) editing_move(editing, modifiers & KMOD_CTRL ? 0 : row.start, selects);
  else if (key == SDLK_END)
    editing_move(editing, modifiers & KMOD_CTRL ? (int)strlen(editing->text) : row.start + row.length, selects);
  else return key == SDLK_RETURN ? editing_insert(editing, "\n") : editing_key(editing, key, modifiers);
  return true;
}

/* A comment that is left by a click, or because the window closes, is kept. */
static bool edit(const char *title, struct editor *editor, bool is_comment) {
  struct editing *editing = &editor->editing;
  for (bool fits = true, is_stale = true;;) {
    if (is_stale) draw(fits ? title : "The text is too long for this field", editor);
    struct input input = input_next(WIDGET_FOREVER);
    bool is_composing = *editor->composing, is_key = input.kind == INPUT_KEY && !is_composing;
    is_stale = input.kind != INPUT_HOVER;
    fits = true;
    if (input.kind == INPUT_CLOSE || input.kind == INPUT_CANCEL) return is_comment;
    if (input.kind == INPUT_CLICK && !widget_holds(input.a, input.b)) return is_comment;
    if (is_key && input.a == SDLK_ESCAPE) return false;
    if (is_key && input.a == SDLK_RETURN && !(input.b & KMOD_SHIFT)) return true;
    if (is_key) fits = press_key(editing, input.a, input.b);
    if (input.kind == INPUT_CHARACTERS) fits = editing_insert(editing, input_text());
    if (input.kind == INPUT_CHARACTERS || input.kind == INPUT_COMPOSING)
      SDL_utf8strlcpy(editor->composing, input.kind == INPUT_COMPOSING ? input_text() : "", sizeof editor->composing);
    if (input.kind == INPUT_CLICK || input.kind == INPUT_DRAG)
      editing_move(editing, offset_at(editing->text, input.a, editor->first_row + widget_row_at(input.b)),
                   input.kind == INPUT_DRAG);
  }
}

static struct frame comment_place(void) {
  Sint32 place[4] = {0};
  const char *bytes = engine_text(goban_send(GO_EVENT_COMMENT_PLACE, 0, 0));
  if (bytes) memcpy(place, bytes, sizeof place);
  return (struct frame){SDL_SwapLE32(place[0]), SDL_SwapLE32(place[1]), SDL_SwapLE32(place[2]), SDL_SwapLE32(place[3])};
}

bool editor_run(const char *title, char *buffer, int capacity, bool is_selected) {
  int length = (int)strlen(buffer);
  struct editor editor = {{buffer, capacity, length, is_selected ? 0 : length}, 0, ""};
  bool is_comment = meaning_of(title) == GO_MEANING_COMMENT_TITLE;
  if (is_comment && comment_place().height > FIELD_ROWS * widget_row_height()) widget_float_in(comment_place());
  else widget_float(FIELD_WIDTH, FIELD_ROWS, false);
  input_wants_typing = TYPING_IN_EDITOR;
  bool is_accepted = edit(title, &editor, is_comment);
  input_wants_typing = TYPING_NONE;
  widget_end();
  return is_accepted;
}
