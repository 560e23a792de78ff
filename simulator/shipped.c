#include "shipped.h"

#include <string.h>
#include <strings.h>

#include "abi.h"
#include "shipped_files.h"

#define FILE_COUNT (sizeof shipped_files / sizeof *shipped_files)

/* The path within the shipped folder, or NULL. */
static const char *within(const char *path) {
  return strncasecmp(path, SHIPPED_FOLDER "/", sizeof SHIPPED_FOLDER) ? NULL : path + sizeof SHIPPED_FOLDER;
}

int shipped_read(const char *path, int offset, void *buffer, int length) {
  for (size_t index = 0; within(path) && index < FILE_COUNT; index++) {
    const struct shipped_file *file = &shipped_files[index];
    if (strcasecmp(file->path, within(path))) continue;
    if (length > file->size - offset) length = file->size - offset;
    if (length > 0) memcpy(buffer, file->bytes + offset, (size_t)length);
    return file->size;
  }
  return GO_FILE_ERROR_MISSING;
}

const char *shipped_entry(const char *folder, int index) {
  for (size_t at = 0; within(folder) && at < FILE_COUNT; at++) {
    const char *path = shipped_files[at].path;
    size_t length = strlen(within(folder));
    if (!strncasecmp(path, within(folder), length) && path[length] == '/' && !index--) return path + length + 1;
  }
  return NULL;
}
