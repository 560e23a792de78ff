#include "goban.h"

#include "display.h"
#include "engine.h"
#include "imports.h"

/* However fast input comes, the screen is never older than this. */
#define LONGEST_UNPAINTED_MS 150

int goban_send(int event, int a, int b) {
  int32_t result;
  return engine_call(event, a, b, &result) ? 0 : result;
}

const char *goban_list_label(int index) {
  const char *label = engine_text(goban_send(GO_EVENT_LIST_LABEL, index, 0));
  return label ? label : "";
}

static uint32_t now(void) { return (uint32_t)platform_fact(GO_FACT_MILLISECONDS); }

/* Painting waits while input does, so a held key or a fast wheel never queues up behind it. */
static const char *handle_and_paint(const struct goban_event *event, int32_t *wait) {
  static uint32_t painted_at;
  const char *trap = engine_call(event->kind, event->a, event->b, wait);
  if (trap || *wait == GO_REPLY_FINISHED || platform_fact(GO_FACT_CLOSING)) return trap;
  if (platform_input_waiting() && now() - painted_at < LONGEST_UNPAINTED_MS) {
    /* What waits may turn out to mean nothing, such as a release. */
    *wait = 0;
    return NULL;
  }
  trap = engine_call(GO_EVENT_PAINT, 0, 0, wait);
  display_flush();
  painted_at = now();
  return trap;
}

const char *goban_start(void) {
  display_start();
  return engine_start(host_imports);
}

const char *goban_run(void) {
  struct goban_event event = {GO_EVENT_START, 0, 0};
  const char *trap = goban_start();
  if (trap) return trap;
  while (true) {
    int32_t wait;
    trap = handle_and_paint(&event, &wait);
    if (trap) {
      /* The module abandons an event when its file fails it, and then knows what to do at any time. */
      if (trap != import_abandoned) {
        if (event.kind == GO_EVENT_START || event.kind == GO_EVENT_RECOVER || event.kind == GO_EVENT_QUIT) return trap;
        platform_show_message(trap, true);
      }
      event.kind = GO_EVENT_RECOVER;
    } else if (wait == GO_REPLY_FINISHED) {
      return NULL;
    } else {
      platform_wait(wait, &event);
    }
  }
}
