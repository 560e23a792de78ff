# Tests, benchmarks and checks of style.

CORPUS ?= ../shared/sgf
SECONDS ?= 600
SEED ?= 1
CPUS ?= arm mips m68k
NODE_TEST := CORPUS="$(CORPUS)" node --import tsx --test --test-concurrency=2
C_FILES = $(shell find host simulator tools tests -name '*.[ch]')

test: unit-test all build/goban-checked build/trainer.wasm build/goban-sanitized build/goban-emulated build/guest-arm.bin need-tests ## Run the unit, scenario, property, oracle and system tests
	$(NODE_TEST) --test-reporter=spec $(filter-out tests/dist/%,$(wildcard tests/*/*.test.ts))

long-test: ## Run the same with every model, and the long runs at their full length
	GOBAN_LONG=1 $(MAKE) test

flush-test: build/goban-checked ## Run the scenarios with the translated code flushed at every chance
	GOBAN_THRASH=1 $(NODE_TEST) --test-reporter=spec $(wildcard tests/scenarios/*.test.ts)

dist-test: build/cpu-server ## Build every zip, check each, and run some on emulated CPUs
	$(MAKE) dist MODELS= RELEASE= OUT=
	$(NODE_TEST) --test-reporter=spec $(wildcard tests/dist/*.test.ts)

build/cpu-server: tests/native/cpu_server.c | need-emulator
	$(CC) -std=gnu11 $(WARNINGS) $(CFLAGS) $< -lunicorn -o $@

clang-test: $(GENERATED) need-clang need-sdl ## Compile the desktop programs with clang
	for source in $(sort $(GTP_SOURCES) $(SDL_SOURCES) simulator/headless.c); do \
	  clang $(filter-out -MD -MP,$(DESKTOP_FLAGS)) -Ibuild/desktop -Werror $$(pkg-config --cflags $(SDL_PACKAGES)) -c $$source -o /dev/null || exit; \
	done

unit-test: $(FONTS)
	npx asp --config tests/unit/as-pect.config.js --as-config tests/unit/asconfig.json --summary --no-logo

cross-test: $(CPUS:%=cross-test-%) ## Run the scenarios on emulated ARMv4T, MIPS and ColdFire CPUs

# With HALVES=1 the two little-endian CPUs take half of the files each, to keep CI short.
cross-test-arm: SHARD = $(if $(HALVES),--test-shard=1/2)
cross-test-mips: SHARD = $(if $(HALVES),--test-shard=2/2)
cross-test-%: build/goban-checked build/goban-headless build/goban-emulated build/guest-%.bin
	GOBAN_CPU=$* $(NODE_TEST) $(SHARD) --test-reporter=spec $(wildcard tests/scenarios/*.test.ts)

fuzz: build/checked/goban.wasm ## Fuzz load, walk, edit and save: make fuzz [SECONDS=600] [SEED=1]
	CORPUS="$(CORPUS)" $(TSX) tests/fuzz.ts $(SECONDS) $(SEED)

walk: build/goban-checked $(GENERATED) ## Wander through every activity, with restarts and power cuts: make walk [SECONDS=600] [SEED=1]
	$(TSX) tests/walk.ts $(SECONDS) $(SEED)

bench: $(GENERATED) build/goban-emulated build/guest-arm.bin build/goban-gtp $(PLAYER_MODULE) $(if $(filter window,$(PARTS)),all need-tests) ## Count ARM instructions and memory: make bench [CORPUS=folder] [PARTS=speed] [RECORD=1]
	$(TSX) tools/bench/main.ts "$(CORPUS)" $(if $(RECORD),--record) $(PARTS)

room: $(GENERATED) $(PLAYER_MODULE) need-arm ## Print what each part takes of 512 KiB, and what is free
	@$(TSX) tools/room/main.ts $(if $(JSON),--json)

lint: build/goban.wasm need-format ## Check lint, format, types and the generated docs
	npx eslint .
	$(TSX) tools/check-imports.ts
	$(TSX) tools/languages/check.ts
	npx prettier --check .
	clang-format --dry-run --Werror $(C_FILES)
	npx tsc
	$(TSX) tools/controls-page.ts | diff - docs/controls.md
	$(TSX) tools/bench/page.ts | diff - docs/performance.md

format: $(PACKAGES) need-format ## Format the code, generate the docs' controls and figures, and list new phrases in the PO files
	$(TSX) tools/bench/page.ts > build/performance.md && mv build/performance.md docs/
	npx prettier --write --log-level=warn .
	clang-format -i $(C_FILES)
	$(TSX) tools/controls-page.ts > docs/controls.md
	$(TSX) tools/languages/check.ts --write

frames: build/goban-checked ## Rewrite the golden frames
	UPDATE_FRAMES=1 $(NODE_TEST) tests/scenarios/frames.test.ts

.PHONY: room dist-test clang-test test long-test flush-test unit-test cross-test fuzz walk bench lint format frames
.PRECIOUS: build/guest-%.bin
