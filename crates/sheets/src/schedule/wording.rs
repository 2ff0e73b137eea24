//! Putting what student systems write into the words that a section's fields read.

use registrar_domain::{
    Component, Section, registration::Meetings, spreadsheet::join_list, text::is_digits,
};

use super::{
    columns::{TIME_KEYS, is_of_meeting},
    components::component,
    names::subject_code,
    tokens::{has_digit, is_among, words},
};
use crate::{
    Survey,
    non_record_rows::status_column,
    row::{Cell, Row},
};

const CANCELLED: &str = "cancelled canceled cancel cncl canc cxl";
const CONSENT: &str = "consent permission permit approval required restricted instructor instructors instr \
    department departmental dept dean chair advisor signature i d in dp";

/// Rewrites the cells that say a field's value in other words.
pub fn reword(survey: &Survey, row: &mut Row) {
    for column in &survey.columns {
        let Some(cell @ Cell::Text(_)) = row.cells.get_mut(column.index) else { continue };
        // Web pages put spaces that do not break into times and rooms.
        if let Cell::Text(text) = cell
            && column.key.is_some_and(is_of_meeting)
        {
            *text = text.replace(['\u{a0}', '\u{202f}'], " ");
        }
        let text = cell.shown();
        let reworded = match column.key {
            // A query of the student system's database has this for a blank.
            Some(_) if text == "NULL" => Some(String::new()),
            Some(Section::CAPACITY | Section::CROSS_LIST_CAPACITY) => {
                seats(&text).map(String::from)
            }
            Some(Section::NEEDS_CONSENT) => consent(&text).map(String::from),
            Some(Section::CANCELLED) if is_among(CANCELLED, &text) => Some("yes".into()),
            Some(Section::GOES_WITH) => Some(codes(&text)),
            Some(Section::TITLE) if is_nothing(&text) => Some(String::new()),
            Some("subject") => subject_code(&text).map(String::from),
            _ => None,
        };
        if let Some(text) = reworded {
            *cell = Cell::text(&text);
        }
    }
}

pub fn is_nothing(text: &str) -> bool {
    !text.contains(char::is_alphanumeric) || is_among("tba tbd n/a n.a. na none null", text)
}

/// The limit is the second number of `24/30`, of `6 of 30`, and of Colleague's `6 / 30 / 0`.
fn seats(text: &str) -> Option<&str> {
    if Meetings::is_unannounced(text)
        || ["unlimited", "no limit", "open"].contains(&text.to_lowercase().as_str())
    {
        return Some("");
    }
    // As in "By approval".
    if !has_digit(text) && words(text).any(|word| is_among("approval permission consent", word)) {
        return Some("");
    }
    let second = text.split('/').nth(1).or(text.split(" of ").nth(1))?;
    // With a year, it is a date that a spreadsheet made of them.
    let has_year = text.split('/').nth(2).is_some_and(|third| third.trim().len() == 4);
    second.split_whitespace().next().filter(|number| is_digits(number) && !has_year)
}

fn consent(text: &str) -> Option<&'static str> {
    if text.is_empty() {
        None
    } else if is_nothing(text)
        || words(text).next().is_some_and(|word| is_among("no not open", word))
    {
        Some("no")
    } else {
        words(text).any(|word| is_among(CONSENT, word)).then_some("yes")
    }
}

fn codes(text: &str) -> String {
    let text = text.replace(" or ", ",").replace(" and ", ",");
    let codes = text.split([',', ';', '/']).map(str::trim);
    join_list(codes.filter(|code| !is_nothing(code) && !is_among("any all", code)))
}

/// PeopleSoft's pages name a section `001-LEC (4711)`. This gives its code and its component.
pub fn code_and_component(text: &str) -> Option<(&str, Component)> {
    let (code, rest) = text.split_once('-')?;
    let word =
        words(rest).next().filter(|word| word.len() == 3 && !word.contains(char::is_lowercase))?;
    // With nothing after it, the word may be all that tells `1-LAB` from `1-LEC`.
    Some((if rest == word { text } else { code }, component(word)?))
}

/// If a row says that its section is cancelled: the key of the column that does, and its text.
pub fn cancellation(survey: &Survey, row: &Row) -> Option<(&'static str, String)> {
    let keyed = survey.columns.iter().filter_map(|column| Some((column.key?, column)));
    // An earlier import may have made a field of it.
    let status = status_column(survey).map(|column| ("status", column));
    keyed.chain(status).find_map(|(key, column)| {
        let text = || row.shown(column.index);
        let says_so = || words(&text()).any(|word| is_among(CANCELLED, word));
        let is_cancelled = match key {
            // Beside A for active, C is cancelled. Beside O for open, it is closed.
            "status" => {
                says_so()
                    || text() == "X"
                    || text() == "C" && column.examples.iter().any(|other| other == "A")
            }
            "course_title" | Section::TITLE => {
                words(&text()).any(|word| ["CANCELLED", "CANCELED"].contains(&word))
            }
            "days" | "room" | Section::INSTRUCTORS => says_so(),
            _ => TIME_KEYS.contains(&key) && says_so(),
        };
        is_cancelled.then(|| (key, text()))
    })
}
