//! Which thread runs a statement of SQLite's.
//!
//! By default each goes to a blocking thread and back, which takes longer than most of them do. So an
//! operation that has many goes there once, and runs them in place.

use std::error::Error;

use diesel::SqliteConnection;
use diesel_async::sync_connection_wrapper::{SpawnBlocking, SyncConnectionWrapper};
use futures::{FutureExt, future::BoxFuture};
use tokio::runtime::Handle;
use tracing::Instrument;

use crate::Result;

tokio::task_local! {
    static IN_PLACE: ();
}

/// Runs the statements of `work` on the thread that awaits it. That is for a lookup by a key.
pub async fn in_place<T>(work: impl Future<Output = T>) -> T {
    IN_PLACE.scope((), work).await
}

/// Runs all of `work` on one blocking thread, and to its end even if the caller goes away.
pub async fn apart<T: Send + 'static>(work: BoxFuture<'static, T>) -> Result<T> {
    let work = in_place(work).in_current_span();
    Ok(tokio::task::spawn_blocking(|| Handle::current().block_on(work)).await?)
}

/// diesel-async's own way, which it does not export by name.
type Usual = <SyncConnectionWrapper<SqliteConnection> as Wrapper>::Threads;

trait Wrapper {
    type Threads;
}

impl<C, S> Wrapper for SyncConnectionWrapper<C, S> {
    type Threads = S;
}

pub struct Threads(Usual);

impl SpawnBlocking for Threads {
    fn spawn_blocking<'a, R: Send + 'static>(
        &mut self,
        task: impl FnOnce() -> R + Send + 'static,
    ) -> BoxFuture<'a, Result<R, Box<dyn Error + Send + Sync>>> {
        match IN_PLACE.try_get() {
            Ok(()) => std::future::ready(Ok(task())).boxed(),
            Err(_) => self.0.spawn_blocking(task),
        }
    }

    fn get_runtime() -> Self {
        Self(Usual::get_runtime())
    }
}
