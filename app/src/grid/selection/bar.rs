//! What can be done to all ticked rows at once.

use leptos::{either::Either, prelude::*};
use registrar_domain::{DecimalMark, Page, Record, Selection, grouped};

use super::{
    RowSelection,
    set_field::{SetField, settable},
};
use crate::{
    editor::deletion::DeleteInPlace,
    grid::{list::List, rows::Rows, undo::Undo},
};

#[derive(Clone, Copy, PartialEq)]
enum Task {
    Set,
    Delete,
}

#[component]
pub fn SelectionBar(rows: Rows, ticked: RwSignal<RowSelection>, undo: Undo) -> impl IntoView {
    let Rows { list, page, busy, .. } = rows;
    let task = RwSignal::new(None);
    let total = move || page.read().total;
    let count = move || ticked.read().count(total());
    let count_in_words = move || match count() {
        Page::UNCOUNTED => "All selected".into(),
        count => format!("{} selected", grouped(count)),
    };
    let has_more = move || count() < total() && total() != Page::UNCOUNTED;
    let start = move |label: &str, which| {
        view! {
            <button type="button" class="small" on:click=move |_| task.set(Some(which))>
                {format!("{label}…")}
            </button>
        }
    };
    let selection = Signal::derive(move || match ticked.get() {
        ticked @ RowSelection { all: true, .. } => {
            Selection::Matching(ticked.narrow(untrack(|| list.unpaged())).to_string())
        }
        RowSelection { ids, .. } => Selection::Rows(ids),
    });
    let clear = move || ticked.set(RowSelection::default());
    let on_close = Callback::new(move |is_done: bool| {
        if is_done {
            undo.add_from_notice();
            clear();
        } else {
            task.set(None)
        }
    });
    let panel = move || {
        Some(match task.get()? {
            Task::Set => Either::Left(view! { <SetField list selection busy on_close /> }),
            Task::Delete => {
                let selection = selection.get();
                let shown = page.read_untracked().records.iter().map(Record::base).collect();
                Either::Right(
                    view! { <DeleteInPlace kind=list.kind selection shown busy on_close /> },
                )
            }
        })
    };
    view! {
        <div class="selection">
            <div class="buttons">
                <strong role="status">{count_in_words}</strong>
                <button
                    type="button"
                    class="small"
                    hidden=move || !has_more()
                    on:click=move |_| ticked.set(RowSelection::everything())
                >
                    {move || format!("Select all {}", list.kind.in_words(total()))}
                </button>
                {(!settable(list).is_empty()).then(|| start("Set a field", Task::Set))}
                {list.role.edits().then(|| start(list.kind.words().remove, Task::Delete))}
                <Links list ticked />
                <button type="button" class="small quiet" on:click=move |_| clear()>
                    "Clear selection"
                </button>
            </div>
            {panel}
        </div>
    }
}

/// To the exports of the ticked rows, and to the kind's own pages for many records.
#[component]
fn Links(list: List, ticked: RwSignal<RowSelection>) -> impl IntoView {
    let chosen = move || ticked.read().narrow(list.unpaged());
    let with_commas = (list.college.now().decimal_mark() == Some(DecimalMark::Comma))
        .then_some(("csv-semicolon", "Export CSV with semicolons"));
    let formats = [("csv", "Export CSV"), ("xlsx", "Export XLSX")].into_iter().chain(with_commas);
    let exports = formats.map(|(format, label)| {
        view! {
            <a class="button small" href=move || list.export(chosen(), format) download>
                {label}
            </a>
        }
    });
    let for_many = list.kind.declared().on_pages.for_many.iter();
    let pages = for_many.filter(|page| (page.shown_to)(list.role)).map(|page| {
        view! {
            <a class="button small" href=move || chosen().at(page.path)>
                {page.label}
            </a>
        }
    });
    view! {
        {exports.collect_view()}
        {pages.collect_view()}
    }
}
