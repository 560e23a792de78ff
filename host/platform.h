/* What a platform gives the host. Most of it mirrors the imports in assembly/host.ts, which describes them.
 * Texts are UTF-8. Rectangles are inside the screen and not empty. Pixels are little-endian RGB565. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "abi.h"

struct goban_event {
  int32_t kind; /* GO_EVENT_ */
  int32_t a, b;
};

/* Sleeps until there is an event; GO_EVENT_TIMER once the time is up. */
void platform_wait(int milliseconds, struct goban_event *event);
bool platform_input_waiting(void);
void platform_event_text(char *buffer, int capacity);
int platform_fact(int which);
const char *platform_fact_text(int which);
void platform_keep_awake(int flags);
int platform_change_volume(int steps);
void platform_utter(const char *text, const char *standard);
void platform_report(const char *bytes, int length);
int platform_decode(int page, int lead, int trail, char utf8[4]);

/* Memory for the module, aligned for pointers. The second block may cost the music; the first stays valid.
 * A simulator sizes the first from the least that the module needs. */
void *platform_memory(size_t least, size_t *size);
void *platform_more_memory(size_t *size);
/* More room for translated code, or NULL. */
void *platform_code_memory(size_t *size);

void platform_blit(const uint8_t *pixels, int x, int y, int width, int height);
void platform_fill(int colour, int x, int y, int width, int height);
void platform_update(int x, int y, int width, int height);
int platform_text_width(const char *text, int length);
bool platform_has_letters(const char *text);
/* Paints a box one line high with paper, and as much of the text as fits on it. */
void platform_draw_line(const char *text, int length, int x, int y, int width, int ink, int paper);

int platform_show_list(const char *title, int count, int selected, int style);
bool platform_edit_text(const char *title, char *buffer, int capacity);
void platform_view_text(const char *title, const char *text);
void platform_show_message(const char *text, bool brief);
bool platform_pick_file(char *buffer, int capacity);
void platform_playback_control(void);
/* With a total of 0 it only lets other threads run. */
bool platform_progress(const char *title, int done, int total);

int platform_file_open(const char *path, int mode);
int platform_file_read(const char *path, int offset, void *buffer, int length);
int platform_file_write(const void *bytes, int length);
int platform_file_close(void);
int platform_file_rename(const char *from, const char *to);
int platform_file_remove(const char *path);
bool platform_folder_entry(const char *path, int index, char *buffer, int capacity);
