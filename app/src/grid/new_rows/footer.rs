//! The table's foot, with the new rows in it.

use leptos::{
    prelude::*,
    task::{spawn_local, tick},
};
use registrar_domain::{Kind, Params, WriteKey};

use super::{
    Group, NewRows, Row, RowSaver,
    cell::{in_words, is_of},
    enter,
    row::{NewRow, save},
    saving::RowActions,
};
use crate::{
    client::dom::focus_now,
    grid::{cursor::Cursor, edits::Status, rows::Rows, undo::Undo},
};

#[component]
pub fn Footer(new_rows: NewRows, saver: RowSaver, cursor: Cursor, undo: Undo) -> impl IntoView {
    let actions = RowActions::new(saver);
    view! {
        <tfoot>
            <Show
                when=move || new_rows.is_awake.get()
                fallback=move || view! { <FormLink new_rows cursor /> }
            >
                <Groups new_rows actions cursor undo />
            </Show>
        </tfoot>
    }
}

/// Stands for the empty row without JavaScript, and with it until the user comes to the table.
#[component]
fn FormLink(new_rows: NewRows, cursor: Cursor) -> impl IntoView {
    let Rows { list, columns, .. } = new_rows.rows;
    let href = move || {
        let mut params = Params::default();
        for (key, value) in new_rows.presets().iter() {
            params = params.with(key, value.to_input());
        }
        params.with("from", &list.listing.read_value().from).at(&format!("/{}/new", list.kind))
    };
    let hand_on_focus = move |_| {
        new_rows.wake();
        spawn_local(async move {
            tick().await;
            if let Some(cell) = cursor.cell.try_get_untracked()
                && !enter(list, cell.map_or(0, |cell| cell.column))
            {
                focus_now(&format!("#{} .new input", list.id("table")));
            }
        });
    };
    view! {
        <tr>
            <td class="select">"+"</td>
            <td colspan=move || columns.read().len() + 1>
                <a class="add" href=href on:focus=hand_on_focus>
                    {adding(list.kind, list.plural().into())}
                </a>
            </td>
        </tr>
    }
}

#[component]
fn Groups(new_rows: NewRows, actions: RowActions, cursor: Cursor, undo: Undo) -> impl IntoView {
    let presets = Memo::new(move |_| new_rows.presets());
    Effect::watch(move || presets.get(), move |_, _, _| new_rows.renew(), false);
    let groups = move || {
        let groups = new_rows.groups.read();
        Vec::from_iter(groups.iter().map(|group| (group.unit.key.0.clone(), group.count())))
    };
    let group = move |(key, count): (String, usize)| {
        let key = StoredValue::new(WriteKey(key));
        let (row, is_alone) = (move |at| Row { new_rows, key, at }, count == 1);
        let line = move |at| view! { <NewRow row=row(at) is_alone actions cursor undo /> };
        view! {
            {(0..count).map(line).collect_view()}
            <NotSaved row=row(0) count actions />
        }
    };
    view! { <For each=groups key=Clone::clone children=group /> }
}

/// The line below a group that is not saved. `row` is the first of its `count` new rows.
#[component]
fn NotSaved(row: Row, count: usize, actions: RowActions) -> impl IntoView {
    let rows @ Rows { list, columns, .. } = row.new_rows.rows;
    let why = row.select(move |group, _| why_not_saved(rows, group, count));
    let discard = move |_| row.change(|group| group.unit.rows.clear());
    view! {
        <Show when=move || why.read().is_some()>
            <tr class="state">
                <td colspan=move || columns.read().len() + 2>
                    <div class="buttons">
                        <span role="status">{move || why.get()}</span>
                        <button
                            type="button"
                            class="small primary"
                            on:click=move |_| save(row, actions)
                        >
                            {adding(list.kind, list.kind.in_words(count as u64))}
                        </button>
                        <button type="button" class="small" on:click=discard>
                            "Discard"
                        </button>
                    </div>
                </td>
            </tr>
        </Show>
    }
}

/// "Add" and `records`, unless the kind has words of its own for that.
fn adding(kind: Kind, records: String) -> String {
    kind.declared().on_pages.add_rows.map_or_else(|| format!("Add {records}"), String::from)
}

fn why_not_saved(rows: Rows, group: &Group, count: usize) -> Option<String> {
    let why = match &group.status {
        Status::Idle if group.has_input() => "Not saved yet: press Enter.",
        status => status.problem()?,
    };
    let has_cell = |key: &str| rows.columns.read().iter().any(|field| is_of(field, key));
    let mut unseen =
        group.unit.rows.iter().map(|row| in_words(&row.problems, |key| !has_cell(key)));
    let unseen = unseen
        .find(|why| !why.is_empty())
        .map(|why| format!(" {why} Its column is hidden: see Columns."));
    let above = Some(group.unit.rows.len().saturating_sub(count)).filter(|above| *above > 0);
    let above = above.map(|above| {
        format!(" The same paste changes {} above.", rows.list.kind.in_words(above as u64))
    });
    Some([Some(why.to_owned()), unseen, above].into_iter().flatten().collect())
}
