//! Choosing one record out of any number, by searching on the server.

use leptos::{ev::KeyboardEvent, html, prelude::*};
use registrar_domain::{Choices, Kind, Value};

use super::control::Control;
use crate::{
    client::{busy::BusyGuard, debounce::Debounce, mirror::mirror},
    server_fns::records,
    ui::{value::choice_label, views::CollectAny, widgets::options},
};

/// A search on the server, and its latest answer.
#[derive(Clone, Copy)]
pub struct Finder {
    kind: Kind,
    busy: BusyGuard,
    debounce: Debounce,
    within: Signal<String>,
    /// The text that was searched for, and what it found.
    pub found: RwSignal<(String, Choices)>,
    pub failed: RwSignal<bool>,
}

impl Finder {
    pub fn new(kind: Kind, within: Signal<String>, found: (String, Choices)) -> Self {
        Self {
            kind,
            within,
            busy: BusyGuard::new(),
            debounce: Debounce::new(),
            found: RwSignal::new(found),
            failed: RwSignal::new(false),
        }
    }

    pub fn search(self, text: String, then: impl FnOnce() + 'static) {
        self.debounce.cancel();
        self.busy.read(
            records::choices(self.kind, self.within.get_untracked() + &text),
            move |answer| {
                self.failed.set(answer.is_err());
                self.found.set((text, answer.unwrap_or_default()));
                then();
            },
        );
    }

    pub fn search_after_pause(self, text: String) {
        self.debounce.later(move || self.search(text, || ()));
    }

    /// What to say below the choices.
    pub fn remark(self) -> Option<&'static str> {
        let (search, choices) = &*self.found.read();
        if self.failed.get() {
            Some("Could not search, try again.")
        } else if choices.more {
            Some("Type to find others.")
        } else {
            (choices.found.is_empty() && !self.busy.is_reading()).then_some(if search.is_empty() {
                "There are none yet."
            } else {
                "Nothing matches."
            })
        }
    }
}

/// A combobox. Text typed into it is the field's value until a record is chosen, so it is never
/// dropped in silence. `in_cell`, it starts open, and lets Enter, Tab and Escape through to the grid.
pub fn picker(control: Control, kind: Kind, in_cell: bool) -> AnyView {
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
    Effect::new(move |_| active.get().map(|index| crate::client::dom::reveal(&option_id(index))));
    Effect::new(move |_| in_cell.then(|| untrack(show)));

    let input = NodeRef::<html::Input>::new();
    let text = Signal::derive(move || control.value.read().to_string());
    mirror(input, text, type_in);
    let option = move |(index, (label, _)): (usize, (String, Value))| {
        view! {
            <li
                role="option"
                id=option_id(index)
                aria-selected=move || (active.get() == Some(index)).to_string()
                on:click=move |_| {
                    choose(index);
                    if in_cell {
                        drop(input.get_untracked().map(|input| input.blur()))
                    }
                }
            >
                {label}
            </li>
        }
    };
    view! {
        <div class="picker js-only">
            <input
                type="text"
                role="combobox"
                id=control.id.get_value()
                value=text.get_untracked()
                node_ref=input
                spellcheck="false"
                placeholder=if control.field.required { "Search…" } else { "None" }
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
                on:click=move |_| {
                    if !open.get_untracked() {
                        input.get_untracked().inspect(|input| input.select());
                        show();
                    }
                }
            />
            <div
                class="popup"
                hidden=move || !open.get()
                on:mousedown=|event| event.prevent_default()
            >
                // A list that scrolls would take the focus at Tab, and lose it as it closes.
                <ul role="listbox" tabindex="-1" id=control.part("list") aria-label=kind.title()>
                    {move || offers.get().into_iter().enumerate().map(option).collect_any()}
                </ul>
                <p class="hint">{move || finder.remark()}</p>
            </div>
        </div>
    }
    .into_any()
}

/// The picker without JavaScript: a select of what the last search found, and a box to search again.
pub fn plain_picker(control: Control, kind: Kind, (search, choices): (String, Choices)) -> AnyView {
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
    view! {
        <div class="plain-only finder">
            <select name=field.key aria-labelledby=control.part("label")>
                {options([none].into_iter().chain(current).chain(found), &value.to_input())}
            </select>
            {searchable
                .then(|| {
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
                })}
        </div>
    }
    .into_any()
}
