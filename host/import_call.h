/* How the interpreter calls the host. */
#pragma once

#include <stdint.h>

/* wasm3 gives each argument 64 bits of its stack. */
struct __attribute__((may_alias)) slot {
  int32_t value;
  int32_t unused;
};

/* Returns NULL, or why it traps. */
typedef const char *import_function(const struct slot *arguments, int32_t *result);

/* What the import `abandon` traps with. */
extern const char import_abandoned[];
