//! Which column of a schedule is what, where its header alone does not tell.

use std::collections::HashSet;

use registrar_domain::{Kind, Section, registration::Days, text::is_digits};

use super::{
    components::{component, is_exam},
    dates,
    hours::Hours,
    names::{SectionName, subject_code},
    tokens::{has_digit, is_among},
};
use crate::{
    Column,
    credits::is_of_credits,
    headers::{Meaning, comparable, recognise, words},
    row::Row,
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

/// The place, among a row's meetings, of the one in columns such as "Lab days".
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
    numbered(header).map_or(1, |(nth, _)| nth)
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
    let found = repeated.or_else(|| as_if(header)).or_else(hours)?;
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

/// Reads what only the columns around it explain. `is_open` says which of them nobody has mapped.
pub fn complete(columns: &mut [Column], rows: &[Row], is_open: impl Fn(usize) -> bool) {
    let mut sheet = Sheet { open: (0..columns.len()).map(is_open).collect(), columns, rows };
    sheet.find_weekdays();
    if sheet.at(Section::COURSE).is_none() && sheet.at(Section::CODE).is_some() {
        sheet.take(Section::COURSE, |sheet, at| {
            recognise(Kind::Sections, &sheet.columns[at].header)
                .is_some_and(|found| found.key == Section::CODE)
                && sheet.all(at, |value| SectionName::with_code(value).is_some())
        });
    }
    if let Some(course) = sheet.at(Section::COURSE)
        && sheet.most(course, |value| value.chars().take(2).any(|c| c.is_ascii_digit()))
    {
        let are_subjects =
            |sheet: &Sheet, at| sheet.most(at, |value| subject_code(value).is_some());
        let headers = "subject subj mnemonic dept department discipline rubric alpha program area";
        sheet.take("subject", |sheet, at| sheet.is_called(at, headers) && are_subjects(sheet, at));
        sheet.take("subject", |sheet, at| {
            at + 1 == course
                && are_subjects(sheet, at)
                && !sheet.is_called(at, "campus college school level career")
        });
    }
    // Where it is the only title, a section's has always been taken for its course's.
    if let Some(at) = sheet
        .at(Section::TITLE)
        .filter(|at| sheet.open[*at] && sheet.is_called(*at, "sectiontitle"))
        && sheet.at("course_title").is_none()
    {
        sheet.columns[at].key = Some("course_title");
    }
    sheet.take("course_title", |sheet, at| {
        sheet.is_called(
            at,
            "descr cdescr description classdescr coursedescr classdescription coursedescription",
        ) && sheet.all(at, |value| value.len() <= 60)
    });
    sheet.find_by_words_and_values();
    // In a roster these would be the student's.
    if sheet.at(Section::CAPACITY).is_some() && sheet.at("start").is_some() || sheet.lists_classes()
    {
        sheet.take("instructor_last_name", |sheet, at| sheet.is_called(at, "last lastname"));
        sheet.take("instructor_first_name", |sheet, at| sheet.is_called(at, "first firstname"));
    }
    if sheet.at("instructor_last_name").is_some() {
        sheet.take("instructor_first_name", |sheet, at| sheet.is_called(at, "initial initials"));
    }
}

/// The column of credits, in which some schedules say that a section is a lab or a quiz instead.
pub fn credits(columns: &[Column]) -> Option<&Column> {
    columns.iter().find(|column| column.key.is_none() && is_of_credits(&column.header))
}

struct Sheet<'a> {
    columns: &'a mut [Column],
    rows: &'a [Row],
    open: Vec<bool>,
}

