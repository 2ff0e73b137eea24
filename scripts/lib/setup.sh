# shellcheck shell=bash
# Sourced by the scripts: finds or installs the tools that they need.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/registrar
cd "$root" || exit 1
PATH=$cache/tools/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# Commands run when the script ends, the latest first.
at_exit() {
  last_words="$1; ${last_words:-}"
  trap 'eval "$last_words"' EXIT
}

apt_install() {
  say "Installing $*"
  if [ -z "${apt_updated:-}" ]; then
    as_root apt-get update -qq >&2
    apt_updated=yes
  fi
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >&2
}

# install_package DEBIAN_NAMES HOMEBREW_NAME
install_package() {
  local names
  read -ra names <<<"$1"
  if have apt-get; then
    apt_install "${names[@]}"
  elif have brew; then
    say "Installing $2"
    brew install "$2" >&2
  else
    fail "install $2 with your system's package manager, then run this again"
  fi
}

need_python_tools() {
  local tools=$cache/python wanted="mypy==2.4.1 ruff==0.17.7 schemathesis==4.32.5"
  wanted+=" django==5.2.20 django-stubs==5.2.9 gunicorn==27.0.1 psycopg==3.3.10 psycopg-binary==3.3.10"
  if [ "$(cat "$tools/installed" 2>/dev/null)" != "$wanted" ]; then
    say "Installing $wanted"
    python3 -c 'import ensurepip' 2>/dev/null || install_package "python3 python3-venv" python
    python3 -m venv "$tools"
    # shellcheck disable=SC2086 # One argument for each package.
    "$tools/bin/pip" install --quiet --disable-pip-version-check $wanted >&2
    echo "$wanted" >"$tools/installed"
  fi
  PATH=$tools/bin:$PATH
}

# shellcheck source=scripts/lib/rust.sh
. "$root/scripts/lib/rust.sh"
