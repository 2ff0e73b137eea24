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
        let is_first =
            |(at, name): &(usize, &str)| unseen.iter().take(*at).all(|(other, _)| other != *name);
        let names = unseen.iter().map(|(name, _)| name).enumerate().filter(is_first);
        let chips =
            names.filter_map(|(_, name)| Some((name.to_owned(), in_words(rows, name, &unseen)?)));
        Vec::from_iter(chips)
    };
    let chip = move |(name, text): (String, String)| {
        let label = format!("Remove the filter {text}");
        view! {
            <a class="chip" href=move || address.with(&name, "") aria-label=label data-noscroll>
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

/// All the values that the parameter `name` has.
fn in_words(rows: Rows, name: &str, params: &Params) -> Option<String> {
    let (shape, mut wanted, mut lead) = (rows.list.shape(), Vec::new(), String::new());
    for text in params.all(name) {
        let Filter { field, test } = Filter::of(shape, name, text).ok()?;
        lead = format!("{}: {}", field.label, if name.ends_with(".not") { "not " } else { "" });
        wanted.push(match (test, rows.filtering_link(field, text)) {
            (Test::Empty(is_blank), _) if text != Filter::NO_GRADE => {
                if is_blank { "blank" } else { "filled in" }.into()
            }
            (_, Some(link)) => link.name.to_string(),
            _ => shape.shown(field, &Value::text(text)),
        });
    }
    Some(shortened(&(lead + &wanted.join(", ")), 60))
}
