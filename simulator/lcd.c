#include "lcd.h"

#include <stdlib.h>
#include <string.h>

#include "frontend.h"
#include "lettering.h"
#include "script/meter.h"
#include "platform.h"
#include "target.h"
#include "utf8.h"

/* As on a player, drawing shows only once its rectangle is updated. */
static uint16_t *drawn, *shown, *kept;

void lcd_start(void) {
  size_t pixels = (size_t)(target->width * target->height);
  free(drawn);
  free(shown);
  free(kept);
  kept = NULL;
  drawn = calloc(pixels, sizeof *drawn);
  shown = calloc(pixels, sizeof *shown);
  if (!drawn || !shown) abort();
}

static size_t screen_bytes(void) { return (size_t)(target->width * target->height) * sizeof *drawn; }

void lcd_keep(void) {
  if (!kept && !(kept = malloc(screen_bytes()))) abort();
  memcpy(kept, drawn, screen_bytes());
}

void lcd_restore(void) {
  if (kept) memcpy(drawn, kept, screen_bytes());
}

void lcd_share(uint16_t *pixels) {
  free(drawn);
  drawn = pixels;
}

static uint16_t *drawn_at(int x, int y) { return drawn + y * target->width + x; }

void platform_blit(const uint8_t *pixels, int x, int y, int width, int height) {
  for (int row = 0; row < height; row++) {
    for (int column = 0; column < width; column++, pixels += 2)
      *drawn_at(x + column, y + row) = (uint16_t)(pixels[0] | pixels[1] << 8);
  }
}

void platform_fill(int colour, int x, int y, int width, int height) {
  for (int row = 0; row < height; row++) {
    for (int column = 0; column < width; column++) *drawn_at(x + column, y + row) = (uint16_t)colour;
  }
}

void platform_update(int x, int y, int width, int height) {
  for (int row = y; row < y + height; row++)
    memcpy(shown + row * target->width + x, drawn_at(x, row), (size_t)width * sizeof *shown);
  meter.lcd_pixels += width * height;
  frontend_present();
}

uint32_t lcd_pixel(int x, int y) {
  uint32_t pixel = shown[y * target->width + x];
  uint32_t red = pixel >> 11, green = pixel >> 5 & 63, blue = pixel & 31;
  if (target->depth == 1) return green >> 5 ? 0xffffff : 0;
  if (target->depth == 2) return (green >> 4) * 0x555555;
  return (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | blue << 3 | blue >> 2;
}

int lcd_line_height(void) { return frontend_line_height() ? frontend_line_height() : lettering_height(); }

static struct glyph next_glyph(const char **text) {
  struct glyph glyph;
  uint32_t character = utf8_next(text);
  if (character < ' ') character = ' ';
  bool prefers_font = frontend_line_height() || character >= MISSING_GLYPH;
  return prefers_font && frontend_glyph(character, &glyph) ? glyph : lettering_glyph(character);
}

int platform_text_width(const char *text, int length) {
  int width = 0;
  for (const char *end = text + length; text < end;) width += next_glyph(&text).width;
  return width;
}

/* A script without a window has no font, and sees every text in its output all the same. */
bool platform_has_letters(const char *text) {
  struct glyph glyph;
  while (*text && frontend_has_window) {
    uint32_t character = utf8_next(&text);
    if (character >= MISSING_GLYPH && !frontend_glyph(character, &glyph)) return false;
  }
  return true;
}

static uint16_t mix(int paper, int ink, int coverage) {
  int mixed = 0;
  for (const int *mask = (const int[]){0xf800, 0x07e0, 0x001f, 0}; *mask; mask++) {
    mixed |= ((paper & *mask) * (255 - coverage) + (ink & *mask) * coverage) / 255 & *mask;
  }
  return (uint16_t)mixed;
}

void platform_draw_line(const char *text, int length, int x, int y, int width, int ink, int paper) {
  int height = lcd_line_height(), right = x + width;
  platform_fill(paper, x, y, width, height);
  for (const char *end = text + length; text < end && x < right;) {
    struct glyph glyph = next_glyph(&text);
    int top = (height - glyph.height + 1) / 2;
    for (int row = top < 0 ? -top : 0; row < glyph.height && top + row < height; row++) {
      for (int column = 0; column < glyph.width && x + column < right; column++) {
        *drawn_at(x + column, y + top + row) = mix(paper, ink, glyph.coverage[row * glyph.width + column]);
      }
    }
    x += glyph.width;
  }
}
