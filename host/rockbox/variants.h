/* All that differs between Rockbox's models and releases, apart from pixels and buttons. */
#pragma once

#include "plugin.h"

#if PLUGIN_API_VERSION < 273
#error Goban needs Rockbox 4.0 or later
#endif

#define IS_NATIVE (CONFIG_PLATFORM & PLATFORM_NATIVE)
/* The plugin then lies at the end of the audio buffer, and has what is below it from the start. */
#define IS_OVERLAY (PLUGIN_BUFFER_SIZE <= 0x20000)

/* USING_STORAGE_CALLBACK says the same, but 4.0 defines it even where it is false. */
#ifndef APPLICATION
#define WARNS_BEFORE_ENDING
#endif

/* A screen that sleeps drops what it is sent meanwhile, or is cleared. Only such a model lets a plugin post a button.
 */
#if defined(HAVE_LCD_ENABLE) || defined(HAVE_LCD_SLEEP)
#define SCREEN_SLEEPS
#endif

static inline void set_theme_title(const char *title, int screen) {
#if PLUGIN_API_VERSION >= 284
  rb->sb_set_persistent_title(title, Icon_NOICON, screen);
#else
  (void)title, (void)screen;
#endif
}

static inline void stop_scrolling(void) {
  rb->lcd_scroll_stop();
#ifdef HAVE_REMOTE_LCD
  rb->lcd_remote_scroll_stop();
#endif
}

static inline void turn_light_on(void) {
#ifdef HAVE_BACKLIGHT
  rb->backlight_on();
#endif
}

static inline struct font *user_font(void) { return (struct font *)rb->font_get(FONT_UI); }

static inline int current_volume(void) { return rb->global_status->volume; }

#ifndef ucschar_t
#define ucschar_t unsigned short
#endif
