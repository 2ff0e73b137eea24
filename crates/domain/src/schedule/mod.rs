//! A term's schedule: who is where in the week, and what the office should look into. These rules warn,
//! and refuse nothing.

mod copying;
mod double_bookings;
mod names;
mod student_warnings;
mod timetable;
mod waitlist_moves;

pub use copying::{Copied, TermCopy};
pub use double_bookings::double_bookings;
pub use names::{place_in_words, when_in_words};
pub use student_warnings::student_warnings;
pub use timetable::timetable;
pub use waitlist_moves::{WaitlistMove, WaitlistMoves};

/// A schedule with more warnings has one cause for most.
const MAX_WARNINGS: usize = 200;
