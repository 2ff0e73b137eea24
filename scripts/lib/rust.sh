# shellcheck shell=bash
# A Rust toolchain that can build for the browser. The user's default toolchain stays as it is.

wasm=wasm32-unknown-unknown
fallback_toolchain=registrar-wasm

has_wasm_target() {
  local folder
  folder=$(rustc --print target-libdir --target "$wasm" 2>/dev/null) &&
    compgen -G "$folder/libstd-*.rlib" >/dev/null
}

need_rust() {
  have cc || install_package build-essential gcc
  if ! have rustup && ! has_wasm_target; then
    say "Installing Rust with rustup"
    have curl || install_package "curl ca-certificates" curl
    curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path ||
      fail "could not install rustup; see https://rustup.rs"
  fi
  has_wasm_target && return
  if ! RUSTUP_TOOLCHAIN=$fallback_toolchain has_wasm_target; then
    say "Adding the $wasm target"
    rustup target add "$wasm" && return
    say "rustup could not download it; building it from Debian's Rust sources (about 2 minutes)"
    build_fallback_toolchain
  fi
  export RUSTUP_TOOLCHAIN=$fallback_toolchain
}

# For machines that reach package mirrors only: Debian ships a current compiler with the standard
# library's source, which is compiled for wasm once and linked as a rustup toolchain.
build_fallback_toolchain() {
  have apt-get || fail "no $wasm target: run 'rustup target add $wasm' with a network connection"
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm
  # Debian's rust-lld is a link into a package that it does not depend on.
  apt_install "lld-$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"

  local sysroot scratch
  sysroot=$(/usr/bin/rustc --print sysroot)
  scratch=$(mktemp -d)
  mkdir "$scratch/src"
  touch "$scratch/src/lib.rs"
  printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n' >"$scratch/Cargo.toml"
  (
    cd "$scratch" &&
      RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target \
        RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
        /usr/bin/cargo build --release --target "$wasm" -Zbuild-std=std,panic_abort
  )
  local built=$scratch/target/$wasm/release/deps library=$sysroot/lib/rustlib/$wasm/lib
  rm "$built"/libempty-*
  as_root mkdir -p "$library"
  as_root cp "$built"/lib*.rlib "$built"/lib*.rmeta "$library"
  rm -r "$scratch"
  rustup toolchain link "$fallback_toolchain" "$sysroot"
}

need_linters() {
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
  if ! have leptosfmt; then
    say "Installing leptosfmt (about a minute, once)"
    install_cargo_tool --locked leptosfmt --version 0.1.33
  fi
}

# Build tools run rarely, so they are compiled for a quick install rather than for speed.
install_cargo_tool() {
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=false \
    cargo install --root "${cache:?}/tools" "$@"
}

need_cargo_leptos() {
  if ! have cargo-leptos; then
    say "Installing cargo-leptos (about 8 minutes, once)"
    have make || install_package "make perl pkg-config" make
    # One of its locked dependencies asks for Rust 1.96, and builds on 1.95 all the same. The crates
    # that go through the whole wasm after every edit are worth optimising.
    install_cargo_tool --locked --ignore-rust-version cargo-leptos --version '^0.3.11' --features no_downloads \
      --config=profile.release.package.{wasm_split_cli_support,wasmparser,wasm-encoder,seahash}.opt-level=2
  fi
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  if [ "$(wasm-bindgen --version 2>/dev/null)" != "wasm-bindgen $version" ]; then
    say "Installing wasm-bindgen $version (about 4 minutes, once)"
    cargo install --root "$cache/tools" wasm-bindgen-cli --version "$version" --bin wasm-bindgen
  fi
}

# build_binary PROFILE: builds the whole app, wasm included, and sets `binary`. REGISTRAR_PROFILE overrides the profile.
build_binary() {
  local profile=${REGISTRAR_PROFILE:-$1}
  say "Building Registrar with the $profile profile (on two cores, the first build takes a quarter of an hour or more)"
  cargo build --locked --profile "$profile" --package registrar
  # shellcheck disable=SC2034 # For the script that sources this one.
  binary=$(cd "${CARGO_TARGET_DIR:-target}" && pwd)/$profile/registrar
}
