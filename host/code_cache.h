/* Translated code is a cache of pages. When they run out, every function that is not running is dropped, and is
 * translated again at its next call. Only engine.c includes this. */
#pragma once

#include "engine_requests.h"
#include "wasm3_tuned.h"

#include "unpack.h"

/* Code is mostly pointers, so it doubles on a 64-bit desktop. */
#define PAGE_BYTES (256 * __SIZEOF_POINTER__)
/* A function's code is at most some eight times its bytes, and may begin and end in pages that are nearly full. */
#define MOST_TOUCHED (LARGEST_BODY / 32 + 8)

static uint8_t own_pages[CODE_CACHE_KIB * PAGE_BYTES] __attribute__((aligned(8)));
/* Runs of pages, in the order in which they are used: ours, the module's data once it is copied, and the platform's. */
static struct {
  uint8_t *start;
  int count;
} regions[3];
static int region_count, page_count;
static IM3CodePage open_pages, free_pages;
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

/* wasm3's translator calls these three. */
IM3CodePage AcquireCodePageWithCapacity(IM3Runtime owner, u32 lines) {
  (void)owner;
  for (IM3CodePage *link = &open_pages; *link; link = &(*link)->info.next)
    if (NumFreeLines(*link) >= lines) return PopCodePage(link);
  return free_pages && NumFreeLines(free_pages) >= lines ? PopCodePage(&free_pages) : NULL;
}

IM3CodePage AcquireCodePage(IM3Runtime owner) {
  return AcquireCodePageWithCapacity(owner, d_m3CodePageFreeLinesThreshold);
}

void ReleaseCodePage(IM3Runtime owner, IM3CodePage page) {
  (void)owner;
  if (!page) return;
  int index = 0;
  while (index < touched_count && touched[index] != page->info.sequence) index++;
  if (index == touched_count) touched[touched_count++] = page->info.sequence;
  if (NumFreeLines(page) >= 2 * (d_m3CodePageFreeLinesThreshold)) PushCodePage(&open_pages, page);
}

static aliased_half *pages_of(struct translation *code) { return (aliased_half *)(code->constant + code->constants); }

static int pages_in_use(void) {
  int used = 0;
  for (int index = 0; index < page_count; index++) used += page_at(index)->info.lineIndex > 0;
  return used;
}

static void free_page(IM3CodePage page) {
  /* Under test, code that was wrongly dropped must not go on working. */
  if (flushes_always) memset(page->code, 0, page->info.lineIndex * sizeof(code_t));
  page->info.lineIndex = page->info.usageCount = 0;
  PushCodePage(&free_pages, page);
}

static bool is_running(u32 function) {
  m3slot_t *frame = innermost_frame;
  while (frame && RECORD_OF(frame)->function != function) frame = RECORD_OF(frame)->outer_frame;
  return frame;
}

static void drop_idle_code(void) {
  most_pages_used = M3_MAX(most_pages_used, pages_in_use());
  for (int index = page_count; index--;) IS_KEPT(index) = false;
  for (u32 function = 0; function < FUNCTION_COUNT; function++) {
    struct translation *code = machine.translations[function];
    if (code && !is_running(function)) machine.translations[function] = code = NULL;
    for (int index = 0; code && index < code->page_count; index++) IS_KEPT(pages_of(code)[index]) = has_kept = true;
  }
  open_pages = free_pages = NULL;
  for (int index = page_count; index--;)
    if (!IS_KEPT(index)) free_page(page_at(index));
}

/* The pages that a flush kept are mostly dead code, so they go as soon as nothing is running. */
static void drop_kept_code(void) {
  if (!has_kept) return;
  for (struct translation **code = machine.translations; code < machine.translations + FUNCTION_COUNT; code++)
    if (*code && IS_KEPT(*pages_of(*code))) *code = NULL;
  for (int index = page_count; index--;)
    if (IS_KEPT(index)) free_page(page_at(index));
  has_kept = false;
}

