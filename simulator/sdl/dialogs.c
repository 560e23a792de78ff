#include "dialogs.h"

#include <SDL.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "input.h"

#define POLL_MS 50
#define EXIT_NOT_FOUND 127

/* The path is only ever an argument, so it can never be a command. */
static const char dialogs[] =
    "has() { command -v \"$1\" >/dev/null; }; games='*.sgf *.SGF *.gib *.ngf *.ugf *.ugi'; "
    "if has kdialog && { [ -n \"$KDE_FULL_SESSION\" ] || ! has zenity; }; then exec kdialog \"--get$1filename\" \"$2\" "
    "\"$games\"; "
    "elif has zenity && [ \"$1\" = save ]; then exec zenity --file-selection --save \"--filename=$2\"; "
    "elif has zenity; then exec zenity --file-selection \"--filename=$2\" \"--file-filter=$games\" '--file-filter=*'; "
    "elif has osascript && [ \"$1\" = save ]; then exec osascript -e 'on run given' "
    "-e 'POSIX path of (choose file name default name (item 1 of given))' -e 'end run' -- \"${2##*/}\"; "
    "elif has osascript; then exec osascript -e 'POSIX path of (choose file)'; "
    "fi; exit 127";

/* The window goes on being drawn, and what is done in it meanwhile is dropped. Returns false when it is closed. */
static bool read_answer(int source, char answer[PATH_MAX]) {
  size_t length = 0;
  for (ssize_t count = 1; count > 0;) {
    if (!input_is_resize_waiting() && input_next(0).kind == INPUT_CLOSE) return false;
    if (poll(&(struct pollfd){source, POLLIN, 0}, 1, SDL_HasEvents(SDL_FIRSTEVENT, SDL_LASTEVENT) ? 0 : POLL_MS) <= 0)
      continue;
    count = read(source, answer + length, PATH_MAX - 1 - length);
    if (count > 0) length += (size_t)count;
  }
  answer[length - (length && answer[length - 1] == '\n')] = 0;
  return true;
}

enum answer dialog_ask_path(bool is_for_saving, char path[PATH_MAX]) {
  int ends[2], status = 0;
  if (pipe(ends)) return ANSWER_NO_MEANS;
  pid_t child = fork();
  if (!child) {
    dup2(ends[1], STDOUT_FILENO);
    execl("/bin/sh", "sh", "-c", dialogs, "sh", is_for_saving ? "save" : "open", path, (char *)NULL);
    _exit(EXIT_NOT_FOUND);
  }
  close(ends[1]);
  char answer[PATH_MAX] = "";
  if (child > 0 && !read_answer(ends[0], answer)) kill(child, SIGTERM);
  close(ends[0]);
  if (child < 0 || waitpid(child, &status, 0) < 0 || (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_NOT_FOUND))
    return ANSWER_NO_MEANS;
  if (status || *answer != '/') return ANSWER_CANCELLED;
  strcpy(path, answer);
  return ANSWER_GIVEN;
}
