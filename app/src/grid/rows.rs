//! A grid's rows.

use leptos::{ev::MouseEvent, prelude::*};
use registrar_domain::{Base, Field, FieldType, Id, Kind, Params, Record, Selection};
use web_sys::Element;

use super::{Grid, edits::cell_value, selection::Ticked};
use crate::{
    client::{
        busy::BusyGuard,
        code::{Code, on_demand},
        dom::{focus, is_plain_click},
    },
    editor::deletion::ask_in_place,
    ui::{lazy::when_fetched, value, views::keyed},
};

type Ask = fn(Kind, Selection, Vec<Base>, BusyGuard, Callback<bool>) -> AnyView;

static ASK: Code<Ask> = on_demand!(questions, Ask, ask_in_place);

/// Whoever is at the rows may soon edit, tick or delete one.
fn fetch_questions() {
    ASK.fetch_early();
    super::actions::ACTIONS.fetch_early();
    super::overlay::CHECKLIST.fetch_early();
    super::ranges::SUMS.fetch_early();
}

pub fn rows(grid: Grid) -> AnyView {
    let deleting = RwSignal::new(None::<Id>);
    let redraws = redraws(grid);
    let ids = move || grid.page.read().records.iter().map(|record| record.id).collect::<Vec<_>>();
    // One listener serves every row.
    let click = move |click: MouseEvent| {
        let target: Element = event_target(&click);
        let row = target.closest("tr[id]").ok().flatten();
        let Some(id) = row.and_then(|row| row.id().strip_prefix(&grid.id(""))?.parse().ok()) else {
            return;
        };
        if target.class_name() == "delete" && is_plain_click(&click) {
            click.prevent_default();
            deleting.set(Some(id));
        } else if target.tag_name() == "INPUT" && click.shift_key() {
            grid.ticked.write().toggle_up_to(id, &ids());
        } else if target.tag_name() == "INPUT" {
            grid.ticked.write().toggle(id);
        }
    };
    let edit = move |click: MouseEvent| {
        if event_target::<Element>(&click).matches("tr[id] > td:not(.select)") == Ok(true) {
            grid.start_editing(None);
        }
    };
    view! {
        <tbody
            on:click=click
            on:dblclick=edit
            on:pointerenter=|_| fetch_questions()
            on:focusin=|_| fetch_questions()
            on:keydown=move |event| _ = grid.on_key(&event)
            on:mousedown=move |event| grid.on_pointer(&event)
            on:mouseover=move |event| grid.on_pointer(&event)
        >
            {keyed(ids, Id::to_string, move |id| row(grid, id, deleting, redraws))}
        </tbody>
    }
    .into_any()
}

/// What tells each row that it has changed.
type Redraws = StoredValue<Vec<(Id, ArcTrigger)>>;

/// A row that followed the page and the edits itself would be drawn again for a change to any other.
fn redraws(grid: Grid) -> Redraws {
    let redraws = Redraws::default();
    if !cfg!(feature = "hydrate") {
        return redraws;
    }
    let redraw = move |is_changed: &dyn Fn(Id) -> bool| {
        redraws
            .read_value()
            .iter()
            .filter(|(id, _)| is_changed(*id))
            .for_each(|(_, row)| row.notify());
    };
    let mut before = grid.page.read_untracked().records.clone();
    Effect::new(move || {
        let page = grid.page.read();
        let is_new = |(at, record): &(usize, &Record)| {
            !before.get(*at).is_some_and(|before| before.looks_like(record))
        };
        let changed = Vec::from_iter(
            page.records.iter().enumerate().filter(is_new).map(|(_, record)| record.id),
        );
        redraw(&|id| changed.contains(&id));
        before.clone_from(&page.records);
    });
    let mut before = (Vec::new(), Ticked::default(), Vec::new());
    Effect::new(move || {
        let edited = Vec::from_iter(
            grid.edits.read().iter().filter(|edit| edit.unit.has_input()).map(|edit| edit.id),
        );
        let now = (edited, grid.ticked.get(), grid.held.read().deleted.clone());
        let look = |(_, ticked, deleted): &(_, Ticked, Vec<Id>), id| {
            (ticked.all, ticked.ids.contains(&id), deleted.contains(&id))
        };
        redraw(&|id| {
            before.0.contains(&id) || now.0.contains(&id) || look(&before, id) != look(&now, id)
        });
        before = now;
    });
    redraws
}

