//! The one write path. Every write is one transaction that holds the database's write lock and
//! appends to the change log. One that a repeat would apply twice checks an idempotency key.
//!
//! Writers take turns on PostgreSQL as they must on SQLite. So what a write has checked stays true
//! until it commits, and the log's ids are in commit order.

use std::{collections::BTreeMap, time::Duration};

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::{Kind, Shape, WriteKey, registration::Refused};
use sha2::{Digest, Sha256};
use tokio::time::Instant;
use tracing::Instrument;

use crate::{
    Context, Fault, Result, Shared,
    context::{college::Known, turns::Turn},
    database::{Borrowed, Connection},
    edits::{plan, unique},
    mapping::{Statement, tallies},
    queries::{figures::Moved, list::trigrams, prerequisites::Renumbered},
    steps::{admission, follow, waitlist},
    transaction::{
        log::{Action, Batch},
        stirred::Stirred,
    },
};

/// For how many times its patience a write waits for its turn. By default that is 24 s, which with one
/// last try for the lock is within a request's time.
const TURN_TAKES: f32 = 4.8;

/// An open write transaction.
pub struct Writer {
    pub db: Borrowed,
    pub batch: Batch,
    pub rules: plan::Rules,
    /// The unique values of what this write has planned, which no assigned number may take.
    pub reserved: unique::Claims,
    pub moved: Moved,
    pub stirred: Stirred,
    pub renumbered: Renumbered,
    /// Whether its connection is closed afterwards, rather than used again.
    is_spent: bool,
    pub updates: usize,
    /// In a write that will be rolled back: the last id that each kind has pretended to take.
    pub rehearsed: Option<BTreeMap<Kind, i64>>,
}

/// How a write ends.
pub enum End<T> {
    Commit(T),
    RollBack(T),
}

/// Runs `work` as one transaction, in a task of its own: a caller that goes away, such as an
/// aborted request, can then leave neither half a write nor a lock behind.
pub async fn run<T, F>(cx: &Context, action: Action, work: F) -> Result<T>
where
    T: Send + 'static,
    F: for<'a> FnOnce(&'a mut Writer) -> BoxFuture<'a, Result<End<T>>> + Send + 'static,
{
    if let Some(needed) = action.needs {
        cx.actor.must(needed)?;
    }
    cx.check_override()?;
    let (cx, until) =
        (cx.clone(), Instant::now() + cx.shared.settings.patience.mul_f32(TURN_TAKES));
    let task = async move {
        let turn = cx.shared.turns.wait(&cx, until).await?;
        cx.at_one_go(write_in_turn(cx.clone(), turn, action, work, until).boxed()).await?
    };
    tokio::spawn(task.in_current_span()).await?
}

async fn write_in_turn<T, F>(
    cx: Context,
    mut turn: Turn,
    action: Action,
    work: F,
    until: Instant,
) -> Result<T>
where
    F: for<'a> FnOnce(&'a mut Writer) -> BoxFuture<'a, Result<End<T>>>,
{
    let Shared { pool, turns, college, encoding, committed, .. } = &*cx.shared;
    let mut open = Unfinished(Some(Writer {
        db: pool.borrow_for_writing(until.saturating_duration_since(Instant::now())).await?,
        batch: Batch::new(action, cx.actor.name().into()),
        rules: plan::rules(&cx),
        reserved: Default::default(),
        moved: Moved::default(),
        stirred: Stirred::default(),
        renumbered: Renumbered::default(),
        is_spent: false,
        updates: 0,
        rehearsed: None,
    }));
    let tx = open.0.as_mut().ok_or_else(|| Fault::other("no transaction"))?;
    turns.note_asking();
    tx.begin(until).await?;
    let _holding = turns.hold(action, cx.actor.name());
    turn.got_lock();
    let run = async {
        if turn.has_waited_long() {
            cx.actor.must_be_unchanged(&mut tx.db).await?;
        }
        run_and_commit(tx, college, work).await
    };
    let ended = run.await.map_err(|fault| fault.in_encoding(encoding.as_deref()));
    committed.notify_one();
    let is_spent = tx.is_spent;
    if matches!(ended, Ok(End::Commit(_))) || tx.db.batch_execute("ROLLBACK").await.is_ok() {
        open.0.take_if(|_| !is_spent);
    }
    ended.map(|(End::Commit(value) | End::RollBack(value))| value)
}

/// A write of one statement on what is the caller's own. Returns how many rows it touched.
pub async fn run_own(cx: &Context, statement: Statement) -> Result<usize> {
    run(cx, Action::OWN, |tx| {
        async move { Ok(End::Commit(statement.execute(&mut tx.db).await?)) }.boxed()
    })
    .await
}

/// When outside SQL overtakes a write, a second attempt reads that change and reports it as the
/// conflict that it is.
pub async fn run_again_if_overtaken<T, F>(cx: &Context, action: Action, work: F) -> Result<T>
where
    T: Send + 'static,
    F: for<'a> Fn(&'a mut Writer) -> BoxFuture<'a, Result<End<T>>> + Clone + Send + 'static,
{
    match run(cx, action, work.clone()).await {
        Err(Fault::Overtaken) => run(cx, action, work).await,
        result => result,
    }
}

