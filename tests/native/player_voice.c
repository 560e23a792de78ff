/* A voice that notes each clip. As in a real voice file, one text has none. */
#include "player.h"

static const char *const texts[] = {"Save", "Save As", "Main Menu", "point", "New"};

static long heard_until;

static int speak_id(int32_t id, bool enqueues) {
  static const char *const words[] = {"black", "white", "blank", "marked", "captures", "minus"};
  if (!enqueues) panic("a clip cut another short");
  if (id == LANG_UNVOICED) return -1;
  note("clip", "%s", id < VOICE_BLACK ? texts[id] : words[id - VOICE_BLACK]);
  return 0;
}

static int speak_number(long number, bool enqueues) { return note("clip", "%ld", number), !enqueues; }
static int spell(const char *letters, bool enqueues) { return note("clip", "spelt %s", letters), !enqueues; }
static void fall_silent(void) { heard_until = 0, note("clip", "-"); }

static int speak_file(const char *root, const char *folder, const char *name, const char *suffix, const long *ids,
                      bool enqueues) {
  char path[MAX_PATH];
  snprintf(path, sizeof path, "%s/%s%s%s", root, folder, name, suffix);
  if (ids || !enqueues || !api.file_exists(path)) return 0;
  /* Each takes half a second, and Rockbox would free the oldest of more than 16 before it is played. */
  heard_until = MAX(heard_until, *api.current_tick) + HZ / 2;
  if (heard_until - *api.current_tick > 16 * HZ / 2) panic("a clip was freed while it was queued");
  return note("clip", "%s%s", name, suffix), 800;
}

INSTALL {
  api.language_strings = (unsigned char **)texts;
  api.talk_id = speak_id;
  api.talk_number = speak_number;
  api.talk_spell = spell;
  api.talk_file = speak_file;
  api.talk_force_shutup = fall_silent;
}
