//! What stands around every page.

mod connection;
#[cfg(feature = "ssr")]
pub mod document;
pub mod layout;
mod menu;
mod navigation;
mod notice_area;
mod search_box;
mod sign_in_again;
pub mod tab_title;
