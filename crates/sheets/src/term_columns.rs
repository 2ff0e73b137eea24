//! Sheets of grades that have a column for each term.

use registrar_domain::Kind;

use crate::{
    Column, Reading, Survey,
    headers::{recognise, words},
    term_dates::term_within,
};

/// What may stand beside a term in the header of its grades.
const GRADE_WORDS: &str = "grade grades final mark marks result results - –";
/// Alone, `Jan 2026` may be a month and `W12` a week.
const DOUBTFUL_SEASONS: [&str; 3] = ["jan", "january", "w"];

/// The term that a header names: "Fall 2025" of "Final grade (Fall 2025)".
pub fn term_of_grades(header: &str) -> String {
    let is_of_term = |part: &&str| {
        !part.is_empty() && !GRADE_WORDS.split(' ').any(|word| word.eq_ignore_ascii_case(part))
    };
    match &Vec::from_iter(header.split([' ', '_', ':', '(', ')']).filter(is_of_term))[..] {
        [] => header.into(),
        parts => parts.join(" "),
    }
}

pub(crate) fn is_term_of_grades(header: &str) -> bool {
    let term = term_of_grades(header);
    term_within(&term) == Some(term)
}

pub(crate) fn has_column_per_term(reading: &Reading) -> bool {
    let is_doubtful = |word: &String| DOUBTFUL_SEASONS.contains(&word.as_str());
    let is_plain = |column: &Column| {
        is_term_of_grades(&column.header) && !words(&column.header).iter().any(is_doubtful)
    };
    reading.survey.shape.kind == Kind::Enrollments
        && ["term", "grade"].iter().all(|key| reading.survey.column_for(key).is_none())
        && reading.unread().any(is_plain)
}

impl Survey {
    /// For an import that makes a record of each term's grade. "Grade (Fall 2025)" and "Grade (Spring
    /// 2026)" are then no rivals for the one field.
    #[must_use]
    pub fn with_grades_by_term(mut self) -> Self {
        let is_rival = |column: &&Column| {
            recognise(self.shape.kind, &column.header).is_some_and(|meaning| meaning.key == "grade")
                && is_term_of_grades(&column.header)
                && !self.is_mapped(column)
        };
        let rivals =
            Vec::from_iter(self.columns.iter().filter(is_rival).map(|column| column.index));
        if rivals.len() < 2 || self.column_for("term").is_some() {
            return self;
        }
        for column in self.columns.iter_mut().filter(|column| rivals.contains(&column.index)) {
            column.key = column.key.filter(|key| *key != "grade");
        }
        if !self.undecided.is_empty() && self.undecided.iter().all(|index| rivals.contains(index)) {
            // The question about a tie comes last.
            self.undecided.clear();
            self.questions.pop();
        }
        self
    }
}
