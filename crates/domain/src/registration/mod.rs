//! Every rule that can refuse a registration. The page warns by them, and the store decides by them.
//!
//! A registration meets them in this order:
//!
//! | rule | file |
//! |---|---|
//! | A request names at most 100 sections. It names each once, and each exists. | `request.rs` |
//! | Only an editor overrides the rules, and gives a short reason. | `overrides.rs` |
//! | A student adds, drops and withdraws within the deadlines. | `trial.rs`, `window.rs`, `early.rs` |
//! | An enrollment that has a grade is not dropped, nor one that another section needs. | `trial.rs` |
//! | A student takes a course once in a term, and one section of a cross-listed group. | `rules.rs` |
//! | The section is not cancelled. | `rules.rs` |
//! | A main section comes with one of each component that is offered with it. | `components.rs` |
//! | The section has a free seat, and so has its cross-listed group. | `rules.rs`, `cross_list.rs` |
//! | The student has a permit, if the section needs consent. | `rules.rs` |
//! | The student has its prerequisites. | `rules.rs`, `prerequisites/` |
//! | It does not meet at the same time as another of theirs. | `rules.rs`, `meetings/` |
//! | The credits are within the course's range and the term's limit. | `rules.rs` |
//! | The student is active, and has no hold. | `rules.rs` |
//! | A student waits for at most 20 sections in a term. | `waiting.rs` |
//! | An enrollment or a wait has the course and the term of its section. | `sections.rs` |
//!
//! A form, an import or an undo can put a student into a section too, and any write can free a seat:
//!
//! | question | file |
//! |---|---|
//! | Which of a write's changes bear on seats? | `seat_changes.rs` |
//! | In what order are its enrollments held to `rules.rs`? | `seating.rs` |
//! | Which changes to sections would harm their students? | `rearranging.rs` |
//! | Which broken rules does an undo excuse? | `undo.rs` |
//! | Who on a waitlist gets a free seat? | `waitlist.rs` |
//! | Where do the students of a cancelled section go? | `cancelling/` |
//!
//! `obstacles.rs` asks the same rules before anything is requested, to say why a student cannot register.
//!
//! The rules look at the values in `snapshot.rs`, `listing.rs` and `registrant.rs`, which `from_records.rs`
//! makes of the typed records.

mod cancelling;
mod components;
mod cross_list;
mod early;
mod from_records;
mod listing;
mod meetings;
mod obstacles;
mod overrides;
mod prerequisites;
mod rearranging;
mod registrant;
mod request;
mod rules;
mod seat_changes;
mod seating;
mod sections;
mod snapshot;
mod trial;
mod undo;
mod waiting;
mod waitlist;
mod window;

pub use cancelling::{
    Cancellation, CancellationPlan, CancellationPreview, Cancelled, Displaced, Fate, Fates,
};
pub use early::EarlyRegistration;
pub use listing::{Seats, SectionListing};
pub use meetings::{DateRange, Days, Meeting, Meetings};
pub use overrides::{Admission, OVERRIDDEN, OVERRIDE, Overridden};
pub use prerequisites::{
    Background, Lapse, LapseCheck, LapsedPrerequisite, Prerequisites, Studied,
};
pub use rearranging::Rearranged;
pub use registrant::{CourseTaken, Progress, Registrant, Wait, WaitlistPosition};
pub use request::{
    Decision, Registered, RegistrationAction, RegistrationRequest, RegistrationStep,
};
pub use rules::{Obstacle, Refused, Rule};
pub use seat_changes::{Entered, SeatChanges};
pub use seating::{EnrollmentEdit, Entrant, Seating};
pub use sections::{follow_section, keep_students};
pub use snapshot::{RegistrationSnapshot, TermState};
pub use undo::Precedent;
pub use waitlist::{Queued, WaitlistRound};
pub use window::Window;

pub use crate::compat::registration::*;
