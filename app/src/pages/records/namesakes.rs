//! Warning that a person may have been entered before.

use leptos::prelude::*;
use registrar_domain::{Choice, Id, Kind};

use crate::{
    client::{debounce::Debounce, resource::live_resource},
    editor::{local_transition::LocalTransition, work::Work},
    server_fns::reports,
    ui::{
        failure::{Loading, failed},
        value::choice_label,
    },
};

/// In the form for a new person, as their name is typed. The links open beside it.
#[component]
pub fn NamesakesWhileAdding(kind: Kind, work: Work) -> impl IntoView {
    let name = Memo::new(move |_| {
        let mut name = kind.name_of(&work.unit.read().rows[0].current);
        (name.main, name.given) = (name.main.trim().into(), name.given.trim().into());
        name
    });
    let (asked, debounce) = (RwSignal::new(None), Debounce::new());
    let ask = move || asked.set(Some(name.get_untracked()));
    Effect::watch(move || name.get(), move |_, _, _| debounce.later(ask), false);
    let found = LocalResource::new(move || {
        let asked = asked.get();
        async move { reports::namesakes(kind, asked?).await.ok() }
    });
    let link = move |other: Choice| {
        view! {
            <a href=kind.record_path(other.link.id) target="_blank">
                {choice_label(&other)}
            </a>
        }
    };
    view! {
        <div role="status">
            <LocalTransition>
                {move || found.get().flatten().map(|found| view! { <Warning kind found link /> })}
            </LocalTransition>
        </div>
    }
}

/// On a person's page.
#[component]
pub fn NamesakesOf(kind: Kind, id: Id) -> impl IntoView {
    let found = live_resource(|| (), move |()| reports::namesakes_of(kind, id));
    let link = move |other: Choice| {
        let merge = format!("{}/merge?from={}", kind.record_path(id), other.link.id);
        view! {
            <span>
                <a href=kind.record_path(other.link.id)>{choice_label(&other)}</a>
                " ("
                <a href=merge>"merge"</a>
                ")"
            </span>
        }
    };
    let warning = move |found| view! { <Warning kind found link /> };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || found.get().map(|found| found.map(warning))}
            </ErrorBoundary>
        </Transition>
    }
}

/// Shows nothing if nobody was found.
#[component]
fn Warning<V: IntoView + 'static>(
    kind: Kind,
    found: Vec<Choice>,
    link: impl Fn(Choice) -> V,
) -> impl IntoView {
    let words = match found.len() {
        0 => return None,
        1 => format!("Another {} has this name: ", kind.singular()),
        _ => format!("Other {kind} have this name: "),
    };
    Some(view! {
        <p class="banner namesakes">
            {words}<span class="links">{found.into_iter().map(link).collect_view()}</span>
        </p>
    })
}
