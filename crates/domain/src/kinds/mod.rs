//! Each kind of record, described once. Pages and queries are written against these descriptions.

pub mod contacts;
pub mod courses;
pub mod departments;
pub mod enrollments;
mod fields;
pub mod instructors;
pub mod students;
pub mod terms;
