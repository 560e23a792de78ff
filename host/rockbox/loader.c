/* Where the plugin buffer is too small, goban_wasm.rock is only this: it loads the rest into the audio buffer. */
#include "plugin.h"

static enum plugin_status refuse(const char *why) {
  rb->splashf(3 * HZ, "goban_wasm.ovl %s. Install Goban again.", why);
  return PLUGIN_ERROR;
}

enum plugin_status plugin_start(const void *parameter) {
  size_t size;
  unsigned char *buffer = (unsigned char *)rb->plugin_get_audio_buffer(&size);
  /* On a native player the handle is the loaded image, which begins with its header. */
  const struct plugin_header *overlay = (void *)rb->lc_open(PLUGIN_GAMES_DIR "/goban_wasm.ovl", buffer, size);
  if (!overlay) return refuse("is missing or does not fit");
  if (overlay->lc_hdr.magic != PLUGIN_MAGIC || overlay->lc_hdr.target_id != TARGET_ID)
    return refuse("is for another model");
  if (overlay->lc_hdr.api_version != PLUGIN_API_VERSION || overlay->api_size > sizeof *rb)
    return refuse("is for another release");
  *overlay->api = rb;
  return overlay->entry_point(parameter);
}
