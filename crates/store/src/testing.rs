//! A throwaway database for each test: a SQLite file, or a PostgreSQL database on the server that
//! `REGISTRAR_TEST_POSTGRES` names (a URL with no database, like `postgres://postgres@127.0.0.1:5433`).

#![expect(clippy::expect_used, reason = "a test whose set-up fails should stop there")]

use std::time::Duration;

use diesel_async::SimpleAsyncConnection;
use registrar_domain::{
    BatchId, Commit, ConflictCheck, CustomField, Edit, ImportOptions, ImportReport, Kind,
    ListQuery, Outcome, Params, Record, SettingsChange, Shape, Value, Values,
};
use tokio::sync::oneshot;

use crate::{
    Format, Import, Location, Result, SettingsOutcome, Store,
    database::{self, Session, settings::Settings},
    mapping::{Statement, log::Action},
    new_key,
    operations::write,
    transaction::End,
    whole::{self, Workbooks},
};

pub use crate::mapping::CHUNK_SIZE;

pub const PASSWORD: &str = "correct horse battery";

pub struct TestDatabase {
    pub location: Location,
    pub folder: tempfile::TempDir,
    _on_server: Option<OnServer>,
}

/// Removes a PostgreSQL database when its test is over, so that a long run needs little room.
struct OnServer {
    admin: Location,
    name: String,
}

impl Drop for OnServer {
    fn drop(&mut self) {
        let (admin, sql) = (self.admin.clone(), format!("DROP DATABASE {}", self.name));
        // This waits for the test's connections to close, which they may only do with its runtime.
        std::thread::spawn(move || {
            let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
            runtime.block_on(async { Outsider(connect(&admin).await).run(&sql).await })
        });
    }
}

impl TestDatabase {
    /// An empty database, not yet migrated.
    pub async fn new() -> Self {
        match std::env::var("REGISTRAR_TEST_POSTGRES") {
            Err(_) => Self::sqlite(),
            Ok(server) => Self::postgres(&server, "").await,
        }
    }

    /// A SQLite file, whichever database the tests are run on.
    pub fn sqlite() -> Self {
        let folder = tempfile::tempdir().expect("a temporary folder");
        Self { location: Location::Sqlite(folder.path().join("test.db")), folder, _on_server: None }
    }

    /// `options` are those of `CREATE DATABASE`.
    pub async fn postgres(server: &str, options: &str) -> Self {
        let name = format!("test_{:x}", getrandom::u64().expect("a random number"));
        let admin = Location::Postgres(format!("{server}/postgres"));
        let create = format!("CREATE DATABASE {name} {options}");
        Outsider(connect(&admin).await).run(&create).await.expect("a new database");
        Self {
            location: Location::Postgres(format!("{server}/{name}")),
            _on_server: Some(OnServer { admin, name }),
            ..Self::sqlite()
        }
    }

    pub fn is_sqlite(&self) -> bool {
        matches!(self.location, Location::Sqlite(_))
    }

    /// The location as `--database` takes it.
    pub fn url(&self) -> String {
        match &self.location {
            Location::Sqlite(path) => path.display().to_string(),
            Location::Postgres(url) => url.clone(),
        }
    }

    pub async fn open(&self, settings: Settings) -> Store {
        Store::open(&self.location, settings).await.expect("the test database opens")
    }

    /// A connection of another program's.
    pub async fn outsider(&self) -> Outsider {
        Outsider(connect(&self.location).await)
    }
}

async fn connect(location: &Location) -> Session {
    let session = database::connect(location, Duration::from_secs(10)).await.expect("a connection");
    // A test may leave it idle for as long as it likes.
    drop(session.in_use());
    session
}

pub struct Outsider(Session);

impl Outsider {
    pub async fn run(&mut self, sql: &str) -> Result<()> {
        Ok(self.0.batch_execute(sql).await?)
    }

    /// Every cell of a query's answer as text, row by row.
    pub async fn texts(&mut self, sql: &str) -> Vec<String> {
        let rows =
            Statement::new(diesel::sql_query(sql)).rows(&mut self.0).await.expect("the query runs");
        rows.into_iter().flatten().map(|cell| cell.into_text()).collect()
    }
}

