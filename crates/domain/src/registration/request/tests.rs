//! What becomes of a whole request.

use super::*;
use crate::{
    registration::{Progress, Rule, Window},
    testing::*,
};

fn request(wishes: &[(i64, RegistrationAction)]) -> RegistrationRequest {
    let wishes = wishes.iter().map(|(section, wish)| (Id(*section), *wish)).collect();
    RegistrationRequest::new(WriteKey::default(), wishes)
}

fn decide(
    snapshot: &RegistrationSnapshot,
    student: &Registrant,
    wishes: &[(i64, RegistrationAction)],
) -> Decision {
    snapshot
        .clone()
        .decide(student.clone(), &request(wishes), Role::Student, &Admission::Checked)
        .unwrap()
}

fn broken(decision: Decision) -> Vec<Rule> {
    match decision {
        Decision::Granted(..) => Vec::new(),
        Decision::Refused(refusals) => rules(&refusals),
    }
}

#[test]
fn a_request_names_at_most_a_hundred_sections() {
    let adding = |count| {
        request(&Vec::from_iter((0..count).map(|id| (id, RegistrationAction::Add)))).check()
    };
    assert_eq!(adding(100), Ok(()));
    assert_eq!(
        adding(101),
        Err(Error::BadRequest("A registration names at most 100 sections.".into()))
    );
}

#[test]
fn a_request_names_no_section_twice() {
    let twice = request(&[
        (10, RegistrationAction::Drop),
        (20, RegistrationAction::Add),
        (10, RegistrationAction::Add),
    ]);
    assert_eq!(twice.check(), Err(Error::BadRequest("Section 10 is named twice.".into())));
}

#[test]
fn an_unknown_section_is_a_mistake_in_the_request() {
    let request = request(&[(10, RegistrationAction::Drop)]);
    let decision = snapshot([]).decide(registrant(1), &request, Role::Editor, &Admission::Checked);
    assert!(matches!(decision, Err(Error::BadRequest(_))));
}

#[test]
fn one_refusal_stops_the_whole_request_unless_it_is_overridden() {
    let (snapshot, wishes) = (
        snapshot([listing(section(10)), with_seats(20, 0)]),
        [(10, RegistrationAction::Add), (20, RegistrationAction::Add)],
    );
    assert_eq!(broken(decide(&snapshot, &registrant(1), &wishes)), [Rule::Full]);
    let steps = [10, 20].map(|id| RegistrationStep::Enter(taken(&snapshot, id)));
    let overridden = snapshot.decide(
        registrant(1),
        &request(&wishes),
        Role::Editor,
        &Admission::overriding("Dean"),
    );
    let full = Overridden { section: Id(20), rule: Rule::Full, reason: "Dean".into() };
    assert_eq!(overridden, Ok(Decision::Granted(steps.into(), vec![full])));
}

#[test]
fn a_closed_registration_stops_a_student_but_not_the_office() {
    let (mut snapshot, wishes) =
        (snapshot([listing(section(10))]), [(10, RegistrationAction::Add)]);
    term_state(&mut snapshot, FALL).window = Window::Closed;
    assert_eq!(broken(decide(&snapshot, &registrant(1), &wishes)), [Rule::Closed]);
    let by_office =
        snapshot.decide(registrant(1), &request(&wishes), Role::Editor, &Admission::Checked);
    assert_eq!(broken(by_office.unwrap()), []);
}

#[test]
fn an_enrollment_with_a_grade_is_not_dropped() {
    let (mut snapshot, mut student) = (snapshot([listing(section(10))]), registrant(1));
    enroll(&mut snapshot, &mut student, 10);
    assert_eq!(
        decide(&snapshot, &student, &[(10, RegistrationAction::Drop)]),
        Decision::Granted(vec![RegistrationStep::Drop(student.taken[0].clone())], vec![])
    );
    student.taken[0].progress = Progress::NotEarned;
    assert_eq!(
        broken(decide(&snapshot, &student, &[(10, RegistrationAction::Drop)])),
        [Rule::Graded]
    );
}

#[test]
fn a_drop_makes_room_for_an_add_of_the_same_request() {
    let (mut snapshot, mut student) =
        (snapshot([10, 20].map(|id| meeting(id, "M 09:00-10:00"))), registrant(1));
    enroll(&mut snapshot, &mut student, 10);
    assert_eq!(
        broken(decide(&snapshot, &student, &[(20, RegistrationAction::Add)])),
        [Rule::Clash]
    );
    assert_eq!(
        broken(decide(
            &snapshot,
            &student,
            &[(20, RegistrationAction::Add), (10, RegistrationAction::Drop)]
        )),
        []
    );
}

#[test]
fn a_swap_of_sections_keeps_the_enrollment() {
    let (mut snapshot, mut student) = (snapshot([10, 11].map(section).map(listing)), registrant(1));
    let moved =
        CourseTaken { id: Some(enroll(&mut snapshot, &mut student, 10)), ..taken(&snapshot, 11) };
    let swap = decide(
        &snapshot,
        &student,
        &[(11, RegistrationAction::Add), (10, RegistrationAction::Drop)],
    );
    assert_eq!(swap, Decision::Granted(vec![RegistrationStep::Enter(moved)], vec![]));
}

#[test]
fn a_wait_is_enrolled_at_once_if_a_seat_is_free() {
    let snapshot = snapshot([with_seats(10, 1), with_seats(20, 0)]);
    let steps =
        vec![RegistrationStep::Enter(taken(&snapshot, 10)), RegistrationStep::Wait(wait(&[20]))];
    assert_eq!(
        decide(
            &snapshot,
            &registrant(1),
            &[(10, RegistrationAction::Wait), (20, RegistrationAction::Wait)]
        ),
        Decision::Granted(steps, vec![])
    );
}
