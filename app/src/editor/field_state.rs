//! One field of one row of a unit of work, as its control sees it.

use leptos::prelude::*;
use registrar_domain::{Field, Mark, Tracked, UnitOfWork, Value};

use super::control::{Control, within};

#[derive(Clone, Copy)]
pub struct FieldState {
    unit: RwSignal<UnitOfWork>,
    pub row: usize,
    pub field: &'static Field,
}

impl FieldState {
    pub(super) fn new(unit: RwSignal<UnitOfWork>, row: usize, field: &'static Field) -> Self {
        Self { unit, row, field }
    }

    pub fn control(self) -> Control {
        let problem = self.problem();
        Control {
            field: self.field,
            id: StoredValue::new(self.id()),
            value: self.value(),
            set: Callback::new(move |input| self.set(input)),
            invalid: Signal::derive(move || problem.read().is_some()),
            within: self.select(|row, key| within(&row.current, key)),
        }
    }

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

    /// A value of this field, for use inside a sentence.
    pub fn in_words(self, value: &Value) -> String {
        self.unit.read_untracked().rows[self.row].shape().in_words(self.field.key, value)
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
