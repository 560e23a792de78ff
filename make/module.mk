# The module, and all else that is generated or vendored.

MODULE_SOURCES := $(shell find assembly -name '*.ts')
TABLES := $(addprefix build/generated/,abi.h pad_bindings.h target_table.h)
FONTS := build/generated/fonts.ts build/generated/glyphs.h
WASM3 := build/wasm3/LICENSE
GENERATED := $(TABLES) $(FONTS) $(WASM3) build/desktop/module_bytes.h build/generated/weights.h build/generated/packed_operations.h build/generated/shipped_files.h
PLAYER_MODULE := build/player/module_bytes.h

# An installed copy has its packages already, and no lock file.
PACKAGES := $(if $(wildcard package-lock.json),node_modules/.package-lock.json)

node_modules/.package-lock.json: package-lock.json
	@$(SETUP) node
	npm ci --ignore-scripts --no-audit --no-fund --loglevel=error || \
	  { echo "Could not fetch the npm packages of package-lock.json. The first build needs the network." >&2; exit 1; }
	@touch $@

$(WASM3): tools/build/wasm3.ts | $(PACKAGES)
	$(TSX) $<

$(FONTS) &: tools/build/fonts.ts $(wildcard fonts/*.txt) | $(PACKAGES)
	$(TSX) $<

$(TABLES) &: tools/build/tables.ts tools/keymaps.ts tools/abi.ts assembly/host.ts $(wildcard keymaps/*.* keymaps/*/*) | $(PACKAGES)
	$(TSX) $<

# A player's module leaves out what only scripts and GTP use. The checked one, for tests, keeps its assertions.
build/goban.wasm build/player/goban.wasm build/checked/goban.wasm: tools/build/module.ts $(wildcard tools/build/*.ts) asconfig.json $(MODULE_SOURCES) $(FONTS)
	$(TSX) $< $@

build/desktop/module_bytes.h build/desktop/module_imports.h &: tools/build/packed-module.ts build/goban.wasm
	$(TSX) $^ $(@D)

build/%/module_bytes.h build/%/module_imports.h: tools/build/packed-module.ts build/%/goban.wasm
	$(TSX) $^ $(@D)

build/generated/shipped_files.h: tools/build/shipped.ts tools/build/sgf-index.ts $(wildcard tools/languages/*.ts) $(shell find data -type f | sed 's/ /\\ /g') | $(PACKAGES)
	$(TSX) $<

build/generated/weights.h: tools/build/embed.ts assembly/engine/weights.bin | $(PACKAGES)
	$(TSX) $^ weights $@

build/generated/packed_operations.h: tools/build/operations/main.ts $(wildcard tools/build/operations/*.ts) | $(PACKAGES)
	$(TSX) $<

.PRECIOUS: build/%/module_bytes.h build/%/module_imports.h
