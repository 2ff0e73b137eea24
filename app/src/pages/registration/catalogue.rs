//! Searching the sections of the term that is shown.

use leptos::{ev::MouseEvent, html, prelude::*};
use registrar_domain::{CataloguePage, Kind, grouped};

use super::{filters::Filters, listings::SectionList, work::RegistrationWork};
use crate::{
    client::{
        debounce::Debounce,
        dom::{each_element, reveal_first},
        mirror::mirror,
    },
    server_fns::registration::RegistrationQuery,
};

#[component]
pub fn Catalogue(work: RegistrationWork) -> impl IntoView {
    let (input, pause) = (NodeRef::<html::Input>::new(), Debounce::new());
    let typed = move |text| {
        work.looking.write().search = text;
        pause.later(move || work.look(|_| {}));
    };
    let search = Signal::derive(move || work.looking.read().search.clone());
    mirror(input, search, typed);
    let found = Memo::new(move |_| work.preview.read().data.found.clone());
    let count = move || {
        let data = &work.preview.read().data;
        let (before, all) = (data.offset as u64, Kind::Sections.counted(data.total));
        match data.found.len() as u64 {
            0 => "No section is found.".into(),
            shown if shown == data.total => all,
            shown => format!("{} to {} of {all}", grouped(before + 1), grouped(before + shown)),
        }
    };
    let has_pages = move || work.preview.read().data.total > CataloguePage::SIZE as u64;
    view! {
        <section class="stack catalogue" aria-labelledby="catalogue">
            <div class="card-title">
                <h2 id="catalogue">"Catalogue"</h2>
                <a class="jump" href="#mine">
                    "Go to the chosen sections"
                </a>
            </div>
            <div class="finder">
                <input
                    type="search"
                    name="q"
                    aria-label="Search the catalogue"
                    placeholder="Course, title or instructor"
                    value=search.get_untracked()
                    node_ref=input
                    on:input=move |event| typed(event_target_value(&event))
                />
                <SearchButton work attr:class="plain-only">
                    "Search"
                </SearchButton>
            </div>
            <Filters work />
            <p class="muted" role="status">
                {count}
            </p>
            <SectionList work sections=found list="found" describes=true />
            <div class="buttons" hidden=move || !has_pages()>
                <PageButton work label="Previous" step=usize::checked_sub />
                <PageButton work label="Next" step=usize::checked_add />
            </div>
        </section>
    }
}

/// It is never disabled, since a button that is loses the focus.
#[component]
fn PageButton(
    work: RegistrationWork,
    label: &'static str,
    step: fn(usize, usize) -> Option<usize>,
) -> impl IntoView {
    let offset = move || {
        let data = &work.preview.read().data;
        step(data.offset, CataloguePage::SIZE).filter(|offset| (*offset as u64) < data.total)
    };
    let turn = move |event: MouseEvent| {
        event.prevent_default();
        if let Some(offset) = offset() {
            work.look(|looking| looking.offset = offset);
            each_element(".catalogue > .offers", |list| {
                list.set_scroll_top(0);
                Ok(())
            });
            // On a phone the list is as long as the page.
            reveal_first(".catalogue .finder");
        }
    };
    view! {
        <button
            name=RegistrationQuery::OFFSET
            value=move || offset().unwrap_or(work.preview.read().data.offset).to_string()
            aria-disabled=move || offset().is_none().to_string()
            on:click=turn
        >
            {label}
        </button>
    }
}

/// Searches at once. It submits its form only without JavaScript.
#[component]
pub fn SearchButton(
    work: RegistrationWork,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let search = move |event: MouseEvent| {
        event.prevent_default();
        work.look(|_| {});
    };
    view! {
        <button name="find" on:click=search>
            {children.map(|label| label())}
        </button>
    }
}
