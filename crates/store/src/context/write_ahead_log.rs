//! Emptying SQLite's write-ahead log. Until then, it or the main file holds pages as they were.

use std::{sync::Arc, time::Duration};

use super::Context;
use crate::{Location, Result, database::connect, mapping::Statement};

/// Says whether the log is empty now. If a reader prevents that, it is tried again until it works.
pub async fn empty(cx: &Context) -> bool {
    let (location, alive) = (cx.shared.location.clone(), Arc::downgrade(&cx.shared));
    if is_emptied(&location, Duration::from_secs(2)).await {
        return true;
    }
    tokio::spawn(async move {
        while alive.strong_count() > 0 && !is_emptied(&location, Duration::from_millis(50)).await {
            tokio::time::sleep(Duration::from_secs(1)).await;
        }
    });
    false
}

/// Writers wait while this waits for readers, so it has less `patience` than they have.
async fn is_emptied(location: &Location, patience: Duration) -> bool {
    let attempt = async {
        let checkpoint = Statement::new(diesel::sql_query("PRAGMA wal_checkpoint(TRUNCATE)"));
        // A checkpoint that was held up is no error: the first cell of its answer says so.
        Result::<_>::Ok(checkpoint.count(&mut *connect(location, patience).await?).await? == 0)
    };
    matches!(location, Location::Postgres(_)) || attempt.await.unwrap_or(false)
}
