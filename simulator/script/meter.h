/* Counters for the benchmark, printed by the script commands `meter` and `translate`. */
#pragma once

#include <stdint.h>

struct meter {
  long file_calls;
  long lcd_pixels;
  /* Only the CPU emulator fills in these. */
  uint64_t instructions;
  uint64_t last_yield, longest_stretch;
  long (*stack_bytes)(void);
  long image_bytes;
};

extern struct meter meter;

void meter_note_yield(void);
void meter_print(void);
void meter_print_translated(void);
