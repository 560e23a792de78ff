/* The imports of assembly/host.ts. Each checks its pointers and lengths, then hands over to the platform. */
#include "imports.h"

#include "display.h"
#include "engine.h"
#include "layer.h"
#include "module_imports.h"
#include "platform.h"
#include "text_box.h"
#include "weights.h"

static const char bad_argument[] = "an import was given a bad pointer or size";

#define UNUSED __attribute__((unused))
/* A player's module does without some. */
#define IMPORT(name) UNUSED static const char *name(const struct slot *arg UNUSED, int32_t *result UNUSED)
#define ARG(index) arg[index].value
#define CHECK(condition) \
  if (!(condition)) return bad_argument
#define TEXT(name, index) \
  char *name = engine_text(ARG(index)); \
  CHECK(name)
/* The argument after it is its length. */
#define BYTES(name, index) \
  char *name = engine_bytes(ARG(index), ARG((index) + 1)); \
  CHECK(name)
/* As BYTES, with room for at least a NUL. */
#define BUFFER(name, index) \
  BYTES(name, index); \
  CHECK(ARG((index) + 1) > 0)
#define RETURN(expression) return *result = (expression), NULL

IMPORT(fact) { RETURN(ARG(0) == GO_FACT_MEMORY_BYTES ? (int)engine_memory_size() : platform_fact(ARG(0))); }

IMPORT(fact_text) {
  BUFFER(buffer, 1);
  const char *text = platform_fact_text(ARG(0));
  int length = 0;
  for (; text[length] && length < ARG(2) - 1; length++) buffer[length] = text[length];
  buffer[length] = 0;
  return NULL;
}

IMPORT(abandon) { return import_abandoned; }

IMPORT(complain) {
  TEXT(reason, 0);
  return reason;
}

IMPORT(read_weights) {
  BYTES(buffer, 1);
  CHECK((uint32_t)ARG(0) <= sizeof weights && (uint32_t)ARG(2) <= sizeof weights - ARG(0));
  __builtin_memcpy(buffer, weights + ARG(0), ARG(2));
  return NULL;
}

IMPORT(apply_layer) {
  uint32_t offset = ARG(0), width = ARG(2), height = ARG(3);
  CHECK(width - 1 < LAYER_WIDEST && height - 1 < LAYER_WIDEST && !((ARG(1) | ARG(5)) & 3));
  void *cells = engine_bytes(ARG(1), width * height * LAYER_CHANNELS * 2);
  void *groups = engine_bytes(ARG(4), width * height * 2), *work = engine_bytes(ARG(5), LAYER_WORK_BYTES(width));
  CHECK(cells && groups && work && offset <= sizeof weights - LAYER_WEIGHT_BYTES(ARG(4) ? 1 : 9));
  int count = ARG(4) ? layer_pool(weights + offset, cells, width * height, groups, work)
                     : layer_convolve(weights + offset, cells, width, height, work);
  CHECK(count >= 0);
  RETURN(count);
}

IMPORT(digest_words) {
  BYTES(bytes, 1);
  CHECK(!((ARG(1) | ARG(2)) & 3));
  uint32_t hash = ARG(0);
#pragma GCC unroll 16
  for (const uint32_t *word = (const void *)bytes, *end = word + ARG(2) / 4; word < end; word++) {
    uint32_t value = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap32(*word) : *word;
    hash = (value ^ (hash << 13 | hash >> 19)) * 0x9e3779b1;
  }
  RETURN(hash);
}

IMPORT(event_text) {
  BUFFER(buffer, 0);
  platform_event_text(buffer, ARG(1));
  return NULL;
}

IMPORT(grow_memory) {
  engine_grow_memory();
  RETURN(engine_memory_size());
}

IMPORT(keep_awake) {
  platform_keep_awake(ARG(0));
  return NULL;
}

IMPORT(change_volume) { RETURN(platform_change_volume(ARG(0))); }

IMPORT(translate_ahead) { RETURN(engine_translate_ahead(ARG(0))); }

IMPORT(utter) {
  TEXT(text, 0);
  TEXT(standard, 1);
  platform_utter(text, standard);
  return NULL;
}

