# `make help` lists the targets.
ifeq ($(filter grouped-target,$(.FEATURES)),)
$(error Goban needs GNU make 4.3 or later, and this is $(MAKE_VERSION). On macOS: brew install make, and then run gmake)
endif

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:

PREFIX ?= /usr/local
SHARE = $(DESTDIR)$(PREFIX)/share
TSX := node --import tsx
SETUP := sh tools/setup.sh
# A compiler that we have not tried may have new warnings, which must not stop a user's build.
COMPILER := $(shell echo __clang_major__ __GNUC__ | $(CC) -E -P -x c - 2>/dev/null)
WARNINGS := -Wall -Wextra $(if $(or $(CI),$(filter 14-4 __clang_major__-12,$(firstword $(COMPILER))-$(lastword $(COMPILER)))),-Werror)

all: build/goban.wasm build/goban-headless build/goban-sim build/goban-gtp ## Build the module, the simulator, the headless runner and the GTP engine

include make/module.mk
include make/desktop.mk
include make/emulator.mk
include make/players.mk
include make/checks.mk
include make/opponent.mk

run: all ## Open the simulator: make run [FILE=game.sgf] [TARGET=ipodvideo] [DISK=folder]
	build/goban-sim $(if $(TARGET),--target "$$TARGET") $(if $(DISK),--disk "$$DISK") $(if $(FILE),"$$FILE")

install: all ## Install the desktop programs: make install [PREFIX=/usr/local]
	install -d "$(DESTDIR)$(PREFIX)/bin" "$(SHARE)/applications" "$(SHARE)/icons/hicolor/scalable/apps" "$(SHARE)/doc/goban"
	install -m 755 build/goban-sim build/goban-headless build/goban-gtp "$(DESTDIR)$(PREFIX)/bin"
	sed 's|@BINDIR@|$(if $(filter /%,$(firstword $(PREFIX))),,$(CURDIR)/)$(PREFIX)/bin|' packaging/goban.desktop > "$(SHARE)/applications/goban.desktop"
	install -m 644 packaging/goban.svg "$(SHARE)/icons/hicolor/scalable/apps"
	install -m 644 LICENSE docs/*.md docs/*.png "$(SHARE)/doc/goban"
	install -m 644 $(WASM3) "$(SHARE)/doc/goban/LICENSE.wasm3"

clean: ## Remove all that was built
	rm -rf build

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | expand -t 18

.PHONY: all run install clean help
