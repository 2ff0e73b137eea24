//! The way to the college's provider, and the way back. A refusal shows the sign-in page with its reason.

use axum::{
    Extension,
    extract::{Request, State},
    http::{
        HeaderMap,
        header::{HOST, SET_COOKIE},
    },
    response::{AppendHeaders, IntoResponse, Redirect, Response},
};
use registrar_app::{Cookies, Notice, ReturnedForm, on_this_site, plain::Posted};
use registrar_domain::{Kind, NameOrder, Params};
use registrar_store::{Credential, Store};

use super::{Site, pages::answer};
use crate::oidc::{Attempt, Refusal};

pub const CALLBACK: &str = "/sign-in/oidc/callback";

pub async fn start(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    request: Request,
) -> Response {
    let (attempt, headers) = (Attempt::new(&query_of(&request)), request.headers());
    let address = match &site.provider {
        Some(provider) => {
            provider.address(&attempt, &callback(&site, headers), Cookies::asks_who(headers)).await
        }
        None => Err(Refusal::no_provider()),
    };
    match address {
        Ok(address) => {
            let cookie =
                site.cookies().attempt(attempt.state().secret(), Some(&attempt.to_cookie()));
            ([(SET_COOKIE, cookie)], Redirect::to(address.as_str())).into_response()
        }
        Err(refusal) => refuse(&site, store, request, attempt.query(), refusal).await,
    }
}

pub async fn finish(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    request: Request,
) -> Response {
    let (query, headers, cookies) = (query_of(&request), request.headers(), site.cookies());
    let state = query.of("state");
    let attempt = Cookies::read_attempt(headers, state)
        .and_then(|cookie| Attempt::from_cookie(cookie, state));
    let Some((provider, attempt)) = site.provider.as_ref().zip(attempt) else {
        let refusal =
            if site.provider.is_some() { Refusal::no_attempt() } else { Refusal::no_provider() };
        return refuse(&site, store, request, Params::default(), refusal).await;
    };
    let signed_in = provider.finish(&store, &attempt, &callback(&site, headers), &query).await;
    // Trying again would otherwise bring the same wrong account straight back.
    let is_wrong_account = signed_in.as_ref().is_err_and(|refusal| refusal.status == 403);
    let asks_who =
        (signed_in.is_ok() || is_wrong_account).then(|| cookies.ask_who(is_wrong_account));
    let set = asks_who.into_iter().chain([cookies.attempt(state, None)]);
    let response = match signed_in {
        Ok(secret) => {
            let notice = greeting(&store, &secret).await;
            let posted = Posted::SignedIn { secret, next: on_this_site(&attempt.next), notice };
            answer(&site, store, request, Ok(posted)).await
        }
        Err(refusal) => refuse(&site, store, request, attempt.query(), refusal).await,
    };
    (AppendHeaders(set.map(|cookie| (SET_COOKIE, cookie))), response).into_response()
}

/// A student's account is called by their number, and the provider may not have asked who is there.
async fn greeting(store: &Store, secret: &str) -> Option<Notice> {
    let store = store.acting_for(Some(&Credential::SignIn(secret.into()))).await;
    let student = store.get(Kind::Students, store.own_student().await.ok()??).await.ok()?;
    let name = student.name().written(NameOrder::FirstLast);
    Some(Notice::new(format!("You are signed in as {name}. If that is not you, sign out."), None))
}

fn query_of(request: &Request) -> Params {
    Params::parse(request.uri().query().unwrap_or_default())
}

/// A forged `Host` does no harm: the provider sends people only to addresses that are registered with it.
fn callback(site: &Site, headers: &HeaderMap) -> String {
    match &site.public_url {
        Some(url) => format!("{url}{CALLBACK}"),
        None => {
            let host = headers.get(HOST).and_then(|host| host.to_str().ok());
            host.map(|host| format!("http://{host}{CALLBACK}")).unwrap_or_default()
        }
    }
}

/// `posted` is what the page needs in order to try again.
async fn refuse(
    site: &Site,
    store: Store,
    request: Request,
    posted: Params,
    refusal: Refusal,
) -> Response {
    tracing::warn!("a sign-in through the provider failed: {}", refusal.cause);
    let again = ReturnedForm { posted, message: Some(refusal.advice) };
    answer(site, store, request, Ok(again.with_status(refusal.status))).await
}
