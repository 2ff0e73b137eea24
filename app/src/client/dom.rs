//! What components ask of the document directly: focus, scrolling, listening and what an address answers.

use leptos::prelude::*;
use registrar_domain::Params;
use wasm_bindgen::{JsCast, JsValue, closure::Closure};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Element, Event, EventTarget, FormData, HtmlAnchorElement, MouseEvent, RequestInit, Response,
    SubmitEvent, UrlSearchParams,
};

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

/// Scrolls just far enough to show the element with this id.
pub fn reveal(id: &str) {
    document().get_element_by_id(id).iter().for_each(reveal_whole);
}

/// Scrolls to the first match of `selector`, once pending changes are on the page.
pub fn reveal_first(selector: &'static str) {
    request_animation_frame(|| {
        document().query_selector(selector).ok().flatten().iter().for_each(reveal_whole);
    });
}

/// The focus alone leaves an element as it is if any of it shows.
pub fn reveal_whole(element: &Element) {
    let nearest = web_sys::ScrollIntoViewOptions::new();
    nearest.set_block(web_sys::ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&nearest);
}

pub fn each_element(selector: &str, mut change: impl FnMut(&Element) -> Result<(), JsValue>) {
    let Ok(found) = document().query_selector_all(selector) else { return };
    (0..found.length())
        .filter_map(|index| found.get(index))
        .for_each(|node| drop(change(node.unchecked_ref())));
}

/// Listens for good.
pub fn listen(target: &EventTarget, name: &str, listener: impl FnMut(Event) + 'static) {
    add_listener(target, name, Box::new(listener), false);
}

/// Listens on the window for good, ahead of every handler in the page.
pub fn first_to_hear(name: &str, listener: impl FnMut(Event) + 'static) {
    add_listener(&window(), name, Box::new(listener), true);
}

fn add_listener(target: &EventTarget, name: &str, listener: Box<dyn FnMut(Event)>, captures: bool) {
    let listener = Closure::wrap(listener).into_js_value();
    drop(target.add_event_listener_with_callback_and_bool(
        name,
        listener.unchecked_ref(),
        captures,
    ));
}

/// Whether a click on a link asks for it here, rather than in another tab or window.
pub fn is_plain_click(click: &MouseEvent) -> bool {
    !(click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key())
}

/// The link that an event is on, if the router would turn a click on it into another page.
pub fn link_at(event: &Event) -> Option<HtmlAnchorElement> {
    let link = event.target()?.dyn_into::<Element>().ok()?.closest("a[href]").ok()??;
    link.dyn_into().ok().filter(|link: &HtmlAnchorElement| {
        link.target().is_empty() && link.rel().is_empty() && link.protocol().starts_with("http")
    })
}

pub fn followed_link(click: &Event) -> Option<HtmlAnchorElement> {
    link_at(click).filter(|_| click.dyn_ref().is_some_and(is_plain_click))
}

/// What the browser would post for this submit: the form's fields, and the button that was pressed.
pub fn form_fields(event: &SubmitEvent) -> Params {
    let fields = FormData::new_with_form(&event_target(event)).and_then(|fields| {
        if let Some(button) = event.submitter()
            && let Some(name) = button.get_attribute("name")
        {
            fields.append_with_str(&name, &button.get_attribute("value").unwrap_or_default())?;
        }
        UrlSearchParams::new_with_str_sequence_sequence(&fields)
    });
    fields.map(|fields| Params::parse(&String::from(fields.to_string()))).unwrap_or_default()
}

/// The HTTP status of an address, or `None` if no answer comes.
pub async fn status_of(address: &str) -> Option<u16> {
    let request = RequestInit::new();
    request.set_method("HEAD");
    let answer = JsFuture::from(window().fetch_with_str_and_init(address, &request)).await;
    Some(answer.ok()?.unchecked_into::<Response>().status())
}
