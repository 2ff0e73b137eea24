//! The ways in which large tables are read, tried on small ones: tallies, trigrams, walks and gathering.

use registrar_store::testing::query;

use super::*;

async fn with_large_table(database: &TestDatabase, large_table: u64) -> Store {
    database.open(Settings { large_table, ..Settings::default() }).await
}

const STUDENTS: [&str; 16] = [
    "q=du",
    "q=u",
    "q=a",
    "q=z",
    "q=mar",
    "q=mar a",
    "q=zzqx",
    "q=students.example.edu",
    "q=12@students.example",
    "q=\"ar%25",
    "q=李",
    "name=son",
    "email=e",
    "last_name=van d",
    "email.empty=true",
    "enrollment_date.from=2025-01-01",
];
const ENROLLMENTS: [&str; 13] = [
    "q=mar， a",
    "q=a",
    "q=mar",
    "q=algebra",
    "q=intro mar",
    "q=zzqx",
    "student.q=an",
    "student.q=mar",
    "course.q=cs",
    "term=15",
    "grade=none",
    "credits.from=4",
    "department=2",
];

#[tokio::test(flavor = "multi_thread")]
async fn every_plan_gives_the_pages_that_the_database_would() {
    let (database, plain) = empty().await;
    plain.seed(Some(120)).await.unwrap();
    let instructor = plain.as_new(Role::Instructor, "I000001").await.actor().clone();
    let planned = [with_large_table(&database, 6).await, with_large_table(&database, 100).await];
    let mut random = fastrand::Rng::with_seed(7);
    for (kind, conditions) in
        [(Kind::Students, &STUDENTS[..]), (Kind::Enrollments, &ENROLLMENTS[..])]
    {
        let sortable: Vec<_> =
            kind.fields().iter().filter(|field| field.sortable && !field.is_of_term()).collect();
        for round in 0..60 {
            let mut sort = || {
                format!(
                    "{}{}",
                    if random.bool() { "-" } else { "" },
                    random.choice(&sortable).unwrap().key
                )
            };
            let sort = if round % 3 == 0 { format!("{},{}", sort(), sort()) } else { sort() };
            let second = if round < 30 { "" } else { random.choice(conditions).unwrap() };
            let params =
                format!("{}&{second}&sort={sort}&size=4", conditions[round % conditions.len()]);

            let mut list = query(kind, &params);
            let sees_sort =
                list.sort.iter().all(|sort| Role::Instructor.reads(kind, sort.field.key));
            let actor = if round % 7 == 6 && sees_sort { &instructor } else { plain.actor() };
            for step in 0..6 {
                let expected = plain.acting_as(actor.clone()).list(&list).await.unwrap();
                for store in &planned {
                    let page = store.acting_as(actor.clone()).list(&list).await.unwrap();
                    assert_eq!(page, expected, "{kind}?{params}, step {step}");
                }
                list.cursor = match step {
                    0 | 4 => expected.next,
                    2 => Some(ListQuery::LAST_PAGE.into()),
                    _ => expected.previous,
                };
            }
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_student_and_their_enrollments_are_found_by_their_latest_text_only() {
    let (database, store) = sample().await;
    let large = with_large_table(&database, 4).await;
    let found =
        async |kind, text: &str| large.count(&query(kind, &format!("q={text}"))).await.unwrap();
    let student = store
        .change(&store.find(Kind::Students, "alexander").await, "email=first@example.edu")
        .await;
    assert_eq!(
        (found(Kind::Students, "first").await, found(Kind::Enrollments, "first").await),
        (1, 3)
    );
    // Which also indexes the students that were waiting for it.
    store.check_up().await.unwrap();
    assert_eq!(found(Kind::Students, "first").await, 1);
    store.change(&student, "email=second@example.edu").await;
    assert_eq!(
        (found(Kind::Students, "first").await, found(Kind::Enrollments, "first").await),
        (0, 0)
    );
    let moved = store.find(Kind::Enrollments, "alonso calculus").await;
    store.change(&moved, &format!("student={}", student.id)).await;
    assert_eq!(
        (found(Kind::Enrollments, "second").await, found(Kind::Enrollments, "alonso").await),
        (4, 2)
    );

    let mut outsider = database.outsider().await;
    let added =
        "INSERT INTO enrollments (student_id, course_id, credit_hundredths) VALUES (1, 4, 300);
        UPDATE enrollments SET student_id = 1 WHERE student_id = 2 AND course_id = 5";
    outsider.run(added).await.unwrap();
    assert_eq!(
        (found(Kind::Enrollments, "second").await, found(Kind::Enrollments, "alonso").await),
        (6, 1)
    );
    assert_eq!(
        outsider
            .texts(
                "SELECT version FROM enrollments WHERE student_id = 1 AND course_id IN (4, 5) ORDER BY id"
            )
            .await,
        ["2", "1"]
    );
    outsider.run("DELETE FROM students WHERE last_name = 'Alexander'").await.unwrap();
    assert_eq!(found(Kind::Students, "second").await, 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn tallies_follow_every_kind_of_write_and_check_puts_them_right() {
    let (database, store) = empty().await;
    store.seed(Some(20)).await.unwrap();
    let mut outsider = database.outsider().await;
    let enrollment = store.get(Kind::Enrollments, Id(1)).await.unwrap();
    let enrollment = store.change(&enrollment, "grade=&term=").await;
    store.change(&enrollment, "grade=B&course=3").await;
    delete(&store, &store.get(Kind::Departments, Id(2)).await.unwrap()).await;
    store.undo(store.activity(&Params::default()).await.unwrap().changes[0].batch).await.unwrap();
    outsider
        .run(
            "DELETE FROM students WHERE id > 17; UPDATE enrollments SET grade = NULL WHERE id < 30;
        INSERT INTO contacts (first_name) VALUES ('Ana'), ('Bo')",
        )
        .await
        .unwrap();

    let kept = "SELECT course_id, term_id, CAST(sum(enrolled) AS BIGINT), CAST(sum(ungraded) AS BIGINT) FROM head_counts
        GROUP BY 1, 2 HAVING sum(enrolled) <> 0 ORDER BY 1, 2";
    let counted = "SELECT course_id, coalesce(term_id, 0), count(*), count(*) - count(grade) FROM enrollments GROUP BY 1, 2 ORDER BY 1, 2";
    for _ in 0..2 {
        assert_eq!(outsider.texts(kept).await, outsider.texts(counted).await);
        for (kind, count) in store.counts().await.unwrap().0 {
            assert_eq!(
                outsider.texts(&format!("SELECT count(*) FROM {kind}")).await,
                [count.to_string()]
            );
        }
        outsider
            .run("UPDATE row_counts SET total = 7; UPDATE head_counts SET enrolled = 7")
            .await
            .unwrap();
        store.check_up().await.unwrap();
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn what_outside_sql_does_to_students_neither_blocks_nor_misleads() {
    let (database, store) = sample().await;
    let mut outsider = database.outsider().await;
    let student = "INTO students (number, last_name, first_name, enrollment_date) VALUES";
    if let registrar_store::Location::Sqlite(_) = database.location {
        // Takes the place of Alexander, and runs no trigger for him.
        outsider
            .run(&format!("REPLACE {student} ('S000001', 'Xu', 'Bo', '2020-01-01')"))
            .await
            .unwrap();
        store.check_up().await.unwrap();
    } else {
        outsider
            .run(&format!("BEGIN; INSERT {student} ('X1', 'Xu', 'Bo', '2020-01-01')"))
            .await
            .unwrap();
        delete(&store, &store.find(Kind::Students, "alexander").await).await;
        outsider.run("COMMIT").await.unwrap();
    }
    let large = with_large_table(&database, 4).await;
    assert_eq!(large.count(&query(Kind::Students, "q=alexand")).await.unwrap(), 0);
    assert_eq!(large.count(&query(Kind::Students, "")).await.unwrap(), 8);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_page_that_is_wanted_soon_lacks_only_a_total_that_takes_a_reading_of_the_table() {
    let database = TestDatabase::new().await;
    let store = database.open(Settings { large_table: 20, ..Settings::default() }).await;
    store.seed(Some(300)).await.unwrap();
    let mut uncounted = Vec::new();
    for list in [
        "q=example&size=5",
        "q=example&size=500",
        "q=zzqx",
        "size=5",
        "status=active&size=5",
        "q=0000123",
    ] {
        let mut query = registrar_store::testing::query(Kind::Students, list);
        for _ in 0..3 {
            let (soon, whole) =
                (store.page_soon(&query).await.unwrap(), store.page(&query).await.unwrap());
            uncounted.extend((soon.total == Page::UNCOUNTED).then_some(list));
            assert!([whole.total, Page::UNCOUNTED].contains(&soon.total), "{list}");
            assert_eq!(Page { total: whole.total, ..soon }, whole, "{list}");
            query.cursor = whole.next;
        }
        query.cursor = Some(ListQuery::LAST_PAGE.into());
        assert_eq!(store.page_soon(&query).await.unwrap(), store.page(&query).await.unwrap());
    }
    uncounted.dedup();
    assert_eq!(uncounted, ["q=example&size=5", "status=active&size=5"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_import_that_doubles_a_table_leaves_every_index_whole() {
    let (database, store) = sample().await;
    let indexes = match database.is_sqlite() {
        true => {
            "SELECT sql FROM sqlite_schema WHERE type = 'index' AND sql IS NOT NULL ORDER BY name"
        }
        false => {
            "SELECT indexdef FROM pg_indexes WHERE schemaname = current_schema() ORDER BY indexname"
        }
    };

    let before = database.outsider().await.texts(indexes).await;
    let rows = (0..5_001).map(|n| format!("Last{n},First,{n}@example.edu,2020-01-01\n"));
    let file = database.folder.path().join("students.csv");
    std::fs::write(
        &file,
        format!("Last name,First name,Email,Enrollment date\n{}", String::from_iter(rows)),
    )
    .unwrap();
    let import =
        registrar_store::testing::import_of(Kind::Students, &file, ImportOptions::default());
    assert_eq!(store.import(import, None).await.unwrap().new, 5_001);

    assert_eq!(database.outsider().await.texts(indexes).await, before);
    store.assert_sound().await;
    assert_eq!(column(&store, Kind::Students, "q=last4999", "number").await, ["S005008"]);
}
