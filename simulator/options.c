#include "options.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "frontend.h"
#include "speech.h"
#include "target.h"

static void print_usage(FILE *out) {
  fprintf(out, "Usage: %s %s\n\n", frontend_name,
          frontend_has_window ? "[--target NAME] [--disk DIR] [--scale N] [--script FILE] [FILE.sgf]"
                              : "[--target NAME] --disk DIR [--script FILE] [/path/on/disk.sgf]");
  fprintf(out, "  --target NAME   desktop, or the player to simulate (default %s)\n",
          frontend_has_window ? "desktop; with --script or --scale, sansae200" : "sansae200");
  fputs("  --disk DIR      the folder that stands for a player's drive\n", out);
  if (frontend_has_window) fputs("  --scale N       screen pixels for each of the player's, 1 to 16\n", out);
  fprintf(out, "  --script FILE   run these commands, then quit%s\n",
          frontend_has_window ? "" : " (default: standard input)");
  fputs("  --welcome       ask a script what the first start asks a person\n", out);
  fputs("  --language CODE en, de, ja, ko, ru or zh (default: the locale's; for a script, en)\n", out);
  fputs("  --voice         speak\n", out);
  fputs("  --list-targets  list the players\n  --help, --version\n", out);
}

void usage_error(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fprintf(stderr, "%s: ", frontend_name);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
  exit(EXIT_USAGE);
}

static _Noreturn void misuse(const char *problem, const char *word) {
  fprintf(stderr, "%s: %s %s\n", frontend_name, problem, word);
  print_usage(stderr);
  exit(EXIT_USAGE);
}

/* The value of "--name VALUE" or "--name=VALUE", or NULL for another argument. */
static const char *value_of(const char *name, char ***argument) {
  size_t length = strlen(name);
  const char *word = **argument;
  if (strncmp(word, name, length) || (word[length] && word[length] != '=')) return NULL;
  if (word[length]) return word + length + 1;
  if (!*++*argument) misuse("a value must follow", name);
  return **argument;
}

static void select_target(const char *name) {
  if (target_select(name)) return;
  fprintf(stderr, "%s: unknown target %s. The targets are:\n", frontend_name, name);
  target_print_names(stderr);
  exit(EXIT_USAGE);
}

static int parse_scale(const char *word) {
  char *end;
  long scale = strtol(word, &end, 10);
  if (*end || scale < 1 || scale > 16) misuse("--scale takes a whole number from 1 to 16, not", word);
  return (int)scale;
}

static bool print_information(const char *flag) {
  if (!strcmp(flag, "--help") || !strcmp(flag, "-h")) print_usage(stdout);
  else if (!strcmp(flag, "--version")) printf("%s %s\n", frontend_name, GOBAN_VERSION);
  else if (!strcmp(flag, "--list-targets")) target_print_table();
  else return false;
  return true;
}

struct options options_parse(int argc, char **argv) {
  struct options options = {0};
  const char *name = NULL;
  for (char **argument = argv + 1; argument < argv + argc; argument++) {
    const char *value;
    if (print_information(*argument)) exit(EXIT_SUCCESS);
    else if ((value = value_of("--target", &argument))) select_target(name = value);
    else if (!strcmp(*argument, "--welcome")) options.welcomes = true;
    else if (!strcmp(*argument, "--voice")) speech_switch(true);
    else if ((value = value_of("--language", &argument))) options.language = value;
    else if ((value = value_of("--disk", &argument))) options.disk = value;
    else if ((value = value_of("--script", &argument))) options.script = value;
    else if (frontend_has_window && (value = value_of("--scale", &argument))) options.scale = parse_scale(value);
    else if (**argument == '-') misuse("unknown option", *argument);
    else if (options.file) misuse("only one file can be opened, not also", *argument);
    else options.file = *argument;
  }
  if (options.language && !speech_knows_language(options.language)) misuse("unknown language", options.language);
  if (!options.disk && !frontend_has_window) misuse("missing", "--disk DIR");
  if (frontend_has_window && !name && !options.script && !options.scale) select_target("desktop");
  return options;
}
