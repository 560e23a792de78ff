/* Playback Control, in the firmware's own words. */
#include "rockbox.h"

enum item { PREVIOUS, PLAY, STOP, NEXT, VOLUME, SHUFFLE, REPEAT, ITEMS };

static const short words[ITEMS] = {LANG_PREVTRACK,     LANG_PLAYPAUSE,           LANG_STOP_PLAYBACK,     LANG_NEXTTRACK,
                                   LANG_CHANGE_VOLUME, LANG_CHANGE_SHUFFLE_MODE, LANG_CHANGE_REPEAT_MODE};

static const char *label_of(int item) { return (const char *)rb->language_strings[words[item]]; }
static void announce(int item) { rb->talk_id(words[item], false); }

static void play_or_pause(void) {
  const struct system_status *stopped = rb->global_status;
  int status = rb->audio_status();
  if (status) return status & AUDIO_STATUS_PAUSE ? rb->audio_resume() : rb->audio_pause();
  if (stopped->resume_index >= 0 && !system_has_audio_buffer() && rb->playlist_resume() >= 0)
    rb->playlist_resume_track(stopped->resume_index, stopped->resume_crc32, stopped->resume_elapsed,
                              stopped->resume_offset);
}

static void change_setting(const void *variable, int item) {
  const struct settings_list *setting = (const struct settings_list *)rb->find_setting(variable);
  widget_enter();
  widget_leave(rb->option_screen(setting, NULL, false, (const unsigned char *)label_of(item)));
}

static void change_repeat(void) {
  int before = rb->global_settings->repeat_mode;
  change_setting(&rb->global_settings->repeat_mode, REPEAT);
  /* The tracks that are buffered already follow the old mode. */
  if (rb->global_settings->repeat_mode != before && rb->audio_status()) rb->audio_flush_and_reload_tracks();
}

void platform_playback_control(void) {
  const struct list_source source = {label_of, announce};
  const char *title = (const char *)rb->language_strings[LANG_PLAYBACK_CONTROL];
  for (int item = 0;;) {
    if (platform_fact(GO_FACT_SPEAKS)) announce(item);
    switch (item = list_show(&source, title, ITEMS, item)) {
    case PREVIOUS: rb->audio_prev(); break;
    case PLAY: play_or_pause(); break;
    case STOP: rb->audio_stop(); break;
    case NEXT: rb->audio_next(); break;
    case VOLUME: change_setting(&rb->global_status->volume, item); break;
    case SHUFFLE: change_setting(&rb->global_settings->playlist_shuffle, item); break;
    case REPEAT: change_repeat(); break;
    default: return;
    }
  }
}
