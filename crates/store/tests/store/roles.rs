//! What each role can see and change, through every entry point of the store.

use registrar_store::{
    new_key,
    testing::{input, query},
};

use super::*;

fn status<T>(result: registrar_store::Result<T>) -> u16 {
    result.map_or_else(|error| Error::from(error).status(), |_| 200)
}

async fn attempt(store: &Store, record: &Record, typed: &str) -> u16 {
    let edits = vec![Edit::change(record, input(record.kind, typed))];
    status(store.commit(Commit { key: new_key(), judged: ConflictCheck::ByField, edits }).await)
}

#[tokio::test(flavor = "multi_thread")]
async fn an_instructor_sees_the_catalogue_and_only_their_own_rosters() {
    let (_database, store) = sample().await;
    let kapoor = store.as_new(Role::Instructor, "Candace Kapoor").await;
    let counts = kapoor.counts().await.unwrap().to_string();
    assert_eq!(counts, "3 students, 5 instructors, 4 departments, 7 courses and 3 enrollments");
    assert_eq!(
        column(&kapoor, Kind::Enrollments, "q=alexander", "course").await,
        ["1050 Chemistry"]
    );
    assert!(kapoor.choices(Kind::Students, "alonso").await.unwrap().found.is_empty());
    assert!(kapoor.search_all("alonso", 5).await.unwrap().is_empty());
    assert!(kapoor.rosters(Id(1)).await.unwrap().is_empty());
    assert_eq!(
        kapoor
            .page(&query(Kind::Enrollments, "student=2"))
            .await
            .unwrap()
            .filtered_by
            .of("student")
            .to_string(),
        "No. 2"
    );
    assert_eq!(kapoor.activity(&Params::default()).await.unwrap().changes.len(), 3);
    let sums: Vec<i64> = kapoor
        .statistics()
        .await
        .unwrap()
        .iter()
        .map(|chart| chart.bars.iter().map(|bar| bar.size).sum())
        .collect();
    assert_eq!(sums, [3; 4]);

    assert!(!kapoor.get(Kind::Departments, Id(1)).await.unwrap().values.has("budget"));
    assert_eq!(column(&kapoor, Kind::Departments, "size=1", "budget").await, [""]);
    let all = Params::default();
    assert_eq!(
        [
            status(kapoor.get(Kind::Students, Id(2)).await),
            status(kapoor.history(Kind::Enrollments, Id(2), &all).await),
            status(kapoor.history(Kind::Departments, Id(1), &all).await),
            status(kapoor.list(&query(Kind::Departments, "budget.from=1")).await),
            status(kapoor.list(&query(Kind::Contacts, "")).await),
            status(kapoor.transcript(Id(1)).await),
        ],
        [404, 404, 403, 403, 403, 403]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_instructor_changes_only_their_own_grades_and_only_in_time() {
    let (database, store) = sample().await;
    let kapoor = store.as_new(Role::Instructor, "I000004").await;
    let (own, other) = (
        store.find(Kind::Enrollments, "anand chem").await,
        store.find(Kind::Enrollments, "anand micro").await,
    );
    assert_eq!(attempt(&kapoor, &other, "grade=A").await, 403);
    assert_eq!(attempt(&kapoor, &own, "credits=9").await, 403);
    assert_eq!(attempt(&kapoor, &store.find(Kind::Students, "anand").await, "").await, 403);

    let today = chrono::Local::now().date_naive();
    for (days, expected) in [(30, 200), (31, 403)] {
        let end = today - chrono::Days::new(days);
        let term = store
            .add(Kind::Terms, &format!("name={days}&start_date=2000-01-01&end_date={end}"))
            .await;
        let own =
            store.change(&store.reload(&own).await, &format!("term={}&grade=", term.id)).await;
        assert_eq!(attempt(&kapoor, &own, "grade=A").await, expected);
    }
    let lenient = database
        .open(Settings { grading_days: 31, ..Settings::default() })
        .await
        .acting_as(kapoor.actor().clone());
    assert_eq!(attempt(&lenient, &store.reload(&own).await, "grade=A").await, 200);

    let change = BulkChange::Set { key: "grade".into(), value: Value::text("F") };
    let bulk = Bulk { kind: Kind::Enrollments, selection: Selection::Rows(vec![other.id]), change };
    assert_eq!(kapoor.preview_bulk(&bulk).await.unwrap().selected, 0);
    assert_eq!(status(kapoor.undo(BatchId(1)).await), 403);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_viewer_reads_and_an_editor_does_not_manage_accounts() {
    let (_database, store) = sample().await;
    let (viewer, editor) =
        (store.as_new(Role::Viewer, "").await, store.as_new(Role::Editor, "").await);
    let contact = viewer.find(Kind::Contacts, "").await;
    assert_eq!(
        [attempt(&viewer, &contact, "city=X").await, attempt(&editor, &contact, "city=X").await],
        [403, 200]
    );
    assert_eq!(
        [status(editor.accounts().await), status(editor.erase(contact.kind, contact.id).await)],
        [403; 2]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_retry_shows_an_instructor_nothing_of_a_course_that_they_have_left() {
    let (_database, store) = sample().await;
    let teacher = store.find(Kind::Instructors, "harui").await;
    let instructor = store.as_new(Role::Instructor, &shown(&teacher, "number")).await;
    let enrollment = instructor.find(Kind::Enrollments, "").await;
    let edits = vec![Edit::change(
        &enrollment,
        registrar_store::testing::input(Kind::Enrollments, "grade=D"),
    )];
    let commit = Commit { key: registrar_store::new_key(), judged: ConflictCheck::ByField, edits };
    let posing = Commit { key: WriteKey("undo:1".into()), ..commit.clone() };
    assert_eq!(status(instructor.commit(posing).await), 400);
    assert!(matches!(instructor.commit(commit.clone()).await.unwrap(), Outcome::Saved(_)));
    store.change(&teacher, "courses=").await;
    assert_eq!(refusal(instructor.commit(commit).await.unwrap()), Reason::Gone);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_instructor_sees_only_the_history_that_an_enrollment_had_in_their_courses() {
    let (_database, store) = sample().await;
    let kapoor = store.as_new(Role::Instructor, "I000004").await;
    let chemistry = format!("course={}", store.find(Kind::Courses, "chemistry").await.id);
    let mut enrollment = store.find(Kind::Enrollments, "justice").await;
    let elsewhere = format!("course={}", enrollment.values.of("course").to_input());
    let moved_in = format!("{chemistry}&student=8&grade=");
    for typed in
        ["grade=D-", &moved_in, "grade=C", &elsewhere, "grade=F", "grade=", &chemistry, "grade=A"]
    {
        enrollment = store.change(&enrollment, typed).await;
    }
    let all = Params::default();
    let history = kapoor.history(enrollment.kind, enrollment.id, &all).await.unwrap();
    let grade = |change: &Change| change.new.as_ref().unwrap().of("grade").to_string();
    assert_eq!(history.changes.iter().map(grade).collect::<Vec<_>>(), ["A", "C"]);
    assert_eq!(history.total, Some(2));
    let mut activity = kapoor.activity(&all).await.unwrap().changes;
    activity.retain(|change| change.record == enrollment.id);
    assert_eq!(activity, history.changes);
}
