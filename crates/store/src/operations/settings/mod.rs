//! Changing the college's settings and its own fields.

pub mod amend;
pub mod columns;
pub mod effects;
pub mod history;
pub mod images;
pub mod move_values;
mod prerequisites;
pub mod undo;
pub mod values;
