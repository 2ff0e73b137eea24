//! Handing requests to the Leptos app: pages, plain form posts and server functions.

use axum::{
    body::Body,
    extract::{Request, State},
    http::StatusCode,
    response::{IntoResponse, Redirect, Response},
};
use leptos::prelude::provide_context;
use registrar_app::{
    document,
    plain::{self, Kept, Posted},
};
use registrar_domain::{Error, Params};

use super::{Site, cookies, refusal::refuse, supervise::MAX_BODY_BYTES};

pub async fn call(State(site): State<Site>, request: Request) -> impl IntoResponse {
    leptos_axum::handle_server_fns_with_context(
        move || provide_context(site.store.clone()),
        request,
    )
    .await
}

pub async fn show(State(site): State<Site>, request: Request) -> Response {
    render(&site, request, None).await
}

pub async fn submit(State(site): State<Site>, request: Request) -> Response {
    let (parts, body) = request.into_parts();
    let body = axum::body::to_bytes(body, MAX_BODY_BYTES).await.unwrap_or_default();
    let form = Params::parse(&String::from_utf8_lossy(&body));
    let query = Params::parse(parts.uri.query().unwrap_or_default());
    match plain::post(&site.store, parts.uri.path(), &query, &form).await {
        Ok(Posted::Redirect(path, notice)) => {
            let mut response = Redirect::to(&path).into_response();
            cookies::set_notice(&site, response.headers_mut(), notice.as_ref());
            response
        }
        Ok(Posted::Again(kept, status)) => {
            let page = render(&site, Request::from_parts(parts, Body::empty()), Some(kept)).await;
            (StatusCode::from_u16(status).unwrap_or_default(), page).into_response()
        }
        Err(error) => refuse(parts.uri.path(), &error),
    }
}

/// Renders the whole page before sending any of it, so that it needs no JavaScript to show its data
/// and can still set its status.
async fn render(site: &Site, request: Request, kept: Option<Kept>) -> Response {
    if !request.uri().path().starts_with('/') {
        return refuse("/", &Error::NotFound);
    }
    let notice = cookies::read_notice(request.headers());
    let had_notice = notice.is_some();
    let (store, assets) = (site.store.clone(), site.assets.clone());
    let context = move || {
        provide_context(store.clone());
        notice.clone().map(provide_context);
        kept.clone().map(provide_context);
    };
    let mut response =
        leptos_axum::render_app_async_with_context(context, move || document(&assets))(request)
            .await;
    if had_notice {
        cookies::set_notice(site, response.headers_mut(), None);
    }
    response
}
