/* What the module may ask about the player. */
#include "rockbox.h"

#define LOW_BATTERY_PERCENT 10

/* Rockbox's widgets warn before USB and power-off (see widgets.c), but not on every build or on an empty battery. */
static bool may_end_unwarned(void) {
#ifdef WARNS_BEFORE_ENDING
  return (unsigned)rb->battery_level() <= LOW_BATTERY_PERCENT;
#else
  return true;
#endif
}

static int today(void) {
#if CONFIG_RTC
  const struct tm *now = (struct tm *)rb->get_time();
  /* A clock that was never set is years behind. */
  if (now->tm_year >= 2020 - 1900) return (now->tm_year + 1900) * 10000 + (now->tm_mon + 1) * 100 + now->tm_mday;
#endif
  return 0;
}

const char *platform_fact_text(int which) {
  const char *language = (const char *)rb->global_settings->lang_file;
  if (which == GO_FACT_TEXT_LANGUAGE) return rb->strncasecmp(language, "english", 7) ? language : "";
  if (which == GO_FACT_TEXT_SHIPPED_FOLDER) return SHIPPED_FOLDER;
  return which == GO_FACT_TEXT_DATA_FOLDER ? PLUGIN_GAMES_DATA_DIR : input_button_names();
}

int platform_fact(int which) {
  switch (which) {
  case GO_FACT_WIDTH: return LCD_WIDTH;
  case GO_FACT_HEIGHT: return LCD_HEIGHT;
  case GO_FACT_DEPTH: return LCD_DEPTH;
  case GO_FACT_LINE_HEIGHT: return user_font()->height;
#ifdef HAVE_TOUCHSCREEN
  case GO_FACT_TOUCHSCREEN: return true;
#endif
  case GO_FACT_MOST_MEMORY_BYTES: return IS_OVERLAY ? 0 : MEMORYSIZE << 20;
  case GO_FACT_MILLISECONDS: return (int)((unsigned long)*rb->current_tick * (1000 / HZ));
  case GO_FACT_CLOSING: return input_is_closing();
  case GO_FACT_MAY_END_UNWARNED: return may_end_unwarned();
  case GO_FACT_HOLDS_AUDIO_BUFFER: return system_has_audio_buffer();
  case GO_FACT_BATTERY_CRITICAL: return !rb->battery_level_safe();
  case GO_FACT_INPUT_WAITING: return platform_input_waiting();
  case GO_FACT_WELCOMES: return true;
  /* The voice has its memory from the audio buffer. */
  case GO_FACT_SPEAKS: return !system_has_audio_buffer() && speech_is_wanted();
  case GO_FACT_DATE: return today();
  default: return 0;
  }
}
