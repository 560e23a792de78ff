/* The lessons, problems and languages, which are built into the program. They show through wherever the disk has no
 * file of the same name. */
#pragma once

#define SHIPPED_FOLDER "/.rockbox/goban_wasm"

/* As platform_file_read. */
int shipped_read(const char *path, int offset, void *buffer, int length);
/* The name of a folder's file, or NULL after the last. */
const char *shipped_entry(const char *folder, int index);
