/* The file calls, on the disk folder. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "disk.h"
#include "script/faults.h"
#include "platform.h"
#include "script/script.h"
#include "shipped.h"

static int file = -1;

static int last_error(void) {
  if (errno == ENOENT || errno == ENOTDIR) return GO_FILE_ERROR_MISSING;
  return errno == ENOSPC || errno == EDQUOT || errno == EFBIG ? GO_FILE_ERROR_FULL : GO_FILE_ERROR_FAILED;
}

static int error_for(enum fault fault) {
  if (fault == FAULT_CUT) _exit(EXIT_SUCCESS);
  return fault == FAULT_NONE ? 0 : fault == FAULT_FULL ? GO_FILE_ERROR_FULL : GO_FILE_ERROR_FAILED;
}

/* Counts a call on a path. Returns 0, or why it fails. */
static int begin_call(const char *path, char real[PATH_MAX]) {
  int error = error_for(fault_in_file_call());
  return error || disk_locate(path, real) ? error : GO_FILE_ERROR_FAILED;
}

/* Closes what is not a plain file. */
static int size_of(int *descriptor) {
  struct stat status;
  if (*descriptor < 0) return last_error();
  if (!fstat(*descriptor, &status) && S_ISREG(status.st_mode))
    return status.st_size > INT_MAX ? INT_MAX : (int)status.st_size;
  close(*descriptor);
  *descriptor = -1;
  return GO_FILE_ERROR_FAILED;
}

int platform_file_open(const char *path, int mode) {
  char real[PATH_MAX];
  int error = begin_call(path, real);
  if (error) return error;
  if (file >= 0) close(file);
  disk_make_parents(real);
  file = open(real, O_WRONLY | O_CREAT | O_NOFOLLOW | (mode == GO_FILE_MODE_WRITE ? O_TRUNC : O_APPEND), 0666);
  return file < 0 && errno == ENOTDIR ? GO_FILE_ERROR_FAILED : size_of(&file);
}

int platform_file_read(const char *path, int offset, void *buffer, int length) {
  char real[PATH_MAX];
  int error = begin_call(path, real);
  if (error) return error;
  int source = open(real, O_RDONLY | O_NONBLOCK);
  /* What was saved under such a path before there were real files lies in the disk's folder. */
  if (source < 0 && errno == ENOENT && disk_has_real_files() && disk_locate_inside(path, real))
    source = open(real, O_RDONLY | O_NONBLOCK);
  int size = size_of(&source);
  if (size < 0) return size == GO_FILE_ERROR_MISSING ? shipped_read(path, offset, buffer, length) : size;
  if (length > size - offset) length = size - offset;
  if (length > 0 && pread(source, buffer, (size_t)length, offset) != length) size = GO_FILE_ERROR_FAILED;
  close(source);
  return size;
}

static bool write_all(int to, const char *bytes, size_t length) {
  for (ssize_t count; length; length -= (size_t)count, bytes += count) {
    if ((count = write(to, bytes, length)) < 0) return false;
  }
  return true;
}

int platform_file_write(const void *bytes, int length) {
  /* A fault strikes halfway through. */
  enum fault fault = fault_in_file_call();
  if (!write_all(file, bytes, (size_t)(fault ? length / 2 : length))) return last_error();
  return error_for(fault);
}

/* A script's power cut ends only the program, so it can do without the wait for the drive. */
static bool sync_and_close(int descriptor) {
  bool synced = script_is_running() || !fsync(descriptor);
  return !close(descriptor) && synced;
}

int platform_file_close(void) {
  if (file < 0) return 0;
  int error = error_for(fault_in_file_call());
  if (!sync_and_close(file) && !error) error = last_error();
  file = -1;
  return error;
}

/* A desktop file may be on another drive. Then the new version is first copied to its side. */
static bool move_across_drives(const char *from, const char *to) {
  char beside[PATH_MAX + 16], chunk[65536];
  struct stat status;
  snprintf(beside, sizeof beside, "%s.XXXXXX", to);
  int source = open(from, O_RDONLY), copy = mkstemp(beside);
  bool done = source >= 0 && copy >= 0 && !fstat(source, &status) && !fchmod(copy, status.st_mode);
  for (ssize_t count; done && (count = read(source, chunk, sizeof chunk));)
    done = count > 0 && write_all(copy, chunk, (size_t)count);
  done = copy >= 0 && sync_and_close(copy) && done && !rename(beside, to);
  int cause = errno;
  close(source);
  unlink(done ? from : beside);
  errno = cause;
  return done;
}

int platform_file_rename(const char *from, const char *to) {
  char real_from[PATH_MAX], real_to[PATH_MAX];
  struct stat old;
  int error = begin_call(from, real_from);
  if (error) return error;
  if (!disk_locate(to, real_to) || disk_volume(from, NULL) != disk_volume(to, NULL)) return GO_FILE_ERROR_FAILED;
  disk_make_parents(real_to);
  if (!stat(real_to, &old)) {
    if (access(real_to, W_OK)) return GO_FILE_ERROR_FAILED;
    chmod(real_from, old.st_mode & 0777);
  }
  return !rename(real_from, real_to) || (errno == EXDEV && move_across_drives(real_from, real_to)) ? 0 : last_error();
}

int platform_file_remove(const char *path) {
  char real[PATH_MAX];
  int error = begin_call(path, real);
  return error ? error : unlink(real) ? last_error() : 0;
}

bool platform_folder_entry(const char *path, int index, char *buffer, int capacity) {
  static struct listing listing;
  if (error_for(fault_in_file_call())) return false;
  if (!index) {
    disk_free_listing(listing);
    listing = disk_list(path);
  }
  const char *name = index < 0               ? NULL
                     : index < listing.count ? listing.names[index]
                                             : shipped_entry(path, index - listing.count);
  if (name) snprintf(buffer, (size_t)capacity, "%s", name);
  return name;
}
