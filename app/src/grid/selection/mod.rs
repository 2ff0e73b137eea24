//! Ticked rows.

mod bar;
mod set_field;

use leptos::prelude::*;
use registrar_domain::{Id, Page, Params};

pub use self::bar::SelectionBar;
use super::rows::Rows;

#[derive(Clone, Default, PartialEq)]
pub struct RowSelection {
    /// Whether it began with everything that the filter finds, on every page, or with nothing.
    all: bool,
    /// The rows that have been toggled since.
    ids: Vec<Id>,
    /// The row that was ticked or unticked last.
    last: Option<Id>,
}

impl RowSelection {
    fn everything() -> Self {
        Self { all: true, ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        !self.all && self.ids.is_empty()
    }

    pub fn has(&self, id: Id) -> bool {
        self.all != self.ids.contains(&id)
    }

    /// In a list of `total` records.
    fn count(&self, total: u64) -> u64 {
        match (self.all, self.ids.len() as u64) {
            (true, _) if total == Page::UNCOUNTED => total,
            (true, unticked) => total.saturating_sub(unticked),
            (false, ticked) => ticked,
        }
    }

    /// Narrows a list's parameters to the ticked rows.
    fn narrow(&self, list: Params) -> Params {
        let ids = Vec::from_iter(self.ids.iter().map(Id::to_string)).join(",");
        list.with(if self.all { "ids.not" } else { "ids" }, ids)
    }

    pub fn toggle(&mut self, id: Id) {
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
        let (is_toggled, between) =
            (self.ids.contains(&id), ends.map_or(&[][..], |(a, b)| &rows[a.min(b)..=a.max(b)]));
        self.ids.retain(|other| !between.contains(other));
        self.ids.extend(between.iter().filter(|_| is_toggled));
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
        let is_of_all = ticked.read().all;
        ticked.set(match (has_all(), is_of_all) {
            (true, _) => RowSelection::default(),
            (false, true) => RowSelection::everything(),
            (false, false) => RowSelection { ids: rows.ids(), ..RowSelection::default() },
        });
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unticking_rows_of_a_whole_list_leaves_the_others_ticked() {
        let (mut ticked, page) = (RowSelection::everything(), [1, 2, 3, 4].map(Id));
        ticked.toggle(Id(2));
        assert_eq!(ticked.count(104), 103);
        ticked.toggle_up_to(Id(4), &page);
        assert_eq!(page.map(|id| ticked.has(id)), [true, false, false, false]);
        assert_eq!(ticked.narrow(Params::parse("q=a")).to_string(), "q=a&ids.not=2,3,4");
    }
}
