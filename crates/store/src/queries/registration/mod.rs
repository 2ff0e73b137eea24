//! Loading what the rules of registration look at, and the timetables.

pub mod ledger;
pub mod past;
pub mod sections;
pub mod student;
pub mod timetable;
