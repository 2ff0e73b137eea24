//! Functions that stand in a part of the wasm of their own, which has to be fetched first.

use std::{
    pin::Pin,
    sync::{Once, OnceLock},
};

use leptos::{prelude::window, task::spawn_local};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

/// A pointer to a function, `F`. [`lazy`] or [`on_demand`] makes one.
#[derive(Clone, Copy)]
pub enum Code<F: 'static> {
    Linked(F),
    #[cfg_attr(not(split), allow(dead_code))]
    Lazy(&'static Lazy<F>),
    /// What the server has of [`on_demand`].
    Absent,
}

pub struct Lazy<F> {
    pub fetch: fn() -> Fetching<F>,
    pub fetched: OnceLock<F>,
    pub early: Once,
}

#[derive(Clone, Copy, PartialEq)]
pub enum NotFetched {
    Offline,
    /// The server is there, and so presumably has other parts by now.
    Upgraded,
}

type Fetching<F> = Pin<Box<dyn Future<Output = Option<F>>>>;

impl<F: Copy> Code<F> {
    pub fn at_hand(self) -> Option<F> {
        match self {
            Self::Linked(function) => Some(function),
            Self::Lazy(lazy) => lazy.fetched.get().copied(),
            Self::Absent => None,
        }
    }

    /// After a failure, the next call tries again.
    pub async fn fetch(self) -> Result<F, NotFetched> {
        match self {
            Self::Linked(function) => Ok(function),
            Self::Lazy(lazy) => match (lazy.fetch)().await {
                Some(function) => Ok(*lazy.fetched.get_or_init(|| function)),
                None if server_answers().await => Err(NotFetched::Upgraded),
                None => Err(NotFetched::Offline),
            },
            Self::Absent => Err(NotFetched::Offline),
        }
    }

    /// For code that may be needed soon. Only the first call that is not offline tries.
    pub fn fetch_early(self) {
        if let Self::Lazy(lazy) = self
            && !super::live::is_offline()
        {
            lazy.early.call_once(|| spawn_local(async move { _ = self.fetch().await }));
        }
    }
}

async fn server_answers() -> bool {
    let answer = JsFuture::from(window().fetch_with_str("/healthz")).await;
    answer.is_ok_and(|answer| answer.unchecked_into::<Response>().ok())
}

/// Puts `$function`, and all that only it needs, into the part called `$part`.
///
/// This is what Leptos's `#[lazy]` expands to, but `fallible`: `#[lazy]` panics where a part cannot be
/// fetched, which would stop every handler on the page.
#[cfg(split)]
macro_rules! lazy {
    ($part:ident, $pointer:ty, $function:expr) => {{
        #[leptos::wasm_split::wasm_split($part, wasm_split_path = leptos::wasm_split, fallible)]
        fn $part() -> Result<$pointer, leptos::wasm_split::SplitLoaderError> {
            Ok($function)
        }
        static LAZY: $crate::client::code::Lazy<$pointer> = $crate::client::code::Lazy {
            fetch: || Box::pin(async { $part().await.ok() }),
            fetched: std::sync::OnceLock::new(),
            early: std::sync::Once::new(),
        };
        $crate::client::code::Code::Lazy(&LAZY)
    }};
}

#[cfg(not(split))]
macro_rules! lazy {
    ($part:ident, $pointer:ty, $function:expr) => {
        $crate::client::code::Code::<$pointer>::Linked($function)
    };
}

/// As [`lazy`], for what no page shows until its user does something. The server never renders that,
/// and so is spared compiling it.
macro_rules! on_demand {
    ($part:ident, $pointer:ty, $function:expr) => {
        if cfg!(feature = "ssr") {
            $crate::client::code::Code::Absent
        } else {
            $crate::client::code::lazy!($part, $pointer, $function)
        }
    };
}

pub(crate) use {lazy, on_demand};
