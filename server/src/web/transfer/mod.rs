//! Files in and out. These requests outlast the limits of others, so they have their own.

mod export;
mod handouts;
mod progress;
mod run;
mod upload;

use std::time::Duration;

use axum::body::{Body, Bytes};
pub use export::export;
use futures::stream;
pub use handouts::{calendar, links};
pub use run::run;
use tokio::sync::mpsc;
pub use upload::upload;

/// A peer that neither sends nor takes anything for this long is given up on.
const IDLE: Duration = Duration::from_secs(60);

fn streamed<T: Into<Bytes> + Send + 'static, E: Into<axum::BoxError> + Send + 'static>(
    mut parts: mpsc::Receiver<Result<T, E>>,
) -> Body {
    Body::from_stream(stream::poll_fn(move |context| parts.poll_recv(context)))
}
