//! What holds between a section and the enrollments and waits in it: they have its course and its term.

use crate::{Enrollment, PendingEdit, Problems, SECTION_GIVES, Section, Value, Values};

/// Gives an enrollment or a wait the course and the term of its `section`, and refuses any others.
pub fn follow_section(edit: &mut PendingEdit, section: &Section) -> Result<(), Problems> {
    let (is_entering, mut problems) = (edit.changes.has(Enrollment::SECTION), Problems::new());
    for (key, own) in [(Enrollment::COURSE, section.course), (Enrollment::TERM, section.term)] {
        let is_changed = edit.changes.has(key);
        let is_cleared = is_changed && edit.stored.is_some();
        match edit.value(key).id() {
            None if is_entering && !is_cleared => edit.changes.set(key, Value::link(own)),
            Some(given) if given == own => {}
            _ if is_entering => {
                problems.set(Enrollment::SECTION, format!("This section is of another {key}."));
            }
            _ if is_changed => {
                let code = &section.code;
                let why = format!(
                    "Section {code} is of the present {key}. Clear or change the section too."
                );
                problems.set(key, why);
            }
            _ => {}
        }
    }
    if problems.is_empty() { Ok(()) } else { Err(problems) }
}

/// Refuses the `changes` to a section that would pull it from under its students. The office may lower
/// its capacity below their number on purpose, but an undo may not.
pub fn keep_students(section: &Section, changes: &Values, is_undo: bool) -> Result<(), Problems> {
    let moved = SECTION_GIVES.into_iter().find(|key| changes.has(key));
    if let Some(key) = moved.filter(|_| section.enrolled + section.waiting > 0) {
        let why =
            format!("A section cannot change its {key} while students are in it or wait for it.");
        return Err([(key, why)].into());
    }
    if !is_undo && changes.of(Section::CANCELLED).is_yes() && section.enrolled + section.waiting > 0
    {
        let why = "Students are in this section or wait for it. Press “Cancel section” on its page, \
            which moves or drops them.";
        return Err([(Section::CANCELLED, why.into())].into());
    }
    let takes_seats =
        |capacity| capacity < section.enrolled && section.capacity.is_none_or(|now| capacity < now);
    if is_undo && changes.of(Section::CAPACITY).count().is_some_and(takes_seats) {
        let why = "The seats that this would take away have been given to students.";
        return Err([(Section::CAPACITY, why.into())].into());
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Kind, testing::*};

    type Typed<'a> = &'a [(&'static str, &'a str)];

    /// Section 10, with its course and its term.
    const PLACE: Typed =
        &[(Enrollment::SECTION, "10"), (Enrollment::COURSE, "1"), (Enrollment::TERM, "2")];

    fn blamed(problems: Problems) -> String {
        problems.iter().map(|(key, _)| key).collect()
    }

    fn follow(stored: Option<Typed>, changes: Typed) -> Result<Values, String> {
        let stored = stored.map(|stored| record(Kind::Enrollments, stored));
        let mut changes = values(Kind::Enrollments, changes);
        let mut edit = PendingEdit::new(stored.as_ref(), &mut changes);
        follow_section(&mut edit, &section(10)).map_err(blamed)?;
        Ok(changes)
    }

    #[test]
    fn a_section_fills_in_a_blank_course_and_term() {
        let whole = Ok(values(Kind::Enrollments, PLACE));
        assert_eq!(follow(None, &[PLACE[0], (Enrollment::TERM, "")]), whole);
        assert_eq!(follow(Some(&[]), &PLACE[..1]), whole);
    }

    #[test]
    fn a_section_of_another_course_or_term_is_refused() {
        let refused = Err(Enrollment::SECTION.into());
        assert_eq!(follow(None, &[PLACE[0], (Enrollment::COURSE, "2")]), refused);
        assert_eq!(follow(Some(&PLACE[1..]), &[PLACE[0], (Enrollment::TERM, "")]), refused);
    }

    #[test]
    fn an_enrollment_cannot_leave_its_term_and_stay_in_its_section() {
        assert_eq!(follow(Some(PLACE), &[(Enrollment::TERM, "3")]), Err(Enrollment::TERM.into()));
        assert!(follow(Some(PLACE), &[(Enrollment::GRADE, "A")]).is_ok());
    }

    #[test]
    fn only_an_empty_section_changes_its_term() {
        let moved = values(Kind::Sections, &[(Section::TERM, "3")]);
        let keep = |section| keep_students(&section, &moved, false).map_err(blamed);
        assert_eq!(keep(section(10)), Ok(()));
        assert_eq!(keep(Section { enrolled: 1, ..section(10) }), Err(Section::TERM.into()));
        assert_eq!(keep(Section { waiting: 1, ..section(10) }), Err(Section::TERM.into()));
    }

    #[test]
    fn only_an_empty_section_is_cancelled_by_its_field() {
        let cancelled = values(Kind::Sections, &[(Section::CANCELLED, "yes")]);
        let keep = |section| keep_students(&section, &cancelled, false).map_err(blamed);
        assert_eq!(keep(section(10)), Ok(()));
        assert_eq!(keep(Section { waiting: 1, ..section(10) }), Err(Section::CANCELLED.into()));
    }

    #[test]
    fn an_undo_takes_away_no_seat_that_has_been_given() {
        let is_kept = |capacity, to, is_undo| {
            let section = Section { capacity, enrolled: 5, ..section(10) };
            keep_students(&section, &values(Kind::Sections, &[(Section::CAPACITY, to)]), is_undo)
                .is_ok()
        };
        assert!(!is_kept(Some(9), "4", true) && !is_kept(None, "4", true));
        assert!(is_kept(Some(9), "5", true) && is_kept(Some(3), "4", true));
        assert!(is_kept(Some(9), "4", false));
    }
}
