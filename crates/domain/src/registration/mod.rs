//! Every rule that can refuse a registration. The page warns by them, and the store decides by them.
//!
//! A registration meets them in this order:
//!
//! | rule | file |
//! |---|---|
//! | A request names at most 100 sections. It names each once, and each exists. | `request.rs` |
//! | Only an editor overrides the rules, and gives a short reason. | `overrides.rs` |
//! | A student registers while the term's registration is open. | `request.rs`, `window.rs` |
//! | An enrollment that has a grade is not dropped. | `request.rs` |
//! | A student takes a course once in a term. | `rules.rs` |
//! | The section has a free seat. | `rules.rs` |
//! | The student has its prerequisites. | `rules.rs`, `prerequisites.rs` |
//! | It does not meet at the same time as another of theirs. | `rules.rs`, `meetings/` |
//! | The student stays within the term's credit limit. | `rules.rs` |
//! | The student is active, and has no hold. | `rules.rs` |
//! | An enrollment or a wait has the course and the term of its section. | `sections.rs` |
//!
//! A form, an import or an undo can put a student into a section too, and any write can free a seat:
//!
//! | question | file |
//! |---|---|
//! | Which of a write's changes bear on seats? | `seat_changes.rs` |
//! | In what order are its enrollments held to `rules.rs`? | `seating.rs` |
//! | Which broken rules does an undo excuse? | `undo.rs` |
//! | Who on a waitlist gets a free seat? | `waitlist.rs` |
//!
//! `obstacles.rs` asks the same rules before anything is requested, to say why a student cannot register.
//!
//! The rules look at the values in `snapshot.rs`, which `from_records.rs` makes of the typed records.

mod from_records;
mod meetings;
mod obstacles;
mod overrides;
mod prerequisites;
mod request;
mod rules;
mod seat_changes;
mod seating;
mod sections;
mod snapshot;
mod undo;
mod waitlist;
mod window;

pub use meetings::{DateRange, Days, Meeting, Meetings};
pub use overrides::{Admission, OVERRIDE};
pub use prerequisites::Prerequisites;
pub use request::{Decision, Registered, RegistrationAction, Request, Step};
pub use rules::{Obstacle, Refused, Rule};
pub use seat_changes::{Entered, SeatChanges};
pub use seating::{EnrollmentEdit, Entrant, Seating};
pub use sections::{follow_section, keep_students};
pub use snapshot::{
    CourseTaken, Progress, Registrant, RegistrationSnapshot, Seats, SectionListing, TermState,
    WaitlistPosition,
};
pub use undo::Precedent;
pub use waitlist::WaitlistRound;
pub use window::Window;

pub use crate::compat::registration::*;
