#include "cpu.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unicorn/unicorn.h>

#include "mailbox.h"
#include "script/meter.h"

#define UNTOUCHED 0xa5

static const struct cpu {
  const char *name;
  uc_arch arch;
  uc_mode mode;
  int model, stack_register;
  /* -1 where a call leaves its return address on the stack. */
  int link_register;
} cpus[] =
    {
        /* The TI925T is Unicorn's ARMv4T, the instruction set of the ARM7TDMI. */
        {"arm", UC_ARCH_ARM, UC_MODE_ARM, UC_CPU_ARM_TI925T, UC_ARM_REG_SP, UC_ARM_REG_LR},
        {"mips", UC_ARCH_MIPS, UC_MODE_MIPS32, UC_CPU_MIPS32_4KC, UC_MIPS_REG_SP, UC_MIPS_REG_RA},
        {"m68k", UC_ARCH_M68K, UC_MODE_BIG_ENDIAN, UC_CPU_M68K_M5208, UC_M68K_REG_A7, -1},
},
  *cpu;

static uc_engine *engine;
static uint8_t *memory;
static uint32_t resume_at = GUEST_IMAGE;

static void check(uc_err error) {
  if (!error) return;
  fprintf(stderr, "%s guest: %s\n", cpu->name, uc_strerror(error));
  exit(EXIT_FAILURE);
}

static void count_block(uc_engine *unused, uint64_t address, uint32_t size, void *data) {
  (void)unused, (void)address, (void)data;
  meter.instructions += size / 4;
}

static void check_alignment(uc_engine *unused, uc_mem_type type, uint64_t address, int size, int64_t value,
                            void *data) {
  (void)unused, (void)type, (void)value, (void)data;
  if (!(address & (uint64_t)(size - 1))) return;
  fprintf(stderr, "arm guest: unaligned access of %d bytes at %#x\n", size, (unsigned)address);
  exit(EXIT_FAILURE);
}

static void load_image(void) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/guest-%s.bin", GUEST_FOLDER, cpu->name);
  FILE *image = fopen(path, "rb");
  if (!image || !fread(memory + GUEST_IMAGE, 1, GUEST_STACK_BOTTOM - GUEST_IMAGE, image)) {
    perror(path);
    exit(EXIT_FAILURE);
  }
  fclose(image);
}

void cpu_start(void) {
  const char *name = getenv("GOBAN_CPU");
  for (cpu = cpus; name && strcmp(cpu->name, name);) {
    if (++cpu < cpus + sizeof cpus / sizeof *cpus) continue;
    fputs("GOBAN_CPU is one of arm, mips and m68k\n", stderr);
    exit(EXIT_FAILURE);
  }
  memory = mmap(NULL, GUEST_END, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) abort();
  load_image();
  memset(memory + GUEST_STACK_BOTTOM, UNTOUCHED, GUEST_STACK_TOP - GUEST_STACK_BOTTOM);

  uint32_t stack = GUEST_STACK_TOP - 64;
  uc_hook hook;
  check(uc_open(cpu->arch, cpu->mode, &engine));
  check(uc_ctl_set_cpu_model(engine, cpu->model));
  check(uc_mem_map_ptr(engine, GUEST_TRAP, GUEST_END - GUEST_TRAP, UC_PROT_ALL, memory + GUEST_TRAP));
  check(uc_reg_write(engine, cpu->stack_register, &stack));
  if (cpu->arch != UC_ARCH_ARM) return;
  check(uc_hook_add(engine, &hook, UC_HOOK_BLOCK, count_block, NULL, GUEST_IMAGE, GUEST_END));
  /* This check takes most of the time, and the benchmark leaves it to the tests. */
  if (getenv("GOBAN_COUNT_ONLY")) return;
  check(uc_hook_add(engine, &hook, UC_HOOK_MEM_READ | UC_HOOK_MEM_WRITE, check_alignment, NULL, 1, 0));
}

void cpu_run(void) {
  check(uc_emu_start(engine, resume_at, GUEST_TRAP, 0, 0));
  if (cpu->link_register >= 0) return check(uc_reg_read(engine, cpu->link_register, &resume_at));
  uint32_t stack;
  check(uc_reg_read(engine, cpu->stack_register, &stack));
  resume_at = cpu_word(stack);
  stack += 4;
  check(uc_reg_write(engine, cpu->stack_register, &stack));
}

void *cpu_memory(uint32_t address) { return memory + address; }

static uint32_t in_guest_order(uint32_t word) {
  return cpu->mode & UC_MODE_BIG_ENDIAN ? __builtin_bswap32(word) : word;
}

uint32_t cpu_word(uint32_t address) {
  uint32_t word;
  memcpy(&word, memory + address, sizeof word);
  return in_guest_order(word);
}

void cpu_set_word(uint32_t address, uint32_t value) {
  value = in_guest_order(value);
  memcpy(memory + address, &value, sizeof value);
}

long cpu_stack_high_water(void) {
  uint32_t lowest = GUEST_STACK_BOTTOM;
  while (memory[lowest] == UNTOUCHED) lowest++;
  return GUEST_STACK_TOP - lowest;
}
