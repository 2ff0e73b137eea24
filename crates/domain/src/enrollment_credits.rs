//! An enrollment's credits. It keeps its own copy of its course's, so that later changes to the course
//! leave transcripts alone.

use crate::{Course, Edit, Enrollment, Id, PendingEdit, Value, Values};

/// Whether an edit gives credits on purpose, and not because a program sends a whole record back.
pub fn are_insisted_on(edit: &Edit) -> bool {
    edit.values.has(Enrollment::CREDITS) && !edit.values.has(Enrollment::STUDENT)
}

/// Whether an edit would take an enrollment to another course with the credits that it has.
pub fn are_carried_over(edit: &PendingEdit) -> bool {
    edit.stored.is_some()
        && edit.changes.has(Enrollment::COURSE)
        && !edit.changes.has(Enrollment::CREDITS)
}

/// Blanks credits that [`are_carried_over`], so that the new course's are copied. They stay if somebody
/// meant them: the edit's author, or the author of one of the `unseen` changes that it is merged with.
pub fn keep_or_blank(edit: &mut PendingEdit, are_insisted_on: bool, unseen: &[Values]) {
    let gives_credits =
        |change: &Values| change.has(Enrollment::CREDITS) && !change.has(Enrollment::COURSE);
    if are_insisted_on {
        // Written though unchanged, so that the log shows them to be meant.
        let own = edit.value(Enrollment::CREDITS).clone();
        edit.changes.set(Enrollment::CREDITS, own);
    } else if !unseen.iter().any(gives_credits) {
        edit.changes.set(Enrollment::CREDITS, Value::Empty);
    }
}

/// The course to copy them from, if an edit leaves them blank.
pub fn source(edit: &PendingEdit) -> Option<Id> {
    edit.value(Enrollment::COURSE).id().filter(|_| edit.value(Enrollment::CREDITS).is_empty())
}

/// Credits that the enrollment has already are no change.
pub fn copy(edit: &mut PendingEdit, course: &Course) {
    edit.changes.remove(Enrollment::CREDITS);
    if edit.value(Enrollment::CREDITS).credits() != Some(course.credits) {
        edit.changes.set(Enrollment::CREDITS, Value::Credits(course.credits));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Credits, Kind, testing::*};

    const CREDITS: &str = Enrollment::CREDITS;
    const MOVE: (&str, &str) = (Enrollment::COURSE, "2");

    /// The credits that are written for an enrollment that has `had`. Every course gives three.
    fn written(had: &str, sent: &[(&'static str, &str)], unseen: &[Values]) -> Option<Credits> {
        let stored = [(Enrollment::STUDENT, "1"), (Enrollment::COURSE, "1"), (CREDITS, had)];
        let stored = record(Kind::Enrollments, &stored);
        let sent = Edit::change(&stored, values(Kind::Enrollments, sent));
        let mut changes = sent.values.clone();
        changes.retain(|key, value| stored.values.of(key) != value);
        let edit = &mut PendingEdit::new(Some(&stored), &mut changes);
        if are_carried_over(edit) {
            keep_or_blank(edit, are_insisted_on(&sent), unseen);
        }
        if let Some(id) = source(edit) {
            copy(edit, &course(id.0));
        }
        changes.get(CREDITS).map(|credits| credits.credits().unwrap())
    }

    #[test]
    fn blank_credits_are_copied_from_the_course() {
        assert_eq!(written("5", &[(CREDITS, "")], &[]), Some(Credits(300)));
        assert_eq!(written("3", &[(CREDITS, "")], &[]), None);
        assert_eq!(written("5", &[(Enrollment::GRADE, "A")], &[]), None);
    }

    #[test]
    fn a_move_takes_the_new_courses_credits_unless_it_gives_its_own() {
        assert_eq!(written("5", &[MOVE], &[]), Some(Credits(300)));
        assert_eq!(written("5", &[MOVE, (CREDITS, "4")], &[]), Some(Credits(400)));
        assert_eq!(written("5", &[MOVE, (CREDITS, "5")], &[]), Some(Credits(500)));
    }

    #[test]
    fn a_whole_record_that_is_sent_back_does_not_insist_on_its_credits() {
        let whole = [MOVE, (CREDITS, "5"), (Enrollment::STUDENT, "1")];
        assert_eq!(written("5", &whole, &[]), Some(Credits(300)));
    }

    #[test]
    fn a_move_keeps_credits_that_somebody_else_gave_meanwhile() {
        let unseen = |typed| [values(Kind::Enrollments, typed)];
        assert_eq!(written("5", &[MOVE], &unseen(&[(CREDITS, "5")])), None);
        assert_eq!(written("5", &[MOVE], &unseen(&[MOVE, (CREDITS, "5")])), Some(Credits(300)));
    }
}
