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
    Fault, Result,
    context::{Context, Shared, college::Known, turns::Turn},
    database::{Borrowed, Connection},
    edits::{plan, unique},
    mapping::{Statement, log::Action, tallies},
    queries::{access, list::trigrams},
    steps::{admission, follow, waitlist},
    transaction::{
        End, Writer, log::Batch, moved::Moved, renumbered::Renumbered, rules, stirred::Stirred,
    },
};

/// For how many times its patience a write waits for its turn. By default that is 24 s, which with one
/// last try for the lock is within a request's time.
const TURN_TAKES: f32 = 4.8;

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
        rules: rules::rules(&cx),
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
            access::must_be_unchanged(&cx.actor, &mut tx.db).await?;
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
