/* goban-gtp: hands each line of standard input to the module, which speaks GTP. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "disk.h"
#include "goban.h"
#include "input.h"

static _Noreturn void usage(FILE *out, int status) {
  fputs("usage: goban-gtp [--level 1..7] [--seed N]\n", out);
  exit(status);
}

static long long number(const char *text, long long low, long long high) {
  char *end;
  long long value = text ? strtoll(text, &end, 10) : 0;
  if (!text || !*text || *end || value < low || value > high) usage(stderr, 2);
  return value;
}

/* The module's disk is the whole file system, so the file of a `loadsgf` needs its folder. */
static void set_command(const char *line) {
  const char *command = strstr(line, "loadsgf ");
  char folder[256], whole[2048];
  int start = command ? (int)(command - line + strlen("loadsgf ")) : 0;
  bool is_relative = command && line[start] != '/' && getcwd(folder, sizeof folder);
  if (is_relative) snprintf(whole, sizeof whole, "%.*s%s/%s", start, line, folder, line + start);
  input_set_text(is_relative ? whole : line);
}

int main(int argc, char **argv) {
  int level = 5, seed = (int)(time(NULL) ^ (unsigned)getpid() << 16);
  bool is_seeded = false;
  srand((unsigned)seed);
  for (int index = 1; index < argc; index += 2) {
    if (!strcmp(argv[index], "--level")) level = (int)number(argv[index + 1], 1, 7);
    else if (!strcmp(argv[index], "--seed")) {
      seed = (int)number(argv[index + 1], INT32_MIN, UINT32_MAX);
      is_seeded = true;
    } else if (!strcmp(argv[index], "--help")) usage(stdout, 0);
    else usage(stderr, 2);
  }
  disk_mount("/");
  const char *failure = goban_start();
  char *line = NULL;
  size_t capacity;
  int reply = 1;
  while (!failure && reply != GO_REPLY_FINISHED && getline(&line, &capacity, stdin) >= 0) {
    set_command(line);
    reply = goban_send(GO_EVENT_GTP, level, is_seeded ? seed : rand());
    if (!reply) failure = "internal error";
  }
  free(line);
  if (failure) fprintf(stderr, "goban-gtp: %s\n", failure);
  return failure ? EXIT_FAILURE : EXIT_SUCCESS;
}
