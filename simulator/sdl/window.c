#include "window.h"

#include "display.h"
#include "engine.h"
#include "font.h"
#include "frontend.h"
#include "options.h"
#include "goban.h"
#include "input.h"
#include "lcd.h"
#include "pad.h"
#include "target.h"

#define MARGIN 12
#define LEGEND_WIDTH 350
#define LEGEND_ROW 28
#define BUTTON_WIDTH 112
#define KEY_WIDTH 76
#define HELP_LINES 4
#define SMALLEST_WIDTH 720
#define SMALLEST_HEIGHT 480
#define TITLE_BAR 40
/* While there is work, it gets this many times as long as the drawing does. */
#define WORK_TO_DRAWING 12

static SDL_Window *window;
static SDL_Renderer *renderer;
static SDL_Texture *lcd;
static TTF_Font *font;
static bool is_stale;

static const SDL_Color background = {38, 36, 34, 255}, button_up = {82, 76, 70, 255}, button_down = {176, 128, 56, 255};
static const SDL_Color bright = {240, 234, 222, 255}, faint = {168, 160, 148, 255};

static int legend_height(void) { return (pad_button_count() + HELP_LINES + 1) * LEGEND_ROW + 2 * MARGIN; }

static bool make_texture(void) {
  if (lcd) SDL_DestroyTexture(lcd);
  lcd = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING, target->width, target->height);
  return lcd;
}

static void resize_screen(int width, int height) {
  target_resize(SDL_max(width, SMALLEST_WIDTH), SDL_max(height, SMALLEST_HEIGHT));
  lcd_start();
  display_start();
  if (!make_texture()) usage_error("cannot resize the window: %s", SDL_GetError());
}

/* The desktop's window is all screen, and may not be larger than the display. */
static void fit_desktop(int *width, int *height) {
  SDL_Rect room;
  if (SDL_GetDisplayUsableBounds(0, &room)) room = (SDL_Rect){0, 0, target->width, target->height + TITLE_BAR};
  target_resize(SDL_clamp(room.w, SMALLEST_WIDTH, target->width),
                SDL_clamp(room.h - TITLE_BAR, SMALLEST_HEIGHT, target->height));
  lcd_start();
  *width = target->width;
  *height = target->height;
  input_resize = resize_screen;
}

void window_open(int scale) {
  char title[64];
  if (!scale) scale = SDL_max(1, SDL_min(720 / target->width, 680 / target->height));
  SDL_snprintf(title, sizeof title, "Goban - %s", target->name);
  int width = target->width * scale + LEGEND_WIDTH + 3 * MARGIN;
  int height = SDL_max(target->height * scale + 2 * MARGIN, legend_height());
  if (target_is_desktop()) fit_desktop(&width, &height);
  window =
      SDL_CreateWindow(title, SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, width, height, SDL_WINDOW_RESIZABLE);
  renderer = window ? SDL_CreateRenderer(window, -1, SDL_RENDERER_SOFTWARE) : NULL;
  if (!renderer || !make_texture()) usage_error("cannot open a window: %s", SDL_GetError());
  if (target_is_desktop()) SDL_SetWindowMinimumSize(window, SMALLEST_WIDTH, SMALLEST_HEIGHT);
  else SDL_SetWindowMinimumSize(window, target->width + LEGEND_WIDTH + 3 * MARGIN, target->height + 2 * MARGIN);
  font = font_open(13);
  if (!font) fputs("No font found: install fonts-wqy-microhei, or name a font file in GOBAN_FONT.\n", stderr);
}

void window_close(void) { SDL_DestroyWindow(window); }

void window_invalidate(void) { is_stale = true; }

/* The largest whole scale that fits, centred in the room left of the legend. */
static SDL_Rect lcd_place(void) {
  int width, height;
  if (target_is_desktop()) return (SDL_Rect){0, 0, target->width, target->height};
  SDL_GetWindowSize(window, &width, &height);
  width -= LEGEND_WIDTH + MARGIN;
  int scale = SDL_max(1, SDL_min((width - 2 * MARGIN) / target->width, (height - 2 * MARGIN) / target->height));
  return (SDL_Rect){(width - target->width * scale) / 2, (height - target->height * scale) / 2, target->width * scale,
                    target->height * scale};
}

