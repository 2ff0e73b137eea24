//! A grid's filter, sort and page, which live in the URL and nowhere else.

use leptos::prelude::*;
use leptos_router::{
    NavigateOptions,
    hooks::{use_location, use_navigate},
};
use registrar_domain::{Id, Kind, ListQuery, Params};

use super::listing::Listing;
use crate::client::location::page_params;

/// One grid's share of the query string. Further grids on a page put a prefix before their names.
#[derive(Clone, Copy)]
pub struct Address {
    kind: Kind,
    prefix: StoredValue<String>,
    tab: StoredValue<String>,
    path: StoredValue<String>,
    /// The whole query string.
    pub all: Memo<Params>,
    /// This grid's list parameters, without the prefix.
    pub own: Memo<Params>,
    navigate: Callback<(String, bool)>,
}

impl Address {
    pub fn new(listing: &Listing) -> Self {
        let (kind, all) = (listing.kind, page_params());
        let [prefix, tab] =
            [&listing.prefix, &listing.tab].map(|text| StoredValue::new(text.clone()));
        let own = Memo::new(move |_| {
            let (all, prefix) = (all.read(), prefix.read_value());
            let own =
                all.iter().filter_map(|(name, value)| Some((name.strip_prefix(&*prefix)?, value)));
            own.filter(|(name, value)| ListQuery::reads(kind, name) && !value.is_empty()).collect()
        });
        let navigate = use_navigate();
        let navigate = Callback::new(move |(href, replace): (String, bool)| {
            navigate(&href, NavigateOptions { replace, scroll: false, ..Default::default() });
        });
        let path = StoredValue::new(use_location().pathname.get_untracked());
        Self { kind, prefix, tab, path, all, own, navigate }
    }

    pub fn name(self, name: &str) -> String {
        format!("{}{name}", self.prefix.read_value())
    }

    pub fn param(self, name: &str) -> Signal<String> {
        let name = name.to_owned();
        Memo::new(move |_| self.own.read().of(&name).to_owned()).into()
    }

    /// The address with one parameter changed. Any change but of the page leads to the first page.
    pub fn with(self, name: &str, value: &str) -> String {
        let all = self.all.get().with(&self.name("cursor"), "").with(&self.name(name), value);
        self.at(if name == "term" && value.is_empty() { self.without_term(all) } else { all })
    }

    /// As [`Self::with`], taking several parameters away.
    pub fn without(self, names: &[String]) -> String {
        let all = self.all.get().with(&self.name("cursor"), "");
        let all = all.keep(|other| names.iter().all(|name| self.name(name) != other));
        self.at(if names.iter().any(|name| name == "term") { self.without_term(all) } else { all })
    }

    /// Less what needs a term: the filters of its figures, and a sort by one.
    fn without_term(self, all: Params) -> Params {
        let (sort, figures) = (self.name("sort"), self.name("term_"));
        let is_sorted_by_one =
            all.of(&sort).split(',').any(|key| key.trim_start_matches('-').starts_with("term_"));
        all.keep(|name| !(name.starts_with(&figures) || is_sorted_by_one && name == sort))
    }

    /// The address with a row selected, and the state of the grids under `dependents` dropped.
    pub fn selecting(self, id: Id, dependents: &[&str]) -> String {
        let kept =
            self.all.get().keep(|name| !dependents.iter().any(|prefix| name.starts_with(prefix)));
        self.at(kept.with(&self.name("selected"), id))
    }

    pub fn is_selected(self, id: Id) -> bool {
        self.all.read().of(&self.name("selected")).parse() == Ok(id)
    }

    pub fn without_filters(self) -> String {
        let is_filter = |name: &str| {
            ListQuery::reads(self.kind, name) && (name == "cursor" || !ListQuery::arranges(name))
        };
        let all = self
            .all
            .get()
            .keep(|name| !name.strip_prefix(&*self.prefix.read_value()).is_some_and(is_filter));
        self.at(self.without_term(all))
    }

    pub fn is_filtered(self) -> bool {
        self.own.read().iter().any(|(name, _)| !ListQuery::arranges(name))
    }

    pub fn at(self, params: Params) -> String {
        let params = match params.get("tab") {
            Some(_) => params,
            None => params.with("tab", &*self.tab.read_value()),
        };
        params.keep_filled().at(&self.path.read_value())
    }

    pub fn go(self, href: String) {
        self.navigate.run((href, false));
    }

    /// Refining a text replaces its entry in the history, so that Back does not spell it backwards.
    pub fn set_text(self, name: &str, text: &str) {
        let before = self.own.read_untracked().of(name).to_owned();
        if before != text {
            self.navigate
                .run((untrack(|| self.with(name, text)), !before.is_empty() && !text.is_empty()));
        }
    }
}