IMPORT(report) {
  BYTES(bytes, 0);
  platform_report(bytes, ARG(1));
  return NULL;
}

IMPORT(decode) {
  BYTES(buffer, 3);
  CHECK(ARG(0) >= 0 && ARG(0) <= GO_CODE_PAGE_THAI && ARG(1) >> 7 == 1 && !(ARG(2) >> 8));
  RETURN(ARG(4) < 4 ? 0 : platform_decode(ARG(0), ARG(1), ARG(2), buffer));
}

IMPORT(blit) {
  CHECK(display_claim(ARG(1), ARG(2), ARG(3), ARG(4)));
  const char *pixels = engine_bytes(ARG(0), ARG(3) * ARG(4) * 2);
  CHECK(pixels && !(ARG(0) & 1));
  platform_blit((const uint8_t *)pixels, ARG(1), ARG(2), ARG(3), ARG(4));
  return NULL;
}

IMPORT(fill) {
  if (!ARG(3) || !ARG(4)) return NULL;
  CHECK(display_claim(ARG(1), ARG(2), ARG(3), ARG(4)));
  platform_fill(ARG(0), ARG(1), ARG(2), ARG(3), ARG(4));
  return NULL;
}

IMPORT(text_width) {
  TEXT(text, 0);
  int length = 0;
  while (text[length]) length++;
  RETURN(platform_text_width(text, length));
}

IMPORT(has_letters) {
  TEXT(text, 0);
  RETURN(platform_has_letters(text));
}

IMPORT(draw_text) {
  TEXT(text, 0);
  if (!ARG(3)) RETURN(0);
  CHECK(display_claim(ARG(1), ARG(2), ARG(3), ARG(4)));
  RETURN(text_box_draw(text, ARG(1), ARG(2), ARG(3), ARG(4), ARG(5), ARG(6)));
}

IMPORT(show_list) {
  TEXT(title, 0);
  CHECK(ARG(2) >= 0 && ARG(2) < ARG(1));
  display_flush();
  RETURN(platform_show_list(title, ARG(1), ARG(2), ARG(3)));
}

IMPORT(edit_text) {
  TEXT(title, 0);
  BUFFER(buffer, 1);
  buffer[ARG(2) - 1] = 0;
  RETURN(platform_edit_text(title, buffer, ARG(2)));
}

IMPORT(view_text) {
  TEXT(title, 0);
  TEXT(text, 1);
  platform_view_text(title, text);
  return NULL;
}

IMPORT(show_message) {
  TEXT(text, 0);
  display_flush();
  platform_show_message(text, ARG(1));
  return NULL;
}

IMPORT(pick_file) {
  BUFFER(buffer, 0);
  buffer[ARG(1) - 1] = 0;
  RETURN(platform_pick_file(buffer, ARG(1)));
}

IMPORT(playback_control) {
  platform_playback_control();
  return NULL;
}

IMPORT(progress) {
  TEXT(title, 0);
  display_flush();
  RETURN(platform_progress(title, ARG(1), ARG(2)));
}

IMPORT(file_open) {
  TEXT(path, 0);
  RETURN(platform_file_open(path, ARG(1)));
}

IMPORT(file_read) {
  TEXT(path, 0);
  BYTES(buffer, 2);
  CHECK(ARG(1) >= 0);
  RETURN(platform_file_read(path, ARG(1), buffer, ARG(3)));
}

IMPORT(file_write) {
  BYTES(bytes, 0);
  RETURN(platform_file_write(bytes, ARG(1)));
}

IMPORT(file_close) { RETURN(platform_file_close()); }

IMPORT(file_rename) {
  TEXT(from, 0);
  TEXT(to, 1);
  RETURN(platform_file_rename(from, to));
}

IMPORT(file_remove) {
  TEXT(path, 0);
  RETURN(platform_file_remove(path));
}

IMPORT(folder_entry) {
  TEXT(path, 0);
  BUFFER(buffer, 2);
  RETURN(platform_folder_entry(path, ARG(1), buffer, ARG(3)));
}

import_function *const host_imports[] = {MODULE_IMPORTS};