/* Row 0 is the heading. */
static SDL_Rect legend_row(int row) {
  int width;
  SDL_GetWindowSize(window, &width, NULL);
  return (SDL_Rect){width - LEGEND_WIDTH - MARGIN, MARGIN + row * LEGEND_ROW, BUTTON_WIDTH, LEGEND_ROW - 4};
}

bool window_to_lcd(int *x, int *y) {
  SDL_Rect place = lcd_place();
  if (!SDL_PointInRect(&(SDL_Point){*x, *y}, &place)) return false;
  *x = (*x - place.x) * target->width / place.w;
  *y = (*y - place.y) * target->height / place.h;
  return true;
}

int window_button_at(int x, int y) {
  for (int button = 0; button < pad_button_count() && !target_is_desktop(); button++) {
    SDL_Rect place = legend_row(button + 1);
    if (SDL_PointInRect(&(SDL_Point){x, y}, &place)) return button;
  }
  return -1;
}

static void fill(const SDL_Rect *place, SDL_Color colour) {
  SDL_SetRenderDrawColor(renderer, colour.r, colour.g, colour.b, colour.a);
  SDL_RenderFillRect(renderer, place);
}

static void write_text(const char *text, int row, int indent, SDL_Color colour) {
  SDL_Surface *surface = font ? TTF_RenderUTF8_Blended(font, text, colour) : NULL;
  if (!surface) return;
  SDL_Rect place = legend_row(row);
  SDL_Texture *texture = SDL_CreateTextureFromSurface(renderer, surface);
  SDL_RenderCopy(renderer, texture, NULL,
                 &(SDL_Rect){place.x + indent, place.y + (place.h - surface->h) / 2, surface->w, surface->h});
  SDL_DestroyTexture(texture);
  SDL_FreeSurface(surface);
}

static void draw_legend(void) {
  static const char *const help[HELP_LINES] = {
      "Click a point to play; the wheel steps through the game.",
      "Escape: Main Menu.  C or right click: Context Menu.",
      "PageUp, PageDown: back, forward.  V: next variation.",
      "Drop an SGF file here to open it.",
  };
  write_text("Button", 0, 8, faint);
  write_text("Key", 0, BUTTON_WIDTH + 8, faint);
  write_text("Action", 0, BUTTON_WIDTH + KEY_WIDTH + 8, faint);
  for (int button = 0; button < pad_button_count(); button++) {
    char actions[96];
    SDL_Rect place = legend_row(button + 1);
    pad_describe(button, actions, sizeof actions);
    fill(&place, pad_is_down(button) ? button_down : button_up);
    write_text(target->buttons[button], button + 1, 8, bright);
    write_text(SDL_GetKeyName(pad_key_of(button)), button + 1, BUTTON_WIDTH + 8, bright);
    write_text(actions, button + 1, BUTTON_WIDTH + KEY_WIDTH + 8, bright);
  }
  for (int line = 0; line < HELP_LINES; line++) write_text(help[line], pad_button_count() + 1 + line, 0, faint);
}

static void show_title(void) {
  char title[320];
  const char *mark = goban_send(GO_EVENT_TITLE, 1, 0) ? "*" : "";
  const char *name = engine_text(goban_send(GO_EVENT_TITLE, 0, 0));
  SDL_snprintf(title, sizeof title, "Goban - %s%s", name ? name : "", mark);
  if (SDL_strcmp(title, SDL_GetWindowTitle(window))) SDL_SetWindowTitle(window, title);
}

void window_draw(bool is_idle) {
  static Uint32 drawn_at, cost;
  void *pixels;
  int pitch;
  Uint32 began = SDL_GetTicks();
  if (!is_idle && began - drawn_at < cost * WORK_TO_DRAWING) return;
  if (!is_stale || SDL_LockTexture(lcd, NULL, &pixels, &pitch)) return;
  is_stale = false;
  for (int y = 0; y < target->height; y++) {
    uint32_t *row = (uint32_t *)((char *)pixels + y * pitch);
    for (int x = 0; x < target->width; x++) row[x] = lcd_pixel(x, y);
  }
  SDL_UnlockTexture(lcd);
  SDL_Rect place = lcd_place();
  fill(NULL, background);
  SDL_RenderCopy(renderer, lcd, NULL, &place);
  if (target_is_desktop()) show_title();
  else draw_legend();
  SDL_RenderPresent(renderer);
  drawn_at = SDL_GetTicks();
  cost = drawn_at - began + 1;
}
