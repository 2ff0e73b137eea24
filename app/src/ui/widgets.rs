//! Small pieces of markup that many pages use.

use leptos::{ev::SubmitEvent, prelude::*};
use leptos_router::hooks::use_navigate;
use registrar_domain::Params;

use crate::client::{dom::form_fields, leave::LeaveGuard};

/// Leptos does not escape what stands in a `<textarea>`, and browsers drop a line break that starts it.
pub fn textarea_content(text: &str) -> String {
    let guard = if cfg!(feature = "ssr") { "\n" } else { "" };
    format!("{guard}{}", text.replace('&', "&amp;").replace('<', "&lt;"))
}

/// Handles the submit of a form that only leads to `path`, without loading the page anew.
pub fn submit_as_link<P: AsRef<str>>(path: P) -> impl Fn(SubmitEvent) + use<P> {
    let (navigate, guard) = (use_navigate(), expect_context::<LeaveGuard>());
    move |event| {
        event.prevent_default();
        if guard.may_leave() {
            navigate(&form_fields(&event).keep_filled().at(path.as_ref()), Default::default());
        }
    }
}

#[component]
pub fn Alert(#[prop(into)] text: String) -> impl IntoView {
    view! {
        <p class="banner" role="alert">
            {text}
        </p>
    }
}

/// A short table that needs no paging, whose children are its rows. A header that starts with `#` is of
/// a column of numbers, and the cells below it take `class="number"`.
#[component]
pub fn SimpleTable(
    headers: impl IntoIterator<Item: AsRef<str>>,
    children: Children,
) -> impl IntoView {
    let header = |text: &str| {
        let (is_number, text) = (text.starts_with('#'), text.trim_start_matches('#').to_owned());
        view! {
            <th scope="col" class:number=is_number>
                {text}
            </th>
        }
    };
    view! {
        <table class="simple">
            <thead>
                <tr>{headers.into_iter().map(|text| header(text.as_ref())).collect_view()}</tr>
            </thead>
            <tbody>{children()}</tbody>
        </table>
    }
}

#[component]
pub fn Hidden(#[prop(into)] name: String, value: impl ToString) -> impl IntoView {
    view! { <input type="hidden" name=name value=value.to_string() /> }
}

/// A hidden field's value that takes `state` along in a post without JavaScript. Once hydrated, a form is
/// never posted, so only the server needs to fill it in.
pub fn for_plain_post(state: &impl serde::Serialize) -> String {
    let json = if cfg!(feature = "ssr") { serde_json::to_string(state).ok() } else { None };
    json.unwrap_or_default()
}

/// A select's options.
#[component]
pub fn Options(
    /// Pairs of value and label.
    pairs: impl IntoIterator<Item = (impl ToString, impl ToString)>,
    #[prop(into, optional)] selected: String,
) -> impl IntoView {
    let option = |value: String, label: String| {
        let is_selected = value == selected;
        view! {
            <option selected=is_selected value=value>
                {label}
            </option>
        }
    };
    pairs
        .into_iter()
        .map(|(value, label)| option(value.to_string(), label.to_string()))
        .collect_view()
}

/// A required input with its label.
#[component]
pub fn TextField(
    label: &'static str,
    name: &'static str,
    /// One that ends in `password` hides what is typed.
    #[prop(default = "off")]
    autocomplete: &'static str,
    #[prop(optional, into)] value: Option<String>,
) -> impl IntoView {
    let kind = if autocomplete.ends_with("password") { "password" } else { "text" };
    view! {
        <label class="field">
            {label}
            <input
                type=kind
                name=name
                value=value
                autocomplete=autocomplete
                minlength=(autocomplete == "new-password").then_some("8")
                autocapitalize="none"
                required
            />
        </label>
    }
}

/// Each of `fields` as a hidden input.
#[component]
pub fn HiddenFields(fields: Params) -> impl IntoView {
    let hidden = |(name, value): (&str, &str)| view! { <Hidden name=name.to_owned() value=value.to_owned() /> };
    fields.iter().map(hidden).collect_view()
}
