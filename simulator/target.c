#include "target.h"

#include <string.h>
#include <strings.h>

#include "abi.h"
#include "budget.h"
#include "target_table.h"

#define TARGET_COUNT (sizeof targets / sizeof *targets)
#define SMALLEST_PLUGIN_KIB 512
/* Roughly what Rockbox, its codec buffer and the plugin buffer leave out of the audio buffer. */
#define FIRMWARE_MB 3

const struct target *target = targets;

const char *const action_names[] = {"",     "up",      "down",   "left",    "right",     "select",
                                    "back", "forward", "menu",   "context", "variation", "toggle",
                                    "page", "volume",  "louder", "quieter", "lock",      NULL};

static struct target desktop = DESKTOP_TARGET;

bool target_is_desktop(void) { return target == &desktop; }

void target_resize(int width, int height) {
  desktop.width = width;
  desktop.height = height;
}

bool target_select(const char *name) {
  if (!strcmp(name, desktop.name)) return (target = &desktop);
  for (size_t index = 0; index < TARGET_COUNT; index++) {
    if (strcmp(targets[index].name, name)) continue;
    target = &targets[index];
    return true;
  }
  return false;
}

static size_t memory_of(const struct target *model) { return (size_t)MORE_MEMORY_KIB(model->plugin_kib) * 1024; }

static size_t most_memory_of(const struct target *model) {
  return (size_t)(model->ram_mb > FIRMWARE_MB ? model->ram_mb - FIRMWARE_MB : 1) << 20;
}

size_t target_memory(void) { return memory_of(target); }
size_t target_code_memory(void) { return MORE_CODE_KIB_IN(target->plugin_kib) * 1024; }
size_t target_most_memory(void) { return most_memory_of(target); }

void target_print_names(FILE *out) {
  fprintf(out, "%s ", desktop.name);
  for (size_t index = 0; index < TARGET_COUNT; index++)
    fprintf(out, "%s%c", targets[index].name, index + 1 < TARGET_COUNT ? ' ' : '\n');
}

void target_print_table(void) {
  for (const struct target *model = targets; model < targets + TARGET_COUNT; model++) {
    char lcd[24];
    snprintf(lcd, sizeof lcd, "%dx%dx%d", model->width, model->height, model->depth);
    printf("%-19s %-21s %-11s %4zu KiB, %3zu MiB without music", model->name, model->pad, lcd,
           WORKING_MEMORY_KIB + (memory_of(model) >> 10), most_memory_of(model) >> 20);
    if (model->plugin_kib < SMALLEST_PLUGIN_KIB)
      printf("; its %d KiB are too small, so it is simulated as a 512 KiB model", model->plugin_kib);
    putchar('\n');
  }
}

uint32_t target_buttons_named(const char *names) {
  uint32_t mask = 0;
  do {
    size_t length = strcspn(names, "+");
    int index = 0;
    while (target->buttons[index] &&
           (strlen(target->buttons[index]) != length || strncasecmp(target->buttons[index], names, length)))
      index++;
    if (!target->buttons[index]) return 0;
    mask |= 1u << index;
    names += length;
  } while (*names++);
  return mask;
}
