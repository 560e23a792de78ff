/* The host, wasm3 and the module run on an emulated CPU: the guest. The simulator's platform runs natively around it.
 * The guest makes a platform call by filling in the mailbox and calling GUEST_TRAP, where the emulator stops. */
#pragma once

#include <stdint.h>

/* The guest's memory map. guest/link.ld repeats GUEST_IMAGE. */
#define GUEST_TRAP 0x1000
#define GUEST_MAILBOX 0x2000
#define GUEST_IMAGE 0x10000
#define GUEST_STACK_BOTTOM 0x100000
#define GUEST_STACK_TOP 0x200000
#define GUEST_FRAMEBUFFER 0x200000
#define GUEST_PLUGIN_BUFFER 0x300000
#define GUEST_CODE_MEMORY 0x500000
#define GUEST_AUDIO_BUFFER 0x600000
#define GUEST_END 0x10000000

/* All words are in the guest's byte order. */
struct mailbox {
  uint32_t call;
  uint32_t arguments[7];
};

enum call {
  /* To the guest. Each wants a CALL_RESULT back. */
  CALL_SEND,
  CALL_ENGINE,
  CALL_LIST_LABEL,
  /* Either way. */
  CALL_RESULT,
  /* From the guest. */
  CALL_HELLO,
  CALL_WAIT,
  CALL_INPUT_WAITING,
  CALL_EVENT_TEXT,
  CALL_FACT,
  CALL_FACT_TEXT,
  CALL_KEEP_AWAKE,
  CALL_CHANGE_VOLUME,
  CALL_CODE_MEMORY_SIZE,
  CALL_UTTER,
  CALL_HAS_LETTERS,
  CALL_REPORT,
  CALL_DECODE,
  CALL_MEMORY_SIZE,
  CALL_UPDATE,
  CALL_TEXT_WIDTH,
  CALL_DRAW_LINE,
  CALL_SHOW_LIST,
  CALL_EDIT_TEXT,
  CALL_VIEW_TEXT,
  CALL_SHOW_MESSAGE,
  CALL_PICK_FILE,
  CALL_PLAYBACK_CONTROL,
  CALL_PROGRESS,
  CALL_FILE_OPEN,
  CALL_FILE_READ,
  CALL_FILE_WRITE,
  CALL_FILE_CLOSE,
  CALL_FILE_RENAME,
  CALL_FILE_REMOVE,
  CALL_FOLDER_ENTRY,
};
