/* The file calls. tests/native holds the quirks of Rockbox's own file code that they are written around. */
#include "rockbox.h"

#include <errno.h>

/* On a hosted Linux player a plugin's descriptors are the system's, and nothing else flushes them. */
#if defined(APPLICATION) && !defined(SIMULATOR) && defined(__linux__)
extern int flush_to_disk(int descriptor) __asm__("fsync");
#else
#define flush_to_disk(descriptor) 0
#endif

static int file = -1;

static int last_error(void) { return errno == ENOSPC ? GO_FILE_ERROR_FULL : GO_FILE_ERROR_FAILED; }

/* A failed open leaves EBADF whatever the cause, so the cause is asked for again. */
static int why_not_found(const char *path) {
  errno = 0;
  if (rb->file_exists(path)) return GO_FILE_ERROR_FAILED;
  return errno == EIO ? GO_FILE_ERROR_FAILED : GO_FILE_ERROR_MISSING;
}

static int size_of(int descriptor) {
  off_t size = rb->filesize(descriptor);
  return size < 0 || size > INT32_MAX ? INT32_MAX : (int)size;
}

/* Returns whether that failed for want of space. */
static bool make_parents(const char *path) {
  char folder[MAX_PATH];
  rb->strlcpy(folder, path, sizeof folder);
  for (char *slash = folder; *slash && (slash = (char *)rb->strchr(slash + 1, '/')); *slash = '/') {
    *slash = 0;
    if (!rb->dir_exists(folder) && rb->mkdir(folder) < 0 && errno == ENOSPC) return true;
  }
  return false;
}

int platform_file_open(const char *path, int mode) {
  platform_file_close();
  if (make_parents(path)) return GO_FILE_ERROR_FULL;
  file = rb->open(path, O_WRONLY | O_CREAT | (mode == GO_FILE_MODE_WRITE ? O_TRUNC : O_APPEND), 0666);
  return file < 0 ? last_error() : size_of(file);
}

int platform_file_read(const char *path, int offset, void *buffer, int length) {
  int source = rb->open(path, O_RDONLY);
  if (source < 0) return rb->yield(), why_not_found(path);
  int size = size_of(source);
  if (length > size - offset) length = size - offset;
  if (length > 0 && (rb->lseek(source, offset, SEEK_SET) != offset || rb->read(source, buffer, length) != length))
    size = GO_FILE_ERROR_FAILED;
  rb->close(source);
  rb->yield();
  return size;
}

/* Rockbox returns a short count when the disk fills up. */
int platform_file_write(const void *bytes, int length) {
  ssize_t count = rb->write(file, bytes, length);
  rb->yield();
  return count == length ? 0 : count < 0 ? last_error() : GO_FILE_ERROR_FULL;
}

int platform_file_close(void) {
  if (file < 0) return 0;
  int result = flush_to_disk(file) < 0 && errno != EINVAL ? last_error() : 0;
  if (rb->close(file) < 0) result = last_error();
  file = -1;
  return result;
}

static int count_entries(const char *path) {
  char parent[MAX_PATH];
  const char *name = (char *)rb->strrchr(path, '/') + 1;
  int count = 0;
  rb->strlcpy(parent, path, MIN(name - path + 1, MAX_PATH));
  DIR *folder = (DIR *)rb->opendir(parent);
  if (!folder) return 0;
  for (struct dirent *entry; (entry = (struct dirent *)rb->readdir(folder));)
    count += !rb->strcasecmp(entry->d_name, name);
  rb->closedir(folder);
  return count;
}

/* A power cut in a rename can leave two whole files of one name. The one that a rename does not replace could then
 * hide what was just saved, so it goes first. */
int platform_file_rename(const char *from, const char *to) {
  for (int twins = count_entries(to); twins > 1; twins--)
    if (rb->remove(to) < 0) return last_error();
  if (make_parents(to)) return GO_FILE_ERROR_FULL;
  return rb->rename(from, to) >= 0 ? 0 : errno == ENOENT ? GO_FILE_ERROR_MISSING : last_error();
}

int platform_file_remove(const char *path) {
  return rb->remove(path) >= 0 ? 0 : errno == ENOENT ? GO_FILE_ERROR_MISSING : last_error();
}

/* The module reads every folder to its end, which closes it. */
bool platform_folder_entry(const char *path, int index, char *buffer, int capacity) {
  static DIR *folder;
  if (!index && !folder) folder = (DIR *)rb->opendir(path);
  struct dirent *entry = folder ? (struct dirent *)rb->readdir(folder) : NULL;
  if (entry) {
    rb->strlcpy(buffer, entry->d_name, capacity);
  } else if (folder) {
    rb->closedir(folder);
    folder = NULL;
  }
  return entry;
}
