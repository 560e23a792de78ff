/* The host's side of assembly/host.ts. */
#pragma once

#include "import_call.h"

/* In the order of the module's imports. */
extern import_function *const host_imports[];
