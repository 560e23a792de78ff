/* The players that can be simulated, from keymaps/targets.tsv. */
#pragma once

#include <stdio.h>

#include "keymap.h"

struct target {
  const char *name;
  const char *pad;
  int width, height, depth;
  int plugin_kib, ram_mb;
  bool has_touchscreen;
  /* As GO_FACT_TEXT_BUTTONS has them. */
  const char *button_names;
  /* Button n is bit n of a binding's masks. Ends with NULL. */
  const char *const *buttons;
  const struct binding *bindings;
};

extern const struct target *target;

bool target_select(const char *name);
/* That target has a mouse and a keyboard, and its screen takes the size of the window. */
bool target_is_desktop(void);
void target_resize(int width, int height);
void target_print_names(FILE *out);
void target_print_table(void);

/* The linear memory that the module would get on the target: beyond its least, and with the audio buffer. */
size_t target_memory(void);
size_t target_most_memory(void);
/* What a larger plugin buffer adds to the cache of translated code. */
size_t target_code_memory(void);

/* The mask for a name such as "UP" or "REC+LEFT", or 0. */
uint32_t target_buttons_named(const char *names);

/* By GO_ACTION_. */
extern const char *const action_names[];
