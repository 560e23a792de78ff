/* The file picker. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "disk.h"
#include "file_kinds.h"
#include "frontend.h"
#include "platform.h"
#include "widget.h"

/* The first entry of every folder leads up. */
static struct listing listing;

static const char *entry_name(int index) { return index ? listing.names[index - 1] : ".."; }

static bool is_shown(const char *name) { return name[strlen(name) - 1] == '/' || is_game_file(name); }

static void list_folder(const char *folder) {
  listing = disk_list(folder);
  int kept = 0;
  for (int index = 0; index < listing.count; index++) {
    if (is_shown(listing.names[index])) listing.names[kept++] = listing.names[index];
    else free(listing.names[index]);
  }
  listing.count = kept;
}

static void cut_after_last_slash(char *path) { strrchr(path, '/')[1] = 0; }

bool platform_pick_file(char *buffer, int capacity) {
  enum answer answer = frontend_pick_file(buffer, capacity);
  if (answer != ANSWER_NO_MEANS) return answer == ANSWER_GIVEN;
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s", *buffer == '/' ? buffer : "/");
  cut_after_last_slash(path);
  for (bool is_first = true; path[strlen(path) - 1] == '/'; is_first = false) {
    list_folder(path);
    /* A start in a folder with nothing to pick moves up. */
    int reply = is_first && !listing.count && path[1]
                    ? 0
                    : widget_list(path, listing.count + 1, listing.count > 0, GO_LIST_STYLE_MENU, entry_name, true);
    size_t length = strlen(path);
    if (reply > 0) snprintf(path + length, sizeof path - length, "%s", entry_name(reply));
    disk_free_listing(listing);
    if (reply == GO_LIST_REPLY_CANCELLED) return false;
    if (reply == GO_LIST_REPLY_TYPED) {
      if (*input_text() == '/') length = 0;
      snprintf(path + length, sizeof path - length, "%s", input_text());
    } else if (!reply && length > 1) {
      path[length - 1] = 0;
      cut_after_last_slash(path);
    }
  }
  return snprintf(buffer, (size_t)capacity, "%s", path) < capacity;
}
