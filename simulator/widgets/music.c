#include "music.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "disk.h"
#include "frontend.h"
#include "script/json.h"
#include "platform.h"
#include "widget.h"

#define VOLUME_STEP 10
#define DEEPEST_FOLDER 6

enum item { ITEM_PLAY, ITEM_STOP, ITEM_NEXT, ITEM_PREVIOUS, ITEM_VOLUME, ITEM_COUNT };
static enum { STOPPED, PLAYING, PAUSED } state;

static struct listing tracks;
static int track;
static int volume = 80;
static bool has_no_memory;

static bool is_audio(const char *name) {
  const char *suffix = strrchr(name, '.');
  for (const char *const *known = (const char *const[]){".mp3", ".ogg", ".oga", ".opus", ".flac", ".wav", NULL};
       suffix && *known; known++) {
    if (!strcasecmp(suffix, *known)) return true;
  }
  return false;
}

static void find_tracks(const char *folder, int depth) {
  struct listing listing = disk_list(folder);
  for (int index = 0; index < listing.count; index++) {
    char path[PATH_MAX];
    int length = snprintf(path, sizeof path, "%s%s", folder, listing.names[index]);
    if (length >= PATH_MAX) continue;
    if (path[length - 1] == '/') {
      if (depth < DEEPEST_FOLDER) find_tracks(path, depth + 1);
    } else if (is_audio(path)) {
      if (!(tracks.names = realloc(tracks.names, (size_t)(tracks.count + 1) * sizeof *tracks.names))) abort();
      tracks.names[tracks.count++] = strdup(path);
    }
  }
  disk_free_listing(listing);
}

static void stop(void) {
  frontend_stop_music();
  if (state != STOPPED) json_event("music", "stopped");
  state = STOPPED;
}

/* Returns NULL, or why not. */
static const char *play(int index) {
  char real[PATH_MAX];
  track = (index + tracks.count) % tracks.count;
  const char *failure = disk_locate(tracks.names[track], real) ? frontend_play(real) : "it is outside the disk";
  frontend_set_volume(volume);
  state = failure ? STOPPED : PLAYING;
  if (!failure) json_event("music", tracks.names[track]);
  return failure;
}

static void play_or_explain(int index) {
  char message[512];
  const char *failure = play(index);
  if (!failure) return;
  snprintf(message, sizeof message, "Cannot play %s: %s", tracks.names[track], failure);
  platform_show_message(message, false);
}

static void play_or_pause(void) {
  if (state == STOPPED) return play_or_explain(track);
  state = state == PLAYING ? PAUSED : PLAYING;
  frontend_pause(state == PAUSED);
  json_event("music", state == PAUSED ? "paused" : tracks.names[track]);
}

void music_track_ended(void) {
  if (state != PLAYING) return;
  if (track + 1 == tracks.count || play(track + 1)) stop();
}

void music_give_up_memory(void) {
  stop();
  has_no_memory = true;
}

static const char *volume_label(int index) {
  static char label[16];
  snprintf(label, sizeof label, "%d%%", index * VOLUME_STEP);
  return label;
}

static void choose_volume(void) {
  int reply =
      widget_list("Volume", 100 / VOLUME_STEP + 1, volume / VOLUME_STEP, GO_LIST_STYLE_NUMBER, volume_label, true);
  int chosen = reply == GO_LIST_REPLY_TYPED ? atoi(input_text()) : reply * VOLUME_STEP;
  if (reply == GO_LIST_REPLY_CANCELLED) return;
  if (chosen < 0 || chosen > 100) return platform_show_message("Give a whole number from 0 to 100.", false);
  frontend_set_volume(volume = chosen);
}

int platform_change_volume(int steps) {
  volume += steps * VOLUME_STEP;
  frontend_set_volume(volume = volume < 0 ? 0 : volume > 100 ? 100 : volume);
  return volume;
}

static const char *item_label(int item) {
  static char label[24];
  if (item == ITEM_PLAY) return state == PLAYING ? "Pause" : "Play";
  if (item != ITEM_VOLUME) return item == ITEM_STOP ? "Stop" : item == ITEM_NEXT ? "Next Track" : "Previous Track";
  snprintf(label, sizeof label, "Volume: %d%%", volume);
  return label;
}

void platform_playback_control(void) {
  if (!tracks.count) find_tracks("/music/", 0);
  if (!tracks.count) find_tracks("/Music/", 0);
  if (!tracks.count) return platform_show_message("No audio files in the disk's /music folder.", false);
  if (has_no_memory) return platform_show_message("No music: the game has its memory until you quit.", false);
  for (int item = ITEM_PLAY; item >= 0;) {
    const char *title = state == STOPPED ? "Playback Control" : strrchr(tracks.names[track], '/') + 1;
    item = widget_list(title, ITEM_COUNT, item, GO_LIST_STYLE_MENU, item_label, false);
    if (item == ITEM_PLAY) play_or_pause();
    if (item == ITEM_STOP) stop();
    if (item == ITEM_NEXT || item == ITEM_PREVIOUS) play_or_explain(track + (item == ITEM_NEXT ? 1 : -1));
    if (item == ITEM_VOLUME) choose_volume();
  }
}
