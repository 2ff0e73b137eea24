//! The filters that no control in sight shows, each as a link that removes it.

use leptos::prelude::*;
use registrar_domain::{Filter, Params, Test, Value, text::shortened};

use crate::grid::rows::Rows;

#[component]
pub fn Chips(
    rows: Rows,
    /// The parameters that need none.
    in_sight: Signal<Vec<String>>,
) -> impl IntoView {
    let address = rows.list.address;
    let chips = move || {
        let shown = in_sight.get();
        let unseen = address.own.get().keep(|name| shown.iter().all(|shown| shown != name));
        let mut chips = Vec::new();
        for (name, _) in unseen.iter() {
            let chip = in_words(rows, name, &unseen).map(|text| (names_of_chip(name), text));
            chips.extend(chip.filter(|chip| !chips.contains(chip)));
        }
        chips
    };
    let chip = move |(names, text): (Vec<String>, String)| {
        let label = format!("Remove the filter {text}");
        view! {
            <a class="chip" href=move || address.without(&names) aria-label=label data-noscroll>
                {text}
                " ×"
            </a>
        }
    };
    view! {
        <div class="chips">
            <For each=chips key=Clone::clone children=chip />
        </div>
    }
}

/// The parameters that share a chip with `name`. The two ends of a range do.
fn names_of_chip(name: &str) -> Vec<String> {
    match name.split_once('.') {
        Some((key, "from" | "to")) => vec![format!("{key}.from"), format!("{key}.to")],
        _ => vec![name.to_owned()],
    }
}

/// The text of the chip that the parameter `name` is in.
fn in_words(rows: Rows, name: &str, params: &Params) -> Option<String> {
    let (shape, names) = (rows.list.shape(), names_of_chip(name));
    let field = shape.field(name.split('.').next()?)?;
    let (mut wanted, mut least, mut most) = (Vec::new(), None, None);
    for (name, text) in params.iter().filter(|(name, _)| names.iter().any(|own| own == name)) {
        let shown = |value: &Value| match rows.filtering_link(field, text) {
            Some(link) => link.name.to_string(),
            None if field.target().is_some() => text.to_owned(),
            None => shape.shown(field, value),
        };
        match Filter::of(shape, name, text).ok()?.test {
            Test::From(value) => least = Some(shown(&value)),
            Test::To(value) => most = Some(shown(&value)),
            Test::Empty(is_blank) if text != Filter::NO_GRADE => {
                wanted.push(if is_blank { "blank" } else { "filled in" }.into());
            }
            test => wanted.push(shown(test.value().unwrap_or(&Value::text(text)))),
        }
    }
    let wanted = match (least, most) {
        (Some(least), Some(most)) => format!("from {least} to {most}"),
        (Some(least), None) => format!("at least {least}"),
        (None, Some(most)) => format!("at most {most}"),
        (None, None) if name.ends_with(".not") => format!("not {}", wanted.join(", ")),
        (None, None) => wanted.join(", "),
    };
    Some(shortened(&format!("{}: {wanted}", field.label), 80))
}
