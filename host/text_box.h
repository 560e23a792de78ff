/* Word wrapping in the platform's font. */
#pragma once

/* Returns where the line after the one at `text` starts, and sets how many bytes of this one to draw. */
const char *text_box_break(const char *text, int width, int *length);

/* Returns how many bytes fitted. */
int text_box_draw(const char *text, int x, int y, int width, int height, int ink, int paper);
