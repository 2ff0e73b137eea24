//! The live stream: server-sent events that say which records changed.

use std::{convert::Infallible, sync::Arc, time::Duration};

use axum::{
    Extension,
    extract::State,
    http::HeaderMap,
    response::{IntoResponse, Response, Sse, sse::Event},
};
use futures::{StreamExt, stream};
use registrar_app::Cookies;
use registrar_domain::{ChangeSummary, Id, Role, registration::WaitlistPosition};
use registrar_store::{Actor, Credential, LiveUpdate, Store};

use tokio::{
    sync::broadcast::{Receiver, error::RecvError},
    time::Instant,
};

use super::{Site, limits::Permit, refusal::refuse};

/// How often a stream shows that it is alive, and checks that its sign-in still is.
const PULSE: Duration = Duration::from_secs(5);

pub async fn stream(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    headers: HeaderMap,
) -> Response {
    let (role, place) = match (store.actor().role(), site.limits.stream(store.actor())) {
        (Ok(role), Ok(place)) => (role, place),
        (Err(fault), _) => return refuse("/", &fault.into()),
        (_, Err(error)) => return refuse("/", &error),
    };
    let (news, at) = (site.feed.bulletins(), site.feed.position());
    let seen = headers
        .get("last-event-id")
        .and_then(|id| id.to_str().ok()?.parse().ok())
        .filter(|seen| *seen < at);
    let first = seen
        .map_or(ChangeSummary::nothing(at), |seen| ChangeSummary::everything(seen, at))
        .for_role(role);
    let credential = Cookies::read_sign_in(&headers).map(Credential::SignIn);
    let stopping = site.stopping.clone();
    let student = store.own_student().await.unwrap_or_default();
    let reader = Reader {
        news,
        at,
        role,
        student,
        pulse: Instant::now() + PULSE,
        site,
        credential,
        _place: place,
    };
    let rest = stream::unfold(reader, async |mut reader| Some((reader.next().await?, reader)));
    let stopped = async move { drop(stopping.subscribe().wait_for(|stopping| *stopping).await) };
    (
        [("x-accel-buffering", "no")],
        Sse::new(
            stream::iter([event(&first, None, &[])])
                .chain(rest)
                .map(Ok::<_, Infallible>)
                .take_until(stopped),
        ),
    )
        .into_response()
}

/// Its data is the news, and beside that the fields of a [`registrar_app::Counted`].
fn event(news: &ChangeSummary, seats: Option<&str>, places: &[WaitlistPosition]) -> Event {
    let places = Some(places)
        .filter(|places| !places.is_empty())
        .and_then(|places| serde_json::to_string(places).ok());
    let mut data = serde_json::to_string(news).unwrap_or_default();
    for (name, json) in [("seats", seats), ("places", places.as_deref())] {
        if let Some(json) = json {
            data.pop();
            data.extend([",\"", name, "\":", json, "}"]);
        }
    }
    let event = Event::default().id(news.to.to_string()).data(data);
    if news.is_refresh() { event.event("refresh") } else { event }
}

/// One open stream.
struct Reader {
    news: Receiver<Arc<LiveUpdate>>,
    /// How far in the change log it has been told.
    at: i64,
    role: Role,
    student: Option<Id>,
    pulse: Instant,
    site: Site,
    credential: Option<Credential>,
    _place: Permit,
}

impl Reader {
    /// Nothing once the sign-in has ended.
    async fn next(&mut self) -> Option<Event> {
        let plain = |news: ChangeSummary| (news.to, event(&news, None, &[]));
        let (to, next) = match tokio::time::timeout_at(self.pulse, self.news.recv()).await {
            Ok(Ok(next)) if self.role == Role::Student => {
                let (news, places) = next.for_student(self.student);
                (news.to, event(&news, (!next.seats.is_empty()).then(|| next.seats_json()), places))
            }
            Ok(Ok(next)) => plain(next.news.for_role(self.role)),
            Ok(Err(RecvError::Lagged(_))) => {
                self.news = self.news.resubscribe();
                plain(
                    ChangeSummary::everything(self.at, self.site.feed.position())
                        .for_role(self.role),
                )
            }
            Ok(Err(RecvError::Closed)) => return None,
            Err(_) => plain(ChangeSummary::nothing(self.at)),
        };
        if self.pulse <= Instant::now() {
            self.pulse = Instant::now() + PULSE;
            let store = self.site.store.acting_for(self.credential.as_ref()).await;
            self.student = store.own_student().await.unwrap_or(self.student);
            match store.actor() {
                Actor::User(account) => self.role = account.role,
                Actor::Nobody(why) if why.is_temporary() => {}
                _ => return None,
            }
        }
        self.at = to;
        Some(next)
    }
}
