/* Tracks what has been drawn, so that only that goes to the LCD. */
#pragma once

#include <stdbool.h>

void display_start(void);

/* Notes a rectangle as changed. Returns false unless it is inside the screen and not empty. */
bool display_claim(int x, int y, int width, int height);

void display_flush(void);
