//! The columns of a schedule that their headers do not name, but their values or their neighbours do.

use std::collections::HashSet;

use registrar_domain::{Kind, Section, registration::Days, text::is_digits};

use super::{
    columns::{TIME_KEYS, WEEKDAYS, reference_numbers},
    components::component,
    hours::Hours,
    names::{SectionName, subject_code},
    tokens::is_among,
};
use crate::{
    Column,
    headers::{comparable, recognise, words},
    row::Row,
    term_dates,
};

/// Reads what only the columns around it explain. `is_open` says which of them nobody has mapped.
pub fn complete(columns: &mut [Column], rows: &[Row], is_open: impl Fn(usize) -> bool) {
    let mut sheet = Sheet { open: (0..columns.len()).map(is_open).collect(), columns, rows };
    sheet.find_weekdays();
    sheet.correct();
    if sheet.at(Section::COURSE).is_none() && sheet.at(Section::CODE).is_some() {
        sheet.take(Section::COURSE, |sheet, at| {
            sheet.could_be(at, Section::CODE)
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
    sheet.find_cross_listing();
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

    /// Has another column take the place of the one that has a key, if one `fits`. That one is then read as `instead`.
    fn replace(
        &mut self,
        key: &'static str,
        instead: Option<&'static str>,
        fits: impl Fn(&Self, usize) -> bool,
    ) {
        let Some(old) = self.at(key).filter(|at| self.open[*at]) else { return };
        let mut free =
            (0..self.columns.len()).filter(|at| self.open[*at] && self.columns[*at].key.is_none());
        if let Some(new) = free.find(|at| fits(self, *at)) {
            (self.columns[old].key, self.columns[new].key) = (instead, Some(key));
        }
    }

    fn holds(&self, key: &str, test: fn(&str) -> bool) -> bool {
        self.at(key).is_some_and(|at| self.open[at] && self.all(at, test))
    }

    fn could_be(&self, at: usize, key: &str) -> bool {
        recognise(Kind::Sections, &self.columns[at].header).is_some_and(|found| found.key == key)
    }

    /// The likeliest header may stand over a code, or over only a part of what it says.
    fn correct(&mut self) {
        if self.holds(Section::COURSE, |value| subject_code(value) == Some(value))
            && self.at("subject").is_none()
        {
            self.replace(Section::COURSE, Some("subject"), |sheet, at| {
                sheet.could_be(at, Section::COURSE)
            });
        }
        if self.holds(Section::TERM, is_digits) {
            self.replace(Section::TERM, None, |sheet, at| {
                sheet.could_be(at, Section::TERM)
                    && sheet.all(at, |value| term_dates(value).is_some() && !is_digits(value))
            });
        }
        if self.holds("days", is_digits) {
            self.replace("days", None, |sheet, at| {
                sheet.says(at, "day days") && sheet.most(at, |value| Days::read(value).is_some())
            });
        }
        let is_full_name = |value: &str| {
            SectionName::read(value).is_some_and(|name| !name.code.is_empty())
                && value.contains(['-', '*'])
        };
        if let Some(at) = self.at("course_title").filter(|_| {
            self.at(Section::COURSE).is_none() && self.holds("course_title", is_full_name)
        }) {
            self.columns[at].key = Some(Section::COURSE);
        }
        let has_days = self.at("days").or(self.at(WEEKDAYS[0])).is_some();
        if let Some(at) = self
            .at(Section::MEETINGS)
            .filter(|at| self.open[*at] && has_days && self.at("times").is_none())
            && self.most(at, |value| Hours::listed(value).is_some())
        {
            self.columns[at].key = Some("times");
        }
    }

    /// Every system shortens these headers in its own way: "XLst Max", "Comb Sect Enrl Cap", "X-List Group ID".
    fn find_cross_listing(&mut self) {
        let is_about_it = |sheet: &Self, at: usize| {
            let name = comparable(&sheet.columns[at].header);
            let is_named = ["crosslist", "xlist", "xlst"].iter().any(|word| name.contains(word))
                || sheet.says(at, "xl comb combined cmbnd");
            is_named && !sheet.says(at, "wait waitlist wl room avail available rem remaining")
        };
        let limits = "max maximum cap capacity limit";
        self.take(Section::CROSS_LIST_CAPACITY, |sheet, at| {
            // Most sections are in no group, so its first cells may all be blank.
            let is_count =
                sheet.values(at).is_empty() || sheet.most(at, |value| value.parse::<f64>().is_ok());
            is_about_it(sheet, at) && sheet.says(at, limits) && is_count
        });
        self.take(Section::CROSS_LIST, |sheet, at| {
            is_about_it(sheet, at)
                && sheet.says(
                    at,
                    "group grp id identifier code label with course courses crn crns sections",
                )
                && !sheet.says(at, limits)
                && !sheet.says(at, "enrolled enrollment enrl enr act actual count total seats")
        });
    }

    /// What no known header gives may be under one that has the word for it, over values that bear that out.
    fn find_by_words_and_values(&mut self) {
        let is_course = |value: &str| {
            SectionName::read(value).is_some() && value.starts_with(char::is_uppercase)
        };
        if self.at(Section::CODE).is_none_or(|at| self.most(at, is_digits)) {
            self.take(Section::COURSE, |sheet, at| {
                sheet.says(at, "course class section catalog")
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
        if self.at("meeting_type").is_none() {
            self.take(Section::COMPONENT, |sheet, at| {
                sheet.says(at, "schedule schd type kind component format activity")
                    && sheet.most(at, |value| component(value).is_some())
            });
        }
        self.take("room", |sheet, at| {
            sheet.is_called(at, "classlocation classroomname locationname roomname meetingroom")
        });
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
