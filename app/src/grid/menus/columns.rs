//! The menu that shows, hides, moves and resizes columns.

use leptos::prelude::*;
use registrar_domain::{Field, Params};

use super::Menu;
use crate::{client::dom::focus, grid::preferences::Preferences};

#[component]
pub fn ColumnsMenu(preferences: Preferences) -> impl IntoView {
    let list = preferences.list;
    let add_field = move || {
        let here = list.address.at(list.address.all.get());
        Params::default().with("kind", list.kind).with("next", here).at("/settings/fields")
    };
    view! {
        <Menu words="Columns">
            <Show when=move || list.role.administers()>
                <a class="button" href=add_field>
                    "Add a field…"
                </a>
            </Show>
            <For
                each=move || preferences.offered.get()
                key=|field| (field.key, field.label)
                let:field
            >
                <Column field preferences />
            </For>
            <button type="button" class="small" on:click=move |_| preferences.reset_columns()>
                "Reset"
            </button>
        </Menu>
    }
}

#[component]
fn Column(field: &'static Field, preferences: Preferences) -> impl IntoView {
    let resize = move |by| {
        preferences.resize(field, by);
        preferences.save_widths();
    };
    let shift = move |by: isize| {
        let offered = preferences.offered.get();
        let at = offered.iter().position(|other| *other == field);
        if let Some(other) = at.and_then(|at| offered.get(at.checked_add_signed(by)?)) {
            preferences.move_column(field.key, other);
        }
    };
    let button = move |sign: &'static str, label: &str, press: Callback<()>| {
        let id = preferences.list.id(&format!("{sign}{}", field.key));
        let own = format!("[id='{id}']");
        // A line that moves loses the focus.
        let click = move |_| {
            press.run(());
            focus(own.clone());
        };
        view! {
            <button
                type="button"
                class="small quiet"
                id=id
                aria-label=label.replace('_', field.label)
                on:click=click
            >
                {sign}
            </button>
        }
    };
    view! {
        <div class="formats">
            <label class="tick">
                <input
                    type="checkbox"
                    prop:checked=move || !preferences.is_hidden(field)
                    disabled=move || *preferences.columns.read() == [field]
                    on:change=move |_| preferences.toggle_column(field)
                />
                {field.label}
            </label>
            {button("↑", "Move _ left", Callback::new(move |()| shift(-1)))}
            {button("↓", "Move _ right", Callback::new(move |()| shift(1)))}
            {button("−", "Narrow _", Callback::new(move |()| resize(-30)))}
            {button("+", "Widen _", Callback::new(move |()| resize(30)))}
        </div>
    }
}
