//! What stands around every page.

#[cfg(feature = "ssr")]
pub mod document;
pub mod layout;
mod navigation;
mod notice_area;
mod search_box;
mod sign_in_again;
