//! No seat stays empty while someone who may take it waits.

use registrar_domain::{
    registration::{
        RegistrationAction::{Add, Drop, Wait},
        Rule, WaitlistPosition,
    },
    *,
};

use crate::{
    assert_fails,
    campus::{Campus, broken_by, entering, register, rules},
    delete, last_batch, refusal,
};

#[tokio::test]
async fn seats_go_in_turn_to_those_who_pass_and_the_others_keep_their_places() {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "capacity=1").await;
    for student in [1, 4, 3, 2, 5] {
        campus.ask(student, Wait, &section).await;
    }
    assert_eq!(
        campus.roll(&section).await,
        (vec![1], vec![4, 3, 2, 5]),
        "the first had a seat at once"
    );
    campus.set(Kind::Students, 4, "hold=Fees").await;
    campus.ask(1, Drop, &section).await;
    assert_eq!(campus.roll(&section).await, (vec![3], vec![4, 2, 5]));
    let (_, student) = campus.store.registration_of(Id(5), &[]).await.unwrap();
    assert_eq!(student.places, [WaitlistPosition { section: section.id, position: 3 }]);

    campus.ask(2, Drop, &section).await;
    campus.store.change(&section, "capacity=3").await;
    assert_eq!(campus.roll(&section).await, (vec![3, 5], vec![4]));
    campus.set(Kind::Students, 4, "hold=").await;
    assert_eq!(campus.roll(&section).await, (vec![3, 4, 5], vec![]));
    let last = campus.store.activity(&Params::default()).await.unwrap().changes.remove(0);
    assert_eq!((last.who.as_str(), last.action.as_str()), ("the waitlist", "waitlist"));
}

#[tokio::test]
async fn whatever_makes_a_student_eligible_seats_them() {
    for obstacle in
        ["clash", "time", "credits", "grade", "scale", "prerequisite", "window", "delete"]
    {
        let campus = Campus::new().await;
        let store = &campus.store;
        let (wanted, other) = (
            campus.section(1, "A", "capacity=0&meetings=M 09:00-10:00").await,
            campus.section(2, "A", "").await,
        );
        campus.ask(1, Add, &other).await;
        campus.ask(1, Wait, &wanted).await;
        let failed = store.add(Kind::Enrollments, "student=1&course=3&grade=F").await;
        match obstacle {
            "clash" | "time" | "delete" => {
                campus.set(Kind::Sections, 2, "meetings=M 09:30-11:00").await
            }
            "credits" => campus.set(Kind::Terms, 1, "max_credits=5").await,
            "window" => campus.set(Kind::Terms, 1, "registration_closes=2021-01-01 00:00").await,
            _ => campus.set(Kind::Courses, 1, "prerequisites=C 3").await,
        };
        campus.set(Kind::Sections, 1, "capacity=").await;
        assert_eq!(campus.roll(&wanted).await, (vec![], vec![1]), "{obstacle}");
        match obstacle {
            "clash" => drop(campus.ask(1, Drop, &other).await),
            "time" => drop(campus.set(Kind::Sections, 2, "meetings=T 09:30-11:00").await),
            "delete" => drop(delete(store, &campus.get(Kind::Courses, 2).await).await),
            "credits" => drop(campus.set(Kind::Enrollments, 1, "credits=2").await),
            "grade" => drop(store.change(&failed, "grade=C").await),
            "scale" => {
                let mut scale = Scale::letters();
                scale
                    .symbols
                    .iter_mut()
                    .for_each(|(_, worth)| worth.earned |= worth.points.is_some());
                store.set("grading_scale", &scale.to_string()).await;
            }
            "window" => {
                drop(campus.set(Kind::Terms, 1, "registration_closes=2998-01-01 00:00").await)
            }
            _ => drop(campus.set(Kind::Courses, 1, "prerequisites=").await),
        }
        assert_eq!(campus.roll(&wanted).await, (vec![1], vec![]), "{obstacle}");
    }
}

#[tokio::test]
async fn one_free_seat_moves_a_whole_chain() {
    let campus = Campus::new().await;
    let mut sections = Vec::new();
    for (student, code) in (1..).zip(["A", "B", "C"]) {
        sections.push(campus.section(1, code, "capacity=1&meetings=M 09:00-10:00").await);
        campus.enroll(student, sections.last().unwrap()).await;
    }
    for (student, section) in [(4, 2), (3, 1), (2, 0)] {
        campus.ask(student, Wait, &sections[section]).await;
    }
    delete(&campus.store, &campus.get(Kind::Students, 1).await).await;
    for (student, section) in (2..).zip(&sections) {
        assert_eq!(campus.roll(section).await, (vec![student], vec![]));
    }
    assert_eq!(
        campus.get(Kind::Enrollments, 2).await.values.of("section").id(),
        Some(sections[0].id)
    );
}

