/* A script's utterances are printed. A person's go to the first speech program that the system has, one after another.
 */
#include "speech.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "platform.h"
#include "script/json.h"
#include "shipped.h"

/* It reads an utterance a line. The text is only ever standard input, so it can never be a command or an option. */
static const char speaker[] = "while read -r words; do printf '%s\\n' \"$words\" | "
                              "if command -v espeak-ng; then espeak-ng -v \"$1\"; "
                              "elif command -v spd-say; then spd-say -w -e -l \"$1\"; "
                              "elif command -v say; then say; fi; done >/dev/null 2>&1";

static bool is_speaking, is_printed;
static char language[32];
static pid_t child;
static int to_child = -1;

static void fall_silent(void) {
  if (child <= 0) return;
  kill(-child, SIGKILL);
  waitpid(child, NULL, 0);
  close(to_child);
  child = 0;
}

void speech_switch(bool is_on) { is_speaking = is_on; }
void speech_print(void) { is_printed = true; }
bool speech_is_on(void) { return is_speaking; }

void speech_set_language(const char *name) {
  bool is_english = !strncmp(name, "en", 2) || *name == 'C' || !strcmp(name, "POSIX");
  snprintf(language, sizeof language, "%s", is_english ? "" : name);
}

const char *speech_language(void) { return language; }

bool speech_knows_language(const char *code) {
  char path[64];
  snprintf(path, sizeof path, SHIPPED_FOLDER "/languages/%.8s.lang", code);
  return !strcmp(code, "en") || shipped_read(path, 0, NULL, 0) >= 0;
}

static void start_speaker(const char *code) {
  int ends[2];
  if (pipe(ends)) return;
  signal(SIGPIPE, SIG_IGN);
  if (!(child = fork())) {
    setpgid(0, 0);
    dup2(ends[0], STDIN_FILENO);
    close(ends[1]);
    execlp("sh", "sh", "-c", speaker, "sh", code, (char *)NULL);
    _exit(EXIT_FAILURE);
  }
  if (child > 0) setpgid(child, child);
  close(ends[0]);
  to_child = ends[1];
}

void platform_utter(const char *text, const char *standard) {
  static char code[3] = "en";
  if (*standard) memcpy(code, standard, 2);
  if (!*text) return fall_silent();
  if (is_printed) return json_event("speech", text);
  if (child <= 0) start_speaker(code);
  if (child > 0) dprintf(to_child, "%s\n", text);
}
