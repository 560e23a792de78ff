/* A voice that notes each clip. As in a real voice file, one text has none. */
#include "player.h"

enum { LANG_SAVE = 1, LANG_SAVE_AS, LANG_MAIN_MENU, LANG_UNVOICED };

static const char *texts[LANG_LAST_INDEX_IN_ARRAY] = {
    [LANG_SAVE] = "Save",
    [LANG_SAVE_AS] = "Save As",
    [LANG_MAIN_MENU] = "Main Menu",
    [LANG_UNVOICED] = "New",
    [LANG_POINT] = "point",
    [LANG_PREVTRACK] = "Previous Track",
    [LANG_PLAYPAUSE] = "Pause / Play",
    [LANG_STOP_PLAYBACK] = "Stop Playback",
    [LANG_NEXTTRACK] = "Next Track",
    [LANG_CHANGE_VOLUME] = "Volume",
};

/* When the last clip from a file will have been played. */
static long heard_until;

/* With little memory, loading any clip may free one from a file. */
static void load_clip(bool enqueues) {
  if (!enqueues) panic("a clip cut another short");
  if (MEMORYSIZE <= 8 && heard_until > *api.current_tick) panic("a clip was freed while it was queued");
}

static int speak_id(int32_t id, bool enqueues) {
  load_clip(enqueues);
  if (id == LANG_UNVOICED) return -1;
  const char *colour = id == VOICE_BLACK ? "black" : id == VOICE_WHITE ? "white" : "other";
  note("clip", "%s", id < LANG_LAST_INDEX_IN_ARRAY ? texts[id] : colour);
  return 0;
}

static int speak_number(long number, bool enqueues) { return load_clip(enqueues), note("clip", "%ld", number), 0; }
static int spell(const char *letters, bool enqueues) {
  return load_clip(enqueues), note("clip", "spelt %s", letters), 0;
}
static int channel_status(int channel) { return (void)channel, heard_until > *api.current_tick ? CHANNEL_PLAYING : 0; }
static void fall_silent(void) { heard_until = 0, note("clip", "-"); }

static int speak_file(const char *root, const char *folder, const char *name, const char *suffix, const long *ids,
                      bool enqueues) {
  char path[MAX_PATH];
  snprintf(path, sizeof path, "%s/%s%s%s", root, folder, name, suffix);
  note("asked", "%s", name);
  if (ids || !api.file_exists(path)) return 0;
  load_clip(enqueues);
  /* Each takes half a second, and Rockbox would free the oldest of more than 16 before it is played. */
  heard_until = MAX(heard_until, *api.current_tick) + HZ / 2;
  if (heard_until - *api.current_tick > 16 * HZ / 2) panic("a clip was freed while it was queued");
  return note("clip", "%s%s", name, suffix), 800;
}

INSTALL {
  for (int id = 0; id < LANG_LAST_INDEX_IN_ARRAY; id++) texts[id] = texts[id] ? texts[id] : "";
  api.mixer_channel_status = channel_status;
  api.language_strings = (unsigned char **)texts;
  api.talk_id = speak_id;
  api.talk_number = speak_number;
  api.talk_spell = spell;
  api.talk_file = speak_file;
  api.talk_force_shutup = fall_silent;
}
