//! Cells that have been edited and are not yet safely stored. Each holds a unit of work of its own.

mod saving;

use leptos::prelude::*;
use registrar_domain::{
    Commit, ConflictCheck, Edit, Field, FieldType, Id, Name, Page, Record, Tracked, UnitOfWork,
    Value, spreadsheet::copied,
};

pub use self::saving::SaveCell;
use super::{
    cursor::Cursor,
    list::{Cell, List},
};
use crate::client::draft::new_key;

#[derive(Clone, Copy)]
pub struct Edits {
    list: List,
    pub all: RwSignal<Vec<CellEdit>>,
    /// The cell whose editor is open.
    pub editing: RwSignal<Option<Editing>>,
    /// What the open editor holds.
    pub typing: RwSignal<Value>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Editing {
    pub id: Id,
    pub field: &'static Field,
    /// Begun by typing, so that the text so far must not be selected.
    pub typed: bool,
}

#[derive(Clone, PartialEq)]
pub struct CellEdit {
    pub id: Id,
    pub field: &'static Field,
    pub unit: UnitOfWork,
    pub status: Status,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Status {
    /// Open in the editor, with nothing sent.
    Idle,
    Saving,
    Invalid(String),
    Conflict(String),
    /// The save may well succeed later.
    Unsent(String),
    /// From a draft.
    Restored,
}

impl Status {
    pub fn as_str(&self) -> Option<&'static str> {
        match self {
            Self::Idle => None,
            Self::Saving => Some("saving"),
            Self::Invalid(_) => Some("invalid"),
            Self::Conflict(_) | Self::Restored => Some("conflict"),
            Self::Unsent(_) => Some("unsent"),
        }
    }

    /// Why the input is not saved, if that needs the user.
    pub fn problem(&self) -> Option<&str> {
        match self {
            Self::Invalid(why) | Self::Conflict(why) | Self::Unsent(why) => Some(why),
            Self::Restored => Some("This was typed earlier, and is not saved."),
            Self::Idle | Self::Saving => None,
        }
    }
}

impl CellEdit {
    pub fn is_of(&self, id: Id, field: &Field) -> bool {
        self.id == id && self.field == field
    }

    pub fn value(&self) -> Value {
        cell_value(&self.unit.rows[0], self.field)
    }

    fn set(&mut self, input: Value) {
        let row = &mut self.unit.rows[0];
        match self.field.ty {
            FieldType::FullName if input != cell_value(row, self.field) => {
                // An unclear name becomes a last name, to be refused or corrected in plain sight.
                let name = row.kind.name_of(&row.current).edited(input.as_str());
                let name = name.unwrap_or_else(|_| Name::plain(input.as_str()));
                row.current = row.current.with(&name.into_values());
            }
            FieldType::FullName => {}
            _ => row.current.set(self.field.key, input),
        }
    }

    /// Nothing while a conflict stands: a save that was queued before it showed is no decision.
    fn commit(&mut self) -> Option<Commit> {
        let is_undecided = self.unit.has_input() && self.unit.rows[0].is_contested();
        self.unit.commit(ConflictCheck::ByField).filter(|_| !is_undecided)
    }
}

/// A cell's value among a record's. A name is edited as one text, "Last, First".
fn cell_value(row: &Tracked, field: &Field) -> Value {
    match field.ty {
        FieldType::FullName => Value::text(row.kind.name_of(&row.current).for_editing()),
        _ => row.current.of(field.key).clone(),
    }
}

impl Edits {
    pub fn new(list: List) -> Self {
        Self {
            list,
            all: RwSignal::default(),
            editing: RwSignal::default(),
            typing: RwSignal::new(Value::Empty),
        }
    }

    pub fn of(self, id: Id, field: &Field) -> Option<CellEdit> {
        self.all.read().iter().find(|edit| edit.is_of(id, field)).cloned()
    }

    /// None if the cell has no edit, or the grid is gone.
    fn change<T>(
        self,
        id: Id,
        field: &Field,
        change: impl FnOnce(&mut CellEdit) -> T,
    ) -> Option<T> {
        self.all.try_update(|all| all.iter_mut().find(|edit| edit.is_of(id, field)).map(change))?
    }

    fn may_edit(self, field: &Field) -> bool {
        (field.editable || field.ty == FieldType::FullName)
            && self.list.role.changes(self.list.kind, field.key)
    }

