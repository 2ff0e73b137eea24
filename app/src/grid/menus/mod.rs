//! The menus that work only with JavaScript. What is in them is neither fetched nor rendered until one
//! is about to be opened.

mod columns;
mod terms;
mod ticks;
mod views;

use leptos::prelude::*;
use registrar_domain::{Field, text::lower};

use super::Grid;
use crate::{
    client::code::{Code, on_demand},
    ui::lazy::when_fetched,
};

#[derive(Clone, Copy)]
pub enum Menu {
    Term,
    Views,
    Columns,
    /// A column's values, to list only some or all but some.
    Ticks(&'static Field),
}

type Content = fn(Grid, Menu) -> AnyView;

static CONTENT: Code<Content> = on_demand!(menus, Content, content);

fn content(grid: Grid, menu: Menu) -> AnyView {
    match menu {
        Menu::Term => terms::content(grid),
        Menu::Views => views::content(grid),
        Menu::Columns => columns::content(grid),
        Menu::Ticks(field) => ticks::content(grid, field),
    }
}

pub fn menu(grid: Grid, menu: Menu) -> AnyView {
    let (words, label) = match menu {
        Menu::Term => ("Term", None),
        Menu::Views => ("Views", None),
        Menu::Columns => ("Columns", None),
        Menu::Ticks(field) => ("", Some(format!("Tick several values of {}", lower(field.label)))),
    };
    let is_open = RwSignal::new(false);
    let shown =
        move || when_fetched(CONTENT, move |content| untrack(|| content(grid, menu)), |_, why| why);
    view! {
        <details
            class="menu js-only"
            name="menu"
            on:toggle=move |event| {
                is_open.set(event_target::<web_sys::Element>(&event).has_attribute("open"))
            }
        >
            <summary title=label.clone() aria-label=label on:pointerenter=|_| CONTENT.fetch_early()>
                {words}
            </summary>
            <div class="popup">{move || is_open.get().then(|| untrack(shown))}</div>
        </details>
    }
    .into_any()
}
