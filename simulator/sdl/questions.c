/* Texts and files, asked for as a desktop does. */
#include <stdio.h>
#include <string.h>

#include "abi.h"
#include "dialogs.h"
#include "disk.h"
#include "editor.h"
#include "platform.h"
#include "script/script.h"

#include "widgets/meaning.h"
#include "widgets/widget.h"

/* Where the system has no dialog, the path is typed. */
static enum answer ask_path(const char *title, bool is_for_saving, const char *start, char *buffer, int capacity) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s", disk_absolute(start));
  enum answer answer = dialog_ask_path(is_for_saving, path);
  if (answer == ANSWER_NO_MEANS)
    answer = editor_run(title, path, sizeof path, true) && *path ? ANSWER_GIVEN : ANSWER_CANCELLED;
  if (answer != ANSWER_GIVEN || snprintf(buffer, (size_t)capacity, "%s", disk_absolute(path)) < capacity) return answer;
  platform_show_message("That path is too long for Goban.", false);
  return ANSWER_CANCELLED;
}

/* Goban's own folders are no place to start from. */
static const char *without_our_folder(const char *path) {
  return strncmp(path, "/sgf/", 5) && strncmp(path, "/.rockbox/", 10) ? path : strrchr(path, '/') + 1;
}

enum answer frontend_edit_text(const char *title, char *buffer, int capacity) {
  if (disk_has_real_files() && meaning_of(title) == GO_MEANING_ITEM + GO_SHORTCUT_SAVE_AS) {
    char name[PATH_MAX];
    snprintf(name, sizeof name, "%s.sgf", *without_our_folder(buffer) ? without_our_folder(buffer) : "game");
    return ask_path(title, true, name, buffer, capacity);
  }
  if (!widget_can_float() || script_is_running()) return ANSWER_NO_MEANS;
  return editor_run(title, buffer, capacity, false) ? ANSWER_GIVEN : ANSWER_CANCELLED;
}

enum answer frontend_pick_file(char *buffer, int capacity) {
  if (!disk_has_real_files()) return ANSWER_NO_MEANS;
  return ask_path("Open", false, without_our_folder(buffer) == buffer ? buffer : ".", buffer, capacity);
}
