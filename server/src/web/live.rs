//! The live stream: server-sent events that say which records changed.

use std::{convert::Infallible, time::Duration};

use axum::{
    Extension,
    extract::State,
    http::HeaderMap,
    response::{IntoResponse, Response, Sse, sse::Event},
};
use futures::{StreamExt, stream};
use registrar_app::Cookies;
use registrar_domain::{Error, News};
use registrar_store::{Actor, Credential, Store};
use tokio::{sync::broadcast::error::RecvError, time::Instant};

use super::{Site, refusal::refuse};

pub const MAX_STREAMS: usize = 4_096;
/// How often a stream shows that it is alive, and checks that its sign-in still is.
const PULSE: Duration = Duration::from_secs(5);

pub async fn stream(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    headers: HeaderMap,
) -> Response {
    let (role, place) = match (store.actor().role(), site.streams.clone().try_acquire_owned()) {
        (Ok(role), Ok(place)) => (role, place),
        (Err(fault), _) => return refuse("/", &fault.into()),
        _ => return refuse("/", &Error::Busy),
    };
    let (news, at) = (site.feed.subscribe(), site.feed.position());
    let seen = headers
        .get("last-event-id")
        .and_then(|id| id.to_str().ok()?.parse().ok())
        .filter(|seen| *seen < at);
    let first = seen.map_or(News::nothing(at), |seen| News::everything(seen, at)).for_role(role);
    let (credential, stopping) =
        (Cookies::read_sign_in(&headers).map(Credential::SignIn), site.stopping.clone());

    let start = (news, at, role, Instant::now() + PULSE, site, credential, place);
    let rest = stream::unfold(
        start,
        async |(mut news, at, mut role, mut pulse, site, credential, place)| {
            let next = match tokio::time::timeout_at(pulse, news.recv()).await {
                Ok(Ok(next)) => next.for_role(role),
                Ok(Err(RecvError::Lagged(_))) => {
                    news = news.resubscribe();
                    News::everything(at, site.feed.position()).for_role(role)
                }
                Ok(Err(RecvError::Closed)) => return None,
                Err(_) => News::nothing(at),
            };
            if pulse <= Instant::now() {
                pulse = Instant::now() + PULSE;
                match site.store.acting_for(credential.as_ref()).await.actor() {
                    Actor::User(account) => role = account.role,
                    Actor::Nobody(why) if why.is_temporary() => {}
                    _ => return None,
                }
            }
            Some((next.clone(), (news, next.to, role, pulse, site, credential, place)))
        },
    );
    let event = |news: News| {
        let event = Event::default()
            .id(news.to.to_string())
            .data(serde_json::to_string(&news).unwrap_or_default());
        Ok::<_, Infallible>(if news.is_refresh() { event.event("refresh") } else { event })
    };
    let stopped = async move { drop(stopping.subscribe().wait_for(|stopping| *stopping).await) };
    (
        [("x-accel-buffering", "no")],
        Sse::new(stream::iter([first]).chain(rest).map(event).take_until(stopped)),
    )
        .into_response()
}
