/* Stands in for Rockbox's plugin.h, with what host/rockbox uses of it. A member is here only where the model and the
 * release have it. tests/support/player.ts describes those, as macros with Rockbox's names. */
#pragma once

#include <dirent.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/types.h>
#include <time.h>

#include "constants.h"

#if LCD_DEPTH == 24
typedef struct {
  uint8_t blue, green, red;
} fb_data;
#define FB_SCALARPACK_LCD(colour) ((fb_data){(colour), (colour) >> 8, (colour) >> 16})
#else
#if LCD_DEPTH == 32
typedef uint32_t fb_data;
#else
typedef uint16_t fb_data;
#endif
#define FB_SCALARPACK_LCD(colour) (colour)
#endif

#if LCD_DEPTH > 16
#define LCD_RGBPACK(red, green, blue) ((red) << 16 | (green) << 8 | (blue))
#elif LCD_PIXELFORMAT == RGB565SWAPPED
#define LCD_RGBPACK(red, green, blue) __builtin_bswap16((red) >> 3 << 11 | (green) >> 2 << 5 | (blue) >> 3)
#elif LCD_DEPTH == 16
#define LCD_RGBPACK(red, green, blue) ((red) >> 3 << 11 | (green) >> 2 << 5 | (blue) >> 3)
#elif LCD_DEPTH > 1
#define LCD_BRIGHTNESS(level) ((level) >> 6)
#endif

struct frame_buffer_t {
  fb_data *fb_ptr;
};

struct viewport {
  int x, y, width, height, flags;
  struct frame_buffer_t *buffer;
};

struct font {
  unsigned height;
  int depth;
};

typedef const char *list_get_name(int index, void *data, char *buffer, size_t capacity);

struct gui_synclist {
  list_get_name *name;
  int count, selected;
};

struct tree_context;

struct browse_context {
  int dirfilter, flags, icon;
  bool (*callback_show_item)(char *name, int attributes, struct tree_context *tree);
  const char *title, *root;
  char *buf;
  size_t bufsize;
};

struct user_settings {
  unsigned char lang_file[33];
  bool talk_menu;
#ifdef HAVE_TOUCHSCREEN
  int touch_mode;
#endif
#ifdef HAVE_LCD_INVERT
  bool invert;
#endif
};

struct system_status {
  int volume;
};

typedef void event_handler(unsigned short id, void *data);

struct plugin_api {
  int (*open)(const char *path, int flags, ...);
  int (*close)(int file);
  ssize_t (*read)(int file, void *buffer, size_t length);
  ssize_t (*write)(int file, const void *bytes, size_t length);
  off_t (*lseek)(int file, off_t offset, int whence);
  off_t (*filesize)(int file);
  bool (*file_exists)(const char *path);
  bool (*dir_exists)(const char *path);
  int (*mkdir)(const char *path);
  int (*remove)(const char *path);
  int (*rename)(const char *from, const char *to);
  DIR *(*opendir)(const char *path);
  struct dirent *(*readdir)(DIR *folder);
  int (*closedir)(DIR *folder);
  void (*reload_directory)(void);

  size_t (*strlcpy)(char *to, const char *from, size_t capacity);
  size_t (*strlen)(const char *text);
  char *(*strchr)(const char *text, int wanted);
  char *(*strrchr)(const char *text, int wanted);
  int (*strcasecmp)(const char *a, const char *b);
  int (*strncasecmp)(const char *a, const char *b, size_t length);
  void *(*memcpy)(void *to, const void *from, size_t size);
  int (*snprintf)(char *to, size_t capacity, const char *format, ...);
  unsigned char *(*iso_decode)(const unsigned char *from, unsigned char *to, int page, int count);
  unsigned char *(*utf8encode)(unsigned long character, unsigned char *to);
  const unsigned char *(*utf8decode)(const unsigned char *text, CHARACTER *character);
  unsigned long (*utf8length)(const unsigned char *text);

  void (*lcd_update)(void);
  void (*lcd_update_rect)(int x, int y, int width, int height);
  struct viewport *(*lcd_set_viewport)(struct viewport *viewport);
  void (*viewport_set_fullscreen)(struct viewport *viewport, int screen);
  void (*lcd_set_drawmode)(int mode);
  void (*lcd_fillrect)(int x, int y, int width, int height);
  void (*lcd_hline)(int left, int right, int y);
  void (*lcd_putsxy)(int x, int y, const char *text);
  void (*lcd_scroll_stop)(void);
  struct font *(*font_get)(int font);
  int (*font_get_width)(struct font *font, CHARACTER character);
  const unsigned char *(*font_get_bits)(struct font *font, CHARACTER character);
  int (*font_getstringsize)(const char *text, int *width, int *height, int font);
#if LCD_DEPTH > 1
  void (*lcd_set_foreground)(unsigned colour);
  void (*lcd_bitmap)(const fb_data *pixels, int x, int y, int width, int height);
  fb_data *(*lcd_get_backdrop)(void);
  void (*lcd_set_backdrop)(fb_data *backdrop);
#endif
#ifdef HAVE_REMOTE_LCD
  void (*lcd_remote_scroll_stop)(void);
#endif
#ifdef HAVE_BACKLIGHT
  void (*backlight_on)(void);
#endif

