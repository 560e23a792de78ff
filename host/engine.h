/* wasm3 and the module, behind the few calls that the host needs. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "import_call.h"

/* Each returns NULL, or what went wrong. */
const char *engine_start(import_function *const *imports);
const char *engine_call(int event, int a, int b, int32_t *result);

uint32_t engine_memory_size(void);
void engine_grow_memory(void);
/* As the import `translateAhead`. */
bool engine_translate_ahead(bool is_first);

/* These return NULL unless all of it lies inside linear memory. */
char *engine_bytes(uint32_t address, uint32_t length);
char *engine_text(uint32_t address);
