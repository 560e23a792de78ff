/* Buttons, taps and system events, on the board and under messages. */
#include "rockbox.h"

#include "../keymap.h"
#include "../pad_bindings.h"

/* A wheel's clicks that come closer than this are a spin. Only its driver knows the speed, and a plugin cannot ask. */
#define SPIN_TICKS (HZ / 20)
/* Rockbox repeats a touch at once and very often, so we repeat it as it does a button. */
#define HOLD_DELAY_TICKS (3 * HZ / 10)
#define HOLD_TICKS (HZ / 10)

static struct keymap keymap = {pad_bindings, 0, 0};
static const char *first_file;
static struct goban_event peeked;
static bool has_peeked, is_closing;
static long closing_event;

void input_set_text(const char *text) { first_file = text; }
void platform_event_text(char *buffer, int capacity) { rb->strlcpy(buffer, first_file ? first_file : "", capacity); }

bool input_knows_pad(void) { return pad_bindings[0].action; }
const char *input_button_names(void) { return pad_button_names; }

/* While the power button is held for an action that repeats or for a chord, it must not switch the player off. Where it
 * opens the menu, holding it still does. */
#ifdef HAVE_SW_POWEROFF
static bool has_suspended_poweroff;

static void guard_poweroff(long button, int action) {
  if (button & BUTTON_REL) return input_allow_poweroff();
  if (!(button & POWEROFF_BUTTON) || !action || action == GO_ACTION_MENU || action == GO_ACTION_LOCK ||
      !rb->button_get_sw_poweroff_state())
    return;
  rb->button_set_sw_poweroff_state(false);
  has_suspended_poweroff = true;
}

void input_allow_poweroff(void) {
  if (has_suspended_poweroff) rb->button_set_sw_poweroff_state(true);
  has_suspended_poweroff = false;
}
#else
#define guard_poweroff(button, action)
void input_allow_poweroff(void) {}
#endif

void input_resume(void) {
  keymap.held = 0;
  has_peeked = false;
  input_use_touch(TOUCH_POINTS);
}

#ifdef HAVE_TOUCHSCREEN
#define ANY_TOUCH \
  (BUTTON_TOUCHSCREEN | BUTTON_TOPLEFT | BUTTON_TOPMIDDLE | BUTTON_TOPRIGHT | BUTTON_MIDLEFT | BUTTON_CENTER | \
   BUTTON_MIDRIGHT | BUTTON_BOTTOMLEFT | BUTTON_BOTTOMMIDDLE | BUTTON_BOTTOMRIGHT)

/* A finger that is still down when the screen changes hands would count as a new tap. */
static void wait_for_finger_to_lift(void) {
  for (long button = rb->button_status() & ANY_TOUCH; button && !is_closing;) {
    button = rb->button_get_w_tmo(HZ / 20);
    if (IS_SYSEVENT(button)) input_handle_system(button);
    else if (button == BUTTON_REDRAW) rb->lcd_update();
    if (!button) button = rb->button_status() & ANY_TOUCH;
  }
}

static bool translate_touch(enum phase phase, struct goban_event *event) {
  static long next_hold;
  intptr_t place = rb->button_get_data();
  *event = (struct goban_event){phase == PHASE_PRESS ? GO_EVENT_TOUCH : GO_EVENT_HOLD, place >> 16, place & 0xffff};
  if (phase == PHASE_RELEASE || (phase == PHASE_REPEAT && !TIME_AFTER(*rb->current_tick, next_hold))) return false;
  next_hold = *rb->current_tick + (phase == PHASE_PRESS ? HOLD_DELAY_TICKS : HOLD_TICKS) - 1;
  return true;
}
#endif

void input_use_touch(enum touch_use use) {
#ifdef HAVE_TOUCHSCREEN
  wait_for_finger_to_lift();
  int chosen = rb->global_settings->touch_mode;
  rb->touchscreen_set_mode(use == TOUCH_AS_SET ? chosen : use == TOUCH_POINTS ? TOUCHSCREEN_POINT : TOUCHSCREEN_BUTTON);
#else
  (void)use;
#endif
}

void input_close(void) { is_closing = true; }
bool input_is_closing(void) { return is_closing; }
long input_closing_event(void) { return closing_event; }

/* Rockbox panics if it is to start the music while a plugin has the audio buffer. */
static bool would_start_music(long event) {
#ifdef HAVE_MULTIMEDIA_KEYS
  return (event & ~BUTTON_REPEAT) == BUTTON_MULTIMEDIA_PLAYPAUSE;
#else
  return (void)event, false;
#endif
}

bool input_handle_system(long event) {
  if (event == SYS_USB_CONNECTED || event == SYS_POWEROFF || event == SYS_REBOOT) {
    closing_event = event;
    is_closing = true;
  } else if (!would_start_music(event) || !system_has_audio_buffer()) {
    rb->default_event_handler(event);
  }
  return is_closing;
}

static enum phase phase_of(long button) {
  static long last_click, last_tick;
  long pressed = button & ~BUTTON_REPEAT;
  if (button & BUTTON_REL) return PHASE_RELEASE;
  if (!keymap_is_wheel(&keymap, pressed)) return button & BUTTON_REPEAT ? PHASE_REPEAT : PHASE_PRESS;
  bool spins = pressed == last_click && !TIME_AFTER(*rb->current_tick, last_tick + SPIN_TICKS);
  last_click = pressed;
  last_tick = *rb->current_tick;
  return spins ? PHASE_SPIN : PHASE_PRESS;
}

static bool translate(long button, struct goban_event *event) {
  if (IS_SYSEVENT(button) || button & BUTTON_MULTIMEDIA) return input_handle_system(button);
  /* The framebuffer has the whole picture, whatever the screen has lost. */
  if (button == BUTTON_REDRAW) return rb->lcd_update(), false;
  enum phase phase = phase_of(button);
#ifdef HAVE_TOUCHSCREEN
  if (button & BUTTON_TOUCHSCREEN) return translate_touch(phase, event);
#endif
  int action = keymap_action(&keymap, button & ~(BUTTON_REL | BUTTON_REPEAT), phase);
  guard_poweroff(button, action);
  *event = (struct goban_event){GO_EVENT_ACTION, action, keymap.repeats};
  return action;
}

bool input_peek(long ticks) {
  long deadline = *rb->current_tick + ticks;
  if (ticks) system_set_working(false);
  /* Once closing, the queue is left alone: it holds what the USB screen needs. */
  while (!has_peeked && !is_closing) {
    long left = deadline - *rb->current_tick;
    long button = left > 0 ? rb->button_get_w_tmo(MIN(left, system_longest_sleep())) : rb->button_get(false);
    system_stay_awake();
    if (button) has_peeked = translate(button, &peeked);
    else if (left <= 0) break;
  }
  system_set_working(true);
  return has_peeked || is_closing;
}

int input_drop(void) {
  has_peeked = false;
  return peeked.kind == GO_EVENT_ACTION ? peeked.a : GO_ACTION_NONE;
}

bool platform_input_waiting(void) { return input_peek(0); }

void platform_wait(int milliseconds, struct goban_event *event) {
  rb->yield();
  bool has_input = input_peek((milliseconds + 1000 / HZ - 1) / (1000 / HZ));
  *event = peeked;
  if (is_closing) event->kind = GO_EVENT_QUIT;
  else if (!has_input) event->kind = GO_EVENT_TIMER;
  has_peeked = false;
}
