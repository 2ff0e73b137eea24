//! The order in which a write's enrollments are checked decides which of them are refused.

use super::*;
use crate::{Kind, testing::*};

/// Stores each as a student, a section and whether it took a seat. Returns the students who are refused.
fn refused(seating: &mut Seating, written: &[(i64, i64, bool)]) -> Vec<(i64, Vec<Rule>)> {
    let store = |&(student, section, takes_seat): &(i64, i64, bool)| {
        let id = seat(seating, student, section);
        let anothers = Enrollment::new(id, Id(9), Id(section / 10), Credits(300));
        let before = (!takes_seat).then_some(Enrollment { section: Some(Id(section)), ..anothers });
        (id, Entered { student: Id(student), sections: vec![Id(section)], before })
    };
    let entered = written.iter().map(store).collect();
    checked(seating, entered)
}

fn checked(seating: &mut Seating, entered: BTreeMap<Id, Entered>) -> Vec<(i64, Vec<Rule>)> {
    let mut refused = Vec::new();
    for entrant in seating.line_up(entered) {
        seating.call(&entrant);
        let broken = rules(&seating.refusals(&entrant));
        refused.extend((!broken.is_empty()).then_some((entrant.student.0, broken)));
        seating.enter(&entrant);
    }
    refused
}

#[test]
fn of_two_who_take_the_last_seat_the_later_is_refused() {
    let mut seating = seating([with_seats(10, 1)]);
    assert_eq!(refused(&mut seating, &[(1, 10, true), (2, 10, true)]), [(2, vec![Rule::Full])]);
}

#[test]
fn an_enrollment_that_only_changes_hands_keeps_its_seat() {
    let mut last_seat = seating([with_seats(10, 1)]);
    assert_eq!(refused(&mut last_seat, &[(1, 10, true), (2, 10, false)]), [(1, vec![Rule::Full])]);
    assert_eq!(refused(&mut seating([with_seats(10, 0)]), &[(1, 10, false)]), []);
}

#[test]
fn an_earlier_term_is_checked_first_and_meets_a_prerequisite() {
    let mut seating = seating([needing(10, 2), listing(section(20))]);
    assert_eq!(refused(&mut seating, &[(1, 10, true), (1, 20, true)]), []);
}

#[test]
fn two_courses_that_need_each_other_enter_in_one_write() {
    let listings = || [alongside(10, 2), alongside(20, 1)];
    assert_eq!(refused(&mut seating(listings()), &[(1, 10, true), (1, 20, true)]), []);
    assert_eq!(
        refused(&mut seating(listings()), &[(1, 10, true)]),
        [(1, vec![Rule::Prerequisite])]
    );
}

#[test]
fn a_newcomer_cannot_take_the_lecture_seat_of_one_who_only_changes_labs() {
    let mut seating = seating([with_seats(10, 1), listing(lab(11, &[])), listing(lab(12, &[]))]);
    let mut entered = BTreeMap::new();
    for (student, old_lab) in [(1, None), (2, Some(Id(11)))] {
        let (id, student) = (Id(student), Id(student));
        let taken = taken(&seating.snapshot, 10).moved_to(&wait(&[10, 12]));
        seating.give(student, CourseTaken { id: Some(id), ..taken });
        let before = old_lab.map(|old| Enrollment {
            section: Some(Id(10)),
            linked_sections: vec![old],
            ..Enrollment::new(id, student, Id(1), Credits(300))
        });
        entered.insert(id, Entered { student, sections: vec![Id(10), Id(12)], before });
    }
    assert_eq!(checked(&mut seating, entered), [(1, vec![Rule::Full])]);
}

/// Of the enrollment of student 1 in section 10, in `term`.
fn edit(term: Id, changes: &[(&'static str, &str)]) -> EnrollmentEdit {
    let stored = [
        (Enrollment::STUDENT, "1"),
        (Enrollment::COURSE, "1"),
        (Enrollment::TERM, &term.to_string()),
        (Enrollment::SECTION, "10"),
    ];
    let stored = crate::Record { id: Id(110), ..record(Kind::Enrollments, &stored) };
    let changes = &mut values(Kind::Enrollments, changes);
    EnrollmentEdit::new(&PendingEdit::new(Some(&stored), changes), &Scale::letters()).unwrap()
}

#[test]
fn edits_that_enter_no_section_are_tried_first() {
    let seating = seating([]);
    let turn = |term, key, typed| seating.turn(&edit(term, &[(key, typed)]));
    assert_eq!(turn(WINTER, Enrollment::GRADE, "A"), None);
    assert_eq!(turn(WINTER, Enrollment::SECTION, ""), None);
    assert!(turn(FALL, Enrollment::STUDENT, "2").is_some());
    assert!(turn(FALL, Enrollment::SECTION, "11") < turn(WINTER, Enrollment::SECTION, "11"));
}

#[test]
fn a_preview_needs_both_sides_of_an_edit_unless_its_term_has_ended() {
    let moved = [(Enrollment::STUDENT, "2"), (Enrollment::SECTION, "11")];
    let needed = |term| seating([]).needed_for([edit(term, &moved)].iter());
    assert_eq!(needed(FALL), (vec![Id(2), Id(1)], vec![Id(11), Id(10)]));
    assert_eq!(needed(SPRING), (vec![], vec![]));
}

#[test]
fn a_move_to_another_section_is_no_duplicate_of_itself() {
    let mut seating = seating([listing(section(10)), with_seats(11, 0)]);
    seat(&mut seating, 1, 10);
    let edit = edit(FALL, &[(Enrollment::SECTION, "11")]);
    seating.take_out(&edit);
    assert!(!seating.students[&Id(1)].is_in(Id(10)));
    assert_eq!(rules(&seating.refusals(&edit.after)), [Rule::Full]);
}
