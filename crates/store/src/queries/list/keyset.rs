//! Paging by keyset: a page starts beyond the sort keys of a row already seen. That costs the same
//! at any depth, and neither skips nor repeats rows when others are added or deleted meanwhile.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use registrar_domain::{Field, FieldType, Id, Kind, ListQuery};

use crate::{
    Result, StoreError,
    mapping::{Cell, Comparison, Condition, Slot},
};

/// The slots that order a list, each with whether it descends in the direction of travel.
pub struct Keyset(Vec<(Slot, bool)>);

impl Keyset {
    pub fn of(query: &ListQuery, backward: bool) -> Self {
        let slot = |field: &Field| match field.ty {
            _ if field.is_of_term() => Slot::Standing(field.key, query.term().unwrap_or(Id(0))),
            FieldType::HeadCount => Slot::HeadCount(query.term()),
            _ => Slot::sorting(query.kind, field, query.names),
        };
        let mut keys: Vec<_> =
            query.sort.iter().map(|sort| (slot(sort.field), sort.descending != backward)).collect();
        // The id runs the way the last key does, so that one index serves both directions.
        keys.push((Slot::Id, keys.last().map_or(backward, |(_, descending)| *descending)));
        Self(keys)
    }

    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        self.0.iter().map(|(slot, _)| *slot)
    }

    pub fn order(&self) -> Vec<(Slot, bool)> {
        self.0.clone()
    }

    /// Matches the rows that come after the one with these keys.
    pub fn beyond(&self, kind: Kind, anchor: &[Cell]) -> Condition {
        let (leading, descending) = self.0[0];
        if self.0.iter().all(|(_, other)| *other == descending) {
            let (past, from) = match descending {
                true => (Comparison::Below, Comparison::AtMost),
                false => (Comparison::Above, Comparison::AtLeast),
            };
            let row =
                Condition::CompareRow(self.slots().zip(anchor.iter().cloned()).collect(), past);
            // By a row's value alone, SQLite finds no place in the index of an expression.
            let start = anchor.first().filter(|_| leading.source(kind) != leading);
            let start = start.map(|key| Condition::Compare(leading, from, key.clone()));
            return Condition::All(start.into_iter().chain([row]).collect());
        }
        // `a >= x AND (a > x OR …)` rather than `a > x OR (a = x AND …)`: it bounds an index scan.
        let keys = self.0.iter().zip(anchor).rev();
        let nested = keys.fold(None, |on_a_tie, (&(slot, descending), cell)| {
            let compare = |up, down| {
                Condition::Compare(slot, if descending { down } else { up }, cell.clone())
            };
            let past = compare(Comparison::Above, Comparison::Below);
            Some(match on_a_tie {
                None => past,
                Some(rest) => Condition::All(vec![
                    compare(Comparison::AtLeast, Comparison::AtMost),
                    Condition::Any(vec![past, rest]),
                ]),
            })
        });
        Condition::All(nested.into_iter().collect())
    }
}

pub struct Cursor {
    pub backward: bool,
    /// The keys of the row to start beyond. Without them, an end of the list.
    pub anchor: Option<Vec<Cell>>,
    pub offset: u64,
}

/// A cursor as it is encoded: the order it was made for, direction, anchor and offset.
type Encoded = (String, bool, Option<Vec<Cell>>, u64);

impl Cursor {
    pub const FIRST: Self = Self { backward: false, anchor: None, offset: 0 };
    pub const LAST: Self = Self { backward: true, anchor: None, offset: 0 };

    pub fn of(query: &ListQuery) -> Result<Self> {
        match query.cursor.as_deref() {
            None => Ok(Self::FIRST),
            Some(ListQuery::LAST_PAGE) => Ok(Self::LAST),
            Some(text) => Self::decode(text, query).ok_or_else(|| {
                StoreError::bad_request(
                    "The cursor does not belong to this list and order. Start from the first page.",
                )
            }),
        }
    }

    pub fn encode(self, query: &ListQuery) -> String {
        let encoded: Encoded = (signature(query), self.backward, self.anchor, self.offset);
        URL_SAFE_NO_PAD.encode(serde_json::to_vec(&encoded).unwrap_or_default())
    }

    fn decode(text: &str, query: &ListQuery) -> Option<Self> {
        let (made_for, backward, anchor, offset): Encoded =
            serde_json::from_slice(&URL_SAFE_NO_PAD.decode(text).ok()?).ok()?;
        let fits = anchor.as_ref().is_none_or(|keys| {
            let storable = |key: &Cell| !matches!(key, Cell::Text(text) if text.contains('\0'));
            keys.len() == query.sort.len() + 1 && keys.iter().all(storable)
        });
        (fits && made_for == signature(query)).then_some(Self { backward, anchor, offset })
    }
}

fn signature(query: &ListQuery) -> String {
    crate::tokens::digest(format!("{} {:?}", query.kind, Keyset::of(query, false).0))[..6].into()
}