/// Writes a SQLite file as another program would.
pub fn write_sqlite_file(path: &std::path::Path, sql: &str) {
    let mut file = database::open_sqlite(path, "rwc", Duration::ZERO).expect("a new file");
    diesel::connection::SimpleConnection::batch_execute(&mut file, sql).expect("the script runs");
}

/// Input from a query string, such as `last_name=Li&administrator=3`.
pub fn input(shape: impl Into<Shape>, fields: &str) -> Values {
    let shape = shape.into();
    let value = |(key, text): (&str, &str)| {
        let link = shape.any_field(key).filter(|field| field.target().is_some());
        let value = link.map_or_else(|| Value::text(text), |field| field.parse(text).expect("ids"));
        (key.to_owned(), value)
    };
    Params::parse(fields).iter().map(value).collect()
}

pub fn query(kind: Kind, params: &str) -> ListQuery {
    ListQuery::parse(kind, &Params::parse(params)).expect("a sound query")
}

pub fn import_of(kind: Kind, file: &std::path::Path, options: ImportOptions) -> Import {
    Import { kind, file: file.into(), options, max_faults: 100, progress: Default::default() }
}

impl TestDatabase {
    /// Files with these names and contents, whose proposals are all accepted.
    pub fn workbooks(&self, files: &[(&str, impl AsRef<[u8]>)]) -> Workbooks {
        let written = |(name, content): &(&str, _)| {
            let path = self.folder.path().join(new_key().0);
            std::fs::write(&path, content).expect("the file is written");
            ((*name).to_owned(), path)
        };
        let decisions = whole::Decisions { accept: true, ..Default::default() };
        Workbooks { files: files.iter().map(written).collect(), decisions, ..Workbooks::default() }
    }
}

/// Short ways for tests to arrange data.
impl Store {
    /// Saves as a form would.
    pub async fn submit(&self, edits: Vec<Edit>) -> Outcome {
        self.commit(Commit { key: new_key(), judged: ConflictCheck::ByPolicy, edits })
            .await
            .expect("an answer")
    }

    pub async fn add(&self, kind: Kind, fields: &str) -> Record {
        saved(self.submit(vec![Edit::add(kind, input(self.shape(kind), fields))]).await)
    }

    pub async fn change(&self, record: &Record, fields: &str) -> Record {
        saved(self.submit(vec![Edit::change(record, input(self.shape(record.kind), fields))]).await)
    }

    /// The first record that a search finds.
    pub async fn find(&self, kind: Kind, search: &str) -> Record {
        let page = self.list(&ListQuery { search: search.into(), ..ListQuery::all(kind) }).await;
        page.expect("a list").records.into_iter().next().expect("a match")
    }

    /// A handle that acts for a new account, named after its role.
    pub async fn as_new(&self, role: registrar_domain::Role, instructor: &str) -> Self {
        self.add_account(role.as_str(), role, instructor, PASSWORD).await.expect("a new account");
        self.acting_as(crate::Actor::User(
            self.account_named(role.as_str()).await.expect("the account"),
        ))
    }

    /// Gives parts of the college's definition these texts.
    pub async fn try_to_set(&self, parts: &[(&str, &str)]) -> SettingsOutcome {
        self.amend(SettingsChange::of(self.college(), parts.iter().copied()), new_key())
            .await
            .expect("an answer")
    }

    pub async fn set(&self, part: &str, text: &str) -> BatchId {
        match self.try_to_set(&[(part, text)]).await {
            SettingsOutcome::Done { batch: Some(batch), .. } => batch,
            other => panic!("{part} was not changed: {other:?}"),
        }
    }

    /// Changes a custom field as its form would.
    pub async fn redefine(
        &self,
        kind: Kind,
        key: &str,
        change: impl FnOnce(&mut CustomField),
    ) -> SettingsOutcome {
        let mut field = self.shape(kind).custom(key).expect("a custom field").clone();
        change(&mut field);
        self.try_to_set(&[(&field.part(), &field.written())]).await
    }

    pub async fn reload(&self, record: &Record) -> Record {
        self.get(record.kind, record.id).await.expect("the record is there")
    }

