#pragma once

#include <stdbool.h>

#define EXIT_USAGE 2

struct options {
  const char *disk;
  const char *script;
  const char *file;
  const char *language;
  /* 0 picks one to suit the screen. */
  int scale;
  bool welcomes;
};

/* Also selects the target. Exits on --help and the like, and on a mistake. */
struct options options_parse(int argc, char **argv);

/* Prints a message after the program's name, and exits with EXIT_USAGE. */
_Noreturn void usage_error(const char *format, ...) __attribute__((format(printf, 1, 2)));
