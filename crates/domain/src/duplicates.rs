//! What stays when two records of one student are merged, and both have the same course or waitlist.

use std::collections::HashSet;

use crate::{Enrollment, Id, Moment, WaitlistEntry};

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
        Credits, Grade,
        testing::{FALL, moment},
    };

    fn enrollment(id: i64, grade: Option<&str>) -> Enrollment {
        Enrollment {
            id: Id(id),
            student: Id(id),
            course: Id(1),
            term: Some(FALL),
            section: None,
            credits: Credits(300),
            grade: grade.and_then(Grade::spelled),
        }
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
        };
        let waits = vec![
            wait(1, 10, "2030-07-02 09:00"),
            wait(2, 10, "2030-07-01 09:00"),
            wait(3, 11, "2030-07-03 09:00"),
        ];
        assert_eq!(later_waits(waits), [Id(1)]);
    }
}
