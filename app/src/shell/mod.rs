//! What stands around every page.

#[cfg(feature = "ssr")]
pub mod document;
pub mod layout;
mod navigation;
mod search_box;
mod sign_in_again;
