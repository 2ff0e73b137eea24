//! Seats. No seat is given twice, and none stays empty while someone who may take it waits.
//!
//! Both halves hold at the end of every write, whatever it was for: `admission` checks the enrollments
//! that it put into sections, and `waitlist` gives out the seats that it made free. The rules
//! themselves are the domain's.

pub mod ledger;
pub mod past;
pub mod sections;
pub mod student;
pub mod timetable;

use ledger::seats;
