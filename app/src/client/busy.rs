//! Rule three of data access, for components: the guard that all of their operations go through.
//! The queue itself is [`registrar_domain::Busy`].

use leptos::{prelude::*, task::spawn_local};
use registrar_domain::Busy;

#[derive(Clone, Copy)]
pub struct BusyGuard {
    queue: StoredValue<Busy>,
    writes: RwSignal<u32>,
    reads: RwSignal<u32>,
}

impl BusyGuard {
    pub fn new() -> Self {
        Self {
            queue: StoredValue::new(Busy::default()),
            writes: RwSignal::new(0),
            reads: RwSignal::new(0),
        }
    }

    pub fn is_writing(self) -> bool {
        self.writes.get() > 0
    }

    pub fn is_reading(self) -> bool {
        self.reads.get() > 0
    }

    /// For [`crate::ui::action::GuardedAction`], through which components write. Unless a write called `name`
    /// is on its way, this calls `start`, and runs its future in its turn, even if the component has gone.
    pub fn write<F: Future<Output = ()> + 'static>(self, name: &str, start: impl FnOnce() -> F) {
        let Some(turn) = self.queue.try_with_value(|queue| queue.write(name)).flatten() else {
            return;
        };
        let write = start();
        self.writes.try_update(|count| *count += 1);
        spawn_local(async move {
            let turn = turn.await;
            super::waiting::explained(write).await;
            self.writes.try_update(|count| *count -= 1);
            drop(turn);
        });
    }

    /// Runs `read` after the writes and hands its answer to `show`, unless a later read takes its
    /// place or the component goes. A read that need not wait for any write is a resource instead.
    pub fn read<T>(self, read: impl Future<Output = T> + 'static, show: impl FnOnce(T) + 'static) {
        let Some(turn) = self.queue.try_with_value(Busy::read) else { return };
        self.reads.update(|count| *count += 1);
        spawn_local(async move {
            if let Some(_turn) = turn.await.filter(|_| !self.queue.is_disposed()) {
                let answer = read.await;
                if !self.queue.is_disposed() {
                    show(answer);
                }
            }
            self.reads.try_update(|count| *count -= 1);
        });
    }
}
