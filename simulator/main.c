#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "disk.h"
#include "frontend.h"
#include "options.h"
#include "goban.h"
#include "input.h"
#include "lcd.h"
#include "script/script.h"
#include "speech.h"

static const char *default_disk(void) {
  static char path[PATH_MAX];
  const char *data = getenv("XDG_DATA_HOME");
  const char *home = getenv("HOME");
  if (data && *data) snprintf(path, sizeof path, "%s/goban", data);
  else if (home && *home) snprintf(path, sizeof path, "%s/.local/share/goban", home);
  else usage_error("HOME is not set, so --disk DIR is needed");
  return path;
}

static const char *locale(void) {
  for (const char *const *name = (const char *const[]){"LC_ALL", "LC_MESSAGES", "LANG", NULL}; *name; name++)
    if (getenv(*name) && *getenv(*name)) return getenv(*name);
  return "";
}

static void name_first_file(const char *file) {
  static char path[PATH_MAX];
  if (frontend_has_window) {
    input_set_text(disk_admit(file));
  } else {
    snprintf(path, sizeof path, "%s%s", *file == '/' ? "" : "/", file);
    input_set_text(path);
  }
}

int main(int argc, char **argv) {
  struct options options = options_parse(argc, argv);
  /* A write past a file size limit should fail like any other, not end the program. */
  signal(SIGXFSZ, SIG_IGN);
  disk_mount(options.disk ? options.disk : default_disk());
  if (!options.disk && !options.script) disk_use_real_files();
  if (options.script || !frontend_has_window) script_open(options.script);
  speech_set_language(options.language ? options.language : script_is_running() ? "" : locale());
  if (options.welcomes) script_ask_for_welcome();
  if (options.file) name_first_file(options.file);
  lcd_start();
  frontend_start(&options);
  const char *failure = goban_run();
  frontend_stop();
  if (failure) fprintf(stderr, "%s: %s\n", frontend_name, failure);
  return failure ? EXIT_FAILURE : EXIT_SUCCESS;
}
