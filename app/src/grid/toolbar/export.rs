//! The menu that downloads a list, or all records of its kind.

use leptos::prelude::*;
use registrar_domain::Params;

use crate::grid::list::List;

/// Each by its name in an address, with its label.
const FORMATS: [(&str, &str); 4] =
    [("csv", "CSV"), ("xlsx", "XLSX"), ("json", "JSON"), ("csv-semicolon", "CSV with semicolons")];

#[component]
pub fn ExportMenu(list: List) -> impl IntoView {
    let links = move |what: &'static str, params: Signal<Params>| {
        let link = move |(format, label): (&'static str, &'static str)| {
            view! {
                <a href=move || list.export(params.get(), format) download>
                    {label}
                </a>
            }
        };
        view! {
            <p class="formats">
                <span>{what}</span>
                {FORMATS.into_iter().map(link).collect_view()}
            </p>
        }
    };
    let listed = links("This list", Signal::derive(move || list.unpaged()));
    let everything = links("Everything", Signal::stored(Params::default()));
    view! {
        <details class="menu" name="menu">
            <summary>"Export"</summary>
            <div class="popup exports">
                {listed}{everything}
                <p class="hint">
                    "Choose CSV with semicolons if your Excel writes decimal commas, as in French or German. Its numbers have decimal commas too."
                </p>
            </div>
        </details>
    }
}
