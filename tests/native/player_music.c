/* The music, which is playing at the start. */
#include "player.h"

enum { PLAYING = 1 };

static int status = PLAYING;
static struct playlist_info playlist = {.control_filename = "/.playlist_control"};

bool resume_playlist(void) { return *playlist.control_filename && (note("music", "started"), true); }

static int get_status(void) { return status; }
static void stop(void) { status = 0, note("music", "stopped"); }
static void pause_music(void) { status |= AUDIO_STATUS_PAUSE, note("music", "paused"); }
static void resume(void) { status = PLAYING, note("music", "resumed"); }
static void next(void) { note("music", "next"); }
static void previous(void) { note("music", "previous"); }
static struct playlist_info *get_playlist(void) { return &playlist; }

INSTALL {
  api.audio_status = get_status;
  api.audio_stop = stop;
  api.audio_pause = pause_music;
  api.audio_resume = resume;
  api.audio_next = next;
  api.audio_prev = previous;
  api.playlist_get_current = get_playlist;
}
