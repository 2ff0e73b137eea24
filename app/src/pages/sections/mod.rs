//! The pages of a term and of a section, which add what scheduling needs to the record's own.

mod advice;
pub mod cancel;
pub mod copy;
pub mod current;
mod overview;

use leptos::{either::Either, prelude::*};
use registrar_domain::{Id, Kind, ListQuery};

use self::{advice::Advice, overview::Overview};
use super::{
    lapsed_prerequisites::LapsedPrerequisites,
    records::{details::RecordPage, related::FirstList},
};
use crate::{
    client::{me::Me, resource::live_resource},
    server_fns::{
        registration::{section_advice, term_advice},
        summaries::term_summary,
    },
    ui::failure::{Loading, failed},
};

#[component]
pub fn TermPage(id: Id) -> impl IntoView {
    let role = Me::role();
    let actions = move || {
        let href = format!("/terms/{id}/copy");
        role.edits().then(|| {
            view! {
                <a class="button" href=href>
                    "Copy from…"
                </a>
            }
        })
    };
    let summary = move || {
        view! {
            <TermStanding term=id />
            {role.sees_everything().then(|| view! { <TermAdvice term=id /> })}
        }
    };
    view! {
        <RecordPage kind=Kind::Terms id summary>
            <FirstList slot actions />
        </RecordPage>
    }
}

#[component]
pub fn SectionPage(id: Id) -> impl IntoView {
    if !Me::role().sees_others(Kind::Enrollments) {
        let summary = move || view! { <Overview section=id /> };
        return Either::Left(view! { <RecordPage kind=Kind::Sections id summary /> });
    }
    let actions = || {
        view! {
            <button type="button" class="js-only" data-print>
                "Print"
            </button>
        }
    };
    let summary = move || {
        view! {
            <Overview section=id />
            <SectionAdvice section=id />
            <LapsedPrerequisites section=id />
        }
    };
    Either::Right(view! {
        <RecordPage kind=Kind::Sections id summary>
            <FirstList slot actions size=ListQuery::MAX_SIZE />
        </RecordPage>
    })
}

/// Whether its registration is open, and how large it is.
#[component]
fn TermStanding(term: Id) -> impl IntoView {
    let standing = live_resource(|| (), move |()| term_summary(term));
    let show =
        |sentences: Vec<String>| view! { <p class="term-standing">{sentences.join(" ")}</p> };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || standing.get().map(|standing| standing.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn TermAdvice(term: Id) -> impl IntoView {
    let advice = live_resource(|| (), move |()| term_advice(term));
    let show = |(steps, warnings)| view! { <Advice steps warnings /> };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || advice.get().map(|advice| advice.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn SectionAdvice(section: Id) -> impl IntoView {
    let advice = live_resource(|| (), move |()| section_advice(section));
    let show = |advice: Option<(Id, Id, Vec<String>)>| {
        advice.map(|(.., warnings)| view! { <Advice steps=Vec::new() warnings /> })
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || advice.get().map(|advice| advice.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}
