//! Files in and out. These requests outlast the limits of others, so they have their own.

use std::{convert::Infallible, io, time::Duration};

use axum::{
    Extension,
    body::{Body, Bytes},
    extract::{FromRequest, Multipart, Path, RawQuery, Request, State},
    http::header,
    response::{IntoResponse, Response},
};
use futures::stream;
use registrar_app::{plain::Posted, posted_options};
use registrar_domain::{Error, Kind, ListQuery, Params, Role};
use registrar_sheets::{MAX_BYTES, too_large};
use registrar_store::{Fault, Format, Progress, Store};
use tokio::{
    io::AsyncWriteExt,
    sync::{OwnedSemaphorePermit, mpsc},
    time::timeout,
};

use super::{Site, pages, refusal::refuse};

pub const MAX_AT_ONCE: usize = 8;
/// A peer that neither sends nor takes anything for this long is given up on.
const IDLE: Duration = Duration::from_secs(60);

fn place(site: &Site) -> Result<OwnedSemaphorePermit, Error> {
    site.transfers.clone().try_acquire_owned().map_err(|_| Error::Busy)
}

fn streamed<T: Into<Bytes> + Send + 'static, E: Into<axum::BoxError> + Send + 'static>(
    mut parts: mpsc::Receiver<Result<T, E>>,
) -> Body {
    Body::from_stream(stream::poll_fn(move |context| parts.poll_recv(context)))
}

/// Takes a list's parameters, `format`, and `ids` for chosen rows.
pub async fn export(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    Path(kind): Path<String>,
    RawQuery(query): RawQuery,
) -> Response {
    let start = async {
        let (kind, params): (Kind, _) = (kind.parse()?, Params::parse(&query.unwrap_or_default()));
        let extension = params.get("format").unwrap_or("csv");
        let format = extension
            .parse()
            .map_err(|why| Error::BadRequest(format!("For the format, {why}.")))?;
        let content_type = match format {
            Format::Csv => "text/csv; charset=utf-8",
            Format::Json => "application/json",
            Format::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        };
        let export = store
            .export(ListQuery::parse(kind, &params.clone().keep(|name| name != "format"))?, format)
            .await?;
        let (place, (sender, parts)) = (place(&site)?, mpsc::channel(4));
        tokio::spawn(async move {
            if let Err(fault) = export.write_to(Pipe(sender.clone())).await {
                // Breaks the connection, so that half a file is not taken for a whole one.
                if !sender.is_closed() {
                    drop(
                        sender.send_timeout(Err(io::Error::other(Error::from(fault))), IDLE).await,
                    );
                }
            }
            drop(place);
        });
        let disposition = format!("attachment; filename=\"{kind}.{extension}\"");
        Ok((
            [
                (header::CONTENT_TYPE, content_type.into()),
                (header::CONTENT_DISPOSITION, disposition),
            ],
            streamed(parts),
        )
            .into_response())
    };
    start.await.unwrap_or_else(|error: Error| refuse("/", &error))
}

struct Pipe(mpsc::Sender<io::Result<Vec<u8>>>);

impl io::Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let sent =
            tokio::runtime::Handle::current().block_on(self.0.send_timeout(Ok(bytes.into()), IDLE));
        sent.map(|()| bytes.len()).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub async fn upload(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    request: Request,
) -> Response {
    let posted = match receive(&site, &store, request).await {
        Ok(id) => Posted::Redirect(format!("/import?upload={id}"), None),
        Err(error) => registrar_app::Again::refused(&Params::default(), &error),
    };
    let mut page = Request::new(Body::empty());
    *page.uri_mut() = axum::http::Uri::from_static("/import");
    let answer = tokio::spawn(async move { pages::answer(&site, store, page, Ok(posted)).await });
    answer.await.unwrap_or_else(|_| refuse("/", &Error::Unavailable))
}

async fn receive(site: &Site, store: &Store, request: Request) -> Result<String, Error> {
    store.actor().must(Role::edits)?;
    let _place = place(site)?;
    let too_large = || Error::TooLarge(too_large().0);
    if super::supervise::declared_length(request.headers()) > MAX_BYTES + (1 << 16) {
        return Err(too_large());
    }
    let broken =
        || Error::BadRequest("The upload was incomplete. Choose a file, and try again.".into());
    let mut form = Multipart::from_request(request, &()).await.map_err(|_| broken())?;
    let (file, path) = tempfile::NamedTempFile::new().map_err(Fault::from)?.into_parts();
    let (mut file, mut size, mut kind, mut name) =
        (tokio::fs::File::from_std(file), 0, Vec::new(), String::new());
    while let Some(mut field) =
        timeout(IDLE, form.next_field()).await.map_err(|_| broken())?.map_err(|_| broken())?
    {
        let file_name = field.file_name().map(|name| name.chars().take(200).collect());
        while let Some(bytes) =
            timeout(IDLE, field.chunk()).await.map_err(|_| broken())?.map_err(|_| broken())?
        {
            if file_name.is_some() {
                size = Some(size + bytes.len() as u64)
                    .filter(|size| *size <= MAX_BYTES)
                    .ok_or_else(too_large)?;
                file.write_all(&bytes).await.map_err(Fault::from)?;
            } else {
                kind.extend(bytes.iter().take(20_usize.saturating_sub(kind.len())));
            }
        }
        name = file_name.unwrap_or(name);
    }
    file.flush().await.map_err(Fault::from)?;
    let kind = match &*String::from_utf8_lossy(&kind) {
        _ if size == 0 => return Err(Error::BadRequest("The file is empty.".into())),
        "contoso" => None,
        slug => Some(slug.parse().map_err(|_| broken())?),
    };
    Ok(store.stage(kind, name, &path).await?)
}

/// Previews or imports. The answer is a page that is written as the work goes on, one progress bar
/// after another, and ends by leading to the result. So it needs neither JavaScript nor polling,
/// and no later request has to reach this same server.
pub async fn run(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    form: Bytes,
) -> Response {
    let form = Params::parse(&String::from_utf8_lossy(&form));
    let (id, write, progress) =
        (form.of("upload").to_owned(), form.get("write").is_some(), Progress::default());
    let (options, place) = match (store.upload(&id).await.map_err(Error::from), place(&site)) {
        (Ok(upload), Ok(place)) => (posted_options(&upload, &form), place),
        (Err(error), _) | (_, Err(error)) => return refuse("/", &error),
    };
    let (title, result) =
        (if write { "Importing…" } else { "Checking the file…" }, format!("/import?upload={id}"));
    let start = format!(
        "<!DOCTYPE html><html lang=en><meta charset=utf-8><meta name=viewport content=\"width=device-width\"><title>{title}</title>\
         <link rel=icon href=\"{0}/icon.svg\"><link rel=stylesheet href=\"{0}/registrar.css\"><main class=\"empty working\"><h1>{title}</h1>",
        site.assets.prefix
    );
    let (sender, parts) = mpsc::channel::<Result<String, Infallible>>(16);
    tokio::spawn(async move {
        drop(sender.try_send(Ok(start)));
        let mut work = std::pin::pin!(store.run_upload(id, options, write, progress.clone()));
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
