//! The pages of a term and of a section, which add what scheduling needs to the record's own.

pub mod copy;
pub mod current;

use leptos::{either::Either, prelude::*};
use registrar_domain::{Id, Kind, ListQuery, ToDoItem};

use super::records::{details::RecordPage, related::FirstList};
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
        return Either::Left(view! { <RecordPage kind=Kind::Sections id /> });
    }
    let actions = || {
        view! {
            <button type="button" class="js-only" data-print>
                "Print"
            </button>
        }
    };
    let summary = move || view! { <SectionAdvice section=id /> };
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
    let (advice, role) = (live_resource(|| (), move |()| section_advice(section)), Me::role());
    let show = move |advice: Option<(Id, Id, Vec<String>)>| {
        let (course, term, warnings) = advice?;
        let step = |page: &str, text: &str| ToDoItem {
            text: text.into(),
            path: format!("/courses/{course}/{page}?term={term}&section={section}"),
        };
        let gradebook = role.grades().then(|| step("gradebook", "Gradebook"));
        let enroll = role.edits().then(|| step("enroll", "Enroll students"));
        let steps = gradebook.into_iter().chain(enroll).collect();
        Some(view! { <Advice steps warnings /> })
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || advice.get().map(|advice| advice.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

/// What to do next, and what is booked twice.
#[component]
fn Advice(steps: Vec<ToDoItem>, warnings: Vec<String>) -> impl IntoView {
    let step = |ToDoItem { text, path }| {
        view! {
            <a class="button" href=path>
                {text}
            </a>
        }
    };
    let steps = (!steps.is_empty())
        .then(|| view! { <div class="buttons">{steps.into_iter().map(step).collect_view()}</div> });
    let warnings = (!warnings.is_empty()).then(|| {
        view! {
            <ul class="banner notes" tabindex="0" aria-label="Warnings">
                {warnings.into_iter().map(|text| view! { <li>{text}</li> }).collect_view()}
            </ul>
        }
    });
    view! { <div class="advice">{steps}{warnings}</div> }
}
