//! The pages of a term and of a section, which add what scheduling needs to the record's own.

#[cfg(feature = "ssr")]
pub mod copy;

use leptos::prelude::*;
use registrar_domain::{Chore, Id, Kind, ListQuery};

use super::records::{details, related::Additions};
use crate::{
    client::me::Me,
    server_fns::registration::{section_advice, term_advice},
    ui::{load::load_and_follow, views::CollectAny, widgets::button_link},
};

#[component]
pub fn TermPage(id: Id) -> impl IntoView {
    let role = Me::role();
    let advice = |(chores, warnings): (Vec<Chore>, Vec<String>)| {
        let steps =
            chores.into_iter().map(|Chore { text, path }| button_link(path, text)).collect_any();
        advice(steps, warnings)
    };
    let additions = Additions {
        actions: Vec::from_iter(
            role.edits().then(|| button_link(format!("/terms/{id}/copy"), "Copy from…")),
        ),
        above: role.sees_everything().then(|| load_and_follow(move || term_advice(id), advice)),
        size: None,
    };
    details::page_with(Kind::Terms, id, additions)
}

#[component]
pub fn SectionPage(id: Id) -> impl IntoView {
    let role = Me::role();
    let show = move |found: Option<(Id, Id, Vec<String>)>| {
        let Some((course, term, warnings)) = found else { return ().into_any() };
        let link = |page, label| {
            button_link(format!("/courses/{course}/{page}?term={term}&section={id}"), label)
        };
        let steps = [
            role.grades().then(|| link("gradebook", "Gradebook")),
            role.edits().then(|| link("enroll", "Enroll students")),
        ];
        advice(steps.into_iter().flatten().collect(), warnings)
    };
    let print = view! {
        <button type="button" class="js-only" data-print>
            "Print"
        </button>
    };
    let additions = role.sees_others(Kind::Enrollments).then(|| Additions {
        actions: vec![print.into_any()],
        above: Some(load_and_follow(move || section_advice(id), show)),
        size: Some(ListQuery::MAX_SIZE),
    });
    details::page_with(Kind::Sections, id, additions.unwrap_or_default())
}

fn advice(steps: Vec<AnyView>, warnings: Vec<String>) -> AnyView {
    let list = (!warnings.is_empty()).then(|| {
        view! {
            <ul class="banner notes" tabindex="0" aria-label="Warnings">
                {warnings.into_iter().map(|said| view! { <li>{said}</li> }).collect_any()}
            </ul>
        }
    });
    let steps = (!steps.is_empty()).then(|| view! { <div class="buttons">{steps}</div> });
    view! { <div class="advice">{steps}{list}</div> }.into_any()
}
