#include "meter.h"

#include <inttypes.h>
#include <stdio.h>

#include "goban.h"
#include "json.h"

struct meter meter;

void meter_print(void) {
  printf("{\"instructions\":%" PRIu64 ",\"fileCalls\":%ld,\"lcdPixels\":%ld,\"stackBytes\":%ld,\"imageBytes\":%ld",
         meter.instructions, meter.file_calls, meter.lcd_pixels, meter.stack_bytes ? meter.stack_bytes() : 0,
         meter.image_bytes);
  json_end_line();
}

void meter_print_translated(void) {
  printf("{\"engineHeapBytes\":%d", goban_translate_all());
  json_end_line();
}
