/* How a player's plugin buffer is shared out. `make bench` checks each figure on the ARM build. */
#pragma once

/* wasm3's tables and all of the module, translated, on a 32-bit CPU. */
#define ENGINE_HEAP_KIB 238
/* The module's own call stack, which comes out of that heap. */
#define ENGINE_STACK_KIB 4

/* Code and data of wasm3, the host and the module, and then of host/rockbox with what it links in. */
#define HOST_IMAGE_KIB 118
#define PLATFORM_IMAGE_KIB 10

/* The plugin thread's stack: the host's deepest use, and on top of it as much as Rockbox gives its own widgets. */
#define HOST_STACK_KIB 6
#define WIDGET_STACK_KIB 8

/* What is left of the plugin buffer is the module's linear memory. */
#define RESERVED_KIB (ENGINE_HEAP_KIB + HOST_IMAGE_KIB + PLATFORM_IMAGE_KIB + HOST_STACK_KIB + WIDGET_STACK_KIB)
