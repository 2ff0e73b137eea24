//! An export is of one moment, however long it takes.

use std::{io, sync::mpsc, time::Duration};

use registrar_store::Format;

use crate::*;

/// More than two of an export's pages.
const STUDENTS: u32 = 2_100;

/// Moves students from each end of the list to the other, and adds one with an enrollment.
async fn change_things(store: &Store, round: &str) {
    for (sort, name) in [("name", "Zz"), ("-name", "Aa")] {
        let query =
            ListQuery::parse(Kind::Students, &Params::default().with("sort", sort)).unwrap();
        let student = store.list(&query).await.unwrap().records.remove(0);
        store.change(&student, &format!("last_name={name}{round}")).await;
    }
    let new =
        store.add(Kind::Students, "last_name=New&first_name=B&enrollment_date=2020-01-01").await;
    store.add(Kind::Enrollments, &format!("student={}&course=1", new.id)).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_list_is_exported_as_it_was_when_that_was_asked_for() {
    let (database, store) = empty().await;
    store.seed(Some(STUDENTS)).await.unwrap();
    for (format, round) in [(Format::Csv, "a"), (Format::Json, "b")] {
        let before = store.exported(Kind::Students, format).await;
        let export = store.export(ListQuery::all(Kind::Students), format).await.unwrap();
        change_things(&store, round).await;
        let file = database.folder.path().join(round);
        export.write_to(std::fs::File::create(&file).unwrap()).await.unwrap();
        assert!(std::fs::read(file).unwrap() == before, "{format:?}");
        assert!(store.exported(Kind::Students, format).await != before);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_export_of_everything_that_was_made_during_changes_imports_whole() {
    let (database, store) = sample().await;
    let (before, export) = (store.counts().await.unwrap(), store.export_whole().await.unwrap());
    change_things(&store, "a").await;
    // PostgreSQL adds no column to a table that a snapshot has read.
    if database.is_sqlite() {
        store.set("students.custom_note", "label=Note&type=text").await;
    }
    let file = database.folder.path().join("all.xlsx");
    export.write_to(Box::new(std::fs::File::create(&file).unwrap())).await.unwrap();

    let (other, copy) = empty().await;
    copy.imported_whole(&other.workbooks(&[("all.xlsx", std::fs::read(file).unwrap())])).await;
    assert_eq!(copy.counts().await.unwrap().to_string(), before.to_string());
    assert_eq!(column(&copy, Kind::Students, "size=1", "last_name").await, ["Alexander"]);
    assert!(copy.college().custom.is_empty());
}

/// Takes nothing until its sender is dropped.
struct Stalled(mpsc::Receiver<()>, std::fs::File);

impl io::Write for Stalled {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        _ = self.0.recv();
        self.1.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.1.flush()
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_stalled_download_holds_nothing_of_the_database() {
    let (database, store) = empty().await;
    store.seed(Some(STUDENTS)).await.unwrap();
    let whole = store.exported(Kind::Students, Format::Json).await;
    let ((go_on, stalled), file) = (mpsc::channel(), database.folder.path().join("students.json"));
    let export = store.export(ListQuery::all(Kind::Students), Format::Json).await.unwrap();
    store.add(Kind::Contacts, "first_name=Later").await;
    let writing =
        tokio::spawn(export.write_to(Stalled(stalled, std::fs::File::create(&file).unwrap())));

    let holding = match database.is_sqlite() {
        true => "PRAGMA wal_checkpoint(TRUNCATE)",
        false => {
            "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() \
                  AND backend_type = 'client backend' AND xact_start IS NOT NULL"
        }
    };
    let mut outsider = database.outsider().await;
    let released = async {
        while outsider.texts(holding).await[0] != "0" {
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    };
    tokio::time::timeout(Duration::from_secs(120), released).await.unwrap();
    assert!(!writing.is_finished());
    drop(go_on);
    writing.await.unwrap().unwrap();
    assert!(std::fs::read(file).unwrap() == whole);
}
