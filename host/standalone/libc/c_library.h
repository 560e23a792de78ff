/* What the API borrows from the firmware's C library. */
#pragma once

#include "../placing.h"

typedef long ssize_t;
#if OFFSET_BYTES == 8
typedef int64_t off_t;
#else
typedef long off_t;
#endif
typedef struct open_folder DIR;

struct dirent {
  PLACED { FIELD(dirent, d_name, char d_name[WIDTH_dirent_d_name]); };
};

struct tm {
  PLACED {
    FIELD(tm, tm_mday, int tm_mday);
    FIELD(tm, tm_mon, int tm_mon);
    FIELD(tm, tm_year, int tm_year);
  };
};
