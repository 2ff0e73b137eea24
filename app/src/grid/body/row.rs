//! One record's row. It holds no state, and is drawn whole whenever something in it changes.

use leptos::prelude::*;
use registrar_domain::{Field, FieldType, Id, NameOrder, Params, Record, TextStyle};

use super::redraws::Redraws;
use crate::{
    grid::{edits::Edits, rows::Rows, selection::RowSelection},
    ui::value,
};

#[component]
pub fn RecordRow(
    id: Id,
    rows: Rows,
    edits: Edits,
    ticked: RwSignal<RowSelection>,
    redraws: Redraws,
) -> impl IntoView {
    let changes = redraws.of(id);
    move || {
        changes.track();
        let (page, is_ticked) = (rows.page.read_untracked(), ticked.read_untracked().has(id));
        let record = page.records.iter().find(|record| record.id == id)?;
        Some(cells(record, is_ticked, rows, edits))
    }
}

/// A plain function, since a component would need its own copy of the record.
fn cells(record: &Record, is_ticked: bool, rows: Rows, edits: Edits) -> impl IntoView + use<> {
    let (list, id, path) = (rows.list, record.id, record.path());
    let (names, listing, shape) = (list.names.get(), list.listing.read_value(), list.shape());
    let own = if listing.selects_for.is_empty() {
        path.clone()
    } else {
        list.address.selecting(id, listing.selects_for)
    };
    let state =
        if listing.from.is_empty() { String::new() } else { list.address.all.read().to_string() };
    let from = Params::default().with("from", &listing.from).with("as", state);
    let edits = edits.all.read_untracked();
    let cell = |(index, field): (usize, &&Field)| {
        let edit = edits.iter().find(|edit| edit.is_of(id, field) && edit.unit.has_input());
        let content = match edit {
            Some(edit) => shape.shown(field, &edit.value()).into_any(),
            None if index == 0
                && field.target().is_none()
                && field.style() != Some(TextStyle::Email) =>
            {
                let text = match field.ty {
                    FieldType::FullName => record.shown(field, names),
                    _ => shape.shown(field, record.values.of(field.key)),
                };
                view! {
                    <a class="own" href=own.clone()>
                        {text}
                    </a>
                }
                .into_any()
            }
            None => value::show(shape, record, field, names),
        };
        view! {
            <td
                class=if field.is_number() { Some("number") } else { folding(record, field) }
                data-status=edit.and_then(|edit| edit.status.as_str())
            >
                {content}
            </td>
        }
    };
    let changing = list.role.edits().then(|| {
        view! {
            <a class="edit" title="Edit" href=from.at(&format!("{path}/edit"))>
                "Edit"
            </a>
            <a class="delete" title=listing.remove href=from.at(&format!("{path}/delete"))>
                {listing.remove}
            </a>
        }
    });
    let is_selected = !listing.selects_for.is_empty() && list.address.is_selected(id);
    view! {
        <tr
            id=list.row_id(id)
            aria-current=is_selected.then_some("true")
            class=rows.held.read_untracked().deleted.contains(&id).then_some("deleted")
        >
            <td class="select">
                <input
                    type="checkbox"
                    class="js-only"
                    aria-label="Select this row"
                    prop:checked=is_ticked
                />
            </td>
            {rows.columns.read().iter().enumerate().map(cell).collect_view()}
            <td class="row-actions">
                <a class="open" title="Open" href=path.clone()>
                    "Open"
                </a>
                {changing}
            </td>
        </tr>
    }
}

/// Where the window is too narrow for all columns, a longer value may take two lines. This class keeps
/// its column wide enough for half of it.
fn folding(record: &Record, field: &Field) -> Option<&'static str> {
    match record.shown(field, NameOrder::default()).chars().count() {
        20..=30 => Some("folds"),
        31..=46 => Some("folds longer"),
        47..=90 => Some("folds longest"),
        _ => None,
    }
}
