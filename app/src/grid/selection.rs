//! Ticked rows.

use leptos::prelude::*;
use registrar_domain::Id;

use super::Grid;

#[derive(Clone, Default, PartialEq)]
pub struct Ticked {
    pub ids: Vec<Id>,
    /// Everything that the filter finds, on every page.
    pub all: bool,
}

impl Ticked {
    pub fn has(&self, id: Id) -> bool {
        self.all || self.ids.contains(&id)
    }

    pub fn toggle(&mut self, id: Id) {
        self.all = false;
        match self.ids.iter().position(|other| *other == id) {
            Some(at) => _ = self.ids.remove(at),
            None => self.ids.push(id),
        }
    }
}

pub fn tick_page(grid: Grid) -> AnyView {
    let ids = move || grid.page.read().records.iter().map(|record| record.id).collect::<Vec<_>>();
    let all = move || !ids().is_empty() && ids().into_iter().all(|id| grid.ticked.read().has(id));
    let toggle = move |_| {
        grid.ticked.set(Ticked { ids: if all() { Vec::new() } else { ids() }, all: false })
    };
    view! {
        <input
            type="checkbox"
            class="js-only"
            aria-label="Select every row of this page"
            prop:checked=all
            on:change=toggle
        />
    }
    .into_any()
}
