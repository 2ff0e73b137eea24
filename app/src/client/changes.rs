//! Tells whatever is on the page that records have changed, so that it reads them again.

use leptos::prelude::*;
use registrar_domain::ChangeSummary;

#[derive(Clone, Copy)]
pub struct Changes(StoredValue<Vec<Callback<ChangeSource>>>, StoredValue<Option<Callback<String>>>);

#[derive(Clone)]
pub enum ChangeSource {
    /// This page wrote something, and its user expects to see the result.
    Own,
    /// From the live stream: what is on the page should change without getting in the way.
    Live(ChangeSummary),
}

impl ChangeSource {
    pub fn concerns(&self, test: impl FnOnce(&ChangeSummary) -> bool) -> bool {
        match self {
            Self::Own => true,
            Self::Live(news) => test(news),
        }
    }
}

impl Changes {
    pub fn provide() {
        provide_context(Self(StoredValue::default(), StoredValue::default()));
    }

    pub fn here() -> Self {
        expect_context()
    }

    /// After a write of this page's. It waits for a page that is being left to go.
    pub fn announce(self) {
        set_timeout(move || self.tell(&ChangeSource::Own), std::time::Duration::ZERO);
    }

    pub fn tell(self, heard: &ChangeSource) {
        let mut watchers = std::mem::take(&mut *self.0.write_value());
        watchers.retain(|watcher| watcher.try_run(heard.clone()).is_some());
        self.0.write_value().extend(watchers);
    }

    /// Hands a live message, as it came, to the page that reads more in it than the news.
    pub fn relay(self, json: &str) {
        self.1.get_value().map(|reader| reader.try_run(json.into()));
    }

    pub fn read_messages(self, reader: Callback<String>) {
        self.1.set_value(Some(reader));
    }

    /// As [`Self::watch`], for this page's own writes alone.
    pub fn after_own(self, then: impl Fn() + Send + Sync + 'static) {
        self.watch(move |heard| {
            if let ChangeSource::Own = heard {
                then();
            }
        });
    }

    /// Calls `then` after each change, for as long as the calling component lives.
    pub fn watch(self, then: impl Fn(ChangeSource) + Send + Sync + 'static) {
        if cfg!(feature = "hydrate") {
            self.0.write_value().push(Callback::new(then));
        }
    }
}