  long (*button_get)(bool blocks);
  long (*button_get_w_tmo)(int ticks);
  int (*button_status)(void);
  int (*get_action)(int context, int ticks);
#if defined(HAVE_LCD_ENABLE) || defined(HAVE_LCD_SLEEP)
  void (*button_queue_post)(long id, intptr_t data);
#endif
#ifdef HAVE_BUTTON_DATA
  intptr_t (*button_get_data)(void);
#endif
#ifdef HAVE_SW_POWEROFF
  void (*button_set_sw_poweroff_state)(bool enabled);
  bool (*button_get_sw_poweroff_state)(void);
#endif
#ifdef HAVE_TOUCHSCREEN
  void (*touchscreen_set_mode)(int mode);
#endif

  void (*splashf)(int ticks, const char *format, ...) __attribute__((format(printf, 2, 3)));
  void (*splash_progress)(int done, int total, const char *format, ...) __attribute__((format(printf, 3, 4)));
  int (*kbd_input)(char *buffer, int capacity, void *layout);
  int (*rockbox_browse)(struct browse_context *browse);
  void (*viewportmanager_theme_enable)(int screen, bool enabled, struct viewport *viewport);
  void (*viewportmanager_theme_undo)(int screen, bool redraws);
  void (*gui_synclist_init)(struct gui_synclist *list, list_get_name *name, void *data, bool scrolls, int size,
                            struct viewport *parent);
  void (*gui_synclist_set_title)(struct gui_synclist *list, const char *title, int icon);
  void (*gui_synclist_set_nb_items)(struct gui_synclist *list, int count);
  void (*gui_synclist_select_item)(struct gui_synclist *list, int index);
  int (*gui_synclist_get_sel_pos)(struct gui_synclist *list);
  void (*gui_synclist_draw)(struct gui_synclist *list);
  bool (*gui_synclist_do_button)(struct gui_synclist *list, int *action);
#if PLUGIN_API_VERSION >= 284
  void (*gui_synclist_scroll_stop)(struct gui_synclist *list);
  bool (*sb_set_persistent_title)(const char *title, int icon, int screen);
#endif

  volatile long *current_tick;
  struct user_settings *global_settings;
  struct system_status *global_status;
  void (*yield)(void);
  unsigned (*create_thread)(void (*run)(void), void *stack, size_t size, unsigned flags, const char *name,
                            int priority);
  unsigned (*thread_self)(void);
  void (*thread_wait)(unsigned thread);
  bool (*add_event)(unsigned short id, event_handler *handler);
  void (*remove_event)(unsigned short id, event_handler *handler);
  long (*default_event_handler)(long event);
  void (*reset_poweroff_timer)(void);
  int (*battery_level)(void);
  bool (*battery_level_safe)(void);
  struct tm *(*get_time)(void);
#if defined(HAVE_ADJUSTABLE_CPU_FREQ) && CONFIG_PLATFORM & PLATFORM_NATIVE
  void (*cpu_boost)(bool boosted);
#endif
  void *(*plugin_get_buffer)(size_t *size);
  void *(*plugin_get_audio_buffer)(size_t *size);
  void (*plugin_release_audio_buffer)(void);
  void (*audio_stop)(void);
  unsigned char **language_strings;
  int (*talk_id)(int32_t id, bool enqueues);
  int (*talk_number)(long number, bool enqueues);
  int (*talk_spell)(const char *letters, bool enqueues);
  int (*talk_file)(const char *root, const char *folder, const char *name, const char *suffix, const long *ids,
                   bool enqueues);
  void (*talk_force_shutup)(void);
  void (*talk_disable)(bool disabled);
  void (*adjust_volume)(int steps);
  int (*sound_min)(int setting);
  int (*sound_max)(int setting);
};

extern const struct plugin_api *rb;
enum plugin_status plugin_start(const void *parameter);

#if CONFIG_PLATFORM & PLATFORM_NATIVE
/* An overlay lies at the end of the audio buffer. */
extern unsigned char *plugin_start_addr;
#endif
