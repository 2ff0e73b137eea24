//! Lists of views that are all of one type.

use leptos::prelude::*;

pub trait CollectAny: IntoIterator<Item: IntoAny> + Sized {
    /// As Leptos's `collect_view`, for which all that a list can do is compiled anew for each type of
    /// item, and for each length of array.
    fn collect_any(self) -> Vec<AnyView> {
        self.into_iter().map(IntoAny::into_any).collect()
    }
}

impl<T: IntoIterator<Item: IntoAny>> CollectAny for T {}
