//! The college's logo: receiving a new one, and serving it to anyone.

use std::time::Duration;

use axum::{
    Extension,
    body::Body,
    extract::{FromRequest, Multipart, Path, Request, State, multipart::MultipartError},
    http::{StatusCode, Uri, header},
    response::{IntoResponse, Response},
};
use registrar_app::{Notice, ReturnedForm, plain::Posted};
use registrar_domain::{Error, Params, Role, SettingsChange};
use registrar_store::{SettingsOutcome, Store, new_key};
use tokio::time::timeout;

use super::{Site, pages, refusal::refuse};

const UPLOAD_TAKES: Duration = Duration::from_secs(120);

/// The address holds the image's digest, so what it gives never changes.
pub async fn serve(State(site): State<Site>, Path(digest): Path<String>) -> Response {
    match site.store.image(&digest).await {
        Ok((media_type, bytes)) => (
            [(header::CONTENT_TYPE, media_type)],
            [(header::CACHE_CONTROL, "public, max-age=31536000, immutable")],
            bytes,
        )
            .into_response(),
        Err(fault) => refuse("/", &fault.into()),
    }
}

pub async fn change(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    request: Request,
) -> Response {
    let posted = match save(&site, &store, request).await {
        Ok(notice) => Posted::Redirect("/settings".into(), Some(notice)),
        Err(error) => ReturnedForm::refused(&Params::default(), &error),
    };
    let mut page = Request::new(Body::empty());
    *page.uri_mut() = Uri::from_static("/settings/logo");
    // In a task of its own, as every render is: see `supervise`.
    let answer = tokio::spawn(async move { pages::answer(&site, store, page, Ok(posted)).await });
    answer.await.unwrap_or_else(|_| refuse("/", &Error::Unavailable))
}

async fn save(site: &Site, store: &Store, request: Request) -> Result<Notice, Error> {
    store.actor().must(Role::administers)?;
    let _place = site.limits.transfer(store.actor())?;
    let multipart = Multipart::from_request(request, &()).await.map_err(|_| incomplete())?;
    let form = match timeout(UPLOAD_TAKES, LogoForm::read(multipart)).await {
        Ok(Ok(form)) => form,
        Ok(Err(fault)) if fault.status() == StatusCode::PAYLOAD_TOO_LARGE => {
            return Err(Error::TooLarge("The file is far too large for a logo.".into()));
        }
        _ => return Err(incomplete()),
    };
    let digest = if form.removes { String::new() } else { store.add_image(&form.file).await? };
    let settings_change = SettingsChange {
        values: Params::from_iter([("logo", digest.as_str())]),
        original: Params::from_iter([("logo", form.was.as_str())]),
    };
    let said = settings_change.in_words();
    match store.amend(settings_change, new_key()).await? {
        SettingsOutcome::Done { batch: None, .. } => {
            Ok(Notice::new("There were no changes to save.", None))
        }
        SettingsOutcome::Done { batch, .. } => Ok(Notice::new(said, batch)),
        SettingsOutcome::Refused(problems) => {
            let why = problems.get("logo").map_or("", String::as_str);
            Err(Error::Refused(format!("Not saved. {why} Try again to replace that.")))
        }
    }
}

fn incomplete() -> Error {
    Error::BadRequest("The upload was incomplete. Choose a file, and try again.".into())
}

#[derive(Default)]
struct LogoForm {
    /// The logo that the form showed.
    was: String,
    removes: bool,
    /// Of one that is too large, only enough to show that.
    file: Vec<u8>,
}

impl LogoForm {
    /// Reads to the end, because a browser that is cut off shows no answer.
    async fn read(mut multipart: Multipart) -> Result<Self, MultipartError> {
        let mut form = Self::default();
        while let Some(mut field) = multipart.next_field().await? {
            let mut bytes = Vec::new();
            while let Some(chunk) = field.chunk().await? {
                if bytes.len() <= Store::MAX_IMAGE_BYTES {
                    bytes.extend_from_slice(&chunk);
                }
            }
            match field.name() {
                Some("was") => form.was = String::from_utf8_lossy(&bytes).into(),
                Some("remove") => form.removes = true,
                Some("file") => form.file = bytes,
                _ => {}
            }
        }
        Ok(form)
    }
}
