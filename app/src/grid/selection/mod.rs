//! Ticked rows.

use leptos::prelude::*;
use registrar_domain::Id;

use super::Grid;

#[derive(Clone, Default, PartialEq)]
pub struct Ticked {
    pub ids: Vec<Id>,
    /// Everything that the filter finds, on every page.
    pub all: bool,
    /// The row that was ticked or unticked last.
    last: Option<Id>,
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
        self.last = Some(id);
    }

    /// Toggles a row, and makes those between it and the last one in `rows` the same.
    pub fn toggle_up_to(&mut self, id: Id, rows: &[Id]) {
        let place = |id| rows.iter().position(|row| Some(*row) == id);
        let ends = place(self.last).zip(place(Some(id)));
        self.toggle(id);
        let (is_ticked, between) =
            (self.has(id), ends.map_or(&[][..], |(a, b)| &rows[a.min(b)..=a.max(b)]));
        self.ids.retain(|other| !between.contains(other));
        self.ids.extend(between.iter().filter(|_| is_ticked));
    }
}

pub fn tick_page(grid: Grid) -> AnyView {
    let ids = move || grid.page.read().records.iter().map(|record| record.id).collect::<Vec<_>>();
    let all = move || !ids().is_empty() && ids().into_iter().all(|id| grid.ticked.read().has(id));
    let toggle = move |_| {
        grid.ticked.set(Ticked { ids: if all() { Vec::new() } else { ids() }, ..Ticked::default() })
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
