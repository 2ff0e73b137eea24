//! What becomes of a whole request.

use super::*;
use crate::{registration::Window, testing::*};

fn request(wishes: &[(i64, Wish)]) -> Request {
    let wishes = wishes.iter().map(|(section, wish)| (Id(*section), *wish)).collect();
    Request { wishes, ..Request::default() }
}

fn decide(desk: &Desk, student: &Candidate, wishes: &[(i64, Wish)]) -> Decision {
    desk.clone()
        .decide(student.clone(), &request(wishes), Role::Student, &Admission::Checked)
        .unwrap()
}

fn broken(decision: Decision) -> Vec<Rule> {
    match decision {
        Decision::Granted(_) => Vec::new(),
        Decision::Refused(refusals) => rules(&refusals),
    }
}

#[test]
fn a_request_names_at_most_a_hundred_sections() {
    let adding = |count| request(&Vec::from_iter((0..count).map(|id| (id, Wish::Add)))).check();
    assert_eq!(adding(100), Ok(()));
    assert_eq!(
        adding(101),
        Err(Error::BadRequest("A registration names at most 100 sections.".into()))
    );
}

#[test]
fn a_request_names_no_section_twice() {
    let twice = request(&[(10, Wish::Drop), (20, Wish::Add), (10, Wish::Add)]);
    assert_eq!(twice.check(), Err(Error::BadRequest("Section 10 is named twice.".into())));
}

#[test]
fn an_unknown_section_is_a_mistake_in_the_request() {
    let request = request(&[(10, Wish::Drop)]);
    let decision = desk([]).decide(candidate(1), &request, Role::Editor, &Admission::Checked);
    assert!(matches!(decision, Err(Error::BadRequest(_))));
}

#[test]
fn one_refusal_stops_the_whole_request_unless_it_is_overridden() {
    let (desk, wishes) =
        (desk([offer(section(10)), with_seats(20, 0)]), [(10, Wish::Add), (20, Wish::Add)]);
    assert_eq!(broken(decide(&desk, &candidate(1), &wishes)), [Rule::Full]);
    let steps = [10, 20].map(|id| Step::Enter(taken(&desk, id)));
    let overridden =
        desk.decide(candidate(1), &request(&wishes), Role::Editor, &Admission::overriding("Dean"));
    assert_eq!(overridden, Ok(Decision::Granted(steps.into())));
}

#[test]
fn a_closed_registration_stops_a_student_but_not_the_office() {
    let (mut desk, wishes) = (desk([offer(section(10))]), [(10, Wish::Add)]);
    period(&mut desk, FALL).window = Window::Closed;
    assert_eq!(broken(decide(&desk, &candidate(1), &wishes)), [Rule::Closed]);
    let by_office = desk.decide(candidate(1), &request(&wishes), Role::Editor, &Admission::Checked);
    assert_eq!(broken(by_office.unwrap()), []);
}

#[test]
fn an_enrollment_with_a_grade_is_not_dropped() {
    let (mut desk, mut student) = (desk([offer(section(10))]), candidate(1));
    let id = enroll(&mut desk, &mut student, 10);
    assert_eq!(
        decide(&desk, &student, &[(10, Wish::Drop)]),
        Decision::Granted(vec![Step::Drop(id)])
    );
    student.taken[0].progress = Progress::NotEarned;
    assert_eq!(broken(decide(&desk, &student, &[(10, Wish::Drop)])), [Rule::Graded]);
}

#[test]
fn a_drop_makes_room_for_an_add_of_the_same_request() {
    let (mut desk, mut student) =
        (desk([10, 20].map(|id| meeting(id, "M 09:00-10:00"))), candidate(1));
    enroll(&mut desk, &mut student, 10);
    assert_eq!(broken(decide(&desk, &student, &[(20, Wish::Add)])), [Rule::Clash]);
    assert_eq!(broken(decide(&desk, &student, &[(20, Wish::Add), (10, Wish::Drop)])), []);
}

#[test]
fn a_swap_of_sections_keeps_the_enrollment() {
    let (mut desk, mut student) = (desk([10, 11].map(section).map(offer)), candidate(1));
    let moved = Taken { id: Some(enroll(&mut desk, &mut student, 10)), ..taken(&desk, 11) };
    let swap = decide(&desk, &student, &[(11, Wish::Add), (10, Wish::Drop)]);
    assert_eq!(swap, Decision::Granted(vec![Step::Enter(moved)]));
}

#[test]
fn a_wait_is_enrolled_at_once_if_a_seat_is_free() {
    let desk = desk([with_seats(10, 1), with_seats(20, 0)]);
    let steps = vec![Step::Enter(taken(&desk, 10)), Step::Wait(Id(20))];
    assert_eq!(
        decide(&desk, &candidate(1), &[(10, Wish::Wait), (20, Wish::Wait)]),
        Decision::Granted(steps)
    );
}
