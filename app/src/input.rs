//! Tying form controls to their state without losing what was typed before the wasm arrived.

use std::time::Duration;

use leptos::{ev::SubmitEvent, html::ElementType, prelude::*};
use leptos_router::hooks::use_navigate;
use registrar_domain::Params;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::js_sys::Reflect;

/// Keeps a control's `value` equal to `state`. Unlike `prop:value`, it first lets the control speak:
/// if that was changed before hydration, `changed` hears of it.
pub fn mirror<E>(control: NodeRef<E>, state: Signal<String>, changed: impl Fn(String) + 'static)
where
    E: ElementType<Output: JsCast + Clone + 'static> + 'static,
{
    let control = move || control.get().map(JsCast::unchecked_into);
    let changed = move |value: JsValue| changed(value.as_string().unwrap_or_default());
    mirror_property(
        Box::new(control),
        "value",
        Box::new(move || state.get().into()),
        Box::new(changed),
    );
}

/// As [`mirror`], for a checkbox.
pub fn mirror_tick(
    control: NodeRef<leptos::html::Input>,
    state: Signal<bool>,
    changed: impl Fn(bool) + 'static,
) {
    let control = move || control.get().map(JsCast::unchecked_into);
    let changed = move |value: JsValue| changed(value.is_truthy());
    mirror_property(
        Box::new(control),
        "checked",
        Box::new(move || state.get().into()),
        Box::new(changed),
    );
}

fn mirror_property(
    control: Box<dyn Fn() -> Option<JsValue>>,
    property: &'static str,
    state: Box<dyn Fn() -> JsValue>,
    changed: Box<dyn Fn(JsValue)>,
) {
    let rendered = cfg!(feature = "hydrate").then(|| untrack(&state));
    Effect::new(move |met_before: Option<bool>| {
        let (wanted, Some(control)) = (state(), control()) else { return false };
        let shown = Reflect::get(&control, &property.into()).unwrap_or_default();
        if met_before != Some(true) && Some(&shown) != rendered.as_ref() {
            untrack(|| changed(shown));
        } else if shown != wanted {
            drop(Reflect::set(&control, &property.into(), &wanted));
        }
        true
    });
}

/// Runs an action once typing has paused.
#[derive(Clone, Copy)]
pub struct Debounce(StoredValue<Option<TimeoutHandle>>);

impl Debounce {
    const PAUSE: Duration = Duration::from_millis(300);

    pub fn new() -> Self {
        let debounce = Self(StoredValue::new(None));
        on_cleanup(move || debounce.cancel());
        debounce
    }

    pub fn later(self, action: impl FnOnce() + 'static) {
        self.cancel();
        self.0.set_value(set_timeout_with_handle(action, Self::PAUSE).ok());
    }

    pub fn cancel(self) {
        if let Some(Some(timer)) = self.0.try_update_value(Option::take) {
            timer.clear();
        }
    }
}

/// Moves the focus to the first match of `selector`, once pending changes are on the page.
pub fn focus(selector: impl Into<String>) {
    let selector = selector.into();
    request_animation_frame(move || _ = focus_now(&selector));
}

/// Focuses the first match of `selector`, with its text selected. False if there is none.
pub fn focus_now(selector: &str) -> bool {
    let Ok(Some(element)) = document().query_selector(selector) else { return false };
    drop(element.unchecked_ref::<web_sys::HtmlElement>().focus());
    element.dyn_ref::<web_sys::HtmlInputElement>().inspect(|input| input.select());
    true
}

/// Handles the submit of a form that only leads to `path`, without loading the page anew.
pub fn submit_as_link(path: &'static str) -> impl Fn(SubmitEvent) + use<> {
    let navigate = use_navigate();
    move |event| {
        event.prevent_default();
        let fields = web_sys::FormData::new_with_form(&event_target(&event));
        if let Ok(query) = fields
            .and_then(|fields| web_sys::UrlSearchParams::new_with_str_sequence_sequence(&fields))
        {
            navigate(
                &Params::parse(&String::from(query.to_string())).keep_filled().at(path),
                Default::default(),
            );
        }
    }
}

pub fn hidden(name: impl Into<String>, value: impl Into<String>) -> AnyView {
    view! { <input type="hidden" name=name.into() value=value.into() /> }.into_any()
}

/// Takes state along in a plain post. Once hydrated, a form is never posted, so only the server
/// needs to fill this in.
pub fn carry(name: &'static str, state: &impl serde::Serialize) -> AnyView {
    let json = if cfg!(feature = "ssr") { serde_json::to_string(state).ok() } else { None };
    hidden(name, json.unwrap_or_default())
}

/// A select's options, from pairs of value and label.
pub fn options(pairs: impl IntoIterator<Item = (String, String)>, selected: &str) -> Vec<AnyView> {
    let option = |(value, label): (String, String)| {
        view! { <option selected=value == selected value=value.clone()>{label}</option> }.into_any()
    };
    pairs.into_iter().map(option).collect()
}

/// Scrolls just far enough to show the element with this id.
pub fn reveal(id: &str) {
    let nearest = web_sys::ScrollIntoViewOptions::new();
    nearest.set_block(web_sys::ScrollLogicalPosition::Nearest);
    if let Some(element) = document().get_element_by_id(id) {
        element.scroll_into_view_with_scroll_into_view_options(&nearest);
    }
}

pub fn each_element(
    selector: &str,
    mut change: impl FnMut(&web_sys::Element) -> Result<(), JsValue>,
) {
    let Ok(found) = document().query_selector_all(selector) else { return };
    (0..found.length())
        .filter_map(|index| found.get(index))
        .for_each(|node| drop(change(node.unchecked_ref())));
}
