//! Backups, restores and checks.

mod snapshots;

use registrar_store::{
    Credential, Location,
    testing::{PASSWORD, write_sqlite_file},
};

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn a_restored_backup_has_the_records_accounts_and_history_and_reuses_no_id() {
    let (database, store) = sample().await;
    let editor = store.as_new(Role::Editor, "").await;
    let token = Credential::Token(editor.create_token("script").await.unwrap());
    editor
        .change(&store.find(Kind::Instructors, "harui").await, "last_name=李&office=\"Attic\"")
        .await;
    delete(&store, &store.get(Kind::Students, Id(8)).await.unwrap()).await;
    let file = database.folder.path().join("backup.db");
    store.backup(&file).await.unwrap();
    assert_fails(store.backup(&file).await, "already exists");
    assert_fails(store.restore(&file).await, "needs a database with no records");

    let (_same_kind, same) = empty().await;
    let sqlite = Store::open(
        &Location::Sqlite(database.folder.path().join("other.db")),
        Settings::default(),
    )
    .await
    .unwrap();
    for restored in [same, sqlite] {
        restored.restore(&file).await.unwrap();
        for kind in Kind::ALL {
            assert_eq!(
                restored.list(&ListQuery::all(kind)).await.unwrap(),
                store.list(&ListQuery::all(kind)).await.unwrap()
            );
        }
        let since = Params::parse("from=2000-01-01");
        assert_eq!(restored.activity(&since).await.unwrap(), store.activity(&since).await.unwrap());
        assert!(restored.acting_for(Some(&token)).await.actor().account().is_some());
        restored.sign_in("editor", PASSWORD).await.unwrap();
        assert_eq!(
            restored
                .add(Kind::Students, "last_name=A&first_name=B&enrollment_date=2020-01-01")
                .await
                .id,
            Id(9)
        );
        restored.assert_sound().await;
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn ids_go_on_after_a_backup_of_a_restored_backup_even_one_that_lost_its_sequences() {
    let (database, store) = sample().await;
    delete(&store, &store.get(Kind::Contacts, Id(500)).await.unwrap()).await;
    let [first, second] = ["first.db", "second.db"].map(|name| database.folder.path().join(name));
    store.backup(&first).await.unwrap();
    let (_restored, restored) = empty().await;
    restored.restore(&first).await.unwrap();
    restored.backup(&second).await.unwrap();
    write_sqlite_file(&first, "UPDATE sqlite_sequence SET seq = 0");

    for backup in [first, second] {
        let database = TestDatabase::new().await;
        let store = database.open(Settings::default()).await;
        store.restore(&backup).await.unwrap();
        let student = "last_name=A&first_name=B&enrollment_date=2020-01-01";
        assert_eq!(store.add(Kind::Students, student).await.id, Id(9));
        assert_eq!(store.add(Kind::Contacts, "first_name=New").await.id, Id(501));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_backup_made_during_writes_is_of_one_moment() {
    let (database, store) = sample().await;
    let file = database.folder.path().join("backup.db");
    let writing = async {
        loop {
            store.add(Kind::Students, "last_name=A&first_name=B&enrollment_date=2020-01-01").await;
        }
    };
    let counts = tokio::select! { counts = store.backup(&file) => counts.unwrap(), () = writing => unreachable!() };
    let copy = Store::open(&Location::Sqlite(file), Settings::default()).await.unwrap();
    let logged =
        copy.activity(&Params::parse("kind=students&size=1")).await.unwrap().changes[0].record;
    assert_eq!(logged.0.unsigned_abs(), counts.of(Kind::Students));
}

#[tokio::test(flavor = "multi_thread")]
async fn check_renews_the_keys_that_outside_sql_left_stale() {
    let (database, store) = sample().await;
    database
        .outsider()
        .await
        .run("UPDATE students SET last_name = 'Aardvark' WHERE id = 5")
        .await
        .unwrap();
    assert!(column(&store, Kind::Students, "q=aard", "last_name").await.is_empty());
    let report = store.check_up().await.unwrap();
    assert_eq!((report.problems, report.renewed + report.mended.len()), (vec![], 2));
    assert_eq!(column(&store, Kind::Enrollments, "size=1", "student").await, ["Aardvark, Yan"]);
    assert_eq!(store.find(Kind::Students, "aard").await.version, Version(2));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sqlite_file_is_copied_aside_before_it_is_migrated() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("old.db");
    let first = include_str!("../../../../migrations/sqlite/0001_records/up.sql");
    let ledger = "CREATE TABLE __diesel_schema_migrations (version TEXT PRIMARY KEY, run_on TEXT);
        INSERT INTO __diesel_schema_migrations (version) VALUES ('0001'); INSERT INTO contacts (first_name) VALUES ('Ana')";
    write_sqlite_file(&path, &format!("{first} {ledger}"));
    Store::open(&Location::Sqlite(path), Settings::default()).await.unwrap();
    let (_database, restored) = empty().await;
    assert_eq!(
        restored.restore(&folder.path().join("old.db.after-0001")).await.unwrap().to_string(),
        "1 contact"
    );
}
