//! Who is served, and in what order.

use super::*;
use crate::{
    Section,
    registration::{SectionListing, Window},
    testing::*,
};

/// Each is a student, and the sections that they wait for at once.
fn round(queue: &[(i64, &[i64])]) -> WaitlistRound {
    let queued = |(student, parts): &(i64, &[i64])| Queued::new(Id(*student), wait(parts), false);
    WaitlistRound::new(queue.iter().map(queued).collect())
}

/// Who got which section, and whether another round must follow.
fn served(seating: &mut Seating, queue: &[(i64, &[i64])]) -> (Vec<(i64, i64)>, bool) {
    let mut round = round(queue);
    assert_eq!(round.serve(seating), None);
    let seats = round.seated.iter().map(|(one, taken)| (one.0, taken.section.unwrap().0));
    (seats.collect(), round.needs_another())
}

#[test]
fn the_earliest_get_the_free_seats() {
    let served = served(&mut seating([with_seats(10, 2)]), &[(3, &[10]), (1, &[10]), (2, &[10])]);
    assert_eq!(served, (vec![(3, 10), (1, 10)], false));
}

#[test]
fn a_student_whom_a_rule_refuses_is_passed_over() {
    let mut seating = seating([with_seats(10, 1)]);
    seating.students.get_mut(&Id(1)).unwrap().hold = "Fees".into();
    assert_eq!(served(&mut seating, &[(1, &[10]), (2, &[10])]).0, [(2, 10)]);
}

#[test]
fn seats_are_given_before_registration_opens_but_not_after_it_has_closed() {
    for (window, seats) in [(Window::Opens(now()), 1), (Window::Closed, 0)] {
        let mut seating = seating([with_seats(10, 1)]);
        term_state(&mut seating.snapshot, FALL).window = window;
        assert_eq!(served(&mut seating, &[(1, &[10])]).0.len(), seats);
    }
}

#[test]
fn a_new_seat_is_the_prerequisite_for_an_earlier_wait() {
    let mut seating = seating([with_seats(10, 1), needing(20, 1)]);
    assert_eq!(served(&mut seating, &[(1, &[20]), (1, &[10])]).0, [(1, 10), (1, 20)]);
}

#[test]
fn two_waits_that_need_each_other_are_served_together() {
    let mut seating = seating([alongside(10, 2), alongside(20, 1)]);
    let queue: [(_, &[_]); 3] = [(2, &[10]), (1, &[10]), (1, &[20])];
    assert_eq!(served(&mut seating, &queue).0, [(1, 10), (1, 20)]);
}

#[test]
fn a_move_keeps_its_enrollment_and_ends_the_round() {
    let mut seating = seating([with_seats(10, 1), with_seats(11, 2)]);
    let enrollment = seat(&mut seating, 1, 10);
    assert_eq!(served(&mut seating, &[(1, &[11]), (2, &[11])]), (vec![(1, 11)], true));
    assert_eq!(seating.students[&Id(1)].taken[0].id, Some(enrollment));
}

#[test]
fn a_seat_in_one_section_ends_the_wait_for_another_unless_they_are_topics() {
    let queue: [(_, &[_]); 3] = [(1, &[10]), (1, &[11]), (2, &[11])];
    let listings = [with_seats(10, 1), with_seats(11, 1)];
    assert_eq!(served(&mut seating(listings.clone()), &queue).0, [(1, 10), (2, 11)]);
    let topics = listings.map(|one| SectionListing { is_repeatable: true, ..one });
    assert_eq!(served(&mut seating(topics), &queue).0, [(1, 10), (1, 11)]);
}

#[test]
fn a_wait_is_served_when_every_part_has_a_seat() {
    let full = listing(Section { capacity: Some(0), ..lab(11, &[]) });
    let mut seating = seating([with_seats(10, 1), full, listing(lab(12, &[]))]);
    assert_eq!(served(&mut seating, &[(1, &[10, 11]), (2, &[10, 12])]).0, [(2, 10)]);
}

#[test]
fn students_are_asked_for_a_few_at_a_time_and_only_while_a_seat_is_free() {
    let mut seating = seating([with_seats(10, 1)]);
    let mut round = round(&Vec::from_iter((11..40).map(|student| (student, &[10][..]))));
    assert_eq!(round.serve(&mut seating), Some((11..19).map(Id).collect()));
    // Student 11 was not found.
    seating.students.insert(Id(12), registrant(12));
    assert_eq!(round.serve(&mut seating), None);
    assert_eq!(round.into_seated(), [(Id(12), taken(&seating.snapshot, 10))]);
}
