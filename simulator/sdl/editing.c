#include "editing.h"

#include <string.h>

#include "utf8.h"

int editing_from(const struct editing *editing) { return SDL_min(editing->caret, editing->anchor); }

int editing_to(const struct editing *editing) { return SDL_max(editing->caret, editing->anchor); }

void editing_move(struct editing *editing, int offset, bool selects) {
  editing->caret = offset;
  if (!selects) editing->anchor = offset;
}

bool editing_insert(struct editing *editing, const char *text) {
  int from = editing_from(editing), to = editing_to(editing), length = (int)strlen(text);
  if ((int)strlen(editing->text) - (to - from) + length >= editing->capacity) return false;
  memmove(editing->text + from + length, editing->text + to, strlen(editing->text + to) + 1);
  memcpy(editing->text + from, text, (size_t)length);
  editing_move(editing, from + length, false);
  return true;
}

/* The offset a character or a word away from the caret. */
static int beside(const struct editing *editing, bool goes_right, bool by_word) {
  const char *text = editing->text, *at = text + editing->caret;
  do {
    if (!goes_right) at = text + utf8_previous(text, (int)(at - text));
    else if (*at) utf8_next(&at);
  } while (by_word && at > text && *at && !SDL_isspace(at[-1]));
  return (int)(at - text);
}

static void copy_selection(const struct editing *editing) {
  char *selected =
      strndup(editing->text + editing_from(editing), (size_t)(editing_to(editing) - editing_from(editing)));
  if (selected && *selected) SDL_SetClipboardText(selected);
  free(selected);
}

static bool paste(struct editing *editing) {
  char *pasted = SDL_GetClipboardText();
  bool fits = editing_insert(editing, pasted);
  SDL_free(pasted);
  return fits;
}

bool editing_key(struct editing *editing, SDL_Keycode key, int modifiers) {
  bool selects = modifiers & KMOD_SHIFT, is_command = modifiers & (KMOD_CTRL | KMOD_GUI);
  bool has_selection = editing->caret != editing->anchor;
  if (key == SDLK_LEFT || key == SDLK_RIGHT) {
    int end = key == SDLK_RIGHT ? editing_to(editing) : editing_from(editing);
    editing_move(editing, has_selection && !selects ? end : beside(editing, key == SDLK_RIGHT, is_command), selects);
  } else if (key == SDLK_BACKSPACE || key == SDLK_DELETE) {
    if (!has_selection) editing->caret = beside(editing, key == SDLK_DELETE, is_command);
    editing_insert(editing, "");
  } else if (is_command && key == SDLK_a) {
    editing->anchor = 0;
    editing->caret = (int)strlen(editing->text);
  } else if (is_command && (key == SDLK_c || key == SDLK_x)) {
    copy_selection(editing);
    if (key == SDLK_x) editing_insert(editing, "");
  } else if (is_command && key == SDLK_v) {
    return paste(editing);
  }
  return true;
}
