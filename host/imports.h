#pragma once

#include "import_call.h"

/* The trap of the import `abandon`. */
extern const char import_abandoned[];
