//! Previewing or importing an uploaded file, with a page that shows the progress.

use std::{convert::Infallible, time::Duration};

use axum::{
    Extension,
    body::Bytes,
    extract::State,
    response::{IntoResponse, Response},
};
use registrar_app::{posted_choices, posted_decisions, posted_step};
use registrar_domain::{Error, Params, registration::OVERRIDE};
use registrar_store::{Progress, Store, expect_temporary_folder};
use tokio::{sync::mpsc, time::timeout};

use super::{IDLE, streamed};
use crate::web::{Site, refusal::refuse};

pub async fn run(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    form: Bytes,
) -> Response {
    let form = Params::parse(&String::from_utf8_lossy(&form));
    let (id, progress) = (form.of("upload").to_owned(), Progress::default());
    let start = async {
        let upload = store.upload(&id).await?;
        expect_temporary_folder()?;
        Ok((upload, site.limits.transfer(store.actor())?))
    };
    let (upload, place) = match start.await {
        Ok(started) => started,
        Err::<_, Error>(error) => return refuse("/", &error),
    };
    let (writes, own, told) = (form.get("write").is_some(), id.clone(), progress.clone());
    let reason = form.of(OVERRIDE).to_owned();
    let store = store.overriding(&reason);
    let work = async move {
        let _place = place;
        let choices = posted_choices(&upload, &form);
        match posted_decisions(&upload, &form) {
            Some(decisions) => {
                let accepted = writes.then(|| form.of("accepted").to_owned());
                store.take_whole_step_with(own, decisions, choices, accepted, told).await
            }
            None => store.take_step_with(own, posted_step(&upload, &form), choices, told).await,
        }
    };
    working(&site, &id, &reason, writes, progress, work)
}

/// A page that is written as the work goes on, one progress bar after another, and ends by leading to
/// the result. So it needs neither JavaScript nor polling, and no later request has to reach this
/// same server.
pub fn working(
    site: &Site,
    id: &str,
    reason: &str,
    writes: bool,
    progress: Progress,
    work: impl Future<Output = registrar_store::Result<()>> + Send + 'static,
) -> Response {
    let title = if writes { "Importing…" } else { "Checking the file…" };
    let result = Params::default().with("upload", id).with(OVERRIDE, reason).at("/import");
    let start = format!(
        "<!DOCTYPE html><html lang=en><meta charset=utf-8><meta name=viewport content=\"width=device-width\"><title>{title}</title>\
         <link rel=icon href=\"{0}/icon.svg\"><link rel=stylesheet href=\"{0}/registrar.css\"><main class=\"empty working\"><h1>{title}</h1>",
        site.assets.prefix
    );
    let (sender, parts) = mpsc::channel::<Result<String, Infallible>>(16);
    tokio::spawn(async move {
        drop(sender.try_send(Ok(start)));
        let mut work = std::pin::pin!(work);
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
        drop(sender.send_timeout(Ok(end), IDLE).await);
    });
    let policy = "default-src 'none'; style-src 'self'; img-src 'self'; frame-ancestors 'none'";
    let headers = [
        ("content-type", "text/html; charset=utf-8"),
        ("content-security-policy", policy),
        ("x-accel-buffering", "no"),
    ];
    (headers, streamed(parts)).into_response()
}
