//! TODO

pub mod admission;
pub mod follow;
pub mod waitlist;
