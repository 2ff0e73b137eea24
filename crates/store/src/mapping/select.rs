//! What a query asks for, in terms of slots and cells.

use registrar_domain::Id;

use super::{Cell, Slot, Statement};

#[derive(Default)]
pub struct Select {
    pub columns: Vec<Slot>,
    pub conditions: Vec<Condition>,
    /// Each slot, and whether it descends.
    pub order: Vec<(Slot, bool)>,
    pub limit: Option<i64>,
}

pub enum Condition {
    Compare(Slot, Comparison, Cell),
    /// The slot's folded text holds this folded text.
    Contains(Slot, String),
    IsNull(Slot),
    OneOf(Slot, Vec<Cell>),
    InSubquery(Slot, Statement),
    /// The slots, compared as one value with the cells: the first that differs decides.
    CompareRow(Vec<(Slot, Cell)>, Comparison),
    /// Tested row by row: the database is kept from finding the rows through an index.
    Unindexed(Box<Self>),
    Not(Box<Self>),
    All(Vec<Self>),
    Any(Vec<Self>),
}

#[derive(Clone, Copy)]
pub enum Comparison {
    Equal,
    Above,
    AtLeast,
    Below,
    AtMost,
}

impl Select {
    pub fn of(columns: impl Into<Vec<Slot>>, conditions: impl Into<Vec<Condition>>) -> Self {
        Self { columns: columns.into(), conditions: conditions.into(), ..Self::default() }
    }
}

impl Condition {
    pub fn equals(slot: Slot, cell: Cell) -> Self {
        Self::Compare(slot, Comparison::Equal, cell)
    }

    pub fn ids(slot: Slot, ids: &[Id]) -> Self {
        Self::one_of(slot, ids.iter().map(|id| Cell::Int(id.0)).collect())
    }

    /// A single value is compared directly, which gives a statement that can stay prepared.
    pub fn one_of(slot: Slot, cells: Vec<Cell>) -> Self {
        match <[Cell; 1]>::try_from(cells) {
            Ok([cell]) => Self::equals(slot, cell),
            Err(cells) => Self::OneOf(slot, cells),
        }
    }

    /// Whether this looks inside a text of each row, for which a sorted index is no help.
    pub fn reads_text(&self) -> bool {
        match self {
            Self::Contains(..) => true,
            Self::Not(inner) | Self::Unindexed(inner) => inner.reads_text(),
            Self::All(parts) | Self::Any(parts) => parts.iter().any(Self::reads_text),
            _ => false,
        }
    }

    pub fn negated_if(self, negate: bool) -> Self {
        if negate { Self::Not(Box::new(self)) } else { self }
    }
}
