//! The bar below a grid: the total, the page size, and the way to other pages.

use leptos::prelude::*;
use registrar_domain::{ListQuery, Page, grouped, sum_and_average};

use super::{
    cursor::Cursor,
    filters::SelectFilter,
    rows::{Counting, Rows},
};

#[component]
pub fn Pager(rows: Rows, cursor: Cursor, shows_keys: RwSignal<bool>) -> impl IntoView {
    let list = rows.list;
    let position = move || {
        let Page { records, total, offset, .. } = &*rows.page.read();
        let shown = records.len() as u64;
        let all = if *total == Page::UNCOUNTED {
            "many; counting…".into()
        } else {
            list.kind.in_words(*total)
        };
        if shown >= *total {
            all
        } else {
            format!("{}–{} of {all}", grouped(offset + 1), grouped(offset + shown))
        }
    };
    // An anchor without an address is a disabled link that keeps its place.
    let step = move |label: &'static str, cursor: fn(&Page) -> Option<&str>| {
        let href =
            move || cursor(&rows.page.read()).map(|cursor| list.address.with("cursor", cursor));
        view! {
            <a
                class="button"
                role="link"
                href=href
                aria-disabled=move || href().is_none().then_some("true")
                data-noscroll
            >
                {label}
            </a>
        }
    };
    let usual = list.listing.read_value().size;
    let sizes = [10, 25, 50, 100, 500].map(|size| {
        (if size == usual { String::new() } else { size.to_string() }, format!("{size} a page"))
    });
    let pages_label = format!("Pages of {}", list.plural());
    view! {
        <div class="pager">
            <span class="total" role="status">
                {position}
            </span>
            <Counting rows />
            <span class="sums muted">{move || sums(cursor)}</span>
            <button
                type="button"
                class="small"
                hidden=move || !rows.held.read().out_of_order
                on:click=move |_| rows.read()
            >
                "The list has changed: sort it again"
            </button>
            <button
                type="button"
                class="small quiet js-only"
                on:click=move |_| shows_keys.update(|shows| *shows = !*shows)
            >
                "Keys"
            </button>
            <SelectFilter list name="size" label="Rows per page" choices=sizes />
            <nav aria-label=pages_label>
                {step("First", |page| page.previous.as_ref().map(|_| ""))}
                {step("Previous", |page| page.previous.as_deref())}
                {step("Next", |page| page.next.as_deref())}
                {step("Last", |page| page.next.as_ref().map(|_| ListQuery::LAST_PAGE))}
            </nav>
        </div>
    }
}

/// Of the numbers in the selected range, if it has several. Blank cells do not count.
fn sums(cursor: Cursor) -> Option<String> {
    let Rows { list, page, columns: fields, .. } = cursor.rows;
    let ((rows, columns), fields) = (cursor.range()?, fields.read());
    let mut numbers = Vec::new();
    for record in page.read().records.get(rows)? {
        let own = fields.get(columns.clone())?.iter().filter(|field| field.is_number());
        numbers.extend(
            own.map(|field| record.values.of(field.key).to_input()).filter(|text| !text.is_empty()),
        );
    }
    if numbers.len() < 2 {
        return None;
    }
    let [sum, average] =
        sum_and_average(&numbers)?.map(|number| list.college.get().number(&number));
    Some(format!("Sum {sum} · Average {average} · Count {}", numbers.len()))
}
