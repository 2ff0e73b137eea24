//! TODO

pub mod log;
pub mod stirred;
