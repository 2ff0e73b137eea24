//! The one write path. Every write is one transaction that holds the database's write lock and
//! appends to the change log. One that a repeat would apply twice checks an idempotency key.
//!
//! Writers take turns on PostgreSQL as they must on SQLite. So what a write has checked stays true
//! until it commits, and the log's ids are in commit order.

use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use futures::{FutureExt, future::BoxFuture};
use registrar_domain::schedule::WaitlistMoves;
use tokio::time::Instant;
use tracing::Instrument;

use crate::{
    Result, StoreError,
    context::{Context, Shared, write_queue::Turn},
    mapping::{Statement, log::Action},
    queries::{access, history::waitlist_moves},
    steps,
    transaction::{End, Transaction},
};

/// For how many times its patience a write waits for its turn. By default that is 24 s, which with one
/// last try for the lock is within a request's time.
const TURN_TAKES: f32 = 4.8;

/// A preview can do without its rehearsal, and so gives up on it soon.
const REHEARSAL_WAITS: f32 = 0.4;

/// Runs `work` as one transaction, in a task of its own: a caller that goes away, such as an
/// aborted request, can then leave neither half a write nor a lock behind.
pub async fn run<T, F>(cx: &Context, action: Action, work: F) -> Result<T>
where
    T: Send + 'static,
    F: for<'a> FnOnce(&'a mut Transaction) -> BoxFuture<'a, Result<End<T>>> + Send + 'static,
{
    if let Some(needed) = action.needs {
        cx.actor.must(needed)?;
    }
    cx.check_override()?;
    let waits = if cx.rehearsal.is_some() { REHEARSAL_WAITS } else { TURN_TAKES };
    let (cx, until) = (cx.clone(), Instant::now() + cx.shared.settings.patience.mul_f32(waits));
    let task = async move {
        let turn = cx.shared.write_queue.wait(&cx, until).await?;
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
    F: for<'a> FnOnce(&'a mut Transaction) -> BoxFuture<'a, Result<End<T>>>,
{
    let Shared { pool, write_queue, college, encoding, committed, .. } = &*cx.shared;
    let db = pool.borrow_for_writing(until.saturating_duration_since(Instant::now())).await?;
    let mut open = Unfinished(Some(Transaction::new(db, &cx, action)));
    let tx = open.0.as_mut().ok_or_else(|| StoreError::other("no transaction"))?;
    write_queue.note_asking();
    tx.begin(until).await?;
    let _holding = write_queue.hold(action, cx.actor.name());
    turn.got_lock();
    let run = async {
        if turn.has_waited_long() {
            access::must_be_unchanged(&cx.actor, &mut tx.db).await?;
        }
        tx.policy.college = college.renew(&mut tx.db).await?;
        if cx.rehearsal.is_some() {
            tx.rehearse();
        }
        steps::waitlist::serve_before(tx).await?;
        match (work(tx).await?, &cx.rehearsal) {
            (End::Commit(value), None) => {
                steps::take_all(tx).await?;
                tx.commit().await?;
                Ok(End::Commit(value))
            }
            (End::Commit(value), Some(moves)) => {
                _ = moves.set(rehearse_steps(tx).await?);
                Ok(End::RollBack(value))
            }
            (rolled_back, _) => Ok(rolled_back),
        }
    };
    let ended = run.await.map_err(|error: StoreError| error.in_encoding(encoding.as_deref()));
    // Open pages hear of it from the feed, which reads the change log.
    committed.notify_one();
    let is_spent = tx.is_spent;
    if matches!(ended, Ok(End::Commit(_))) || roll_back(tx).await.is_ok() {
        open.0.take_if(|_| !is_spent);
    }
    ended.map(|(End::Commit(value) | End::RollBack(value))| value)
}

/// A refused write keeps the seats that the queue got ahead of it. A preview keeps nothing.
async fn roll_back(tx: &mut Transaction) -> Result<()> {
    if tx.is_rehearsing() {
        Ok(tx.db.batch_execute("ROLLBACK").await?)
    } else {
        tx.roll_back().await
    }
}

/// Takes the steps of a write that will be rolled back, and returns the seats that the waitlists give.
pub async fn rehearse_steps(tx: &mut Transaction) -> Result<WaitlistMoves> {
    steps::take_all(tx).await?;
    match tx.batch.id().filter(|_| tx.batch.is(Action::WAITLIST)) {
        Some(batch) => waitlist_moves::in_batch(&mut tx.db, &tx.policy.actor, batch, 0).await,
        None => Ok(WaitlistMoves::default()),
    }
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
    F: for<'a> Fn(&'a mut Transaction) -> BoxFuture<'a, Result<End<T>>> + Clone + Send + 'static,
{
    match run(cx, action, work.clone()).await {
        Err(StoreError::Overtaken) => run(cx, action, work).await,
        result => result,
    }
}

/// Closes a connection whose transaction may still be open, rather than return it to the pool.
struct Unfinished(Option<Transaction>);

impl Drop for Unfinished {
    fn drop(&mut self) {
        if let Some(tx) = self.0.take() {
            tx.db.close();
        }
    }
}
