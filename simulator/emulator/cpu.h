/* The emulated CPU, which the variable GOBAN_CPU names: arm (the default), mips or m68k. */
#pragma once

#include <stdint.h>

/* Loads build/guest-CPU.bin. */
void cpu_start(void);

/* Runs until the guest calls GUEST_TRAP. A fault, such as an unaligned access on ARM, ends the program. */
void cpu_run(void);

void *cpu_memory(uint32_t address);
uint32_t cpu_word(uint32_t address);
void cpu_set_word(uint32_t address, uint32_t value);

long cpu_stack_high_water(void);
