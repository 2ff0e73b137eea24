//! A new row's cell: an input, and its fault.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Field, FieldType, Problems, Value};

use super::Row;
use crate::editor::{
    control::{Control, SuggestingInput},
    picker::Picker,
};

#[component]
pub(super) fn NewCell(row: Row, field: &'static Field, is_alone: bool) -> impl IntoView {
    let picks = field.target().filter(|_| is_alone && field.editable && !field.is_set());
    let value = row.select(move |_, row| match row.current.of(field.key) {
        // A plain input would show their ids.
        links @ (Value::Link(_) | Value::Set(_)) if picks.is_none() => {
            Value::text(links.to_string())
        }
        value => value.clone(),
    });
    let problem = row.select(|_, row| in_words(&row.problems, |key| is_of(field, key)));
    let set = move |input| {
        row.change(|group| {
            let Some(row) = group.unit.rows.get_mut(row.at) else { return };
            row.current.set(field.key, input);
            row.problems.retain(|key, _| !is_of(field, key));
        });
    };
    let control = Control {
        within: String::new().into(),
        field,
        id: StoredValue::new(format!("new-{}-{}-{}", row.key.read_value().0, row.at, field.key)),
        value: value.into(),
        set: Callback::new(set),
        invalid: Signal::derive(move || !problem.read().is_empty()),
    };
    // What was pasted into a column that is worked out has to be in reach, to be taken out again.
    let has_input = Memo::new(move |had: Option<&bool>| {
        had == Some(&true)
            || field.editable
            || field.ty == FieldType::FullName
            || *value.read() != Value::Empty
    });
    let input = move || match picks {
        Some(kind) => Either::Left(view! { <Picker control kind /> }),
        None => Either::Right(view! { <SuggestingInput control /> }),
    };
    let kind = row.new_rows.rows.list.kind;
    view! {
        <td>
            <span hidden id=control.part("label")>
                {format!("New {}: {}", kind.noun(), field.in_sentence())}
            </span>
            <Show when=move || has_input.get()>{input()}</Show>
            <p class="problem" id=control.part("remarks")>
                {move || problem.get()}
            </p>
        </td>
    }
}

/// Whether a problem with `key` shows in `field`'s cell.
pub fn is_of(field: &Field, key: &str) -> bool {
    key == field.key
        || field.ty == FieldType::FullName && ["last_name", "first_name"].contains(&key)
}

pub fn in_words(problems: &Problems, is_meant: impl Fn(&str) -> bool) -> String {
    Vec::from_iter(problems.iter().filter(|(key, _)| is_meant(key)).map(|(_, why)| why.as_str()))
        .join(" ")
}
