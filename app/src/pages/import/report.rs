//! The lists in which a preview and a result tell what is written.

use leptos::prelude::*;
use registrar_domain::grouped;

use crate::{
    server_fns::import::screen::{Changes, Report},
    ui::widgets::SimpleTable,
};

#[component]
pub fn ReportRows(report: Report) -> impl IntoView {
    view! {
        <Notes notes=report.notes />
        <Log headers=["Row", "Column", "Value", "Problem"] rows=report.faults />
        <Log headers=["Row", "Record", "What"] rows=report.examples />
    }
}

#[component]
pub fn ChangedRecords(title: &'static str, changes: Changes) -> impl IntoView {
    (changes != Changes::default()).then(|| {
        view! {
            <section class="stack">
                <h2>{title}</h2>
                <Log headers=["Where", "Record", "What"] rows=changes.listed />
                <Unlisted count=changes.unlisted />
            </section>
        }
    })
}

#[component]
pub fn Notes(notes: Vec<String>) -> impl IntoView {
    (!notes.is_empty()).then(|| {
        view! {
            <ul class="notes" tabindex="0" aria-label="How the file was read">
                {notes.into_iter().map(|note| view! { <li>{note}</li> }).collect_view()}
            </ul>
        }
    })
}

#[component]
pub fn Unlisted(count: u64) -> impl IntoView {
    (count > 0).then(|| view! { <p class="muted">{format!("… and {} more.", grouped(count))}</p> })
}

#[component]
fn Log<const N: usize>(headers: [&'static str; N], rows: Vec<[String; N]>) -> impl IntoView {
    let cell = |text| view! { <td>{text}</td> };
    let row = move |cells: [String; N]| view! { <tr>{cells.map(cell).collect_view()}</tr> };
    (!rows.is_empty()).then(|| {
        view! {
            <div class="chart-table log" tabindex="0">
                <SimpleTable headers>{rows.into_iter().map(row).collect_view()}</SimpleTable>
            </div>
        }
    })
}
