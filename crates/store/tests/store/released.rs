//! What earlier releases wrote opens whole, through every migration since. The files in
//! `tests/released/0005` are that release's own work: a SQLite database, its backup, its exports, the
//! figures of its transcripts, and a dump of the PostgreSQL database that it restored the backup into.

use std::path::PathBuf;

use registrar_store::{Checked, Format, Location};

use super::*;

const TABLES: [&str; 13] = [
    "students",
    "instructors",
    "offices",
    "departments",
    "courses",
    "course_assignments",
    "terms",
    "enrollments",
    "contacts",
    "batches",
    "changes",
    "users",
    "secrets",
];

fn released(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests/released/0005", name].iter().collect()
}

/// A copy of the released SQLite database, not yet migrated.
fn sqlite_copy() -> TestDatabase {
    let database = TestDatabase::sqlite();
    std::fs::copy(released("sqlite.db"), database.url()).unwrap();
    database
}

#[tokio::test(flavor = "multi_thread")]
async fn the_released_database_opens_whole() {
    let mut database = TestDatabase::new().await;
    if let Location::Postgres(_) = database.location {
        let dump = std::fs::read_to_string(released("postgres.sql")).unwrap();
        database.outsider().await.run(&dump).await.unwrap();
    } else {
        database = sqlite_copy();
    }
    assert_whole(&database, database.open(Settings::default()).await).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_released_backup_restores_whole() {
    let (database, store) = empty().await;
    store.restore(&released("backup.db")).await.unwrap();
    assert_whole(&database, store).await;
}

async fn assert_whole(database: &TestDatabase, store: Store) {
    assert_eq!(store.check().await.unwrap(), Checked::default());
    let original = sqlite_copy();
    let (mut then, mut now) = (original.outsider().await, database.outsider().await);
    for table in TABLES {
        // Keys are derived, and `check` has looked at them. The databases spell times differently.
        let mut columns =
            then.texts(&format!("SELECT name FROM pragma_table_info('{table}')")).await;
        columns.retain(|name| !name.ends_with("_order") && !name.ends_with("search_key"));
        let cell = |name: &String| match name.ends_with("_at") {
            true => format!("substr(CAST({name} AS TEXT), 1, 19)"),
            false => name.clone(),
        };
        let cells: Vec<String> = columns.iter().map(cell).collect();
        let all = format!("SELECT {} FROM {table} ORDER BY 1, 2", cells.join(", "));
        let expected = then.texts(&all).await;
        assert!(!expected.is_empty() && now.texts(&all).await == expected, "{table}");
    }
    for kind in RELEASED_KINDS {
        let exported = std::fs::read_to_string(released(&format!("{kind}.csv"))).unwrap();
        let again = String::from_utf8(store.exported(kind, Format::Csv).await).unwrap();
        assert_eq!(again.lines().count(), exported.lines().count());
        // Later releases may add columns after these.
        assert!(
            again.lines().zip(exported.lines()).all(|(now, then)| now.starts_with(then)),
            "{kind}"
        );
        let report = store.imported(kind, &exported, ImportOptions::default()).await;
        assert_eq!((report.unchanged, report.batch), (exported.lines().count() as u64 - 1, None));
    }
    let figures = |one: Figures| {
        format!(
            "{} {} {}",
            one.attempted.plain(),
            one.earned.plain(),
            one.gpa.map_or("-".into(), |gpa| gpa.to_string())
        )
    };
    let mut transcripts = String::new();
    for (student, transcript) in store
        .transcripts(registrar_store::testing::query(Kind::Students, "sort=number"))
        .await
        .unwrap()
    {
        assert_eq!(
            student.values.of("gpa"),
            &transcript.cumulative.gpa.map_or(Value::Empty, Value::Gpa)
        );
        let terms = transcript.terms.iter().flat_map(|term| [term.figures, term.cumulative]);
        transcripts += &format!(
            "{}: {}\n",
            student.id,
            Vec::from_iter(terms.chain([transcript.cumulative]).map(figures)).join(", ")
        );
    }
    assert_eq!(transcripts, std::fs::read_to_string(released("transcripts.txt")).unwrap());
    let workbook = std::fs::read(released("enrollments.xlsx")).unwrap();
    assert_eq!(
        store.imported(Kind::Enrollments, workbook, Default::default()).await.unchanged,
        595
    );

    for name in ["admin", "vera", "teach"] {
        store.sign_in(name, "plum kettle orbit 4417").await.unwrap();
    }
    let deleted = store.removals(None).await.unwrap().0[0].change.batch;
    let restored = store.restore_deleted(deleted, None).await.unwrap();
    assert_eq!(restored.counts.to_string(), "1 student and 5 enrollments");
    assert!(matches!(store.undo(BatchId(5)).await.unwrap(), Undone::Done { batch: Some(_), .. }));
    let student =
        store.add(Kind::Students, "last_name=A&first_name=B&enrollment_date=2026-09-01").await;
    assert_eq!(student.id, Id(121));
}
