//! A student as the rules see them: with their enrollments, permits and waits.

use serde::{Deserialize, Serialize};

use super::SectionListing;
use crate::{Credits, Grade, Id, Link, Permit};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Registrant {
    pub student: Link,
    pub hold: String,
    pub is_active: bool,
    pub credits_earned: Credits,
    pub taken: Vec<CourseTaken>,
    pub permits: Vec<Permit>,
    pub waits: Vec<Wait>,
    /// Where each stored wait stands, by its main section.
    pub places: Vec<WaitlistPosition>,
}

/// What the rules need to know of one of a student's enrollments.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CourseTaken {
    /// `None` until it is stored.
    pub id: Option<Id>,
    pub course: Id,
    pub term: Option<Id>,
    pub section: Option<Id>,
    /// Its lab and its discussion, in the order of their ids.
    pub linked_sections: Vec<Id>,
    pub credits: Credits,
    pub grade: Option<Grade>,
    pub progress: Progress,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Progress {
    Ungraded,
    Earned,
    NotEarned,
    /// With a W. It holds no seat, and counts toward no clash or credit limit.
    Withdrawn,
}

/// A wish for a seat in each of these sections at once.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Wait {
    /// `None` until it is stored.
    pub id: Option<Id>,
    pub section: Id,
    /// In the order of their ids.
    pub linked_sections: Vec<Id>,
    /// `None` for the course's least, or for what the student has in the section that they would leave.
    pub credits: Option<Credits>,
}

/// A place on a waitlist. The first is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WaitlistPosition {
    pub section: Id,
    pub position: usize,
}

impl Registrant {
    /// Whether they hold a seat in it.
    pub fn is_in(&self, section: Id) -> bool {
        self.seated_in(section).is_some()
    }

    /// The enrollment that has this section, also if they have withdrawn from it.
    pub fn enrollment_in(&self, section: Id) -> Option<&CourseTaken> {
        let withdrawn = || self.taken.iter().find(|taken| taken.has(section));
        self.seated_in(section).map(|at| &self.taken[at]).or_else(withdrawn)
    }

    /// Which of their enrollments holds a seat in it.
    pub(super) fn seated_in(&self, section: Id) -> Option<usize> {
        self.taken.iter().position(|taken| taken.holds(section))
    }

    pub fn permit(&self, section: Id) -> Option<&Permit> {
        self.permits.iter().find(|permit| permit.section == section)
    }

    /// A wait that has this section as any of its parts.
    pub fn wait_for(&self, section: Id) -> Option<&Wait> {
        self.waits.iter().find(|wait| wait.sections().any(|part| part == section))
    }

    pub fn place(&self, section: Id) -> Option<WaitlistPosition> {
        self.places.iter().copied().find(|place| place.section == section)
    }

    /// Less those that they have withdrawn from.
    pub fn credits_in(&self, term: Id) -> Credits {
        let counts = |taken: &&CourseTaken| taken.term == Some(term) && !taken.is_withdrawn();
        Credits(self.taken.iter().filter(counts).map(|taken| taken.credits.0).sum())
    }
}

impl CourseTaken {
    /// Its section, and then the linked ones.
    pub fn sections(&self) -> impl Iterator<Item = Id> + Clone {
        self.section.iter().chain(&self.linked_sections).copied()
    }

    /// The sections in which it holds a seat.
    pub fn seats(&self) -> impl Iterator<Item = Id> + Clone {
        self.sections().filter(|_| !self.is_withdrawn())
    }

    pub fn is_withdrawn(&self) -> bool {
        self.progress == Progress::Withdrawn
    }

    pub(super) fn has(&self, section: Id) -> bool {
        self.sections().any(|own| own == section)
    }

    pub(super) fn holds(&self, section: Id) -> bool {
        self.has(section) && !self.is_withdrawn()
    }

    /// Whether it is in the course and the term of a section.
    pub(super) fn is_of(&self, listing: &SectionListing) -> bool {
        (self.course, self.term) == (listing.course, Some(listing.term))
    }

    /// As it is once it has what `wanted` asks for.
    pub(super) fn moved_to(&self, wanted: &Wait) -> Self {
        Self {
            section: Some(wanted.section),
            linked_sections: wanted.linked_sections.clone(),
            credits: wanted.credits.unwrap_or(self.credits),
            ..self.clone()
        }
    }
}

impl Wait {
    pub fn new(section: Id, mut linked_sections: Vec<Id>) -> Self {
        linked_sections.sort_unstable();
        linked_sections.dedup();
        Self { id: None, section, linked_sections, credits: None }
    }

    /// Its section, and then the linked ones.
    pub fn sections(&self) -> impl Iterator<Item = Id> + Clone {
        [&self.section].into_iter().chain(&self.linked_sections).copied()
    }

    /// Whether an enrollment holds every seat that it asks for.
    pub(super) fn is_met_by(&self, taken: &CourseTaken) -> bool {
        self.sections().all(|section| taken.holds(section))
    }
}
