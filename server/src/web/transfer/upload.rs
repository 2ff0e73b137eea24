//! Receiving files to import.

use axum::{
    Extension,
    body::Body,
    extract::{FromRequest, Multipart, Request, State},
    response::Response,
};
use registrar_app::{plain::Posted, refused_upload};
use registrar_domain::{Error, Role};
use registrar_sheets::{MAX_BYTES, too_large};
use registrar_store::{Progress, Store, temporary_folder_fault, whole::Decisions};
use tokio::{io::AsyncWriteExt, time::timeout};

use super::{IDLE, progress};
use crate::web::{Site, limits::Permit, pages, refusal::refuse, supervise::declared_length};

const MAX_FILES: usize = 100;

pub async fn upload(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    request: Request,
) -> Response {
    let posted = match receive(&site, &store, request).await {
        // Whole workbooks need no choice before their preview.
        Ok((id, Some(place))) => {
            let (own, done) = (id.clone(), Progress::default());
            let told = done.clone();
            return progress::as_page(&site, &id, "", false, done, async move {
                let (decisions, _place) =
                    (Decisions { accept: true, ..Decisions::default() }, place);
                store.take_whole_step(own, decisions, None, told).await
            });
        }
        Ok((id, None)) => Posted::Redirect(format!("/import?upload={id}"), None),
        Err(error) => refused_upload(&error),
    };
    let mut page = Request::new(Body::empty());
    *page.uri_mut() = axum::http::Uri::from_static("/import");
    let answer = tokio::spawn(async move { pages::answer(&site, store, page, Ok(posted)).await });
    answer.await.unwrap_or_else(|_| refuse("/", &Error::Unavailable))
}

/// The upload's id and, for whole workbooks, its place among the transfers.
async fn receive(
    site: &Site,
    store: &Store,
    request: Request,
) -> Result<(String, Option<Permit>), Error> {
    store.actor().must(Role::edits)?;
    let place = site.limits.transfer(store.actor())?;
    let too_large = || Error::TooLarge(too_large().0);
    if declared_length(request.headers()) > MAX_BYTES + (1 << 16) {
        return Err(too_large());
    }
    let broken =
        || Error::BadRequest("The upload was incomplete. Choose a file, and try again.".into());
    let mut form = Multipart::from_request(request, &()).await.map_err(|_| broken())?;
    let (file, path) = tempfile::NamedTempFile::new().map_err(temporary_folder_fault)?.into_parts();
    let mut file = tokio::fs::File::from_std(file);
    let mut size = 0;
    let mut kind = Vec::new();
    let mut files: Vec<(String, u64)> = Vec::new();
    while let Some(mut field) =
        timeout(IDLE, form.next_field()).await.map_err(|_| broken())?.map_err(|_| broken())?
    {
        let file_name = field.file_name().map(|name| name.chars().take(200).collect::<String>());
        let before = size;
        if file_name.is_some() && files.len() == MAX_FILES {
            return Err(Error::TooLarge(format!("One import takes at most {MAX_FILES} files.")));
        }
        while let Some(bytes) =
            timeout(IDLE, field.chunk()).await.map_err(|_| broken())?.map_err(|_| broken())?
        {
            if file_name.is_some() {
                size = Some(size + bytes.len() as u64)
                    .filter(|size| *size <= MAX_BYTES)
                    .ok_or_else(too_large)?;
                file.write_all(&bytes).await.map_err(temporary_folder_fault)?;
            } else {
                kind.extend(bytes.iter().take(20_usize.saturating_sub(kind.len())));
            }
        }
        files.extend(file_name.map(|name| (name, size - before)));
    }
    file.flush().await.map_err(temporary_folder_fault)?;
    let kind = match &*String::from_utf8_lossy(&kind) {
        _ if size == 0 => return Err(Error::BadRequest("The file is empty.".into())),
        "all" => return Ok((store.stage_whole(files, &path).await?, Some(place))),
        _ if files.len() > 1 => {
            return Err(Error::BadRequest(
                "Several files are imported together only as “Anything”.".into(),
            ));
        }
        "contoso" => None,
        slug => Some(slug.parse().map_err(|_| broken())?),
    };
    Ok((store.stage(kind, files.remove(0).0, &path).await?, None))
}