#[tokio::test]
async fn no_undo_takes_back_a_seat_that_was_given_away() {
    let campus = Campus::new().await;
    let (store, section) = (&campus.store, campus.section(1, "A", "capacity=1").await);
    for student in 1..=3 {
        campus.ask(student, Wait, &section).await;
    }
    let dropped = campus.ask(1, Drop, &section).await;
    let blocked = async |batch| match store.undo(batch).await.unwrap() {
        Undone::Blocked(why) => why.concat(),
        other => panic!("{other:?}"),
    };
    assert!(blocked(dropped).await.contains("C 1 section A is full"));
    assert_eq!(Error::from(store.undo(last_batch(store).await).await.unwrap_err()).status(), 409);

    store.change(&section, "capacity=2").await;
    let raised =
        store.history(Kind::Sections, section.id, &Params::default()).await.unwrap().changes[0]
            .batch;
    assert!(blocked(raised).await.contains("have been given to students"));
    assert_eq!(campus.roll(&section).await, (vec![2, 3], vec![]));
    store.overriding("Dropped by mistake").undo(dropped).await.unwrap();
    assert_eq!(campus.roll(&section).await.0, [1, 2, 3]);
}

#[tokio::test]
async fn a_wait_ends_with_any_enrollment_and_comes_back_in_its_place_with_the_undo() {
    let campus = Campus::new().await;
    let (store, section) = (&campus.store, campus.section(1, "A", "capacity=0").await);
    for student in 1..=3 {
        campus.ask(student, Wait, &section).await;
    }
    assert!(matches!(refusal(campus.try_to_enroll(2, &section).await), Reason::Refused(_)));
    _ = store.overriding("Needs it to graduate").submit(vec![entering(2, &section)]).await;
    assert_eq!(campus.roll(&section).await, (vec![2], vec![1, 3]));
    store.undo(last_batch(store).await).await.unwrap();
    assert_eq!(campus.roll(&section).await, (vec![], vec![1, 2, 3]));
}

#[tokio::test]
async fn a_student_is_told_the_seats_and_their_place_but_nothing_of_others() {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "capacity=1").await;
    for student in 1..=3 {
        campus.ask(student, Wait, &section).await;
    }
    let mut bulletins = campus.store.feed().await.unwrap().bulletins();
    campus.ask(1, Drop, &section).await;
    let update = bulletins.recv().await.unwrap();
    assert_eq!(
        Vec::from_iter(update.seats.iter().map(|seats| (seats.enrolled, seats.waiting))),
        [(1, 1)]
    );
    let told = |student| {
        let (news, places) = update.for_student(Some(Id(student)));
        (news.touches(Kind::Enrollments), Vec::from_iter(places.iter().map(|place| place.position)))
    };
    assert_eq!(
        [1, 2, 3, 4].map(told),
        [(true, vec![]), (true, vec![]), (false, vec![1]), (false, vec![])]
    );
    assert!(update.for_student(Some(Id(3))).0.changed.is_empty());
}

#[tokio::test]
async fn two_sections_of_one_course_that_come_free_together_give_one_seat() {
    let campus = Campus::new().await;
    let (a, b) = (campus.section(1, "A", "").await, campus.section(1, "B", "").await);
    campus.set(Kind::Students, 1, "hold=Fees").await;
    register(&campus.store, 1, &[(Wait, &a), (Wait, &b)]).await;
    campus.set(Kind::Students, 1, "hold=").await;
    assert_eq!(rules(register(&campus.store, 2, &[(Add, &a), (Wait, &b)]).await), []);
    assert_eq!(campus.roll(&a).await, (vec![1], vec![]));
    assert_eq!(campus.roll(&b).await, (vec![2], vec![]));
}

#[tokio::test]
async fn a_student_who_waits_for_two_sections_stays_in_the_one_that_they_get() {
    for is_by_the_office in [false, true] {
        let campus = Campus::new().await;
        let a = campus.section(1, "A", "capacity=0").await;
        let b = campus.section(1, "B", "capacity=0").await;
        register(&campus.store, 1, &[(Wait, &a), (Wait, &b)]).await;
        if is_by_the_office {
            _ = campus.store.overriding("Senior").submit(vec![entering(1, &a)]).await;
        }
        campus.store.change(&a, "capacity=1").await;
        campus.store.change(&b, "capacity=1").await;
        assert_eq!(campus.roll(&a).await, (vec![1], vec![]));
        assert_eq!(campus.roll(&b).await, (vec![], vec![]));
    }
}

