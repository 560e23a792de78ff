/* The system's own dialogs for files, through whichever program it has for them. */
#pragma once

#include <limits.h>

#include "frontend.h"

/* `path` is where it starts, and then the choice. */
enum answer dialog_ask_path(bool is_for_saving, char path[PATH_MAX]);
