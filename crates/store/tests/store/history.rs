//! History, undo, restoring and erasing.

use registrar_store::testing::input;

use super::*;

async fn last_batch(store: &Store) -> BatchId {
    store.activity(&Params::default()).await.unwrap().changes[0].batch
}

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

    undo(&store, phone).await.unwrap_err();
    undo(&store, added).await.unwrap_err();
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
    assert!(undo(&store, batch).await.unwrap_err()[0].contains("already has this number"));
    delete(&store, &usurper).await;
    delete(&store, &store.find(Kind::Students, "justice").await).await;
    let student = last_batch(&store).await;
    assert!(undo(&store, batch).await.unwrap_err()[0].contains("student does not exist"));

    undo(&store, student).await.unwrap();
    delete(&store, &store.find(Kind::Instructors, "abercrombie").await).await;
    assert!(
        undo(&store, batch).await.unwrap()[0].starts_with("Abercrombie, Kim was left as it is")
    );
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
async fn an_erased_person_leaves_no_trace() {
    let (database, store) = with_policy(ConflictPolicy::ClientWins).await;
    store.seed(None).await.unwrap();
    for (search, deleted_first) in [("barzdukas", false), ("alonso", true)] {
        let student = store.find(Kind::Students, search).await;
        store.change(&student, "first_name=Formernameꙮꙮꙮ").await;
        let student = store.change(&student, "first_name=Latername").await;
        if deleted_first {
            delete(&store, &student).await;
        }
        store.erase(student.kind, student.id).await.unwrap();
        let history =
            store.history(student.kind, student.id, &Params::default()).await.unwrap().changes;
        assert_eq!(history.iter().map(Change::verb).collect::<Vec<_>>(), ["erased"]);
        store.undo(history[0].batch).await.unwrap_err();

        let log = "SELECT name, old_values, new_values FROM changes UNION ALL SELECT receipt, '', '' FROM batches";
        let mut traces = database.outsider().await.texts(log).await.concat();
        for file in std::fs::read_dir(database.folder.path()).unwrap() {
            traces += &String::from_utf8_lossy(&std::fs::read(file.unwrap().path()).unwrap());
        }
        // The search index holds names in pieces, which only an odd letter gives away.
        assert!(
            [search, "ꙮ", "formername", "latername"]
                .iter()
                .all(|name| !traces.to_lowercase().contains(name))
        );
    }
    assert!(store.removals(None).await.unwrap().0.is_empty());
}
