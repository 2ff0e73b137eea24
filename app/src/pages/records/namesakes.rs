//! Warning that a person may have been entered before.

use leptos::prelude::*;
use registrar_domain::{Choice, Id, Kind};

use crate::{
    client::{busy::BusyGuard, debounce::Debounce},
    editor::work::Work,
    server_fns::reports,
    ui::{load::load_and_follow, value::choice_label, views::CollectAny, widgets::anchor},
};

/// In the form for a new person, as their name is typed. The links open beside it.
pub fn while_adding(kind: Kind, work: Work) -> AnyView {
    let (found, busy, debounce) = (RwSignal::new(Vec::new()), BusyGuard::new(), Debounce::new());
    let name = Memo::new(move |_| {
        let mut name = kind.name_of(&work.unit.read().rows[0].current);
        (name.main, name.given) = (name.main.trim().into(), name.given.trim().into());
        name
    });
    let look = move || {
        busy.read(reports::namesakes(kind, name.get_untracked()), move |answer| {
            found.set(answer.unwrap_or_default())
        })
    };
    Effect::watch(move || name.get(), move |_, _, _| debounce.later(look), false);
    let link = move |other: &Choice| {
        view! {
            <a href=kind.record_path(other.link.id) target="_blank">
                {choice_label(other)}
            </a>
        }
        .into_any()
    };
    view! { <div role="status">{move || warning(kind, &found.read(), link)}</div> }.into_any()
}

/// On a person's page.
#[component]
pub fn NamesakesOf(kind: Kind, id: Id) -> impl IntoView {
    let link = move |other: &Choice| {
        let merge = anchor(
            format!("{}/merge?from={}", kind.record_path(id), other.link.id),
            "merge".into(),
        );
        view! { <span>{anchor(kind.record_path(other.link.id), choice_label(other))}" ("{merge}")"</span> }.into_any()
    };
    load_and_follow(
        move || reports::namesakes_of(kind, id),
        move |found: Vec<Choice>| warning(kind, &found, link),
    )
}

fn warning(kind: Kind, found: &[Choice], link: impl Fn(&Choice) -> AnyView) -> AnyView {
    let words = match found {
        [] => return ().into_any(),
        [_] => format!("Another {} has this name: ", kind.singular()),
        _ => format!("Other {kind} have this name: "),
    };
    view! {
        <p class="banner namesakes">
            {words}<span class="links">{found.iter().map(link).collect_any()}</span>
        </p>
    }
    .into_any()
}
