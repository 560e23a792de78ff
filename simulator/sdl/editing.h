/* A text that is being edited, with a caret and a selection. Offsets are in bytes of UTF-8. */
#pragma once

#include <SDL.h>
#include <stdbool.h>

struct editing {
  char *text;
  int capacity;
  /* The selection lies between these two. */
  int caret, anchor;
};

int editing_from(const struct editing *editing);
int editing_to(const struct editing *editing);
void editing_move(struct editing *editing, int offset, bool selects);
/* In place of the selection. Returns false, with nothing changed, when it does not fit. */
bool editing_insert(struct editing *editing, const char *text);
/* The keys that need no layout: left, right, deleting and the clipboard. Returns false when a paste does not fit. */
bool editing_key(struct editing *editing, SDL_Keycode key, int modifiers);
