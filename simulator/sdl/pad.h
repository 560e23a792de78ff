/* The player's buttons on the desktop: which key stands for which, and what holding them does. */
#pragma once

#include <SDL.h>
#include <stdbool.h>

int pad_button_count(void);
SDL_Keycode pad_key_of(int button);
/* -1 for a key that is no button's. */
int pad_button_for(SDL_Keycode key);

/* The key that gives an action on every pad, whether or not a button has it. */
SDL_Keycode pad_key_for_action(int action);

/* Such as "select; long: context". */
void pad_describe(int button, char *text, size_t capacity);

void pad_set(int button, bool down);
bool pad_is_down(int button);
void pad_release_all(void);

/* Sends a repeat if one is due. Returns how long until the next may be, at most `milliseconds`. */
int pad_repeat(int milliseconds);
