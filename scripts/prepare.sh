# shellcheck shell=bash
# Sourced by scripts/run, scripts/test and .ci/run. Each step does nothing where nothing is missing.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
VENV=$ROOT/.venv

# What Qt needs on X11 and Wayland, as FILE:PACKAGE. Files are looked for: packages get renamed.
QT_LIBRARIES=(
  libEGL.so.1:libegl1 libGL.so.1:libgl1 libX11-xcb.so.1:libx11-xcb1 libX11.so.6:libx11-6
  libdbus-1.so.3:libdbus-1-3 libfontconfig.so.1:libfontconfig1 libfreetype.so.6:libfreetype6
  libglib-2.0.so.0:libglib2.0-0 libwayland-client.so.0:libwayland-client0
  libwayland-cursor.so.0:libwayland-cursor0 libxcb-cursor.so.0:libxcb-cursor0
  libxcb-icccm.so.4:libxcb-icccm4 libxcb-image.so.0:libxcb-image0
  libxcb-keysyms.so.1:libxcb-keysyms1 libxcb-randr.so.0:libxcb-randr0
  libxcb-render-util.so.0:libxcb-render-util0 libxcb-render.so.0:libxcb-render0
  libxcb-shape.so.0:libxcb-shape0 libxcb-shm.so.0:libxcb-shm0 libxcb-sync.so.1:libxcb-sync1
  libxcb-util.so.1:libxcb-util1 libxcb-xfixes.so.0:libxcb-xfixes0 libxcb-xkb.so.1:libxcb-xkb1
  libxkbcommon-x11.so.0:libxkbcommon-x11-0 libxkbcommon.so.0:libxkbcommon0
)

say() { printf 'MVFlow: %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null; }
on_debian() { [[ -f /etc/debian_version ]] && have apt-get; }

# install_packages REASON PACKAGE...
install_packages() {
  local reason=$1 apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  shift
  (($#)) || return 0
  say "installing $reason: $*"
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  if have "${apt[0]}"; then
    # One broken source fails the update, though the others serve.
    "${apt[@]}" update >&2 || true
    "${apt[@]}" install -y --no-install-recommends "$@" >/dev/null && return 0
  fi
  say "could not install them. As root, run: apt-get install $*"
  return 1
}

prepare_system() {
  on_debian || return 0
  local known pair missing=()
  known=$(/sbin/ldconfig -p)
  for pair in "${QT_LIBRARIES[@]}"; do
    [[ $known == *$'\t'"${pair%:*} "* ]] || missing+=("${pair#*:}")
  done
  if ! have fc-list; then
    missing+=(fontconfig fonts-noto-cjk)
  elif [[ -z $(fc-list :lang=zh-cn family) ]]; then
    missing+=(fonts-noto-cjk)
  fi
  # The window may open all the same, and says what it lacks if it cannot.
  install_packages "what Qt and Chinese text need" "${missing[@]}" || true
}

is_recent() { "$1" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; }

find_python() {
  local name
  for name in "${PYTHON:-python3}" python3.{14,13,12,11} python; do
    is_recent "$name" && echo "$name" && return 0
  done
  return 1
}

make_environment() {
  local python package
  if on_debian; then
    # Ubuntu 22.04's python3 is 3.10.
    for package in python3 python3.11; do
      find_python >/dev/null || install_packages Python "$package" || true
    done
  fi
  if ! python=$(find_python); then
    say "Python 3.11 or later is needed. Install it, or name it: PYTHON=/path/to/python $0"
    return 1
  fi
  if on_debian && ! "$python" -c 'import ensurepip' 2>/dev/null; then
    package=$("$python" -c 'import sys; print("python%d.%d-venv" % sys.version_info[:2])')
    install_packages "Python's venv module" "$package"
  fi
  say "making a Python environment in $VENV"
  "$python" -m venv --clear "$VENV"
}

# prepare EXTRA: the system, the environment, and MVFlow with the packages of that extra, if any.
prepare() {
  prepare_system
  "$VENV/bin/python" -c 'import pip' 2>/dev/null || make_environment
  "$VENV/bin/python" "$ROOT/scripts/install.py" "$1"
}
