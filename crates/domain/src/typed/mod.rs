//! The records that rules are written on, and the one place that makes them of a generic [`Record`].
//!
//! Each type also has the keys of its fields as constants, and its kind is declared with those. They
//! are for code that builds an edit, or that has only some of a record's values.
//!
//! `from_record` gives `None` for a record of another kind, and for one that lacks a field which every
//! stored record has.
//!
//! [`Record`]: crate::Record

mod course;
mod enrollment;
mod keys;
mod permit;
mod section;
mod student;
mod term;
#[cfg(test)]
mod tests;
mod waitlist_entry;

pub use course::Course;
pub use enrollment::Enrollment;
pub use keys::{Department, Instructor, Person};
pub use permit::Permit;
pub use section::{Component, Section};
pub use student::{Student, StudentStatus};
pub use term::Term;
pub use waitlist_entry::WaitlistEntry;
