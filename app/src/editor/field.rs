//! One field of a form: its label, its control, and what there is to say about it.

use leptos::{
    either::{Either, EitherOf3},
    ev::MouseEvent,
    prelude::*,
};
use registrar_domain::{Choices, Mark, Tracked};

use super::{
    checklist::Checklist,
    control::TypedInput,
    field_state::FieldState,
    picker::{Picker, PlainPicker},
};
use crate::client::dom::focus;

#[component]
pub fn LabelledField(
    state: FieldState,
    /// For a field that links to records: the search in its box, and what the server found for that.
    found: (String, Choices),
) -> impl IntoView {
    let (field, control) = (state.field, state.control());
    let input = match field.target() {
        Some(kind) if field.is_set() => EitherOf3::A(view! { <Checklist control kind found /> }),
        Some(kind) => EitherOf3::B(view! {
            <Picker control kind />
            <PlainPicker control kind found />
        }),
        None => EitherOf3::C(view! { <TypedInput control /> }),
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
            <Remarks state hint=field.hint />
        </div>
    }
}

/// The problem or else the hint, and what someone else did to the field.
#[component]
pub fn Remarks(state: FieldState, #[prop(optional)] hint: &'static str) -> impl IntoView {
    let (problem, mark) = (state.problem(), state.mark());
    let class = move || if problem.read().is_some() { "problem" } else { "hint" };
    view! {
        <div class="remarks" id=format!("{}-remarks", state.id())>
            <p class=class>{move || problem.get().unwrap_or_else(|| hint.into())}</p>
            {move || mark.get().map(|mark| view! { <TheirChange state mark /> })}
        </div>
    }
}

#[component]
fn TheirChange(state: FieldState, mark: Mark) -> impl IntoView {
    let use_theirs = move |event: MouseEvent| {
        event.prevent_default();
        state.update(Tracked::use_theirs);
        focus(format!("#{}", state.id()));
    };
    match mark {
        Mark::Merged { was } => Either::Left(view! {
            <p class="theirs">
                {format!("Changed by someone else. It was {}.", state.in_words(&was))}
            </p>
        }),
        Mark::Contested { theirs } => Either::Right(view! {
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
        }),
    }
}
