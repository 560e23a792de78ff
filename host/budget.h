/* How a player's plugin buffer is shared out. `make room` adds it all up, and says what is free. */
#pragma once

/* The cache of translated code, on a 32-bit CPU. The module's data joins it, once that is copied to linear memory. */
#define CODE_CACHE_KIB 62
/* The module's own call stack. */
#define ENGINE_STACK_KIB 4

/* The plugin thread's stack: the host's deepest use, and on top of it as much as Rockbox gives its own widgets. */
#define HOST_STACK_KIB 4
#define WIDGET_STACK_KIB 8

/* A larger plugin buffer has room for all of the module's translated code. */
#define MORE_CODE_KIB 300
#define MORE_CODE_KIB_IN(plugin_kib) ((plugin_kib) >= 1024 ? MORE_CODE_KIB : 0)

/* The least linear memory beyond the module's static data, which is all that the simulator gives. A player adds what
 * is free. */
#define WORKING_MEMORY_KIB 83

/* CI fails when less of 512 KiB is free. */
#define LEAST_FREE_KIB 16

/* What a plugin buffer gives to linear memory beyond the least, whatever the size of the program. */
#define MORE_MEMORY_KIB(plugin_kib) ((plugin_kib) > 512 ? (plugin_kib)-512 - MORE_CODE_KIB_IN(plugin_kib) : 0)
