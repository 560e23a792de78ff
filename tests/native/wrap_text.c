/* Usage: wrap_text COLUMNS TEXT. Prints the text as host/text_box.c wraps it, with every character one column wide. */
#include <stdio.h>
#include <stdlib.h>

#include "platform.h"
#include "text_box.h"

int platform_text_width(const char *text, int length) {
  int width = 0;
  while (length--) width += (text[length] & 0xc0) != 0x80;
  return width;
}

int main(int count, char **arguments) {
  if (count != 3) return EXIT_FAILURE;
  for (const char *line = arguments[2], *next; *line; line = next) {
    int length;
    next = text_box_break(line, atoi(arguments[1]), &length);
    printf("%.*s\n", length, line);
  }
  return EXIT_SUCCESS;
}
