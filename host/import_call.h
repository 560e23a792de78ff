/* How the interpreter calls the host. */
#pragma once

#include <stdint.h>

/* wasm3 gives each argument and result 64 bits of its stack. */
struct __attribute__((may_alias)) slot {
  int32_t value;
  int32_t unused;
};

struct import {
  const char *name;
  uint8_t arguments, results;
  /* Returns NULL, or why it traps. The module may run again inside a widget, which overwrites the arguments. */
  const char *(*run)(const struct slot *arguments, int32_t *result);
};

/* The host gives the table. It ends with a NULL name. */
extern const struct import imports[];
