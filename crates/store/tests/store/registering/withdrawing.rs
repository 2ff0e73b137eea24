//! The deadlines of registration, and what a W does.

use registrar_domain::{
    registration::{
        RegistrationAction::{Add, Drop, Wait, Withdraw},
        Rule,
    },
    *,
};
use registrar_store::testing::input;

use crate::{
    campus::{Campus, broken_by, register, rules},
    last_batch,
};

#[tokio::test]
async fn past_the_add_deadline_a_student_withdraws_and_may_still_leave_a_waitlist() {
    let campus = Campus::new().await;
    let (section, full) =
        (campus.section(1, "A", "").await, campus.section(2, "A", "capacity=0").await);
    let me = campus.as_student(1).await;
    register(&me, 1, &[(Add, &section), (Wait, &full)]).await;
    campus.set(Kind::Terms, 1, "withdraw_by=2999-11-01").await;
    assert_eq!(rules(register(&me, 1, &[(Withdraw, &section)]).await), [Rule::Closed]);

    campus.set(Kind::Terms, 1, "registration_closes=2021-01-01 00:00").await;
    assert_eq!(rules(register(&me, 1, &[(Drop, &section)]).await), [Rule::Closed]);
    assert_eq!(rules(register(&me, 1, &[(Withdraw, &section), (Drop, &full)]).await), []);
    let enrollment = Enrollment::from_record(&campus.get(Kind::Enrollments, 1).await).unwrap();
    assert_eq!(enrollment.grade, Some(Grade::WITHDRAWAL));
    assert!(enrollment.enrolled_on.is_some() && enrollment.withdrawn_on >= enrollment.enrolled_on);
    assert_eq!(campus.roll(&full).await, (vec![], vec![]));
}

#[tokio::test]
async fn a_w_frees_its_seat_and_taking_it_away_needs_one() {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "capacity=1").await;
    let enrollment = campus.enroll(1, &section).await;
    campus.ask(2, Wait, &section).await;
    let withdrawn = campus.store.change(&enrollment, "grade=W").await;
    assert!(!withdrawn.values.of("withdrawn_on").is_empty());
    assert_eq!(campus.roll(&section).await, (vec![1, 2], vec![]));

    let back = || Edit::change(&withdrawn, input(Kind::Enrollments, "grade="));
    assert_eq!(broken_by(&campus.store, back()).await, [Rule::Full]);
    campus.ask(2, Drop, &section).await;
    assert_eq!(broken_by(&campus.store, back()).await, []);
    assert!(campus.store.reload(&withdrawn).await.values.of("withdrawn_on").is_empty());
}

#[tokio::test]
async fn a_w_from_the_office_ends_the_wait_to_switch_and_its_undo_gives_that_back() {
    let campus = Campus::new().await;
    let enrollment = campus.enroll(1, &campus.section(1, "A", "").await).await;
    let wanted = campus.section(1, "B", "capacity=0").await;
    campus.ask(1, Wait, &wanted).await;
    campus.store.change(&enrollment, "grade=W").await;
    assert_eq!(campus.roll(&wanted).await, (vec![], vec![]));
    campus.store.undo(last_batch(&campus.store).await).await.unwrap();
    assert_eq!(campus.roll(&wanted).await, (vec![], vec![1]));
}

#[tokio::test]
async fn an_instructor_can_undo_their_w_but_is_not_told_of_a_students_other_courses() {
    let campus = Campus::new().await;
    let fields = "number=T&last_name=Teacher&first_name=A&hire_date=2020-01-01";
    campus.store.add(Kind::Instructors, fields).await;
    let section = campus.section(1, "A", "instructors=1&meetings=M 09:00-10:00").await;
    let enrollment = campus.enroll(1, &section).await;
    let instructor = campus.store.as_new(Role::Instructor, "T").await;
    instructor.change(&enrollment, "grade=W").await;
    let undone = instructor.undo(last_batch(&campus.store).await).await.unwrap();
    assert!(matches!(undone, Undone::Done { .. }), "{undone:?}");

    let withdrawn = campus.set(Kind::Enrollments, 1, "grade=W").await;
    campus.enroll(1, &campus.section(2, "A", "meetings=M 09:00-10:00").await).await;
    let graded = Edit::change(&withdrawn, input(Kind::Enrollments, "grade=B"));
    let why = instructor.submit(vec![graded]).await.overridable();
    assert_eq!(why.as_deref(), Some("Only the office can take this W away."));
}

#[tokio::test]
async fn an_enrollment_in_a_term_that_has_ended_is_not_dated_today() {
    let campus = Campus::new().await;
    campus.store.add(Kind::Terms, "name=Past&start_date=2001-01-01&end_date=2001-05-01").await;
    let past = campus.store.add(Kind::Enrollments, "student=1&course=1&term=2&grade=W").await;
    assert!(past.values.of("enrolled_on").is_empty() && past.values.of("withdrawn_on").is_empty());
}

#[tokio::test]
async fn a_class_level_registers_early_and_a_section_may_close_late() {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "").await;
    campus.store.add(Kind::Enrollments, "student=1&course=2&credits=30&grade=A").await;
    let early = "registration_opens=2998-01-01 09:00&early_registration=sophomore 2020-01-01 08:00";
    campus.set(Kind::Terms, 1, early).await;
    let add =
        async |id| rules(register(&campus.as_student(id).await, id, &[(Add, &section)]).await);
    assert_eq!([add(1).await, add(2).await], [vec![], vec![Rule::Closed]]);

    let closed = "registration_opens=2020-02-01 09:00&registration_closes=2021-01-01 00:00";
    campus.set(Kind::Terms, 1, closed).await;
    campus.set(Kind::Sections, 1, "add_by=2999-10-01").await;
    assert_eq!(add(2).await, []);
}
