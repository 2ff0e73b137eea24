//! The menu that narrows a list of students to a term, which brings that term's figures.

use leptos::prelude::*;
use registrar_domain::{Choice, Choices, Kind};

use super::Grid;
use crate::{client::busy::BusyGuard, server_fns::records, ui::views::CollectAny};

pub fn content(grid: Grid) -> AnyView {
    let answer = RwSignal::new(None);
    BusyGuard::new()
        .read(records::choices(Kind::Terms, String::new()), move |terms| answer.set(Some(terms)));
    let link = move |Choice { link, .. }| {
        view! {
            <a href=grid.address.with("term", &link.id.to_string()) data-noscroll>
                {link.name.to_string()}
            </a>
        }
    };
    let terms = move || match answer.get() {
        None => "Loading…".into_any(),
        Some(Ok(Choices { found, .. })) if found.is_empty() => "There are no terms yet.".into_any(),
        Some(Ok(terms)) => terms.found.into_iter().map(link).collect_any().into_any(),
        Some(Err(failure)) => failure.0.advice("load the terms").into_any(),
    };
    view! { <div class="terms">{terms}</div> }.into_any()
}
