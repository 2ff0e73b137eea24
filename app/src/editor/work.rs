//! Rule two of data access: the unit of work that an edit component holds from mount to unmount.

use leptos::prelude::*;
use registrar_domain::{Field, Judged, Mark, Tracked, UnitOfWork, Value};

use super::form::{INVALID, settle};
use crate::{
    busy::BusyGuard, changes::Changes, input::focus, leave::LeaveGuard, notice::Notices,
    server_fns::records,
};

#[derive(Clone, Copy)]
pub struct Work {
    pub unit: RwSignal<UnitOfWork>,
    pub banner: RwSignal<Option<String>>,
    pub busy: BusyGuard,
    notices: Notices,
    changes: Changes,
}

impl Work {
    pub fn new(unit: UnitOfWork, banner: Option<String>) -> Self {
        let unit = RwSignal::new(unit);
        LeaveGuard::protect(Signal::derive(move || unit.read().has_input()));
        let (notices, changes) = (Notices::here(), Changes::here());
        Self { unit, banner: RwSignal::new(banner), busy: BusyGuard::new(), notices, changes }
    }

    /// Commits, and calls `saved` if that succeeds. Whatever else happens, all input stays.
    pub fn save(self, judged: Judged, saved: impl FnOnce() + 'static) {
        self.busy.write("save", async move {
            self.notices.clear();
            let Some(commit) = self.unit.try_update(|unit| unit.commit(judged)).flatten() else {
                return self.stop(INVALID.into());
            };
            // Should the user leave meanwhile, this copy takes the answer, and they still hear of it.
            let mut copy = self.unit.get_untracked();
            let settled = match records::save(commit).await {
                Ok(reply) => self
                    .unit
                    .try_update(|unit| settle(unit, &reply))
                    .unwrap_or_else(|| settle(&mut copy, &reply)),
                Err(failure) => Err(failure.0.advice("save")),
            };
            match settled {
                Ok(notice) => {
                    self.notices.show(notice);
                    self.changes.announce();
                    if self.banner.try_set(None).is_none() {
                        saved();
                    }
                }
                Err(why) => self.stop(why),
            }
        });
    }

    fn stop(self, why: String) {
        if self.banner.try_set(Some(why)).is_some() {
            self.notices.show(crate::Notice::new("The form that you left was not saved.", None));
        }
        focus("[aria-invalid=true], .contested :is(input, select)");
    }

    pub fn field(self, row: usize, field: &'static Field) -> FieldState {
        FieldState { unit: self.unit, row, field }
    }
}

/// One field of one row of a unit of work, as its control sees it.
#[derive(Clone, Copy)]
pub struct FieldState {
    unit: RwSignal<UnitOfWork>,
    pub row: usize,
    pub field: &'static Field,
}

impl FieldState {
    pub fn id(self) -> String {
        format!("{}-{}", self.field.key, self.row)
    }

    pub fn value(self) -> Signal<Value> {
        self.select(|row, key| row.current.of(key).clone())
    }

    pub fn problem(self) -> Signal<Option<String>> {
        self.select(|row, key| row.problems.get(key).cloned())
    }

    pub fn mark(self) -> Signal<Option<Mark>> {
        self.select(|row, key| row.marks.get(key).cloned())
    }

    pub fn set(self, input: Value) {
        self.update(|row, field| row.set(field, input));
    }

    pub fn update(self, change: impl FnOnce(&mut Tracked, &'static Field)) {
        self.unit.try_update(|unit| unit.rows.get_mut(self.row).map(|row| change(row, self.field)));
    }

    fn select<T>(self, part: fn(&Tracked, &str) -> T) -> Signal<T>
    where
        T: Default + PartialEq + Send + Sync + 'static,
    {
        let read =
            move |unit: &UnitOfWork| unit.rows.get(self.row).map(|row| part(row, self.field.key));
        Memo::new(move |_| self.unit.with(read).unwrap_or_default()).into()
    }
}
