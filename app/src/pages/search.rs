//! The results of a search for records of every kind.

use leptos::prelude::*;
use registrar_domain::{Choices, Kind, Params};

use crate::{
    client::location::page_params,
    server_fns::reports,
    ui::{heading::Heading, load::load, value::choice_label, views::CollectAny, widgets::anchor},
};

#[component]
pub fn SearchPage() -> impl IntoView {
    let params = page_params();
    let page = move || {
        let text = params.read().of("q").to_owned();
        let (title, searched) = (format!("Search for “{text}”"), text.clone());
        let found =
            load(move || reports::search(text.clone(), 10), move |found| results(&searched, found));
        view! {
            <Heading title />
            <div class="content">{found}</div>
        }
    };
    page.into_any()
}

pub fn results(text: &str, found: Vec<(Kind, Choices)>) -> AnyView {
    if found.is_empty() {
        return view! {
            <p class="hint" role="status">
                "Nothing matches."
            </p>
        }
        .into_any();
    }
    let group = |(kind, choices): (Kind, Choices)| {
        let links = choices
            .found
            .iter()
            .map(|choice| anchor(kind.record_path(choice.link.id), choice_label(choice)));
        let all = Params::default().with("q", text).at(&kind.path());
        view! {
            <div class="results">
                <h2>{kind.title()}</h2>
                {links.collect_any()}
                {choices
                    .more
                    .then(|| {
                        view! {
                            <a class="muted" href=all>
                                {format!("All matching {kind}")}
                            </a>
                        }
                    })}
            </div>
        }
    };
    found.into_iter().map(group).collect_any().into_any()
}
