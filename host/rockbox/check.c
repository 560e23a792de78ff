/* Inside a Rockbox tree, compares this model's numbers in players/ with the real headers. It holds no code. */
#include "variants.h"

#include <errno.h>

/* The simulator and a debugging build lay things out in ways of their own. */
#if defined(GOBAN_CHECKS) && !defined(SIMULATOR) && !defined(DEBUG)
#include GOBAN_CHECKS
#endif
