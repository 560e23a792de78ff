/* The window: the LCD, scaled, and beside it the pad's buttons. */
#pragma once

#include <stdbool.h>

void window_open(int scale);
void window_close(void);

/* Marks it for drawing; `window_draw` does nothing otherwise. */
void window_invalidate(void);
void window_draw(bool is_idle);

/* Turns a place in the window into one on the LCD. Returns false when it is outside. */
bool window_to_lcd(int *x, int *y);
/* The pad button at a place in the window, or -1. */
int window_button_at(int x, int y);
