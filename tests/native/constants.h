/* The constants of Rockbox's that host/rockbox names. Only the buttons' flags need the values that they have there. */
#pragma once

#define HZ 100
#define MAX_PATH 260
#define ROCKBOX_DIR "/.rockbox"
#define LANG_DIR ROCKBOX_DIR "/langs"
#define ARRAYLEN(array) (sizeof(array) / sizeof *(array))
#define PLUGIN_GAMES_DIR "/.rockbox/rocks/games"
#define PLUGIN_GAMES_DATA_DIR PLUGIN_GAMES_DIR
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define TIME_AFTER(a, b) ((long)(b) - (long)(a) < 0)
#define IF_PRIO(...) __VA_ARGS__
#define IF_COP(...)
#define ALIGN_BUFFER(block, size, to) \
  ((size) -= -(uintptr_t)(block) % (to), (block) = (char *)(block) + -(uintptr_t)(block) % (to))

#define PLATFORM_NATIVE 1
#define PLATFORM_HOSTED 2
#ifdef APPLICATION
#define CONFIG_PLATFORM PLATFORM_HOSTED
#else
#define CONFIG_PLATFORM PLATFORM_NATIVE
#endif

/* 4.0 gives this a value on every build, and later releases define it only where it holds. */
#ifndef APPLICATION
#define USING_STORAGE_CALLBACK 1
#elif PLUGIN_API_VERSION < 284
#define USING_STORAGE_CALLBACK 0
#endif

#define HORIZONTAL_PACKING 1
#define VERTICAL_PACKING 2
#define VERTICAL_INTERLEAVED 4
#define RGB565 565
#define RGB565SWAPPED 3553
#define RGB888 888
#define XRGB8888 8888
#define HORIZONTAL_STRIDE 0
#define VERTICAL_STRIDE 1
#if LCD_DEPTH > 2
#define HAVE_LCD_COLOR
#endif

#ifdef HAVE_REMOTE_LCD
#define NB_SCREENS 2
#else
#define NB_SCREENS 1
#endif
#define FOR_NB_SCREENS(screen) for (int screen = 0; screen < NB_SCREENS; screen++)

#define BUTTON_REL 0x02000000
#define BUTTON_REPEAT 0x04000000
#define BUTTON_TOUCHSCREEN 0x08000000
#define BUTTON_MULTIMEDIA 0x10000000
#define BUTTON_REDRAW 0x20000000
#define SYS_EVENT 0x40000000
#define IS_SYSEVENT(event) ((event)&SYS_EVENT)
#ifdef HAVE_MULTIMEDIA_KEYS
#define BUTTON_MULTIMEDIA_PLAYPAUSE (BUTTON_MULTIMEDIA | 1)
#endif

enum { SYS_USB_CONNECTED = SYS_EVENT, SYS_POWEROFF, SYS_REBOOT };
enum { SYS_EVENT_USB_INSERTED = 1, SYS_EVENT_USB_EXTRACTED, GUI_EVENT_NEED_UI_UPDATE, LAST_COMMON_EVENT };
#ifndef APPLICATION
enum { DISK_EVENT_SPINUP = LAST_COMMON_EVENT };
#endif
#if defined(HAVE_LCD_ENABLE) || defined(HAVE_LCD_SLEEP)
enum { LCD_EVENT_ACTIVATION = LAST_COMMON_EVENT + 1 };
#endif
#ifdef HAVE_TOUCHSCREEN
enum { TOUCHSCREEN_POINT, TOUCHSCREEN_BUTTON };
#endif

enum plugin_status { PLUGIN_OK, PLUGIN_USB_CONNECTED, PLUGIN_POWEROFF, PLUGIN_ERROR };
enum { ACTION_NONE, ACTION_REDRAW, ACTION_STD_OK, ACTION_STD_CANCEL, ACTION_STD_MENU, ACTION_UNKNOWN };
enum { ACTION_STD_PREV = 8, ACTION_STD_PREVREPEAT, ACTION_STD_NEXT, ACTION_STD_NEXTREPEAT };
enum { DRMODE_FG = 2, DRMODE_SOLID, DRMODE_INVERSEVID };
enum { BROWSE_SELECTONLY = 1, BROWSE_NO_CONTEXT_MENU = 2, BROWSE_DIRFILTER = 4, BROWSE_SELECTED = 8 };
enum { SCREEN_MAIN, FONT_UI, CONTEXT_LIST, Icon_NOICON, SHOW_ALL, SOUND_VOLUME, PRIORITY_USER_INTERFACE };
enum { ATTR_DIRECTORY = 16 };
enum { WIN_1250, WIN_1251, WIN_1252, ISO_8859_2, ISO_8859_7, ISO_8859_8, ISO_8859_9, ISO_8859_11 };
enum { GB_2312 = 8, KSX_1001, SJIS, BIG_5 };

/* A few of the firmware's texts, and of the clips that have none. */
enum { LANG_SAVE, LANG_SAVE_AS, LANG_MAIN_MENU, LANG_POINT, LANG_UNVOICED, LANG_LAST_INDEX_IN_ARRAY };
enum { VOICE_BLACK = 0x8001, VOICE_WHITE, VOICE_BLANK, VOICE_MARKED, VOICE_CHESSBOX_CAPTURES, VOICE_MINUS };
#if PLUGIN_API_VERSION > 273
#define ucschar_t unsigned int
#define CHARACTER ucschar_t
#else
#define CHARACTER unsigned short
#endif
