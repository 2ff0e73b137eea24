//! The days of the calendar from a section's or a term's first to its last.

use serde::{Deserialize, Serialize};

use crate::Date;

/// Both ends belong to it. It is empty if `last` comes before `first`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DateRange {
    pub first: Date,
    pub last: Date,
}

impl DateRange {
    pub fn new(first: Date, last: Date) -> Self {
        Self { first, last }
    }

    /// The days that are in both.
    pub fn shared_with(self, other: Self) -> Self {
        Self::new(self.first.max(other.first), self.last.min(other.last))
    }

    pub fn iter(self) -> impl Iterator<Item = Date> {
        let days = self.first.naive().iter_days().map_while(Date::from_naive);
        days.take_while(move |day| *day <= self.last)
    }
}
