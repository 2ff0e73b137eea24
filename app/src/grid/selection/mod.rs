//! Ticked rows.

mod bar;
mod set_field;

use leptos::prelude::*;
use registrar_domain::Id;

pub use self::bar::SelectionBar;
use super::rows::Rows;

#[derive(Clone, Default, PartialEq)]
pub struct RowSelection {
    pub ids: Vec<Id>,
    /// Everything that the filter finds, on every page.
    pub all: bool,
    /// The row that was ticked or unticked last.
    last: Option<Id>,
}

impl RowSelection {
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

/// The checkbox that ticks every row of the page.
#[component]
pub fn TickPage(rows: Rows, ticked: RwSignal<RowSelection>) -> impl IntoView {
    let has_all = move || {
        let ids = rows.ids();
        !ids.is_empty() && ids.into_iter().all(|id| ticked.read().has(id))
    };
    let toggle = move |_| {
        let ids = if has_all() { Vec::new() } else { rows.ids() };
        ticked.set(RowSelection { ids, ..RowSelection::default() })
    };
    view! {
        <input
            type="checkbox"
            class="js-only"
            aria-label="Select every row of this page"
            prop:checked=has_all
            on:change=toggle
        />
    }
}
