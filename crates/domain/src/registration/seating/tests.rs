//! The order in which a write's enrollments are checked decides which of them are refused.

use super::*;
use crate::{Kind, testing::*};

/// Stores each as a student, a section and whether it took a seat. Returns the students who are refused.
fn refused(seating: &mut Seating, written: &[(i64, i64, bool)]) -> Vec<(i64, Vec<Rule>)> {
    let store = |&(student, section, takes_seat): &(i64, i64, bool)| {
        (seat(seating, student, section), Entered { student: Id(student), takes_seat })
    };
    let (entered, mut refused) = (written.iter().map(store).collect(), Vec::new());
    for entrant in seating.line_up(entered) {
        let broken = rules(&seating.refusals(&entrant, &Admission::Checked));
        refused.extend((!broken.is_empty()).then_some((entrant.student.0, broken)));
        seating.enter(entrant);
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
    assert_eq!(seating.take_out(&edit).unwrap().enrollment.section, Some(Id(10)));
    assert_eq!(rules(&seating.refusals(&edit.after, &Admission::Checked)), [Rule::Full]);
    assert_eq!(seating.refusals(&edit.after, &Admission::overriding("Dean")), []);
}
