//! The pages that every kind of record has.

mod actions;
pub mod delete;
pub mod details;
pub mod edit;
pub mod erase;
mod fields;
pub mod list;
pub mod merge;
mod namesakes;
pub mod related;
#[cfg(feature = "ssr")]
pub mod save;
pub mod section_choices;
