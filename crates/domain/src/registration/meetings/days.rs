//! The days of the week on which a section meets.

use std::fmt;

use serde::{Deserialize, Serialize};

const LETTERS: &str = "MTWRFSU";
const IN_FRENCH: [&str; 7] =
    ["lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"];

/// Some days of the week. Bit 0 is Monday.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Days(pub(super) u8);

impl Days {
    pub const NAMES: [&str; 7] =
        ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

    /// Reads `MWF`, `TTh`, `Tu/Th`, `Mon, Wed` and `lundi et jeudi`. `SU` is the weekend, but `TU` is Tuesday.
    pub fn read(text: &str) -> Option<Self> {
        if let Some(days) = Self::of_letters(text.trim()).filter(|_| !text.contains("TU")) {
            return Some(days);
        }
        let text = text.to_ascii_lowercase().replace(" and ", " ").replace(" et ", " ");
        let (mut rest, mut days) = (text.as_str(), 0);
        while let Some(first) = rest.chars().next() {
            if " ,/&.".contains(first) {
                rest = &rest[1..];
                continue;
            }
            let by_letter = || Some((LETTERS.find(first.to_ascii_uppercase())?, 1));
            let (day, length) = in_french(rest).or_else(|| spelled(rest)).or_else(by_letter)?;
            // In `MTWTF` the second T is not Tuesday.
            if days & 1 << day != 0 {
                return None;
            }
            (rest, days) = (&rest[length..], days | 1 << day);
        }
        (days != 0).then_some(Self(days))
    }

    /// A letter for each, in the order of the week.
    pub(super) fn of_letters(text: &str) -> Option<Self> {
        let days: Vec<usize> = text.chars().map(|one| LETTERS.find(one)).collect::<Option<_>>()?;
        (!days.is_empty() && days.is_sorted_by(|a, b| a < b))
            .then(|| Self(days.iter().map(|day| 1 << day).sum()))
    }

    /// Each as its place in the week.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        (0..7).filter(move |day| self.0 & 1 << day != 0)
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
