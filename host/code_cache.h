/* Translated code is a cache of pages. When they run out, every function that is not running is dropped, and is
 * translated again at its next call. Only engine.c includes this. */
#pragma once

#include "engine_requests.h"
#include "wasm3_tuned.h"

#include "unpack.h"

#define PAGE_BYTES d_m3CodePageAlignSize
/* A function's code is at most some twelve times its bytes, and may begin and end in pages that are nearly full. */
#define MOST_TOUCHED (LARGEST_BODY / 32 + 8)

static IM3Runtime runtime;
static IM3Module module;
static struct function *functions;
/* Runs of pages, in the order in which they are used. The first `heap_pages` lie in the heap. */
static struct {
  uint8_t *start;
  int count;
} regions[6];
static int region_count, page_count, heap_pages;
/* The pages that the function being translated lies in. */
static uint16_t touched[MOST_TOUCHED];
static int touched_count;
static bool has_kept, flushes_always;
static int flushes, translated_bytes, most_pages_used;

static IM3CodePage page_at(int index) {
  int region = 0;
  while (index >= regions[region].count) index -= regions[region++].count;
  return (IM3CodePage)(regions[region].start + index * PAGE_BYTES);
}

/* Whether a flush left the page alone, for the sake of a running function. wasm3 has no other use for the field. */
#define IS_KEPT(index) page_at(index)->info.usageCount

static IM3Function function_to_call(uint32_t index) {
  static M3Function callee;
  if (index < module->numFuncImports) return &module->functions[index];
  if (index >= module->numFunctions) return NULL;
  callee.module = module;
  callee.funcType = module->funcTypes[functions[index].type];
  callee.compiled = (pc_t)&functions[index];
  return &callee;
}

static struct function *function_in_table(uint32_t index, IM3FuncType type) {
  if (index >= module->table0Size || !module->table0[index]) return NULL;
  struct function *function = (struct function *)module->table0[index];
  return module->funcTypes[function->type] == type ? function : NULL;
}

static void release_page(IM3Runtime owner, IM3CodePage page) {
  int index = 0;
  while (page && index < touched_count && touched[index] != page->info.sequence) index++;
  if (page && index == touched_count) touched[touched_count++] = page->info.sequence;
  ReleaseCodePage(owner, page);
}

static const void *last_word;
static int operands;

/* The entry operation and its operand are left out. */
static inline void emit_word(IM3CodePage page, const void *word) {
  if (word != op_Entry && last_word != op_Entry) page->code[page->info.lineIndex++] = (code_t)word;
  last_word = word;
  operands = 0;
}

/* No branch can land between these, since wasm3 keeps nothing in its register from one block to the next. */
static bool fuses_sum(IM3CodePage page, uint32_t target) {
  if (page->info.lineIndex < 5) return false;
  code_t *product = page->code + page->info.lineIndex - 5;
  if (product[0] != op_i32_Multiply_rs || product[2] != op_i32_Add_rs || *(aliased_word *)&product[3] != target)
    return false;
  product[0] = op_accumulate;
  product[2] = product[3];
  page->info.lineIndex -= 2;
  return true;
}

static inline void emit_operand(IM3CodePage page, uint32_t operand) {
  if (last_word == op_CopySlot_32 && operands++)
    *(aliased_word *)&page->code[page->info.lineIndex - 1] |= operand << 16;
  else if (last_word != op_SetSlot_i32 || !fuses_sum(page, operand))
    *(aliased_word *)&page->code[page->info.lineIndex++] = operand;
}

static aliased_half *pages_of(struct translation *code) { return (aliased_half *)(code->constant + code->constants); }

static int pages_in_use(void) {
  int used = 0;
  for (int index = 0; index < heap_pages; index++) used += page_at(index)->info.lineIndex > 0;
  return used;
}

static void free_page(IM3CodePage page) {
  /* Under test, code that was wrongly dropped must not go on working. */
  if (flushes_always) memset(page->code, 0, page->info.lineIndex * sizeof(code_t));
  page->info.lineIndex = page->info.usageCount = 0;
  PushCodePage(&runtime->environment->pagesReleased, page);
}

static void drop_idle_code(void) {
  most_pages_used = M3_MAX(most_pages_used, pages_in_use());
  for (int index = page_count; index--;) IS_KEPT(index) = false;
  for (struct function *function = functions; function < functions + module->numFunctions; function++) {
    struct translation *code = function->translation;
    if (code && !code->running) function->translation = code = NULL;
    for (int index = 0; code && index < code->page_count; index++) IS_KEPT(pages_of(code)[index]) = has_kept = true;
  }
  runtime->pagesOpen = runtime->pagesFull = runtime->environment->pagesReleased = NULL;
  for (int index = page_count; index--;)
    if (!IS_KEPT(index)) free_page(page_at(index));
}

/* The pages that a flush kept are mostly dead code, so they go as soon as nothing is running. */
static void drop_kept_code(void) {
  if (!has_kept) return;
  for (struct function *function = functions; function < functions + module->numFunctions; function++)
    if (function->translation && IS_KEPT(*pages_of(function->translation))) function->translation = NULL;
  for (int index = page_count; index--;)
    if (IS_KEPT(index)) free_page(page_at(index));
  has_kept = false;
}

