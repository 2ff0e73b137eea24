//! Sections, and the rules for getting into one. The page warns by them, and the store decides by them.

mod desk;
mod meetings;
mod needs;
mod request;
mod rules;

pub use desk::{Candidate, Desk, Offer, Period, Place, Progress, Seats, Taken, Window};
pub use meetings::{Days, Meeting, Meetings};
pub use needs::Needs;
pub use request::{Registered, Request, Step, Wish};
pub use rules::{Refused, Rule};

/// The parameter that gives a reason to override the rules, and the key under which the history has it.
pub const OVERRIDE: &str = "override";
