//! When a student may have two enrollments in one course and term.

use Kind::*;
use registrar_store::{MergeRequest, Merged, new_key, testing::input};

use super::{
    campus::{Campus, entering},
    *,
};

async fn two_sections(campus: &Campus, course: i64) -> [Record; 2] {
    [campus.section(course, "A", "").await, campus.section(course, "B", "").await]
}

fn is_duplicate(outcome: Outcome) -> bool {
    matches!(refusal(outcome), Reason::Duplicate(_))
}

#[tokio::test(flavor = "multi_thread")]
async fn a_repeatable_course_is_taken_in_several_sections_and_then_stays_repeatable() {
    let campus = Campus::new().await;
    let [a, b] = two_sections(&campus, 1).await;
    campus.enroll(1, &a).await;
    assert!(is_duplicate(campus.try_to_enroll(1, &b).await));
    let course = campus.set(Courses, 1, "repeatable=yes").await;
    campus.enroll(1, &b).await;
    assert!(is_duplicate(campus.try_to_enroll(1, &b).await));

    let edit = Edit::change(&course, input(Courses, "repeatable=no"));
    let why = refusal(campus.store.submit(vec![edit]).await).in_words();
    assert!(why.contains("Name1, A has this course twice in Fall 2999"), "{why}");
    campus.store.assert_sound().await;
    campus.database.outsider().await.run("UPDATE courses SET repeatable = 0").await.unwrap();
    assert!(campus.store.check_up().await.unwrap().problems[0].contains("Name1, A in C 1"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_w_makes_room_for_another_section_and_then_cannot_be_taken_back() {
    let campus = Campus::new().await;
    let (store, [a, b]) = (&campus.store, two_sections(&campus, 1).await);
    let first = store.change(&campus.enroll(1, &a).await, "grade=W").await;
    let withdrawal = last_batch(store).await;
    assert!(is_duplicate(campus.try_to_enroll(1, &a).await));
    let second = campus.enroll(1, &b).await;
    assert!(is_duplicate(
        store.submit(vec![Edit::change(&first, input(Enrollments, "grade=B"))]).await
    ));
    assert!(matches!(store.undo(withdrawal).await.unwrap(), Undone::Blocked(_)));

    let Deleted::Done(Some(drop)) = delete(store, &second).await else { panic!() };
    assert!(matches!(store.undo(withdrawal).await.unwrap(), Undone::Done { batch: Some(_), .. }));
    assert_eq!(store.restore_deleted(drop, None).await.unwrap().left_out.of(Enrollments), 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn one_save_can_withdraw_and_enroll_in_either_order() {
    let campus = Campus::new().await;
    let [a, b] = two_sections(&campus, 1).await;
    let first = campus.enroll(1, &a).await;
    let edits = vec![entering(1, &b), Edit::change(&first, input(Enrollments, "grade=W"))];
    assert!(matches!(campus.store.submit(edits).await, Outcome::Saved(_)));
    assert!(is_duplicate(campus.store.submit(vec![entering(2, &a), entering(2, &b)]).await));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_merge_keeps_both_topics_and_a_w_and_joins_permits() {
    let campus = Campus::new().await;
    let store = &campus.store;
    campus.set(Courses, 1, "repeatable=yes").await;
    let ([owls, bats], [a, b]) = (two_sections(&campus, 1).await, two_sections(&campus, 2).await);
    store.change(&campus.enroll(1, &a).await, "grade=W").await;
    for (student, section) in [(1, &owls), (2, &bats), (2, &b)] {
        campus.enroll(student, section).await;
    }
    store.add(Permits, &format!("student=1&section={}&over_capacity=yes", a.id)).await;
    store.add(Permits, &format!("student=2&section={}&without_prerequisites=yes", a.id)).await;

    let into = Base { id: Id(1), version: Version::ANY };
    let request = MergeRequest { key: new_key(), kind: Students, into, from: Id(2), choices: None };
    let merged = store.merge(request).await.unwrap();
    let Merged::Done(batch) = merged else { panic!("{merged:?}") };
    assert_eq!(
        column(store, Enrollments, "student=1&sort=course,section", "section").await,
        ["A", "B", "A", "B"]
    );
    for key in ["over_capacity", "without_prerequisites"] {
        assert_eq!(column(store, Permits, "", key).await, ["Yes"]);
    }
    store.undo(batch).await.unwrap();
    assert_eq!(column(store, Permits, "", "without_prerequisites").await, ["No", "Yes"]);
}
