//! A term's schedule: who is where in the week, and what the office should look into. These rules warn,
//! and refuse nothing.

mod double_bookings;
mod student_warnings;
mod timetable;

pub use double_bookings::double_bookings;
pub use student_warnings::student_warnings;
pub use timetable::timetable;

/// A schedule with more warnings has one cause for most.
const MAX_WARNINGS: usize = 200;
