//! Choosing one record out of any number, by searching on the server.

use leptos::{ev::KeyboardEvent, html, prelude::*};
use registrar_domain::{Choices, Kind, Value};

use super::{control::Control, finder::Finder};
use crate::{
    client::{dom::reveal, mirror::mirror},
    ui::{value::choice_label, widgets::Options},
};

/// A combobox. Text typed into it is the field's value until a record is chosen, so it is never
/// dropped in silence.
#[component]
pub fn Picker(
    control: Control,
    kind: Kind,
    /// Starts open, and lets Enter, Tab and Escape through to the grid.
    #[prop(optional)]
    in_cell: bool,
) -> impl IntoView {
    let finder = Finder::new(kind, control.within, Default::default());
    let (open, active) = (RwSignal::new(false), RwSignal::new(None::<usize>));
    let typed = move || control.value.read_untracked().as_str().to_owned();
    let offers = Memo::new(move |_| {
        let (search, choices) = &*finder.found.read();
        let none = (!control.field.required && search.is_empty())
            .then(|| (Value::Empty, "None".to_owned()));
        let found = choices
            .found
            .iter()
            .map(|choice| (Value::Link(choice.link.clone()), choice_label(choice)));
        none.into_iter().chain(found).map(|(value, label)| (label, value)).collect::<Vec<_>>()
    });
    let choose = move |index: usize| {
        let Some((_, value)) = offers.get_untracked().into_iter().nth(index) else { return };
        control.set.run(value);
        open.set(false);
    };
    // Takes the only match, but only of the very text that is in the box.
    let choose_only_match = move || {
        finder.search(typed(), move || {
            if finder.found.read_untracked().0 == typed() && offers.read_untracked().len() == 1 {
                choose(0);
            }
        });
    };
    let show = move || {
        active.set(None);
        open.set(true);
        finder.search(typed(), || ());
    };
    let type_in = move |text: String| {
        control.set.run(Value::text(text.clone()));
        active.set(None);
        open.set(true);
        finder.search_after_pause(text);
    };
    let key = move |event: KeyboardEvent| {
        let last = offers.read_untracked().len().saturating_sub(1);
        match (event.key().as_str(), open.get_untracked(), active.get_untracked()) {
            _ if event.is_composing() => return,
            ("ArrowDown", false, _) => show(),
            ("ArrowDown", true, at) => active.set(Some(at.map_or(0, |at| last.min(at + 1)))),
            ("ArrowUp", true, at) => active.set(at.and_then(|at| at.checked_sub(1))),
            ("Enter" | "Tab", true, Some(at)) if in_cell => return choose(at),
            ("Enter", _, _) if in_cell => return,
            ("Enter", true, Some(at)) => choose(at),
            ("Enter", _, _) if !typed().is_empty() => choose_only_match(),
            ("Escape", true, _) if !in_cell => open.set(false),
            ("Tab", true, Some(at)) => return choose(at),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    };
    let leave = move |_| {
        if open.try_set(false).is_none() && !in_cell && !typed().is_empty() {
            choose_only_match();
        }
    };
    let option_id = move |index: usize| control.part(&index.to_string());
    Effect::new(move |_| active.get().map(|index| reveal(&option_id(index))));
    Effect::new(move |_| in_cell.then(|| untrack(show)));

    let input = NodeRef::<html::Input>::new();
    let text = Signal::derive(move || control.value.read().to_string());
    mirror(input, text, type_in);
    let option = move |(index, (label, _)): (usize, (String, Value))| {
        let click = move |_| {
            choose(index);
            if in_cell {
                drop(input.get_untracked().map(|input| input.blur()))
            }
        };
        view! {
            <li
                role="option"
                id=option_id(index)
                aria-selected=move || (active.get() == Some(index)).to_string()
                on:click=click
            >
                {label}
            </li>
        }
    };
    let open_on_click = move |_| {
        if !open.get_untracked() {
            input.get_untracked().inspect(|input| input.select());
            show();
        }
    };
    let placeholder = if control.field.required { "Search…" } else { "None" };
    view! {
        <div class="picker js-only">
            <input
                type="text"
                role="combobox"
                id=control.id.get_value()
                value=text.get_untracked()
                node_ref=input
                spellcheck="false"
                placeholder=placeholder
                aria-labelledby=control.part("label")
                aria-label=control.field.label
                aria-autocomplete="list"
                aria-controls=control.part("list")
                aria-expanded=move || open.get().to_string()
                aria-activedescendant=move || active.get().filter(|_| open.get()).map(option_id)
                aria-invalid=control.aria_invalid()
                aria-describedby=control.part("remarks")
                on:input=move |event| type_in(event_target_value(&event))
                on:keydown=key
                on:blur=leave
                on:click=open_on_click
            />
            <div
                class="popup"
                hidden=move || !open.get()
                on:mousedown=|event| event.prevent_default()
            >
                // A list that scrolls would take the focus at Tab, and lose it as it closes.
                <ul role="listbox" tabindex="-1" id=control.part("list") aria-label=kind.title()>
                    {move || offers.get().into_iter().enumerate().map(option).collect_view()}
                </ul>
                <p class="hint">{move || finder.remark()}</p>
            </div>
        </div>
    }
}

/// The picker without JavaScript: a select of what the last search found, and a box to search again.
#[component]
pub fn PlainPicker(control: Control, kind: Kind, found: (String, Choices)) -> impl IntoView {
    let (search, choices) = found;
    let (field, value) = (control.field, control.value.get_untracked());
    let searchable = choices.more || !search.is_empty();
    let none = (String::new(), if field.required { "Choose…" } else { "None" }.into());
    let current = value
        .links()
        .iter()
        .filter(|link| choices.found.iter().all(|choice| choice.link != **link));
    let current = current.map(|link| (link.id.to_string(), link.name.to_string()));
    let found =
        choices.found.iter().map(|choice| (choice.link.id.to_string(), choice_label(choice)));
    let pairs: Vec<_> = [none].into_iter().chain(current).chain(found).collect();
    let search_box = searchable.then(|| {
        view! {
            <input
                type="search"
                name=format!("{}.search", field.key)
                value=search
                placeholder="Search for others"
                aria-label=format!("Search {kind}")
            />
            <button name="find" value=field.key>
                "Find"
            </button>
        }
    });
    view! {
        <div class="plain-only finder">
            <select name=field.key aria-labelledby=control.part("label")>
                <Options pairs selected=value.to_input() />
            </select>
            {search_box}
        </div>
    }
}
