//! Changing the college's settings and its own fields.

pub mod amend;
pub mod columns;
mod effects;
mod rescaling;
pub mod undo;
mod values;
