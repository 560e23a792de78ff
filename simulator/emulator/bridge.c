/* goban.h for a host that runs on the emulated CPU. */
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

#include "cpu.h"
#include "goban.h"
#include "lcd.h"
#include "mailbox.h"
#include "script/meter.h"
#include "target.h"

#define ARGUMENT(index) (GUEST_MAILBOX + offsetof(struct mailbox, arguments) + 4 * (index))
#define AT(index) cpu_memory((uint32_t)n[index])

static void wait_for_guest(int milliseconds, uint32_t address) {
  struct goban_event event;
  platform_wait(milliseconds, &event);
  cpu_set_word(address, (uint32_t)event.kind);
  cpu_set_word(address + 4, (uint32_t)event.a);
  cpu_set_word(address + 8, (uint32_t)event.b);
}

static int memory_size(bool more) {
  size_t size;
  if (!more) return (int)target_memory();
  return platform_more_memory(&size) ? (int)target_most_memory() : 0;
}

/* The calls in which host/rockbox always lets the other threads run. */
static bool yields(enum call call) {
  return call == CALL_WAIT || call == CALL_PROGRESS || call == CALL_FILE_READ || call == CALL_FILE_WRITE ||
         call == CALL_SHOW_LIST || call == CALL_EDIT_TEXT || call == CALL_PICK_FILE;
}

static int perform(enum call call, const int *n) {
  if (yields(call)) meter_note_yield();
  switch (call) {
  case CALL_HELLO: meter.image_bytes = n[0] - GUEST_IMAGE; return target->width;
  case CALL_WAIT: wait_for_guest(n[0], (uint32_t)n[1]); return 0;
  case CALL_INPUT_WAITING: return platform_input_waiting();
  case CALL_EVENT_TEXT: platform_event_text(AT(0), n[1]); return 0;
  case CALL_FACT: return platform_fact(n[0]);
  case CALL_FACT_TEXT: return snprintf(AT(1), (size_t)n[2], "%s", platform_fact_text(n[0]));
  case CALL_KEEP_AWAKE: platform_keep_awake(n[0]); return 0;
  case CALL_CHANGE_VOLUME: return platform_change_volume(n[0]);
  case CALL_CODE_MEMORY_SIZE: return (int)target_code_memory();
  case CALL_UTTER: platform_utter(AT(0), AT(1)); return 0;
  case CALL_HAS_LETTERS: return platform_has_letters(AT(0));
  case CALL_REPORT: platform_report(AT(0), n[1]); return 0;
  case CALL_DECODE: return platform_decode(n[0], n[1], n[2], AT(3));
  case CALL_MEMORY_SIZE: return memory_size(n[0]);
  case CALL_UPDATE: platform_update(n[0], n[1], n[2], n[3]); return 0;
  case CALL_TEXT_WIDTH: return platform_text_width(AT(0), n[1]);
  case CALL_DRAW_LINE: platform_draw_line(AT(0), n[1], n[2], n[3], n[4], n[5], n[6]); return 0;
  case CALL_SHOW_LIST: return platform_show_list(AT(0), n[1], n[2], n[3]);
  case CALL_EDIT_TEXT: return platform_edit_text(AT(0), AT(1), n[2]);
  case CALL_VIEW_TEXT: platform_view_text(AT(0), AT(1)); return 0;
  case CALL_SHOW_MESSAGE: platform_show_message(AT(0), n[1]); return 0;
  case CALL_PICK_FILE: return platform_pick_file(AT(0), n[1]);
  case CALL_PLAYBACK_CONTROL: platform_playback_control(); return 0;
  case CALL_PROGRESS: return platform_progress(AT(0), n[1], n[2]);
  case CALL_FILE_OPEN: return platform_file_open(AT(0), n[1]);
  case CALL_FILE_READ: return platform_file_read(AT(0), n[1], AT(2), n[3]);
  case CALL_FILE_WRITE: return platform_file_write(AT(0), n[1]);
  case CALL_FILE_CLOSE: return platform_file_close();
  case CALL_FILE_RENAME: return platform_file_rename(AT(0), AT(1));
  case CALL_FILE_REMOVE: return platform_file_remove(AT(0));
  case CALL_FOLDER_ENTRY: return platform_folder_entry(AT(0), n[1], AT(2), n[3]);
  default: abort();
  }
}

static void post(enum call call, int a, int b, int c) {
  cpu_set_word(GUEST_MAILBOX, call);
  cpu_set_word(ARGUMENT(0), (uint32_t)a);
  cpu_set_word(ARGUMENT(1), (uint32_t)b);
  cpu_set_word(ARGUMENT(2), (uint32_t)c);
}

/* Serves the guest's calls until it has a result. */
static int ask(enum call question, int a, int b, int c) {
  post(question, a, b, c);
  while (true) {
    int arguments[7];
    cpu_run();
    for (int index = 0; index < 7; index++) arguments[index] = (int)cpu_word(ARGUMENT(index));
    enum call call = cpu_word(GUEST_MAILBOX);
    if (call == CALL_RESULT) return arguments[0];
    post(CALL_RESULT, perform(call, arguments), 0, 0);
  }
}

const char *goban_run(void) {
  cpu_start();
  meter.stack_bytes = cpu_stack_high_water;
  lcd_share(cpu_memory(GUEST_FRAMEBUFFER));
  int failure = ask(CALL_RESULT, 0, 0, 0);
  return failure ? cpu_memory((uint32_t)failure) : NULL;
}

int goban_send(int event, int a, int b) { return ask(CALL_SEND, event, a, b); }
const char *goban_list_label(int index) { return cpu_memory((uint32_t)ask(CALL_LIST_LABEL, index, 0, 0)); }
int goban_engine(enum engine_request request) { return ask(CALL_ENGINE, request, 0, 0); }
