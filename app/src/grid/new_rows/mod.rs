//! The empty row at a grid's end, in which records are added, and the new rows that are not saved yet.

mod cell;
mod footer;
mod row;
mod saving;

use leptos::prelude::*;
use registrar_domain::{ListQuery, Params, Tracked, UnitOfWork, Value, Values, WriteKey};

pub use self::{
    footer::Footer,
    saving::{PastedRange, RowSaver},
};
use super::{edits::Status, list::List, rows::Rows};
use crate::client::{dom::focus_now, draft::new_key};

#[derive(Clone, Copy)]
pub struct NewRows {
    rows: Rows,
    groups: RwSignal<Vec<Group>>,
    /// Whether the empty row has its inputs. A list that is only read has no need of them.
    is_awake: RwSignal<bool>,
}

/// Rows that are saved together, or not at all: one that was typed, or those of one paste.
#[derive(Clone, PartialEq)]
struct Group {
    /// A new row holds texts by column. Any stored ones are what the same paste changes further up.
    unit: UnitOfWork,
    status: Status,
}

/// One new row: the key of its group, and its place in that.
#[derive(Clone, Copy)]
struct Row {
    new_rows: NewRows,
    key: StoredValue<WriteKey>,
    at: usize,
}

fn has_input(row: &Tracked) -> bool {
    row.current.iter().any(|(key, value)| value != row.original.of(key))
}

impl Group {
    fn has_input(&self) -> bool {
        self.unit.rows.iter().any(has_input)
    }

    /// How many of its rows are new.
    fn count(&self) -> usize {
        self.unit.rows.iter().filter(|row| row.base.is_none()).count()
    }
}

impl NewRows {
    pub fn new(rows: Rows) -> Self {
        Self { rows, groups: RwSignal::default(), is_awake: RwSignal::new(false) }
    }

    /// Turns the link to the form into a row of inputs.
    pub fn wake(self) {
        if self.is_awake.try_get_untracked() == Some(false) && self.rows.list.may_add() {
            self.renew();
            self.is_awake.set(true);
        }
    }

    pub fn unsaved(self) -> Vec<UnitOfWork> {
        self.groups.get().into_iter().filter(Group::has_input).map(|group| group.unit).collect()
    }

    /// Takes back a draft.
    pub fn restore(self, unit: UnitOfWork) {
        self.groups.write().push(Group { unit, status: Status::Restored });
        self.renew();
        self.wake();
    }

    /// The values that the list is narrowed to, which a new row starts with.
    fn presets(self) -> Values {
        let (rows, shape) = (self.rows, self.rows.list.shape());
        let query = ListQuery::of(shape, &Params::parse(&rows.answered.read()));
        let mut presets = query.map(|query| query.presets()).unwrap_or_default();
        // The row shows them as they would be typed: links by their names, and choices by their labels.
        for (key, value) in presets.iter_mut() {
            let Some(field) = shape.field(key) else { continue };
            for link in value.links_mut() {
                if let Some(named) = rows.filtering_link(field, &link.id.to_string()) {
                    *link = named;
                }
            }
            if !field.alternatives().is_empty() {
                *value = Value::text(shape.shown(field, value));
            }
        }
        presets
    }

    fn blank(self) -> Group {
        let row = Tracked::added(self.rows.list.kind, untrack(|| self.presets()));
        Group { unit: UnitOfWork::new(new_key(), vec![row]), status: Status::Idle }
    }

    fn end_in_blank(self, groups: &mut Vec<Group>) {
        if groups.last().is_none_or(|last| last.status != Status::Idle) {
            groups.push(self.blank());
        }
    }

    /// Starts the empty row afresh.
    fn renew(self) {
        self.groups.update(|groups| {
            groups.retain(|group| group.has_input() || group.status == Status::Saving);
            self.end_in_blank(groups);
        });
    }

    /// Changes the group that has this key, and keeps an empty row at the end.
    fn change<T>(self, key: &WriteKey, change: impl FnOnce(&mut Group) -> T) -> Option<T> {
        self.groups.try_update(|groups| {
            let changed = groups.iter_mut().find(|group| group.unit.key == *key).map(change);
            let last = groups.last().map(|last| last.unit.key.clone());
            groups.retain(|group| {
                let is_wanted = group.status != Status::Idle
                    || group.has_input()
                    || last.as_ref() == Some(&group.unit.key);
                is_wanted && group.count() > 0
            });
            self.end_in_blank(groups);
            changed
        })?
    }

    /// Whether there is a group with this key, and it passes `test`.
    fn has(self, key: &WriteKey, test: impl Fn(&Group) -> bool) -> bool {
        let groups = self.groups.try_read_untracked();
        groups.is_some_and(|all| all.iter().any(|group| group.unit.key == *key && test(group)))
    }
}

impl Row {
    fn select<T: Default + PartialEq + Send + Sync + 'static>(
        self,
        part: impl Fn(&Group, &Tracked) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        let is_own = move |group: &&Group| self.key.try_with_value(|key| *key == group.unit.key);
        Memo::new(move |_| {
            let groups = self.new_rows.groups.read();
            let own = groups.iter().find(|group| is_own(group) == Some(true));
            own.and_then(|own| Some(part(own, own.unit.rows.get(self.at)?))).unwrap_or_default()
        })
    }

    fn change(self, change: impl FnOnce(&mut Group)) {
        self.key.try_get_value().and_then(|key| self.new_rows.change(&key, change));
    }
}

/// Focuses the first new row's input in `column`, if it has one. If the focus
/// stayed in the last row, what is typed for a new record would overwrite that one.
pub fn enter(list: List, column: usize) -> bool {
    let row = format!("#{} tfoot .new", list.id("table"));
    focus_now(&format!("{row} > :nth-child({}) input", column + 2))
}
