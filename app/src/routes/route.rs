//! One line of the table of routes, and the macro that spells it.

#[cfg(feature = "ssr")]
use std::pin::Pin;

use leptos::prelude::AnyView;
use registrar_domain::{Id, Kind, Result, Role};

use crate::{client::code::Code, pages::request::At};
#[cfg(feature = "ssr")]
use crate::{
    pages::request::{Post, Visit},
    server_fns::posted::Posted,
    ui::server_html::ServerHtml,
};

pub struct Route {
    /// `:kind` stands for any kind, and `:id` for any id.
    pub path: &'static str,
    pub who: Who,
    pub page: Option<Page>,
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
    Built(Code<Show>),
    ServerHtml {
        follows: bool,
        #[cfg(feature = "ssr")]
        render: fn(Visit) -> Answer<ServerHtml>,
    },
}

/// `None` if the address lacks what the page needs.
pub type Show = fn(At) -> Option<AnyView>;

#[cfg(feature = "ssr")]
type Answer<'a, T> = Pin<Box<dyn Future<Output = Result<T>> + Send + 'a>>;

impl Route {
    /// What `path` names, if it is this route's.
    pub fn read(&self, path: &str) -> Option<At> {
        // Each link of a page is tried against every route.
        let mut fixed = self.path.bytes().take_while(|byte| *byte != b':').zip(path.bytes());
        if fixed.any(|(own, given)| own != given) {
            return None;
        }
        let mut given = path.strip_suffix('/').unwrap_or(path).split('/').skip(1);
        let mut at = At::default();
        for wanted in self.segments() {
            match (wanted, given.next()?) {
                (":kind", slug) => at.kind = Some(slug.parse().ok()?),
                (":id", id) => at.id = Some(id.parse().ok()?),
                (_, word) if word == wanted => at.kind = at.kind.or(word.parse().ok()),
                _ => return None,
            }
        }
        given.next().is_none().then_some(at)
    }

    pub fn segments(&self) -> impl Iterator<Item = &'static str> {
        self.path.split_terminator('/').skip(1)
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

/// A page's function, which takes as much of the address as it needs.
pub trait Shows<Arguments> {
    fn show(self, at: At) -> Option<AnyView>;
}

impl<F: Fn() -> AnyView> Shows<()> for F {
    fn show(self, _: At) -> Option<AnyView> {
        Some(self())
    }
}

impl<F: Fn(Kind) -> AnyView> Shows<Kind> for F {
    fn show(self, at: At) -> Option<AnyView> {
        Some(self(at.kind?))
    }
}

impl<F: Fn(Id) -> AnyView> Shows<Id> for F {
    fn show(self, at: At) -> Option<AnyView> {
        Some(self(at.id?))
    }
}

impl<F: Fn(Kind, Id) -> AnyView> Shows<(Kind, Id)> for F {
    fn show(self, at: At) -> Option<AnyView> {
        Some(self(at.kind?, at.id?))
    }
}

macro_rules! routes {
    ($($path:literal $who:expr, $how:ident $page:tt $(, $post:path)?;)*) => {
        pub static ROUTES: &[Route] = &[$(Route {
            path: $path,
            who: $who,
            page: routes!(@$how $page),
            #[cfg(feature = "ssr")]
            post: routes!(@post $($post)?),
        }),*];
    };
    (@built($page:path)) => { Some(Page::Built(Code::Linked(|at| route::Shows::show($page, at)))) };
    (@lazy($part:ident, $page:path)) => {
        Some(Page::Built(lazy!($part, Show, |at| route::Shows::show($page, at))))
    };
    (@served($page:path)) => { routes!(@on_server $page, false) };
    (@followed($page:path)) => { routes!(@on_server $page, true) };
    (@no_page()) => { None };
    (@on_server $page:path, $follows:literal) => {
        Some(Page::ServerHtml {
            follows: $follows,
            #[cfg(feature = "ssr")]
            render: |visit| Box::pin($page(visit)),
        })
    };
    (@post) => { None };
    (@post $post:path) => { Some(|post| Box::pin($post(post))) };
}