impl Writer {
    pub fn shape(&self, kind: Kind) -> Shape {
        self.rules.college.shape(kind)
    }

    /// Readies the transaction for very many rows, whose index pages SQLite visits in no order.
    pub async fn expect_many(&mut self) -> Result<()> {
        if let Connection::Sqlite(db) = &mut *self.db {
            // Closing a connection is the sure way to give its large cache back.
            self.is_spent = true;
            db.batch_execute("PRAGMA cache_size = -65536; PRAGMA threads = 2").await?;
        }
        Ok(())
    }

    /// For a write that only finds out what it would do. PostgreSQL's sequences are not rolled back,
    /// so its new records get their ids without them.
    pub fn rehearse(&mut self) {
        self.rehearsed = Some(BTreeMap::new());
    }

    pub fn is_rehearsing(&self) -> bool {
        self.rehearsed.is_some()
    }

    /// For a write that may be rolled back after it has added columns, which its prepared statements
    /// would go on naming.
    pub fn spend_connection(&mut self) {
        self.is_spent = true;
    }

    /// Waits for something other than the database, which meanwhile must not think that we are gone.
    pub async fn waiting_for<T>(&mut self, other: impl Future<Output = T>) -> Result<T> {
        if matches!(*self.db, Connection::Sqlite(_)) {
            return Ok(other.await);
        }
        let mut other = std::pin::pin!(other);
        loop {
            match tokio::time::timeout(Duration::from_secs(2), &mut other).await {
                Ok(done) => return Ok(done),
                Err(_) => self.db.batch_execute("SELECT 1").await?,
            }
        }
    }

    /// Takes the database's lock, which another process may hold for long.
    async fn begin(&mut self, until: Instant) -> Result<()> {
        // Besides locking, these tell the version triggers that the write is not outside SQL.
        // The timeout takes the lock from a server that has frozen or been cut off. PostgreSQL's
        // statistics may show a table as it was before a large write, and so have it scanned for each row.
        let (begin, give_up) = match *self.db {
            Connection::Sqlite(_) => ("BEGIN IMMEDIATE; INSERT INTO own_write VALUES (1)", ""),
            Connection::Postgres(_) => (
                "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '15s'; \
                 SET LOCAL registrar.own_write = on; SET LOCAL enable_seqscan = off; SELECT pg_advisory_xact_lock(7265670002)",
                "ROLLBACK",
            ),
        };
        loop {
            match self.db.batch_execute(begin).await.map_err(Fault::from) {
                Err(Fault::Busy(_))
                    if Instant::now() < until && self.db.batch_execute(give_up).await.is_ok() => {}
                begun => return begun,
            }
        }
    }
}

/// Whatever a write was for, it ends so. A door that can tell its user more has asked before.
async fn settle_seats(tx: &mut Writer) -> Result<()> {
    follow::follow_courses(tx).await?;
    let refusals = admission::refusals(tx).await?;
    if !refusals.is_empty() {
        return Err(Fault::refused(format!(
            "Nothing was written. {}",
            Refused::in_words(&refusals)
        )));
    }
    waitlist::end_met_waits(tx).await?;
    // Another grading scale may make a prerequisite met.
    tx.stirred.everyone |=
        [Action::SETTINGS, Action::UNDO].into_iter().any(|action| tx.batch.is(action));
    waitlist::give_free_seats(tx).await
}

async fn run_and_commit<T, F>(tx: &mut Writer, known: &Known, work: F) -> Result<End<T>>
where
    F: for<'a> FnOnce(&'a mut Writer) -> BoxFuture<'a, Result<End<T>>>,
{
    let commit = match *tx.db {
        Connection::Sqlite(_) => "DELETE FROM own_write; COMMIT",
        Connection::Postgres(_) => "NOTIFY registrar; COMMIT",
    };
    tx.rules.college = known.renew(&mut tx.db).await?;
    let end = work(tx).await?;
    if let End::Commit(_) = end {
        settle_seats(tx).await?;
        tx.batch.flush(&mut tx.db).await?;
        std::mem::take(&mut tx.moved).renew(&mut tx.db, tx.rules.college).await?;
        if tx.updates >= tallies::updates_in_place() {
            tallies::gather(&mut tx.db).await?;
        }
        trigrams::keep_up(&mut tx.db).await?;
        tx.db.batch_execute(commit).await?;
    }
    Ok(end)
}

/// Closes a connection whose transaction may still be open, rather than return it to the pool.
struct Unfinished(Option<Writer>);

impl Drop for Unfinished {
    fn drop(&mut self) {
        if let Some(tx) = self.0.take() {
            tx.db.close();
        }
    }
}

/// A key that no other write has.
pub fn new_key() -> WriteKey {
    WriteKey(random_token())
}

/// 192 random bits from the operating system, as text that is safe in a URL.
pub fn random_token() -> String {
    let mut bytes = [0; 24];
    #[expect(clippy::expect_used, reason = "nothing is safe to do without randomness")]
    getrandom::fill(&mut bytes).expect("the operating system supplies random bytes");
    URL_SAFE_NO_PAD.encode(bytes)
}

pub fn digest(content: impl AsRef<[u8]>) -> String {
    URL_SAFE_NO_PAD.encode(Sha256::digest(content))
}