fn row(grid: Grid, id: Id, deleting: RwSignal<Option<Id>>, redraws: Redraws) -> AnyView {
    let changes = ArcTrigger::new();
    if cfg!(feature = "hydrate") {
        redraws.write_value().push((id, changes.clone()));
        on_cleanup(move || {
            _ = redraws.try_update_value(|rows| rows.retain(|(other, _)| *other != id))
        });
    }
    let cells = move || {
        changes.track();
        let page = grid.page.read_untracked();
        page.records.iter().find(|record| record.id == id).map(|record| cells(grid, record))
    };
    let question = move || {
        deleting.get().filter(|asked| *asked == id)?;
        let shown =
            grid.page.read_untracked().records.iter().find(|record| record.id == id)?.base();
        let close = Callback::new(move |done| {
            if done {
                grid.note_done();
            }
            deleting.set(None);
            focus(format!("#{} .row-actions", grid.id(&id.to_string())));
        });
        let span = grid.columns.read_untracked().len() + 2;
        let ask = move |ask: Ask| {
            ask(grid.kind, Selection::Rows(vec![id]), vec![shown], grid.busy, close)
        };
        let failed = move |_, why| {
            view! {
                <div class="buttons">
                    {why} <button type="button" on:click=move |_| close.run(false)>
                        "Cancel"
                    </button>
                </div>
            }
            .into_any()
        };
        Some(
            view! {
                <tr class="asking">
                    <td colspan=span>{when_fetched(ASK, ask, failed)}</td>
                </tr>
            }
            .into_any(),
        )
    };
    (cells, question).into_any()
}

fn cells(grid: Grid, record: &Record) -> impl IntoView + use<> {
    let (id, path, names, listing) =
        (record.id, record.path(), grid.names.get(), grid.listing.read_value());
    let own = if listing.selects_for.is_empty() {
        path.clone()
    } else {
        grid.address.selecting(id, listing.selects_for)
    };
    let state =
        if listing.from.is_empty() { String::new() } else { grid.address.all.read().to_string() };
    let from = Params::default().with("from", &listing.from).with("as", state);
    let (edits, shape) = (grid.edits.read_untracked(), grid.shape());
    let cell = |(index, field): (usize, &&Field)| {
        let edit = edits
            .iter()
            .find(|edit| edit.id == id && edit.field == *field && edit.unit.has_input());
        let content = match edit {
            Some(edit) => shape.shown(field, &cell_value(&edit.unit.rows[0], field)).into_any(),
            None if index == 0
                && field.target().is_none()
                && field.style() != Some(registrar_domain::TextStyle::Email) =>
            {
                view! {
                    <a class="own" href=own.clone()>
                        {if field.ty == FieldType::FullName {
                            record.shown(field, names)
                        } else {
                            shape.shown(field, record.values.of(field.key))
                        }}
                    </a>
                }
                .into_any()
            }
            None => value::show(shape, record, field, names),
        };
        view! {
            <td
                class=field.is_number().then_some("number")
                data-status=edit.and_then(|edit| edit.status.as_str())
            >
                {content}
            </td>
        }
    };
    let changing = grid.role.edits().then(|| {
        view! {
            <a href=from.at(&format!("{path}/edit"))>"Edit"</a>
            <a class="delete" href=from.at(&format!("{path}/delete"))>
                {listing.remove}
            </a>
        }
    });
    let selected = !listing.selects_for.is_empty() && grid.address.is_selected(id);
    view! {
        <tr
            id=grid.id(&id.to_string())
            aria-current=selected.then_some("true")
            class=grid.held.read_untracked().deleted.contains(&id).then_some("deleted")
        >
            <td class="select">
                <input
                    type="checkbox"
                    class="js-only"
                    aria-label="Select this row"
                    prop:checked=grid.ticked.read_untracked().has(id)
                />
            </td>
            {grid.columns.read().iter().enumerate().map(cell).collect::<Vec<_>>()}
            <td class="row-actions">
                <a href=path.clone()>"Open"</a>
                {changing}
            </td>
        </tr>
    }
}

/// What an empty grid says.
pub fn nothing(grid: Grid) -> AnyView {
    let message = move || {
        let text = match grid.address.is_filtered() {
            _ if !grid.page.read().records.is_empty() || grid.error.read().is_some() => {
                return None;
            }
            true => format!("No {} match.", grid.kind),
            false => format!("There are no {} here yet.", grid.kind),
        };
        Some(view! { <p class="empty">{text}</p> })
    };
    message.into_any()
}
