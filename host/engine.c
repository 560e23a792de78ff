#include "engine.h"

#include "wasm3_tuned.h"

#include "goban.h"
#include "imports.h"
#include "module_bytes.h"

/* The module's static data must fit, and start out as zeros. */
#define SMALLEST_MEMORY (80 * 1024)

static IM3Runtime runtime;
static IM3Module module;
static IM3Function handle;

static M3MemoryHeader *as_linear_memory(void *block, size_t size) {
  M3MemoryHeader *memory = block;
  memory->runtime = runtime;
  memory->length = size - sizeof *memory;
  return memory;
}

uint32_t engine_memory_size(void) { return (uint32_t)runtime->memory.mallocated->length; }

void engine_grow_memory(void) {
  size_t size;
  size_t used = sizeof(M3MemoryHeader) + engine_memory_size();
  void *block = platform_more_memory(&size);
  if (!block || size <= used) return;
  memmove(block, runtime->memory.mallocated, used);
  runtime->memory.mallocated = as_linear_memory(block, size);
}

char *engine_bytes(uint32_t address, uint32_t length) {
  M3MemoryHeader *memory = runtime->memory.mallocated;
  return address <= memory->length && length <= memory->length - address ? (char *)m3MemData(memory) + address : NULL;
}

char *engine_text(uint32_t address) {
  char *start = engine_bytes(0, 0);
  for (uint32_t end = address, size = engine_memory_size(); end < size; end++) {
    if (!start[end]) return start + address;
  }
  return NULL;
}

static m3ApiRawFunction(call_import) {
  (void)runtime;
  (void)_mem;
  const struct import *import = _ctx->userdata;
  struct slot *result = (struct slot *)_sp;
  return import->run(import->signature[0] == 'v' ? result : result + 1, &result->value);
}

static const char *link_imports(void) {
  for (const struct import *import = imports; import->name; import++) {
    M3Result failure = m3_LinkRawFunctionEx(module, "host", import->name, import->signature, call_import, import);
    if (failure) return failure;
  }
  return NULL;
}

const char *engine_start(void) {
  size_t size;
  void *block = platform_memory(&size);
  if (!block || size < SMALLEST_MEMORY) return "not enough memory";
  IM3Environment environment = m3_NewEnvironment();
  runtime = environment ? m3_NewRuntime(environment, ENGINE_STACK_KIB * 1024, NULL) : NULL;
  if (!runtime) return m3Err_mallocFailed;

  /* The module imports its memory, so wasm3 leaves it to us, and it need not be whole pages. */
  memset(block, 0, SMALLEST_MEMORY);
  runtime->memory.mallocated = as_linear_memory(block, size);
  runtime->memory.mallocated->maxStack = (m3slot_t *)runtime->stack + runtime->numStackSlots;

  M3Result failure = m3_ParseModule(environment, &module, module_bytes, sizeof module_bytes);
  if (!failure) failure = m3_LoadModule(runtime, module);
  if (!failure) failure = link_imports();
  if (!failure) failure = m3_FindFunction(&handle, runtime, "handle");
  return failure;
}

const char *engine_call(int event, int a, int b, int32_t *result) {
  int32_t values[] = {event, a, b};
  const void *arguments[] = {&values[0], &values[1], &values[2]};
  const void *results[] = {result};
  M3Result failure = m3_Call(handle, 3, arguments);
  return failure ? failure : m3_GetResults(handle, 1, results);
}

int goban_translate_all(void) { return m3_CompileModule(module) ? -1 : (int)(fixedHeapPtr - fixedHeap); }
