//! The page's query string, and the one that each list was left with.

use leptos::prelude::*;
use leptos_router::{hooks::use_location, location::Location};
use registrar_domain::{Kind, Params};

/// The query string of the page that the caller is on. It keeps its last value while the router
/// moves on to another page, whose parameters mean something else.
pub fn page_params() -> Memo<Params> {
    let location = use_location();
    let path = location.pathname.get_untracked();
    Memo::new(move |before: Option<&Params>| {
        match (before, Params::parse(&location.search.read())) {
            (Some(before), _) if *location.pathname.read() != path => before.clone(),
            (_, now) => now,
        }
    })
}

/// The path with its query string, as they are now.
pub fn address_of(location: &Location) -> String {
    Params::parse(&location.search.read_untracked()).at(&location.pathname.read_untracked())
}

/// Takes a parameter that has done its work out of the address, so that neither a reload nor Back repeats it.
pub fn forget_param(name: &str) -> Option<()> {
    let location = window().location();
    let params = Params::parse(&location.search().ok()?);
    params.get(name)?;
    replace_address(&params.with(name, "").at(&location.pathname().ok()?))
}

/// Changes the address that a reload or Back finds. The router does not hear of it, so the page stays as it is.
pub fn replace_address(address: &str) -> Option<()> {
    let history = window().history().ok()?;
    history.replace_state_with_url(&history.state().ok()?, "", Some(address)).ok()
}

/// Where each kind's list was last, so that the way back from a record finds it as it was left. It starts
/// from what the browser's cookie has, and then follows this tab.
#[derive(Clone, Copy)]
pub struct LastLists(StoredValue<Params>);

impl LastLists {
    pub fn provide() {
        #[cfg(feature = "ssr")]
        let remembered = || crate::server_fns::last_lists::all().to_string();
        #[cfg(not(feature = "ssr"))]
        let remembered = String::new;
        let lists = Params::parse(&SharedValue::new(remembered).into_inner());
        provide_context(Self(StoredValue::new(lists)));
    }

    pub fn follow(kind: Kind) {
        let (Self(lists), params) = (expect_context(), page_params());
        Effect::new(move || lists.set_value(lists.get_value().with(kind.slug(), &*params.read())));
    }

    pub fn params(kind: Kind) -> Params {
        Params::parse(expect_context::<Self>().0.read_value().of(kind.slug()))
    }

    pub fn address(kind: Kind) -> String {
        Self::params(kind).at(&kind.path())
    }
}
