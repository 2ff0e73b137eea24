//! The empty row at a grid's end, in which records are added. Until its code has come, and without
//! JavaScript, it is a link to the form.

mod saving;
mod table;

use leptos::{prelude::*, task::spawn_local};
use registrar_domain::{Params, Record, Tracked, UnitOfWork};

pub use saving::spill;

use super::{Grid, edits::Status};
use crate::client::code::{Code, on_demand};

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
                    self.is_adding.set(true);
                }
            });
        }
    }
}

pub fn footer(grid: Grid) -> Option<AnyView> {
    let link = move || {
        let listing = grid.listing.read_value();
        let href = Params::clone(&listing.fixed)
            .with("from", &listing.from)
            .at(&format!("/{}/new", grid.kind));
        view! {
            <tr>
                <td class="select">"+"</td>
                <td colspan=move || grid.columns.read().len() + 1>
                    <a href=href>{format!("Add {}", grid.kind)}</a>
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
