#include "meter.h"

#include <inttypes.h>
#include <stdio.h>

#include "goban.h"
#include "json.h"

struct meter meter;

void meter_note_yield(void) {
  if (meter.instructions - meter.last_yield > meter.longest_stretch)
    meter.longest_stretch = meter.instructions - meter.last_yield;
  meter.last_yield = meter.instructions;
}

void meter_print(void) {
  /* Asking the engine is no work of the program's. */
  uint64_t instructions = meter.instructions;
  printf("{\"instructions\":%" PRIu64 ",\"fileCalls\":%ld,\"lcdPixels\":%ld", instructions, meter.file_calls,
         meter.lcd_pixels);
  printf(",\"heapBytes\":%d,\"flushes\":%d,\"translatedBytes\":%d", goban_engine(ENGINE_HEAP_BYTES),
         goban_engine(ENGINE_FLUSHES), goban_engine(ENGINE_TRANSLATED_BYTES));
  printf(",\"longestStretch\":%" PRIu64, meter.longest_stretch);
  printf(",\"stackBytes\":%ld,\"imageBytes\":%ld", meter.stack_bytes ? meter.stack_bytes() : 0, meter.image_bytes);
  meter.instructions = instructions;
  json_end_line();
}

void meter_print_translated(void) {
  printf("{\"engineHeapBytes\":%d", goban_engine(ENGINE_TRANSLATE_ALL));
  json_end_line();
}
