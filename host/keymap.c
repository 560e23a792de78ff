#include "keymap.h"

#include "abi.h"

static int bound_action(const struct binding *binding, uint32_t buttons, enum trigger trigger) {
  for (; binding->action; binding++) {
    if ((binding->button | binding->modifier) == buttons && binding->trigger == trigger) break;
  }
  return binding->action;
}

/* A press that may yet become a long press or a chord can only act when it is released. */
static bool acts_on_release(const struct binding *binding, uint32_t buttons) {
  for (; binding->action; binding++) {
    if (binding->modifier == buttons || (binding->trigger == TRIGGER_LONG && binding->button == buttons)) return true;
  }
  return false;
}

static bool repeats_when_held(int action) {
  return action <= GO_ACTION_RIGHT || action == GO_ACTION_BACK || action == GO_ACTION_FORWARD ||
         action == GO_ACTION_LOUDER || action == GO_ACTION_QUIETER;
}

int keymap_action(struct keymap *keymap, uint32_t buttons, enum phase phase) {
  int wheel_action = bound_action(keymap->bindings, buttons, TRIGGER_WHEEL);
  if (phase == PHASE_PRESS) keymap->repeats = 0;
  if (phase == PHASE_SPIN) keymap->repeats++;
  if (wheel_action) return phase == PHASE_RELEASE ? GO_ACTION_NONE : wheel_action;

  int action = bound_action(keymap->bindings, buttons, TRIGGER_SHORT);
  bool deferred = acts_on_release(keymap->bindings, buttons);
  if (phase == PHASE_PRESS) {
    keymap->held = buttons;
    return deferred ? GO_ACTION_NONE : action;
  }
  if (keymap->held != buttons) return GO_ACTION_NONE;
  if (phase == PHASE_RELEASE) {
    keymap->held = 0;
    return deferred ? action : GO_ACTION_NONE;
  }
  int long_action = bound_action(keymap->bindings, buttons, TRIGGER_LONG);
  if (long_action) {
    keymap->held = 0;
    return long_action;
  }
  keymap->repeats++;
  return !deferred && repeats_when_held(action) ? action : GO_ACTION_NONE;
}

bool keymap_is_wheel(const struct keymap *keymap, uint32_t buttons) {
  return bound_action(keymap->bindings, buttons, TRIGGER_WHEEL);
}
