/* The module's RGB565, on every kind of LCD. Only the most common format is written directly; for the rest,
 * Rockbox's own drawing knows the packing and the stride. */
#include "rockbox.h"

#if LCD_PIXELFORMAT == RGB565 && LCD_STRIDEFORMAT == HORIZONTAL_STRIDE && defined(ROCKBOX_LITTLE_ENDIAN)
#define HAVE_SAME_PIXELS
#include "../pixels.h"
static struct frame_buffer_t *framebuffer;
#endif

#define LONGEST_LINE 256

void screen_claim(void) {
  stop_scrolling();
  rb->lcd_set_viewport(NULL);
#ifdef HAVE_SAME_PIXELS
  framebuffer = ((struct viewport *)rb->lcd_set_viewport(NULL))->buffer;
#endif
#if LCD_DEPTH > 1
  rb->lcd_set_backdrop(NULL);
#endif
}

#ifdef SCREEN_SLEEPS
/* This runs on the backlight's thread, on some models before the screen is ready. */
static void note_waking(unsigned short id, void *data) {
  (void)id;
  (void)data;
  rb->button_queue_post(BUTTON_REDRAW, 0);
}

void screen_watch_waking(bool watching) {
  if (watching) rb->add_event(LCD_EVENT_ACTIVATION, note_waking);
  else rb->remove_event(LCD_EVENT_ACTIVATION, note_waking);
}
#else
void screen_watch_waking(bool watching) { (void)watching; }
#endif

#ifdef HAVE_LCD_COLOR
static unsigned lcd_colour(unsigned colour) {
  unsigned red = colour >> 11, green = colour >> 5 & 63, blue = colour & 31;
  return LCD_RGBPACK((red << 3 | red >> 2), (green << 2 | green >> 4), (blue << 3 | blue >> 2));
}
#elif LCD_DEPTH > 1
static unsigned lcd_colour(unsigned colour) { return LCD_BRIGHTNESS((colour >> 3) & 0xfc); }
#else
/* On an OLED a set pixel is a lit one, so there white is drawn and black is left out. */
static bool is_set(unsigned colour) {
  bool set_is_white = false;
#ifdef HAVE_NEGATIVE_LCD
  set_is_white = true;
#endif
#ifdef HAVE_LCD_INVERT
  set_is_white ^= rb->global_settings->invert;
#endif
  return (colour >> 10 & 1) == set_is_white;
}
#endif

/* Draws in a viewport of its own, which clips, and leaves the colours of Rockbox's alone. */
static void enter_box(int x, int y, int width, int height) {
  static struct viewport box;
  rb->viewport_set_fullscreen(&box, SCREEN_MAIN);
  box.x = x;
  box.y = y;
  box.width = width;
  box.height = height;
  box.flags = 0;
  rb->lcd_set_viewport(&box);
}

static void use_colour(unsigned colour) {
#if LCD_DEPTH > 1
  rb->lcd_set_foreground(lcd_colour(colour));
#else
  rb->lcd_set_drawmode(is_set(colour) ? DRMODE_SOLID : DRMODE_SOLID | DRMODE_INVERSEVID);
#endif
}

void platform_fill(int colour, int x, int y, int width, int height) {
  enter_box(x, y, width, height);
  use_colour(colour);
  rb->lcd_fillrect(0, 0, width, height);
  rb->lcd_set_viewport(NULL);
}

#ifdef HAVE_SAME_PIXELS
void platform_blit(const uint8_t *pixels, int x, int y, int width, int height) {
  pixels_copy(framebuffer->fb_ptr + y * LCD_WIDTH + x, LCD_WIDTH, pixels, width, height);
}
#else
static unsigned pixel_at(const uint8_t *pixels, int column) { return pixels[2 * column] | pixels[2 * column + 1] << 8; }

static void blit_row(const uint8_t *pixels, int y, int width) {
#ifdef HAVE_LCD_COLOR
  static fb_data row[LCD_WIDTH];
  for (int column = 0; column < width; column++) row[column] = FB_SCALARPACK_LCD(lcd_colour(pixel_at(pixels, column)));
  rb->lcd_bitmap(row, 0, y, width, 1);
#else
  for (int start = 0, end = 0; start < width; start = end) {
    while (end < width && pixel_at(pixels, end) == pixel_at(pixels, start)) end++;
    use_colour(pixel_at(pixels, start));
    rb->lcd_hline(start, end - 1, y);
  }
#endif
}

void platform_blit(const uint8_t *pixels, int x, int y, int width, int height) {
  enter_box(x, y, width, height);
  for (int row = 0; row < height; row++) blit_row(pixels + 2 * row * width, row, width);
  rb->lcd_set_viewport(NULL);
}
#endif

void platform_update(int x, int y, int width, int height) { rb->lcd_update_rect(x, y, width, height); }

static const char *terminated(const char *text, int length) {
  static char line[LONGEST_LINE];
  if (length >= LONGEST_LINE) {
    for (length = LONGEST_LINE - 1; length && (text[length] & 0xc0) == 0x80;) length--;
  }
  rb->memcpy(line, text, length);
  line[length] = 0;
  return line;
}

int platform_text_width(const char *text, int length) {
  return rb->font_getstringsize(terminated(text, length), NULL, NULL, FONT_UI);
}

void platform_draw_line(const char *text, int length, int x, int y, int width, int ink, int paper) {
  int height = platform_fact(GO_FACT_LINE_HEIGHT);
  platform_fill(paper, x, y, width, height);
  enter_box(x, y, width, height);
  use_colour(ink);
#if LCD_DEPTH > 1
  rb->lcd_set_drawmode(DRMODE_FG);
#endif
  rb->lcd_putsxy(0, 0, terminated(text, length));
  rb->lcd_set_viewport(NULL);
}

/* A font answers for a character that it lacks with its default glyph. U+FFFF is in none. */
static unsigned digest_of_glyph(ucschar_t character) {
  struct font *font = user_font();
  unsigned width = rb->font_get_width(font, character);
  const unsigned char *bits = (const unsigned char *)rb->font_get_bits(font, character);
  unsigned digest = width;
  for (unsigned at = 0; at < width * font->height / (font->depth ? 2 : 8); at++) digest = digest * 31 + bits[at];
  return digest;
}

bool platform_has_letters(const char *text) {
  unsigned missing = digest_of_glyph(0xffff);
  for (ucschar_t character; *text;) {
    text = (const char *)rb->utf8decode((const unsigned char *)text, &character);
    if (digest_of_glyph(character) == missing) return false;
  }
  return true;
}
