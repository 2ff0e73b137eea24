//! What each of the living college's students has taken, and takes now.

use chrono::Days;
use fastrand::Rng;
use registrar_domain::{Enrollment, Id, Link, Value, Values};

use super::{
    catalogue::CATALOGUE,
    courses::StoredCourse,
    entry::Entry,
    sections::{Schedule, StoredSection},
    terms::{Calendar, StoredTerm},
};
use crate::jobs::seed::{generated::GRADES, people::pick, texts};

/// A student takes courses until they have so many credits.
const FULL_LOAD: u8 = 14;
/// The credits that make a junior, unless the college's settings say otherwise.
const JUNIOR: u32 = 60;
/// Their grades for the term that ended last are not in.
const LATE_COURSES: [&str; 3] = ["CS 101", "MATH 120", "HIST 110"];

/// Its courses go by their numbers.
pub struct Career {
    pub student: Id,
    /// Those that are not to be taken again.
    taken: Vec<&'static str>,
    /// With a C or better.
    passed_well: Vec<&'static str>,
    earned: u32,
    /// In the current term.
    pub withdrew_from: Vec<&'static str>,
}

/// A course that a student takes in some term.
struct Choice<'a> {
    course: &'a StoredCourse,
    credits: u8,
    /// Empty in a term that has no sections.
    seats: Vec<StoredSection>,
}

/// Draws students' courses, and keeps the enrollments that come of them.
pub struct Enrolling<'a> {
    pub random: &'a mut Rng,
    pub courses: &'a [StoredCourse],
    pub calendar: &'a Calendar,
    pub enrollments: Vec<Values>,
}

impl Career {
    pub fn avoiding(student: Id, courses: &[&'static str]) -> Self {
        let (passed_well, withdrew_from) = (Vec::new(), Vec::new());
        Self { student, taken: courses.to_vec(), passed_well, earned: 0, withdrew_from }
    }

    pub fn is_junior_or_senior(&self) -> bool {
        self.earned >= JUNIOR
    }

    /// Stricter than the catalogue: it takes every course that the prerequisites name, and a junior for
    /// a course in the 400s.
    fn may_take(&self, entry: &Entry) -> bool {
        let credits = match entry.number.chars().find(char::is_ascii_digit) {
            Some('4') => JUNIOR,
            Some('3') => JUNIOR / 2,
            _ => 0,
        };
        let mut named = CATALOGUE.iter().filter(|other| entry.prerequisites.contains(other.number));
        !entry.is_new
            && self.earned >= credits
            && (entry.is_repeatable || !self.taken.contains(&entry.host()))
            && named.all(|needed| self.passed_well.contains(&needed.number))
    }

    fn note(&mut self, choice: &Choice, grade: &str) {
        let entry = choice.course.entry;
        if ["F", "W"].contains(&grade) {
            return;
        }
        self.taken.push(entry.host());
        if !["", "I"].contains(&grade) {
            self.earned += u32::from(choice.credits);
        }
        if grade.starts_with(['A', 'B', 'C']) && grade != "C-" {
            self.passed_well.push(entry.number);
        }
    }
}

impl<'a> Enrolling<'a> {
    pub fn in_ended_term(&mut self, career: &mut Career, term: StoredTerm) {
        let grades = Vec::from_iter(GRADES.split(' '));
        let is_last = self.calendar.ended.last().is_some_and(|last| last.id == term.id);
        for choice in self.choose(career, None) {
            let is_late = is_last && LATE_COURSES.contains(&choice.course.entry.number);
            let grade = if is_late { "" } else { *pick(self.random, &grades) };
            let mut more = texts([(Enrollment::GRADE, grade)]);
            if grade == "W" {
                more.set(Enrollment::WITHDRAWN_ON, Value::text(term.middle().to_string()));
            }
            self.keep(career, &choice, term, &more);
            career.note(&choice, grade);
        }
    }

    pub fn in_current_term(&mut self, career: &mut Career, schedule: &mut Schedule) {
        let Calendar { today, current, .. } = *self.calendar;
        let enrolled = (current.start - Days::new(self.random.u64(30..55))).to_string();
        let left = today.min(current.start + Days::new(self.random.u64(15..50))).to_string();
        for choice in self.choose(career, Some(schedule)) {
            let mut more = texts([(Enrollment::ENROLLED_ON, &enrolled)]);
            let has_begun = choice.seats.iter().all(|seat| seat.offering.half.is_none());
            if has_begun && self.random.u8(..40) == 0 {
                more = more.with(&texts([
                    (Enrollment::GRADE, "W"),
                    (Enrollment::WITHDRAWN_ON, &left),
                    (Enrollment::LAST_ATTENDED, &left),
                ]));
                career.withdrew_from.push(choice.course.entry.number);
            }
            self.keep(career, &choice, current, &more);
            career.note(&choice, "");
        }
    }

    pub fn in_coming_term(&mut self, career: &Career, schedule: &mut Schedule) {
        let enrolled = (self.calendar.today - Days::new(self.random.u64(..3))).to_string();
        for choice in self.choose(career, Some(schedule)) {
            let more = texts([(Enrollment::ENROLLED_ON, &enrolled)]);
            self.keep(career, &choice, self.calendar.coming, &more);
        }
    }

    fn choose(&mut self, career: &Career, mut schedule: Option<&mut Schedule>) -> Vec<Choice<'a>> {
        let mut open = Vec::from_iter(self.courses.iter().filter(|one| career.may_take(one.entry)));
        self.random.shuffle(&mut open);
        let (mut choices, mut week, mut load) = (Vec::<Choice>::new(), Vec::new(), 0);
        while let Some(course) = open.pop().filter(|_| load < FULL_LOAD) {
            let seats = match &mut schedule {
                Some(schedule) => schedule.take_seats(self.random, course.id, &week),
                None => Some(Vec::new()),
            };
            let (Some(seats), entry) = (seats, course.entry) else { continue };
            let credits =
                self.random.u8(entry.credits..=entry.max_credits.unwrap_or(entry.credits));
            open.retain(|other| other.entry.host() != entry.host());
            week.extend(&seats);
            load += credits;
            choices.push(Choice { course, credits, seats });
        }
        choices
    }

    fn keep(&mut self, career: &Career, choice: &Choice, term: StoredTerm, more: &Values) {
        let mut values = seated(career.student, &choice.seats).with(more);
        values.set(Enrollment::COURSE, Value::link(choice.course.id));
        values.set(Enrollment::TERM, Value::link(term.id));
        values.set(Enrollment::CREDITS, Value::text(choice.credits.to_string()));
        self.enrollments.push(values);
    }
}

/// An enrollment, or a wait, for a main section and then its parts.
pub fn seated(student: Id, seats: &[StoredSection]) -> Values {
    let mut values = Values::from([(Enrollment::STUDENT, Value::link(student))]);
    if let [main, parts @ ..] = seats {
        values.set(Enrollment::SECTION, Value::link(main.id));
        let parts = parts.iter().map(|part| Link::to(part.id));
        values.set(Enrollment::LINKED_SECTIONS, Value::set(parts));
    }
    values
}
