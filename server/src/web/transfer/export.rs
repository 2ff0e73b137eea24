//! Sending a list as a file, while it is being read.

use std::io;

use axum::{
    Extension,
    extract::{Path, RawQuery, State},
    http::header,
    response::{IntoResponse, Response},
};
use registrar_domain::{Error, Kind, ListQuery, Params};
use registrar_store::{Format, Store};
use tokio::sync::mpsc;

use super::{IDLE, place, streamed};
use crate::web::{Site, refusal::refuse};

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
            .export(
                ListQuery::of(store.shape(kind), &params.clone().keep(|name| name != "format"))?,
                format,
            )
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
