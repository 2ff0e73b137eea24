//! When two enrollments are the same one, and what stays when two records of one student are merged and
//! both have the same course or waitlist.

use std::collections::HashSet;

use crate::{Enrollment, Id, Moment, Record, Value, Values, WaitlistEntry};

/// What an enrollment takes up in its student's record, so that no other of theirs can.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct EnrollmentKey {
    pub course: Id,
    pub term: Option<Id>,
    pub extent: KeyExtent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum KeyExtent {
    /// One section. Having none counts as one.
    Section(Option<Id>),
    /// All of the course in that term.
    Course,
}

impl EnrollmentKey {
    /// Every enrollment takes up its section. It takes up the whole course too, unless that is
    /// repeatable or the student has withdrawn. The wider key comes first.
    pub fn all_of<'a>(value: impl Fn(&str) -> &'a Value, repeatable: &HashSet<Id>) -> Vec<Self> {
        let Some(course) = value(Enrollment::COURSE).id() else { return Vec::new() };
        let is_withdrawn = value(Enrollment::GRADE).grade().is_some_and(|one| one.is_withdrawal());
        let whole = (!is_withdrawn && !repeatable.contains(&course)).then_some(KeyExtent::Course);
        let extents =
            whole.into_iter().chain([KeyExtent::Section(value(Enrollment::SECTION).id())]);
        extents.map(|extent| Self { course, term: value(Enrollment::TERM).id(), extent }).collect()
    }
}

/// The pairs of enrollments that would be the same if one student had both: one of `own`, and one of
/// `others`. None is in two pairs, and those of one section are paired first.
pub fn clashes(
    own: Vec<Record>,
    mut others: Vec<Record>,
    repeatable: &HashSet<Id>,
) -> Vec<[Record; 2]> {
    let keys = |record: &Record| EnrollmentKey::all_of(|key| record.values.of(key), repeatable);
    let (mut pairs, mut unpaired) = (Vec::new(), own);
    for by_course in [false, true] {
        for one in std::mem::take(&mut unpaired) {
            let key =
                keys(&one).into_iter().find(|key| by_course == (key.extent == KeyExtent::Course));
            match key.and_then(|key| others.iter().position(|other| keys(other).contains(&key))) {
                Some(at) => pairs.push([one, others.remove(at)]),
                None => unpaired.push(one),
            }
        }
    }
    pairs.sort_by_key(|[own, _]| own.id);
    pairs
}

/// What the enrollment that `stays` may take from the one that `goes`: its blanks, as far as they make
/// sense there. A lab belongs to its section, and a day of withdrawing to its grade.
pub fn blanks_filled(stays: &Values, goes: &Values) -> Values {
    let agrees = |key| stays.of(key).is_empty() || stays.of(key) == goes.of(key);
    let mut filled = goes.clone();
    filled.retain(|key, value| {
        let fits = match key {
            Enrollment::LINKED_SECTIONS => agrees(Enrollment::SECTION),
            Enrollment::WITHDRAWN_ON => stays.of(Enrollment::GRADE) == goes.of(Enrollment::GRADE),
            _ => true,
        };
        fits && stays.of(key).is_empty() && !value.is_empty()
    });
    filled
}

/// Of two enrollments in one course and term, the one that stays if nobody chooses: the one with the
/// grade, or else `own`. `None` if they have different grades.
pub fn surviving_enrollment(own: &Enrollment, other: &Enrollment) -> Option<Id> {
    match (own.grade, other.grade) {
        (None, Some(_)) => Some(other.id),
        (Some(own), Some(other)) if own != other => None,
        _ => Some(own.id),
    }
}

/// The entries that go: the student keeps their earliest place on each waitlist.
pub fn later_waits(mut waits: Vec<WaitlistEntry>) -> Vec<Id> {
    waits.sort_by_key(|wait| (wait.since.map(Moment::instant), wait.id));
    let mut seen = HashSet::new();
    waits.iter().filter(|wait| !seen.insert(wait.section)).map(|wait| wait.id).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Credits, Grade, Kind,
        testing::{FALL, moment, record, values},
    };

    fn enrollment(id: i64, grade: Option<&str>) -> Enrollment {
        let grade = grade.and_then(Grade::spelled);
        Enrollment {
            term: Some(FALL),
            grade,
            ..Enrollment::new(Id(id), Id(id), Id(1), Credits(300))
        }
    }

    #[test]
    fn the_section_tells_enrollments_apart_only_in_a_repeatable_course_or_after_a_w() {
        let clash = |is_repeatable: bool, both: [(&str, &str); 2]| {
            let [own, other] = both.map(|(section, grade)| {
                let typed = [("course", "1"), ("section", section), ("grade", grade)];
                vec![record(Kind::Enrollments, &typed)]
            });
            !clashes(own, other, &HashSet::from_iter(is_repeatable.then_some(Id(1)))).is_empty()
        };
        assert!(clash(false, [("10", "A"), ("11", "")]));
        assert!(!clash(true, [("10", "A"), ("11", "")]));
        assert!(!clash(false, [("10", "W"), ("11", "")]));
        assert!(clash(false, [("10", "W"), ("10", "")]));
        assert!(clash(true, [("", "A"), ("", "")]));
    }

    #[test]
    fn a_lab_is_taken_over_only_with_its_section() {
        let goes = values(Kind::Enrollments, &[("section", "10"), ("linked_sections", "12")]);
        let filled =
            |section| blanks_filled(&values(Kind::Enrollments, &[("section", section)]), &goes);
        assert_eq!(filled(""), goes);
        assert!(filled("10").has("linked_sections") && filled("11").is_empty());
    }

    #[test]
    fn the_graded_enrollment_survives_unless_the_grades_differ() {
        let survivor =
            |own, other| surviving_enrollment(&enrollment(1, own), &enrollment(2, other));
        assert_eq!(survivor(None, None), Some(Id(1)));
        assert_eq!(survivor(Some("A"), None), Some(Id(1)));
        assert_eq!(survivor(Some("A"), Some("A")), Some(Id(1)));
        assert_eq!(survivor(None, Some("A")), Some(Id(2)));
        assert_eq!(survivor(Some("A"), Some("B")), None);
    }

    #[test]
    fn the_earliest_place_on_each_waitlist_is_kept() {
        let wait = |id, section, since| WaitlistEntry {
            id: Id(id),
            student: Id(id),
            course: Id(1),
            term: FALL,
            section: Id(section),
            since: Some(moment(since)),
            linked_sections: Vec::new(),
            credits: None,
        };
        let waits = vec![
            wait(1, 10, "2030-07-02 09:00"),
            wait(2, 10, "2030-07-01 09:00"),
            wait(3, 11, "2030-07-03 09:00"),
        ];
        assert_eq!(later_waits(waits), [Id(1)]);
    }
}
