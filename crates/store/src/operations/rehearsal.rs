//! Finding out what a write would do, by making it and rolling it back. No preview has to imitate the
//! waitlists, and none can disagree with them.

use std::sync::{Arc, OnceLock};

use registrar_domain::{Error, Role, schedule::WaitlistMoves};

use crate::{Result, context::Context, queries::history::waitlist_moves::is_anyone_waiting};

/// `write` makes one write through the context that it is given. Returns how that would end, and the
/// seats that the waitlists would then give.
pub async fn run<T, F>(cx: &Context, write: impl FnOnce(Context) -> F) -> Result<(T, WaitlistMoves)>
where
    F: Future<Output = Result<T>>,
{
    cx.actor.must(Role::edits)?;
    let moves = Arc::new(OnceLock::new());
    let outcome = write(Context { rehearsal: Some(moves.clone()), ..cx.clone() }).await?;
    Ok((outcome, moves.get().cloned().unwrap_or_default()))
}

/// As [`run`], for a preview that needs only the seats. While nobody waits, it does not take the lock.
/// A write that would fail moves nobody, and the rest of its preview says why.
pub async fn waitlist_moves<T, F>(cx: &Context, write: impl FnOnce(Context) -> F) -> WaitlistMoves
where
    F: Future<Output = Result<T>>,
{
    let rehearsed = async {
        let is_anyone_waiting = is_anyone_waiting(&mut *cx.borrow().await?).await?;
        if !is_anyone_waiting {
            return Ok(WaitlistMoves::default());
        }
        run(cx, write).await.map(|(_, moves)| moves)
    };
    match rehearsed.await.map_err(Error::from) {
        Ok(moves) => moves,
        Err(error) if error.is_temporary() => WaitlistMoves::unknown(),
        Err(_) => WaitlistMoves::default(),
    }
}
