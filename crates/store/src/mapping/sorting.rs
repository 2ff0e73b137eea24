//! Which of a table's slots a field is sorted by.

use registrar_domain::{Field, Kind, NameOrder, TextStyle};

use super::{Slot, custom, slot::is_computed_order, table};

impl Slot {
    /// The slot that a field is sorted by. None of them is ever NULL, which keeps keysets simple.
    pub fn sorting(kind: Kind, field @ &Field { key, .. }: &Field, names: NameOrder) -> Self {
        if field.is_custom() {
            let given = custom::slots_of(field).find(|slot| *slot == Self::GivenOrder(key));
            return given
                .filter(|_| names == NameOrder::FirstLast)
                .unwrap_or(custom::sorting(field));
        } else if is_computed_order(kind, key) {
            return Self::Order(key);
        } else if field.style() == Some(TextStyle::Long) {
            return Self::Start(key);
        }
        let given = (names == NameOrder::FirstLast).then_some(Self::GivenOrder(key));
        let mut keys = given.into_iter().chain([Self::Order(key), Self::Folded(key)]);
        keys.find(|slot| table(kind).has(*slot)).unwrap_or(Self::Value(key))
    }
}
