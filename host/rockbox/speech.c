/* Speech from whatever clips the player has. For each stretch of an utterance the first of these serves: a clip of the
 * voice file, a number, a clip of ours, and spelling. */
#include "rockbox.h"

#define LONGEST_WORD 120
/* Rockbox keeps 16 clips from files, and frees the oldest even if it is still to be played. A plugin cannot ask how far
 * the voice has come, so words wait here until, by their lengths, it is at most this far behind. */
#define MOST_TICKS_AHEAD (3 * HZ)
#define LEAST_CLIP_TICKS (HZ / 3)
#define CLIP_BYTES_A_SECOND 1600

/* With this little memory the voice loads each clip when it is queued, and makes room by freeing clips from files
 * first. So nothing may be queued behind one of ours. */
#define LOADS_ON_DEMAND (MEMORYSIZE <= 8)

static char waiting[640], standard[96];
static long busy_until;
/* The earliest that the last clip from a file can have been played. */
static long file_heard_at;
static bool is_file_queued, is_keyboard_open;

static void expect_ticks(long ticks) {
  if (TIME_AFTER(*rb->current_tick, busy_until)) busy_until = *rb->current_tick;
  busy_until += MAX(ticks, LEAST_CLIP_TICKS);
}

/* Voice Menus is on unless someone has turned it off, so only with a voice file does it show a wish. */
bool speech_is_wanted(void) {
  static bool has_looked, has_voice;
  if (!has_looked && rb->global_settings->talk_menu) {
    char path[MAX_PATH];
    const char *language = (const char *)rb->global_settings->lang_file;
    rb->snprintf(path, sizeof path, LANG_DIR "/%s.voice", *language ? language : "english");
    has_voice = rb->file_exists(path);
    has_looked = true;
  }
  return has_voice;
}

static bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

/* The length of the mark at the start of a text, or 0. tools/voice/words.ts parts words in the same way. */
static int mark_length(const char *text) {
  const unsigned char *at = (const unsigned char *)text;
  if (at[0] < 0x80) return at[0] != '\'' && !is_digit(*text) && (unsigned)((at[0] | 0x20) - 'a') >= 26;
  /* The blocks of general and of Asian punctuation, and the wide forms of ASCII's. */
  return at[1] && at[2] &&
                 ((at[0] == 0xe2 && at[1] == 0x80) || (at[0] == 0xe3 && at[1] == 0x80) ||
                  (at[0] == 0xef && at[1] == 0xbc))
             ? 3
             : 0;
}

static bool ends_word(const char *text) { return !*text || is_digit(*text) || mark_length(text); }

static bool begins_with(const char *text, const char *words, int length) {
  return length > 1 && (*text | 0x20) == (*words | 0x20) && !rb->strncasecmp(text, words, length) &&
         ends_word(text + length);
}

/* These return how many bytes they spoke. */
static int speak_standard(const char *text) {
  const char *word = standard;
  static const int ids[] = {VOICE_BLACK, VOICE_WHITE, VOICE_BLANK, VOICE_MARKED, VOICE_CHESSBOX_CAPTURES};
  for (unsigned index = 0; index < ARRAYLEN(ids) && (word = (char *)rb->strchr(word, '|')); index++) {
    int length = 0;
    for (word++; word[length] && word[length] != '|';) length++;
    if (begins_with(text, word, length) && !rb->talk_id(ids[index], true)) return length;
  }
  return 0;
}

/* The firmware's own texts are in the user's language, and so is their voice. */
static int speak_known(const char *text) {
  int best = 0, most = 0;
  for (int id = 0; id < LANG_LAST_INDEX_IN_ARRAY; id++) {
    const char *words = (const char *)rb->language_strings[id];
    int length = (*text | 0x20) == (*words | 0x20) ? (int)rb->strlen(words) : 0;
    if (length > most && begins_with(text, words, length)) best = id, most = length;
  }
  return most && !rb->talk_id(best, true) ? most : 0;
}

