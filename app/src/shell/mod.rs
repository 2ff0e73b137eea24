//! What stands around every page.

#[cfg(feature = "ssr")]
pub mod document;
pub mod layout;
