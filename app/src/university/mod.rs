//! The office's daily work: the pages that bring several kinds of record together.

pub mod credits;
pub mod enroll;
pub mod gradebook;
pub mod related;
pub mod teaching;
pub mod transcript;
