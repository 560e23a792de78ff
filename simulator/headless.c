/* The frontend with no window and no sound. */
#include <stddef.h>

#include "frontend.h"
#include "options.h"

const char frontend_name[] = "goban-headless";
const bool frontend_has_window = false;

void frontend_start(const struct options *options) { (void)options; }
void frontend_stop(void) {}
void frontend_poll(int milliseconds) { (void)milliseconds; }
void frontend_present(void) {}
bool frontend_pointer(int *x, int *y) {
  *x = *y = 0;
  return false;
}

enum answer frontend_edit_text(const char *title, char *buffer, int capacity) {
  (void)title;
  return frontend_pick_file(buffer, capacity);
}

enum answer frontend_pick_file(char *buffer, int capacity) {
  (void)buffer;
  (void)capacity;
  return ANSWER_NO_MEANS;
}

int frontend_line_height(void) { return 0; }

bool frontend_glyph(uint32_t character, struct glyph *glyph) {
  (void)character;
  (void)glyph;
  return false;
}

const char *frontend_play(const char *path) {
  (void)path;
  return NULL;
}

void frontend_pause(bool paused) { (void)paused; }
void frontend_stop_music(void) {}
void frontend_set_volume(int percent) { (void)percent; }