    /// Whether the cursor's cell shows its stored value, and this user may change that.
    pub fn may_clear(self, cursor: Cursor) -> bool {
        let Some(Cell { id, column }) = cursor.current() else { return false };
        let field = cursor.rows.columns.read().get(column).copied();
        field.is_some_and(|field| self.may_edit(field) && self.of(id, field).is_none())
    }

    /// Opens the editor on the cursor's cell, with `typed` in place of its value.
    pub fn open(self, cursor: Cursor, typed: Option<String>) -> Option<()> {
        let (rows, Cell { id, column }) = (cursor.rows, cursor.current()?);
        let field = *rows.columns.read().get(column).filter(|field| self.may_edit(field))?;
        let record = rows.page.read().records[rows.position(id)?].clone();
        let (value, typed) = (self.begin(record, field), typed.filter(|_| !field.is_set()));
        let editing = Editing { id, field, typed: typed.is_some() };
        self.typing.set(typed.map_or(value, Value::text));
        self.editing.set(Some(editing));
        Some(())
    }

    /// Starts from the record as the user sees it now, unless the cell has an edit already.
    fn begin(self, record: Record, field: &'static Field) -> Value {
        let id = record.id;
        let edit = self.of(id, field).unwrap_or_else(|| {
            let mut unit = UnitOfWork::new(new_key(), vec![Tracked::stored(record)]);
            unit.follow(self.list.college.now());
            let edit = CellEdit { id, field, unit, status: Status::Idle };
            self.all.write().push(edit.clone());
            edit
        });
        edit.value()
    }

    /// Closes the editor, if it is open on this cell, and gives what it held.
    pub fn close(self, id: Id, field: &Field) -> Option<Value> {
        self.editing.try_get_untracked()?.filter(|open| open.id == id && open.field == field)?;
        self.editing.set(None);
        Some(self.typing.get_untracked())
    }

    /// Everything that would be lost with the page, what is being typed included.
    pub fn unsaved(self) -> Vec<UnitOfWork> {
        let mut all = self.all.get();
        if let Some(open) = self.editing.get()
            && let Some(edit) = all.iter_mut().find(|edit| edit.is_of(open.id, open.field))
        {
            edit.set(self.typing.get());
        }
        all.into_iter().map(|edit| edit.unit).filter(UnitOfWork::has_input).collect()
    }

    /// Forgets the edits that are done with. One that is open in the editor must keep its version.
    pub fn tidy(self) {
        let open = self.editing.try_get_untracked().flatten();
        let is_open = |edit: &CellEdit| open.is_some_and(|open| edit.is_of(open.id, open.field));
        self.all.try_update(|all| all.retain(|edit| edit.status != Status::Idle || is_open(edit)));
    }

    /// Drops the invalid input of the cells that `saved` has given another value.
    pub fn forget_refused(self, saved: &[Edit]) {
        let is_replaced = |typed: &CellEdit| {
            let row = &typed.unit.rows[0];
            let own = saved.iter().filter(|edit| edit.base.is_some_and(|base| base.id == typed.id));
            let mut keys = own.flat_map(|edit| edit.values.iter());
            matches!(typed.status, Status::Invalid(_))
                && keys.any(|(key, _)| row.current.of(key) != row.original.of(key))
        };
        self.all.try_update(|all| all.retain(|typed| !is_replaced(typed)));
    }

    pub fn discard(self, id: Id, field: &Field) {
        self.all.write().retain(|edit| !edit.is_of(id, field));
    }

    /// Takes back the draft of a cell of the record `id`.
    pub fn restore(self, id: Id, unit: UnitOfWork) {
        let row = &unit.rows[0];
        let untouched = Tracked::new(row.kind, row.base, row.original.clone());
        let differs = |field: &&Field| cell_value(row, field) != cell_value(&untouched, field);
        if let Some(field) = row.shape().all_fields().iter().find(differs) {
            self.all.write().push(CellEdit { id, field, unit, status: Status::Restored });
        }
    }

    /// Drops the restored edits that `page` shows as stored: their saves got through after all.
    pub fn forget_stored(self, page: &Page) {
        let is_stored = |edit: &CellEdit, record: &Record| match edit.value() {
            Value::Text(text) => {
                edit.field.target().is_none()
                    && text == copied(self.list.college.now(), record, edit.field)
            }
            other => other == *record.values.of(edit.field.key),
        };
        for edit in self.all.get_untracked().iter().filter(|edit| edit.status == Status::Restored) {
            if page.records.iter().any(|record| record.id == edit.id && is_stored(edit, record)) {
                self.change(edit.id, edit.field, |edit| edit.status = Status::Idle);
                self.tidy();
            }
        }
    }
}
