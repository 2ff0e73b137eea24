//! The pages that every kind of record has.

pub mod delete;
pub mod details;
pub mod edit;
#[cfg(feature = "ssr")]
pub mod erase;
pub mod list;
pub mod related;
#[cfg(feature = "ssr")]
pub mod save;
