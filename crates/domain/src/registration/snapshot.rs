//! What the rules look at: terms, sections and a student, as plain values.

use serde::{Deserialize, Serialize};

use super::{Meetings, Prerequisites, Window};
use crate::{College, Credits, Date, Id, Link, college::Notation};

/// Every term, and the sections that are asked about. Both are in the order of their ids.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RegistrationSnapshot {
    pub periods: Vec<TermState>,
    #[serde(rename = "offers")]
    listings: Vec<SectionListing>,
    #[serde(default)]
    pub(super) notation: Notation,
}

/// A term, as it stands just now.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TermState {
    pub term: Link,
    pub start: Date,
    pub end: Date,
    pub has_ended: bool,
    pub window: Window,
    pub max_credits: Option<Credits>,
}

/// A section, with its course and its seats.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SectionListing {
    pub code: String,
    pub course: Id,
    pub number: String,
    pub title: String,
    pub credits: Credits,
    /// Each course is named by its number.
    pub needs: Prerequisites<Link>,
    pub term: Id,
    pub meetings: Meetings,
    pub instructors: Vec<Link>,
    pub seats: Seats,
}

/// No secret from anyone who is signed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Seats {
    pub section: Id,
    pub capacity: Option<i64>,
    pub enrolled: i64,
    pub waiting: i64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Registrant {
    pub student: Link,
    pub hold: String,
    pub is_active: bool,
    pub taken: Vec<CourseTaken>,
    pub places: Vec<WaitlistPosition>,
}

/// What the rules need to know of one of a student's enrollments.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CourseTaken {
    /// `None` until it is stored.
    pub id: Option<Id>,
    pub course: Id,
    pub term: Option<Id>,
    pub section: Option<Id>,
    pub credits: Credits,
    pub progress: Progress,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Progress {
    Ungraded,
    Earned,
    NotEarned,
}

/// A place on a waitlist. The first is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WaitlistPosition {
    pub section: Id,
    pub position: usize,
}

impl RegistrationSnapshot {
    /// Its refusals then give dates and times as the college writes them.
    #[must_use]
    pub fn worded_for(self, college: &College) -> Self {
        Self { notation: college.notation(), ..self }
    }

    pub fn offers(&self) -> &[SectionListing] {
        &self.listings
    }

    pub fn offer(&self, section: Id) -> Option<&SectionListing> {
        Some(&self.listings[self.find(section).ok()?])
    }

    pub fn seats_mut(&mut self, section: Id) -> Option<&mut Seats> {
        let at = self.find(section).ok()?;
        Some(&mut self.listings[at].seats)
    }

    /// In place of what it had of that section.
    pub fn put(&mut self, listing: SectionListing) {
        match self.find(listing.seats.section) {
            Ok(at) => self.listings[at] = listing,
            Err(at) => self.listings.insert(at, listing),
        }
    }

    pub fn period(&self, term: Id) -> Option<&TermState> {
        Some(
            &self.periods
                [self.periods.binary_search_by_key(&term, |term_state| term_state.term.id).ok()?],
        )
    }

    /// Whether the rules apply in a term.
    pub fn is_current(&self, term: Option<Id>) -> bool {
        term.and_then(|term| self.period(term)).is_some_and(|term_state| !term_state.has_ended)
    }

    /// Takes one of a student's enrollments away, and frees its seat.
    pub fn leave(&mut self, student: &mut Registrant, at: usize) -> CourseTaken {
        let taken = student.taken.remove(at);
        self.count(&taken, -1);
        taken
    }

    pub fn enter(&mut self, student: &mut Registrant, taken: CourseTaken) {
        self.count(&taken, 1);
        student.taken.push(taken);
    }

    fn count(&mut self, taken: &CourseTaken, more: i64) {
        if let Some(seats) = taken.section.and_then(|section| self.seats_mut(section)) {
            seats.enrolled += more;
        }
    }

    fn find(&self, section: Id) -> Result<usize, usize> {
        self.listings.binary_search_by_key(&section, |listing| listing.seats.section)
    }
}

impl TermState {
    pub fn overlaps(&self, other: &Self) -> bool {
        self.start <= other.end && other.start <= self.end
    }

    pub fn is_open(&self) -> bool {
        matches!(self.window, Window::Open(_))
    }

    /// A sentence.
    pub fn window_in_words_for(&self, college: &College) -> String {
        self.window_in(college.notation())
    }

    pub(super) fn window_in(&self, notation: Notation) -> String {
        let state = match self.window {
            Window::Opens(at) => format!("opens on {}", notation.moment(at)),
            Window::Open(Some(until)) => format!("is open until {}", notation.moment(until)),
            Window::Open(None) => "is open".into(),
            Window::Closed => "is closed".into(),
        };
        format!("Registration for {} {state}.", self.term.name)
    }
}

impl SectionListing {
    /// "CS 101 section A".
    pub fn name(&self) -> String {
        format!("{} section {}", self.number, self.code)
    }

    /// The enrollment that a student gets in it.
    pub fn taken(&self) -> CourseTaken {
        CourseTaken {
            id: None,
            course: self.course,
            term: Some(self.term),
            section: Some(self.seats.section),
            credits: self.credits,
            progress: Progress::Ungraded,
        }
    }
}

impl Seats {
    pub fn is_full(self) -> bool {
        self.capacity.is_some_and(|capacity| self.enrolled >= capacity)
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

impl Registrant {
    pub fn is_in(&self, section: Id) -> bool {
        self.taken.iter().any(|taken| taken.section == Some(section))
    }

    pub fn place(&self, section: Id) -> Option<WaitlistPosition> {
        self.places.iter().copied().find(|place| place.section == section)
    }

    pub fn credits_in(&self, term: Id) -> Credits {
        Credits(
            self.taken
                .iter()
                .filter(|taken| taken.term == Some(term))
                .map(|taken| taken.credits.0)
                .sum(),
        )
    }
}
