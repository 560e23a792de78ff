# How the host is compiled, for a player, the emulator and the desktop alike.
# wasm3 counts on wrapping arithmetic, and on tail calls, which need the optimiser.
GOBAN_WASM_CFLAGS := -O2 -fwrapv -fno-strict-aliasing -fno-stack-protector -ffunction-sections -fdata-sections
