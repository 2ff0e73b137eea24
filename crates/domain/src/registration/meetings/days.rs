//! The days on which a section meets: some days of every week, or one day of the calendar.

use std::fmt;

use chrono::Datelike;
use serde::{Deserialize, Serialize};

use super::DateRange;
use crate::Date;

const LETTERS: &str = "MTWRFSU";
const IN_FRENCH: [&str; 7] =
    ["lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"];

/// Some days of the week, or the one date of a single meeting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "Sent", from = "Sent")]
pub struct Days {
    /// Bit 0 is Monday.
    weekdays: u8,
    date: Option<Date>,
}

/// Earlier releases sent the bits alone. A single meeting is sent as its date's number of days, which is
/// never as small.
#[derive(Serialize, Deserialize)]
struct Sent(i32);

impl From<Days> for Sent {
    fn from(days: Days) -> Self {
        Self(days.date.map_or(days.weekdays.into(), |date| date.naive().num_days_from_ce()))
    }
}

impl From<Sent> for Days {
    fn from(Sent(number): Sent) -> Self {
        let date = chrono::NaiveDate::from_num_days_from_ce_opt(number).and_then(Date::from_naive);
        date.map_or_else(|| Self::weekly(number.try_into().unwrap_or(0)), Self::on)
    }
}

impl Days {
    pub const NAMES: [&str; 7] =
        ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

    pub(super) fn weekly(weekdays: u8) -> Self {
        Self { weekdays, date: None }
    }

    /// Those of a single meeting.
    pub fn on(date: Date) -> Self {
        Self { weekdays: 1 << date.naive().weekday().num_days_from_monday(), date: Some(date) }
    }

    /// `None` for those of a weekly meeting.
    pub fn date(self) -> Option<Date> {
        self.date
    }

    /// Whether a date is one of them, in whatever week.
    pub fn include(self, date: Date) -> bool {
        self.meet(Self::on(date))
    }

    /// Whether a day can be one of these and one of those.
    pub(super) fn meet(self, other: Self) -> bool {
        self.weekdays & other.weekdays != 0
            && self.date.zip(other.date).is_none_or(|(own, other)| own == other)
    }

    /// The days among which they fall, in a section that runs for `dates`. A single meeting is held on its
    /// date even outside those, as an examination often is.
    pub fn within(self, dates: DateRange) -> DateRange {
        self.date.map_or(dates, |date| DateRange::new(date, date))
    }

    /// Reads `MWF`, `TTh`, `Tu/Th`, `M-F`, `Mon, Wed` and `lundi et jeudi`. `SU` is the weekend, but `TU` is
    /// Tuesday.
    pub fn read(text: &str) -> Option<Self> {
        if let Some(days) = Self::of_letters(text.trim()).filter(|_| !text.contains("TU")) {
            return Some(days);
        }
        let text = text.to_ascii_lowercase().replace(" and ", " ").replace(" et ", " ");
        let text = text.replace('–', "-").replace(" to ", "-").replace(" through ", "-");
        match Vec::from_iter(text.split('-').map(str::trim))[..] {
            ["daily" | "weekdays" | "mtwtf" | "m t w t f"] => Some(Self::weekly(0b1_1111)),
            [first, last] if !first.is_empty() && !last.is_empty() => Self::range(first, last),
            _ => Self::listed(&text),
        }
    }

    /// `M-F`. There is no telling whether `M-W` and `T-Th` take in the day between.
    fn range(first: &str, last: &str) -> Option<Self> {
        let one =
            |text| Self::listed(text).map(|days| days.weekdays).filter(|day| day.is_power_of_two());
        let (first, last) = (one(first)?, one(last)?);
        (last > first && last / first != 4).then(|| Self::weekly(last - first + last))
    }

    fn listed(text: &str) -> Option<Self> {
        let (mut rest, mut days) = (text, 0);
        while let Some(first) = rest.chars().next() {
            if " ,/&.-_".contains(first) {
                rest = &rest[1..];
                continue;
            }
            let by_letter = || Some((LETTERS.find(first.to_ascii_uppercase())?, 1));
            let (day, length) = in_french(rest).or_else(|| spelled(rest)).or_else(by_letter)?;
            // `Mondays` and `Weds` are not on Saturday too.
            let after = &rest[length..];
            let is_plural = (rest[..length].ends_with("day") || &rest[..length] == "wed")
                && after
                    .strip_prefix('s')
                    .is_some_and(|more| !more.starts_with(char::is_alphabetic));
            let length = length + usize::from(is_plural);
            // In `TWT` the second T is not Tuesday.
            if days & 1 << day != 0 {
                return None;
            }
            (rest, days) = (&rest[length..], days | 1 << day);
        }
        (days != 0).then_some(Self::weekly(days))
    }

    /// A letter for each, in the order of the week.
    pub(super) fn of_letters(text: &str) -> Option<Self> {
        let days: Vec<usize> = text.chars().map(|one| LETTERS.find(one)).collect::<Option<_>>()?;
        (!days.is_empty() && days.is_sorted_by(|a, b| a < b))
            .then(|| Self::weekly(days.iter().map(|day| 1 << day).sum()))
    }

    /// Each as its place in the week.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        (0..7).filter(move |day| self.weekdays & 1 << day != 0)
    }
}

/// The day whose name a text starts with, by two letters or more, and how many those are.
fn spelled(text: &str) -> Option<(usize, usize)> {
    (2..=9).rev().find_map(|length| {
        let start = text.get(..length)?;
        let begins =
            |name: &&str| name.get(..length).is_some_and(|own| own.eq_ignore_ascii_case(start));
        Some((Days::NAMES.iter().position(begins)?, length))
    })
}

/// As [`spelled`], for a whole word: a French name, or its first three letters.
fn in_french(text: &str) -> Option<(usize, usize)> {
    let word = text.split(|c: char| !c.is_alphabetic()).next()?;
    Some((IN_FRENCH.iter().position(|name| *name == word || name[..3] == *word)?, word.len()))
}

/// Whether a word is the name of one day, whole or shortened.
pub fn is_name(word: &str) -> bool {
    spelled(word).is_some_and(|(_, length)| length == word.trim_end_matches('.').len())
}

impl fmt::Display for Days {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letters = String::from_iter(self.iter().map(|day| &LETTERS[day..=day]));
        f.write_str(&letters.replace("TU", "T/U"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weekly_days_are_sent_as_they_were_and_a_date_survives_the_wire() {
        assert_eq!(Sent::from(Days::read("MW").unwrap()).0, 5);
        let dates = [1000, 2031, 9999].map(|year| Days::on(Date::new(year, 1, 1).unwrap()));
        for days in (1..128).map(Days::weekly).chain(dates) {
            assert_eq!(Days::from(Sent::from(days)), days);
        }
    }
}
