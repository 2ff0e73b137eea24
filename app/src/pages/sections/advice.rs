//! What to do next with a term or a section, and what is amiss with it.

use leptos::prelude::*;
use registrar_domain::ToDoItem;

#[component]
pub fn Advice(steps: Vec<ToDoItem>, warnings: Vec<String>) -> impl IntoView {
    let step = |ToDoItem { text, path }| {
        view! {
            <a class="button" href=path>
                {text}
            </a>
        }
    };
    let steps = (!steps.is_empty())
        .then(|| view! { <div class="buttons">{steps.into_iter().map(step).collect_view()}</div> });
    let warnings = (!warnings.is_empty()).then(|| {
        view! {
            <ul class="banner notes" tabindex="0" aria-label="Warnings">
                {warnings.into_iter().map(|text| view! { <li>{text}</li> }).collect_view()}
            </ul>
        }
    });
    view! { <div class="advice">{steps}{warnings}</div> }
}
