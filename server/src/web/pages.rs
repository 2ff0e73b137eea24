//! Handing requests to the Leptos app: pages, plain form posts and server functions.

use std::sync::Arc;

use axum::{
    Extension,
    body::Body,
    extract::{Request, State},
    http::{HeaderMap, StatusCode, header::SET_COOKIE},
    response::{AppendHeaders, IntoResponse, Redirect, Response},
};
use leptos::prelude::provide_context;
use registrar_app::{
    Assets, Cookies, HasProvider, Notice, document,
    plain::{self, Posted, PostedState},
};
use registrar_domain::{Error, Params};
use registrar_store::Store;

use super::{Site, headers::is_link_page, refusal::refuse, supervise::MAX_BODY_BYTES};

pub async fn call(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    request: Request,
) -> impl IntoResponse {
    let context = move || {
        provide_context(store.clone());
        provide_context(site.cookies());
        provide_context(HasProvider(site.provider.is_some()));
    };
    leptos_axum::handle_server_fns_with_context(context, request).await
}

pub async fn show(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    request: Request,
) -> Response {
    render(&site, store, request, None).await
}

pub async fn submit(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    request: Request,
) -> Response {
    let (parts, body) = request.into_parts();
    let body = axum::body::to_bytes(body, MAX_BODY_BYTES).await.unwrap_or_default();
    let form = Params::parse(&String::from_utf8_lossy(&body));
    let query = Params::parse(parts.uri.query().unwrap_or_default());
    let posted = plain::post(&store, parts.uri.path(), &query, &form).await;
    answer(&site, store, Request::from_parts(parts, Body::empty()), posted).await
}

pub async fn answer(
    site: &Site,
    store: Store,
    request: Request,
    posted: Result<Posted, Error>,
) -> Response {
    let cookies = site.cookies();
    match posted {
        Ok(Posted::Redirect(path, notice)) => {
            ([(SET_COOKIE, cookies.notice(notice.as_ref()))], Redirect::to(&path)).into_response()
        }
        Ok(Posted::SignedIn { secret, next, notice }) => {
            let set = [
                cookies.sign_in(Some(&secret), store.sign_in_lasts()),
                cookies.notice(notice.as_ref()),
            ];
            (AppendHeaders(set.map(|cookie| (SET_COOKIE, cookie))), Redirect::to(&next))
                .into_response()
        }
        Ok(Posted::Again(kept, status)) => (
            StatusCode::from_u16(status).unwrap_or_default(),
            render(site, store, request, Some(kept)).await,
        )
            .into_response(),
        Err(error) => {
            refuse(request.uri().path(), &store.actor().role().err().map_or(error, Error::from))
        }
    }
}

pub async fn sign_out(State(site): State<Site>, headers: HeaderMap) -> Response {
    if let Some(secret) = Cookies::read_sign_in(&headers)
        && let Err(error) = site.store.sign_out(&secret).await
    {
        return refuse("/sign-out", &error.into());
    }
    let cookies = site.cookies();
    let mut set = vec![
        cookies.sign_in(None, site.store.sign_in_lasts()),
        cookies.signed_out(true),
        cookies.forget_lists(),
    ];
    if site.provider.is_some() {
        let warning = "You are signed out of Registrar. On a shared computer, sign out of your college account too.";
        set.extend([cookies.ask_who(true), cookies.notice(Some(&Notice::new(warning, None)))]);
    }
    let set = AppendHeaders(set.into_iter().map(|cookie| (SET_COOKIE, cookie)));
    (set, Redirect::to("/sign-in")).into_response()
}

/// Renders the whole page before sending any of it, so that it needs no JavaScript to show its data
/// and can still set its status.
async fn render(
    site: &Site,
    store: Store,
    request: Request,
    kept: Option<PostedState>,
) -> Response {
    if !request.uri().path().starts_with('/') {
        return refuse("/", &Error::NotFound);
    }
    let notice = Cookies::read_notice(request.headers());
    let used_up = [
        notice.as_ref().map(|_| site.cookies().notice(None)),
        Cookies::has_signed_out(request.headers()).then(|| site.cookies().signed_out(false)),
    ];
    let used_up = AppendHeaders(used_up.into_iter().flatten().map(|cookie| (SET_COOKIE, cookie)));
    // No other form can be posted from a document that sends no Referer. So that of a one-time link
    // has none, and no router that would show other pages in it.
    let (assets, account) = match is_link_page(request.uri().path()) {
        true => (Arc::new(Assets { has_wasm: false, ..Assets::clone(&site.assets) }), None),
        false => (site.assets.clone(), store.actor().account().cloned()),
    };
    let position = registrar_app::LogPosition(site.feed.position());
    let (has_provider, cookies) = (HasProvider(site.provider.is_some()), site.cookies());
    let context = move || {
        provide_context(store.clone());
        provide_context(position);
        provide_context(has_provider);
        provide_context(cookies);
        account.clone().into_iter().for_each(provide_context);
        notice.clone().into_iter().for_each(provide_context);
        kept.clone().into_iter().for_each(provide_context);
    };
    (
        used_up,
        leptos_axum::render_app_async_with_context(context, move || document(&assets))(request)
            .await,
    )
        .into_response()
}
