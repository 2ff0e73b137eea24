//! Column headers: a click sorts, a shift-click sorts by one more column, and dragging moves one.

mod filter;

use leptos::{
    attr::custom::custom_attribute,
    either::Either,
    ev::{DragEvent, MouseEvent, PointerEvent},
    prelude::*,
};
use registrar_domain::{Date, Field, FieldType, Sort, TextStyle, Width};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use self::filter::ColumnFilter;
use super::{
    filters,
    list::List,
    preferences::Preferences,
    rows::Rows,
    selection::{RowSelection, TickPage},
};
use crate::client::dom::each_element;

#[component]
pub fn Header(
    rows: Rows,
    preferences: Preferences,
    ticked: RwSignal<RowSelection>,
) -> impl IntoView {
    let list = rows.list;
    let sorts = Memo::new(move |_| {
        Sort::of(list.shape(), list.address.own.read().of("sort")).unwrap_or_default()
    });
    let dragged = StoredValue::new(None);
    // As they are defined now: a field that was only renamed is still the same column.
    let fields = move || {
        let shape = list.shape();
        Vec::from_iter(preferences.columns.read().iter().filter_map(|field| shape.field(field.key)))
    };
    let title_key = |field: &&'static Field| (field.key, field.label, width(field));
    // A filter keeps its focus through a change of the college, unless it would look different.
    let filter_key = move |field: &&'static Field| {
        let college = list.college.now();
        let controls = (filters::names(college, field), filters::choices(college, field));
        (title_key(field), controls, Date::pattern(college.date_order))
    };
    view! {
        <thead>
            <tr>
                <th scope="col" class="select">
                    <span class="unseen">"Selected"</span>
                </th>
                <For each=fields key=title_key let:field>
                    <Title field preferences sorts dragged />
                </For>
                <th scope="col" class="row-actions">
                    <span class="unseen">"Actions"</span>
                </th>
            </tr>
            <tr class="filters">
                <td class="select">
                    <TickPage rows ticked />
                </td>
                <For each=fields key=filter_key let:field>
                    <td>
                        <ColumnFilter rows field />
                    </td>
                </For>
                <td></td>
            </tr>
        </thead>
    }
}

#[component]
fn Title(
    field: &'static Field,
    preferences: Preferences,
    sorts: Memo<Vec<Sort>>,
    /// The key of the column that is being dragged.
    dragged: StoredValue<Option<&'static str>>,
) -> impl IntoView {
    let address = preferences.list.address;
    // Those of columns that are not in view would leave gaps in the numbers.
    let shown = move || {
        let columns = preferences.columns.read();
        Vec::from_iter(sorts.get().into_iter().filter(|sort| columns.contains(&sort.field)))
    };
    let place = move || shown().into_iter().enumerate().find(|(_, sort)| sort.field == field);
    let direction =
        move || place().map(|(_, sort)| if sort.descending { "descending" } else { "ascending" });
    let rank = move || place().filter(|_| shown().len() > 1).map(|(index, _)| index + 1);
    let href = move |add| address.with("sort", &Sort::after_click(&sorts.read(), field, add));
    let click = move |event: MouseEvent| {
        if event.shift_key() {
            event.prevent_default();
            address.go(href(true));
        }
    };
    let drag_over = move |event: DragEvent| {
        if dragged.get_value().is_some() {
            event.prevent_default()
        }
    };
    let take_drop = move |event: DragEvent| {
        if dragged.get_value().and_then(|key| preferences.move_column(key, field)).is_some() {
            event.prevent_default()
        }
    };
    let label = if field.sortable {
        Either::Left(view! {
            <a
                href=move || href(false)
                data-rank=rank
                data-noscroll
                title="Sort. With Shift: then sort by this."
                on:click=click
            >
                {field.label}
            </a>
        })
    } else {
        Either::Right(field.label)
    };
    view! {
        <th
            scope="col"
            class=width(field)
            draggable="true"
            {..custom_attribute("width", move || preferences.width(field))}
            data-field=field.key
            aria-sort=direction
            on:dragstart=move |_| dragged.set_value(Some(field.key))
            on:dragend=move |_| dragged.set_value(None)
            on:dragover=drag_over
            on:drop=take_drop
        >
            {label}
            <Resizer field preferences />
        </th>
    }
}

/// The handle on a header's edge. The column menu has buttons that do the same by keyboard.
#[component]
fn Resizer(field: &'static Field, preferences: Preferences) -> impl IntoView {
    let from = StoredValue::new(None);
    let grab = move |event: PointerEvent| {
        event.prevent_default();
        from.set_value(Some(event.client_x()));
        drop(event_target::<web_sys::Element>(&event).set_pointer_capture(event.pointer_id()));
    };
    let drag = move |event: PointerEvent| {
        if let Some(before) = from.get_value() {
            preferences.resize(field, event.client_x() - before);
            from.set_value(Some(event.client_x()));
        }
    };
    let release = move |_| {
        if from.write_value().take().is_some() {
            preferences.save_widths()
        }
    };
    view! {
        <span
            class="resizer js-only"
            on:pointerdown=grab
            on:pointermove=drag
            on:pointerup=release
        ></span>
    }
}

/// Keeps the columns as wide as they are, as far as the next rows let it. A filter would otherwise move
/// away while it is typed in.
pub fn hold_widths(list: List) {
    let mut widths = Vec::new();
    each_element(&format!("#{} th[data-field]", list.id("table")), |title| {
        let title: HtmlElement = title.clone().unchecked_into();
        widths.push((title.offset_width(), title));
        Ok(())
    });
    for (width, title) in widths {
        drop(HtmlElement::style(&title).set_property("--held", &format!("{width}px")));
    }
}

/// The width that a column has while there is room, and the wide ones share what is left. Longer values
/// widen a column, and a lack of room narrows it to what its values need.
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
        FieldType::Set { of }
            if field.searchable || of.declared().on_pages.link_width == Width::Narrow =>
        {
            "medium"
        }
        FieldType::YesNo | FieldType::Grade | FieldType::Text { max_chars: ..=30, .. } => "narrow",
        FieldType::Text { style: TextStyle::Phone | TextStyle::Plain, max_chars: ..=100 } => {
            "medium"
        }
        FieldType::Set { .. } => "widest",
        _ => "wide",
    }
}
