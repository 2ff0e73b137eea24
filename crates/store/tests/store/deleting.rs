//! Deleting: what goes along, what stays, and when the question is asked again.

use registrar_store::new_key;

use super::*;

async fn agreed_to(store: &Store, record: &Record, with_grades: bool) -> Deletion {
    let preview = store
        .preview_delete(record.kind, &Selection::Rows(vec![record.id]))
        .await
        .unwrap()
        .unwrap();
    let mut unit =
        UnitOfWork::new(new_key(), preview.records.into_iter().map(Tracked::stored).collect());
    unit.delete(&preview.impact, with_grades).unwrap()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_department_takes_its_courses_enrollments_and_assignments_in_one_batch() {
    let (database, store) = sample().await;
    let english = store.find(Kind::Departments, "english").await;
    let teacher = store.find(Kind::Instructors, "abercrombie").await;
    let Deleted::GradesWouldGo(Preview { impact, .. }) =
        store.delete(agreed_to(&store, &english, false).await).await.unwrap()
    else {
        panic!("grades need the extra tick");
    };
    let words: Vec<_> = impact.effects.iter().map(Effect::in_words).collect();
    assert_eq!(
        words,
        [
            "2 courses will be deleted too.",
            "1 instructor will stay, with fewer courses.",
            "3 enrollments will be deleted too."
        ]
    );
    assert_eq!(impact.grades, 3);

    let Deleted::Done(Some(batch)) =
        store.delete(agreed_to(&store, &english, true).await).await.unwrap()
    else {
        panic!()
    };
    let counts = store.counts().await.unwrap();
    assert_eq!(
        [Kind::Courses, Kind::Enrollments, Kind::Students].map(|kind| counts.of(kind)),
        [5, 8, 8]
    );
    let after = store.reload(&teacher).await;
    assert_eq!(
        (after.values.of("courses"), after.version),
        (&Value::Empty, teacher.version.next())
    );
    let logged = format!("SELECT count(*) FROM changes WHERE batch_id = {}", batch.0);
    assert_eq!(database.outsider().await.texts(&logged).await, ["7"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_department_outlives_its_administrator() {
    let (database, store) = sample().await;
    let mathematics = store.find(Kind::Departments, "mathematics").await;
    delete(&store, &store.find(Kind::Instructors, "fakhouri").await).await;
    let after = store.reload(&mathematics).await;
    assert_eq!(
        (after.values.of("administrator"), after.version),
        (&Value::Empty, mathematics.version.next())
    );
    let left = "SELECT count(*) FROM offices UNION ALL SELECT count(*) FROM course_assignments";
    assert_eq!(database.outsider().await.texts(left).await, ["2", "7"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_term_in_use_is_refused() {
    let (_database, store) = sample().await;
    let term = store.add(Kind::Terms, "name=Fall&start_date=2024-09-01&end_date=2024-12-20").await;
    let enrollment =
        store.add(Kind::Enrollments, &format!("student=1&course=1&term={}", term.id)).await;
    assert!(matches!(delete(&store, &term).await, Deleted::InUse(_)));
    delete(&store, &enrollment).await;
    assert!(matches!(delete(&store, &term).await, Deleted::Done(Some(_))));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_delete_asks_again_when_the_record_or_what_goes_along_has_changed() {
    let (_database, store) = with_policy(ConflictPolicy::ClientWins).await;
    store.seed(None).await.unwrap();
    let anand = store.find(Kind::Students, "anand").await;

    let deletion = agreed_to(&store, &anand, true).await;
    store.change(&anand, "first_name=Art").await;
    let Deleted::Stale(preview) = store.delete(deletion).await.unwrap() else { panic!() };
    assert_eq!(shown(&preview.records[0], "first_name"), "Art");

    let deletion = agreed_to(&store, &anand, true).await;
    store.change(&store.find(Kind::Enrollments, "anand micro").await, "grade=A").await;
    assert!(matches!(store.delete(deletion).await.unwrap(), Deleted::Stale(_)));

    assert!(matches!(
        store.delete(agreed_to(&store, &anand, true).await).await.unwrap(),
        Deleted::Done(Some(_))
    ));
    assert_eq!(
        delete(&store, &anand).await,
        Deleted::Done(None),
        "already gone is a quiet success"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_enrollments_own_grade_needs_the_tick_too() {
    let (_database, store) = sample().await;
    let roster = Selection::Matching("course=2".into());
    let preview = store.preview_delete(Kind::Enrollments, &roster).await.unwrap().unwrap();
    assert_eq!((preview.records.len(), preview.impact.grades), (3, 2));
    for record in &preview.records {
        let deleted = store.delete(agreed_to(&store, record, false).await).await.unwrap();
        let is_graded = !record.values.of("grade").is_empty();
        assert_eq!(matches!(deleted, Deleted::GradesWouldGo(_)), is_graded, "{deleted:?}");
    }
    assert_eq!(column(&store, Kind::Enrollments, "course=2", "grade").await, ["A", "B"]);
}
