//! A term's schedule: who is where in the week, and what the office should look into. These rules warn,
//! and refuse nothing.

mod double_bookings;
mod timetable;
mod troubles;

pub use double_bookings::double_bookings;
pub use timetable::timetable;
pub use troubles::troubles;

/// A schedule with more warnings has one cause for most.
const MAX_WARNINGS: usize = 200;
