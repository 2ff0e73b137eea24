//! The one grid. It takes a kind's description as a value, and keeps its filter, sort and page in the URL.

mod actions;
mod address;
mod clipboard;
mod cursor;
mod edits;
mod filters;
mod following;
mod header;
mod keys;
mod menus;
mod new_rows;
mod overlay;
mod pager;
mod preferences;
mod ranges;
mod rows;
mod selection;

mod toolbar;
mod undoing;

use address::Address;
use leptos::prelude::*;
use registrar_domain::{
    Edit, Error, Field, FieldType, Id, Kind, ListQuery, NameOrder, Page, Params, Related, Role,
    Shape, Value,
};

use crate::{
    client::{
        busy::BusyGuard,
        changes::{Changes, Heard},
        college::OurCollege,
        draft::Draft,
        leave::LeaveGuard,
        live::is_offline,
        me::Me,
    },
    server_fns::records,
    ui::{load::load, notice::Notices},
};

/// What a grid lists.
#[derive(Clone)]
pub struct Listing {
    pub kind: Kind,
    /// Tells its elements and its drafts from those of other grids on the page.
    pub name: String,
    /// Tells this grid's parameters from those of others on the page.
    pub prefix: String,
    /// Filters that the user cannot change. Their columns are left out.
    pub fixed: Params,
    /// The record whose page this is on, as `kind/id`. Forms lead back to it.
    pub from: String,
    /// The words on the link that deletes a row.
    pub remove: &'static str,
    /// If a row can be selected: the prefixes of the grids that depend on which.
    pub selects_for: &'static [&'static str],
    /// How many rows a page has, until the user chooses.
    pub size: u32,
}

impl Listing {
    pub fn of(kind: Kind) -> Self {
        Self {
            kind,
            name: kind.to_string(),
            prefix: String::new(),
            remove: "Delete",
            fixed: Params::default(),
            from: String::new(),
            selects_for: &[],
            size: ListQuery::DEFAULT_SIZE,
        }
    }

    /// One of the lists that belong to the record `id` of `owner`.
    pub fn related(&Related { kind, key, remove, .. }: &Related, owner: Kind, id: Id) -> Self {
        Self {
            prefix: format!("{kind}-"),
            fixed: Params::default().with(key, id),
            from: format!("{owner}/{id}"),
            remove,
            ..Self::of(kind)
        }
    }

    /// The records of `kind` whose custom `field` links to the record `id` of `owner`.
    pub fn linking(kind: Kind, field: &Field, owner: Kind, id: Id) -> Self {
        let name = format!("{}-{kind}", field.key);
        Self {
            prefix: format!("{name}-"),
            name,
            fixed: Params::default().with(field.key, id),
            from: format!("{owner}/{id}"),
            ..Self::of(kind)
        }
    }
}

/// What the parts of one grid share.
#[derive(Clone, Copy)]
struct Grid {
    kind: Kind,
    college: OurCollege,
    listing: StoredValue<Listing>,
    address: Address,
    /// The list's whole query string, fixed filters included.
    query: Memo<String>,
    /// The last page that loaded. It stays in view while the next one loads, or fails to.
    page: RwSignal<Page>,
    error: RwSignal<Option<Error>>,
    names: Memo<NameOrder>,
    busy: BusyGuard,
    /// For a total that comes after its rows, which nothing else should wait for.
    counting: BusyGuard,
    role: Role,
    draft: Draft,
    notices: Notices,
    preferences: RwSignal<Params>,
    /// The columns in view.
    columns: Memo<Vec<&'static Field>>,
    /// Whether the next read replaces the rows, rather than following them in place.
    wanted: StoredValue<bool>,
    /// From when such a read is asked for until it is answered. Dimming the rows is too costly for every read.
    is_replacing: RwSignal<bool>,
    held: RwSignal<following::Held>,
    cursor: RwSignal<Option<cursor::Cell>>,
    /// The far corner of a selected range.
    anchor: RwSignal<Option<cursor::Cell>>,
    /// A cell that has been entered and has no next one, so that typing must not open it again.
    stopped_at: StoredValue<Option<cursor::Cell>>,
    editing: RwSignal<Option<cursor::Editing>>,
    /// What the open editor holds.
    typing: RwSignal<Value>,
    edits: RwSignal<Vec<edits::CellEdit>>,
    done: StoredValue<undoing::Done>,
    /// What its ranges have written, for those that wait behind them.
    pasted: StoredValue<Vec<Edit>>,
    ticked: RwSignal<selection::Ticked>,
    shows_keys: RwSignal<bool>,
    new_rows: RwSignal<Vec<new_rows::NewRows>>,
    /// Whether the row at the end has its inputs.
    is_adding: RwSignal<bool>,
}

#[component]
pub fn RecordGrid(listing: Listing) -> impl IntoView {
    grid(listing)
}