static int speak_number(const char *text) {
  int length = 0, value = 0;
  for (; is_digit(text[length]) && length < 9; length++) value = value * 10 + text[length] - '0';
  if (!length) return 0;
  rb->talk_number(value, true);
  if (text[length] == '.' && is_digit(text[length + 1])) rb->talk_id(LANG_POINT, true);
  return length;
}

/* Clips are named in small letters, since a disk may tell capitals apart. This knows the Latin-1 and Russian ones. */
static void lower_letters(unsigned char *at) {
  for (; *at; at++) {
    if (*at >= 'A' && *at <= 'Z') *at |= 0x20;
    unsigned letter = *at >> 5 == 6 ? (*at & 31) << 6 | (at[1] & 63) : 0;
    if (letter - 0x400 < 0x10) letter += 0x50;
    else if (letter - 0x410 < 0x20 || (letter - 0xc0 < 0x1f && letter != 0xd7)) letter += 0x20;
    else continue;
    at[0] = 0xc0 | letter >> 6;
    at[1] = 0x80 | (letter & 63);
  }
}

static int speak_word(const char *text) {
  char word[LONGEST_WORD + 1], folder[sizeof "voice/en/"];
  int length = 0;
  for (; !ends_word(text + length) && length < LONGEST_WORD; length++) word[length] = text[length];
  word[length] = 0;
  rb->snprintf(folder, sizeof folder, "voice/%c%c/", standard[0], standard[1]);
  lower_letters((unsigned char *)word);
  int bytes = length > 1 ? rb->talk_file(SHIPPED_FOLDER, folder, word, ".talk", NULL, true) : 0;
  if (bytes <= 0) rb->talk_spell(word, true);
  is_file_queued = LOADS_ON_DEMAND && bytes > 0;
  file_heard_at = *rb->current_tick + bytes * HZ / CLIP_BYTES_A_SECOND;
  expect_ticks(bytes > 0 ? bytes * HZ / CLIP_BYTES_A_SECOND : length * HZ / 2);
  return length;
}

/* Returns how many bytes it has dealt with. */
static int speak_next(const char *text) {
  if (*text == ' ' && text[1] == '-' && is_digit(text[2])) rb->talk_id(VOICE_MINUS, true);
  int length = mark_length(text);
  if (length) return length;
  if (!(length = speak_number(text)) && !(length = speak_standard(text)) && !(length = speak_known(text)))
    return speak_word(text);
  expect_ticks(is_digit(*text) ? (length + 1) * HZ / 3 : (length + 4) * HZ / 14);
  return length;
}

bool speech_is_waiting(void) { return *waiting; }

static bool takes_more(void) {
  if (is_file_queued) {
    if (!TIME_AFTER(*rb->current_tick, file_heard_at)) return false;
    if (rb->mixer_channel_status(PCM_MIXER_CHAN_VOICE) == CHANNEL_PLAYING) return false;
    is_file_queued = false;
    busy_until = *rb->current_tick;
  }
  return !TIME_AFTER(busy_until, *rb->current_tick + MOST_TICKS_AHEAD);
}

void speech_go_on(void) {
  char *next = waiting;
  while (*next && takes_more()) next += speak_next(next);
  for (char *to = waiting; next > waiting && (*to++ = *next++);) continue;
}

void platform_utter(const char *text, const char *words) {
  if (*text) {
    size_t used = rb->strlen(waiting);
    rb->snprintf(waiting + used, sizeof waiting - used, " %s", text);
    rb->strlcpy(standard, words, sizeof standard);
    return speech_go_on();
  }
  rb->talk_force_shutup();
  *waiting = 0;
  is_file_queued = false;
  busy_until = *rb->current_tick;
}

void speech_note_keyboard(bool is_open) { is_keyboard_open = is_open; }

/* The keyboard reads no button until the voice's queue has taken the last letter of its text. */
int speech_watch_keyboard(void) {
  static bool was_unread;
  bool is_unread = is_keyboard_open && rb->button_queue_count();
  if (is_unread && was_unread) rb->talk_force_shutup();
  was_unread = is_unread;
  return is_keyboard_open ? HZ / 20 : HZ / 4;
}
