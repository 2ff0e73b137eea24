//! Column headers: a click sorts, a shift-click sorts by one more column, and dragging moves one.

use leptos::{ev::MouseEvent, prelude::*};
use registrar_domain::{Field, FieldType, Sort, TextStyle, Width};

use super::{Grid, filters};
use crate::ui::views::CollectAny;

pub fn header(grid: Grid) -> AnyView {
    let sorts = Memo::new(move |_| {
        Sort::of(grid.shape(), grid.address.own.read().of("sort")).unwrap_or_default()
    });
    let dragged = StoredValue::new("");
    // As they are defined now: a field that was only renamed is still the same column.
    let shape = grid.shape();
    let columns =
        Vec::from_iter(grid.columns.read().iter().filter_map(|field| shape.field(field.key)));
    view! {
        <thead>
            <tr>
                <th scope="col" class="select">
                    <span class="unseen">"Selected"</span>
                </th>
                {columns.iter().map(|field| title(grid, field, sorts, dragged)).collect_any()}
                <th scope="col" class="row-actions">
                    <span class="unseen">"Actions"</span>
                </th>
            </tr>
            <tr class="filters">
                <td class="select">{super::selection::tick_page(grid)}</td>
                {columns
                    .iter()
                    .map(|field| view! { <td>{filters::control(grid, field)}</td> })
                    .collect_any()}
                <td></td>
            </tr>
        </thead>
    }
    .into_any()
}

fn title(
    grid: Grid,
    field: &'static Field,
    sorts: Memo<Vec<Sort>>,
    dragged: StoredValue<&'static str>,
) -> AnyView {
    let place =
        move || sorts.read().iter().copied().enumerate().find(|(_, sort)| sort.field == field);
    let direction =
        move || place().map(|(_, sort)| if sort.descending { "descending" } else { "ascending" });
    let rank = move || place().filter(|_| sorts.read().len() > 1).map(|(index, _)| index + 1);
    let href = move |add| grid.address.with("sort", &Sort::after_click(&sorts.read(), field, add));
    let click = move |event: MouseEvent| {
        if event.shift_key() {
            event.prevent_default();
            grid.address.go(href(true));
        }
    };
    let label = if field.sortable {
        view! {
            <a
                href=move || href(false)
                data-rank=rank
                data-noscroll
                title="Sort. With Shift: then sort by this."
                on:click=click
            >
                {field.label}
            </a>
        }
        .into_any()
    } else {
        field.label.into_any()
    };
    view! {
        <th
            scope="col"
            class=width(field)
            draggable="true"
            {..leptos::attr::custom::custom_attribute("width", move || grid.width(field))}
            data-field=field.key
            aria-sort=direction
            on:dragstart=move |_| dragged.set_value(field.key)
            on:dragend=move |_| dragged.set_value("")
            on:dragover=move |event| {
                if !dragged.get_value().is_empty() {
                    event.prevent_default()
                }
            }
            on:drop=move |event| {
                if grid.move_column(dragged.get_value(), field).is_some() {
                    event.prevent_default()
                }
            }
        >
            {label}
            {super::preferences::resizer(grid, field)}
        </th>
    }
    .into_any()
}

/// Widths follow from types rather than content, so that columns stay put from page to page.
fn width(field: &Field) -> &'static str {
    match field.ty {
        FieldType::Choice(_) if !field.is_custom() => "narrow",
        FieldType::Date | FieldType::Moment | FieldType::Choice(_) => "medium",
        FieldType::Number => "medium number",
        FieldType::Money => "money number",
        FieldType::Credits | FieldType::HeadCount | FieldType::Gpa => "narrow number",
        FieldType::Count => "slim number",
        FieldType::Reference { to, .. } => match to.declared().on_pages.link_width {
            Width::Narrow => "narrow",
            Width::Medium => "medium",
            Width::Wide => "wide",
            Width::Widest => "widest",
        },
        FieldType::Set { .. } if field.searchable => "medium",
        FieldType::YesNo | FieldType::Grade | FieldType::Text { max_chars: ..=30, .. } => "narrow",
        FieldType::Text { style: TextStyle::Phone | TextStyle::Plain, max_chars: ..=100 } => {
            "medium"
        }
        FieldType::Set { .. } => "widest",
        _ => "wide",
    }
}
