# Builds goban_wasm.rock inside Rockbox's own build.

GOBAN_WASM_SRCDIR := $(APPSDIR)/plugins/goban_wasm
GOBAN_WASM_BUILDDIR := $(BUILDDIR)/apps/plugins/goban_wasm

include $(GOBAN_WASM_SRCDIR)/flags.mk

GOBAN_WASM_SRC := $(call preprocess, $(GOBAN_WASM_SRCDIR)/SOURCES)
GOBAN_WASM_OBJ := $(call c2obj, $(GOBAN_WASM_SRC))

OTHER_SRC += $(GOBAN_WASM_SRC)
ROCKS += $(GOBAN_WASM_BUILDDIR)/goban_wasm.rock

ifeq ($(findstring YES, $(call preprocess, $(APPSDIR)/plugins/BUILD_OVERLAY)),)
$(GOBAN_WASM_BUILDDIR)/goban_wasm.rock: $(GOBAN_WASM_OBJ)
else
# Rockbox 4.0 has no objcopy_plugin.
# An overlay is linked twice: once to learn its size, and then at that distance from the audio buffer's end.
GOBAN_WASM_OVL := $(GOBAN_WASM_BUILDDIR)/goban_wasm
OTHER_SRC += $(GOBAN_WASM_SRCDIR)/rockbox/loader.c
ROCKS += $(GOBAN_WASM_OVL).ovl

$(GOBAN_WASM_OVL).rock: $(GOBAN_WASM_BUILDDIR)/rockbox/loader.o
$(GOBAN_WASM_OVL).refmap: $(GOBAN_WASM_OBJ)

$(GOBAN_WASM_OVL).link: $(PLUGIN_LDS) $(GOBAN_WASM_OVL).refmap
	$(call preprocess2file,$<,$@,-DPLUGIN -DOVERLAY_OFFSET=$(shell $(TOOLSDIR)/ovl_offset.pl $(GOBAN_WASM_OVL).refelf))

$(GOBAN_WASM_OVL).ovl: $(GOBAN_WASM_OBJ) $(GOBAN_WASM_OVL).link
	$(call PRINTS,LD $(@F))$(CC) $(PLUGINFLAGS) -o $@.elf $(filter %.o,$^) $(filter %.a,$+) -lgcc \
	  -T$(GOBAN_WASM_OVL).link -Wl,--gc-sections $(GLOBAL_LDOPTS)
	$(SILENT)$(call $(if $(value objcopy_plugin),objcopy_plugin,objcopy),$@.elf,$@)
endif

# Of the platform only the screen needs speed.
$(filter-out %/screen.o,$(filter $(GOBAN_WASM_BUILDDIR)/rockbox/%,$(GOBAN_WASM_OBJ))): GOBAN_WASM_CFLAGS += -Os

# This folder is kept off the include path, where its platform.h would hide one of Rockbox's.
$(GOBAN_WASM_BUILDDIR)/%.o: $(GOBAN_WASM_SRCDIR)/%.c $(wildcard $(GOBAN_WASM_SRCDIR)/*.h $(GOBAN_WASM_SRCDIR)/*.mk)
	$(SILENT)mkdir -p $(dir $@)
	$(call PRINTS,CC $(subst $(ROOTDIR)/,,$<))$(CC) $(PLUGINFLAGS) $(GOBAN_WASM_CFLAGS) -c $< -o $@

# rockbox/check.c compares the numbers that Goban's zips are built from with this tree. GOBAN_UNCHECKED=1 leaves that out.
GOBAN_WASM_CHECKS := $(if $(GOBAN_UNCHECKED),,$(wildcard $(GOBAN_WASM_SRCDIR)/numbers/$(MODELNAME).h))
ifneq ($(GOBAN_WASM_CHECKS),)
# $(1) is more flags, and $(2) an expression of sed's in the origin, \1, and the length, \2.
goban_wasm_memory = $(shell $(CC) $(PLUGINFLAGS) $(1) -E -P -x c $(APPSDIR)/plugins/plugin.lds 2>/dev/null | \
  sed -n 's/.*PLUGIN_RAM *: *ORIGIN = \(.*\), LENGTH = \(.*\)/$(2)/p')
$(GOBAN_WASM_BUILDDIR)/rockbox/check.o: $(GOBAN_WASM_CHECKS)
$(GOBAN_WASM_BUILDDIR)/rockbox/check.o: GOBAN_WASM_CFLAGS += '-DGOBAN_CHECKS="$(GOBAN_WASM_CHECKS)"' \
  '-DGOBAN_LOAD_ADDRESS=$(call goban_wasm_memory,,\1)' \
  '-DGOBAN_OVERLAY_END=$(call goban_wasm_memory,-DOVERLAY_OFFSET=0,\1 + \2)'
endif
