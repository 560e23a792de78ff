/* host/rockbox/files.c on the stand-in. The argument names the case. */
#include "rockbox/rockbox.h"

#include "player.h"

#include <assert.h>
#include <string.h>

static int put(const char *path, int mode, const char *text) {
  int result = platform_file_open(path, mode);
  if (result >= 0) result = platform_file_write(text, strlen(text));
  return platform_file_close() < 0 ? GO_FILE_ERROR_FAILED : result;
}

static bool holds(const char *path, const char *text) {
  char buffer[64] = "";
  return platform_file_read(path, 0, buffer, sizeof buffer - 1) == (int)strlen(text) && !strcmp(buffer, text);
}

static void missing(void) {
  assert(platform_file_read("/sgf/none.sgf", 0, NULL, 0) == GO_FILE_ERROR_MISSING);
  assert(platform_file_remove("/none") == GO_FILE_ERROR_MISSING);
  assert(platform_file_rename("/none", "/other") == GO_FILE_ERROR_MISSING);
}

static void failing(void) {
  plant_file("/a.sgf", "old");
  is_disk_failing = true;
  assert(platform_file_read("/a.sgf", 0, NULL, 0) == GO_FILE_ERROR_FAILED);
  assert(put("/b.sgf", GO_FILE_MODE_WRITE, "new") == GO_FILE_ERROR_FAILED);
}

static void writing(void) {
  char part[3] = "";
  assert(!put("/sgf/club/a.sgf", GO_FILE_MODE_WRITE, "one") && !put("/SGF/club/A.sgf", GO_FILE_MODE_APPEND, "two"));
  assert(holds("/sgf/club/a.sgf", "onetwo"));
  assert(platform_file_read("/sgf/club/a.sgf", 2, part, 2) == 6 && !strcmp(part, "et"));
  assert(platform_file_read("/sgf/club", 0, NULL, 0) == GO_FILE_ERROR_FAILED);
}

static void full(void) {
  free_bytes = 2;
  assert(put("/a.sgf", GO_FILE_MODE_WRITE, "long") == GO_FILE_ERROR_FULL);
  assert(put("/b.sgf", GO_FILE_MODE_WRITE, "long") == GO_FILE_ERROR_FULL);
  assert(put("/sgf/c.sgf", GO_FILE_MODE_WRITE, "long") == GO_FILE_ERROR_FULL);
}

static void twins(void) {
  plant_file("/a.sgf", "oldest");
  plant_file("/A.SGF", "old");
  assert(!put("/goban~.tmp", GO_FILE_MODE_WRITE, "new") && !platform_file_rename("/goban~.tmp", "/a.sgf"));
  assert(holds("/a.sgf", "new"));
}

static void listing(void) {
  char name[16];
  assert(!put("/go/1.sgf", GO_FILE_MODE_WRITE, "x"));
  assert(platform_folder_entry("/go", 0, name, sizeof name) && !strcmp(name, "1.sgf"));
  assert(!platform_folder_entry("/go", 1, name, sizeof name));
}

int main(int count, char **arguments) {
  static const struct {
    const char *name;
    void (*run)(void);
  } cases[] = {{"missing", missing}, {"failing", failing}, {"writing", writing},
               {"full", full},       {"twins", twins},     {"listing", listing}};
  for (size_t index = 0; count > 1 && index < sizeof cases / sizeof *cases; index++) {
    if (strcmp(arguments[1], cases[index].name)) continue;
    cases[index].run();
    assert(!open_handles);
    return 0;
  }
  return 2;
}
