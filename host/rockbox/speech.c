/* Speech from whatever clips the player has. For each stretch of an utterance the first of these serves: a clip of the
 * voice file, a number, a clip of ours, and spelling. */
#include "rockbox.h"

#define LONGEST_WORD 120
/* Rockbox keeps 16 clips from files, and frees the oldest even if it is still to be played. A plugin cannot ask how far
 * the voice has come, so words wait here until, by their lengths, it is at most this far behind. */
#define MOST_TICKS_AHEAD (3 * HZ)
#define LEAST_CLIP_TICKS (HZ / 3)
#define CLIP_BYTES_A_SECOND 1600

static char waiting[640], standard[96];
static long busy_until;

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
  for (unsigned index = 0; index < ARRAYLEN(ids) && (word = rb->strchr(word, '|')); index++) {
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

static int speak_word(const char *text) {
  char word[LONGEST_WORD + 1], folder[sizeof "voice/en/"];
  int length = 0;
  for (; !ends_word(text + length) && length < LONGEST_WORD; length++) word[length] = text[length];
  word[length] = 0;
  rb->snprintf(folder, sizeof folder, "voice/%c%c/", standard[0], standard[1]);
  /* A hosted player's disk may tell capitals apart. */
  for (char *at = word; *at; at++) *at |= *at >= 'A' && *at <= 'Z' ? 0x20 : 0;
  int bytes = length > 1 ? rb->talk_file(SHIPPED_FOLDER, folder, word, ".talk", NULL, true) : 0;
  if (bytes <= 0) rb->talk_spell(word, true);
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

void speech_go_on(void) {
  char *next = waiting;
  while (*next && !TIME_AFTER(busy_until, *rb->current_tick + MOST_TICKS_AHEAD)) next += speak_next(next);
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
  busy_until = *rb->current_tick;
}
