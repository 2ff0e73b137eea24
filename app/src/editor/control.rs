//! What every control is given, and the controls for values that are typed.

use leptos::{html, prelude::*};
use registrar_domain::{Field, FieldType, Grade, TextStyle, Value};

use super::work::FieldState;
use crate::client::mirror::mirror;

#[derive(Clone, Copy)]
pub struct Control {
    pub field: &'static Field,
    /// The element's id. Its label is `{id}-label`, and what is said about it `{id}-remarks`.
    pub id: StoredValue<String>,
    pub value: Signal<Value>,
    pub set: Callback<Value>,
    pub invalid: Signal<bool>,
}

impl Control {
    pub fn of(state: FieldState) -> Self {
        let problem = state.problem();
        Self {
            field: state.field,
            id: StoredValue::new(state.id()),
            value: state.value(),
            set: Callback::new(move |input| state.set(input)),
            invalid: Signal::derive(move || problem.read().is_some()),
        }
    }

    fn text(self) -> Signal<String> {
        Signal::derive(move || self.value.read().to_input())
    }

    fn type_in(self, text: String) {
        self.set.run(Value::text(text));
    }

    pub fn part(self, name: &str) -> String {
        format!("{}-{name}", self.id.read_value())
    }

    pub fn aria_invalid(self) -> impl Fn() -> Option<&'static str> + Copy {
        move || self.invalid.get().then_some("true")
    }
}

pub fn typed_input(control: Control) -> AnyView {
    match control.field.ty {
        FieldType::Grade => grade_select(control),
        _ => text_input(control, control.field.key.into(), false),
    }
}

pub fn text_input(control: Control, name: String, date_as_text: bool) -> AnyView {
    let (field, text, typed) = (control.field, control.text(), move |text| control.type_in(text));
    // Amounts are text, because a number input would throw away `$1,234.56`; and an email input
    // would rewrite an international domain.
    let (kind, mode) = match (field.ty, field.style()) {
        (FieldType::Date, _) if !date_as_text => ("date", None),
        (_, Some(TextStyle::Phone)) => ("tel", None),
        (_, Some(TextStyle::Email)) => ("text", Some("email")),
        _ => ("text", field.is_number().then_some("decimal")),
    };
    let input = NodeRef::<html::Input>::new();
    mirror(input, text, typed);
    view! {
        <input
            type=kind
            inputmode=mode
            id=control.id.get_value()
            name=name
            aria-labelledby=control.part("label")
            aria-label=field.label
            value=text.get_untracked()
            node_ref=input
            class:number=field.is_number()
            max=(kind == "date").then_some("9999-12-31")
            spellcheck="false"
            aria-required=field.required.then_some("true")
            aria-invalid=control.aria_invalid()
            aria-describedby=control.part("remarks")
            on:input=move |event| typed(event_target_value(&event))
        />
    }
    .into_any()
}

fn grade_select(control: Control) -> AnyView {
    let (text, chosen) = (control.text(), move |text| control.type_in(text));
    let select = NodeRef::<html::Select>::new();
    mirror(select, text, chosen);
    let grades = Grade::all().map(|grade| (grade.to_string(), grade.to_string()));
    view! {
        <select
            id=control.id.get_value()
            name=control.field.key
            node_ref=select
            aria-describedby=control.part("remarks")
            on:change=move |event| chosen(event_target_value(&event))
        >
            {crate::ui::widgets::options(
                [(String::new(), "No grade".into())].into_iter().chain(grades),
                &text.get_untracked(),
            )}
        </select>
    }
    .into_any()
}
