//! TODO

pub mod college;
pub mod snapshot;
pub mod turns;
pub mod write_ahead_log;
