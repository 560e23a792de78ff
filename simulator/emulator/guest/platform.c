/* platform.h for the guest. Only drawing into the framebuffer happens here, as it would on a player. */
#include "../mailbox.h"
#include "goban.h"
#include "pixels.h"

#define MAILBOX ((volatile struct mailbox *)GUEST_MAILBOX)
#define WORD(pointer) ((uint32_t)(uintptr_t)(pointer))

static int screen_width;

static uint32_t answer(uint32_t call) {
  int a = (int)MAILBOX->arguments[0];
  if (call == CALL_SEND) return (uint32_t)goban_send(a, (int)MAILBOX->arguments[1], (int)MAILBOX->arguments[2]);
  return call == CALL_LIST_LABEL ? WORD(goban_list_label(a)) : (uint32_t)goban_engine(a);
}

static int send(enum call call, const uint32_t *arguments, size_t count) {
  while (count--) MAILBOX->arguments[count] = arguments[count];
  for (MAILBOX->call = call;; MAILBOX->call = CALL_RESULT) {
    ((void (*)(void))GUEST_TRAP)();
    if (MAILBOX->call == CALL_RESULT) return (int)MAILBOX->arguments[0];
    MAILBOX->arguments[0] = answer(MAILBOX->call);
  }
}

#define SEND(call, ...) send(call, (const uint32_t[]){__VA_ARGS__}, sizeof((const uint32_t[]){__VA_ARGS__}) / 4)

void guest_start(void);
__attribute__((section(".start"))) void guest_start(void) {
  extern char guest_image_end[];
  screen_width = SEND(CALL_HELLO, WORD(guest_image_end));
  SEND(CALL_RESULT, WORD(goban_run()));
}

void platform_blit(const uint8_t *pixels, int x, int y, int width, int height) {
  pixels_copy((uint16_t *)GUEST_FRAMEBUFFER + y * screen_width + x, screen_width, pixels, width, height);
}

/* Eight pixels at a time, as Rockbox's memset16 does. */
void platform_fill(int colour, int x, int y, int width, int height) {
  typedef struct __attribute__((may_alias)) {
    uint32_t pairs[4];
  } run;
  uint16_t pixel = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap16((uint16_t)colour) : (uint16_t)colour;
  uint32_t pair = pixel * 0x10001u;
  for (uint16_t *row = (uint16_t *)GUEST_FRAMEBUFFER + y * screen_width + x; height--; row += screen_width) {
    uint16_t *at = row, *end = row + width;
    if ((uintptr_t)at & 2) *at++ = pixel;
    for (; end - at >= 8; at += 8) *(run *)at = (run){{pair, pair, pair, pair}};
    while (at < end) *at++ = pixel;
  }
}

void *platform_memory(size_t least, size_t *size) {
  *size = least + (size_t)SEND(CALL_MEMORY_SIZE, false);
  return (void *)GUEST_PLUGIN_BUFFER;
}

void *platform_code_memory(size_t *size) {
  *size = (size_t)SEND(CALL_CODE_MEMORY_SIZE, 0);
  return *size ? (void *)GUEST_CODE_MEMORY : NULL;
}

void *platform_more_memory(size_t *size) {
  *size = (size_t)SEND(CALL_MEMORY_SIZE, true);
  return (void *)GUEST_AUDIO_BUFFER;
}

void platform_wait(int milliseconds, struct goban_event *event) { SEND(CALL_WAIT, milliseconds, WORD(event)); }
bool platform_input_waiting(void) { return SEND(CALL_INPUT_WAITING, 0); }
void platform_event_text(char *buffer, int capacity) { SEND(CALL_EVENT_TEXT, WORD(buffer), capacity); }
int platform_fact(int which) { return SEND(CALL_FACT, which); }
const char *platform_fact_text(int which) {
  static char text[256];
  SEND(CALL_FACT_TEXT, which, WORD(text), sizeof text);
  return text;
}
void platform_keep_awake(int flags) { SEND(CALL_KEEP_AWAKE, flags); }
int platform_change_volume(int steps) { return SEND(CALL_CHANGE_VOLUME, steps); }
void platform_utter(const char *text, const char *standard) { SEND(CALL_UTTER, WORD(text), WORD(standard)); }
bool platform_has_letters(const char *text) { return SEND(CALL_HAS_LETTERS, WORD(text)); }
void platform_report(const char *bytes, int length) { SEND(CALL_REPORT, WORD(bytes), length); }
int platform_decode(int page, int lead, int trail, char utf8[4]) {
  return SEND(CALL_DECODE, page, lead, trail, WORD(utf8));
}
void platform_update(int x, int y, int width, int height) { SEND(CALL_UPDATE, x, y, width, height); }
int platform_text_width(const char *text, int length) { return SEND(CALL_TEXT_WIDTH, WORD(text), length); }

void platform_draw_line(const char *text, int length, int x, int y, int width, int ink, int paper) {
  SEND(CALL_DRAW_LINE, WORD(text), length, x, y, width, ink, paper);
}

int platform_show_list(const char *title, int count, int selected, int style) {
  return SEND(CALL_SHOW_LIST, WORD(title), count, selected, style);
}
bool platform_edit_text(const char *title, char *buffer, int capacity) {
  return SEND(CALL_EDIT_TEXT, WORD(title), WORD(buffer), capacity);
}
void platform_view_text(const char *title, const char *text) { SEND(CALL_VIEW_TEXT, WORD(title), WORD(text)); }
void platform_show_message(const char *text, bool brief) { SEND(CALL_SHOW_MESSAGE, WORD(text), brief); }
bool platform_pick_file(char *buffer, int capacity) { return SEND(CALL_PICK_FILE, WORD(buffer), capacity); }
void platform_playback_control(void) { SEND(CALL_PLAYBACK_CONTROL, 0); }
bool platform_progress(const char *title, int done, int total) { return SEND(CALL_PROGRESS, WORD(title), done, total); }
int platform_file_open(const char *path, int mode) { return SEND(CALL_FILE_OPEN, WORD(path), mode); }
int platform_file_read(const char *path, int offset, void *buffer, int length) {
  return SEND(CALL_FILE_READ, WORD(path), offset, WORD(buffer), length);
}
int platform_file_write(const void *bytes, int length) { return SEND(CALL_FILE_WRITE, WORD(bytes), length); }
int platform_file_close(void) { return SEND(CALL_FILE_CLOSE, 0); }
int platform_file_rename(const char *from, const char *to) { return SEND(CALL_FILE_RENAME, WORD(from), WORD(to)); }
int platform_file_remove(const char *path) { return SEND(CALL_FILE_REMOVE, WORD(path)); }

bool platform_folder_entry(const char *path, int index, char *buffer, int capacity) {
  return SEND(CALL_FOLDER_ENTRY, WORD(path), index, WORD(buffer), capacity);
}
