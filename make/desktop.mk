# The desktop programs. Each variant of the flags has its own folder of objects.

VERSION := $(shell sed -n 's/^ *"version": "\(.*\)",/\1/p' package.json)
CFLAGS ?= -O2 -g
INCLUDES := -Ihost -Ibuild/generated -Ibuild
DESKTOP_FLAGS := -std=gnu11 $(WARNINGS) $(INCLUDES) -Isimulator -D_GNU_SOURCE -DGOBAN_VERSION='"$(VERSION)"' -MD -MP
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
# Only glibc has iconv built in.
LDLIBS += $(if $(filter Darwin,$(shell uname -s)),-liconv)
SDL_PACKAGES := sdl2 SDL2_ttf SDL2_mixer

include host/flags.mk

HOST_SOURCES := $(wildcard host/*.c)
SIMULATOR_SOURCES := $(filter-out simulator/headless.c simulator/gtp.c,$(wildcard simulator/*.c simulator/script/*.c simulator/widgets/*.c))
HEADLESS_SOURCES := $(HOST_SOURCES) $(SIMULATOR_SOURCES) simulator/headless.c
GTP_SOURCES := $(filter-out simulator/main.c,$(HEADLESS_SOURCES)) simulator/gtp.c
SDL_SOURCES := $(HOST_SOURCES) $(SIMULATOR_SOURCES) $(wildcard simulator/sdl/*.c)

build/native/host/%.o build/sanitized/host/%.o: EXTRA_FLAGS += $(GOBAN_WASM_CFLAGS)
build/native/simulator/sdl/%.o: EXTRA_FLAGS += $$(pkg-config --cflags $(SDL_PACKAGES))
$(patsubst %.c,build/native/%.o,$(wildcard simulator/sdl/*.c)): | need-sdl

build/native/simulator/options.o build/sanitized/simulator/options.o: package.json

build/native/%.o: %.c | $(GENERATED) need-compiler
	@mkdir -p $(@D)
	$(CC) $(DESKTOP_FLAGS) -Ibuild/desktop $(CFLAGS) $(EXTRA_FLAGS) -c $< -o $@

build/checked/%.o: %.c build/checked/module_bytes.h | $(GENERATED) need-compiler
	@mkdir -p $(@D)
	$(CC) $(DESKTOP_FLAGS) -Ibuild/checked $(CFLAGS) $(GOBAN_WASM_CFLAGS) -c $< -o $@

build/sanitized/%.o: %.c | build/checked/module_bytes.h $(GENERATED) need-compiler
	@mkdir -p $(@D)
	$(CC) $(DESKTOP_FLAGS) -Ibuild/checked -O2 -g $(SANITIZERS) $(EXTRA_FLAGS) -c $< -o $@

build/goban-headless: $(HEADLESS_SOURCES:%.c=build/native/%.o)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -o $@

build/goban-checked: $(HOST_SOURCES:%.c=build/checked/%.o) $(patsubst %.c,build/native/%.o,$(filter-out host/%,$(HEADLESS_SOURCES)))
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -o $@

build/goban-gtp: $(GTP_SOURCES:%.c=build/native/%.o)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -o $@

build/goban-sanitized: $(HEADLESS_SOURCES:%.c=build/sanitized/%.o)
	$(CC) $(SANITIZERS) $^ $(LDLIBS) -o $@

build/goban-sim: $(SDL_SOURCES:%.c=build/native/%.o)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) $$(pkg-config --libs $(SDL_PACKAGES)) -o $@

need-%: FORCE
	@$(SETUP) $*

.PHONY: FORCE

-include $(shell find build -name '*.d' 2>/dev/null)
