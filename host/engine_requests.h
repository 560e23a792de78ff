/* What the cache of translated code tells and does on request. */
#pragma once

enum engine_request {
  /* The most of the cache that has been in use. */
  ENGINE_HEAP_BYTES,
  ENGINE_FLUSHES,
  ENGINE_TRANSLATED_BYTES,
  /* These return as ENGINE_HEAP_BYTES does, or -1 when a function does not fit. */
  ENGINE_TRANSLATE_ALL,
  ENGINE_FLUSH,
  ENGINE_FLUSH_ALWAYS,
};

/* For tests and the benchmark. */
int goban_engine(enum engine_request request);
