//! Answers that are written as an import goes on. They need no polling, and no later request has to
//! reach this same server.

use std::{convert::Infallible, time::Duration};

use axum::response::{IntoResponse, Response};
use registrar_app::ImportUpdate;
use registrar_domain::{Params, registration::OVERRIDE};
use registrar_store::Progress;
use tokio::{sync::mpsc, time::timeout};

use super::{IDLE, streamed};
use crate::web::Site;

/// For the import page's script.
pub fn as_updates(
    done: Progress,
    work: impl Future<Output = registrar_store::Result<()>> + Send + 'static,
) -> Response {
    let line = |update| serde_json::to_string(&update).unwrap_or_default() + "\n";
    let headers = [("content-type", ImportUpdate::MEDIA_TYPE)];
    (headers, follow(line(ImportUpdate::Progress(0)), done, work, line)).into_response()
}

/// A page that needs no JavaScript: one progress bar after another, and then the way to the result.
pub fn as_page(
    site: &Site,
    id: &str,
    reason: &str,
    writes: bool,
    done: Progress,
    work: impl Future<Output = registrar_store::Result<()>> + Send + 'static,
) -> Response {
    let title = if writes { "Importing…" } else { "Checking the file…" };
    let result = Params::default().with("upload", id).with(OVERRIDE, reason).at("/import");
    let start = format!(
        "<!DOCTYPE html><html lang=en><meta charset=utf-8><meta name=viewport content=\"width=device-width\"><title>{title}</title>\
         <link rel=icon href=\"{0}/icon.svg\"><link rel=stylesheet href=\"{0}/registrar.css\"><main class=\"empty working\"><h1>{title}</h1>",
        site.assets.prefix
    );
    let html = move |update| match update {
        ImportUpdate::Progress(done) => {
            format!("<progress aria-label=Progress max=1000 value={done}></progress>")
        }
        ImportUpdate::Done => format!(
            "<meta http-equiv=refresh content=\"0;url={result}\"><p><a href=\"{result}\">See the result</a></p>"
        ),
        ImportUpdate::Failed(_) => format!(
            "<p role=alert>The result could not be kept. <a href=\"/activity\">The activity page</a> shows whether anything was imported; or <a href=\"{result}\">try again</a>.</p>"
        ),
    };
    let policy = "default-src 'none'; style-src 'self'; img-src 'self'; frame-ancestors 'none'";
    let headers =
        [("content-type", "text/html; charset=utf-8"), ("content-security-policy", policy)];
    (headers, follow(start, done, work, html)).into_response()
}

/// Does `work` to its end, whether or not anyone is still listening.
fn follow(
    start: String,
    done: Progress,
    work: impl Future<Output = registrar_store::Result<()>> + Send + 'static,
    write: impl Fn(ImportUpdate) -> String + Send + 'static,
) -> Response {
    let (sender, parts) = mpsc::channel::<Result<String, Infallible>>(16);
    tokio::spawn(async move {
        drop(sender.try_send(Ok(start)));
        let mut work = std::pin::pin!(work);
        let end = loop {
            drop(sender.try_send(Ok(write(ImportUpdate::Progress(done.get())))));
            match timeout(Duration::from_millis(250), &mut work).await {
                Ok(Ok(())) => break write(ImportUpdate::Done),
                Ok(Err(error)) => break write(ImportUpdate::Failed(error.into())),
                Err(_) => {}
            }
        };
        drop(sender.send_timeout(Ok(end), IDLE).await);
    });
    ([("x-accel-buffering", "no")], streamed(parts)).into_response()
}
