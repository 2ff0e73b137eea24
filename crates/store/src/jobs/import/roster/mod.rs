//! What is special about a file of enrollments: its sections are codes within a course and a term, one
//! enrollment may take several rows, and a row may say that its student has left.

pub mod attempts;
mod drops;
mod parts;
mod siblings;

use std::collections::{HashMap, HashSet};

pub use drops::{Drops, delete_dropped};
use registrar_domain::{Date, Enrollment, Id, Kind, Term, Values, registration::Admission};
use registrar_sheets::Leaving;
pub use siblings::Siblings;

use crate::{
    Result,
    database::{Connection, clock},
    edits::unique::enrollments::is_repeatable,
    mapping::Condition,
    queries::{read, registration::sections::CourseSections},
    transaction::policy::WritePolicy,
};

/// One pass over a file whose rows name sections.
#[derive(Default)]
pub struct Roster {
    sections: CourseSections,
    siblings: Siblings,
    /// The terms in which a new enrollment needs a section, if its course has any.
    seated_terms: HashSet<Id>,
    repeatable: HashSet<Id>,
    /// By row, for the chunk that is being planned.
    roles: HashMap<u64, RowRole>,
    /// Likewise.
    contexts: HashMap<u64, RowContext>,
    /// The enrollments that earlier rows have dropped.
    pub dropped: HashSet<Id>,
}

/// What a row does, where that is not simply to give its enrollment.
#[derive(Clone, Debug, PartialEq)]
pub enum RowRole {
    /// It names labs or discussions, and leaves the enrollment's others alone. It may name no main section.
    SomeParts {
        has_main: bool,
    },
    Leaves(Leaving),
    /// Its student leaves only these labs or discussions.
    LeavesParts(Vec<Id>),
    /// Another row says all that there is to say. This sentence tells how.
    Covered(String),
}

/// What bears on a row beside its values.
#[derive(Clone, Default)]
pub struct RowContext {
    /// When it got its status.
    pub day: Option<Date>,
    /// The other main sections of the course that the student leaves, how, and on which day.
    left: Vec<(Id, Leaving, Option<Date>)>,
    /// For a row with a W, while other rows are about other main sections: its own section.
    withdrawn_from: Option<Id>,
}

impl RowContext {
    /// How the file says that the student leaves this section, for the one that the row names.
    pub fn leaves(&self, section: Option<Id>) -> Option<(Leaving, Option<Date>)> {
        self.left.iter().find(|(own, ..)| Some(*own) == section).map(|(_, how, day)| (*how, *day))
    }

    /// A W and a new section are two enrollments. This tells whether a stored one, which is in `section`,
    /// belongs to the other row.
    pub fn is_of_another_row(&self, section: Option<Id>) -> bool {
        matches!(self.leaves(section), Some((Leaving::Withdrawn, _)))
            || self.withdrawn_from.is_some_and(|own| Some(own) != section)
    }
}

impl Roster {
    pub async fn new(
        db: &mut Connection,
        policy: &WritePolicy,
        kind: Kind,
        siblings: Siblings,
    ) -> Result<Self> {
        let mut roster = Self { siblings, ..Self::default() };
        if kind != Kind::Enrollments {
            return Ok(roster);
        }
        let repeatable = read::bare_where(db, Kind::Courses, is_repeatable(true)).await?;
        roster.repeatable.extend(repeatable.iter().map(|course| course.id));
        if !matches!(policy.admission, Admission::Unchecked | Admission::Overridden(_))
            && let Some(today) = Date::from_naive(clock::today(policy.college))
        {
            let terms = read::bare_where(db, Kind::Terms, Condition::All(Vec::new())).await?;
            let terms = terms.iter().filter_map(Term::from_record);
            roster.seated_terms.extend(terms.filter(|one| !one.has_ended(today)).map(|one| one.id));
        }
        Ok(roster)
    }

    pub fn role(&self, row: u64) -> Option<&RowRole> {
        self.roles.get(&row)
    }

    pub fn context(&self, row: u64) -> RowContext {
        self.contexts.get(&row).cloned().unwrap_or_default()
    }

    /// Why a row cannot add this enrollment: with no section it would hold no seat, and pass every rule.
    pub fn lacks_section(&self, row: u64, values: &Values) -> Option<&'static str> {
        if self.role(row) == Some(&RowRole::SomeParts { has_main: false }) {
            return Some(
                "This is a lab or a discussion, and the student is in no main section of the course. Name that too: in the same cell, or in a row of its own.",
            );
        }
        let is_lacking = values.of(Enrollment::SECTION).is_empty()
            && values
                .of(Enrollment::TERM)
                .id()
                .is_some_and(|term| self.seated_terms.contains(&term))
            && self.sections.of(values).iter().any(|(section, _)| !section.is_cancelled);
        is_lacking.then_some(
            "This course has sections in this term. Say which the student is in: in a column, or as a fixed value.",
        )
    }
}
