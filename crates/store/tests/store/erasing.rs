//! Erasing a person: all of them goes, and nothing of anyone else.

use registrar_store::{Credential, MergeChoices, MergeRequest, Merged, new_key, testing::PASSWORD};

use super::*;

/// Every cell of every table, and on SQLite every byte of its files, in lower case.
async fn traces(database: &TestDatabase) -> String {
    let mut traces = String::new();
    if database.is_sqlite() {
        // Read by another process, because closing a file here would drop SQLite's locks on it.
        let files =
            std::fs::read_dir(database.folder.path()).unwrap().map(|file| file.unwrap().path());
        let bytes = std::process::Command::new("cat").args(files).output().unwrap().stdout;
        traces += &String::from_utf8_lossy(&bytes);
    } else {
        let mut outsider = database.outsider().await;
        let tables = "SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'";
        for table in outsider.texts(tables).await {
            traces += &outsider.texts(&format!("SELECT t::text FROM {table} t")).await.concat();
        }
    }
    traces.to_lowercase()
}

async fn assert_erased(database: &TestDatabase, store: &Store, person: &Record, texts: &[&str]) {
    let before = traces(database).await;
    assert!(texts.iter().all(|text| before.contains(text)), "the scan sees what it looks for");
    store.erase(person.kind, person.id).await.unwrap();
    let after = traces(database).await;
    assert_eq!(texts.iter().find(|text| after.contains(*text)), None);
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
        // The search index holds names in pieces, which only an odd letter gives away.
        assert_erased(&database, &store, &student, &[search, "ꙮ", "formername", "latername"]).await;
        let history =
            store.history(student.kind, student.id, &Params::default()).await.unwrap().changes;
        assert_eq!(history.iter().map(Change::verb).collect::<Vec<_>>(), ["erased"]);
        assert_fails(store.undo(history[0].batch).await, "erasure cannot be undone");
        assert_fails(
            store.restore_deleted(history[0].batch, None).await,
            "erasure cannot be undone",
        );
    }
    assert!(store.removals(None).await.unwrap().0.is_empty());
}

