//! The pages that only courses have.

pub mod credits;
pub mod enroll;
pub mod gradebook;
