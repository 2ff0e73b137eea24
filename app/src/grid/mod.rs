//! The one grid. It takes a kind's description as a value, and keeps its filter, sort and page in the URL.
//!
//! Its state is in four parts: [`Rows`], [`Cursor`], [`Edits`] and [`Preferences`]. Beside them stand the
//! ticked rows, the [`NewRows`] and the [`Undo`] history. [`Grid`] makes them all, so that they outlive any
//! row's view, and hands each component the ones that it uses.

mod address;
mod body;
mod cursor;
mod drafts;
mod edits;
mod filters;
mod header;
mod keys;
mod list;
mod listing;
mod menus;
mod new_rows;
mod overlay;
mod pager;
mod painting;
mod pastes;
mod place;
mod preferences;
mod ranges;
mod rows;
mod selection;
mod toolbar;
mod undo;

use leptos::{ev::KeyboardEvent, prelude::*};
use registrar_domain::{Error, Id, Kind};

pub use self::listing::Listing;
use self::{
    body::Body,
    cursor::Cursor,
    edits::{Edits, SaveCell},
    header::Header,
    keys::{KeyList, Keys},
    list::List,
    new_rows::{Footer, NewRows, RowSaver},
    overlay::{Overlay, UnsavedEdits},
    pager::Pager,
    pastes::Pastes,
    preferences::Preferences,
    ranges::Ranges,
    rows::{FirstPage, NoRows, ReadError, Rows},
    selection::{RowSelection, SelectionBar},
    toolbar::Toolbar,
    undo::Undo,
};
use crate::{
    client::{busy::BusyGuard, changes::Changes, draft::Draft},
    server_fns::{Failure, lists, records},
    ui::{
        failure::{Loading, failed},
        suspense_free::SuspenseFree,
    },
};

#[component]
pub fn RecordGrid(listing: Listing) -> impl IntoView {
    let list = List::new(listing);
    // Later pages are read by `Rows`, since they must wait for the grid's writes.
    let first = Resource::new(|| (), move |()| first_page(list));
    let in_use = Resource::new(|| (), move |()| fields_in_use(list.kind));
    let grid = move |first, in_use| SuspenseFree(view! { <Grid list first in_use /> }.into_any());
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move {
                    let in_use = in_use.await;
                    first.await.map(|first| grid(first, in_use))
                })}
            </ErrorBoundary>
        </Suspense>
    }
}

/// A list can do without these columns, so a failure only leaves them out.
async fn fields_in_use(kind: Kind) -> Vec<String> {
    if kind.declared().later.is_empty() {
        return Vec::new();
    }
    lists::fields_in_use(kind).await.unwrap_or_default()
}

fn first_page(list: List) -> impl Future<Output = Result<FirstPage, Failure>> {
    let (query, left_at) = (list.query.get_untracked(), list.left_at());
    async move {
        // A page from the server may have no script to ask for its total.
        match records::list(list.kind, query.clone(), cfg!(feature = "hydrate"), left_at).await {
            // A wrong filter is shown inside the grid, where it can be corrected.
            Err(failure) if !matches!(failure.0, Error::BadRequest(_)) => Err(failure),
            page => Ok(FirstPage { query, page: page.map_err(|failure| failure.0) }),
        }
    }
}

#[component]
fn Grid(list: List, first: FirstPage, in_use: Vec<String>) -> impl IntoView {
    if let Ok(page) = &first.page {
        list.listing.write_value().show_where_they_differ(&page.records);
    }
    // Every write of the grid, and every read of its rows, takes its turn under this one guard.
    let busy = BusyGuard::new();
    let draft = Draft::new(&list.listing.read_value().name);
    let preferences = Preferences::new(list, in_use, busy);
    let edits = Edits::new(list);
    let ticked = RwSignal::new(RowSelection::default());
    let deleting = RwSignal::new(None::<Id>);
    let shows_keys = RwSignal::new(false);
    let is_in_use = Callback::new(move |id| {
        edits.editing.read_untracked().is_some()
            || ticked.read_untracked().has(id)
            || deleting.get_untracked() == Some(id)
    });
    let rows = Rows::new(list, first, preferences.columns, busy, is_in_use);
    let cursor = Cursor::new(rows);
    let new_rows = NewRows::new(rows);

    let undo = Undo::new(rows);
    let save_cell = SaveCell::new(edits, rows, undo, draft);
    let pastes = Pastes::new(rows, edits, undo);
    let saver = RowSaver::new(new_rows, edits, pastes, draft);
    let ranges = Ranges::new(cursor, edits, pastes, saver);
    let keys = Keys { cursor, edits, ranges, undo, ticked, shows_keys };

    if cfg!(feature = "hydrate") {
        rows.follow_address(move || {
            // Rows that are ticked but out of sight could be changed unawares.
            ticked.set(RowSelection::default());
            header::hold_widths(list);
        });
        Changes::here().watch(move |heard| {
            save_cell.resend_unsent();
            rows.hear(&heard);
        });
        drafts::keep(draft, rows, edits, new_rows);
        painting::paint_cursor(cursor, edits);
        cursor.keep_in_its_column();
        place::open_pages_at_top(rows);
        place::come_back(cursor);
        ranges.listen_to_clipboard();
    }

    let on_key = move |event: KeyboardEvent| _ = keys.press(&event);
    view! {
        <div
            class="grid"
            class:replacing=move || rows.is_replacing()
            data-kind=list.kind.slug()
            aria-busy=move || busy.is_reading().to_string()
        >
            <Toolbar rows preferences />
            <ReadError rows />
            <div
                class="scroller"
                on:pointerenter=move |_| new_rows.wake()
                on:focusin=move |_| new_rows.wake()
            >
                <table
                    id=list.id("table")
                    class:sized=move || preferences.is_sized()
                    aria-label=list.kind.title()
                >
                    <Header rows preferences ticked />
                    <Body rows cursor edits undo ticked deleting on_key />
                    {list.may_add().then(|| view! { <Footer new_rows saver cursor undo /> })}
                </table>
                <NoRows rows />
                <Overlay cursor edits save_cell ranges />
            </div>
            <UnsavedEdits cursor edits save_cell />
            <Show when=move || shows_keys.get()>
                <KeyList />
            </Show>
            <Show when=move || !ticked.read().is_empty()>
                <SelectionBar rows ticked undo />
            </Show>
            <Pager rows cursor shows_keys />
        </div>
    }
}
