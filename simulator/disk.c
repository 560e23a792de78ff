#include "disk.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "options.h"

#define DESKTOP "/desktop/"
/* Rockbox's MAX_PATH is 260; a link's name is cut to stay well inside it. */
#define LONGEST_LINK_NAME 200

/* A plain lock goes whenever the program closes the folder anywhere, as listing it does. */
#ifdef F_OFD_SETLK
#define TEST_LOCK F_OFD_GETLK
#define TAKE_LOCK F_OFD_SETLK
#else
#define TEST_LOCK F_GETLK
#define TAKE_LOCK F_SETLK
#endif

static char root[PATH_MAX];
static bool has_real_files;

void disk_use_real_files(void) { has_real_files = true; }

bool disk_has_real_files(void) { return has_real_files; }

void disk_make_parents(const char *real) {
  char folder[PATH_MAX];
  snprintf(folder, sizeof folder, "%s", real);
  for (char *slash = folder; (slash = strchr(slash + 1, '/')); *slash = '/') {
    *slash = 0;
    mkdir(folder, 0777);
  }
}

static bool is_folder(const char *real) {
  struct stat status;
  return !stat(real, &status) && S_ISDIR(status.st_mode);
}

static bool join(char path[PATH_MAX], const char *first, const char *second) {
  return snprintf(path, PATH_MAX, "%s%s", first, second) < PATH_MAX;
}

void disk_mount(const char *folder) {
  char inside[PATH_MAX];
  if (*folder && join(inside, folder, "/")) disk_make_parents(inside);
  if (!realpath(folder, root)) usage_error("cannot use %s as the disk: %s", folder, strerror(errno));
  if (!is_folder(root)) usage_error("cannot use %s as the disk: it is not a folder", folder);
  if (!root[1]) root[0] = 0;
}

/* Each number is a lock on a byte of the disk's folder, which the system drops when the program ends. A folder takes
 * only shared locks, so each is first tested for. */
int disk_instance(void) {
  static int number = -1;
  if (number >= 0) return number;
  int folder = open(*root ? root : "/", O_RDONLY | O_CLOEXEC);
  while (true) {
    struct flock wanted = {.l_type = F_WRLCK, .l_start = ++number, .l_len = 1}, held = wanted;
    if (!fcntl(folder, TEST_LOCK, &held) && held.l_type != F_UNLCK) continue;
    wanted.l_type = F_RDLCK;
    fcntl(folder, TAKE_LOCK, &wanted);
    return number;
  }
}

static bool is_inside(const char *real) {
  size_t length = strlen(root);
  return !strncmp(real, root, length) && (!real[length] || real[length] == '/');
}

const char *disk_absolute(const char *typed) {
  static char path[3 * PATH_MAX];
  char folder[PATH_MAX] = "", resolved[PATH_MAX];
  bool is_in_home = !strncmp(typed, "~/", 2) && getenv("HOME");
  if (is_in_home) snprintf(folder, sizeof folder, "%s", getenv("HOME"));
  else if (*typed != '/' && !getcwd(folder, sizeof folder)) *folder = 0;
  snprintf(path, sizeof path, "%s%s%s", folder, *typed == '/' ? "" : "/", typed + 2 * is_in_home);
  if (realpath(path, resolved)) return strcpy(path, resolved);
  /* Of a file that is yet to be written, only the folder can be resolved. */
  char *name = strrchr(path, '/');
  snprintf(folder, sizeof folder, "%s", name);
  *name = 0;
  if (realpath(path, resolved)) strcpy(path, resolved[1] ? resolved : "");
  return strcat(path, folder);
}

const char *disk_admit(const char *desktop_path) {
  static char path[PATH_MAX];
  char file[PATH_MAX], link[PATH_MAX], linked[PATH_MAX];
  if (has_real_files) return disk_absolute(desktop_path);
  /* What is not on the desktop is looked for on the disk. */
  if (!realpath(desktop_path, file)) return join(path, *desktop_path == '/' ? "" : "/", desktop_path) ? path : "/";
  if (is_inside(file)) return strcpy(path, file + strlen(root));
  /* Each file has a folder of its own, which stands for the folder it is really in. */
  for (int number = 1;; number++) {
    snprintf(path, sizeof path, DESKTOP "%d/%.*s", number, LONGEST_LINK_NAME, strrchr(file, '/') + 1);
    if (!join(link, root, path)) return path;
    if (realpath(link, linked) && !strcmp(linked, file)) return path;
    *strrchr(link, '/') = 0;
    if (is_folder(link)) continue;
    link[strlen(link)] = '/';
    disk_make_parents(link);
    if (symlink(file, link)) perror(link);
    return path;
  }
}

