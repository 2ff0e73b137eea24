//! Sets `cfg(split)` where the wasm is going to be split. One that is built for that, and then left
//! whole, cannot be loaded; so a plain `cargo leptos watch` gets pages that are not lazy.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(split)");
    // The splitter needs these, so both crates/assets and `cargo leptos --split` ask for them.
    if std::env::var("CARGO_ENCODED_RUSTFLAGS").is_ok_and(|flags| flags.contains("--emit-relocs")) {
        println!("cargo::rustc-cfg=split");
    }
}
