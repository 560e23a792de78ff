/* What differs between the window, the headless runner and the CPU emulator. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

struct options;

extern const char frontend_name[];
/* Without a window, the script comes from standard input by default, and paths are on the disk. */
extern const bool frontend_has_window;

void frontend_start(const struct options *options);
void frontend_stop(void);

/* Passes on the user's input through input.h, waiting at most that long for the first. */
void frontend_poll(int milliseconds);

/* The LCD has changed. */
void frontend_present(void);

/* Where the pointer last was, on the LCD. Returns false unless widgets are to open there, over the board. */
bool frontend_pointer(int *x, int *y);

enum answer { ANSWER_NO_MEANS = -1, ANSWER_CANCELLED, ANSWER_GIVEN };
/* As platform_edit_text and platform_pick_file, by the desktop's own means. */
enum answer frontend_edit_text(const char *title, char *buffer, int capacity);
enum answer frontend_pick_file(char *buffer, int capacity);

struct glyph {
  int width, height;
  /* A row after another, 0 to 255. */
  const uint8_t *coverage;
};

/* 0, or the height of a font to use instead of the built-in one. */
int frontend_line_height(void);
/* Returns false when there is no font for it. */
bool frontend_glyph(uint32_t character, struct glyph *glyph);

/* Returns NULL, or why it cannot be played. */
const char *frontend_play(const char *path);
void frontend_pause(bool paused);
void frontend_stop_music(void);
void frontend_set_volume(int percent);
