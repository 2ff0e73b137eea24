//! The focus and the range are painted onto the cells directly, so that a key press costs two
//! attributes rather than a render, and the server's table stays a plain one with links.

use std::ops::Range;

use leptos::prelude::*;

use super::{cursor::Cursor, edits::Edits, list::Cell, rows::Rows};
use crate::client::dom::each_element;

/// From now on, whenever the cursor moves or cells are drawn anew.
pub fn paint_cursor(cursor: Cursor, edits: Edits) {
    let rows = cursor.rows;
    // A key alone draws no cell anew, and finding the new ones among thousands takes long.
    let are_cells_new = StoredValue::new(true);
    Effect::new(move || {
        rows.page.track();
        edits.all.track();
        rows.columns.track();
        are_cells_new.set_value(true);
    });
    Effect::new(move || {
        edits.all.track();
        rows.columns.track();
        let (cell, range) = (cursor.current(), cursor.range());
        request_animation_frame(move || {
            if let Some(are_new) = are_cells_new.try_update_value(std::mem::take) {
                untrack(|| paint(rows, are_new, cell, range))
            }
        });
    });
}

fn paint(
    Rows { list, page, .. }: Rows,
    are_cells_new: bool,
    focused: Option<Cell>,
    range: Option<(Range<usize>, Range<usize>)>,
) {
    let table = format!("#{}", list.id("table"));
    each_element(&table, |table| {
        table.set_attribute("role", "grid").and(table.set_attribute("aria-multiselectable", "true"))
    });
    let stops =
        if are_cells_new { ":not([tabindex='-1']):is(td, a, input)" } else { "[tabindex='0']" };
    each_element(&format!("{table} tr[id] {stops}"), |stop| stop.set_attribute("tabindex", "-1"));
    each_element(&format!("{table} [aria-selected]"), |cell| {
        cell.remove_attribute("aria-selected")
    });
    focused.and_then(|cell| list.cell_element(cell)).inspect(|cell| cell.set_tab_index(0));
    let Some((rows, columns)) = range.filter(|(rows, columns)| rows.len() * columns.len() > 1)
    else {
        return;
    };
    for record in page.read().records.get(rows).unwrap_or_default() {
        let cells =
            columns.clone().filter_map(|column| list.cell_element(Cell { id: record.id, column }));
        cells.for_each(|cell| drop(cell.set_attribute("aria-selected", "true")));
    }
}
