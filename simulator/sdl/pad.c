#include "pad.h"

#include "abi.h"
#include "input.h"
#include "target.h"

/* Rockbox's own timing. */
#define REPEAT_DELAY_MS 300
#define REPEAT_INTERVAL_MS 80

static const SDL_Keycode action_keys[] = {
    [GO_ACTION_UP] = SDLK_UP,
    [GO_ACTION_DOWN] = SDLK_DOWN,
    [GO_ACTION_LEFT] = SDLK_LEFT,
    [GO_ACTION_RIGHT] = SDLK_RIGHT,
    [GO_ACTION_SELECT] = SDLK_RETURN,
    [GO_ACTION_BACK] = SDLK_PAGEUP,
    [GO_ACTION_FORWARD] = SDLK_PAGEDOWN,
    [GO_ACTION_MENU] = SDLK_ESCAPE,
    [GO_ACTION_CONTEXT] = SDLK_c,
    [GO_ACTION_VARIATION] = SDLK_v,
    [GO_ACTION_TOGGLE] = SDLK_TAB,
    [GO_ACTION_PAGE] = SDLK_SPACE,
    [GO_ACTION_VOLUME] = SDLK_m,
    [GO_ACTION_LOUDER] = SDLK_EQUALS,
    [GO_ACTION_QUIETER] = SDLK_MINUS,
    [GO_ACTION_LOCK] = SDLK_SCROLLLOCK,
};

static uint32_t down;
static Uint32 next_repeat;

SDL_Keycode pad_key_for_action(int action) { return action_keys[action]; }

int pad_button_count(void) {
  int count = 0;
  while (target->buttons[count]) count++;
  return count;
}

static SDL_Keycode natural_key(int button) {
  for (const struct binding *binding = target->bindings; binding->action; binding++) {
    if (binding->button == 1u << button && !binding->modifier && binding->trigger != TRIGGER_LONG)
      return action_keys[binding->action];
  }
  return SDLK_UNKNOWN;
}

static bool has_natural_key(int button) {
  for (int earlier = 0; earlier < button; earlier++) {
    if (natural_key(earlier) == natural_key(button)) return false;
  }
  return natural_key(button) != SDLK_UNKNOWN;
}

/* Buttons with no action of their own, or the same as another, get the function keys. */
SDL_Keycode pad_key_of(int button) {
  SDL_Keycode spare = SDLK_F1;
  for (int earlier = 0; earlier < button; earlier++) spare += !has_natural_key(earlier);
  return has_natural_key(button) ? natural_key(button) : spare;
}

int pad_button_for(SDL_Keycode key) {
  int button = pad_button_count() - 1;
  while (button >= 0 && pad_key_of(button) != key) button--;
  return button;
}

void pad_describe(int button, char *text, size_t capacity) {
  *text = 0;
  for (const struct binding *binding = target->bindings; binding->action; binding++) {
    if (binding->button != 1u << button) continue;
    if (*text) SDL_strlcat(text, "; ", capacity);
    if (binding->trigger == TRIGGER_LONG) SDL_strlcat(text, "long: ", capacity);
    if (binding->modifier) {
      SDL_strlcat(text, target->buttons[__builtin_ctz(binding->modifier)], capacity);
      SDL_strlcat(text, "+: ", capacity);
    }
    SDL_strlcat(text, action_names[binding->action], capacity);
  }
  if (!*text) SDL_strlcpy(text, "hold with another", capacity);
}

bool pad_is_down(int button) { return down >> button & 1; }

void pad_set(int button, bool is_down) {
  if (pad_is_down(button) == is_down) return;
  down ^= 1u << button;
  next_repeat = SDL_GetTicks() + REPEAT_DELAY_MS;
  input_push_button(is_down ? down : 1u << button, is_down ? PHASE_PRESS : PHASE_RELEASE);
}

void pad_release_all(void) {
  for (int button = 0; down; button++) pad_set(button, false);
}

int pad_repeat(int milliseconds) {
  if (!down) return milliseconds;
  if (SDL_TICKS_PASSED(SDL_GetTicks(), next_repeat)) {
    input_push_button(down, PHASE_REPEAT);
    next_repeat = SDL_GetTicks() + REPEAT_INTERVAL_MS;
    return 0;
  }
  return SDL_min(milliseconds, (int)(next_repeat - SDL_GetTicks()));
}
