//! What other programs do to the tables, and the triggers that keep up with it.

use registrar_store::{Location, new_key, testing::input};

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn a_row_that_takes_the_place_of_another_is_a_conflict() {
    let (database, store) = empty().await;
    let mut outsider = database.outsider().await;
    let row = "INTO contacts (id, first_name, city) VALUES (1, 'Ana', 'Theirs')";
    let own_way = if database.is_sqlite() {
        format!("REPLACE {row}")
    } else {
        format!("TRUNCATE contacts; INSERT {row}")
    };
    store.add(Kind::Contacts, "first_name=Ana").await;
    for sql in [&own_way, &format!("DELETE FROM contacts; INSERT {row}"), &own_way] {
        let opened = store.get(Kind::Contacts, Id(1)).await.unwrap();
        outsider.run(sql).await.unwrap();
        let stale =
            store.submit(vec![Edit::change(&opened, input(opened.kind, "city=Mine"))]).await;
        assert!(
            matches!(refusal(stale), Reason::Stale(now) if now.version == opened.version.next()),
            "{sql}"
        );
    }

    let last = store.get(Kind::Contacts, Id(1)).await.unwrap();
    delete(&store, &last).await;
    outsider
        .run(&format!("INSERT {row}; INSERT INTO contacts (first_name) VALUES ('New')"))
        .await
        .unwrap();
    assert_eq!(store.reload(&last).await.version, last.version.next());
    assert_eq!(store.get(Kind::Contacts, Id(2)).await.unwrap().version, Version::FIRST);
}

#[tokio::test(flavor = "multi_thread")]
async fn every_kind_keeps_its_version_rising_whatever_the_search_path() {
    let mut database = TestDatabase::new().await;
    let mut schema = "";
    if let Location::Postgres(url) = database.location.clone() {
        database.outsider().await.run("CREATE SCHEMA college").await.unwrap();
        database.location = Location::Postgres(format!("{url}?options=-csearch_path%3Dcollege"));
        schema = "college.";
    }
    let store = database.open(Settings::default()).await;
    store.seed(Some(3)).await.unwrap();
    store.change(&store.get(Kind::Sections, Id(1)).await.unwrap(), "capacity=0").await;
    store.add(Kind::Waits, "student=1&section=1").await;
    let mut outsider = database.outsider().await;
    let loose =
        if database.is_sqlite() { "PRAGMA foreign_keys = OFF" } else { "SET search_path = public" };
    outsider.run(loose).await.unwrap();

    let before = store.get(Kind::Instructors, Id(1)).await.unwrap();
    let related = format!(
        "UPDATE {schema}offices SET location = 'Attic' WHERE instructor_id = 1;
        DELETE FROM {schema}course_assignments WHERE instructor_id = 1 AND course_id = 1;
        UPDATE {schema}enrollments SET grade = NULL, student_id = student_id"
    );
    outsider.run(&related).await.unwrap();
    assert_eq!(store.reload(&before).await.version.0, before.version.0 + 2);

    use Kind::*;
    for kind in
        [Contacts, Enrollments, Waits, Sections, Terms, Students, Courses, Departments, Instructors]
    {
        let before = store.get(kind, Id(1)).await.unwrap();
        let reload = format!(
            "CREATE TEMP TABLE kept AS SELECT * FROM {schema}{kind}; UPDATE kept SET version = 1;
            DELETE FROM {schema}{kind}; INSERT INTO {schema}{kind} SELECT * FROM kept; DROP TABLE kept"
        );
        outsider.run(&reload).await.unwrap();
        assert!(store.reload(&before).await.version > before.version, "{kind}");
        outsider.run(&format!("DELETE FROM {schema}{kind}")).await.unwrap();
    }
}

/// Rewriting one row of `head_counts` for each of them takes quadratic time on PostgreSQL.
#[tokio::test(flavor = "multi_thread")]
async fn grading_a_large_course_rewrites_its_head_count_only_a_few_times() {
    let (database, store) = sample().await;
    let students: String = (0..1_200).map(|n| format!("{n},L,F,2020-01-01\n")).collect();
    store
        .imported(
            Kind::Students,
            format!("Number,Last,First,Enrolled\n{students}"),
            Default::default(),
        )
        .await;
    let course = store.add(Kind::Courses, "number=BIG&title=T&credits=1&department=1").await;
    let roster: String = (0..1_200).map(|n| format!("{n},BIG\n")).collect();
    store
        .imported(Kind::Enrollments, format!("Student,Course\n{roster}"), Default::default())
        .await;
    let mut outsider = database.outsider().await;
    let counter =
        "CREATE SEQUENCE rewrites; CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql
        AS $$ BEGIN PERFORM nextval('rewrites'); RETURN NULL; END $$;
        CREATE TRIGGER note AFTER UPDATE ON head_counts FOR EACH ROW EXECUTE FUNCTION note()";
    if !database.is_sqlite() {
        outsider.run(counter).await.unwrap();
    }

    let change = BulkChange::Set { key: "grade".into(), value: Value::text("A") };
    let selection = Selection::Matching(format!("course={}", course.id));
    let bulk = Bulk { kind: Kind::Enrollments, selection, change };
    let preview = store.preview_bulk(&bulk).await.unwrap();
    store.apply_bulk(bulk, preview.fingerprint, new_key()).await.unwrap();
    let heads =
        format!("SELECT enrolled, ungraded FROM head_counts WHERE course_id = {}", course.id);
    assert_eq!(outsider.texts(&heads).await, ["1200", "0"]);
    if !database.is_sqlite() {
        assert_eq!(outsider.texts("SELECT last_value FROM rewrites").await, ["100"]);
    }
    store.assert_sound().await;
}