#[tokio::test]
async fn the_queue_goes_before_a_newcomer_when_only_time_has_passed() {
    for newcomer in ["registration", "form", "nobody"] {
        let campus = Campus::new().await;
        let store = &campus.store;
        store.add(Kind::Terms, "name=Long&start_date=2001-01-01&end_date=2999-10-01").await;
        let clashing =
            store.add(Kind::Sections, "course=2&term=2&code=A&meetings=M 09:00-10:00").await;
        let wanted = campus.section(1, "A", "capacity=1&meetings=M 09:00-10:00").await;
        register(store, 1, &[(Add, &clashing), (Wait, &wanted)]).await;
        assert_eq!(campus.roll(&wanted).await, (vec![], vec![1]));

        // Outside SQL ends the term as midnight would, with no write of Registrar's.
        let midnight = "UPDATE terms SET end_date = '2001-05-01' WHERE id = 2";
        campus.database.outsider().await.run(midnight).await.unwrap();
        match newcomer {
            "registration" => {
                assert_eq!(rules(register(store, 2, &[(Add, &wanted)]).await), [Rule::Full])
            }
            "form" => assert_eq!(broken_by(store, entering(2, &wanted)).await, [Rule::Full]),
            _ => store.serve_waitlists().await.unwrap(),
        }
        assert_eq!(campus.roll(&wanted).await, (vec![1], vec![]), "{newcomer}");
    }
}

#[tokio::test]
async fn the_office_too_adds_no_twenty_first_wait_without_a_reason() {
    let campus = Campus::new().await;
    for code in 1..=21 {
        let section = campus.section(1, &code.to_string(), "capacity=0").await;
        let wait = Edit::add(Kind::Waits, entering(1, &section).values);
        let refused = Vec::from_iter((code > 20).then_some(Rule::Waitlist));
        assert_eq!(broken_by(&campus.store, wait).await, refused);
    }
}

#[tokio::test]
async fn a_restore_gives_nobody_the_seat_of_an_enrollment_that_it_leaves_out() {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "capacity=1").await;
    campus.ask(1, Add, &section).await;
    campus.ask(2, Wait, &section).await;
    delete(&campus.store, &campus.get(Kind::Courses, 1).await).await;
    let batch = last_batch(&campus.store).await;
    campus.set(Kind::Students, 1, "hold=Fees").await;
    for _ in 0..2 {
        let restored = campus.store.restore_deleted(batch, None).await.unwrap();
        assert_eq!(restored.left_out.of(Kind::Waits), 1);
        assert_eq!(campus.roll(&section).await, (vec![], vec![]));
    }
    campus.store.overriding("Had the seat").restore_deleted(batch, None).await.unwrap();
    assert_eq!(campus.roll(&section).await, (vec![1], vec![2]));
}

#[tokio::test]
async fn a_wait_that_has_become_a_seat_is_not_said_to_be_undone() {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "capacity=0").await;
    let batch = campus.ask(1, Wait, &section).await;
    campus.store.change(&section, "capacity=1").await;
    let Undone::Blocked(why) = campus.store.undo(batch).await.unwrap() else { panic!() };
    assert!(why[0].contains("has become a seat"), "{why:?}");
}

#[tokio::test]
async fn the_office_is_told_whom_a_move_leaves_with_a_clash_and_who_is_passed_over() {
    let campus = Campus::new().await;
    let (moved, other) = (
        campus.section(1, "A", "capacity=1&meetings=M 09:00-10:00").await,
        campus.section(2, "A", "meetings=T 09:00-10:00").await,
    );
    register(&campus.store, 1, &[(Add, &moved), (Add, &other)]).await;
    campus.ask(2, Wait, &moved).await;
    campus.set(Kind::Students, 2, "hold=Fees").await;
    assert!(campus.store.section_troubles(moved.id).await.unwrap().is_empty());
    campus.store.change(&moved, "capacity=2&meetings=T 09:30-10:30").await;
    assert_eq!(
        campus.store.section_troubles(moved.id).await.unwrap(),
        [
            "Name1, A: C 1 section A meets at the same time as C 2 section A.",
            "Name2, A is passed over for a free seat. There is a hold: “Fees”."
        ]
    );
    assert_fails(
        campus.as_student(1).await.section_troubles(moved.id).await,
        "student role does not allow",
    );
}
