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

/// As Leptos's `For`, which is compiled anew wherever it is used: an item keeps its view for as long as
/// its key is in the list.
pub fn keyed<T: Send + 'static>(
    each: impl Fn() -> Vec<T> + Send + 'static,
    key: fn(&T) -> String,
    show: impl Fn(T) -> AnyView + Clone + Send + 'static,
) -> AnyView {
    for_each(Box::new(move || {
        let item = |item: T| -> Item {
            let show = show.clone();
            (key(&item), Box::new(move || show(item)))
        };
        each().into_iter().map(item).collect()
    }))
}

type Item = (String, Box<dyn FnOnce() -> AnyView + Send>);

fn for_each(each: Box<dyn Fn() -> Vec<Item> + Send>) -> AnyView {
    view! { <For each key=|(key, _)| key.clone() children=|(_, show)| show() /> }.into_any()
}
