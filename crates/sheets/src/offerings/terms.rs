//! When a schedule's term begins and ends, by the dates of its sections.

use std::collections::BTreeMap;

use registrar_domain::{Date, text::shortened};

use crate::term_dates::{season_name, term_dates};

/// A date that fewer than one in so many sections have does not stretch the term.
const OUTLIERS: usize = 10;

#[derive(Default)]
pub struct TermRows {
    sections: usize,
    /// How many sections have dates, and how many begin and end on each day.
    dated: usize,
    starts: BTreeMap<Date, usize>,
    ends: BTreeMap<Date, usize>,
}

impl TermRows {
    pub fn add(&mut self, dates: Option<(Date, Date)>) {
        self.sections += 1;
        if let Some((start, end)) = dates {
            self.dated += 1;
            *self.starts.entry(start).or_default() += 1;
            *self.ends.entry(end).or_default() += 1;
        }
    }

    /// Where most sections have no dates, the others are the short ones, and the term's name says more.
    pub fn dates(&self, name: &str) -> Option<[Date; 2]> {
        if self.dated * 2 < self.sections && term_dates(name).is_some() {
            return None;
        }
        let start = self.outermost(self.starts.iter())?;
        let end = self.outermost(self.ends.iter().rev())?;
        (start < end).then_some([start, end])
    }

    /// The first of these days that is usual, or else the very first.
    fn outermost<'a>(
        &self,
        mut days: impl Iterator<Item = (&'a Date, &'a usize)> + Clone,
    ) -> Option<Date> {
        let usual = days.clone().find(|(_, count)| **count * OUTLIERS >= self.dated);
        usual.or(days.next()).map(|(day, _)| *day)
    }

    /// A name for a term that has none. The same file gets the same one whenever it is imported.
    pub fn name(&self, file: &str) -> String {
        match self.dates("") {
            Some(dates) => season_name(dates),
            None => format!("Term of {}", shortened(file, 35)),
        }
    }
}
