//! Follows the change log, so that open pages hear of every commit, whichever process made it.
//!
//! Writers take turns, so the log's ids are in commit order and "after my last id" misses nothing.

use std::{convert::Infallible, sync::Arc, time::Duration};

use diesel::{dsl, prelude::*};
use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use registrar_domain::{ChangeSummary, Id};
use tokio::{
    sync::{broadcast, watch},
    time::{sleep, timeout},
};

use super::live_update::LiveUpdate;
use crate::{
    Location, Result,
    context::Context,
    database::{postgres, schema::changes},
    mapping::log::COLLEGE,
};

/// Beyond this many changes at once, the news is simply that everything may have changed.
const MAX_READ: usize = 5_000;

/// Gathers a burst of commits into one message.
const BREATH: Duration = Duration::from_millis(50);
/// The same, while seats are changing hands.
const LONG_BREATH: Duration = Duration::from_millis(250);
/// Where sending the seats to every reader would pass this, the pause is longer still.
const BYTES_A_SECOND: f32 = 30e6;
const LONGEST_BREATH: Duration = Duration::from_secs(2);

/// One per server. Readers share its messages, and hold no connection.
#[derive(Clone)]
pub struct ChangeFeed {
    news: broadcast::Sender<Arc<ChangeSummary>>,
    updates: broadcast::Sender<Arc<LiveUpdate>>,
    position: watch::Sender<i64>,
}

impl ChangeFeed {
    pub fn position(&self) -> i64 {
        *self.position.borrow()
    }

    /// A reader that falls more than a few messages behind is told that it lagged, and no more is kept for it.
    pub fn subscribe(&self) -> broadcast::Receiver<Arc<ChangeSummary>> {
        self.news.subscribe()
    }

    /// As [`Self::subscribe`], with what students are told.
    pub fn bulletins(&self) -> broadcast::Receiver<Arc<LiveUpdate>> {
        self.updates.subscribe()
    }
}

pub async fn follow(cx: &Context) -> Result<ChangeFeed> {
    let feed = ChangeFeed {
        news: broadcast::Sender::new(32),
        updates: broadcast::Sender::new(32),
        position: watch::Sender::new(log_end(cx).await?),
    };
    // A file cannot call out, so other processes' commits are polled for. On PostgreSQL the poll
    // only covers the time in which the listener is reconnecting.
    let poll = match &cx.shared.location {
        Location::Sqlite(_) => Duration::from_millis(150),
        Location::Postgres(url) => {
            tokio::spawn(listen(cx.clone(), url.clone()));
            Duration::from_secs(2)
        }
    };
    let (cx, published) = (cx.clone(), feed.clone());
    tokio::spawn(async move {
        loop {
            _ = timeout(poll, cx.shared.committed.notified()).await;
            match news_after(&cx, published.position()).await {
                Ok(update) if update.news.to != update.news.from => {
                    let breath = breath(&update, published.updates.receiver_count());
                    published.position.send_replace(update.news.to);
                    drop(published.news.send(Arc::new(update.news.clone())));
                    drop(published.updates.send(Arc::new(update)));
                    sleep(breath).await;
                }
                Ok(_) => {}
                Err(error) => tracing::debug!("cannot read the change log: {error}"),
            }
        }
    });
    Ok(feed)
}

async fn log_end(cx: &Context) -> Result<i64> {
    let end: Option<i64> =
        changes::table.select(dsl::max(changes::id)).get_result(&mut *cx.borrow().await?).await?;
    Ok(end.unwrap_or(0))
}

async fn news_after(cx: &Context, from: i64) -> Result<LiveUpdate> {
    let later = changes::table
        .filter(changes::id.gt(from))
        .order(changes::id)
        .limit(i64::try_from(MAX_READ + 1).unwrap_or(i64::MAX));
    let rows: Vec<(i64, String, i64, Option<String>)> = later
        .select((changes::id, changes::kind, changes::record_id, changes::old_values))
        .load(&mut *cx.borrow().await?)
        .await?;
    if rows.len() > MAX_READ || rows.iter().any(|(_, kind, ..)| kind == COLLEGE) {
        let to = log_end(cx).await?;
        // Before the position moves on, or a page could get that together with the old fields.
        cx.renew_college().await?;
        return Ok(ChangeSummary::everything(from, to).into());
    }
    let Some(to) = rows.last().map(|(id, ..)| *id) else {
        return Ok(ChangeSummary::nothing(from).into());
    };
    let rows = rows.into_iter().map(|(_, kind, record, old)| Ok((kind.parse()?, Id(record), old)));
    LiveUpdate::of(&mut *cx.borrow().await?, from, to, rows.collect::<Result<_>>()?).await
}

/// On a connection of its own, outside the pool.
async fn listen(cx: Context, url: String) {
    loop {
        let Err(error) = listen_until_it_fails(&cx, &url).await;
        tracing::debug!("cannot listen for changes: {error}");
        sleep(Duration::from_secs(1)).await;
    }
}

async fn listen_until_it_fails(cx: &Context, url: &str) -> Result<Infallible> {
    let (mut connection, watchdog) = postgres::connect(url, cx.shared.settings.patience).await?;
    loop {
        // Saying it again changes nothing, and shows whether the connection is still there.
        connection.batch_execute("LISTEN registrar").await?;
        while timeout(Duration::from_secs(5), watchdog.notified.notified()).await.is_ok() {
            cx.shared.committed.notify_one();
        }
    }
}

fn breath(update: &LiveUpdate, readers: usize) -> Duration {
    if update.seats.is_empty() {
        return BREATH;
    }
    let sending = (update.seats_json().len() * readers) as f32 / BYTES_A_SECOND;
    Duration::from_secs_f32(sending).clamp(LONG_BREATH, LONGEST_BREATH)
}
