//! Previewing or importing an uploaded file, with a page that shows the progress.

use std::{convert::Infallible, time::Duration};

use axum::{
    Extension,
    body::Bytes,
    extract::State,
    response::{IntoResponse, Response},
};
use registrar_app::posted_step;
use registrar_domain::{Error, Params};
use registrar_store::{Progress, Store};
use tokio::{sync::mpsc, time::timeout};

use super::{IDLE, place, streamed};
use crate::web::{Site, refusal::refuse};

/// Previews or imports. The answer is a page that is written as the work goes on, one progress bar
/// after another, and ends by leading to the result. So it needs neither JavaScript nor polling,
/// and no later request has to reach this same server.
pub async fn run(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    form: Bytes,
) -> Response {
    let form = Params::parse(&String::from_utf8_lossy(&form));
    let id = form.of("upload").to_owned();
    let progress = Progress::default();
    let (step, place) = match (store.upload(&id).await.map_err(Error::from), place(&site)) {
        (Ok(upload), Ok(place)) => (posted_step(&upload, &form), place),
        (Err(error), _) | (_, Err(error)) => return refuse("/", &error),
    };
    let title = if step.write { "Importing…" } else { "Checking the file…" };
    let result = format!("/import?upload={id}");
    let start = format!(
        "<!DOCTYPE html><html lang=en><meta charset=utf-8><meta name=viewport content=\"width=device-width\"><title>{title}</title>\
         <link rel=icon href=\"{0}/icon.svg\"><link rel=stylesheet href=\"{0}/registrar.css\"><main class=\"empty working\"><h1>{title}</h1>",
        site.assets.prefix
    );
    let (sender, parts) = mpsc::channel::<Result<String, Infallible>>(16);
    tokio::spawn(async move {
        drop(sender.try_send(Ok(start)));
        let mut work = std::pin::pin!(store.take_step(id, step, progress.clone()));
        let ended = loop {
            drop(sender.try_send(Ok(format!(
                "<progress aria-label=Progress max=1000 value={}></progress>",
                progress.get()
            ))));
            if let Ok(ended) = timeout(Duration::from_millis(250), &mut work).await {
                break ended.map_err(Error::from);
            }
        };
        let end = match ended {
            Ok(()) => format!(
                "<meta http-equiv=refresh content=\"0;url={result}\"><p><a href=\"{result}\">See the result</a></p>"
            ),
            Err(_) => format!(
                "<p role=alert>The result could not be kept. <a href=\"/activity\">The activity page</a> shows whether anything was imported; or <a href=\"{result}\">try again</a>.</p>"
            ),
        };
        drop((sender.send_timeout(Ok(end), IDLE).await, place));
    });
    let policy = "default-src 'none'; style-src 'self'; img-src 'self'; frame-ancestors 'none'";
    let headers = [
        ("content-type", "text/html; charset=utf-8"),
        ("content-security-policy", policy),
        ("x-accel-buffering", "no"),
    ];
    (headers, streamed(parts)).into_response()
}
