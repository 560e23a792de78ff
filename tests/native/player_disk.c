/* A disk in memory with the quirks of a native player: names ignore case, a failed open leaves EBADF whatever the
 * cause, a full disk cuts a write short, and a folder can hold one name twice. */
#include "player.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

#define ENTRIES 48

static struct entry {
  char path[MAX_PATH], bytes[1 << 17];
  int size, at;
  bool is_folder;
} entries[ENTRIES];

int free_bytes = 1 << 24, open_handles;
bool is_disk_failing;

static int fail(int cause) {
  errno = cause;
  return -1;
}

static size_t copy_text(char *to, const char *from, size_t capacity) { return snprintf(to, capacity, "%s", from); }

static int find(const char *path) {
  if (is_disk_failing) return fail(EIO);
  for (int index = 0; index < ENTRIES; index++)
    if (!strcasecmp(entries[index].path, path)) return index;
  return fail(ENOENT);
}

static bool exists(const char *path) { return find(path) >= 0; }

static bool has_parent(const char *path) {
  char parent[MAX_PATH];
  copy_text(parent, path, strrchr(path, '/') - path + 1);
  return !*parent || exists(parent);
}

static int create(const char *path, bool is_folder) {
  if (is_disk_failing || !has_parent(path)) return -1;
  if (is_folder && !free_bytes) return fail(ENOSPC);
  int index = find("");
  entries[index].size = 0;
  entries[index].is_folder = is_folder;
  copy_text(entries[index].path, path, MAX_PATH);
  return index;
}

void plant_file(const char *path, const char *text) {
  char folder[MAX_PATH];
  for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
    copy_text(folder, path, slash - path + 1);
    if (!exists(folder)) create(folder, true);
  }
  struct entry *entry = &entries[create(path, false)];
  entry->size = copy_text(entry->bytes, text, sizeof entry->bytes);
}

void visit_files(void (*visit)(const char *path, const char *text)) {
  for (struct entry *entry = entries; entry < entries + ENTRIES; entry++) {
    entry->bytes[entry->size] = 0;
    if (*entry->path && !entry->is_folder) visit(entry->path, entry->bytes);
  }
}

static int open_file(const char *path, int flags, ...) {
  int file = find(path);
  if (file < 0 && flags & O_CREAT) file = create(path, false);
  if (file < 0 || entries[file].is_folder) return fail(EBADF);
  if (flags & O_TRUNC) entries[file].size = 0;
  entries[file].at = flags & O_APPEND ? entries[file].size : 0;
  open_handles++;
  return file;
}

static int close_file(int file) { return open_handles--, file < 0 ? fail(EBADF) : 0; }

static ssize_t read_file(int file, void *buffer, size_t length) {
  struct entry *entry = &entries[file];
  int count = MIN((int)length, entry->size - entry->at);
  memcpy(buffer, entry->bytes + entry->at, count);
  entry->at += count;
  return count;
}

static ssize_t write_file(int file, const void *bytes, size_t length) {
  struct entry *entry = &entries[file];
  int count = MIN((int)length, free_bytes);
  if (!count) return fail(ENOSPC);
  memcpy(entry->bytes + entry->at, bytes, count);
  entry->size = entry->at += count;
  free_bytes -= count;
  return count;
}

static off_t seek(int file, off_t offset, int whence) { return entries[file].at = whence == SEEK_SET ? offset : -1; }
static off_t size_of(int file) { return entries[file].size; }
static int make_folder(const char *path) { return MIN(create(path, true), 0); }

static int remove_file(const char *path) {
  int index = find(path);
  if (index >= 0) *entries[index].path = 0;
  return MIN(index, 0);
}

/* The new entry goes after any others, so an old one that is left hides it. */
static int rename_file(const char *from, const char *to) {
  int index = find(from), last = ENTRIES - 1;
  if (index < 0 || !has_parent(to)) return -1;
  remove_file(to);
  while (*entries[last].path) last--;
  entries[last] = entries[index];
  copy_text(entries[last].path, to, MAX_PATH);
  return remove_file(from);
}

static struct listing {
  char path[MAX_PATH];
  int next;
  struct dirent entry;
} listing;

static DIR *open_folder(const char *path) {
  if (strcmp(path, "/") && path[strlen(path) - 1] != '/' && !exists(path)) return NULL;
  listing.next = 0;
  snprintf(listing.path, MAX_PATH, path[strlen(path) - 1] == '/' ? "%s" : "%s/", path);
  open_handles++;
  return (DIR *)&listing;
}

static struct dirent *read_folder(DIR *folder) {
  for (size_t length = strlen(listing.path); folder && listing.next < ENTRIES;) {
    const char *path = entries[listing.next++].path;
    if (strncasecmp(path, listing.path, length) || strchr(path + length, '/')) continue;
    copy_text(listing.entry.d_name, path + length, sizeof listing.entry.d_name);
    return &listing.entry;
  }
  return NULL;
}

static int close_folder(DIR *folder) { return close_file(folder ? 0 : -1); }
static void do_nothing(void) {}

struct plugin_api api = {.open = open_file,
                         .close = close_file,
                         .read = read_file,
                         .write = write_file,
                         .lseek = seek,
                         .filesize = size_of,
                         .file_exists = exists,
                         .dir_exists = exists,
                         .mkdir = make_folder,
                         .remove = remove_file,
                         .rename = rename_file,
                         .opendir = open_folder,
                         .readdir = read_folder,
                         .closedir = close_folder,
                         .reload_directory = do_nothing,
                         .strlcpy = copy_text,
                         .strlen = strlen,
                         .strchr = strchr,
                         .strrchr = strrchr,
                         .strcasecmp = strcasecmp,
                         .strncasecmp = strncasecmp,
                         .memcpy = memcpy,
                         .snprintf = snprintf,
                         .yield = do_nothing};
const struct plugin_api *rb = &api;
