/* The records that we share with the firmware, other than the API's table. */
#pragma once

#include "placing.h"

#if CHARACTER_BYTES == 2
#define ucschar_t unsigned short
#else
#define ucschar_t unsigned int
#endif

/* The bare ARM ABI makes an enum as small as its values allow. */
#if WIDTH_browse_context_icon == 1
typedef int8_t icon_number;
#else
typedef int32_t icon_number;
#endif

struct settings_list;
struct tree_context;

struct frame_buffer_t {
  PLACED { FIELD(frame_buffer_t, fb_ptr, fb_data * fb_ptr); };
};

struct viewport {
  PLACED {
    FIELD(viewport, x, int x);
    FIELD(viewport, y, int y);
    FIELD(viewport, width, int width);
    FIELD(viewport, height, int height);
    FIELD(viewport, flags, int flags);
    FIELD(viewport, buffer, struct frame_buffer_t * buffer);
    WHOLE(viewport);
  };
};

struct font {
  PLACED {
    FIELD(font, height, unsigned height);
    FIELD(font, depth, int depth);
  };
};

struct gui_synclist {
  PLACED {
    void *aligning;
    WHOLE(gui_synclist);
  };
};

struct browse_context {
  PLACED {
    FIELD(browse_context, dirfilter, int dirfilter);
    FIELD(browse_context, flags, unsigned flags);
    FIELD(browse_context, callback_show_item, bool (*callback_show_item)(char *, int, struct tree_context *));
    FIELD(browse_context, title, char *title);
    FIELD(browse_context, icon, icon_number icon);
    FIELD(browse_context, root, const char *root);
    FIELD(browse_context, buf, char *buf);
    FIELD(browse_context, bufsize, size_t bufsize);
    WHOLE(browse_context);
  };
};

struct user_settings {
  PLACED {
    FIELD(user_settings, lang_file, unsigned char lang_file[WIDTH_user_settings_lang_file]);
    FIELD(user_settings, talk_menu, bool talk_menu);
    FIELD(user_settings, touch_mode, int touch_mode);
    FIELD(user_settings, invert, bool invert);
    FIELD(user_settings, playlist_shuffle, bool playlist_shuffle);
    FIELD(user_settings, repeat_mode, int repeat_mode);
  };
};

struct system_status {
  PLACED {
    FIELD(system_status, volume, int volume);
    FIELD(system_status, resume_index, int resume_index);
    FIELD(system_status, resume_crc32, uint32_t resume_crc32);
    FIELD(system_status, resume_elapsed, uint32_t resume_elapsed);
    FIELD(system_status, resume_offset, uint32_t resume_offset);
  };
};

struct playlist_info {
  PLACED { FIELD(playlist_info, control_filename, char control_filename[WIDTH_playlist_info_control_filename]); };
};
