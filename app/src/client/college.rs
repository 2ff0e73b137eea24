//! The college's settings and fields, as the page knows them. They come with it, and follow changes.

use leptos::prelude::*;
use registrar_domain::{College, Kind, Params, Shape};

use super::{
    busy::BusyGuard,
    changes::{ChangeSource, Changes},
    me::Me,
};
use crate::server_fns::account;

#[derive(Clone, Copy)]
pub struct OurCollege(RwSignal<&'static College>, BusyGuard);

impl OurCollege {
    pub fn provide() {
        #[cfg(feature = "ssr")]
        let on_server = use_context::<registrar_store::Store>().map(|store| store.college());
        #[cfg(not(feature = "ssr"))]
        let on_server = None::<&College>;
        let written = |college: &College| (college.revision, college.definition.to_string());
        let sent = SharedValue::new(|| on_server.map(written)).into_inner();
        let college =
            RwSignal::new(on_server.or_else(|| sent.map(read)).unwrap_or_else(College::plain));
        let ours = Self(college, BusyGuard::new());
        provide_context(ours);

        let role = Me::role();
        Changes::here().watch(move |heard| {
            // A change of the college is told as one of every kind.
            let ChangeSource::Live(news) = heard else { return };
            if Kind::ALL.into_iter().all(|kind| news.touches(kind) || !role.sees(kind)) {
                ours.refresh();
            }
        });
    }

    /// Asks the server whether there is a later revision.
    pub fn refresh(self) {
        let Self(college, busy) = self;
        busy.read(account::college(college.get_untracked().revision), move |answer| {
            answer.into_iter().flatten().for_each(|newer| college.set(read(newer)));
        });
    }

    pub fn here() -> Self {
        expect_context()
    }

    pub fn get(self) -> &'static College {
        self.0.get()
    }

    /// For what does not follow a change.
    pub fn now(self) -> &'static College {
        self.0.get_untracked()
    }

    pub fn shape(self, kind: Kind) -> Shape {
        self.get().shape(kind)
    }
}

fn read((revision, definition): (i64, String)) -> &'static College {
    College::of(revision, Params::parse(&definition))
}
