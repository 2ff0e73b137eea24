//! The college's settings and fields, as the page knows them. They come with it, and follow changes.

use leptos::prelude::*;
use registrar_domain::{College, Kind, Params, Shape};

use super::{
    busy::BusyGuard,
    changes::{Changes, Heard},
    me::Me,
};
use crate::server_fns::account;

#[derive(Clone, Copy)]
pub struct OurCollege(RwSignal<&'static College>);

impl OurCollege {
    pub fn provide() {
        #[cfg(feature = "ssr")]
        let on_server = use_context::<registrar_store::Store>().map(|store| store.college());
        #[cfg(not(feature = "ssr"))]
        let on_server = None::<&College>;
        let written = |college: &College| (college.revision, college.definition.to_string());
        let read = |(revision, text): (i64, String)| College::of(revision, Params::parse(&text));
        let sent = SharedValue::new(|| on_server.map(written)).into_inner();
        let college =
            RwSignal::new(on_server.or_else(|| sent.map(read)).unwrap_or_else(College::plain));
        provide_context(Self(college));

        let (busy, role) = (BusyGuard::new(), Me::role());
        Changes::here().watch(move |heard| {
            // A change of the college is told as one of every kind.
            let Heard::Live(news) = heard else { return };
            if Kind::ALL.into_iter().all(|kind| news.touches(kind) || !role.sees(kind)) {
                busy.read(account::college(college.get_untracked().revision), move |answer| {
                    answer.into_iter().flatten().for_each(|newer| college.set(read(newer)));
                });
            }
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
