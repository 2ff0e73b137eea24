//! A section as the rules see it: with its course, its dates and its seats.

use serde::{Deserialize, Serialize};

use super::{CourseTaken, DateRange, Meetings, Prerequisites, Progress, TermState};
use crate::{Component, Credits, Date, Id, Link, Moment};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SectionListing {
    pub code: String,
    pub course: Id,
    pub number: String,
    /// The section's own, if it has one, and otherwise the course's.
    pub title: String,
    pub course_title: String,
    /// The least, if it has `max_credits`.
    pub credits: Credits,
    pub max_credits: Option<Credits>,
    pub is_repeatable: bool,
    /// Each course is named by its number.
    pub needs: Prerequisites<Link>,
    pub needs_consent: bool,
    pub term: Id,
    pub component: Component,
    /// The main sections that a lab or a discussion may be taken with. Empty for any.
    pub goes_with: Vec<Id>,
    pub meetings: Meetings,
    /// This, `end_date`, `add_by` and `withdraw_by` are `None` where the term's holds.
    pub start_date: Option<Date>,
    pub end_date: Option<Date>,
    pub add_by: Option<Moment>,
    pub withdraw_by: Option<Moment>,
    pub instructors: Vec<Link>,
    pub seats: Seats,
    /// Empty for a section that is not cross-listed.
    pub cross_list: String,
    pub cross_list_capacity: Option<i64>,
    pub is_cancelled: bool,
}

/// A section's own seats. They are no secret from anyone who is signed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Seats {
    pub section: Id,
    pub capacity: Option<i64>,
    pub enrolled: i64,
    pub waiting: i64,
}

impl SectionListing {
    pub fn id(&self) -> Id {
        self.seats.section
    }

    /// "CS 101 section A", or "CS 101 lab L1".
    pub fn name(&self) -> String {
        let noun = match self.component {
            Component::Main => "section",
            other => other.as_str(),
        };
        format!("{} {noun} {}", self.number, self.code)
    }

    /// Its first and its last day. `term` is its own.
    pub fn dates(&self, term: &TermState) -> DateRange {
        DateRange::new(self.start_date.unwrap_or(term.start), self.end_date.unwrap_or(term.end))
    }

    /// Whether both are of one course in one term.
    pub(super) fn is_sibling_of(&self, other: &Self) -> bool {
        (self.course, self.term) == (other.course, other.term)
    }

    /// "3", or "1 to 4".
    pub fn credits_in_words(&self) -> String {
        match self.max_credits.filter(|most| *most > self.credits) {
            Some(most) => format!("{} to {most}", self.credits),
            None => self.credits.to_string(),
        }
    }

    /// The enrollment that a student gets in it, with no lab or discussion and the least credits.
    pub fn taken(&self) -> CourseTaken {
        CourseTaken {
            id: None,
            course: self.course,
            term: Some(self.term),
            section: Some(self.id()),
            linked_sections: Vec::new(),
            credits: self.credits,
            grade: None,
            progress: Progress::Ungraded,
        }
    }
}

impl Seats {
    pub fn is_full(self) -> bool {
        self.left().is_some_and(|left| left <= 0)
    }

    /// Below zero where it is overfull, and `None` for no limit.
    pub(super) fn left(self) -> Option<i64> {
        Some(self.capacity? - self.enrolled)
    }

    pub fn in_words(self) -> String {
        let left = match self.capacity {
            None => "No limit".into(),
            Some(_) if self.is_full() => "Full".into(),
            Some(capacity) => format!("{} of {capacity} left", capacity - self.enrolled),
        };
        if self.waiting > 0 { format!("{left}, {} waiting", self.waiting) } else { left }
    }
}