static M3Result keep(u32 function, const M3Function *translated) {
  u32 constants = translated->numConstantBytes / sizeof(m3slot_t);
  while (constants && !emitter.is_constant_needed[constants - 1]) constants--;
  /* The record's own page may be one more. */
  u32 bytes = sizeof(struct translation) + constants * sizeof(m3slot_t) + (touched_count + 1) * sizeof *touched;
  u32 lines = (bytes + sizeof(code_t) - 1) / sizeof(code_t);
  IM3CodePage page = AcquireCodePageWithCapacity(&runtime, lines);
  if (!page) return m3Err_mallocFailedCodePage;
  struct translation *code = machine.translations[function] = (struct translation *)GetPagePC(page);
  page->info.lineIndex += lines;
  ReleaseCodePage(&runtime, page);

  *code = (struct translation){.start = translated->compiled,
                               .first_local = translated->numRetAndArgSlots,
                               .locals = translated->numLocalBytes / sizeof(m3slot_t),
                               .constants = constants};
  memcpy(code->constant, compilation->constants, constants * sizeof(m3slot_t));
  memcpy(pages_of(code), touched, (code->page_count = touched_count) * sizeof *touched);
  return NULL;
}

/* Every parameter and result is an i32, so a type is only their numbers. */
union signature {
  M3FuncType type;
  u8 room[sizeof(M3FuncType) + MOST_ARGUMENTS + 1];
};

static IM3FuncType describe(union signature *signature, u32 arguments, u32 results) {
  signature->type.numArgs = arguments;
  signature->type.numRets = results;
  memset(signature->type.types, c_m3Type_i32, arguments + results);
  return &signature->type;
}

static M3Result translate_if_room(u32 function) {
  /* It begins with the body's size, which the translator skips. */
  static uint8_t bytes[1 + LARGEST_BODY];
  static union signature own, empty_block, valued_block;
  static M3Environment environment;
  static M3Module module;
  module.runtime = &runtime;
  module.environment = &environment;
  environment.retFuncTypes[c_m3Type_none] = &empty_block.type;
  environment.retFuncTypes[c_m3Type_i32] = describe(&valued_block, 0, 1);
  M3Function body = {.module = &module,
                     .funcType = describe(&own, ARGUMENTS_OF(TYPE_OF(function)), RESULTS_OF(TYPE_OF(function))),
                     .wasm = bytes,
                     .wasmEnd = unpack(BODY_OF(function), BODY_OF(function + 1), bytes + 1)};
  touched_count = 0;
  translated_bytes += body.wasmEnd - body.wasm;
  M3Result failure = CompileFunction(&body);
  return failure ? failure : keep(function, &body);
}

static void flush_code(void) {
  flushes++;
  drop_idle_code();
}

static void let_others_run(void) { platform_progress("", 0, 0); }

static M3Result translate(u32 function) {
  let_others_run();
  if (!flushes_always && !translate_if_room(function)) return NULL;
  flush_code();
  return translate_if_room(function);
}

static void add_pages(uint8_t *from, size_t size) {
  uint8_t *to = from + size;
  from += -(uintptr_t)from & (sizeof(code_t) - 1);
  regions[region_count].start = from;
  for (; to - from >= PAGE_BYTES; from += PAGE_BYTES, regions[region_count].count++) {
    ((IM3CodePage)from)->info = (M3CodePageHeader){.numLines = (PAGE_BYTES - sizeof(M3CodePageHeader)) / sizeof(code_t),
                                                   .sequence = page_count++};
  }
  region_count++;
}

static void start_code_cache(void) {
  add_pages(own_pages, sizeof own_pages);
  add_pages(module_data, sizeof module_data);
  size_t spare_bytes;
  uint8_t *spare = platform_code_memory(&spare_bytes);
  if (spare) add_pages(spare, spare_bytes);
  drop_idle_code();
}

/* Translates one more of the functions that a step through a game calls. Returns false when none is left. Where they
 * do not fit beside the code that is there, that is dropped; but only once, so that this ends. */
static bool translate_ahead(bool is_first) {
  static u32 next;
  static bool has_flushed;
  if (is_first) next = has_flushed = 0;
  for (; next < FUNCTION_COUNT; next++) {
    if (machine.translations[next] || !IS_FOR_STEPPING(next)) continue;
    let_others_run();
    if (!translate_if_room(next)) return true;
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
  for (u32 function = IMPORT_COUNT; request == ENGINE_TRANSLATE_ALL && function < FUNCTION_COUNT; function++)
    if (!machine.translations[function] && translate(function)) return -1;
  return M3_MAX(most_pages_used, pages_in_use()) * PAGE_BYTES;
}
