//! An office's own file, imported again after others have edited its records.

mod exports;
mod gone;
mod proposals;
mod workbooks;

use registrar_store::{
    testing::import_of,
    whole::{ImportChoices, Side},
};

use super::*;

const HEADER: &str = "Student ID,Last name,First name,Enrollment date,Email,Status\n";

/// Two students, of whom Ida has `email`.
fn students(email: &str) -> String {
    format!("{HEADER}1,Fox,Ida,2024-09-01,{email},active\n2,Aho,Bo,2024-09-01,bo@x.org,active\n")
}

fn choices(source: Option<&str>, prefer: Option<Side>) -> ImportChoices {
    let mut choices = ImportChoices::default();
    (choices.merge.source, choices.merge.prefer) = (source.map(String::from), prefer);
    choices
}

/// Imports a file as its preview showed it.
async fn import_with(
    store: &Store,
    kind: Kind,
    file: &str,
    choices: &ImportChoices,
) -> ImportReport {
    let path = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&path, file).unwrap();
    let job = || import_of(kind, path.path(), ImportOptions::default()).into();
    let (_, code) = store.plan_import_with(job(), choices).await.unwrap();
    store.import_with(job(), choices, Some(code)).await.unwrap()
}

async fn import(store: &Store, file: &str) -> ImportReport {
    store.imported(Kind::Students, file, ImportOptions::default()).await
}

async fn import_from(store: &Store, source: &str, email: &str) -> ImportReport {
    import_with(store, Kind::Students, &students(email), &choices(Some(source), None)).await
}

/// Whether it was imported, and how many rows were new, changed and flagged.
fn outcome(report: &ImportReport) -> (bool, [u64; 3]) {
    assert_eq!(report.faulty, 0, "{report:?}");
    (report.written, [report.new, report.changed, report.flagged])
}

async fn idas(store: &Store, key: &str) -> String {
    shown(&store.find(Kind::Students, "Ida").await, key)
}

async fn edit_ida(store: &Store, fields: &str) -> Record {
    store.change(&store.find(Kind::Students, "Ida").await, fields).await
}

/// Ida came in with a@x.org, and a colleague, "editor", has given her hand@x.org since.
async fn edited() -> (TestDatabase, Store) {
    let (database, store) = empty().await;
    import(&store, &students("a@x.org")).await;
    edit_ida(&store.as_new(Role::Editor, "").await, "email=hand@x.org").await;
    (database, store)
}

