//! Creating and migrating a database.

use registrar_store::{Location, testing::write_sqlite_file};

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn several_starts_at_once_all_succeed() {
    let database = TestDatabase::new().await;
    let starts = (0..6).map(|_| Store::open(&database.location, Settings::default()));
    for store in futures::future::try_join_all(starts).await.unwrap() {
        assert!(store.counts().await.unwrap().is_empty());
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_database_from_a_newer_release_is_refused() {
    let (database, _store) = empty().await;
    let newer = "INSERT INTO __diesel_schema_migrations (version) VALUES ('9999')";
    database.outsider().await.run(newer).await.unwrap();
    let refusal = Store::open(&database.location, Settings::default()).await.err().unwrap();
    assert!(refusal.to_string().contains("newer release"), "{refusal}");
}

#[tokio::test(flavor = "multi_thread")]
async fn another_programs_file_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("other.db");
    write_sqlite_file(&path, "CREATE TABLE Student (ID)");
    let before = std::fs::read(&path).unwrap();
    assert!(Store::open(&Location::Sqlite(path.clone()), Settings::default()).await.is_err());
    assert_eq!(std::fs::read(&path).unwrap(), before);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_database_of_the_first_release_opens_whole() {
    let database = TestDatabase::new().await;
    if let Location::Sqlite(path) = &database.location {
        write_sqlite_file(path, "PRAGMA journal_mode = WAL");
    }
    let mut old = database.outsider().await;
    let folder =
        if matches!(database.location, Location::Sqlite(_)) { "sqlite" } else { "postgres" };
    old.run("CREATE TABLE __diesel_schema_migrations (version VARCHAR(50) PRIMARY KEY, run_on TIMESTAMP)").await.unwrap();
    for step in ["0001_records", "0002_accounts", "0003_uploads", "0004_presence"] {
        let path =
            format!("{}/../../migrations/{folder}/{step}/up.sql", env!("CARGO_MANIFEST_DIR"));
        old.run(&std::fs::read_to_string(path).unwrap()).await.unwrap();
        old.run(&format!(
            "INSERT INTO __diesel_schema_migrations (version) VALUES ('{}')",
            &step[..4]
        ))
        .await
        .unwrap();
    }
    let (mark, unmark) = match database.location {
        Location::Sqlite(_) => ("INSERT INTO own_write VALUES (1)", "DELETE FROM own_write"),
        Location::Postgres(_) => ("SET registrar.own_write = on", "RESET registrar.own_write"),
    };
    old.run(&format!("{mark}; {} {unmark}", include_str!("../released/0004.sql"))).await.unwrap();

    let store = database.open(Settings { large_table: 4, ..Settings::default() }).await;
    let exported: serde_json::Value =
        serde_json::from_str(include_str!("../released/0004.json")).unwrap();
    for kind in RELEASED_KINDS {
        let page = store.list(&ListQuery::all(kind)).await.unwrap();
        let mut records: Vec<_> = page.records.iter().map(registrar_store::record_json).collect();
        // Later releases may add keys.
        let had = |key: &String| exported[kind.slug()][0].get(key).is_some();
        records
            .iter_mut()
            .for_each(|record| record.as_object_mut().unwrap().retain(|key, _| had(key)));
        assert_eq!(Some(&records), exported[kind.slug()].as_array());
        assert_eq!(page.total, records.len() as u64);
    }
    assert_eq!(column(&store, Kind::Students, "q=nunez", "email").await, ["yan@example.edu"]);
    assert_eq!(column(&store, Kind::Enrollments, "q=yan@ex", "student").await, ["O’Núñez, Yan"]);
    assert_eq!(
        store.rosters(store.find(Kind::Courses, "chem").await.id).await.unwrap()[0].students,
        3
    );
    assert_eq!(
        store.history(Kind::Students, Id(8), &Params::default()).await.unwrap().changes.len(),
        2
    );
    store.sign_in("ada", registrar_store::testing::PASSWORD).await.unwrap();
    store.assert_sound().await;
}

#[test]
fn a_location_never_shows_its_password_or_mistakes_a_url_for_a_file() {
    let location: Location = "postgres://ann:s3cret@db/college?password=s3cret".parse().unwrap();
    assert_eq!(location.to_string(), "postgres://db/college");
    assert!("postgre://db/college".parse::<Location>().is_err());
}
