//! The pages that every kind of record has.

pub mod delete;
pub mod details;
pub mod edit;
pub mod erase;
pub mod list;
pub mod merge;
mod namesakes;
pub mod related;
#[cfg(feature = "ssr")]
pub mod save;
