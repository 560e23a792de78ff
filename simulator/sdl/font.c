#include "font.h"

#include "frontend.h"
#include "target.h"

#define CACHED_GLYPHS 512
#define LARGEST_GLYPH 64

static const char *const font_paths[] = {
    "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc",    "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",
    "/usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc", "/usr/share/fonts/wenquanyi/wqy-microhei/wqy-microhei.ttc",
    "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",   "/System/Library/Fonts/Supplemental/Arial Unicode.ttf",
};

TTF_Font *font_open(int size) {
  const char *chosen = SDL_getenv("GOBAN_FONT");
  TTF_Font *font = chosen ? TTF_OpenFont(chosen, size) : NULL;
  for (size_t index = 0; !font && index < SDL_arraysize(font_paths); index++)
    font = TTF_OpenFont(font_paths[index], size);
  return font;
}

static int lcd_font_size(void) {
  int side = SDL_min(target->width, target->height);
  return side < 170 ? 9 : side < 200 ? 10 : side < 300 ? 12 : 18;
}

static TTF_Font *lcd_font(void) {
  static TTF_Font *font;
  static bool tried;
  if (!tried) font = font_open(lcd_font_size());
  /* Without greys, a stroke that falls between two pixels would vanish. */
  if (!tried && font && target->depth == 1) TTF_SetFontHinting(font, TTF_HINTING_MONO);
  tried = true;
  return font;
}

/* On the smaller screens the built-in pixel font reads better, and this one only fills its gaps. */
int frontend_line_height(void) { return lcd_font_size() > 9 && lcd_font() ? lcd_font_size() + 2 : 0; }

bool frontend_glyph(uint32_t character, struct glyph *glyph) {
  static struct {
    uint32_t character;
    int width, height;
    uint8_t coverage[LARGEST_GLYPH * LARGEST_GLYPH];
  } cache[CACHED_GLYPHS], *entry;
  entry = &cache[character % CACHED_GLYPHS];
  if (entry->character != character) {
    if (!lcd_font() || !TTF_GlyphIsProvided32(lcd_font(), character)) return false;
    SDL_Surface *surface =
        TTF_RenderGlyph32_Shaded(lcd_font(), character, (SDL_Color){255, 255, 255, 255}, (SDL_Color){0, 0, 0, 255});
    entry->character = character;
    entry->width = surface ? SDL_min(surface->w, LARGEST_GLYPH) : 0;
    entry->height = surface ? SDL_min(surface->h, LARGEST_GLYPH) : 0;
    for (int y = 0; y < entry->height; y++) {
      SDL_memcpy(entry->coverage + y * entry->width, (uint8_t *)surface->pixels + y * surface->pitch,
                 (size_t)entry->width);
    }
    SDL_FreeSurface(surface);
  }
  *glyph = (struct glyph){entry->width, entry->height, entry->coverage};
  return true;
}
