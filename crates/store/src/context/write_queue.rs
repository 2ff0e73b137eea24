//! The queue of writes. Those that wait in it hold no connection, and can be told what they wait for.

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use tokio::{
    sync::{OwnedSemaphorePermit, Semaphore},
    time::{Instant, timeout_at},
};

use super::Context;
use crate::{Quota, QuotaPermit, Result, StoreError, mapping::log::Action};

/// In each lane. With more, they would take up the requests that the server has room for.
const MAX_WAITING: usize = 256;
const MAX_WAITING_OF_ONE_ACCOUNT: usize = 64;
/// One at work, and the next ready to go on without a pause.
const AT_THE_FRONT: usize = 2;
const LONG: Duration = Duration::from_millis(500);

pub struct WriteQueue {
    /// The office's and the students'.
    lanes: [Arc<Semaphore>; 2],
    accounts: Quota,
    /// Students queue for this first, so that the office never has more than two of them ahead.
    students_front: Arc<Semaphore>,
    /// One write at a time asks for the database's lock. Of two, the later could get it first.
    next: Arc<Semaphore>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    /// The write that has the database's lock: what it is, whose, and since when.
    holder: Option<(Action, String, Instant)>,
    /// Since when this process has been asking for that lock in vain.
    asking: Option<Instant>,
}

/// A place at the front.
pub struct Turn {
    next: Option<OwnedSemaphorePermit>,
    _places: [Option<OwnedSemaphorePermit>; 2],
    _share: Option<QuotaPermit>,
    since: Instant,
}

impl Turn {
    pub fn has_waited_long(&self) -> bool {
        self.since.elapsed() > LONG
    }

    /// Lets the next write ask for the lock.
    pub fn got_lock(&mut self) {
        self.next = None;
    }
}

impl Default for WriteQueue {
    fn default() -> Self {
        let places = |count| Arc::new(Semaphore::new(count));
        Self {
            lanes: [MAX_WAITING; 2].map(places),
            accounts: Quota::new(MAX_WAITING_OF_ONE_ACCOUNT, "changes waiting to be saved"),
            students_front: places(AT_THE_FRONT),
            next: places(1),
            state: Mutex::default(),
        }
    }
}

impl WriteQueue {
    pub async fn wait(&self, cx: &Context, until: Instant) -> Result<Turn> {
        let (share, is_student) = (self.accounts.take(cx.actor.account_id())?, cx.is_students());
        let lane = self.lanes[usize::from(is_student)].clone().try_acquire_owned();
        let lane =
            lane.map_err(|_| StoreError::Busy(format!("{MAX_WAITING} writes are waiting")))?;
        let since = Instant::now();
        let queue = async {
            let own = match is_student {
                true => self.students_front.clone().acquire_owned().await.ok(),
                false => None,
            };
            let next = self.next.clone().acquire_owned().await.ok();
            Turn { next, _places: [own, Some(lane)], _share: share, since }
        };
        timeout_at(until, queue)
            .await
            .map_err(|_| StoreError::Busy("other writes are taking long".into()))
    }

    /// The writes that wait, and the one at work.
    pub fn count(&self) -> usize {
        self.lanes.iter().map(|lane| MAX_WAITING - lane.available_permits()).sum()
    }

    pub fn note_asking(&self) {
        self.state().asking.get_or_insert_with(Instant::now);
    }

    /// Notes who has the lock, until what it returns is dropped.
    pub fn hold(&self, action: Action, actor: &str) -> Holding<'_> {
        let since = Instant::now();
        *self.state() = State { holder: Some((action, actor.into(), since)), asking: None };
        Holding(self, since)
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct Holding<'a>(&'a WriteQueue, Instant);

impl Drop for Holding<'_> {
    fn drop(&mut self) {
        // The next may have got the lock before the answer to this one's commit came.
        self.0.state().holder.take_if(|(.., since)| *since == self.1);
    }
}

impl Context {
    /// What writes are waiting for, if they are waiting long. Only the office is told whose work that is.
    pub fn hold_up(&self) -> Result<Option<String>> {
        let (write_queue, role) = (&self.shared.write_queue, self.actor.role()?);
        let State { holder, asking } = &*write_queue.state();
        let waiting = write_queue.count();
        Ok(match holder {
            Some((action, actor, since)) if since.elapsed() > LONG => (waiting > 1).then(|| {
                let by = Some(format!(" by {actor}")).filter(|_| role.sees_everything());
                format!("{}{}", in_words(*action), by.unwrap_or_default())
            }),
            None if waiting > 0 && asking.is_some_and(|since| since.elapsed() > LONG) => {
                Some("an import or another long change".into())
            }
            _ => (waiting > AT_THE_FRONT).then(|| "other people's changes".into()),
        })
    }
}

fn in_words(action: Action) -> &'static str {
    let known = [
        (Action::IMPORT, "an import"),
        (Action::SEED, "the loading of a sample"),
        (Action::UNDO, "a large undo"),
        (Action::DELETE, "a large delete"),
        (Action::ERASE, "an erasure"),
        (Action::SETTINGS, "a change of fields or settings"),
    ];
    known
        .into_iter()
        .find(|(one, _)| one.name == action.name)
        .map_or("a large change", |(_, words)| words)
}
