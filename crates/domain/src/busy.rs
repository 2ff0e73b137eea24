//! The busy flag: a component's operations take turns.
//!
//! A repeat of a write in flight is refused. Other writes wait in order. Of the reads that wait,
//! only the latest runs, after the writes. The flag is released by dropping a [`Turn`], so success,
//! error and unmounting all release it.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use futures::channel::oneshot;

#[derive(Clone, Default)]
pub struct Busy(Arc<Mutex<Queue>>);

#[derive(Default)]
struct Queue {
    taken: bool,
    /// The names of the running write and of those that wait.
    named: Vec<String>,
    writes: VecDeque<oneshot::Sender<Turn>>,
    read: Option<oneshot::Sender<Turn>>,
}

/// The right to run one operation.
pub struct Turn {
    busy: Busy,
    _name: Option<Name>,
}

/// Holds a write's name from when it is asked for until it ends or is abandoned.
struct Name(Busy, String);

impl Busy {
    /// Queues the write called `name`, unless one of that name is already running or waiting.
    pub fn write(&self, name: &str) -> Option<impl Future<Output = Option<Turn>> + use<>> {
        let (sender, receiver) = oneshot::channel();
        {
            let mut queue = self.queue();
            if queue.named.iter().any(|other| other == name) {
                return None;
            }
            queue.named.push(name.into());
            queue.writes.push_back(sender);
        }
        let name = Name(self.clone(), name.into());
        self.advance();
        Some(async move {
            let mut turn = receiver.await.ok()?;
            turn._name = Some(name);
            Some(turn)
        })
    }

    /// Queues a read. It gets no turn if a later read takes its place.
    pub fn read(&self) -> impl Future<Output = Option<Turn>> + use<> {
        let (sender, receiver) = oneshot::channel();
        self.queue().read = Some(sender);
        self.advance();
        async move { receiver.await.ok() }
    }

    fn advance(&self) {
        let mut queue = self.queue();
        if queue.taken {
            return;
        }
        let Some(next) = queue.writes.pop_front().or_else(|| queue.read.take()) else { return };
        queue.taken = true;
        drop(queue);
        // If nobody is waiting any more, the turn is dropped here and passes on.
        drop(next.send(Turn { busy: self.clone(), _name: None }));
    }

    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        self.busy.queue().taken = false;
        self.busy.advance();
    }
}

impl Drop for Name {
    fn drop(&mut self) {
        self.0.queue().named.retain(|name| *name != self.1);
    }
}

#[cfg(test)]
mod tests {
    use futures::FutureExt;

    use super::*;

    fn start(busy: &Busy, name: &str) -> Turn {
        busy.write(name).unwrap().now_or_never().unwrap().unwrap()
    }

    #[test]
    fn a_repeat_is_refused_until_the_write_ends() {
        let busy = Busy::default();
        let turn = start(&busy, "save");
        assert!(busy.write("save").is_none());
        drop(turn);
        assert!(busy.write("save").is_some());
    }

    #[test]
    fn writes_wait_in_order_and_then_only_the_latest_read_runs() {
        let busy = Busy::default();
        let running = start(&busy, "a");
        let early_read = busy.read();
        let mut b = busy.write("b").unwrap().boxed();
        let mut late_read = busy.read().boxed();
        let mut c = busy.write("c").unwrap().boxed();
        assert!(early_read.now_or_never().unwrap().is_none());
        assert!((&mut b).now_or_never().is_none());

        drop(running);
        assert!((&mut c).now_or_never().is_none());
        drop(b.now_or_never().unwrap().unwrap());
        assert!((&mut late_read).now_or_never().is_none());
        drop(c.now_or_never().unwrap().unwrap());
        assert!(late_read.now_or_never().unwrap().is_some());
    }

    #[test]
    fn an_abandoned_operation_blocks_nobody() {
        let busy = Busy::default();
        let running = start(&busy, "a");
        drop(busy.write("b"));
        drop(running);
        drop(busy.read());
        start(&busy, "b");
    }
}
