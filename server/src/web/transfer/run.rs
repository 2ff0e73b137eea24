//! Previewing or importing an uploaded file.

use axum::{
    Extension,
    body::Bytes,
    extract::State,
    http::{HeaderMap, header::ACCEPT},
    response::Response,
};
use registrar_app::{ImportUpdate, posted_choices, posted_decisions, posted_step};
use registrar_domain::{Error, Params, registration::OVERRIDE};
use registrar_store::{Progress, Store, expect_temporary_folder};

use super::progress;
use crate::web::{Site, refusal::refuse};

pub async fn run(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    headers: HeaderMap,
    form: Bytes,
) -> Response {
    let is_script = headers.get(ACCEPT).is_some_and(|wanted| wanted == ImportUpdate::MEDIA_TYPE);
    let form = Params::parse(&String::from_utf8_lossy(&form));
    let (id, done) = (form.of("upload").to_owned(), Progress::default());
    let start = async {
        let upload = store.upload(&id).await?;
        expect_temporary_folder()?;
        Ok((upload, site.limits.transfer(store.actor())?))
    };
    let (upload, place) = match start.await {
        Ok(started) => started,
        Err::<_, Error>(error) => return refuse(if is_script { "/fn/" } else { "/" }, &error),
    };
    let (writes, own, told) = (form.get("write").is_some(), id.clone(), done.clone());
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
    if is_script {
        progress::as_updates(done, work)
    } else {
        progress::as_page(&site, &id, &reason, writes, done, work)
    }
}
