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

#[test]
fn a_location_never_shows_its_password_or_mistakes_a_url_for_a_file() {
    let location: Location = "postgres://ann:s3cret@db/college?password=s3cret".parse().unwrap();
    assert_eq!(location.to_string(), "postgres://db/college");
    assert!("postgre://db/college".parse::<Location>().is_err());
}
