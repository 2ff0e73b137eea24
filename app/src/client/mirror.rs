//! Tying form controls to their state without losing what was typed before the wasm arrived.

use leptos::{html::ElementType, prelude::*};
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
