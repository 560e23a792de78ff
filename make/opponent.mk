# Training the opponent and measuring it. None of this runs in CI.

MINUTES ?= 180
WORK ?= build/training
NODE_HEADERS = $(shell node -p 'require("path").resolve(process.execPath, "../../include/node")')

build/trainer.wasm: $(MODULE_SOURCES) asconfig.json | $(PACKAGES)
	npx asc assembly/trainer.ts --target release --shrinkLevel 0 --outFile $@

build/kernels.node: $(wildcard tools/train/kernels/*) | need-compiler
	$(CC) -std=gnu11 $(WARNINGS) -Wno-psabi -O3 -march=native -mprefer-vector-width=512 -fno-math-errno -fassociative-math \
	  -fno-signed-zeros -fno-trapping-math -fno-strict-aliasing -shared -fPIC -I"$(NODE_HEADERS)" \
	  $(filter %.c,$^) -o $@

train: build/trainer.wasm build/kernels.node ## Make the weights again: make train GAMES=folder [MINUTES=180] [WORK=folder]
	@test -d "$(GAMES)" || { echo "Name a folder of SGF files: make train GAMES=folder" >&2; exit 2; }
	$(TSX) tools/train/self-play.ts "$(GAMES)" "$(WORK)" & player=$$!; trap 'kill $$player 2>/dev/null' EXIT; \
	  node --max-old-space-size=8000 --import tsx tools/train/learn.ts "$(GAMES)" "$(WORK)" $(MINUTES)
	cp "$(WORK)/weights.bin" assembly/engine/weights.bin

match: build/goban-gtp need-tests ## Play GNU Go, or another level: make match [SIZE=9] [GAMES=20] [LEVEL=5] [RIVAL=4] [SEED=1]
	$(TSX) tools/match/main.ts $(or $(SIZE),9) $(or $(GAMES),20) $(or $(LEVEL),5) $(or $(RIVAL),0) $(SEED) \
	  build/matches/$$(cksum < build/goban-gtp | cut -d' ' -f1)

accuracy: build/goban.wasm ## Count the moves that the net names in the games held out of training: make accuracy GAMES=folder
	$(TSX) tests/predictions.ts names "$(GAMES)"

presses: build/goban.wasm ## Count the presses that recording takes: make presses GAMES=collection.sgf
	$(TSX) tests/predictions.ts presses "$(GAMES)"

.PHONY: train match accuracy presses
