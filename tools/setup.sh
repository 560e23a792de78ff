#!/bin/sh
# Makes sure that a group of tools is there. On Debian it installs what is missing, unless GOBAN_NO_INSTALL is set;
# elsewhere it names it. This is shell because it also runs before Node's packages are installed.
set -eu

missing=""
packages=""

# need WHAT PACKAGES CHECK...
need() {
  what=$1 providers=$2
  shift 2
  "$@" >/dev/null 2>&1 && return
  missing="$missing${missing:+, }$what"
  packages="$packages $providers"
}

has() { command -v "$1"; }
has_header() { echo "#include <$2>" | "$1" -E -x c -; }

check() {
  case $1 in
  node)
    node -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)' 2>/dev/null && has npm >/dev/null && return
    echo "Goban needs Node.js 20 or later, with npm." >&2
    exit 1
    ;;
  compiler) need "a C compiler" "gcc libc6-dev" has_header "${CC:-cc}" stdio.h ;;
  sdl)
    need pkg-config pkg-config has pkg-config
    need SDL2 libsdl2-dev pkg-config --exists sdl2
    need SDL2_ttf libsdl2-ttf-dev pkg-config --exists SDL2_ttf
    need SDL2_mixer libsdl2-mixer-dev pkg-config --exists SDL2_mixer
    # The simulator runs without a CJK font, so its absence alone stops nothing.
    if can_install; then need "a CJK font" fonts-wqy-microhei test -f /usr/share/fonts/truetype/wqy/wqy-microhei.ttc; fi
    ;;
  tests)
    need "GNU Go" gnugo env PATH="$PATH:/usr/games" sh -c "command -v gnugo"
    # Without these games, the test that replays them says that it was left out.
    if can_install; then need "the game records in /usr/share/goban" goban-original-games test -d /usr/share/goban; fi
    need Xvfb xvfb has Xvfb
    need xdotool xdotool has xdotool
    need git git has git
    ;;
  emulator)
    need Unicorn libunicorn-dev has_header "${CC:-cc}" unicorn/unicorn.h
    check arm
    ;;
  cross) check mips && check coldfire ;;
  arm) need arm-none-eabi-gcc "gcc-arm-none-eabi libnewlib-dev" has_header arm-none-eabi-gcc stdio.h ;;
  arm-linux) need arm-linux-gnueabi-gcc "gcc-arm-linux-gnueabi libc6-dev-armel-cross" has_header arm-linux-gnueabi-gcc stdio.h ;;
  mips) need mipsel-linux-gnu-gcc "gcc-mipsel-linux-gnu libc6-dev-mipsel-cross" has_header mipsel-linux-gnu-gcc stdio.h ;;
  coldfire) need m68k-linux-gnu-gcc "gcc-m68k-linux-gnu libc6-dev-m68k-cross" has_header m68k-linux-gnu-gcc stdio.h ;;
  voice)
    need espeak-ng espeak-ng has espeak-ng
    need speexenc speex has speexenc
    ;;
  clang) need clang clang has clang ;;
  format) need clang-format clang-format has clang-format ;;
  esac
}

can_install() {
  [ -z "${GOBAN_NO_INSTALL:-}" ] && has apt-get >/dev/null && { [ "$(id -u)" = 0 ] || has sudo >/dev/null; }
}

check "$1"
[ -n "$missing" ] || exit 0

if ! can_install; then
  echo "Goban needs $missing. On Debian or Ubuntu: sudo apt-get install$packages" >&2
  exit 1
fi

echo "Goban needs $missing. Installing the Debian packages:$packages" >&2
[ "$(id -u)" = 0 ] && as_root="" || as_root=sudo
install="apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages"
for attempt in $(seq 24); do
  # This lock is for `make -j`: only one apt-get can run at a time.
  output=$(flock "$0" $as_root sh -c "export LC_ALL=C; $install" 2>&1) && exit 0
  case $output in *"Could not get lock"*) ;; *) break ;; esac
  [ "$attempt" != 1 ] || echo "Another program holds apt's lock, perhaps for automatic updates. Waiting up to two minutes." >&2
  sleep 5
done
printf '%s\n' "$output" "Could not install$packages. Install them, and run make again." >&2
exit 1
