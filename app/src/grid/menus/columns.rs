//! The menu that shows, hides, moves and resizes columns.

use leptos::prelude::*;
use registrar_domain::{Field, Params};

use super::Grid;
use crate::{
    client::dom::focus,
    ui::{views::keyed, widgets::button_link},
};

pub fn content(grid: Grid) -> AnyView {
    let add = grid.role.administers().then(|| {
        let here = Params::default()
            .with("kind", grid.kind)
            .with("next", grid.address.at(grid.address.all.get()));
        button_link(here.at("/settings/fields"), "Add a field…")
    });
    let reset = move |_| {
        for name in ["hidden", "widths", "order"] {
            grid.set_preference(name, "");
            grid.remember(name);
        }
    };
    let key = |field: &&Field| format!("{} {}", field.key, field.label);
    let lines = keyed(move || grid.offered(), key, move |field| line(grid, field));
    view! {
        {add}
        {lines}
        <button type="button" class="small" on:click=reset>
            "Reset"
        </button>
    }
    .into_any()
}

fn line(grid: Grid, field: &'static Field) -> AnyView {
    let toggle = move |_| {
        let hidden = grid
            .shape()
            .fields()
            .iter()
            .filter(|other| grid.is_toggled(other) != (*other == field));
        grid.set_preference("hidden", &hidden.map(|field| field.key).collect::<Vec<_>>().join(","));
        grid.remember("hidden");
    };
    let resize = move |by| {
        grid.resize(field, by);
        grid.remember("widths");
    };
    let shift = move |by: isize| {
        let offered = grid.offered();
        let at = offered
            .iter()
            .position(|other| *other == field)
            .and_then(|at| at.checked_add_signed(by));
        at.and_then(|at| grid.move_column(field.key, offered.get(at)?));
    };
    let button = move |sign: &'static str, label: &str, press: Callback<()>| {
        let id = grid.id(&format!("{sign}{}", field.key));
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
                    prop:checked=move || !grid.is_hidden(field)
                    disabled=move || *grid.columns.read() == [field]
                    on:change=toggle
                />
                {field.label}
            </label>
            {button("↑", "Move _ left", Callback::new(move |()| shift(-1)))}
            {button("↓", "Move _ right", Callback::new(move |()| shift(1)))}
            {button("−", "Narrow _", Callback::new(move |()| resize(-30)))}
            {button("+", "Widen _", Callback::new(move |()| resize(30)))}
        </div>
    }
    .into_any()
}
