//! What earlier releases wrote opens whole, through every migration since. A folder of `tests/released`
//! is named for a release's last migration, and holds that release's own work: a SQLite database, its
//! backup, its exports, and a dump of the PostgreSQL database that it restored the backup into.

use std::path::PathBuf;

use registrar_store::{Format, Location};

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
const TABLES_SINCE_0005: [&str; 5] =
    ["sections", "section_assignments", "waits", "standings", "college"];

/// By its last migration.
#[derive(Clone, Copy)]
struct Release(&'static str);

const RELEASE_0005: Release = Release("0005");
const RELEASE_0009: Release = Release("0009");

impl Release {
    fn file(self, name: &str) -> PathBuf {
        [env!("CARGO_MANIFEST_DIR"), "tests/released", self.0, name].iter().collect()
    }

    fn text(self, name: &str) -> String {
        std::fs::read_to_string(self.file(name)).unwrap()
    }

    /// A copy of its SQLite database, not yet migrated.
    fn sqlite_copy(self) -> TestDatabase {
        let database = TestDatabase::sqlite();
        std::fs::copy(self.file("sqlite.db"), database.url()).unwrap();
        database
    }

    async fn opened(self) -> (TestDatabase, Store) {
        let mut database = TestDatabase::new().await;
        if let Location::Postgres(_) = database.location {
            database.outsider().await.run(&self.text("postgres.sql")).await.unwrap();
        } else {
            database = self.sqlite_copy();
        }
        let store = database.open(Settings::default()).await;
        (database, store)
    }

    async fn restored(self) -> (TestDatabase, Store) {
        let (database, store) = empty().await;
        store.restore(&self.file("backup.db")).await.unwrap();
        (database, store)
    }

    async fn assert_same_rows(self, database: &TestDatabase, tables: &[&str]) {
        let original = self.sqlite_copy();
        let (mut then, mut now) = (original.outsider().await, database.outsider().await);
        for table in tables {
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
    }

    async fn assert_same_exports(self, store: &Store, kinds: &[Kind]) {
        for &kind in kinds {
            let exported = self.text(&format!("{kind}.csv"));
            let again = String::from_utf8(store.exported(kind, Format::Csv).await).unwrap();
            assert_eq!(again.lines().count(), exported.lines().count());
            // Later releases may add columns after these.
            assert!(
                again.lines().zip(exported.lines()).all(|(now, then)| now.starts_with(then)),
                "{kind}"
            );
            let report = store.imported(kind, &exported, ImportOptions::default()).await;
            let count = store.counts().await.unwrap().of(kind);
            assert_eq!((report.unchanged, report.batch), (count, None), "{kind}");
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_database_of_0005_opens_whole() {
    assert_whole_0005(RELEASE_0005.opened().await).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_backup_of_0005_restores_whole() {
    assert_whole_0005(RELEASE_0005.restored().await).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_database_of_0009_opens_whole() {
    assert_whole_0009(RELEASE_0009.opened().await).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_backup_of_0009_restores_whole() {
    assert_whole_0009(RELEASE_0009.restored().await).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_workbook_of_0009_fills_an_empty_database() {
    let ((database, store), (_released, original)) = (empty().await, RELEASE_0009.opened().await);
    let workbook = std::fs::read(RELEASE_0009.file("all.xlsx")).unwrap();
    assert!(store.imported_whole(&database.workbooks(&[("all.xlsx", workbook)])).await.written);
    for kind in Kind::ALL {
        // Ids and versions are each database's own.
        let cells = async |store: &Store| {
            let fields = || store.shape(kind).held_fields();
            let row = |record: &Record| {
                Vec::from_iter(fields().map(|field| (field.key, shown(record, field.key))))
            };
            let mut rows = Vec::from_iter(store.all(kind, 100).await.iter().map(row));
            rows.sort();
            rows
        };
        assert!(cells(&store).await == cells(&original).await, "{kind}");
    }
}

async fn assert_whole_0009((database, store): (TestDatabase, Store)) {
    store.assert_sound().await;
    RELEASE_0009.assert_same_rows(&database, &[&TABLES[..], &TABLES_SINCE_0005].concat()).await;
    let kinds = [&RELEASED_KINDS[..], &[Kind::Sections, Kind::Waits]].concat();
    RELEASE_0009.assert_same_exports(&store, &kinds).await;
    let workbook = std::fs::read(RELEASE_0009.file("all.xlsx")).unwrap();
    let report = store.imported_whole(&database.workbooks(&[("all.xlsx", workbook)])).await;
    let unchanged: u64 = report.sheets.iter().map(|sheet| sheet.rows.unchanged).sum();
    assert_eq!((unchanged, report.batch), (1_336, None));

    for name in ["admin", "vera", "teach", "stu"] {
        store.sign_in(name, "plum kettle orbit 4417").await.unwrap();
    }
    let deleted = store.removals(None).await.unwrap().0[0].change.batch;
    let restored = store.restore_deleted(deleted, None).await.unwrap();
    assert_eq!(restored.counts.to_string(), "1 student and 5 enrollments");
    store.change(&store.get(Kind::Courses, Id(25)).await.unwrap(), "number=KEPT 1").await;
    assert_eq!(shown(&store.get(Kind::Courses, Id(26)).await.unwrap(), "prerequisites"), "KEPT 1");
    let student =
        store.add(Kind::Students, "last_name=A&first_name=B&enrollment_date=2026-09-01").await;
    assert_eq!(student.id, Id(121));
}

async fn assert_whole_0005((database, store): (TestDatabase, Store)) {
    store.assert_sound().await;
    RELEASE_0005.assert_same_rows(&database, &TABLES).await;
    RELEASE_0005.assert_same_exports(&store, &RELEASED_KINDS).await;
    let figures = |one: TranscriptTotals| {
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
    assert_eq!(transcripts, RELEASE_0005.text("transcripts.txt"));
    let workbook = std::fs::read(RELEASE_0005.file("enrollments.xlsx")).unwrap();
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
