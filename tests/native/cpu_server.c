/* An emulated CPU for tests/support/firmware.ts. Each line in is a command, with numbers in hex, and gets one line out.
 *   map ADDRESS SIZE | write ADDRESS BYTES | read ADDRESS SIZE | set REGISTER VALUE | run ADDRESS
 * `run` goes on until the code reaches the page TRAPS, and answers with that address and the registers. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicorn/unicorn.h>

#define TRAPS 0x4000
/* The stack pointer, the link register, the result and then four arguments. */
#define REGISTERS 7

static const struct cpu {
  const char *name;
  uc_arch arch;
  uc_mode mode;
  int model, registers[REGISTERS];
} cpus[] = {
    {"arm",
     UC_ARCH_ARM,
     UC_MODE_ARM,
     UC_CPU_ARM_TI925T,
     {UC_ARM_REG_SP, UC_ARM_REG_LR, UC_ARM_REG_R0, UC_ARM_REG_R0, UC_ARM_REG_R1, UC_ARM_REG_R2, UC_ARM_REG_R3}},
    {"mips",
     UC_ARCH_MIPS,
     UC_MODE_MIPS32,
     UC_CPU_MIPS32_4KC,
     {UC_MIPS_REG_SP, UC_MIPS_REG_RA, UC_MIPS_REG_V0, UC_MIPS_REG_A0, UC_MIPS_REG_A1, UC_MIPS_REG_A2, UC_MIPS_REG_A3}},
    /* It has no link register. A0 stands there so that a test can spoil it, as the firmware may. */
    {"coldfire",
     UC_ARCH_M68K,
     UC_MODE_BIG_ENDIAN,
     UC_CPU_M68K_M5208,
     {UC_M68K_REG_A7, UC_M68K_REG_A0, UC_M68K_REG_D0, UC_M68K_REG_D1, UC_M68K_REG_D1, UC_M68K_REG_D1, UC_M68K_REG_D1}},
};

static uc_engine *engine;
static uint32_t trap;

static void check(uc_err error) {
  if (error) fprintf(stderr, "%s\n", uc_strerror(error)), exit(EXIT_FAILURE);
}

static void stop(uc_engine *unused, uint64_t address, uint32_t size, void *data) {
  (void)unused, (void)size, (void)data;
  trap = address;
  uc_emu_stop(engine);
}

static void run(const struct cpu *cpu, uint32_t address) {
  check(uc_emu_start(engine, address, 0, 0, 0));
  printf("%x", trap);
  for (int index = 0; index < REGISTERS; index++) {
    uint32_t value = 0;
    check(uc_reg_read(engine, cpu->registers[index], &value));
    printf(" %x", value);
  }
}

int main(int count, char **arguments) {
  const struct cpu *cpu = cpus;
  while (strcmp(cpu->name, arguments[count - 1])) cpu++;
  uc_hook hook;
  check(uc_open(cpu->arch, cpu->mode, &engine));
  check(uc_ctl_set_cpu_model(engine, cpu->model));
  check(uc_mem_map(engine, TRAPS, 4096, UC_PROT_ALL));
  check(uc_hook_add(engine, &hook, UC_HOOK_CODE, stop, NULL, TRAPS, TRAPS + 4095));
  char *line = NULL, *rest;
  for (size_t capacity; getline(&line, &capacity, stdin) > 0; puts(""), fflush(stdout)) {
    uint32_t first = strtoul(strchr(line, ' '), &rest, 16), second = *line == 'w' ? 0 : strtoul(rest, NULL, 16);
    if (*line == 'm') check(uc_mem_map(engine, first, second, UC_PROT_ALL));
    if (*line == 's') check(uc_reg_write(engine, cpu->registers[first], &second));
    if (!strncmp(line, "run", 3)) run(cpu, first);
    for (uint8_t byte; !strncmp(line, "read", 4) && second--; printf("%02x", byte))
      check(uc_mem_read(engine, first++, &byte, 1));
    if (*line != 'w') continue;
    size_t size = 0;
    for (rest++; *rest != '\n'; rest += 2) line[size++] = strtoul((char[]){rest[0], rest[1], 0}, NULL, 16);
    check(uc_mem_write(engine, first, line, size));
  }
}
