//! Each rule refuses what it should, and nothing beside that.

use super::*;
use crate::{Section, registration::Progress, testing::*};

fn against(snapshot: &RegistrationSnapshot, student: &Registrant, section: i64) -> Vec<Rule> {
    rules(&snapshot.refusals(student, &taken(snapshot, section)))
}

#[test]
fn the_last_seat_is_given_once() {
    let mut snapshot = snapshot([with_seats(10, 1)]);
    assert_eq!(against(&snapshot, &registrant(1), 10), []);
    enroll(&mut snapshot, &mut registrant(1), 10);
    assert_eq!(against(&snapshot, &registrant(2), 10), [Rule::Full]);
}

#[test]
fn a_course_is_taken_once_in_a_term() {
    let mut snapshot = snapshot([
        listing(section(10)),
        with_seats(11, 0),
        listing(Section { term: WINTER, ..section(12) }),
    ]);
    let mut student = registrant(1);
    enroll(&mut snapshot, &mut student, 10);
    assert_eq!(against(&snapshot, &student, 11), [Rule::Duplicate]);
    assert_eq!(against(&snapshot, &student, 12), []);
}

#[test]
fn a_prerequisite_is_earned_or_under_way_in_an_earlier_term() {
    let snapshot = snapshot([listing(section(10)), needing(20, 1)]);
    let having =
        |taken| against(&snapshot, &Registrant { taken: vec![taken], ..registrant(1) }, 20);
    assert_eq!(having(past(1, Progress::Earned)), []);
    assert_eq!(having(taken(&snapshot, 10)), []);
    for unmet in [
        past(3, Progress::Earned),
        past(1, Progress::NotEarned),
        past(1, Progress::Ungraded),
        CourseTaken { term: Some(WINTER), ..past(1, Progress::Ungraded) },
    ] {
        assert_eq!(having(unmet), [Rule::Prerequisite]);
    }
}

#[test]
fn sections_clash_where_both_their_hours_and_their_terms_overlap() {
    let mut snapshot = snapshot([
        meeting(10, "MW 09:00-10:00"),
        meeting(20, "W 09:30-11:00"),
        meeting(30, "W 10:00-11:00"),
        SectionListing { term: WINTER, ..meeting(40, "W 09:30-11:00") },
    ]);
    let mut student = registrant(1);
    enroll(&mut snapshot, &mut student, 10);
    assert_eq!(
        [20, 30, 40].map(|id| against(&snapshot, &student, id)),
        [vec![Rule::Clash], vec![], vec![]]
    );
    term_state(&mut snapshot, WINTER).start = term(FALL).end_date;
    assert_eq!(against(&snapshot, &student, 40), [], "the one day of both terms is a Friday");
    term_state(&mut snapshot, WINTER).start = "2030-12-18".parse().unwrap();
    assert_eq!(against(&snapshot, &student, 40), [Rule::Clash]);
}

#[test]
fn a_student_may_reach_the_credit_limit_but_not_pass_it() {
    let (mut snapshot, mut student) =
        (snapshot([10, 20, 30].map(section).map(listing)), registrant(1));
    term_state(&mut snapshot, FALL).max_credits = Some(Credits(600));
    student.taken.push(past(4, Progress::Earned));
    enroll(&mut snapshot, &mut student, 10);
    assert_eq!(against(&snapshot, &student, 20), []);
    enroll(&mut snapshot, &mut student, 20);
    assert_eq!(against(&snapshot, &student, 30), [Rule::Credits]);
}

#[test]
fn every_broken_rule_is_named_unless_the_term_has_ended() {
    let snapshot =
        snapshot([with_seats(10, 0), SectionListing { term: SPRING, ..with_seats(11, 0) }]);
    let student = Registrant { hold: "Fees".into(), is_active: false, ..registrant(1) };
    assert_eq!(against(&snapshot, &student, 10), [Rule::Full, Rule::Hold, Rule::Status]);
    assert_eq!(against(&snapshot, &student, 11), []);
}
