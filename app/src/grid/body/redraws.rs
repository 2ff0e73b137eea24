//! Telling each row when it has changed. A row that followed the page and the edits itself would be
//! drawn again for a change to any other.

use leptos::prelude::*;
use registrar_domain::{Id, Record};

use crate::grid::{edits::Edits, rows::Rows, selection::RowSelection};

#[derive(Clone, Copy)]
pub struct Redraws(StoredValue<Vec<(Id, ArcTrigger)>>);

impl Redraws {
    pub fn new(rows: Rows, edits: Edits, ticked: RwSignal<RowSelection>) -> Self {
        let redraws = Self(StoredValue::default());
        if cfg!(feature = "hydrate") {
            redraws.follow_records(rows);
            redraws.follow_marks(rows, edits, ticked);
        }
        redraws
    }

    /// What the calling row tracks, for as long as it lives.
    pub fn of(self, id: Id) -> ArcTrigger {
        let changes = ArcTrigger::new();
        if cfg!(feature = "hydrate") {
            self.0.write_value().push((id, changes.clone()));
            on_cleanup(move || {
                self.0.try_update_value(|rows| rows.retain(|(other, _)| *other != id));
            });
        }
        changes
    }

    fn redraw(self, is_changed: impl Fn(Id) -> bool) {
        let rows = self.0.read_value();
        rows.iter().filter(|(id, _)| is_changed(*id)).for_each(|(_, row)| row.notify());
    }

    fn follow_records(self, rows: Rows) {
        let mut before = rows.page.read_untracked().records.clone();
        Effect::new(move || {
            let page = rows.page.read();
            let is_new = |(at, record): &(usize, &Record)| {
                !before.get(*at).is_some_and(|before| before.looks_like(record))
            };
            let changed = page.records.iter().enumerate().filter(is_new);
            let changed = Vec::from_iter(changed.map(|(_, record)| record.id));
            self.redraw(|id| changed.contains(&id));
            before.clone_from(&page.records);
        });
    }

    fn follow_marks(self, rows: Rows, edits: Edits, ticked: RwSignal<RowSelection>) {
        let mut before = Marks::default();
        Effect::new(move || {
            let all = edits.all.read();
            let now = Marks {
                edited: all
                    .iter()
                    .filter(|edit| edit.unit.has_input())
                    .map(|edit| edit.id)
                    .collect(),
                ticked: ticked.get(),
                deleted: rows.held.read().deleted.clone(),
            };
            self.redraw(|id| {
                before.edited.contains(&id)
                    || now.edited.contains(&id)
                    || before.of(id) != now.of(id)
            });
            before = now;
        });
    }
}

/// What rows show beside their records.
#[derive(Default)]
struct Marks {
    edited: Vec<Id>,
    ticked: RowSelection,
    deleted: Vec<Id>,
}

impl Marks {
    fn of(&self, id: Id) -> [bool; 2] {
        [self.ticked.has(id), self.deleted.contains(&id)]
    }
}