#[tokio::test(flavor = "multi_thread")]
async fn a_colleagues_edit_stays_and_does_not_hold_back_its_row() {
    let (_database, store) = edited().await;
    for (file, changed) in
        [(students("a@x.org"), 0), (students("a@x.org").replace("Fox", "Foxe"), 1)]
    {
        let report = import(&store, &file).await;
        assert_eq!(outcome(&report), (true, [0, changed, 0]));
        let kept = "Row 2: Fox, Ida: Email stays “hand@x.org”, set by editor, at ";
        assert!(report.notes.iter().any(|note| note.starts_with(kept)), "{report:?}");
    }
    assert_eq!(
        [idas(&store, "last_name").await, idas(&store, "email").await],
        ["Foxe", "hand@x.org"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cell_that_both_changed_is_a_conflict_until_it_is_settled() {
    let (_database, store) = edited().await;
    let file = students("file@x.org").replace("Fox", "Foxe");
    let report = import(&store, &file).await;
    assert_eq!(outcome(&report), (false, [0, 0, 1]));
    assert!(report.faults[0].reason.contains("“hand@x.org” by editor"), "{report:?}");

    // To leave its row out settles nothing.
    let skipping = ImportOptions { skip_faulty: true, ..ImportOptions::default() };
    assert!(store.imported(Kind::Students, &file, skipping).await.written);
    assert_eq!(outcome(&import(&store, &file).await), (false, [0, 0, 1]));

    let stored = choices(None, Some(Side::Stored));
    assert_eq!(
        outcome(&import_with(&store, Kind::Students, &file, &stored).await),
        (true, [0, 1, 0])
    );
    assert_eq!(
        [idas(&store, "last_name").await, idas(&store, "email").await],
        ["Foxe", "hand@x.org"]
    );
    assert_eq!(outcome(&import(&store, &file).await), (true, [0, 0, 0]));

    import_with(&store, Kind::Students, &file, &choices(None, Some(Side::File))).await;
    assert_eq!(idas(&store, "email").await, "file@x.org");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_overwrite_writes_everything_and_a_preference_no_doubtful_row() {
    let (_database, store) = edited().await;
    let renamed = students("a@x.org").replace("Aho,Bo", "Dee,Cy");
    let preferred =
        import_with(&store, Kind::Students, &renamed, &choices(None, Some(Side::File))).await;
    assert_eq!(outcome(&preferred), (false, [0, 1, 1]));
    let overwrite = ImportOptions { overwrite: true, ..ImportOptions::default() };
    assert_eq!(
        outcome(&store.imported(Kind::Students, renamed, overwrite).await),
        (true, [0, 2, 0])
    );
    assert_eq!(idas(&store, "email").await, "a@x.org");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_feed_may_change_its_mind_but_not_back_past_an_edit() {
    let (_database, store) = empty().await;
    for email in ["a@x.org", "b@x.org", "a@x.org", "", "b@x.org"] {
        assert!(import_from(&store, "feed", email).await.written);
        assert_eq!(idas(&store, "email").await, email);
    }
    edit_ida(&store, "email=hand@x.org").await;
    assert_eq!(outcome(&import_from(&store, "feed", "hand@x.org").await), (true, [0, 0, 0]));
    for source in ["feed", "a newcomer"] {
        assert_eq!(outcome(&import_from(&store, source, "b@x.org").await), (false, [0, 0, 1]));
    }
    assert_eq!(outcome(&import_from(&store, "feed", "c@x.org").await), (true, [0, 1, 0]));
}

#[tokio::test(flavor = "multi_thread")]
async fn one_source_does_not_take_back_what_another_brought() {
    let (_database, store) = empty().await;
    import_from(&store, "office", "a@x.org").await;
    assert_eq!(import_from(&store, "feed", "a@x.org").await.batch, None);
    import_from(&store, "office", "b@x.org").await;
    assert_eq!(outcome(&import_from(&store, "feed", "a@x.org").await), (true, [0, 0, 0]));
    assert_eq!(outcome(&import_from(&store, "feed", "c@x.org").await), (false, [0, 0, 1]));
    // An account is a source of its name, and one that has given nothing goes by the last import.
    let editor = store.as_new(Role::Editor, "").await;
    assert_eq!(outcome(&import(&editor, &students("a@x.org")).await), (true, [0, 0, 0]));
    assert_eq!(outcome(&import_from(&store, "editor", "d@x.org").await), (false, [0, 0, 1]));
    assert_eq!(idas(&store, "email").await, "b@x.org");
}

#[tokio::test(flavor = "multi_thread")]
async fn with_no_base_only_what_is_as_it_was_created_is_written() {
    let (_database, store) = empty().await;
    let by_hand = "number=1&last_name=Fox&first_name=Ida&enrollment_date=2024-09-01&email=a@x.org";
    store.add(Kind::Students, by_hand).await;
    edit_ida(&store, "status=graduated").await;
    assert_eq!(outcome(&import(&store, "Student ID,Status\n1,active\n").await), (false, [0, 0, 1]));
    store.set("students.custom_shoe", "label=Shoe&type=number").await;
    assert_eq!(
        outcome(&import(&store, "Student ID,Email,Shoe\n1,b@x.org,38\n").await),
        (true, [0, 1, 0])
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_edit_by_outside_sql_stays_too() {
    let (database, store) = empty().await;
    import(&store, &students("a@x.org")).await;
    let sql = "UPDATE students SET email = 'sql@x.org' WHERE number = '1'";
    database.outsider().await.run(sql).await.unwrap();
    assert_eq!(outcome(&import(&store, &students("a@x.org")).await), (true, [0, 0, 0]));
    assert_eq!(outcome(&import(&store, &students("b@x.org")).await), (false, [0, 0, 1]));
}

#[tokio::test(flavor = "multi_thread")]
async fn undoing_an_import_restores_the_bases_before_it() {
    let (_database, store) = empty().await;
    import(&store, &students("a@x.org")).await;
    let second = import(&store, &students("b@x.org")).await;
    let (undo, _) = crate::workbooks::undo(&store, second.batch).await;
    let third = import(&store, &students("b@x.org")).await;
    assert_eq!(outcome(&third), (true, [0, 1, 0]));
    crate::workbooks::undo(&store, third.batch).await;

    // The second import stands again.
    crate::workbooks::undo(&store, undo).await;
    edit_ida(&store, "email=hand@x.org").await;
    assert_eq!(outcome(&import(&store, &students("b@x.org")).await), (true, [0, 0, 0]));
}

#[tokio::test(flavor = "multi_thread")]
async fn backups_carry_the_bases_and_erasure_removes_them() {
    let (database, store) = edited().await;
    store.set("students.custom_secret", "label=Secret&type=text").await;
    edit_ida(&store, "custom_secret=by hand").await;
    let file = "Student ID,Email,Secret\n1,file@x.org,hush\n";
    import_with(&store, Kind::Students, file, &choices(Some("feed"), Some(Side::Stored))).await;
    let backup = database.folder.path().join("backup.db");
    store.backup(&backup).await.unwrap();
    let (database, store) = empty().await;
    store.restore(&backup).await.unwrap();
    let again = import_with(&store, Kind::Students, file, &choices(Some("feed"), None)).await;
    assert_eq!(outcome(&again), (true, [0, 0, 0]));

    let bases =
        async || database.outsider().await.texts("SELECT given FROM import_bases").await.concat();
    assert!(bases().await.contains("hush"));
    store.redefine(Kind::Students, "custom_secret", |field| field.removed = true).await;
    store.set("students.custom_secret", "").await;
    assert_eq!(bases().await, r#"{"email":"file@x.org","number":"1"}"#);
    store.erase(Kind::Students, store.find(Kind::Students, "Ida").await.id).await.unwrap();
    assert_eq!(bases().await, "");
}

#[tokio::test(flavor = "multi_thread")]
async fn prerequisites_in_another_spelling_are_still_what_the_file_gave() {
    let (_database, store) = sample().await;
    let file = "Number,Title,Credits,Department,Prerequisites\nX 1,One,3,English,\n\
        X 2,Two,3,English,\nX 3,Three,3,English,x1 AND x2\n";
    store.imported(Kind::Courses, file, ImportOptions::default()).await;
    let edited = store.change(&store.find(Kind::Courses, "Three").await, "prerequisites=X 1").await;
    let report = store.imported(Kind::Courses, file, ImportOptions::default()).await;
    assert_eq!(outcome(&report), (true, [0, 0, 0]));
    assert_eq!(store.reload(&edited).await, edited);
}
