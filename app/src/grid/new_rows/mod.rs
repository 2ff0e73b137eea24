//! The empty row at a grid's end, in which records are added. Until its code has come, and without
//! JavaScript, it is a link to the form.

mod saving;
mod table;

use leptos::{
    ev::KeyboardEvent,
    prelude::*,
    task::{spawn_local, tick},
};
use registrar_domain::{Params, Record, Tracked, UnitOfWork};
use web_sys::Element;

pub use saving::spill;

use super::{Grid, edits::Status};
use crate::{
    client::{
        code::{Code, on_demand},
        dom::focus_now,
    },
    server_fns::notice::Notice,
};

/// Rows that are saved together, or not at all: one that was typed, or those of one paste.
#[derive(Clone, PartialEq)]
pub struct NewRows {
    /// A new row holds texts by column. Any stored ones are what the same paste changes further up.
    pub unit: UnitOfWork,
    pub status: Status,
}

/// A pasted range: the records that it covers, its columns from the first on, and what was selected.
pub struct Spill {
    pub records: Vec<Record>,
    pub columns: Vec<String>,
    pub selected: (usize, usize),
    pub text: String,
}

static ROWS: Code<fn(Grid) -> AnyView> = on_demand!(questions, fn(Grid) -> AnyView, table::rows);

/// The attribute of an element at which something has been typed.
const TYPED: &str = "data-typed";

const TOO_SOON: &str =
    "The empty row had not loaded, so what you typed there was not taken. No record was changed.";

fn has_input(row: &Tracked) -> bool {
    row.current.iter().any(|(key, value)| value != row.original.of(key))
}

impl NewRows {
    pub fn has_input(&self) -> bool {
        self.unit.rows.iter().any(has_input)
    }
}

impl Grid {
    /// Not in a list that is of one record only through others, as a term's students are.
    pub fn may_add(self) -> bool {
        let is_held = |(key, _)| {
            self.college.now().shape(self.kind).field(key).is_some_and(|field| field.editable)
        };
        self.role.edits() && self.listing.read_value().fixed.iter().all(is_held)
    }

    /// Turns the link into a row of inputs.
    pub fn wake_new_rows(self) {
        if self.is_adding.try_get_untracked() == Some(false) && self.may_add() {
            spawn_local(async move {
                if ROWS.fetch().await.is_ok() && self.is_adding.try_get_untracked() == Some(false) {
                    // After a first letter that went nowhere, the rest would be half of a name.
                    let link = format!("#{} tfoot a:focus:not([{TYPED}])", self.id("table"));
                    let is_awaited =
                        document().query_selector(&link).is_ok_and(|link| link.is_some());
                    self.is_adding.set(true);
                    tick().await;
                    if is_awaited && let Some(cursor) = self.cursor.try_get_untracked() {
                        _ = self.enter_new_rows(cursor.map_or(0, |cell| cell.column))
                            || focus_now(&format!("#{} .new input", self.id("table")));
                    }
                }
            });
        }
    }

    /// Focuses the first new row's input in `column`, or the link that stands for that row. If the focus
    /// stayed in the last row, what is typed for a new record would overwrite that one.
    pub fn enter_new_rows(self, column: usize) -> bool {
        let footer = format!("#{} tfoot", self.id("table"));
        focus_now(&format!("{footer} .new > :nth-child({}) input", column + 2))
            || focus_now(&format!("{footer} a.add"))
    }
}

pub fn footer(grid: Grid) -> Option<AnyView> {
    let key = move |event: KeyboardEvent| {
        if event.key() == "ArrowUp" {
            event.prevent_default();
            untrack(|| grid.step(isize::MAX, 0, false));
        } else if event.key().chars().count() == 1 && !event.ctrl_key() && !event.meta_key() {
            event.prevent_default();
            event.stop_propagation();
            _ = event_target::<Element>(&event).set_attribute(TYPED, "");
            grid.notices.show(Notice::new(TOO_SOON, None));
        }
    };
    let link = move || {
        let listing = grid.listing.read_value();
        let href = Params::clone(&listing.fixed)
            .with("from", &listing.from)
            .at(&format!("/{}/new", grid.kind));
        view! {
            <tr>
                <td class="select">"+"</td>
                <td colspan=move || grid.columns.read().len() + 1>
                    <a class="add" href=href on:keydown=key>
                        {format!("Add {}", grid.kind)}
                    </a>
                </td>
            </tr>
        }
        .into_any()
    };
    let rows = move || match grid.is_adding.get().then(|| ROWS.at_hand()).flatten() {
        Some(rows) => untrack(|| rows(grid)),
        None => link(),
    };
    grid.may_add().then(|| view! { <tfoot>{rows}</tfoot> }.into_any())
}
