/* Where the plugin buffer is too small, goban_wasm.rock is only this: it loads the rest into the audio buffer. */
#include "plugin.h"

#include "lib/overlay.h"

enum plugin_status plugin_start(const void *parameter) {
  return run_overlay(parameter, PLUGIN_GAMES_DIR "/goban_wasm.ovl", "Goban");
}
