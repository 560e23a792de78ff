# Builds goban_wasm.rock inside Rockbox's own build.

GOBAN_WASM_SRCDIR := $(APPSDIR)/plugins/goban_wasm
GOBAN_WASM_BUILDDIR := $(BUILDDIR)/apps/plugins/goban_wasm

include $(GOBAN_WASM_SRCDIR)/flags.mk

GOBAN_WASM_SRC := $(call preprocess, $(GOBAN_WASM_SRCDIR)/SOURCES)
GOBAN_WASM_OBJ := $(call c2obj, $(GOBAN_WASM_SRC))

OTHER_SRC += $(GOBAN_WASM_SRC)
ROCKS += $(GOBAN_WASM_BUILDDIR)/goban_wasm.rock

$(GOBAN_WASM_BUILDDIR)/goban_wasm.rock: $(GOBAN_WASM_OBJ)

# This folder is kept off the include path, where its platform.h would hide one of Rockbox's.
$(GOBAN_WASM_BUILDDIR)/%.o: $(GOBAN_WASM_SRCDIR)/%.c $(wildcard $(GOBAN_WASM_SRCDIR)/*.h $(GOBAN_WASM_SRCDIR)/*.mk)
	$(SILENT)mkdir -p $(dir $@)
	$(call PRINTS,CC $(subst $(ROOTDIR)/,,$<))$(CC) $(PLUGINFLAGS) $(GOBAN_WASM_CFLAGS) -c $< -o $@
