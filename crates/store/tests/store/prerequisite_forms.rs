//! Prerequisites with a minimum grade, a concurrent course, a standing, credits or consent.

use registrar_domain::*;
use registrar_store::{SettingsOutcome, Store, testing::input};

use crate::{campus::Campus, delete, last_batch};

async fn needs(campus: &Campus, course: i64) -> String {
    campus.get(Kind::Courses, course).await.values.of("prerequisites").to_string()
}

async fn told(store: &Store, section: Option<Id>) -> Vec<String> {
    let lapses = store.lapsed_prerequisites(section).await.unwrap();
    lapses.into_iter().map(|lapse| lapse.detail).collect()
}

#[tokio::test(flavor = "multi_thread")]
async fn every_form_follows_its_course_through_renumbering_deleting_and_undo() {
    let campus = Campus::new().await;
    let typed =
        "prerequisites=c2 with b- concurrently and (junior standing or 30 credits or Consent)";
    campus.set(Kind::Courses, 1, typed).await;
    let rest = "Junior standing or 30 credits or consent";
    let second = campus.set(Kind::Courses, 2, "number=Consent").await;
    let renumbered = format!("Consent with B- concurrently and ({rest})");
    assert_eq!(needs(&campus, 1).await, renumbered);

    delete(&campus.store, &second).await;
    assert_eq!(needs(&campus, 1).await, rest);
    campus.store.undo(last_batch(&campus.store).await).await.unwrap();
    assert_eq!(needs(&campus, 1).await, renumbered);
    campus.store.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn two_courses_may_need_each_other_only_concurrently() {
    let campus = Campus::new().await;
    campus.set(Kind::Courses, 1, "prerequisites=C 2 concurrently").await;
    let second = campus.set(Kind::Courses, 2, "prerequisites=C 1 concurrently").await;
    let plain = Edit::change(&second, input(Kind::Courses, "prerequisites=C 1"));
    assert!(matches!(campus.store.submit(vec![plain]).await, Outcome::Stopped(_)));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_grade_or_a_level_that_prerequisites_name_cannot_go() {
    let campus = Campus::new().await;
    campus.set(Kind::Courses, 1, "prerequisites=C 2 with C and Junior standing").await;
    for (part, text, named) in [
        ("grading_scale", "0-20", "C 1 (C 2 with C)"),
        ("class_levels", "Lower 0; Upper 60", "C 1 (Junior standing)"),
    ] {
        let outcome = campus.store.try_to_set(&[(part, text)]).await;
        let SettingsOutcome::Refused(problems) = outcome else { panic!("{part} was changed") };
        assert!(problems.get(part).unwrap().contains(named));
    }
    campus.store.set("class_levels", "Freshman 0; Junior 45").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_prerequisite_that_is_failed_later_is_told_to_the_office_alone() {
    let campus = Campus::new().await;
    let store = &campus.store;
    campus.set(Kind::Courses, 2, "prerequisites=C 1 with C").await;
    store.add(Kind::Terms, "name=Spring 2999&start_date=2999-02-01&end_date=2999-05-20").await;
    store.add(Kind::Instructors, "number=T1&last_name=Roe&first_name=A&hire_date=2020-01-01").await;
    let section = campus.section(2, "A", "instructors=1").await;
    let earlier = store.add(Kind::Enrollments, "student=1&course=1&term=2").await;
    campus.enroll(1, &section).await;
    assert!(told(store, None).await.is_empty());

    store.change(&earlier, "grade=D").await;
    let said = ["C 2 in Fall 2999 needs C 1 with C. The grade in C 1 is D."];
    assert_eq!(told(store, None).await, said);
    assert_eq!(told(store, Some(section.id)).await, said);
    assert!(told(store, Some(Id(99))).await.is_empty());
    assert!(told(&campus.as_student(2).await, None).await.is_empty());
    assert!(told(&store.as_new(Role::Instructor, "T1").await, None).await.is_empty());

    store
        .add(Kind::Permits, &format!("student=1&section={}&without_prerequisites=yes", section.id))
        .await;
    assert!(told(store, None).await.is_empty());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_failure_that_the_office_overrode_is_no_news() {
    let campus = Campus::new().await;
    campus.set(Kind::Courses, 2, "prerequisites=C 1").await;
    campus.section(2, "A", "").await;
    campus.store.add(Kind::Enrollments, "student=1&course=1&grade=F").await;
    campus.store.overriding("The dean agreed").add(Kind::Enrollments, "student=1&section=1").await;
    assert!(told(&campus.store, None).await.is_empty());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_prerequisite_that_is_cancelled_or_dropped_is_foretold_and_then_told() {
    let campus = Campus::new().await;
    let store = &campus.store;
    campus.set(Kind::Courses, 2, "prerequisites=C 1 concurrently").await;
    let (needed, needing) = (campus.section(1, "A", "").await, campus.section(2, "A", "").await);
    let enrollment = campus.enroll(1, &needed).await;
    campus.enroll(1, &needing).await;
    let preview = store.preview_cancellation(needed.id, None).await.unwrap();
    assert_eq!(preview.students[0].unmet[0].section, needing.id);

    delete(store, &enrollment).await;
    let dropping = last_batch(store).await;
    let said = ["C 2 in Fall 2999 needs C 1 concurrently. C 1 was dropped."];
    assert_eq!(told(store, None).await, said);
    assert_eq!(told(store, Some(needing.id)).await, said);
    let (snapshot, student) = store.registration_of(Id(1), &[]).await.unwrap();
    assert_eq!(snapshot.troubles_of(&student, needing.id).len(), 1);
    store.undo(dropping).await.unwrap();
    assert!(told(store, None).await.is_empty());

    delete(store, &campus.enroll(2, &needed).await).await;
    let overriding = store.overriding("The dean agreed");
    overriding.add(Kind::Enrollments, &format!("student=2&section={}", needing.id)).await;
    assert!(told(store, None).await.is_empty());
}
