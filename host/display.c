#include "display.h"

#include "platform.h"

/* Changes farther apart than this go to the LCD separately. */
#define NEAR 24

static int screen_width, screen_height;
static int left, top, right, bottom;

void display_start(void) {
  screen_width = platform_fact(GO_FACT_WIDTH);
  screen_height = platform_fact(GO_FACT_HEIGHT);
}

bool display_claim(int x, int y, int width, int height) {
  if (x < 0 || y < 0 || width <= 0 || height <= 0 || width > screen_width - x || height > screen_height - y)
    return false;
  if (x > right + NEAR || y > bottom + NEAR || x + width < left - NEAR || y + height < top - NEAR) display_flush();
  if (!right || x < left) left = x;
  if (!right || y < top) top = y;
  if (x + width > right) right = x + width;
  if (y + height > bottom) bottom = y + height;
  return true;
}

void display_flush(void) {
  if (right) platform_update(left, top, right - left, bottom - top);
  right = bottom = 0;
}
