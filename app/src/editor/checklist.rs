//! Choosing several records with checkboxes, and a search when there are many.

use leptos::{ev::KeyboardEvent, html::Input, prelude::*};
use registrar_domain::{Choice, Choices, Id, Kind, Link, Value};

use super::{control::Control, finder::Finder};
use crate::{client::mirror::mirror_tick, ui::value::choice_label};

#[component]
pub fn Checklist(
    control: Control,
    kind: Kind,
    /// A search that the server has made, and what it found. Without it, this starts with one of its own.
    #[prop(optional)]
    found: Option<(String, Choices)>,
) -> impl IntoView {
    let searches = found.is_none();
    let found = found.unwrap_or_default();
    let search = found.0.clone();
    let searchable = searches || found.1.more || !search.is_empty();
    let finder = Finder::new(kind, control.within, found);
    if searches {
        finder.search(String::new(), || ());
    }
    // Chosen records are always listed. One that is cleared stays until the next search, so that
    // nothing moves under the pointer.
    let listed = Memo::new(move |before: Option<&(String, Vec<Choice>)>| {
        let (search, choices) = finder.found.get();
        let mut extra = before
            .filter(|(earlier, _)| *earlier == search)
            .map(|(_, all)| all.clone())
            .unwrap_or_default();
        for link in control.value.read().links() {
            if extra.iter().all(|choice| choice.link != *link) {
                extra.push(Choice { link: link.clone(), detail: String::new() });
            }
        }
        extra.retain(|choice| choices.found.iter().all(|found| found.link != choice.link));
        extra.extend(choices.found);
        (search, extra)
    });
    // A chosen record is listed before the search has found its details.
    let label = move |id: Id| {
        let all = listed.read();
        all.1.iter().find(|choice| choice.link.id == id).map(choice_label).unwrap_or_default()
    };
    let tick = move |Choice { link, .. }| {
        let id = link.id;
        view! { <Tick control link label=Signal::derive(move || label(id)) /> }
    };
    view! {
        <div
            class="checklist"
            role="group"
            id=control.id.get_value()
            aria-labelledby=control.part("label")
        >
            {searchable.then(|| view! { <SearchBox finder kind key=control.field.key search /> })}
            <div class="ticks">
                <For each=move || listed.get().1 key=|choice| choice.link.id children=tick />
                <p class="hint">{move || finder.remark()}</p>
            </div>
        </div>
    }
}

#[component]
fn SearchBox(finder: Finder, kind: Kind, key: &'static str, search: String) -> impl IntoView {
    let search_now = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            finder.search(event_target_value(&event), || ());
        }
    };
    view! {
        <div class="finder">
            <input
                type="search"
                name=format!("{key}.search")
                value=search
                placeholder=format!("Search {kind}")
                aria-label=format!("Search {kind}")
                on:input=move |event| finder.search_after_pause(event_target_value(&event))
                on:keydown=search_now
            />
            <button class="plain-only" name="find" value=key>
                "Find"
            </button>
        </div>
    }
}

#[component]
fn Tick(control: Control, link: Link, label: Signal<String>) -> impl IntoView {
    let id = link.id;
    let ticked = Signal::derive(move || control.value.read().links().contains(&Link::to(id)));
    let set = Callback::new(move |ticked: bool| {
        let others =
            control.value.get_untracked().links().to_vec().into_iter().filter(|link| link.id != id);
        control.set.run(Value::set(others.chain(ticked.then(|| link.clone()))));
    });
    let input = NodeRef::<Input>::new();
    mirror_tick(input, ticked, move |ticked| set.run(ticked));
    view! {
        <label class="tick">
            <input
                type="checkbox"
                name=control.field.key
                value=id.to_string()
                checked=ticked.get_untracked()
                node_ref=input
                on:change=move |event| set.run(event_target_checked(&event))
            />
            {label}
        </label>
    }
}
