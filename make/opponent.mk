# Training the opponent and measuring it. None of this runs in CI.

WORK ?= build/training
NODE_HEADERS = $(shell node -p 'require("path").resolve(process.execPath, "../../include/node")')

build/trainer.wasm: $(MODULE_SOURCES) asconfig.json | $(PACKAGES)
	$(TSX) tools/build/module.ts $@

build/kernels.node: $(wildcard tools/train/kernels/*) | need-compiler
	$(CC) -std=gnu11 $(WARNINGS) -Wno-psabi -O3 -march=native -mprefer-vector-width=512 -fno-math-errno -fassociative-math \
	  -fno-signed-zeros -fno-trapping-math -fno-strict-aliasing -shared -fPIC -I"$(NODE_HEADERS)" \
	  $(filter %.c,$^) -o $@

labels train: build/trainer.wasm build/kernels.node

labels: ## Have KataGo label positions: make labels GAMES=folder KATAGO=folder [MINUTES=60] [WORK=folder]
	@test -d "$(GAMES)" || { echo "Name a folder of SGF files: make labels GAMES=folder" >&2; exit 2; }
	$(TSX) tools/train/label.ts "$(GAMES)" "$(WORK)" $(or $(MINUTES),60)

train: ## Train the weights on: make train GAMES=folder [MINUTES=180] [WORK=folder] [CORES=2]
	@test -d "$(GAMES)" || { echo "Name a folder of SGF files: make train GAMES=folder" >&2; exit 2; }
	@test -s "$(WORK)/labels.jsonl" || $(MAKE) labels
	$(TSX) tools/train/learn.ts "$(GAMES)" "$(WORK)" $(or $(MINUTES),180) $(or $(CORES),2)
	$(TSX) tools/train/calibrate.ts "$(GAMES)" "$(WORK)"
	cp "$(WORK)/weights.bin" assembly/engine/weights.bin

match: build/goban-gtp need-tests ## Play GNU Go, a level or KataGo: make match [SIZE=9] [GAMES=20] [LEVEL=5] [RIVAL=4|katago|PROGRAM] [SEED=1]
	$(TSX) tools/match/main.ts $(or $(SIZE),9) $(or $(GAMES),20) $(or $(LEVEL),5) $(or $(RIVAL),0) $(SEED) \
	  build/matches/$$(cksum < build/goban-gtp | cut -d' ' -f1)

problems: build/goban-headless ## Count the problems that Hint solves: make problems GAMES=collection.sgf
	$(TSX) tools/match/problems.ts "$(GAMES)"

endings: build/checked/goban.wasm ## Check Estimate, Score and the computer's last moves: make endings GAMES=collection.sgf
	$(TSX) tests/endings.ts count "$(GAMES)"
	$(TSX) tests/endings.ts finish "$(GAMES)"

verdicts: build/checked/goban.wasm ## Check the reader's verdicts on a book's first moves: make verdicts GAMES=book.sgf
	$(TSX) tests/verdicts.ts "$(GAMES)"

reviews: build/goban-checked ## Have KataGo judge Review: make reviews GAMES=folder|file KATAGO=folder [VISITS=24] [FIRST=0 COUNT=10]
	$(TSX) tests/reviews.ts $(or $(VISITS),24) "$(GAMES)" $(or $(FIRST),0) $(COUNT)

leads: build/checked/goban.wasm ## Have KataGo judge Estimate: make leads GAMES=collection.sgf KATAGO=folder [VISITS=24]
	$(TSX) tests/leads.ts "$(GAMES)" $(or $(VISITS),24)

problem-sets: | $(PACKAGES) ## Compose the sets of problems that data/problems lacks: make problem-sets KATAGO=folder
	$(TSX) tools/problems/main.ts

audit: | $(PACKAGES) ## Try every legal move of the problems and lessons: make audit KATAGO=folder [WRITE=1]
	$(TSX) tools/problems/audit.ts $(if $(WRITE),--write)
	$(TSX) tools/lessons/audit.ts $(if $(WRITE),--write)

joseki: | $(PACKAGES) ## Derive the joseki book again: make joseki GAMES=folder KATAGO=folder
	NODE_OPTIONS=--max-old-space-size=8000 $(TSX) tools/joseki/main.ts "$(GAMES)"

corners: build/goban-checked ## Check the book on the games held out of it, and its marks: make corners GAMES=folder KATAGO=folder
	$(TSX) tests/corners.ts "$(GAMES)"

accuracy: build/checked/goban.wasm ## Count the moves that the net names in the games held out of training: make accuracy GAMES=folder
	$(TSX) tests/predictions.ts names "$(GAMES)"

presses: build/checked/goban.wasm ## Count the presses that recording takes: make presses GAMES=collection.sgf
	$(TSX) tests/predictions.ts presses "$(GAMES)"

.PHONY: labels train match problems verdicts reviews leads problem-sets audit joseki corners endings accuracy presses
