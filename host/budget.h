/* How a player's plugin buffer is shared out. `make bench` checks each figure on the ARM build. */
#pragma once

/* wasm3's tables and all of the module, translated. Most of it is pointers, so it doubles on 64-bit desktops. */
#define ENGINE_HEAP_BYTES (300 * 1024 / 4 * __SIZEOF_POINTER__)

/* The module's own call stack, which comes out of that heap. */
#define ENGINE_STACK_BYTES (4 * 1024)

/* The plugin thread's stack: the host's deepest use, and what Rockbox gives its own widgets on top. */
#define HOST_STACK_BYTES (8 * 1024)
#define WIDGET_STACK_BYTES (8 * 1024)

/* Code and data of wasm3, the host and the module, with room for the platform's files. */
#define PLATFORM_IMAGE_BYTES (10 * 1024)
#define IMAGE_BYTES (112 * 1024)

/* What is left of the plugin buffer is the module's linear memory. */
#define RESERVED_BYTES (IMAGE_BYTES + 216 * 1024 + HOST_STACK_BYTES + WIDGET_STACK_BYTES)