static M3Result keep(struct function *function, const M3Function *translated) {
  /* The record's own page may be one more. */
  u32 bytes = sizeof(struct translation) + translated->numConstantBytes + (touched_count + 1) * sizeof *touched;
  u32 lines = (bytes + sizeof(code_t) - 1) / sizeof(code_t);
  IM3CodePage page = AcquireCodePageWithCapacity(runtime, lines);
  if (!page) return m3Err_mallocFailedCodePage;
  struct translation *code = function->translation = (struct translation *)GetPagePC(page);
  page->info.lineIndex += lines;
  release_page(runtime, page);

  *code = (struct translation){.start = translated->compiled,
                               .stack_slots = translated->maxStackSlots,
                               .first_local = translated->numRetAndArgSlots,
                               .locals = translated->numLocalBytes / sizeof(m3slot_t),
                               .constants = translated->numConstantBytes / sizeof(m3slot_t)};
  memcpy(code->constant, runtime->compilation.constants, translated->numConstantBytes);
  memcpy(pages_of(code), touched, (code->page_count = touched_count) * sizeof *touched);
  return NULL;
}

static M3Result translate_if_room(struct function *function) {
  /* It begins with the body's size, which the translator skips. */
  static uint8_t bytes[1 + LARGEST_BODY];
  if (function < functions + module->numFuncImports) return m3Err_functionImportMissing;
  bytes_t packed = module->wasmStart + function->offset;
  while (*packed++ & 0x80) continue;
  M3Function body = {.module = module,
                     .funcType = module->funcTypes[function->type],
                     .wasm = bytes,
                     .wasmEnd = unpack(packed, module->wasmStart + function[1].offset, bytes + 1)};
  touched_count = 0;
  translated_bytes += body.wasmEnd - body.wasm;
  M3Result failure = CompileFunction(&body);
  return failure ? failure : keep(function, &body);
}

static void flush_code(void) {
  flushes++;
  /* Even an allocation that fails moves this. */
  fixedHeapPtr = fixedHeapEnd;
  drop_idle_code();
}

__attribute__((noinline)) static M3Result translate(struct function *function) {
  let_others_run();
  if (!flushes_always && !translate_if_room(function)) return NULL;
  flush_code();
  return translate_if_room(function);
}

static void add_pages(uint8_t *from, uint8_t *to) {
  from += -(uintptr_t)from & (sizeof(code_t) - 1);
  regions[region_count].start = from;
  for (; to - from >= PAGE_BYTES; from += PAGE_BYTES, regions[region_count].count++) {
    ((IM3CodePage)from)->info = (M3CodePageHeader){.numLines = (PAGE_BYTES - sizeof(M3CodePageHeader)) / sizeof(code_t),
                                                   .sequence = page_count++};
  }
  region_count++;
}

/* wasm3's table takes 60 bytes a function and ours takes 8, so most of it becomes pages, as do most of the globals'
 * table and the heap's rest. */
static M3Result start_code_cache(void) {
  M3Function *parsed = module->functions;
  functions = m3_AllocArray(struct function, module->numFunctions + 1);
  if (!functions) return m3Err_mallocFailed;
  for (u32 index = module->numFuncImports; index < module->numFunctions; index++) {
    while (module->funcTypes[functions[index].type] != parsed[index].funcType) functions[index].type++;
    functions[index].offset = parsed[index].wasm - module->wasmStart;
    functions[index + 1].offset = parsed[index].wasmEnd - module->wasmStart;
  }
  for (u32 index = 0; index < module->table0Size; index++)
    if (module->table0[index]) module->table0[index] = (IM3Function)&functions[module->table0[index] - parsed];
  add_pages((uint8_t *)(parsed + module->numFuncImports), (uint8_t *)(parsed + module->numFunctions));
  global_values = (i32 *)module->globals;
  for (u32 index = 0; index < module->numGlobals; index++) global_values[index] = module->globals[index].i32Value;
  add_pages((uint8_t *)(global_values + module->numGlobals), (uint8_t *)(module->globals + module->numGlobals));
  add_pages(fixedHeapPtr, fixedHeapEnd);
  fixedHeapPtr = fixedHeapEnd;
  heap_pages = page_count;
  /* What precedes the module's code has been parsed, and the data that follows it copied to linear memory. */
  add_pages((uint8_t *)module->wasmStart, (uint8_t *)module->wasmStart + functions[module->numFuncImports].offset);
  add_pages((uint8_t *)module->wasmStart + functions[module->numFunctions].offset, (uint8_t *)module->wasmEnd);
  size_t spare_bytes;
  uint8_t *spare = platform_code_memory(&spare_bytes);
  if (spare) add_pages(spare, spare + spare_bytes);
  drop_idle_code();
  return NULL;
}

/* Translates one more of the functions that a step through a game calls. Returns false when none is left. Where they
 * do not fit beside the code that is there, that is dropped; but only once, so that this ends. */
static bool translate_ahead(bool is_first) {
  static u32 next;
  static bool has_flushed;
  if (is_first) next = has_flushed = 0;
  for (u32 count = module->numFunctions - module->numFuncImports; next < count; next++) {
    struct function *function = functions + module->numFuncImports + next;
    if (function->translation || !(stepping_functions[next >> 3] >> (next & 7) & 1)) continue;
    let_others_run();
    if (!translate_if_room(function)) return true;
    if (has_flushed) return false;
    flush_code();
    next = 0;
    return has_flushed = true;
  }
  return false;
}

int goban_engine(enum engine_request request) {
  if (request == ENGINE_FLUSHES) return flushes;
  if (request == ENGINE_TRANSLATED_BYTES) return translated_bytes;
  if (request == ENGINE_FLUSH_ALWAYS) flushes_always = true;
  if (request == ENGINE_FLUSH) flush_code();
  for (u32 index = module->numFuncImports; request == ENGINE_TRANSLATE_ALL && index < module->numFunctions; index++)
    if (!functions[index].translation && translate(&functions[index])) return -1;
  return d_m3FixedHeap - (heap_pages - M3_MAX(most_pages_used, pages_in_use())) * PAGE_BYTES;
}
