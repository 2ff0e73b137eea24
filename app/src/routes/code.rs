//! A page's code, which may stand in a part of the wasm that has to be fetched first.
//!
//! Leptos's `#[lazy]` panics where a part cannot be fetched, which would stop every handler on the page.
//! This uses the same splitter, and says why a part did not come.

use std::{
    pin::Pin,
    sync::{Once, OnceLock},
};

use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

use crate::{client::live::is_offline, pages::request::At};

/// A page's component with its props filled in, or `None` if the address lacks one.
pub type PageView = fn(At) -> Option<AnyView>;

#[derive(Clone, Copy)]
pub enum Code {
    Linked(PageView),
    #[cfg_attr(not(split), allow(dead_code))]
    Lazy(&'static Lazy),
}

pub struct Lazy {
    pub fetch: fn() -> Fetching,
    pub fetched: OnceLock<PageView>,
    pub early: Once,
}

#[derive(Clone, Copy, PartialEq)]
pub enum NotFetched {
    Offline,
    /// The server is there, and so presumably has other parts by now.
    Upgraded,
}

type Fetching = Pin<Box<dyn Future<Output = Option<PageView>>>>;

impl Code {
    pub fn at_hand(self) -> Option<PageView> {
        match self {
            Self::Linked(page) => Some(page),
            Self::Lazy(lazy) => lazy.fetched.get().copied(),
        }
    }

    /// After a failure, the next call tries again.
    pub async fn fetch(self) -> Result<(), NotFetched> {
        let Self::Lazy(lazy) = self else { return Ok(()) };
        match (lazy.fetch)().await {
            Some(page) => {
                lazy.fetched.get_or_init(|| page);
                Ok(())
            }
            None if server_answers().await => Err(NotFetched::Upgraded),
            None => Err(NotFetched::Offline),
        }
    }

    /// For a page that may be opened soon. Only the first call that is not offline tries.
    pub fn fetch_early(self) {
        if let Self::Lazy(lazy) = self
            && !is_offline()
        {
            lazy.early.call_once(|| spawn_local(async move { _ = self.fetch().await }));
        }
    }
}

async fn server_answers() -> bool {
    let answer = JsFuture::from(window().fetch_with_str("/healthz")).await;
    answer.is_ok_and(|answer| answer.unchecked_into::<Response>().ok())
}

/// Puts `$page`, and all that only it needs, into the part called `$part`. This is what `#[lazy]` expands
/// to, but `fallible`.
#[cfg(split)]
macro_rules! lazy {
    ($part:ident, $page:expr) => {{
        #[leptos::wasm_split::wasm_split($part, wasm_split_path = leptos::wasm_split, fallible)]
        fn $part() -> Result<PageView, leptos::wasm_split::SplitLoaderError> {
            Ok($page)
        }
        static LAZY: code::Lazy = code::Lazy {
            fetch: || Box::pin(async { $part().await.ok() }),
            fetched: std::sync::OnceLock::new(),
            early: std::sync::Once::new(),
        };
        Code::Lazy(&LAZY)
    }};
}

#[cfg(not(split))]
macro_rules! lazy {
    ($part:ident, $page:expr) => {
        Code::Linked($page)
    };
}
