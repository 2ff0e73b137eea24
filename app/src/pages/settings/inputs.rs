//! The inputs of a [`super::form::SettingsForm`]. Each starts with its field's value, and shows what the
//! server found wrong with it.

use leptos::prelude::*;
use registrar_domain::Params;

use crate::ui::widgets::{Options, textarea_content};

/// A form's fields: as it was opened, or as it last came back, with each `problem.NAME` and `effect`.
#[derive(Clone, Copy)]
pub struct Inputs(pub Signal<Params>);

impl Inputs {
    /// What an input starts with. From then on it holds what is typed, whatever comes back.
    fn value(self, name: &str) -> Option<String> {
        self.0.read_untracked().get(name).map(String::from)
    }

    fn problem(self, name: &str) -> Option<String> {
        self.0.read().get(&format!("problem.{name}")).map(String::from)
    }

    fn invalid(self, name: &'static str) -> impl Fn() -> Option<&'static str> {
        move || self.problem(name).map(|_| "true")
    }
}

#[component]
pub fn Text(
    inputs: Inputs,
    label: &'static str,
    name: &'static str,
    #[prop(optional, into)] hint: String,
) -> impl IntoView {
    view! {
        <Labelled inputs label name hint>
            <input
                id=name
                name=name
                value=inputs.value(name).unwrap_or_default()
                aria-invalid=inputs.invalid(name)
                aria-describedby=format!("{name}-remarks")
            />
        </Labelled>
    }
}

#[component]
pub fn Lines(
    inputs: Inputs,
    label: &'static str,
    name: &'static str,
    #[prop(optional, into)] hint: String,
) -> impl IntoView {
    view! {
        <Labelled inputs label name hint>
            <textarea
                id=name
                name=name
                rows="4"
                aria-invalid=inputs.invalid(name)
                aria-describedby=format!("{name}-remarks")
                inner_html=textarea_content(&inputs.value(name).unwrap_or_default())
            ></textarea>
        </Labelled>
    }
}

#[component]
pub fn Select(
    inputs: Inputs,
    label: &'static str,
    name: &'static str,
    #[prop(optional, into)] hint: String,
    /// Pairs of value and label.
    #[prop(into)]
    choices: Vec<(&'static str, &'static str)>,
) -> impl IntoView {
    view! {
        <Labelled inputs label name hint>
            <select
                id=name
                name=name
                aria-invalid=inputs.invalid(name)
                aria-describedby=format!("{name}-remarks")
            >
                <Options pairs=choices selected=inputs.value(name).unwrap_or_default() />
            </select>
        </Labelled>
    }
}

#[component]
pub fn Tick(inputs: Inputs, label: &'static str, name: &'static str) -> impl IntoView {
    view! {
        <label class="tick">
            <input type="checkbox" name=name checked=inputs.value(name).is_some() />
            {label}
        </label>
        <Show when=move || inputs.problem(name).is_some()>
            <Remarks inputs name />
        </Show>
    }
}

/// A table's cell with an input, which has no label of its own.
#[component]
pub fn Cell(
    inputs: Inputs,
    label: String,
    name: String,
    #[prop(optional)] is_tick: bool,
) -> impl IntoView {
    let value = inputs.value(&name);
    let (is_ticked, value) = (is_tick && value.is_some(), value.filter(|_| !is_tick));
    view! {
        <td>
            <input
                type=is_tick.then_some("checkbox")
                name=name
                aria-label=label
                checked=is_ticked
                value=value
            />
        </td>
    }
}

/// The problem with a field, or else its hint.
#[component]
pub fn Remarks(
    inputs: Inputs,
    name: &'static str,
    #[prop(optional, into)] hint: String,
) -> impl IntoView {
    let class =
        move || if inputs.problem(name).is_some() { "remarks problem" } else { "remarks hint" };
    view! {
        <p id=format!("{name}-remarks") class=class>
            {move || inputs.problem(name).unwrap_or_else(|| hint.clone())}
        </p>
    }
}

#[component]
fn Labelled(
    inputs: Inputs,
    label: &'static str,
    name: &'static str,
    hint: String,
    children: Children,
) -> impl IntoView {
    view! {
        <div class="field" data-field=name>
            <label for=name>{label}</label>
            {children()}
            <Remarks inputs name hint />
        </div>
    }
}
