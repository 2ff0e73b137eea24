//! Cross-listed sections, which meet together and share their seats.

use super::{RegistrationSnapshot, Seats, SectionListing};
use crate::{Id, text::caseless};

impl SectionListing {
    /// A section that has a label is cross-listed with itself.
    pub fn is_cross_listed_with(&self, other: &Self) -> bool {
        let (own, others) = (&self.cross_list, &other.cross_list);
        // An import asks this of every two sections, and most labels need no Unicode tables.
        let is_same = || match own.is_ascii() && others.is_ascii() {
            true => own.eq_ignore_ascii_case(others),
            false => caseless(own) == caseless(others),
        };
        self.term == other.term && !own.is_empty() && is_same()
    }
}

impl RegistrationSnapshot {
    /// How many more a section takes, by its own capacity and its group's. It is below zero where that
    /// is passed, and `None` for no limit.
    pub(super) fn seats_left(&self, section: Id) -> Option<i64> {
        self.scarcer_seats(section)?.left()
    }

    pub fn is_full(&self, section: Id) -> bool {
        self.seats_left(section).is_some_and(|left| left <= 0)
    }

    /// "3 of 20 left", of the section or of its group, whichever has fewer left.
    pub fn seats_in_words(&self, section: Id) -> String {
        self.scarcer_seats(section).map(Seats::in_words).unwrap_or_default()
    }

    /// The sections whose students use up the seats of this one, itself included.
    pub fn sharing_seats_with(&self, section: Id) -> Vec<Id> {
        match self.offer(section).filter(|listing| self.shared_seats(listing).is_some()) {
            Some(listing) => self.group(listing).map(SectionListing::id).collect(),
            None => vec![section],
        }
    }

    /// The seats of a section's group as a whole, if that has a capacity.
    pub(super) fn shared_seats(&self, listing: &SectionListing) -> Option<Seats> {
        if listing.cross_list.is_empty() {
            return None;
        }
        let group = Vec::from_iter(self.group(listing));
        Some(Seats {
            section: listing.id(),
            capacity: Some(group.iter().filter_map(|one| one.cross_list_capacity).min()?),
            enrolled: group.iter().map(|one| one.seats.enrolled).sum(),
            waiting: group.iter().map(|one| one.seats.waiting).sum(),
        })
    }

    fn scarcer_seats(&self, section: Id) -> Option<Seats> {
        let listing = self.offer(section)?;
        let is_scarcer =
            |shared: &Seats| listing.seats.left().is_none_or(|own| shared.left() < Some(own));
        Some(self.shared_seats(listing).filter(is_scarcer).unwrap_or(listing.seats))
    }

    fn group(&self, listing: &SectionListing) -> impl Iterator<Item = &SectionListing> {
        self.offers().iter().filter(|other| other.is_cross_listed_with(listing))
    }
}
