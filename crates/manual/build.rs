//! Cargo would not notice a file that is added to the folder which the crate embeds.

fn main() {
    println!("cargo::rerun-if-changed=../../docs");
}
