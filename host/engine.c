#include "engine.h"

#include "code_cache.h"

#define SMALLEST_MEMORY (STATIC_DATA_KIB * 1024)
/* See LOCATE in operations.h. */
#define SPARE_BYTES 4

static struct function *handle;

static void use_memory(void *block, size_t size) {
  linear_memory = runtime->memory.mallocated = block;
  linear_memory->runtime = runtime;
  linear_memory->length = size - sizeof *linear_memory - SPARE_BYTES;
  linear_memory->maxStack = (m3slot_t *)runtime->stack + runtime->numStackSlots;
}

uint32_t engine_memory_size(void) { return (uint32_t)linear_memory->length; }

void engine_grow_memory(void) {
  size_t size;
  size_t used = sizeof(M3MemoryHeader) + engine_memory_size() + SPARE_BYTES;
  void *block = platform_more_memory(&size);
  if (!block || size <= used) return;
  memmove(block, linear_memory, used);
  use_memory(block, size);
}

bool engine_translate_ahead(bool is_first) { return translate_ahead(is_first); }

char *engine_bytes(uint32_t address, uint32_t length) {
  size_t size = linear_memory->length;
  return address <= size && length <= size - address ? (char *)m3MemData(linear_memory) + address : NULL;
}

char *engine_text(uint32_t address) {
  char *start = engine_bytes(0, 0);
  for (uint32_t end = address, size = engine_memory_size(); end < size; end++) {
    if (!start[end]) return start + address;
  }
  return NULL;
}

/* An import has no constants, so that field holds our side of it. */
static const char *link_imports(void) {
  for (M3Function *wanted = module->functions; wanted < module->functions + module->numFuncImports; wanted++) {
    const struct import *import = imports;
    while (import->name && strcmp(import->name, wanted->import.fieldUtf8)) import++;
    if (!import->name || import->arguments != wanted->funcType->numArgs || import->results != wanted->funcType->numRets)
      return m3Err_functionImportMissing;
    wanted->constants = (void *)import;
    wanted->module = module;
  }
  return NULL;
}

/* wasm3 would build a whole runtime to evaluate each of these constants. */
static void set_globals(void) {
  for (M3Global *global = module->globals; global < module->globals + module->numGlobals; global++) {
    bytes_t at = global->initExpr;
    if (at && *at++ == c_waOp_i32_const && !ReadLEB_i32(&global->i32Value, &at, module->wasmEnd))
      global->initExpr = NULL;
  }
}

const char *engine_start(void) {
  size_t size;
  void *block = platform_memory(&size);
  if (!block || size < SMALLEST_MEMORY) return "not enough memory";
  IM3Environment environment = m3_NewEnvironment();
  runtime = environment ? m3_NewRuntime(environment, ENGINE_STACK_KIB * 1024, NULL) : NULL;
  if (!runtime) return m3Err_mallocFailed;
  free_stack = runtime->stack;

  /* The module imports its memory, so wasm3 leaves it to us, and it need not be whole pages. */
  memset(block, 0, SMALLEST_MEMORY);
  use_memory(block, size);

  M3Result failure = m3_ParseModule(environment, &module, module_bytes, MODULE_BYTES);
  if (!failure) set_globals();
  if (!failure) failure = m3_LoadModule(runtime, module);
  if (!failure) failure = link_imports();
  if (failure) return failure;
  IM3Function exported = v_FindFunction(module, "handle");
  if (!exported) return m3Err_functionLookupFailed;
  failure = start_code_cache();
  handle = functions + (exported - module->functions);
  if (failure || module->startFunction < 0) return failure;
  return (const char *)run_function(functions + module->startFunction, free_stack);
}

const char *engine_call(int event, int a, int b, int32_t *result) {
  struct slot *frame = (struct slot *)free_stack;
  if (free_stack == runtime->stack) drop_kept_code();
  frame[1].value = event;
  frame[2].value = a;
  frame[3].value = b;
  const char *trap = (const char *)run_function(handle, free_stack);
  /* What opened the first file is not needed again soon, and would crowd out what the first steps need. */
  if (event == GO_EVENT_START && pages_in_use() > page_count * 5 / 8) flush_code();
  *result = frame[0].value;
  return trap;
}
