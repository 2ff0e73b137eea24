//! Reading the import's form, whose fields are the same with and without JavaScript.

mod answers;
mod sheet;
mod workbook;

pub use answers::posted_choices;
use registrar_domain::{Error, Kind};
use registrar_store::whole::Freed;
pub use sheet::posted_step;
pub use workbook::posted_decisions;

use super::screen::Screen;
use crate::server_fns::posted::Posted;

/// The value of a column that is one of several which could be the same field.
pub const UNDECIDED: &str = "?";

/// An input's name goes on with a field's key, a colon, and the value that is asked about.
pub const MEANS: &str = "means:";
pub const IS_BLANK: &str = "blank:";
/// It goes on with a person's name.
pub const NAMESAKE: &str = "namesake:";
/// It goes on with a dispute's id.
pub const SIDE: &str = "side:";

pub const APPLY_DROPS: &str = "apply_drops";
/// Says that the page had that tick, since a box that is not ticked is not posted.
pub const DROPS_ASKED: &str = "drops_asked";

/// Beside a dispute, the side that it showed.
pub const SIDE_SHOWN: &str = "side_shown:";

/// What a workbook's column can be instead of a field that there is: in place of a key, with its label,
/// and the kind that it is for.
pub const FREED: [(&str, Freed, &str, Option<Kind>); 4] = [
    ("+", Freed::Field, "A new field", None),
    ("+instructors", Freed::Assigning, "Its instructors", Some(Kind::Courses)),
    ("+grades", Freed::Grades, "Grades in this course", Some(Kind::Enrollments)),
    ("+term_grades", Freed::TermGrades, "Grades in this term", Some(Kind::Enrollments)),
];

/// The upload form again, with the reason why the files were not taken.
pub fn refused_upload(error: &Error) -> Posted {
    Posted::again(Screen::Upload { problem: Some(error.advice("do that")) }, Some(error))
}
