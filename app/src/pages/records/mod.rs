//! The pages that every kind of record has.

pub mod details;
#[cfg(feature = "ssr")]
pub mod erase;
pub mod list;
pub mod related;
