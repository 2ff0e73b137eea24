//! The results of a search for records of every kind.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Choice, Choices, Kind, Params};

use crate::{
    client::location::page_params,
    server_fns::reports,
    ui::{
        failure::{Loading, failed},
        heading::Heading,
        value::choice_label,
    },
};

#[component]
pub fn SearchPage() -> impl IntoView {
    let params = page_params();
    let text = Memo::new(move |_| params.read().of("q").to_owned());
    let found = Resource::new(move || text.get(), |text| reports::search(text, 10));
    let show = move |found| view! { <Results text=text.get_untracked() found /> };
    view! {
        {move || view! { <Heading title=format!("Search for “{}”", text.read()) /> }}
        <div class="content">
            <Transition fallback=Loading>
                <ErrorBoundary fallback=failed>
                    {move || found.get().map(|found| found.map(show))}
                </ErrorBoundary>
            </Transition>
        </div>
    }
}

#[component]
pub fn Results(text: String, found: Vec<(Kind, Choices)>) -> impl IntoView {
    if found.is_empty() {
        return Either::Left(view! {
            <p class="hint" role="status">
                "Nothing matches."
            </p>
        });
    }
    let group = |(kind, choices)| view! { <Group kind choices text=text.clone() /> };
    Either::Right(found.into_iter().map(group).collect_view())
}

#[component]
fn Group(kind: Kind, choices: Choices, text: String) -> impl IntoView {
    let link = |choice: &Choice| view! { <a href=kind.record_path(choice.link.id)>{choice_label(choice)}</a> };
    let all = choices.more.then(|| Params::default().with("q", text).at(&kind.path()));
    view! {
        <div class="results">
            <h2>{kind.title()}</h2>
            {choices.found.iter().map(link).collect_view()}
            {all
                .map(|href| {
                    view! {
                        <a class="muted" href=href>
                            {format!("All matching {kind}")}
                        </a>
                    }
                })}
        </div>
    }
}
