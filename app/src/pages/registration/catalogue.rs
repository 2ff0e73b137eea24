//! Searching the sections of the term that is shown.

use leptos::{ev::MouseEvent, html, prelude::*};
use registrar_domain::{Kind, grouped};

use super::{listings::SectionList, work::RegistrationWork};
use crate::client::{debounce::Debounce, mirror::mirror};

#[component]
pub fn Catalogue(work: RegistrationWork) -> impl IntoView {
    let (input, pause) = (NodeRef::<html::Input>::new(), Debounce::new());
    let typed = move |text| {
        work.search.set(text);
        pause.later(move || work.read());
    };
    mirror(input, work.search.into(), typed);
    let found = Memo::new(move |_| work.preview.read().data.found.clone());
    let count = move || match (found.read().len() as u64, work.preview.read().data.total) {
        (0, _) => "No section is found.".into(),
        (shown, all) if shown < all => {
            format!("The first {shown} of {}. Search to find the others.", grouped(all))
        }
        (_, all) => Kind::Sections.counted(all),
    };
    view! {
        <section class="stack catalogue" aria-labelledby="catalogue">
            <h2 id="catalogue">"Catalogue"</h2>
            <div class="finder">
                <input
                    type="search"
                    name="q"
                    aria-label="Search the catalogue"
                    placeholder="Course, title or instructor"
                    value=work.search.get_untracked()
                    node_ref=input
                    on:input=move |event| typed(event_target_value(&event))
                />
                <SearchButton work attr:class="plain-only">
                    "Search"
                </SearchButton>
            </div>
            <p class="muted" role="status">
                {count}
            </p>
            <SectionList work sections=found />
        </section>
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
        work.read();
    };
    view! {
        <button name="find" on:click=search>
            {children.map(|label| label())}
        </button>
    }
}
