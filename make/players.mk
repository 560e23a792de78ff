# Goban on a player.

dist: $(GENERATED) $(PLAYER_MODULE) ## Build a zip for each player: make dist [MODELS="ipodvideo ipod4g"] [RELEASE=4.0] [OUT=build/dist]
	@$(TSX) tools/dist/main.ts "$${OUT:-build/dist}" "$$RELEASE" "$$MODELS"

install-player: | $(PACKAGES) ## Put Goban on the mounted player: make install-player [DRIVE=folder] [DEFAULT=1]
	@node bin/goban.js install $(if $(DRIVE),"$$DRIVE") $(if $(DEFAULT),--default)

uninstall-player: | $(PACKAGES) ## Take it off again: make uninstall-player [DRIVE=folder]
	@node bin/goban.js uninstall $(if $(DRIVE),"$$DRIVE")

rockbox-plugin: $(GENERATED) $(PLAYER_MODULE) ## Write the plugin's source folder: make rockbox-plugin OUT=DIR
	@$(TSX) tools/rockbox/main.ts export "$$OUT"

rockbox-install: $(GENERATED) $(PLAYER_MODULE) ## Put it into a Rockbox source tree: make rockbox-install ROCKBOX=TREE [VOICES="en de"]
	@$(TSX) tools/rockbox/main.ts install "$$ROCKBOX"

rockbox-numbers: | $(PACKAGES) ## Add a release to players/: make rockbox-numbers RELEASE=4.1 COMMIT=HASH DATE=YYMMDD BUILDS="DIR/MODEL ..."
	@$(TSX) tools/players/record.ts "$$RELEASE" "$$COMMIT" "$$DATE" $(BUILDS)

.PHONY: dist install-player uninstall-player rockbox-plugin rockbox-install rockbox-numbers
