//! The static files that the binary carries, as build.rs gathers them.
//!
//! They have a crate of their own because cargo starts first on what most depends on. As the server's
//! build script, the wasm would come last, and leave the other cores idle.

pub struct Asset {
    pub name: &'static str,
    pub plain: &'static [u8],
    pub brotli: &'static [u8],
    pub gzip: &'static [u8],
}

pub static EMBEDDED: &[Asset] = include!(concat!(env!("OUT_DIR"), "/assets.rs"));

/// Changes with any of the files.
pub const VERSION: &str = env!("REGISTRAR_ASSETS_VERSION");
