//! One line of the table of routes, and the macro that spells it.

#[cfg(feature = "ssr")]
use std::pin::Pin;
use std::sync::Arc;

use leptos_router::{PossibleRouteMatch, params::ParamsMap};
use registrar_domain::{Error, Kind, Result, Role};

use super::{Code, Topic};
use crate::pages::request::At;
#[cfg(feature = "ssr")]
use crate::{
    pages::request::{Post, Visit},
    server_fns::posted::Posted,
    ui::server_html::ServerHtml,
};

pub struct Route {
    pub path: &'static str,
    /// The same, as the router matches it.
    pub segments: Arc<dyn PossibleRouteMatch + Send + Sync>,
    pub topic: Topic,
    pub who: Who,
    pub page: Option<Page>,
    /// What takes the page's forms without JavaScript.
    #[cfg(feature = "ssr")]
    pub post: Option<fn(Post) -> Answer<Posted>>,
}

pub enum Who {
    Anyone,
    SignedIn,
    May(fn(Role) -> bool),
    /// Asked about the kind that the address starts with.
    PerKind(fn(Role, Kind) -> bool),
}

pub enum Page {
    Component(Code),
    ServerHtml {
        /// Whether it is rendered again when records change.
        follows: bool,
        #[cfg(feature = "ssr")]
        render: fn(Visit) -> Answer<ServerHtml>,
    },
}

#[cfg(feature = "ssr")]
type Answer<'a, T> = Pin<Box<dyn Future<Output = Result<T>> + Send + 'a>>;

impl Route {
    /// The parameters in `path`, if all of it is this route's.
    pub fn params(&self, path: &str) -> Option<ParamsMap> {
        let matched = self.segments.test(path)?;
        matches!(matched.remaining(), "" | "/").then(|| matched.params().into_iter().collect())
    }

    /// `:kind` must be a kind and `:id` an id. An address like `/students/:id` names a kind too.
    pub fn at(&self, params: &ParamsMap) -> Result<At> {
        let kind = match params.get_str("kind") {
            Some(slug) => Some(slug.parse().map_err(|_| Error::NotFound)?),
            None => self.path.split('/').nth(1).and_then(|first| first.parse().ok()),
        };
        let id = params.get_str("id").map(str::parse).transpose().map_err(|_| Error::NotFound)?;
        Ok(At { kind, id })
    }

    /// As [`Self::admit`], for showing the page. A form that was posted comes back with its input, also
    /// to someone who has lost their role. Where there is no role, the store says why.
    pub fn admit_to_page(&self, role: Option<Role>, at: At) -> Result<()> {
        #[cfg(feature = "ssr")]
        if leptos::prelude::use_context::<crate::server_fns::posted::PostedState>().is_some() {
            return Ok(());
        }
        role.map_or(Ok(()), |role| self.admit(role, at))
    }

    pub fn admit(&self, role: Role, at: At) -> Result<()> {
        let is_admitted = match self.who {
            Who::Anyone | Who::SignedIn => true,
            Who::May(may) => may(role),
            Who::PerKind(may) => at.kind.is_some_and(|kind| may(role, kind)),
        };
        if is_admitted { Ok(()) } else { Err(role.refusal()) }
    }
}

macro_rules! routes {
    (@main(<$page:ident $($prop:ident)* />)) => {
        Some(Page::Component(Code::Linked(routes!(@show $page $($prop)*))))
    };
    (@lazy($part:ident, <$page:ident $($prop:ident)* />)) => {
        Some(Page::Component(lazy!($part, routes!(@show $page $($prop)*))))
    };
    (@show $page:ident $($prop:ident)*) => {
        |_at| {
            $(let $prop = _at.$prop?;)*
            Some(view! { <$page $($prop)* /> }.into_any())
        }
    };

    (@html($page:path)) => { routes!(@server_html $page, false) };
    (@live_html($page:path)) => { routes!(@server_html $page, true) };
    (@server_html $page:path, $follows:literal) => {
        Some(Page::ServerHtml {
            follows: $follows,
            #[cfg(feature = "ssr")]
            render: |visit| Box::pin($page(visit)),
        })
    };
    (@no_page()) => { None };

    (@plain_post) => { None };
    (@plain_post post($handler:expr)) => { Some(|post| Box::pin($handler(post))) };
    (@plain_post form($handler:expr)) => { Some(|post| Box::pin(post.submit($handler))) };

    ($($path:tt $topic:ident, $who:expr, $how:ident $page:tt $(, $takes:ident $handler:tt)?;)*) => {
        pub static ROUTES: std::sync::LazyLock<Vec<Route>> = std::sync::LazyLock::new(|| {
            vec![$(Route {
                path: $path,
                segments: std::sync::Arc::new(leptos_router::path!($path)),
                topic: Topic::$topic,
                who: $who,
                page: routes!(@$how $page),
                #[cfg(feature = "ssr")]
                post: routes!(@plain_post $($takes $handler)?),
            }),*]
        });
    };
}
