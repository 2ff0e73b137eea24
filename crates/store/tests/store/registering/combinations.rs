//! Lectures with their labs, cross-listed sections and variable credit, at each entry point.

use registrar_domain::{
    registration::{
        RegistrationAction::{Add, Drop, Wait},
        RegistrationRequest, Rule,
    },
    *,
};
use registrar_store::{new_key, testing::input};

use crate::{
    campus::{Campus, broken_by, register, rules},
    delete, last_batch,
};

/// A lecture and two labs of course 1. Each has one seat, and the lecture two.
async fn with_labs() -> (Campus, [Record; 3]) {
    let campus = Campus::new().await;
    let lecture = campus.section(1, "A", "capacity=2").await;
    let first = campus.section(1, "L1", "component=lab&capacity=1").await;
    let second = campus.section(1, "L2", "component=lab&capacity=1").await;
    (campus, [lecture, first, second])
}

#[tokio::test]
async fn one_enrollment_holds_a_lecture_and_a_lab_and_a_swap_of_labs_can_be_undone() {
    let (campus, [lecture, first, second]) = with_labs().await;
    let store = &campus.store;
    assert_eq!(rules(register(store, 1, &[(Add, &lecture)]).await), [Rule::Component]);
    assert_eq!(rules(register(store, 1, &[(Add, &first), (Add, &lecture)]).await), []);
    assert_eq!(rules(register(store, 2, &[(Add, &first), (Add, &lecture)]).await), [Rule::Full]);
    campus.set(Kind::Sections, 1, "capacity=1").await;

    assert_eq!(rules(register(store, 1, &[(Drop, &first), (Add, &second)]).await), []);
    let linked = async || campus.get(Kind::Enrollments, 1).await.values.of("linked_sections").ids();
    assert_eq!(linked().await, [second.id]);
    store.undo(last_batch(store).await).await.unwrap();
    assert_eq!(linked().await, [first.id]);
    store.assert_sound().await;
}

#[tokio::test]
async fn a_wait_is_served_when_every_part_has_a_seat_and_one_for_a_lab_keeps_the_lecture() {
    let (campus, [lecture, first, second]) = with_labs().await;
    let store = &campus.store;
    register(store, 1, &[(Add, &lecture), (Add, &first)]).await;
    register(store, 2, &[(Add, &lecture), (Add, &second)]).await;
    register(store, 3, &[(Wait, &lecture), (Wait, &second)]).await;
    register(store, 2, &[(Wait, &first)]).await;
    assert_eq!(campus.roll(&lecture).await, (vec![1, 2], vec![3, 2]));

    campus.ask(1, Drop, &lecture).await;
    assert_eq!(campus.roll(&first).await, (vec![2], vec![]));
    assert_eq!(campus.roll(&second).await, (vec![3], vec![]));
}

#[tokio::test]
async fn a_form_gives_nobody_half_of_a_combination() {
    let (campus, [_, first, _]) = with_labs().await;
    for kind in [Kind::Enrollments, Kind::Waits] {
        for half in ["section=1", "section=2", "section=1&linked_sections=2,3"] {
            let edit = Edit::add(kind, input(kind, &format!("student=1&{half}")));
            assert_eq!(broken_by(&campus.store, edit).await, [Rule::Component], "{kind} {half}");
        }
    }
    let whole = campus.store.add(Kind::Enrollments, "student=1&section=1&linked_sections=2").await;
    let change = |record, fields| Edit::change(record, input(record.kind, fields));
    let other = campus.section(1, "B", "").await;
    let paired = format!("goes_with={}", other.id);
    for edit in [
        change(&whole, "linked_sections="),
        change(&first, "component=main"),
        change(&first, &paired),
    ] {
        assert_eq!(broken_by(&campus.store, edit).await, [Rule::Component]);
    }
    assert_eq!(broken_by(&campus.store, change(&first, "goes_with=1")).await, []);
}

#[tokio::test]
async fn cross_listed_sections_share_their_seats_and_their_queue() {
    let campus = Campus::new().await;
    let one = campus.section(1, "A", "cross_list=X&cross_list_capacity=1").await;
    let other = campus.section(2, "A", "cross_list=x").await;
    let dropped = campus.ask(1, Add, &one).await;
    assert_eq!(rules(register(&campus.store, 2, &[(Add, &other)]).await), [Rule::Full]);
    campus.ask(2, Wait, &other).await;
    campus.ask(3, Wait, &one).await;
    let (_, third) = campus.store.registration_of(Id(3), &[]).await.unwrap();
    assert_eq!(third.places[0].position, 2);

    campus.store.undo(dropped).await.unwrap();
    assert_eq!(campus.roll(&other).await, (vec![2], vec![]));
    let dropped = campus.ask(2, Drop, &other).await;
    assert_eq!(campus.roll(&one).await, (vec![3], vec![]));
    assert!(matches!(campus.store.undo(dropped).await.unwrap(), Undone::Blocked(_)));
}

