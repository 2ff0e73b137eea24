//! A grid's rows.

use leptos::{ev::MouseEvent, prelude::*};
use registrar_domain::{Field, Id, Kind, Params, Record, Selection};

use super::Grid;
use crate::{deletion::ask_in_place, input::focus, leave::is_plain_click, value};

pub fn rows(grid: Grid) -> AnyView {
    let deleting = RwSignal::new(None::<Id>);
    let ids = move || grid.page.read().records.iter().map(|record| record.id).collect::<Vec<_>>();
    view! { <tbody><For each=ids key=|id| *id children=move |id| row(grid, id, deleting) /></tbody> }.into_any()
}

fn row(grid: Grid, id: Id, deleting: RwSignal<Option<Id>>) -> AnyView {
    let record = move || grid.page.read().records.iter().find(|record| record.id == id).cloned();
    let asked = Memo::new(move |_| deleting.get() == Some(id));
    let question = move || {
        let shown = asked.get().then(|| untrack(record)).flatten()?;
        let close = Callback::new(move |()| {
            deleting.set(None);
            focus(format!("#{} .delete", grid.id(&id.to_string())));
        });
        let span = grid.columns().len() + 1;
        Some(
            view! { <tr class="asking"><td colspan=span>{ask_in_place(grid.kind, Selection::Rows(vec![id]), vec![shown.base()], grid.busy, close)}</td></tr> },
        )
    };
    view! {
        <tr id=grid.id(&id.to_string()) aria-current=move || grid.address.is_selected(id).then_some("true")>{move || record().map(|record| cells(grid, &record, deleting))}</tr>
        {question}
    }
    .into_any()
}

fn cells(grid: Grid, record: &Record, deleting: RwSignal<Option<Id>>) -> AnyView {
    let (id, path, names) = (record.id, record.path(), grid.names.get());
    let listing = grid.listing.read_value();
    let own = if listing.selects_for.is_empty() {
        path.clone()
    } else {
        grid.address.selecting(id, listing.selects_for)
    };
    let edit = Params::default().with("from", &listing.from).at(&format!("{path}/edit"));
    let remove =
        if grid.kind == Kind::Enrollments && !listing.from.is_empty() { "Drop" } else { "Delete" };
    let delete = Params::default().with("from", &listing.from).at(&format!("{path}/delete"));
    let cell = |(index, field): (usize, &Field)| {
        let shown = value::show(record, field, names);
        let leads_here = index == 0 && field.target().is_none();
        let content = if leads_here {
            view! { <a class="own" href=own.clone()>{shown}</a> }.into_any()
        } else {
            shown
        };
        view! { <td class:number=field.is_number()>{content}</td> }
    };
    let ask = move |click: MouseEvent| {
        if is_plain_click(&click) {
            click.prevent_default();
            deleting.set(Some(id));
        }
    };
    view! {
        {grid.columns().into_iter().enumerate().map(cell).collect_view()}
        <td class="row-actions">
            <a href=path.clone()>"Open"</a>
            {grid.role.edits().then(|| view! { <a href=edit>"Edit"</a><a class="delete" href=delete on:click=ask>{remove}</a> })}
        </td>
    }
    .into_any()
}

/// What an empty grid says.
pub fn nothing(grid: Grid) -> AnyView {
    let message = move || {
        let text = match grid.address.is_filtered() {
            _ if grid.page.read().total > 0 || grid.error.read().is_some() => return None,
            true => format!("No {} match.", grid.kind),
            false => format!("There are no {} here yet.", grid.kind),
        };
        Some(view! { <p class="empty">{text}</p> })
    };
    message.into_any()
}
