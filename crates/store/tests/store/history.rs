//! History, undo, restoring and erasing.

use registrar_store::testing::input;

use super::*;

async fn undo(store: &Store, batch: BatchId) -> Result<Vec<String>, Vec<String>> {
    match store.undo(batch).await.unwrap() {
        Undone::Done { remarks, .. } => Ok(remarks),
        Undone::Blocked(obstacles) => Err(obstacles),
    }
}

async fn everything(store: &Store) -> Vec<(Id, Values)> {
    let mut all = Vec::new();
    for kind in Kind::ALL {
        all.extend(
            store
                .list(&ListQuery::all(kind))
                .await
                .unwrap()
                .records
                .into_iter()
                .map(|record| (record.id, record.values)),
        );
    }
    all
}

#[tokio::test(flavor = "multi_thread")]
async fn history_tells_who_changed_what_and_a_conflict_names_them() {
    let (_database, store) = sample().await;
    let editor = store.as_new(Role::Editor, "").await;
    let english = store.find(Kind::Departments, "english").await;
    let changed = editor.change(&english, "administrator=5&budget=1").await;
    store.change(&changed, "budget=2").await;
    delete(&store, &store.get(Kind::Instructors, Id(1)).await.unwrap()).await;

    let first = store.history(english.kind, english.id, &Params::parse("size=1")).await.unwrap();
    let second = store
        .history(
            english.kind,
            english.id,
            &Params::parse("size=1").with("cursor", first.next.clone().unwrap()),
        )
        .await
        .unwrap();
    let change = &second.changes[0];
    let administrator =
        |values: &Option<Values>| values.as_ref().unwrap().of("administrator").to_string();
    assert_eq!(
        [change.who.clone(), administrator(&change.old), administrator(&change.new)],
        ["editor", "Abercrombie, Kim", "Zheng, Roger"]
    );
    let back = Params::parse("size=1").with("cursor", second.previous.unwrap());
    assert_eq!(
        (first.total, &store.history(english.kind, english.id, &back).await.unwrap()),
        (Some(3), &first)
    );
    assert_eq!(
        store
            .values_at(english.kind, english.id, Version(1))
            .await
            .unwrap()
            .of("budget")
            .to_string(),
        "$350,000.00"
    );

    let today = change.when()[..10].to_owned();
    for (filter, count) in [
        (format!("who=editor&from={today}&to={today}"), 1),
        ("kind=departments".into(), 6),
        ("to=2001-01-01".into(), 0),
    ] {
        assert_eq!(
            store.activity(&Params::parse(&filter)).await.unwrap().changes.len(),
            count,
            "{filter}"
        );
    }
    let Outcome::Stopped(refusals) =
        store.submit(vec![Edit::change(&english, input(english.kind, "name=X"))]).await
    else {
        panic!()
    };
    assert!(
        refusals[0]
            .by
            .as_ref()
            .unwrap()
            .starts_with(&format!("command line and editor, at {today}"))
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_undo_keeps_later_changes_to_other_fields_and_never_tramples_one() {
    let (_database, store) = empty().await;
    let contact = store.add(Kind::Contacts, "first_name=Ana").await;
    let added = last_batch(&store).await;
    let contact = store.change(&contact, "city=Oslo").await;
    let city = last_batch(&store).await;
    let contact = store.change(&contact, "phone=1").await;
    let phone = last_batch(&store).await;
    store.change(&contact, "phone=2").await;

    assert_eq!(undo(&store, phone).await.unwrap_err(), ["Ana: Its phone has changed since."]);
    assert_eq!(
        undo(&store, added).await.unwrap_err(),
        ["Ana: Its city and phone have changed since."]
    );
    undo(&store, city).await.unwrap();
    let stored = store.reload(&contact).await;
    assert_eq!([shown(&stored, "city"), shown(&stored, "phone")], ["", "2"]);

    store.change(&stored, "city=Oslo").await;
    undo(&store, city).await.unwrap();
    assert_eq!(shown(&store.reload(&contact).await, "city"), "Oslo", "a batch is undone only once");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_restore_brings_back_all_that_went_along_under_the_same_ids() {
    let (_database, store) = sample().await;
    let before = everything(&store).await;
    for (kind, search) in
        [(Kind::Departments, "english"), (Kind::Instructors, "harui"), (Kind::Students, "alonso")]
    {
        let record = store.find(kind, search).await;
        delete(&store, &record).await;
        let (removals, _) = store.removals(None).await.unwrap();
        assert_eq!((removals.len(), removals[0].change.record), (1, record.id));
        assert_eq!(undo(&store, removals[0].change.batch).await, Ok(vec![]));
        assert_eq!(everything(&store).await, before);
        assert!(store.reload(&record).await.version > record.version);
    }
    assert!(store.removals(None).await.unwrap().0.is_empty());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_restore_explains_what_stands_in_its_way() {
    let (_database, store) = sample().await;
    delete(&store, &store.find(Kind::Courses, "literature").await).await;
    let batch = last_batch(&store).await;
    let usurper = store.add(Kind::Courses, "number=2042&title=Other&credits=1&department=1").await;
    let obstacles = undo(&store, batch).await.unwrap_err();
    assert_eq!(obstacles, ["2042 Literature: Another course already has this number."]);
    delete(&store, &usurper).await;
    delete(&store, &store.find(Kind::Students, "justice").await).await;
    delete(&store, &store.find(Kind::Instructors, "abercrombie").await).await;
    assert_eq!(
        undo(&store, batch).await.unwrap(),
        [
            "Left out, and still in Recently deleted: 1 enrollment.",
            "Abercrombie, Kim was left as it is. It was deleted meanwhile.",
            "Justice, Peggy in 2042 Literature: Its student is deleted."
        ]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_student_comes_back_without_a_deleted_course_and_that_grade_can_follow_later() {
    let (_database, store) = sample().await;
    let before = everything(&store).await;
    delete(&store, &store.find(Kind::Students, "alexander").await).await;
    let student = last_batch(&store).await;
    delete(&store, &store.find(Kind::Courses, "chemistry").await).await;
    let course = last_batch(&store).await;

    let restored = store.restore_deleted(student, None).await.unwrap();
    assert_eq!(restored.counts.to_string(), "1 student and 2 enrollments");
    assert_eq!(restored.remarks, ["Alexander, Carson in 1050 Chemistry: Its course is deleted."]);
    store.restore_deleted(course, None).await.unwrap();
    let (removals, _) = store.removals(None).await.unwrap();
    assert_eq!((removals.len(), &removals[0].counts), (1, &vec![(Kind::Enrollments, 1)]));
    store.restore_deleted(student, None).await.unwrap();
    assert_eq!(everything(&store).await, before);
}

#[tokio::test(flavor = "multi_thread")]
async fn restoring_what_an_undo_deleted_does_not_do_the_rest_again() {
    let (_database, store) = sample().await;
    let file =
        "Number,Last,First,Enrolled\n77,New,Nia,2020-01-01\nS000005,Damaged,Yan,2020-01-01\n";
    let import = store.imported(Kind::Students, file, ImportOptions::default()).await;
    undo(&store, import.batch.unwrap()).await.unwrap();
    let yan = store.get(Kind::Students, Id(5)).await.unwrap();
    let batch = store.removals(None).await.unwrap().0[0].change.batch;
    assert_eq!(store.restore_deleted(batch, None).await.unwrap().counts.to_string(), "1 student");
    assert_eq!(store.reload(&yan).await, yan);
    store.find(Kind::Students, "nia").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn one_of_many_is_restored_alone_with_what_went_along_with_it() {
    let (_database, store) = sample().await;
    let before = everything(&store).await;
    let records = store.all(Kind::Departments, 50).await.iter().map(Record::base).collect();
    let (key, kind) = (registrar_store::new_key(), Kind::Departments);
    store.delete(Deletion { key, kind, records, shown: None, with_grades: true }).await.unwrap();
    let batch = last_batch(&store).await;
    assert_eq!(store.extent(batch).await.unwrap().changed.of(Kind::Instructors), 5);

    let along = store.went_along(batch, kind, Id(1)).await.unwrap();
    assert_eq!(along.to_string(), "2 courses and 3 enrollments");
    for expected in ["1 department, 2 courses and 3 enrollments", "no records"] {
        let restored = store.restore_deleted(batch, Some((kind, Id(1)))).await.unwrap();
        assert_eq!(restored.counts.to_string(), expected);
    }
    assert_eq!(store.counts().await.unwrap().of(Kind::Courses), 2);
    assert_eq!(store.extent(batch).await.unwrap().deleted.of(Kind::Courses), 5);
    assert_eq!(undo(&store, batch).await, Ok(vec![]));
    assert_eq!(everything(&store).await, before);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_field_that_was_changed_and_changed_back_is_not_undone_unless_that_was_an_undo() {
    let (_database, store) = sample().await;
    let kapoor = store.as_new(Role::Instructor, "I000004").await;
    let grade = async |who: &Store, grade: &str| {
        who.change(&store.find(Kind::Enrollments, "anand chem").await, &format!("grade={grade}"))
            .await;
        last_batch(&store).await
    };
    grade(&store, "B").await;
    let theirs = grade(&kapoor, "A").await;
    let (incomplete, again) = (grade(&store, "I").await, grade(&store, "A").await);
    assert!(undo(&kapoor, theirs).await.unwrap_err()[0].ends_with("Its grade has changed since."));
    for (who, batch) in [(&store, again), (&store, incomplete), (&kapoor, theirs)] {
        undo(who, batch).await.unwrap();
    }
    assert_eq!(shown(&store.find(Kind::Enrollments, "anand chem").await, "grade"), "B");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_grade_and_a_move_stand_in_the_way_of_each_others_undo() {
    for [first, second] in
        [["course=3", "grade=F"], ["student=8", "grade=F"], ["grade=F", "student=8"]]
    {
        let (_database, store) = sample().await;
        let enrollment =
            store.change(&store.get(Kind::Enrollments, Id(2)).await.unwrap(), first).await;
        let batch = last_batch(&store).await;
        store.change(&enrollment, second).await;
        assert!(
            undo(&store, batch).await.unwrap_err()[0].ends_with("has changed since."),
            "{first}"
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn undoing_an_addition_spares_what_was_built_on_it() {
    let (_database, store) = sample().await;
    let seeded = last_batch(&store).await;
    let enrollment = store.add(Kind::Enrollments, "student=8&course=1").await;
    assert!(
        undo(&store, seeded).await.unwrap_err()[0].starts_with("1 enrollment would be affected")
    );
    delete(&store, &enrollment).await;
    undo(&store, seeded).await.unwrap();
    assert!(store.counts().await.unwrap().is_empty());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_history_with_related_records_pages_both_ways_in_order() {
    let (_database, store) = sample().await;
    let mut student = store.get(Kind::Students, Id(1)).await.unwrap();
    let mut enrollment = store.get(Kind::Enrollments, Id(1)).await.unwrap();
    for n in 0..12 {
        student = store.change(&student, &format!("hold=H{n}")).await;
        if n % 3 == 0 {
            enrollment = store.change(&enrollment, &format!("credits={}", n + 1)).await;
        }
    }
    let page = async |size: u32, cursor: Option<String>| {
        let params = Params::parse("related=true").with("size", size);
        let params = params.with("cursor", cursor.unwrap_or_default());
        store.uncounted_history(student.kind, student.id, &params).await.unwrap()
    };
    let all = page(100, None).await.changes;
    let counted = store.history(student.kind, student.id, &Params::parse("related=true")).await;
    assert_eq!((all.len(), counted.unwrap().total), (20, Some(20)));
    assert!(all.is_sorted_by(|newer, older| newer.batch >= older.batch));
    let mut shown = page(3, None).await;
    for expected in all.chunks(3).skip(1) {
        let older = page(3, shown.next.clone()).await;
        assert_eq!(older.changes, expected);
        assert_eq!(page(3, older.previous.clone()).await.changes, shown.changes);
        shown = older;
    }
    assert_eq!(shown.next, None);
}
