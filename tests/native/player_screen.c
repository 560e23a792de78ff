/* The framebuffer, and the glass that shows it. Once the backlight has timed out, a screen that sleeps drops updates,
 * and on a hosted player it is also cleared. Waking restores nothing. */
#include "player.h"

#include <string.h>

#define PIXELS (LCD_WIDTH * LCD_HEIGHT)
#define BACKLIGHT_TICKS (15 * HZ)
#define GLYPH_WIDTH 6

static fb_data frame[PIXELS], glass[PIXELS];
static struct frame_buffer_t buffer = {.fb_ptr = frame};
static struct viewport whole = {.width = LCD_WIDTH, .height = LCD_HEIGHT, .buffer = &buffer}, *viewport = &whole;
static struct font font = {.height = 8};
static fb_data ink;
static int ticks_lit, times_dark;
static bool is_asleep;

void light_screen(void) {
  ticks_lit = 0;
#if defined(HAVE_LCD_ENABLE) || defined(HAVE_LCD_SLEEP)
  if (is_asleep) send_event(LCD_EVENT_ACTIVATION);
#endif
  is_asleep = false;
}

void tick_screen(void) {
  if (++ticks_lit != BACKLIGHT_TICKS) return;
  times_dark++;
#if defined(HAVE_LCD_ENABLE) || defined(HAVE_LCD_SLEEP)
  is_asleep = true;
#ifdef APPLICATION
  memset(glass, 0, sizeof glass);
#endif
#endif
}

static unsigned digest(const fb_data *pixels) {
  unsigned hash = 0;
  for (size_t at = 0; at < sizeof frame; at++) hash = hash * 31 + ((const uint8_t *)pixels)[at];
  return hash;
}

void note_screen(void) {
  unsigned corner = 0;
  memcpy(&corner, glass, sizeof *glass);
  note("look", "%u %u %d %u %d", digest(frame), digest(glass), times_dark, corner, api.global_status->volume);
}

static void update_rect(int x, int y, int width, int height) {
  if (x < 0 || y < 0 || x + width > LCD_WIDTH || y + height > LCD_HEIGHT) panic("an update lies off the screen");
  for (int row = y; row < y + height && !is_asleep; row++)
    memcpy(glass + row * LCD_WIDTH + x, frame + row * LCD_WIDTH + x, width * sizeof *frame);
}

static void update(void) { update_rect(0, 0, LCD_WIDTH, LCD_HEIGHT); }

void cover_screen(void) {
  memset(frame, 1, sizeof frame);
  update();
}

static struct viewport *set_viewport(struct viewport *given) {
  struct viewport *before = viewport;
  viewport = given ? given : &whole;
  return before;
}

static void fill_screen_with(struct viewport *given, int screen) { *given = whole, (void)screen; }

static void put_pixel(int x, int y, fb_data pixel) {
  if (x < viewport->width && y < viewport->height) frame[(viewport->y + y) * LCD_WIDTH + viewport->x + x] = pixel;
}

static void draw_line(int left, int right, int y) {
  while (left <= right) put_pixel(left++, y, ink);
}

static void fill(int x, int y, int width, int height) {
  while (height--) draw_line(x, x + width - 1, y++);
}

/* Each byte is a bar as high as its low bits say. */
static void put_text(int x, int y, const char *text) {
  for (; *text; x += GLYPH_WIDTH) fill(x, y, 1, *text++ & 7);
}

static int measure(const char *text, int *width, int *height, int which) {
  return (void)width, (void)height, (void)which, GLYPH_WIDTH * (int)strlen(text);
}

static struct font *get_font(int which) { return (void)which, &font; }
static void do_nothing(void) {}

#if LCD_DEPTH > 1
static void set_mode(int mode) { (void)mode; }
static void set_ink(unsigned colour) { ink = FB_SCALARPACK_LCD(colour); }
static fb_data *get_backdrop(void) { return NULL; }
static void set_backdrop(fb_data *backdrop) { (void)backdrop; }

#ifdef HAVE_LCD_COLOR
static void put_bitmap(const fb_data *pixels, int x, int y, int width, int height) {
  for (int at = 0; at < width * height; at++) put_pixel(x + at % width, y + at / width, pixels[at]);
}
#endif
#else
static void set_mode(int mode) { ink = !(mode & DRMODE_INVERSEVID); }
#endif

INSTALL {
  api.lcd_update = update;
  api.lcd_update_rect = update_rect;
  api.lcd_set_viewport = set_viewport;
  api.viewport_set_fullscreen = fill_screen_with;
  api.lcd_set_drawmode = set_mode;
  api.lcd_fillrect = fill;
  api.lcd_hline = draw_line;
  api.lcd_putsxy = put_text;
  api.lcd_scroll_stop = do_nothing;
  api.font_get = get_font;
  api.font_getstringsize = measure;
#if LCD_DEPTH > 1
  api.lcd_set_foreground = set_ink;
  api.lcd_get_backdrop = get_backdrop;
  api.lcd_set_backdrop = set_backdrop;
#endif
#ifdef HAVE_LCD_COLOR
  api.lcd_bitmap = put_bitmap;
#endif
#ifdef HAVE_REMOTE_LCD
  api.lcd_remote_scroll_stop = do_nothing;
#endif
#ifdef HAVE_BACKLIGHT
  api.backlight_on = light_screen;
#endif
}
