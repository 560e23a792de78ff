/* The module's call stack. A call does not use the native one: it leaves a record below the new frame, and jumps. */
#pragma once

struct translation {
  pc_t start;
  uint8_t first_local, locals, constants, page_count;
  /* 16 bits for each page that it lies in follows these. */
  m3slot_t constant[];
};

struct __attribute__((may_alias)) call_record {
  uintptr_t function;
  pc_t resume_at;
  m3slot_t *outer_frame;
};
#define RECORD_SLOTS (sizeof(struct call_record) / sizeof(m3slot_t))
#define RECORD_OF(frame) ((struct call_record *)(frame)-1)

/* A slot's number is a byte, so no frame is larger than this, with its overshoot and the next record. */
#define LARGEST_FRAME_SLOTS (256 + 16)
/* Records are twice as large on a 64-bit desktop. */
static m3slot_t stack[ENGINE_STACK_KIB * 64 * __SIZEOF_POINTER__ + LARGEST_FRAME_SLOTS] __attribute__((aligned(8)));

/* The ARM operations know this layout. */
static struct {
  m3slot_t *highest_frame;
  /* Operations are handed the memory's first byte in place of its header, which saves an addition in every access. */
  M3MemoryHeader *memory;
  /* Translated code never points at another function's, so any function that is not running can be dropped. */
  struct translation *translations[FUNCTION_COUNT];
} machine;

/* The frame for which the host is translating or running an import; NULL between events. */
static m3slot_t *innermost_frame;
