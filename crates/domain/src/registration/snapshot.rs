//! What the rules look at: the terms and the sections, as plain values.

use serde::{Deserialize, Serialize};

use super::{CourseTaken, Registrant, Seats, SectionListing, Window, window::Deadlines};
use crate::{ClassLevels, College, Credits, Date, Id, Link, Moment, Scale, college::Notation};

/// Every term, and the sections that are asked about. Both are in the order of their ids.
///
/// A section can only be entered if its relatives are here too: the labs and discussions of its course,
/// and the sections that it is cross-listed with.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RegistrationSnapshot {
    pub periods: Vec<TermState>,
    #[serde(rename = "offers")]
    listings: Vec<SectionListing>,
    /// Of the terms that have not ended.
    pub(super) deadlines: Vec<Deadlines>,
    pub(super) now: Option<Moment>,
    pub(super) notation: Notation,
    pub(super) scale: Scale,
    pub(super) class_levels: ClassLevels,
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

impl RegistrationSnapshot {
    /// It then goes by the college's grading scale and class levels, and writes dates as the college does.
    #[must_use]
    pub fn for_college(self, college: &College) -> Self {
        Self {
            notation: college.notation(),
            scale: college.grading.scale.clone(),
            class_levels: college.class_levels.clone(),
            ..self
        }
    }

    /// The same terms and settings, with no sections.
    #[must_use]
    pub fn without_sections(&self) -> Self {
        Self { listings: Vec::new(), ..self.clone() }
    }

    /// When it was taken, on the college's clocks.
    pub fn now(&self) -> Option<Moment> {
        self.now
    }

    pub fn class_level(&self, student: &Registrant) -> &str {
        &self.class_levels.of(student.credits_earned).name
    }

    pub fn offers(&self) -> &[SectionListing] {
        &self.listings
    }

    pub fn offer(&self, section: Id) -> Option<&SectionListing> {
        Some(&self.listings[self.find(section).ok()?])
    }

    /// The sections of its course and term, and those that it is cross-listed with.
    pub fn relatives_of(&self, section: Id) -> Vec<Id> {
        let Some(own) = self.offer(section) else { return Vec::new() };
        let is_related =
            |one: &&SectionListing| one.is_sibling_of(own) || one.is_cross_listed_with(own);
        self.listings.iter().filter(is_related).map(SectionListing::id).collect()
    }

    pub(super) fn offer_mut(&mut self, section: Id) -> Option<&mut SectionListing> {
        let at = self.find(section).ok()?;
        Some(&mut self.listings[at])
    }

    pub fn seats_mut(&mut self, section: Id) -> Option<&mut Seats> {
        Some(&mut self.offer_mut(section)?.seats)
    }

    /// In place of what it had of that section.
    pub fn put(&mut self, listing: SectionListing) {
        match self.find(listing.id()) {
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

    /// A section with its term, unless that has ended.
    pub(super) fn current(&self, section: Id) -> Option<(&SectionListing, &TermState)> {
        let listing = self.offer(section)?;
        Some((listing, self.period(listing.term).filter(|term_state| !term_state.has_ended)?))
    }

    /// Whether the rules apply in a term.
    pub fn is_current(&self, term: Option<Id>) -> bool {
        term.and_then(|term| self.period(term)).is_some_and(|term_state| !term_state.has_ended)
    }

    /// Takes one of a student's enrollments away, and frees its seats.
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
        for section in taken.seats() {
            if let Some(seats) = self.seats_mut(section) {
                seats.enrolled += more;
            }
        }
    }

    fn find(&self, section: Id) -> Result<usize, usize> {
        self.listings.binary_search_by_key(&section, SectionListing::id)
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
        self.window.in_words(&self.term.name.to_string(), notation)
    }
}
