/* Takes the place of Rockbox's plugin.h, with what host/rockbox uses of it. Every number comes from numbers.h, which is
 * made from one model's column of a table in players/. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "numbers.h"

#include "c_library.h"
#include "pixel_formats.h"
#include "records.h"

#define ARRAYLEN(array) (sizeof(array) / sizeof *(array))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define TIME_AFTER(a, b) ((long)(b) - (long)(a) < 0)
#define IS_SYSEVENT(event) (((event)&SYS_EVENT) == SYS_EVENT)
#define FOR_NB_SCREENS(screen) for (int screen = 0; screen < NB_SCREENS; screen++)

#ifdef HAVE_PRIORITY_SCHEDULING
#define IF_PRIO(...) __VA_ARGS__
#else
#define IF_PRIO(...)
#endif
#if NUM_CORES > 1
#define IF_COP(...) __VA_ARGS__
#else
#define IF_COP(...)
#endif

/* On ColdFire, Debian's compiler looks for a returned pointer in another register than Rockbox's puts it in. They agree
 * on numbers, so there a caller has to cast one. */
#ifdef __m68k__
#define POINTER(type) uintptr_t
#else
#define POINTER(type) type *
#endif

#define CALL(result, name, ...) MEMBER_plugin_api_##name(result (*name)(__VA_ARGS__))

typedef const char *list_get_name(int index, void *data, char *buffer, size_t capacity);
typedef void event_handler(unsigned short id, void *data);