    /// Every record of a kind, read a page of `size` at a time.
    pub async fn all(&self, kind: Kind, size: u32) -> Vec<Record> {
        let (mut query, mut records) = (ListQuery { size, ..ListQuery::all(kind) }, Vec::new());
        loop {
            let page = self.list(&query).await.expect("a list");
            records.extend(page.records);
            query.cursor = page.next;
            if query.cursor.is_none() {
                assert_eq!(page.total, records.len() as u64, "the total of {kind}");
                return records;
            }
        }
    }

    /// The file that exporting every record of a kind gives.
    pub async fn exported(&self, kind: Kind, format: Format) -> Vec<u8> {
        let file = tempfile::NamedTempFile::new().expect("a temporary file");
        let export = self.export(ListQuery::all(kind), format).await.expect("an export");
        export.write_to(file.reopen().expect("the file")).await.expect("the export is written");
        std::fs::read(file).expect("the file")
    }

    /// Fails if a check finds anything wrong, whether or not it can mend that.
    pub async fn assert_sound(&self) {
        let report = self.check_up().await.expect("a check");
        let is_sound =
            report.problems.is_empty() && report.mended.is_empty() && report.renewed == 0;
        assert!(is_sound, "{report:?}");
    }

    /// Previews a file and imports it, and fails if the two reports differ.
    pub async fn imported(
        &self,
        kind: Kind,
        content: impl AsRef<[u8]>,
        options: ImportOptions,
    ) -> ImportReport {
        let file = tempfile::NamedTempFile::new().expect("a temporary file");
        std::fs::write(&file, content).expect("the file is written");
        let import = || import_of(kind, file.path(), options.clone());
        let (preview, _) = self.plan_import(import()).await.expect("a preview");
        let report = self.import(import(), None).await.expect("a report");
        let unwritten = ImportReport { written: false, batch: None, ..report.clone() };
        assert_eq!(preview, unwritten, "the import does what its preview said");
        report
    }

    /// The workbook that exporting everything gives.
    pub async fn exported_whole(&self) -> Vec<u8> {
        let file = tempfile::NamedTempFile::new().expect("a temporary file");
        let export = self.export_whole().await.expect("an export");
        export.write_to(Box::new(file.reopen().expect("the file"))).await.expect("it is written");
        std::fs::read(file).expect("the file")
    }

    /// Previews files and imports them as previewed. It fails if the preview leaves a trace.
    pub async fn imported_whole(&self, books: &Workbooks) -> whole::Report {
        let state = async || (self.counts().await.expect("counts"), self.college().revision);
        let before = state().await;
        let preview = self.preview_whole(books.clone()).await.expect("a preview");
        assert_eq!(before, state().await);
        let books = Workbooks { seen: Some(preview.seen), ..books.clone() };
        let report = self.import_whole(books, Some(preview.fingerprint)).await.expect("a report");
        assert!(!report.is_overtaken, "the import does what its preview said");
        report
    }

    /// Takes a connection out of the pool until the result is dropped.
    pub async fn hold_connection(&self) -> impl Send + use<> {
        self.0.borrow().await.expect("a connection")
    }

    /// Holds the write lock as an import would, until what it returns is dropped.
    pub async fn hold_turn(&self) -> impl Send + use<> {
        let ((has_begun, begun), (end, ended)) = (oneshot::channel(), oneshot::channel::<()>());
        let store = self.clone();
        tokio::spawn(async move {
            let hold = write::run(&store.0, Action::IMPORT, |tx| {
                Box::pin(async move {
                    _ = has_begun.send(());
                    tx.waiting_for(ended).await.map(|_| End::RollBack(()))
                })
            });
            hold.await.expect("the lock is taken");
        });
        begun.await.expect("the write begins");
        end
    }

    /// With the one that is at work.
    pub fn waiting_writes(&self) -> usize {
        self.0.shared.write_queue.count()
    }
}

/// The one record of an outcome that must be a save.
pub fn saved(outcome: Outcome) -> Record {
    match outcome {
        Outcome::Saved(mut saved) => saved.records.remove(0).record,
        other => panic!("not saved: {other:?}"),
    }
}