impl Sheet<'_> {
    fn at(&self, key: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.key == Some(key))
    }

    fn is_called(&self, at: usize, headers: &str) -> bool {
        is_among(headers, &comparable(&self.columns[at].header))
    }

    fn values(&self, at: usize) -> Vec<String> {
        self.rows
            .iter()
            .map(|row| row.shown(self.columns[at].index))
            .filter(|text| !text.is_empty())
            .collect()
    }

    fn all(&self, at: usize, test: fn(&str) -> bool) -> bool {
        let values = self.values(at);
        !values.is_empty() && values.iter().all(|value| test(value))
    }

    /// Of those that are more than a ditto mark.
    fn most(&self, at: usize, test: fn(&str) -> bool) -> bool {
        let mut values = self.values(at);
        values.retain(|value| value.contains(char::is_alphanumeric));
        values.iter().filter(|value| test(value)).count() * 2 > values.len()
    }

    /// Gives a key that no column has to the first free one that `fits`.
    fn take(&mut self, key: &'static str, fits: impl Fn(&Self, usize) -> bool) {
        let mut free =
            (0..self.columns.len()).filter(|at| self.open[*at] && self.columns[*at].key.is_none());
        if let Some(at) = free.find(|at| fits(self, *at)).filter(|_| self.at(key).is_none()) {
            self.columns[at].key = Some(key);
        }
    }

    fn says(&self, at: usize, known: &str) -> bool {
        words(&self.columns[at].header).iter().any(|word| is_among(known, word))
    }

    /// What no known header gives may be under one that has the word for it, over values that bear that out.
    fn find_by_words_and_values(&mut self) {
        let is_course = |value: &str| {
            SectionName::read(value).is_some() && value.starts_with(char::is_uppercase)
        };
        if self.at(Section::CODE).is_none_or(|at| self.most(at, is_digits)) {
            self.take(Section::COURSE, |sheet, at| {
                sheet.says(at, "course section catalog")
                    && !sheet.says(at, "room location cross")
                    && sheet.most(at, is_course)
            });
        }
        let others = "room location facility wl wait waitlist xl xlst cross combined reserved credit credits units hours";
        for whose in ["section class enrollment", "cap capacity"] {
            self.take(Section::CAPACITY, |sheet, at| {
                sheet.says(at, whose)
                    && sheet.says(at, "cap capacity limit max maximum")
                    && !sheet.says(at, others)
                    && sheet.most(at, is_digits)
            });
        }
        let is_about_meetings = |sheet: &Self, at| {
            sheet.says(at, "day days time times meeting meetings pattern schedule")
                && !sheet.says(at, "exam final office")
        };
        if TIME_KEYS.iter().all(|key| self.at(key).is_none()) {
            let has_hours = |value: &str| value.contains(':') && Hours::find(value).is_some();
            let key = if self.at("days").is_some() { "times" } else { Section::MEETINGS };
            self.take(key, |sheet, at| is_about_meetings(sheet, at) && sheet.most(at, has_hours));
        } else if self.at(Section::MEETINGS).is_none() && self.at(WEEKDAYS[0]).is_none() {
            let are_days = |value: &str| Days::read(value).is_some();
            self.take("days", |sheet, at| is_about_meetings(sheet, at) && sheet.most(at, are_days));
        }
    }

    /// Whether each row is another class, and none is a student's.
    fn lists_classes(&self) -> bool {
        let Some(numbers) = reference_numbers(self.columns) else { return false };
        let distinct =
            HashSet::<String>::from_iter(self.rows.iter().map(|row| row.shown(numbers.index)));
        let is_students = |at| self.says(at, "student grade") || self.is_called(at, "id emplid");
        self.at(Section::COMPONENT).is_some()
            && distinct.len() > 1
            && distinct.len() * 2 > self.rows.len()
            && !(0..self.columns.len()).any(is_students)
    }

    /// A letter is a day only in a row of them, from Monday to Friday.
    fn find_weekdays(&mut self) {
        let letters = [
            "m mo mon",
            "t tu tue tues",
            "w we wed",
            "r t h th thu thur thurs",
            "f fr fri",
            "s sa sat",
            "u s n su sun",
        ];
        let is_day =
            |at: usize, day: usize| at < self.columns.len() && self.is_called(at, letters[day]);
        let Some(monday) =
            (0..self.columns.len()).find(|at| (0..5).all(|day| is_day(at + day, day)))
        else {
            return;
        };
        let mut days = Vec::from_iter(
            (0..7).map(|day| (monday + day, day)).take_while(|(at, day)| is_day(*at, *day)),
        );
        days.extend(monday.checked_sub(1).filter(|at| is_day(*at, 6)).map(|at| (at, 6)));
        for (column, day) in days {
            self.take(WEEKDAYS[day], |_, at| at == column);
        }
    }
}

/// The column of the numbers that tell a term's sections apart, whatever it is read as.
pub fn reference_numbers(columns: &[Column]) -> Option<&Column> {
    let headers = "crn classnumber classnbr classno class# coursereferencenumber synonym callnumber sln ssbsectcrn";
    columns.iter().find(|column| {
        is_among(headers, &comparable(&column.header))
            && column.key != Some(Section::COURSE)
            && column.examples.iter().any(|example| is_digits(example))
    })
}