/* A member that the model lacks is left out. */
struct plugin_api {
  PLACED {
    CALL(int, open, const char *path, int flags, ...);
    CALL(int, close, int file);
    CALL(ssize_t, read, int file, void *buffer, size_t length);
    CALL(ssize_t, write, int file, const void *bytes, size_t length);
    CALL(off_t, lseek, int file, off_t offset, int whence);
    CALL(off_t, filesize, int file);
    CALL(bool, file_exists, const char *path);
    CALL(bool, dir_exists, const char *path);
    CALL(int, mkdir, const char *path);
    CALL(int, remove, const char *path);
    CALL(int, rename, const char *from, const char *to);
    CALL(POINTER(DIR), opendir, const char *path);
    CALL(POINTER(struct dirent), readdir, DIR * folder);
    CALL(int, closedir, DIR *folder);
    CALL(void, reload_directory, void);
    CALL(POINTER(int), __errno, void);

    CALL(size_t, strlcpy, char *to, const char *from, size_t capacity);
    CALL(size_t, strlen, const char *text);
    CALL(POINTER(char), strchr, const char *text, int wanted);
    CALL(POINTER(char), strrchr, const char *text, int wanted);
    CALL(int, strcasecmp, const char *a, const char *b);
    CALL(int, strncasecmp, const char *a, const char *b, size_t length);
    CALL(POINTER(void), memcpy, void *to, const void *from, size_t size);
    CALL(POINTER(void), memmove, void *to, const void *from, size_t size);
    CALL(POINTER(void), memset, void *to, int byte, size_t size);
    CALL(int, memcmp, const void *a, const void *b, size_t size);
    CALL(int, snprintf, char *to, size_t capacity, const char *format, ...);
    CALL(POINTER(unsigned char), iso_decode, const unsigned char *from, unsigned char *to, int page, int count);
    CALL(POINTER(unsigned char), utf8encode, unsigned long character, unsigned char *to);
    CALL(POINTER(const unsigned char), utf8decode, const unsigned char *text, ucschar_t *character);
    CALL(unsigned long, utf8length, const unsigned char *text);

    CALL(void, lcd_update, void);
    CALL(void, lcd_update_rect, int x, int y, int width, int height);
    CALL(POINTER(struct viewport), lcd_set_viewport, struct viewport * viewport);
    CALL(void, viewport_set_fullscreen, struct viewport *viewport, int screen);
    CALL(void, lcd_set_drawmode, int mode);
    CALL(void, lcd_fillrect, int x, int y, int width, int height);
    CALL(void, lcd_hline, int left, int right, int y);
    CALL(void, lcd_putsxy, int x, int y, const char *text);
    CALL(void, lcd_scroll_stop, void);
    CALL(void, lcd_set_foreground, unsigned colour);
    CALL(void, lcd_bitmap, const fb_data *pixels, int x, int y, int width, int height);
    CALL(POINTER(fb_data), lcd_get_backdrop, void);
    CALL(void, lcd_set_backdrop, fb_data *backdrop);
    CALL(void, lcd_remote_scroll_stop, void);
    CALL(void, backlight_on, void);
    CALL(POINTER(struct font), font_get, int font);
    CALL(int, font_get_width, struct font *font, ucschar_t character);
    CALL(POINTER(const unsigned char), font_get_bits, struct font * font, ucschar_t character);
    CALL(int, font_getstringsize, const char *text, int *width, int *height, int font);

    CALL(long, button_get, bool blocks);
    CALL(long, button_get_w_tmo, int ticks);
    CALL(int, button_status, void);
    CALL(int, button_queue_count, void);
    CALL(void, button_queue_post, long id, intptr_t data);
    CALL(intptr_t, button_get_data, void);
    CALL(void, button_set_sw_poweroff_state, bool enabled);
    CALL(bool, button_get_sw_poweroff_state, void);
    CALL(void, touchscreen_set_mode, int mode);
    CALL(int, get_action, int context, int ticks);

    CALL(void, splashf, int ticks, const char *format, ...);
    CALL(void, splash_progress, int done, int total, const char *format, ...);
    CALL(int, kbd_input, char *buffer, int capacity, void *layout);
    CALL(int, rockbox_browse, struct browse_context *browse);
    CALL(POINTER(const struct settings_list), find_setting, const void *variable);
    CALL(bool, option_screen, const struct settings_list *setting, struct viewport *parent, bool waits,
         const unsigned char *title);
    CALL(void, viewportmanager_theme_enable, int screen, bool enabled, struct viewport *viewport);
    CALL(void, viewportmanager_theme_undo, int screen, bool redraws);
    CALL(bool, sb_set_persistent_title, const char *title, int icon, int screen);
    CALL(void, gui_synclist_init, struct gui_synclist *list, list_get_name *name, void *data, bool scrolls, int size,
         struct viewport *parent);
    CALL(void, gui_synclist_set_title, struct gui_synclist *list, const char *title, int icon);
    CALL(void, gui_synclist_set_nb_items, struct gui_synclist *list, int count);
    CALL(void, gui_synclist_select_item, struct gui_synclist *list, int index);
    CALL(int, gui_synclist_get_sel_pos, struct gui_synclist *list);
    CALL(void, gui_synclist_draw, struct gui_synclist *list);
    CALL(bool, gui_synclist_do_button, struct gui_synclist *list, int *action);

    FIELD(plugin_api, current_tick, volatile long *current_tick);
    FIELD(plugin_api, global_settings, struct user_settings * global_settings);
    FIELD(plugin_api, global_status, struct system_status * global_status);
    CALL(void, yield, void);
    CALL(unsigned, sleep, unsigned ticks);
    CALL(unsigned, create_thread, void (*run)(void), void *stack, size_t size, unsigned flags,
         const char *name IF_PRIO(, int priority) IF_COP(, unsigned core));
    CALL(unsigned, thread_self, void);
    CALL(void, thread_wait, unsigned thread);
    CALL(bool, add_event, unsigned short id, event_handler *handler);
    CALL(void, remove_event, unsigned short id, event_handler *handler);
    CALL(long, default_event_handler, long event);
    CALL(void, reset_poweroff_timer, void);
    CALL(int, battery_level, void);
    CALL(bool, battery_level_safe, void);
    CALL(POINTER(struct tm), get_time, void);
    CALL(void, cpu_boost, bool boosted);
    CALL(POINTER(void), plugin_get_buffer, size_t * size);
    CALL(POINTER(void), plugin_get_audio_buffer, size_t * size);
    CALL(void, plugin_release_audio_buffer, void);
    CALL(POINTER(void), lc_open, const char *path, unsigned char *buffer, size_t size);

    CALL(int, audio_status, void);
    CALL(void, audio_stop, void);
    CALL(void, audio_pause, void);
    CALL(void, audio_resume, void);
    CALL(void, audio_next, void);
    CALL(void, audio_prev, void);
    CALL(void, audio_flush_and_reload_tracks, void);
    CALL(int, playlist_resume, void);
    CALL(void, playlist_resume_track, int index, unsigned checksum, unsigned long elapsed, unsigned long offset);
    CALL(POINTER(struct playlist_info), playlist_get_current, void);
    CALL(void, adjust_volume, int steps);
    CALL(int, sound_min, int setting);
    CALL(int, sound_max, int setting);
    CALL(int, mixer_channel_status, int channel);

    FIELD(plugin_api, language_strings, unsigned char **language_strings);
    CALL(int, talk_id, int32_t id, bool enqueues);
    CALL(int, talk_number, long number, bool enqueues);
    CALL(int, talk_spell, const char *letters, bool enqueues);
    CALL(int, talk_file, const char *root, const char *folder, const char *name, const char *suffix, const long *ids,
         bool enqueues);
    CALL(void, talk_force_shutup, void);
    CALL(void, talk_disable, bool disabled);
    WHOLE(plugin_api);
  };
};

enum plugin_status { PLUGIN_STATUS_IS_A_WORD = INT32_MAX };

/* What the loader reads first. */
struct plugin_header {
  struct lc_header {
    unsigned long magic;
    unsigned short target_id, api_version;
    unsigned char *load_addr, *end_addr;
  } lc_hdr;
  enum plugin_status (*entry_point)(const void *parameter);
  const struct plugin_api **api;
  size_t api_size;
};

extern const struct plugin_api *rb;
extern unsigned char plugin_start_addr[];
enum plugin_status plugin_start(const void *parameter);
