//! The menus that work only with JavaScript. What is in one is neither read nor rendered until it is opened.

mod columns;
mod terms;
mod ticks;
mod views;

use leptos::prelude::*;

pub use self::{columns::ColumnsMenu, terms::TermMenu, ticks::TicksMenu, views::ViewsMenu};

#[component]
fn Menu(
    #[prop(optional)] words: &'static str,
    /// For a menu without words.
    #[prop(optional)]
    label: Option<String>,
    children: ChildrenFn,
) -> impl IntoView {
    let is_open = RwSignal::new(false);
    let toggle =
        move |event| is_open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    view! {
        <details class="menu js-only" name="menu" on:toggle=toggle>
            <summary title=label.clone() aria-label=label>
                {words}
            </summary>
            <div class="popup">
                <Show when=move || is_open.get()>{children()}</Show>
            </div>
        </details>
    }
}
