#include "engine.h"

#include "code_cache.h"

/* See tools/build/operations/memory.ts. */
#define SPARE_BYTES 4

const char import_abandoned[] = "abandoned";
static import_function *const *imports;

static char *memory_bytes(void) { return (char *)machine.memory; }

static void use_memory(char *block, size_t size) {
  machine.memory = (M3MemoryHeader *)(block + BYTES_BEFORE_MEMORY);
  machine.memory[-1].length = size - BYTES_BEFORE_MEMORY - SPARE_BYTES;
}

uint32_t engine_memory_size(void) { return (uint32_t)machine.memory[-1].length; }

void engine_grow_memory(void) {
  size_t size, used = BYTES_BEFORE_MEMORY + engine_memory_size() + SPARE_BYTES;
  char *block = platform_more_memory(&size);
  if (!block || size <= used) return;
  memmove(block, memory_bytes() - BYTES_BEFORE_MEMORY, used);
  /* The header is larger on a desktop, whose memory must be the same as a player's. */
  use_memory(block, ((size - GLOBAL_BYTES - 64) & ~1023) + BYTES_BEFORE_MEMORY + SPARE_BYTES);
}

bool engine_translate_ahead(bool is_first) { return translate_ahead(is_first); }

char *engine_bytes(uint32_t address, uint32_t length) {
  uint32_t size = engine_memory_size();
  return address <= size && length <= size - address ? memory_bytes() + address : NULL;
}

char *engine_text(uint32_t address) {
  char *start = engine_bytes(0, 0);
  for (uint32_t end = address, size = engine_memory_size(); end < size; end++) {
    if (!start[end]) return start + address;
  }
  return NULL;
}

static m3ret_t prepare_call(m3slot_t *frame, int calls_until_yield) {
  if (frame >= machine.highest_frame) return (m3ret_t)m3Err_trapStackOverflow;
  if (calls_until_yield <= 0) let_others_run();
  m3slot_t *outer = innermost_frame;
  u32 function = RECORD_OF(innermost_frame = frame)->function;
  const char *trap = NULL;
  if (function < IMPORT_COUNT) trap = imports[function]((struct slot *)frame, (int32_t *)frame);
  else if (!machine.translations[function]) trap = translate(function);
  innermost_frame = outer;
  return (m3ret_t)trap;
}

#ifdef FUNCTION_NAMES
static void report_trap(const char *trap) {
  if (trap == import_abandoned) return;
  fprintf(stderr, "trap: %s\n", trap);
  for (m3slot_t *frame = running_frame; frame; frame = RECORD_OF(frame)->outer_frame)
    fprintf(stderr, "  in %s\n", (const char *[]){FUNCTION_NAMES}[RECORD_OF(frame)->function]);
  exit(EXIT_FAILURE);
}
#else
#define report_trap(trap) (void)0
#endif

/* When a widget sends an event, its frame comes after that of the import which opened the widget. */
static const char *call(u32 function, const int32_t *arguments, int32_t *result) {
  static const IM3Operation leave = op_leave;
  m3slot_t *frame = (innermost_frame ? innermost_frame + 2 * MOST_ARGUMENTS : stack) + RECORD_SLOTS;
  *RECORD_OF(frame) = (struct call_record){function, (pc_t)&leave, innermost_frame};
  for (u32 index = 0; index < ARGUMENTS_OF(TYPE_OF(function)); index++) frame[2 * index] = arguments[index];
  const char *trap = (const char *)op_run(NULL, frame, (M3MemoryHeader *)&machine, function);
  if (trap) report_trap(trap);
  *result = frame[0];
  return trap;
}

const char *engine_start(import_function *const *table) {
  imports = table;
  size_t size, least = BYTES_BEFORE_MEMORY + STATIC_BYTES + WORKING_MEMORY_KIB * 1024 + SPARE_BYTES;
  char *block = platform_memory(least, &size);
  if (!block || size < least) return "not enough memory";
  machine.highest_frame = stack + M3_COUNT_OF(stack) - LARGEST_FRAME_SLOTS;
  memset(block, 0, BYTES_BEFORE_MEMORY + STATIC_BYTES);
  use_memory(block, size);
  const uint8_t *from = module_data;
  memcpy(block, from, GLOBAL_BYTES);
  from += GLOBAL_BYTES;
  for (const struct segment *segment = segments; segment->length; from += segment++->length)
    memcpy(memory_bytes() + segment->address, from, segment->length);
  start_code_cache();
  int32_t nothing = 0;
  return START_FUNCTION < 0 ? NULL : call(START_FUNCTION, &nothing, &nothing);
}

const char *engine_call(int event, int a, int b, int32_t *result) {
  if (!innermost_frame) drop_kept_code();
  const char *trap = call(HANDLE_FUNCTION, (const int32_t[]){event, a, b}, result);
  /* What opened the first file is not needed again soon, and would crowd out what the first steps need. */
  if (event == GO_EVENT_START && pages_in_use() > page_count * 5 / 8) flush_code();
  return trap;
}
