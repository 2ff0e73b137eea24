//! A list of students or instructors in which no column is known to hold their numbers. Imported as it
//! is, everyone would get a new number, and come in again with the next list.

use std::collections::HashSet;

use registrar_domain::{Kind, text::alternatives};

use crate::{
    Column, Survey,
    dates::DateReadings,
    headers::words,
    private::{is_private_value, suspicion},
    row::{Cell, Row},
    sample::PHONE_WORDS,
};

/// Under these, even 1, 2 and 3 may be people's numbers.
const NUMBER_WORDS: &str =
    "n nº no nr num id ref code numéro numero número nummer matricule matrícula";
/// Under these, no digits are.
const OTHER_WORDS: &str = "zip postal postcode room office locker box year class salary balance score total ext extension";

/// The key of the field that holds the number of the person whom a row is about.
pub fn number_key(kind: Kind) -> Option<&'static str> {
    match kind {
        Kind::Students | Kind::Instructors => Some("number"),
        Kind::Enrollments | Kind::Waits => Some("student"),
        _ => None,
    }
}

/// Whether nearly every one of `rows` has a short code of its own in a column.
pub fn could_hold_numbers(column: &Column, rows: &[Row]) -> bool {
    let words = words(&column.header);
    let says = |list: &str| list.split(' ').any(|known| words.iter().any(|word| word == known));
    let shortest = if says(NUMBER_WORDS) { 1 } else { 3 };
    let is_code = |cell: &&Cell| {
        let (text, date) = (cell.shown(), DateReadings::of(cell, false));
        let is_date = cell.day().is_some()
            || !date.is_counted
                && text.contains(['/', '-'])
                && date.day_first.or(date.month_first).is_some();
        (shortest..=14).contains(&text.len())
            && text.contains(|c: char| c.is_ascii_digit())
            && text.chars().all(|c| c.is_ascii_alphanumeric() || "-/_".contains(c))
            && !is_date
            && !is_private_value(&text)
    };
    let cells = rows.iter().filter_map(|row| row.cells.get(column.index));
    let codes: HashSet<String> = cells.filter(is_code).map(Cell::shown).collect();
    !says(PHONE_WORDS)
        && !says(OTHER_WORDS)
        && suspicion(&column.header).is_none()
        && codes.len() * 3 >= rows.len().max(1) * 2
}

impl Survey {
    pub(crate) fn lacks_number(&self) -> bool {
        matches!(self.shape.kind, Kind::Students | Kind::Instructors)
            && ["number", "id"].iter().all(|key| self.read_as(key).is_none())
    }

    /// Adds the question of which column holds the numbers, if one might.
    #[must_use]
    pub fn asking_for_number(mut self) -> Self {
        let is_open = |column: &&Column| {
            column.key.is_none()
                && self.number_like.contains(&column.index)
                && !self.is_mapped(column)
        };
        let open = Vec::from_iter(self.columns.iter().filter(is_open));
        let is_answered = self.answers.number_column.as_deref() == Some("");
        let Some(first) = open
            .first()
            .filter(|_| self.lacks_number() && self.undecided.is_empty() && !is_answered)
        else {
            return self;
        };
        let headers = Vec::from_iter(open.iter().map(|column| format!("“{}”", column.header)));
        let flags = format!("--number-column '{}' or --number-column none", first.header);
        let question = format!(
            "Which column holds the {}' numbers? It could be {}. Choose it, or leave it out: under Columns{}.",
            self.shape.kind,
            alternatives(&headers),
            self.answers.audience.or_with(&flags)
        );
        self.undecided = open.iter().map(|column| column.index).collect();
        // While no column at all is known, that is what has to be said.
        if self.columns.iter().any(|column| column.key.is_some()) {
            self.questions.push(question);
        }
        self
    }
}
