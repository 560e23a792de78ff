/* The desktop's text field, over the board. A comment is edited where it is shown. */
#pragma once

#include <stdbool.h>

/* Returns whether the text was accepted. `is_selected` lets typing replace it. */
bool editor_run(const char *title, char *buffer, int capacity, bool is_selected);