#[tokio::test]
async fn a_section_joins_no_group_that_it_overfills_or_that_has_one_of_its_students() {
    let campus = Campus::new().await;
    let listed = campus.section(1, "A", "cross_list=X&cross_list_capacity=2").await;
    let other = campus.section(2, "A", "").await;
    for (student, section) in [(1, &listed), (1, &other), (2, &other), (3, &other)] {
        campus.enroll(student, section).await;
    }
    let joining = || Edit::change(&other, input(Kind::Sections, "cross_list=X"));
    let dean = campus.store.overriding("Dean");
    assert_eq!(broken_by(&campus.store, joining()).await, [Rule::Full, Rule::Duplicate]);
    assert_eq!(broken_by(&dean, joining()).await, [Rule::Duplicate]);
    campus.ask(1, Drop, &other).await;
    assert_eq!(broken_by(&dean, joining()).await, []);

    campus.store.change(&listed, "cross_list_capacity=1").await;
    campus.section(3, "A", "cross_list=X").await;
}

#[tokio::test]
async fn an_undo_brings_back_no_limit_that_newcomers_have_passed() {
    for is_deleted in [false, true] {
        let campus = Campus::new().await;
        let limiting = campus.section(1, "A", "cross_list=X&cross_list_capacity=1").await;
        let other = campus.section(2, "A", "cross_list=X").await;
        campus.enroll(1, &other).await;
        match is_deleted {
            true => drop(delete(&campus.store, &limiting).await),
            false => drop(campus.store.change(&limiting, "cross_list_capacity=5").await),
        }
        let lifted = last_batch(&campus.store).await;
        campus.enroll(2, &other).await;
        let undone = format!("{:?}", campus.store.undo(lifted).await);
        assert!(undone.contains("2 students, and a capacity of 1"), "{undone}");
        let undone = campus.store.overriding("Dean").undo(lifted).await.unwrap();
        assert!(matches!(undone, Undone::Done { .. }), "{undone:?}");
    }
}

#[tokio::test]
async fn a_first_lab_counts_who_lacks_it_and_no_undo_reopens_it_behind_a_newcomer() {
    let campus = Campus::new().await;
    let (store, lecture) = (&campus.store, campus.section(1, "A", "").await);
    campus.enroll(1, &lecture).await;
    let lab = campus.section(1, "L", "component=lab").await;
    let said = store.left_without_parts(last_batch(store).await).await.unwrap();
    assert!(said.unwrap().starts_with("1 enrolled student now lacks a lab"));

    store.change(&lab, "cancelled=yes").await;
    let cancelled = last_batch(store).await;
    campus.enroll(2, &lecture).await;
    let Undone::Blocked(why) = store.undo(cancelled).await.unwrap() else { panic!() };
    assert!(why[0].contains("needs a lab"), "{why:?}");
    campus.ask(2, Drop, &lecture).await;
    assert!(matches!(store.undo(cancelled).await.unwrap(), Undone::Done { .. }));
}

#[tokio::test]
async fn a_wait_keeps_its_credits_until_it_is_served_and_a_form_is_held_to_the_range() {
    let campus = Campus::new().await;
    campus.set(Kind::Courses, 1, "credits=1&max_credits=4").await;
    let section = campus.section(1, "A", "capacity=0").await;
    let mut request = RegistrationRequest::new(new_key(), vec![(section.id, Wait)]);
    request.set_credits(section.id, Some(Credits(250)));
    assert_eq!(rules(campus.store.submit_registration(Id(1), request).await.unwrap()), []);
    campus.store.change(&section, "capacity=1").await;

    let enrollment = campus.get(Kind::Enrollments, 1).await;
    assert_eq!(enrollment.values.of("credits").credits(), Some(Credits(250)));
    let edit = Edit::change(&enrollment, input(Kind::Enrollments, "credits=5"));
    assert_eq!(broken_by(&campus.store, edit).await, [Rule::Credits]);
}

#[tokio::test]
async fn picking_a_section_seats_an_enrollment_that_has_none() {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "").await;
    let unseated = campus.store.add(Kind::Enrollments, "student=1&course=1&term=1&credits=2").await;
    campus.ask(1, Add, &section).await;
    let seated = campus.store.reload(&unseated).await.values;
    assert_eq!(seated.of("section").id(), Some(section.id));
    assert_eq!(seated.of("credits").credits(), Some(Credits(200)));
}
