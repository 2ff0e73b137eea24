//! A throwaway database for each test: a SQLite file, or a PostgreSQL database on the server that
//! `REGISTRAR_TEST_POSTGRES` names (a URL with no database, like `postgres://postgres@127.0.0.1:5433`).

#![expect(clippy::expect_used, reason = "a test whose set-up fails should stop there")]

use std::time::Duration;

use diesel_async::SimpleAsyncConnection;
use registrar_domain::{
    Commit, Edit, Judged, Kind, ListQuery, Outcome, Params, Record, Value, Values,
};

use crate::{
    Location, Result, Settings, Store,
    database::{self, Connection},
    mapping::Statement,
    new_key,
};

pub const PASSWORD: &str = "correct horse battery";

pub struct TestDatabase {
    pub location: Location,
    pub folder: tempfile::TempDir,
}

impl TestDatabase {
    /// An empty database, not yet migrated.
    pub async fn new() -> Self {
        let folder = tempfile::tempdir().expect("a temporary folder");
        let location = match std::env::var("REGISTRAR_TEST_POSTGRES") {
            Err(_) => Location::Sqlite(folder.path().join("test.db")),
            Ok(server) => {
                let name = format!("test_{:x}", getrandom::u64().expect("a random number"));
                let mut admin = connect(&Location::Postgres(format!("{server}/postgres"))).await;
                admin
                    .batch_execute(&format!("CREATE DATABASE {name}"))
                    .await
                    .expect("a new database");
                Location::Postgres(format!("{server}/{name}"))
            }
        };
        Self { location, folder }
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

async fn connect(location: &Location) -> Connection {
    database::connect(location, Duration::from_secs(10)).await.expect("a connection")
}

pub struct Outsider(Connection);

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
pub fn input(kind: Kind, fields: &str) -> Values {
    let value = |(key, text): (&str, &str)| {
        let link = kind.field(key).filter(|field| field.target().is_some());
        let value = link.map_or_else(|| Value::text(text), |field| field.parse(text).expect("ids"));
        (key.to_owned(), value)
    };
    Params::parse(fields).iter().map(value).collect()
}

pub fn query(kind: Kind, params: &str) -> ListQuery {
    ListQuery::parse(kind, &Params::parse(params)).expect("a sound query")
}

/// Short ways for tests to arrange data.
impl Store {
    /// Saves as a form would.
    pub async fn submit(&self, edits: Vec<Edit>) -> Outcome {
        self.commit(Commit { key: new_key(), judged: Judged::ByPolicy, edits })
            .await
            .expect("an answer")
    }

    pub async fn add(&self, kind: Kind, fields: &str) -> Record {
        saved(self.submit(vec![Edit::add(kind, input(kind, fields))]).await)
    }

    pub async fn change(&self, record: &Record, fields: &str) -> Record {
        saved(self.submit(vec![Edit::change(record, input(record.kind, fields))]).await)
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

    pub async fn reload(&self, record: &Record) -> Record {
        self.get(record.kind, record.id).await.expect("the record is there")
    }

    /// Takes a connection out of the pool until the result is dropped.
    pub async fn hold_connection(&self) -> impl Send + use<> {
        self.borrow().await.expect("a connection")
    }
}

/// The one record of an outcome that must be a save.
pub fn saved(outcome: Outcome) -> Record {
    match outcome {
        Outcome::Saved(mut saved) => saved.records.remove(0).record,
        other => panic!("not saved: {other:?}"),
    }
}