int disk_volume(const char *path, const char **rest) {
  const char *end = path + 1 + strcspn(path + 1, "/");
  bool is_named = path[1] == '<' && end[-1] == '>';
  if (rest) *rest = is_named ? end : path;
  return is_named && isdigit((unsigned char)end[-2]) ? end[-2] - '0' : 0;
}

/* Respells each name below the root as the folder has it. */
static void match_case(char *real) {
  struct stat status;
  for (char *slash = real + strlen(root), *end; *slash; slash = end) {
    end = slash + 1 + strcspn(slash + 1, "/");
    char after = *end;
    *end = 0;
    if (lstat(real, &status)) {
      *slash = 0;
      DIR *folder = opendir(*real ? real : "/");
      *slash = '/';
      for (struct dirent *entry; folder && (entry = readdir(folder));)
        if (!strcasecmp(entry->d_name, slash + 1)) strcpy(slash + 1, entry->d_name);
      if (folder) closedir(folder);
    }
    *end = after;
  }
}

/* With real files, Goban's own stay in the disk's folder. */
static bool is_ours(const char *path) {
  for (const char *const *top = (const char *const[]){"/.rockbox", "/sgf", "/music", "/desktop", NULL}; *top; top++) {
    size_t length = strlen(*top);
    if (!strncmp(path, *top, length) && (!path[length] || path[length] == '/'))
      return !is_folder(*top) || !strncmp(path, "/sgf/gbn_", 9) || path[1] == '.';
  }
  return false;
}

bool disk_locate(const char *path, char real[PATH_MAX]) {
  if (has_real_files && !is_ours(path)) return *path == '/' && join(real, path, "");
  return disk_locate_inside(path, real);
}

bool disk_locate_inside(const char *path, char real[PATH_MAX]) {
  if (*path != '/' || strstr(path, "/../")) return false;
  const char *rest;
  int volume = disk_volume(path, &rest);
  int length = volume ? snprintf(real, PATH_MAX, "%s/<microSD%d>%s", root, volume, rest)
                      : snprintf(real, PATH_MAX, "%s%s", root, *rest ? rest : "/");
  if (length >= PATH_MAX) return false;
  match_case(real);
  /* Follow the links in as much of the path as exists. */
  char existing[PATH_MAX], resolved[PATH_MAX];
  strcpy(existing, real);
  while (!realpath(existing, resolved)) {
    char *slash = strrchr(existing, '/');
    if (slash == existing) return true;
    *slash = 0;
  }
  if (is_inside(resolved)) return true;
  if (strncmp(path, DESKTOP, strlen(DESKTOP)) || strcmp(existing, real) || is_folder(real)) return false;
  strcpy(real, resolved);
  return true;
}

static int compare_names(const void *a, const void *b) {
  const char *first = *(char *const *)a, *second = *(char *const *)b;
  int by_kind = (strchr(second, '/') != NULL) - (strchr(first, '/') != NULL);
  return by_kind ? by_kind : strcasecmp(first, second);
}

struct listing disk_list(const char *path) {
  struct listing listing = {0, NULL};
  char real[PATH_MAX], inside[PATH_MAX], entry_path[PATH_MAX];
  DIR *folder = disk_locate(path, real) && join(inside, real, "/") ? opendir(real) : NULL;
  for (struct dirent *entry; folder && (entry = readdir(folder));) {
    if (entry->d_name[0] == '.' || !join(entry_path, inside, entry->d_name)) continue;
    listing.names = realloc(listing.names, (size_t)(listing.count + 1) * sizeof *listing.names);
    if (!listing.names ||
        asprintf(&listing.names[listing.count++], "%s%s", entry->d_name, is_folder(entry_path) ? "/" : "") < 0)
      abort();
  }
  if (folder) closedir(folder);
  if (listing.count) qsort(listing.names, (size_t)listing.count, sizeof *listing.names, compare_names);
  return listing;
}

void disk_free_listing(struct listing listing) {
  while (listing.count) free(listing.names[--listing.count]);
  free(listing.names);
}