#[tokio::test(flavor = "multi_thread")]
async fn their_deleted_records_go_too_but_not_a_namesakes_or_a_siblings() {
    let (database, store) = sample().await;
    let header = "Number,Last,First,Email,Enrolled\n";
    for (kind, rows) in [
        (Kind::Students, "77123,Quill,Zebedee,zq@x.y,2020-01-01"),
        (Kind::Students, ",Quill,Zebedee,,2020-01-01"),
        (Kind::Contacts, ",Quill,Zebedee,zq@x.y,"),
    ] {
        let import = store.imported(kind, format!("{header}{rows}"), Default::default()).await;
        store.undo(import.batch.unwrap()).await.unwrap();
    }
    let fields =
        "number=77123&last_name=Quill&first_name=Zebedee&email=zq@x.y&enrollment_date=2020-01-01";
    let student = store.add(Kind::Students, fields).await;
    assert_eq!(store.preview_erasure(student.kind, student.id).await.unwrap().others.len(), 3);
    assert_erased(&database, &store, &student, &["zebedee", "77123", "zq@x.y"]).await;

    let person = "last_name=Ng&enrollment_date=2020-01-01&first_name";
    let namesake = store.add(Kind::Students, &format!("{person}=Bo&number=1")).await;
    let sibling = store.add(Kind::Students, &format!("{person}=Al&number=2&email=ng@x.y")).await;
    let bo = store.add(Kind::Students, &format!("{person}=Bo&number=3&email=ng@x.y")).await;
    delete(&store, &namesake).await;
    delete(&store, &sibling).await;
    let others = store.preview_erasure(bo.kind, bo.id).await.unwrap().others;
    let listed: Vec<_> = others.iter().map(|other| (other.id, other.is_same)).collect();
    assert_eq!(listed, [(namesake.id, false), (sibling.id, false)]);
    assert_fails(
        store.erase_with(bo.kind, bo.id, Some(vec![(bo.kind, Id(1))])).await,
        "restored or erased meanwhile",
    );
    store.erase_with(bo.kind, bo.id, Some(vec![(bo.kind, namesake.id)])).await.unwrap();
    let left = store.removals(None).await.unwrap().0;
    assert_eq!(left.iter().map(|left| left.change.record).collect::<Vec<_>>(), [sibling.id]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_deleted_record_that_was_renamed_is_known_by_what_it_was_entered_as() {
    let (database, store) = empty().await;
    let zed = "last_name=Zed&first_name=Quill&email=qz@x.y";
    let renamed =
        store.change(&store.add(Kind::Contacts, zed).await, "last_name=Other&email=o@x.y").await;
    delete(&store, &renamed).await;
    assert_erased(&database, &store, &store.add(Kind::Contacts, zed).await, &["quill", "qz@x.y"])
        .await;
}

#[tokio::test(flavor = "multi_thread")]
async fn values_that_were_written_over_someone_else_by_mistake_do_not_make_them_one() {
    let (database, store) = sample().await;
    let pia = "last_name=Vance&first_name=Piaffe&email=pv@x.y";
    let vance = store.add(Kind::Students, &format!("{pia}&enrollment_date=2020-01-01")).await;
    let alonso = store.change(&store.find(Kind::Students, "alonso").await, pia).await;
    store.undo(last_batch(&store).await).await.unwrap();
    delete(&store, &vance).await;
    let others = store.preview_erasure(alonso.kind, alonso.id).await.unwrap().others;
    assert_eq!((others.len(), others[0].is_same), (1, false));
    assert_erased(&database, &store, &vance, &["piaffe", "pv@x.y"]).await;
    assert_eq!(
        store.history(alonso.kind, alonso.id, &Params::default()).await.unwrap().total,
        Some(1)
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn only_their_stretch_of_an_enrollments_history_goes() {
    let (database, store) = sample().await;
    let enrollment = store.change(&store.find(Kind::Enrollments, "justice").await, "grade=C").await;
    let history = async || {
        store.history(enrollment.kind, enrollment.id, &Params::default()).await.unwrap().changes
    };
    let before = history().await;
    let [norman, olivetto] = [Id(7), Id(8)];
    for student in [norman, olivetto] {
        let moved =
            store.change(&store.reload(&enrollment).await, &format!("student={student}")).await;
        let batch = last_batch(&store).await;
        store.change(&moved, "grade=F").await;
        store.undo(last_batch(&store).await).await.unwrap();
        store.undo(batch).await.unwrap();
    }
    store.change(&store.reload(&enrollment).await, "grade=A").await;
    let expected = [&history().await[..1], &before].concat();
    for (student, name) in [(olivetto, "olivetto"), (norman, "norman, laura")] {
        assert_erased(
            &database,
            &store,
            &store.get(Kind::Students, student).await.unwrap(),
            &[name],
        )
        .await;
    }
    assert_eq!(history().await, expected);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_erased_instructors_account_is_disabled() {
    let (_database, store) = sample().await;
    let kapoor = store.as_new(Role::Instructor, "I000004").await;
    let token = Credential::Token(kapoor.create_token("script").await.unwrap());
    let erased = store.erase_with(Kind::Instructors, Id(4), None).await.unwrap();
    assert_eq!(erased.accounts, ["instructor"]);
    assert_fails(store.sign_in("instructor", PASSWORD).await, "name or the password is wrong");
    assert!(store.acting_for(Some(&token)).await.actor().account().is_none());
}

#[tokio::test(flavor = "multi_thread")]
async fn while_a_backup_reads_an_erasure_says_that_it_is_not_done_and_then_gets_done() {
    let database = TestDatabase::sqlite();
    let store = database.open(Settings::default()).await;
    let contact = store.add(Kind::Contacts, "first_name=Zebedee").await;
    let mut backup = database.outsider().await;
    backup.run("BEGIN; SELECT count(*) FROM contacts").await.unwrap();
    assert!(store.erase_with(contact.kind, contact.id, None).await.unwrap().lingers);
    assert!(traces(&database).await.contains("zebedee"));
    backup.run("COMMIT").await.unwrap();
    for _ in 0..600 {
        if !traces(&database).await.contains("zebedee") {
            return;
        }
        tokio::time::sleep(std::time::Duration::from_millis(100)).await;
    }
    panic!("the name is still there");
}

/// The one who stays takes these fields from the other.
async fn merge_taking(store: &Store, into: &Record, from: &Record, taken: Option<&str>) -> BatchId {
    let pair = store.preview_merge(into.kind, into.id, from.id).await.unwrap();
    let choices = taken.map(|taken| MergeChoices {
        fingerprint: pair.fingerprint,
        taken: taken.split(' ').map(String::from).collect(),
        kept: Vec::new(),
    });
    let request = MergeRequest {
        key: new_key(),
        kind: into.kind,
        into: pair.into.base(),
        from: from.id,
        choices,
    };
    let Merged::Done(batch) = store.merge(request).await.unwrap() else { panic!("not merged") };
    batch
}

async fn undo(store: &Store, batch: BatchId) -> BatchId {
    match store.undo(batch).await.unwrap() {
        Undone::Done { batch: Some(batch), .. } => batch,
        other => panic!("not undone: {other:?}"),
    }
}

const QUILL: &str = "last_name=Quill&first_name=Zebedee&email=zq@x.y&number=77123&enrollment_date=2020-01-01&custom_notes=Asthma";
const OF_QUILL: [&str; 5] = ["quill", "zebedee", "zq@x.y", "77123", "asthma"];

async fn with_quill() -> (TestDatabase, Store, Record) {
    let (database, store) = sample().await;
    store.set("students.custom_notes", "label=Notes&type=text").await;
    let quill = store.add(Kind::Students, QUILL).await;
    (database, store, quill)
}

#[tokio::test(flavor = "multi_thread")]
async fn what_an_undone_merge_had_copied_leaves_the_others_history() {
    let all = "last_name first_name email number custom_notes";
    for taken in [None, Some("first_name custom_notes"), Some(all)] {
        let (database, store, quill) = with_quill().await;
        let other = store.find(Kind::Students, "alonso").await;
        let merge = merge_taking(&store, &other, &quill, taken).await;
        store.change(&store.reload(&other).await, "custom_notes=Asthma, and more").await;
        undo(&store, last_batch(&store).await).await;
        store.change(&store.reload(&other).await, "hold=Library").await;
        store.change(&store.get(Kind::Enrollments, Id(4)).await.unwrap(), "grade=D").await;
        let again = undo(&store, undo(&store, merge).await).await;
        undo(&store, again).await;

        let before = store.reload(&other).await;
        assert_erased(&database, &store, &quill, &OF_QUILL).await;
        assert_eq!(store.reload(&other).await, before);
        let history = store.history(other.kind, other.id, &Params::parse("related=true")).await;
        let changes = history.unwrap().changes;
        assert!(changes.iter().all(|change| change.name.starts_with("Alonso, Meredith")));
        let news = Vec::from_iter(changes.iter().filter_map(|change| change.new.as_ref()));
        for (key, text) in [("hold", "Library"), ("grade", "D")] {
            assert!(news.iter().any(|new| new.of(key).to_string() == text), "{key} stays");
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn copies_are_followed_through_further_merges_and_later_edits() {
    let (database, store, quill) = with_quill().await;
    let [second, third] =
        [store.find(quill.kind, "alonso").await, store.find(quill.kind, "norman").await];
    let first = merge_taking(&store, &second, &quill, Some("last_name email custom_notes")).await;
    let next = merge_taking(&store, &third, &second, Some("last_name email custom_notes")).await;
    undo(&store, next).await;
    undo(&store, first).await;
    assert_erased(&database, &store, &quill, &OF_QUILL).await;

    let quill = store.add(Kind::Students, QUILL).await;
    let merge = merge_taking(&store, &second, &quill, None).await;
    store.change(&store.reload(&second).await, "email=own@x.y&custom_notes=").await;
    store.restore_deleted(merge, None).await.unwrap();
    assert_erased(&database, &store, &quill, &OF_QUILL).await;
    assert!(store.values_at(second.kind, second.id, second.version).await.unwrap().has("email"));
}

#[tokio::test(flavor = "multi_thread")]
async fn what_an_undone_merge_had_copied_between_enrollments_goes_with_either() {
    for quill_stays in [false, true] {
        let (database, store, quill) = with_quill().await;
        store.set("enrollments.custom_remark", "label=Remark&type=text").await;
        let anand = store.find(Kind::Students, "anand").await;
        // The enrollment with the grade stays, and gets the remark.
        store.change(&store.get(Kind::Enrollments, Id(7)).await.unwrap(), "grade=B").await;
        let fields = format!("student={}&course=2&custom_remark=Plagiarism", quill.id);
        store.add(Kind::Enrollments, &fields).await;
        let [into, from] = if quill_stays { [&quill, &anand] } else { [&anand, &quill] };
        undo(&store, merge_taking(&store, into, from, None).await).await;
        assert_erased(&database, &store, &quill, &[&OF_QUILL[..], &["plagiarism"]].concat()).await;
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn among_many_deleted_people_those_with_any_former_mark_are_found() {
    let (_database, store) = empty().await;
    let rows = String::from_iter((1..=1_200).map(|n| format!("Gone{n},Al,g{n}@x.y\n")));
    store.imported(Kind::Contacts, format!("Last,First,Email\n{rows}"), Default::default()).await;
    for (id, fields) in [(2, "last_name=Zéd"), (2, "first_name=Bo"), (2, "last_name=Later")] {
        store.change(&store.get(Kind::Contacts, Id(id)).await.unwrap(), fields).await;
    }
    let records = store.all(Kind::Contacts, 500).await.iter().map(Record::base).collect();
    let all =
        Deletion { key: new_key(), kind: Kind::Contacts, records, shown: None, with_grades: false };
    store.delete(all).await.unwrap();
    let mut person = store.add(Kind::Contacts, "last_name=Now&first_name=Bo").await;
    for fields in ["email=G1200@x.y", "last_name=ZED", "last_name=Now&email=", "first_name=Al"] {
        person = store.change(&person, fields).await;
    }
    let others = store.preview_erasure(person.kind, person.id).await.unwrap().others;
    let mut ids = Vec::from_iter(others.iter().map(|other| other.id.0));
    ids.sort_unstable();
    assert_eq!(ids, [2, 1_200]);
}
