/* Turns presses, repeats and releases into actions. The tables are generated from keymaps/. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum trigger { TRIGGER_SHORT, TRIGGER_LONG, TRIGGER_WHEEL };

/* A table ends with an action of 0. */
struct binding {
  uint8_t action;
  uint8_t trigger;
  uint32_t button;
  /* Must be held as well, or 0. */
  uint32_t modifier;
};

enum phase { PHASE_PRESS, PHASE_REPEAT, PHASE_RELEASE, PHASE_SPIN /* a wheel's click, hard on the last */ };

struct keymap {
  const struct binding *bindings;
  /* The buttons whose press was seen here, until they are released or have done their one thing. */
  uint32_t held;
  int repeats;
};

/* `buttons` are all that are down, or for a release those let go. A wheel repeats while it spins fast.
 * Returns a GO_ACTION_. */
int keymap_action(struct keymap *keymap, uint32_t buttons, enum phase phase);

bool keymap_is_wheel(const struct keymap *keymap, uint32_t buttons);
