//! The pages that only students have.

pub mod transcript;
