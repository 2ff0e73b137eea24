//! Posting the form to the route that previews and imports, and following its progress.

use leptos::{prelude::window, server_fn::error::FromServerFnError};
use registrar_domain::{Error, Params};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Headers, ReadableStreamDefaultReader, RequestInit, Response,
    js_sys::{Reflect, Uint8Array},
};

use crate::server_fns::{
    Failure,
    import::{ImportUpdate, RUN},
};

pub async fn run(fields: &Params, on_progress: impl Fn(u64)) -> Result<(), Error> {
    let writes = fields.get("write").is_some();
    let response = post(fields).await.map_err(|_| Error::Unavailable)?;
    let body = response.body().ok_or(Error::Unavailable)?.get_reader().unchecked_into();
    let mut unread = Vec::new();
    while let Some(bytes) = next_part(&body).await {
        unread.extend(bytes);
        while let Some(end) = unread.iter().position(|byte| *byte == b'\n') {
            match serde_json::from_slice(unread.drain(..=end).as_slice()) {
                Ok(ImportUpdate::Progress(done)) => on_progress(done),
                Ok(ImportUpdate::Done) => return Ok(()),
                Ok(ImportUpdate::Failed(_)) if writes => return Err(Error::Unfinished),
                Ok(ImportUpdate::Failed(error)) => return Err(error),
                Err(_) => return Err(Error::Unavailable),
            }
        }
    }
    match response.ok() {
        // The server goes on with the work, though the connection has broken.
        true if writes => Err(Error::Unfinished),
        true => Err(Error::Unavailable),
        // It refuses as a server function does.
        false => Err(Failure::de(unread.into()).0),
    }
}

async fn post(fields: &Params) -> Result<Response, JsValue> {
    let (request, headers) = (RequestInit::new(), Headers::new()?);
    headers.set("accept", ImportUpdate::MEDIA_TYPE)?;
    headers.set("content-type", "application/x-www-form-urlencoded")?;
    request.set_method("POST");
    request.set_headers(&headers);
    request.set_body(&fields.to_string().into());
    Ok(JsFuture::from(window().fetch_with_str_and_init(RUN, &request)).await?.unchecked_into())
}

async fn next_part(body: &ReadableStreamDefaultReader) -> Option<Vec<u8>> {
    let part = JsFuture::from(body.read()).await.ok()?;
    Some(Reflect::get(&part, &"value".into()).ok()?.dyn_into::<Uint8Array>().ok()?.to_vec())
}
