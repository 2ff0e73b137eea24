//! Loading what the rules of registration look at, and the timetables.

pub mod classmates;
pub mod past;
pub mod queue;
pub mod relatives;
pub mod sections;
pub mod snapshot;
pub mod student;
pub mod timetable;
