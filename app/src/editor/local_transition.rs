//! A `<Transition>` for the local resources that are read inside a form.

use leptos::prelude::*;

/// Without one, each read would suspend the form's own `<Suspense>`, and take the form off the page as
/// someone types. It is made only once the form is in the browser: the server makes a loaded form's
/// `<Transition>`s in another order, so they could not be hydrated.
#[component]
pub fn LocalTransition(children: ChildrenFn) -> impl IntoView {
    let is_mounted = RwSignal::new(false);
    Effect::new(move || is_mounted.set(true));
    move || {
        let children = children.clone();
        is_mounted.get().then(|| view! { <Transition>{children()}</Transition> })
    }
}
