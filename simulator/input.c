#include "input.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "frontend.h"
#include "goban.h"
#include "target.h"

#define QUEUE_LENGTH 256

static struct {
  struct input input;
  char *text;
} queue[QUEUE_LENGTH];
static unsigned pushed, taken;
static char *text;
static bool closing, is_on_board;
static struct keymap keymap;

static const struct input_script *script;

enum typing input_wants_typing;
bool input_wants_hover;
void (*input_resize)(int width, int height);

void input_follow(const struct input_script *given) { script = given; }

static void enqueue(struct input input, const char *words) {
  if (pushed - taken == QUEUE_LENGTH || (input.kind == INPUT_HOVER && !is_on_board && !input_wants_hover)) return;
  queue[pushed % QUEUE_LENGTH].input = input;
  queue[pushed++ % QUEUE_LENGTH].text = words ? strdup(words) : NULL;
}

void input_push(enum input_kind kind, int a, int b) { enqueue((struct input){kind, a, b}, NULL); }

void input_push_text(enum input_kind kind, const char *words) { enqueue((struct input){kind, 0, 0}, words); }

void input_push_button(uint32_t buttons, enum phase phase) {
  keymap.bindings = target->bindings;
  int action = keymap_action(&keymap, buttons, phase);
  if (action) input_push(INPUT_ACTION, action, keymap.repeats);
}

int input_clock(void) {
  if (script) return script->clock();
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int)(uint32_t)(now.tv_sec * 1000 + now.tv_nsec / 1000000);
}

bool input_peek(int milliseconds) {
  uint32_t start = (uint32_t)input_clock();
  for (int left = milliseconds; !closing && pushed == taken;) {
    frontend_poll(script ? 0 : left);
    if (pushed != taken) break;
    if (script ? !script->advance(left) : (left = milliseconds - (int)((uint32_t)input_clock() - start)) <= 0) break;
  }
  return closing || pushed != taken;
}

struct input input_next(int milliseconds) {
  if (!input_peek(milliseconds)) return (struct input){INPUT_TIMEOUT, 0, 0};
  if (closing) return (struct input){INPUT_CLOSE, 0, 0};
  struct input input = queue[taken % QUEUE_LENGTH].input;
  bool is_for_board =
      input.kind == INPUT_HOLD || (input.kind == INPUT_HOVER && !input_wants_hover) || input.kind == INPUT_SHORTCUT;
  if (is_for_board && !is_on_board) return taken++, input_next(milliseconds);
  if (input.kind == INPUT_REPAINT && input.a) input_resize(input.a, input.b);
  /* A menu over the board has lost that board when the window is resized. */
  bool is_resized = input.kind == INPUT_REPAINT && input.a && input_wants_hover;
  if ((input.kind == INPUT_BOARD || input.kind == INPUT_OPEN || is_resized) && !is_on_board)
    return (struct input){INPUT_CANCEL, 0, 0};
  free(text);
  text = queue[taken++ % QUEUE_LENGTH].text;
  closing = input.kind == INPUT_CLOSE;
  return input;
}

void input_put_back(void) { queue[--taken % QUEUE_LENGTH].text = text ? strdup(text) : NULL; }

bool input_is_resize_waiting(void) {
  return input_peek(0) && pushed != taken && queue[taken % QUEUE_LENGTH].input.kind == INPUT_REPAINT;
}

bool input_is_leaving_widgets(void) { return pushed != taken && queue[taken % QUEUE_LENGTH].input.kind == INPUT_BOARD; }

bool input_is_closing(void) { return closing; }

const char *input_text(void) { return text ? text : ""; }

void input_set_text(const char *words) {
  char *copy = strdup(words);
  free(text);
  text = copy;
}

void input_misfit(const char *screen) {
  if (script) script->fail("this does not fit the screen it meets, which is %s", screen);
}

bool platform_input_waiting(void) {
  frontend_poll(0);
  return pushed != taken;
}

void platform_event_text(char *buffer, int capacity) { snprintf(buffer, (size_t)capacity, "%s", input_text()); }

void platform_wait(int milliseconds, struct goban_event *event) {
  static const int events[] = {
      [INPUT_TIMEOUT] = GO_EVENT_TIMER,     [INPUT_CLOSE] = GO_EVENT_QUIT,        [INPUT_ACTION] = GO_EVENT_ACTION,
      [INPUT_TOUCH] = GO_EVENT_TOUCH,       [INPUT_CLICK] = GO_EVENT_CLICK,       [INPUT_OPEN] = GO_EVENT_OPEN,
      [INPUT_DUMP] = GO_EVENT_DUMP,         [INPUT_REPAINT] = GO_EVENT_EXPOSE,    [INPUT_BOARD] = GO_EVENT_PAINT,
      [INPUT_HOLD] = GO_EVENT_HOLD,         [INPUT_HOVER] = GO_EVENT_HOVER,       [INPUT_SHORTCUT] = GO_EVENT_SHORTCUT,
      [INPUT_LANGUAGE] = GO_EVENT_LANGUAGE, [INPUT_EVALUATE] = GO_EVENT_EVALUATE,
  };
  while (true) {
    is_on_board = true;
    struct input input = input_next(milliseconds);
    is_on_board = false;
    *event = (struct goban_event){events[input.kind], input.a, input.b};
    if (event->kind != GO_EVENT_START) return;
    if (input.kind == INPUT_CURSOR) {
      if (!goban_send(GO_EVENT_CURSOR, input.a, input.b)) script->fail("the board has no such point");
      event->kind = GO_EVENT_PAINT;
      return;
    }
    input_misfit("the board");
  }
}
