/* The folder that stands for the player's drive. */
#pragma once

#include <limits.h>
#include <stdbool.h>

/* Creates it if need be. */
void disk_mount(const char *folder);

/* From now on a path is the desktop's own, but for those of Goban's data, its scratch games and the music. */
void disk_use_real_files(void);
bool disk_has_real_files(void);
/* A desktop path from the root, without links. Valid until the next call. */
const char *disk_absolute(const char *typed);

/* The lowest number that no other running program has for this disk. */
int disk_instance(void);

/* Puts a link to any desktop file into /desktop, and returns its path on the disk. A real file needs no link. */
const char *disk_admit(const char *desktop_path);

/* A path may begin as "/<microSD1>", of which only the number counts. Returns that, or 0, and sets what follows. */
int disk_volume(const char *path, const char **rest);

/* Letter case does not count, and a card is a folder named as above. Where a path on the disk really is. Returns false
 * for one that would lead out of the disk. */
bool disk_locate(const char *path, char real[PATH_MAX]);

/* The same, as if there were no real files. */
bool disk_locate_inside(const char *path, char real[PATH_MAX]);
/* Creates the folders above a real path. */
void disk_make_parents(const char *real);

struct listing {
  int count;
  /* Sorted, with folders first and ending in "/". */
  char **names;
};

struct listing disk_list(const char *path);
void disk_free_listing(struct listing listing);
