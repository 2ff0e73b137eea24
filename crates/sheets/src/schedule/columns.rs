//! Which column of a schedule is what, where its header alone does not tell.

use registrar_domain::{Kind, Section, registration::Days, text::is_digits};

use super::{
    components::{component, is_exam},
    dates,
    hours::Hours,
    tokens::{has_digit, is_among},
};
use crate::{
    Column,
    credits::is_of_credits,
    headers::{Meaning, comparable, recognise, words},
};

/// Banner has a column for each day.
pub const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
/// Without one of these, a sheet gives no meetings.
pub const TIME_KEYS: [&str; 4] = [Section::MEETINGS, "start", "end", "times"];
pub const DATE_KEYS: [&str; 5] =
    [Section::START_DATE, Section::END_DATE, "dates", "first_meeting", "last_meeting"];
/// What else is said of one meeting.
const DETAILS: [&str; 7] =
    ["days", "building", "room", "dates", "first_meeting", "last_meeting", "meeting_type"];

/// The place, among a row's meetings, from which on they are those in columns such as "Lab days" and "Exam".
pub const LAB_MEETING: usize = 100;

/// Whether a column says something of one meeting.
pub fn is_of_meeting(key: &str) -> bool {
    TIME_KEYS.contains(&key) || DETAILS.contains(&key) || WEEKDAYS.contains(&key)
}

/// Whether several columns may be read as one thing, as "Days 1" and "Days 2" are.
pub fn may_repeat(key: &str) -> bool {
    is_of_meeting(key) || [Section::INSTRUCTORS, "status"].contains(&key)
}

/// Which of a row's meetings or instructors a header is about, and the header without that.
fn numbered(header: &str) -> Option<(usize, String)> {
    let mut words = words(header);
    let place = |word: &String| match word.as_str() {
        "second" | "secondary" | "additional" | "co" | "other" => Some(2),
        "third" => Some(3),
        "lab" => Some(LAB_MEETING),
        _ => word.parse().ok().filter(|nth| (1..=20).contains(nth)),
    };
    let (at, nth) = words.iter().enumerate().find_map(|(at, word)| Some((at, place(word)?)))?;
    words.remove(at);
    words.retain(|word| !is_among("st nd rd #", word));
    Some((nth, words.join(" ")))
}

/// Which of a row's meetings or instructors a header is about. The first is 1.
pub fn nth(header: &str) -> usize {
    if names_a_type(header) { LAB_MEETING } else { numbered(header).map_or(1, |(nth, _)| nth) }
}

/// As "Recitation" and "Final Exam" do.
fn names_a_type(header: &str) -> bool {
    is_exam(header) || words(header).len() == 1 && component(header).is_some()
}

/// What a header means over these values.
pub fn meaning(header: &str, values: &[String]) -> Option<Meaning> {
    let as_if = |header: &str| recognise(Kind::Sections, header);
    let filled = || values.iter().map(String::as_str).filter(|value| !value.is_empty());
    let any = |test: fn(&str) -> bool| filled().any(test);
    let has_hours = |value: &str| Hours::find(value).is_some();
    let is_date = |value: &str| dates::in_column(value).is_some_and(|periods| !periods.is_empty());
    let is_type = |value: &str| component(value).is_some() || is_exam(value);
    let name = comparable(header);
    let repeated =
        numbered(header).and_then(|(_, rest)| as_if(&rest)).filter(|found| may_repeat(found.key));
    let hours = || {
        as_if("times").filter(|_| {
            is_among("hours hour hrs", &name) && any(|value| value.contains(':')) && any(has_hours)
        })
    };
    let is_timed = |value: &str| value.contains(':') && has_hours(value);
    let of_type = || {
        let are_meetings = filled().filter(|value| is_timed(value)).count() * 2 > filled().count();
        let is_dated = !is_exam(header) || any(|value| !dates::among_text(value).is_empty());
        as_if("meetings").filter(|_| names_a_type(header) && are_meetings && is_dated)
    };
    // Over meetings, "SEM" is a seminar and no semester.
    let found = of_type().or(repeated).or_else(|| as_if(header)).or_else(hours)?;
    let instead = |key| Some(Meaning { key, ..found });
    // A time that has a day before it has more than midnight after it.
    let is_day_alone = |value: &str| {
        !value.contains(':') || value.contains("00:00:00") || value.contains("12:00:00 AM")
    };
    match found.key {
        "start" if any(is_date) && filled().all(is_day_alone) => instead(Section::START_DATE),
        "end" if any(is_date) && filled().all(is_day_alone) => instead(Section::END_DATE),
        "days" if filled().any(|value| !is_date(value) && has_hours(value)) => {
            instead(Section::MEETINGS)
        }
        "days" if any(is_date) => instead("dates"),
        Section::MEETINGS if !any(has_digit) && any(is_type) => instead(Section::COMPONENT),
        Section::MEETINGS if !any(has_digit) && any(|value| Days::read(value).is_some()) => {
            instead("days")
        }
        // "Type" may as well say that a class is online, or for honors students.
        Section::COMPONENT | "meeting_type" if name != Section::COMPONENT && !any(is_type) => None,
        Section::TERM if name == "session" && any(is_part_of_term) => None,
        _ => Some(found),
    }
}

fn is_part_of_term(value: &str) -> bool {
    value.len() < 4
        || words(value).iter().any(|word| is_among("regular full half week weeks wk", word))
}

/// The column of credits, in which some schedules say that a section is a lab or a quiz instead.
pub fn credits(columns: &[Column]) -> Option<&Column> {
    columns.iter().find(|column| column.key.is_none() && is_of_credits(&column.header))
}

/// The column of the numbers that tell a term's sections apart, whatever it is read as.
pub fn reference_numbers(columns: &[Column]) -> Option<&Column> {
    let headers = "crn ccn classnumber classnbr classno class# coursereferencenumber synonym callnumber sln ssbsectcrn";
    columns.iter().find(|column| {
        is_among(headers, &comparable(&column.header))
            && column.key != Some(Section::COURSE)
            && column.examples.iter().any(|example| is_digits(example))
    })
}
