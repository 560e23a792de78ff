/* How a player's plugin buffer is shared out. `make bench` checks each figure on the ARM build. */
#pragma once

/* wasm3's tables and the cache of translated code, on a 32-bit CPU. */
#define ENGINE_HEAP_KIB 127
/* The module's own call stack, which comes out of that heap. */
#define ENGINE_STACK_KIB 4

/* Code and data of wasm3, the host, the module and the weights, and then of host/rockbox with what it links in. */
#define HOST_IMAGE_KIB 188
#define PLATFORM_IMAGE_KIB 16

/* The plugin thread's stack: the host's deepest use, and on top of it as much as Rockbox gives its own widgets. */
#define HOST_STACK_KIB 4
#define WIDGET_STACK_KIB 8

/* Translated code outside the heap. A larger plugin buffer has room for the whole module's. */
#define MORE_CODE_KIB(plugin_kib) ((plugin_kib) >= 1024 ? 520 : 0)

/* The module's static data, which starts out as zeros, ends below this. The build checks that. */
#define STATIC_DATA_KIB 92

/* The least linear memory that every zip's plugin must be left with. It takes all that is free. */
#define LINEAR_MEMORY_KIB 160

#define RESERVED_KIB (ENGINE_HEAP_KIB + HOST_IMAGE_KIB + PLATFORM_IMAGE_KIB + HOST_STACK_KIB + WIDGET_STACK_KIB)
