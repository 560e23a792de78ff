#include "rockbox.h"

#include <errno.h>

static int file = -1;

static int last_error(void) {
  return errno == ENOENT ? GO_FILE_ERROR_MISSING : errno == ENOSPC ? GO_FILE_ERROR_FULL : GO_FILE_ERROR_FAILED;
}

static void make_parents(const char *path) {
  char folder[MAX_PATH];
  rb->strlcpy(folder, path, sizeof folder);
  for (char *slash = folder; *slash && (slash = rb->strchr(slash + 1, '/')); *slash = '/') {
    *slash = 0;
    if (!rb->dir_exists(folder)) rb->mkdir(folder);
  }
}

int platform_file_open(const char *path, int mode) {
  platform_file_close();
  if (mode != GO_FILE_MODE_READ) make_parents(path);
  int flags =
      mode == GO_FILE_MODE_READ ? O_RDONLY : O_WRONLY | O_CREAT | (mode == GO_FILE_MODE_WRITE ? O_TRUNC : O_APPEND);
  file = rb->open(path, flags, 0666);
  if (file < 0) return last_error();
  off_t size = rb->filesize(file);
  return size < 0 || size > INT32_MAX ? INT32_MAX : (int)size;
}

int platform_file_read(void *buffer, int length) {
  ssize_t count = rb->read(file, buffer, length);
  return count < 0 ? GO_FILE_ERROR_FAILED : (int)count;
}

/* Rockbox returns a short count when the disk fills up. */
int platform_file_write(const void *bytes, int length) {
  ssize_t count = rb->write(file, bytes, length);
  rb->yield();
  return count == length ? 0 : count < 0 ? last_error() : GO_FILE_ERROR_FULL;
}

int platform_file_close(void) {
  int result = file >= 0 && rb->close(file) < 0 ? last_error() : 0;
  file = -1;
  return result;
}

int platform_file_rename(const char *from, const char *to) { return rb->rename(from, to) < 0 ? last_error() : 0; }

int platform_file_remove(const char *path) { return rb->remove(path) < 0 ? last_error() : 0; }

/* The module reads every folder to its end, which closes it. */
bool platform_folder_entry(const char *path, int index, char *buffer, int capacity) {
  static DIR *folder;
  if (!index && !folder) folder = rb->opendir(path);
  struct dirent *entry = folder ? rb->readdir(folder) : NULL;
  if (entry) {
    rb->strlcpy(buffer, entry->d_name, capacity);
  } else if (folder) {
    rb->closedir(folder);
    folder = NULL;
  }
  return entry;
}
