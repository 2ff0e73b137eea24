//! A page's code, which may stand in a part of the wasm that has to be fetched first.
//!
//! Leptos's `#[lazy]` panics where a part cannot be fetched, which would stop every handler on the page.
//! This uses the same splitter, and says why a part did not come.

use std::{
    pin::Pin,
    sync::{Once, OnceLock},
};

use leptos::{prelude::*, task::spawn_local};

use crate::{
    client::{dom::status_of, live::is_offline},
    pages::request::At,
};

/// A page's component with its props filled in, or `None` if the address lacks one.
pub type PageView = fn(At) -> Option<AnyView>;

#[derive(Clone, Copy)]
pub enum Code {
    Linked(PageView),
    #[cfg_attr(not(split), allow(dead_code))]
    Lazy(&'static Lazy),
}

pub struct Lazy {
    pub part: &'static str,
    pub fetch: fn() -> Fetching,
    pub fetched: OnceLock<PageView>,
    pub early: Once,
}

#[derive(Clone, Copy, PartialEq)]
pub enum NotFetched {
    Offline,
    /// The server no longer has the part.
    Upgraded,
    /// The server is there and has the part, and yet it did not come.
    Failed,
}

type Fetching = Pin<Box<dyn Future<Output = Option<PageView>>>>;

impl Code {
    pub fn at_hand(self) -> Option<PageView> {
        match self {
            Self::Linked(page) => Some(page),
            Self::Lazy(lazy) => lazy.fetched.get().copied(),
        }
    }

    /// A download that fails for no lasting reason is tried once more. The next call starts afresh.
    pub async fn fetch(self) -> Result<(), NotFetched> {
        let Self::Lazy(lazy) = self else { return Ok(()) };
        if lazy.try_to_fetch().await {
            return Ok(());
        }
        match lazy.why_not_fetched().await {
            NotFetched::Failed if lazy.try_to_fetch().await => Ok(()),
            why => Err(why),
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

impl Lazy {
    async fn try_to_fetch(&self) -> bool {
        (self.fetch)().await.map(|page| self.fetched.get_or_init(|| page)).is_some()
    }

    async fn why_not_fetched(&self) -> NotFetched {
        if status_of("/healthz").await != Some(200) {
            return NotFetched::Offline;
        }
        match self.address() {
            Some(address) if status_of(&address).await == Some(404) => NotFetched::Upgraded,
            _ => NotFetched::Failed,
        }
    }

    /// The parts stand beside the style sheet, in a folder that is named for the build.
    fn address(&self) -> Option<String> {
        let sheet = document().query_selector("link[rel=stylesheet]").ok()??;
        let href = sheet.get_attribute("href")?;
        let (folder, _) = href.rsplit_once('/')?;
        Some(format!("{folder}/split_{}.wasm", self.part))
    }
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
            part: stringify!($part),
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
