//! Seats. No seat is given twice, and none stays empty while someone who may take it waits.
//!
//! Both halves hold at the end of every write, whatever it was for: `admission` checks the enrollments
//! that it put into sections, and `waitlist` gives out the seats that it made free. The rules
//! themselves are the domain's.

pub mod admission;
mod ledger;
mod past;
pub mod prerequisites;
pub mod request;
pub mod sections;
mod stirred;
pub mod timetable;
pub mod waitlist;

pub use ledger::{Ledger, seats};
pub use past::Past;
pub use stirred::Stirred;
