//! One field of a form: its label, its control, and what there is to say about it.

use leptos::prelude::*;
use registrar_domain::{Choices, Mark, Tracked};

use super::{
    checklist::checklist,
    control::{Control, typed_input},
    picker::{picker, plain_picker},
    work::FieldState,
};
use crate::client::dom::focus;

pub fn labelled(state: FieldState, found: (String, Choices)) -> AnyView {
    let field = state.field;
    let control = Control::of(state);
    let input = match field.target() {
        Some(kind) if field.is_set() => checklist(control, kind, Some(found)),
        Some(kind) => view! {
            {picker(control, kind, false)}
            {plain_picker(control, kind, found)}
        }
        .into_any(),
        None => typed_input(control),
    };
    // Nobody is told off for passing through a field, only for what they typed there.
    let check = move |_| {
        state.update(|row, field| {
            if row.is_changed(field) {
                row.check_field(field)
            }
        })
    };
    let mark = state.mark();
    view! {
        <div
            class="field"
            data-field=field.key
            on:focusout=check
            class:contested=move || matches!(*mark.read(), Some(Mark::Contested { .. }))
            class:merged=move || matches!(*mark.read(), Some(Mark::Merged { .. }))
        >
            <label id=format!("{}-label", state.id()) for=state.id() class:required=field.required>
                {field.label}
            </label>
            {input}
            {remarks(state, field.hint)}
        </div>
    }
    .into_any()
}

/// The problem or else the hint, and what someone else did to the field.
pub fn remarks(state: FieldState, hint: &'static str) -> AnyView {
    let (problem, mark) = (state.problem(), state.mark());
    let use_theirs = move |event: leptos::ev::MouseEvent| {
        event.prevent_default();
        state.update(Tracked::use_theirs);
        focus(format!("#{}", state.id()));
    };
    let theirs = move |mark| match mark {
        Mark::Merged { was } => view! {
            <p class="theirs">
                {format!("Changed by someone else. It was {}.", state.in_words(&was))}
            </p>
        }
        .into_any(),
        Mark::Contested { theirs } => view! {
            <p class="theirs">
                "Current value: "<strong>{state.in_words(&theirs)}</strong>
                <button class="small" name="use_theirs" value=state.id() on:click=use_theirs>
                    "Use theirs"
                </button>
                <button
                    type="button"
                    class="small js-only"
                    on:click=move |_| state.update(Tracked::keep_mine)
                >
                    "Keep mine"
                </button>
            </p>
        }
        .into_any(),
    };
    view! {
        <div class="remarks" id=format!("{}-remarks", state.id())>
            <p class=move || {
                if problem.read().is_some() { "problem" } else { "hint" }
            }>{move || problem.get().unwrap_or_else(|| hint.into())}</p>
            {move || mark.get().map(theirs)}
        </div>
    }
    .into_any()
}