pub fn grid(listing: Listing) -> AnyView {
    let (kind, address) = (listing.kind, Address::new(listing.kind, &listing.prefix));
    let listing = StoredValue::new(listing);
    let query = Memo::new(move |_| {
        let (own, listing) = (address.own.read(), listing.read_value());
        let all: Params = own.iter().chain(listing.fixed.iter()).collect();
        let is_sized = all.get("size").is_some() || listing.size == ListQuery::DEFAULT_SIZE;
        if is_sized { all } else { all.with("size", listing.size) }.to_string()
    });
    // A wrong filter is shown inside the grid, where it can be corrected.
    let first = move || {
        let query = query.get_untracked();
        async move {
            // A page from the server may have no script to ask for its total.
            match records::list(kind, query.clone(), cfg!(feature = "hydrate")).await {
                Err(failure) if !matches!(failure.0, Error::BadRequest(_)) => Err(failure),
                page => Ok((query, page.map_err(|failure| failure.0))),
            }
        }
    };
    load(first, move |(loaded, first): (String, Result<Page, Error>)| {
        let names = Memo::new(move |_| match address.own.read().of("names") {
            "first" => NameOrder::FirstLast,
            _ => NameOrder::LastFirst,
        });
        let (error, page) = (
            RwSignal::new(first.as_ref().err().cloned()),
            RwSignal::new(first.unwrap_or_default()),
        );
        let mut grid = Grid {
            kind,
            college: OurCollege::here(),
            listing,
            address,
            query,
            page,
            error,
            names,
            busy: BusyGuard::new(),
            counting: BusyGuard::new(),
            role: Me::role(),
            draft: Draft::new(&listing.read_value().name),
            notices: Notices::here(),
            preferences: Me::preferences(),
            columns: Memo::new(|_| Vec::new()),
            wanted: StoredValue::new(false),
            is_replacing: RwSignal::default(),
            held: RwSignal::default(),
            cursor: RwSignal::default(),
            anchor: RwSignal::default(),
            stopped_at: StoredValue::default(),
            editing: RwSignal::default(),
            typing: RwSignal::new(Value::Empty),
            edits: RwSignal::default(),
            done: StoredValue::default(),
            pasted: StoredValue::default(),
            ticked: RwSignal::default(),
            shows_keys: RwSignal::default(),
            new_rows: RwSignal::default(),
            is_adding: RwSignal::default(),
        };
        grid.columns = Memo::new(move |_| {
            // A list of those who have a value shows it.
            let is_asked =
                |field: &Field| address.own.read().of(&format!("{}.empty", field.key)) == "false";
            grid.offered()
                .into_iter()
                .filter(|field| !grid.is_hidden(field) || is_asked(field))
                .collect()
        });
        if cfg!(feature = "hydrate") {
            grid.come_alive(loaded);
        }
        grid.view()
    })
}

impl Grid {
    /// `loaded` is the query that the first page answers.
    fn come_alive(self, loaded: String) {
        Effect::new(move |ran: Option<()>| {
            if self.query.get() != loaded || ran.is_some() {
                // Rows that are ticked but out of sight could be changed unawares.
                self.ticked.set(Default::default());
                self.read();
            }
        });
        Changes::here().watch(move |heard| {
            self.resend_unsent();
            match heard {
                Heard::Own => self.read(),
                Heard::Live(news) if self.is_concerned(&news) => self.follow(),
                Heard::Live(_) => {}
            }
        });
        let unsaved = move || self.unsaved();
        self.draft.keep(unsaved, move |units| self.restore_edits(units));
        LeaveGuard::protect(Signal::derive(move || !unsaved().is_empty()));
        self.count();
        self.operate();
        self.keep_cursor_in_its_column();
        self.listen_to_clipboard();
    }

    fn shape(self) -> Shape {
        self.college.shape(self.kind)
    }

    /// The columns that this list has, hidden ones included.
    fn offered(self) -> Vec<&'static Field> {
        let (listing, shape) = (self.listing.read_value(), self.shape());
        let shown = |field: &&Field| match field.ty {
            FieldType::HeadCount => listing.fixed.get("term").is_some(),
            _ if !shape.reads(self.role, field.key) => false,
            _ if field.is_of_term() => Params::parse(&self.query.read()).get("term").is_some(),
            _ => listing.fixed.get(field.key).is_none(),
        };
        self.arranged().into_iter().filter(shown).collect()
    }

    /// The id of one of this grid's elements.
    fn id(self, part: &str) -> String {
        format!("{}-{part}", self.listing.read_value().name)
    }

    fn view(self) -> AnyView {
        let wake = move || {
            if !is_offline() {
                self.wake_new_rows()
            }
        };
        let problem = move |error: Error| {
            let remedy = if error.is_temporary() {
                view! {
                    <button type="button" class="small" on:click=move |_| self.read()>
                        "Try again"
                    </button>
                }
                .into_any()
            } else {
                crate::ui::widgets::anchor(self.address.at(Params::default()), "Start over".into())
            };
            view! {
                <p class="banner" role="alert">
                    {error.advice("load the list")}
                    " "
                    {remedy}
                </p>
            }
        };
        view! {
            <div
                class="grid"
                class:replacing=move || self.is_replacing.get() && self.busy.is_reading()
                data-kind=self.kind.slug()
                aria-busy=move || self.busy.is_reading().to_string()
            >
                {toolbar::toolbar(self)}
                {move || self.error.get().map(problem)}
                <div class="scroller" on:pointerenter=move |_| wake() on:focusin=move |_| wake()>
                    <table
                        id=self.id("table")
                        class:sized=move || self.is_sized()
                        aria-label=self.kind.title()
                    >
                        {move || header::header(self)}
                        {rows::rows(self)}
                        {new_rows::footer(self)}
                    </table>
                    {rows::nothing(self)}
                    {overlay::overlay(self)}
                </div>
                {overlay::unsaved(self)}
                {keys::list(self)}
                {actions::bar(self)}
                {pager::pager(self)}
            </div>
        }
        .into_any()
    }
}
