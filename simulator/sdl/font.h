/* A desktop font with CJK, for text on the LCD and beside it. */
#pragma once

#include <SDL_ttf.h>

/* NULL when no known font is installed. GOBAN_FONT names another. */
TTF_Font *font_open(int size);
