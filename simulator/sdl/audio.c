#include <SDL.h>
#include <SDL_mixer.h>

#include "audio.h"
#include "frontend.h"

static Mix_Music *music;

/* Runs on the audio thread, which must not touch the mixer. */
static void announce_end(void) { SDL_PushEvent(&(SDL_Event){.type = AUDIO_TRACK_ENDED}); }

void frontend_stop_music(void) {
  if (!music) return;
  Mix_HookMusicFinished(NULL);
  Mix_HaltMusic();
  Mix_FreeMusic(music);
  music = NULL;
}

/* The sound device is opened only when it is first needed. */
const char *frontend_play(const char *path) {
  static bool is_open;
  if (!is_open && (SDL_InitSubSystem(SDL_INIT_AUDIO) || Mix_OpenAudio(44100, MIX_DEFAULT_FORMAT, 2, 2048)))
    return Mix_GetError();
  is_open = true;
  frontend_stop_music();
  if (!(music = Mix_LoadMUS(path)) || Mix_PlayMusic(music, 1)) return Mix_GetError();
  Mix_ResumeMusic();
  Mix_HookMusicFinished(announce_end);
  return NULL;
}

void frontend_pause(bool paused) {
  if (paused) Mix_PauseMusic();
  else Mix_ResumeMusic();
}

void frontend_set_volume(int percent) { Mix_VolumeMusic(percent * MIX_MAX_VOLUME / 100); }
