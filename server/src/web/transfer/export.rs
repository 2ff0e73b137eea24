//! Sending a list as a file, while it is being read.

use std::io;

use axum::{
    Extension,
    extract::{Path, RawQuery, State},
    http::header,
    response::{IntoResponse, Response},
};
use futures::FutureExt;
use registrar_domain::{Error, ListQuery, Params};
use registrar_store::{Format, Store};
use tokio::sync::mpsc;

use super::{IDLE, streamed};
use crate::web::{Site, refusal::refuse};

/// Takes a list's parameters, `format`, and `ids` for chosen rows. The kind `all` is one workbook of everything.
pub async fn export(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    Path(kind): Path<String>,
    RawQuery(query): RawQuery,
) -> Response {
    let start = async {
        let params = Params::parse(&query.unwrap_or_default());
        let named = if kind == "all" { "xlsx" } else { params.get("format").unwrap_or("csv") };
        let format: Format =
            named.parse().map_err(|why| Error::BadRequest(format!("For the format, {why}.")))?;
        let content_type = match format {
            Format::Csv | Format::SemicolonCsv => "text/csv; charset=utf-8",
            Format::Json => "application/json",
            Format::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        };
        let place = site.limits.transfer(store.actor())?;
        let (sender, parts) = mpsc::channel(4);
        let out = Box::new(Pipe(sender.clone()));
        let writing = if kind == "all" {
            store.export_whole().await?.write_to(out).boxed()
        } else {
            let asked = params.clone().keep(|name| name != "format");
            store
                .export(ListQuery::of(store.shape(kind.parse()?), &asked)?, format)
                .await?
                .write_to(out)
                .boxed()
        };
        tokio::spawn(async move {
            if let Err(fault) = writing.await {
                // Breaks the connection, so that half a file is not taken for a whole one.
                if !sender.is_closed() {
                    drop(
                        sender.send_timeout(Err(io::Error::other(Error::from(fault))), IDLE).await,
                    );
                }
            }
            drop(place);
        });
        let disposition = format!("attachment; filename=\"{kind}.{}\"", format.extension());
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
