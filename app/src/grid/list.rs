//! Which list a grid shows, and to whom. All of a grid's parts start from this.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, ListQuery, NameOrder, Params, Role, Shape};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlTableCellElement};

use super::{address::Address, listing::Listing};
use crate::client::{college::OurCollege, me::Me};

#[derive(Clone, Copy)]
pub struct List {
    pub kind: Kind,
    pub listing: StoredValue<Listing>,
    pub college: OurCollege,
    pub role: Role,
    pub address: Address,
    /// The list's whole query string, fixed filters included.
    pub query: Memo<String>,
    pub names: Memo<NameOrder>,
}

/// A cell, by its record, so that it stays the same one when rows change around it.
#[derive(Clone, Copy, PartialEq)]
pub struct Cell {
    pub id: Id,
    pub column: usize,
}

impl List {
    pub fn new(listing: Listing) -> Self {
        let (kind, address) = (listing.kind, Address::new(&listing));
        let listing = StoredValue::new(listing);
        let query = Memo::new(move |_| {
            let (own, listing) = (address.own.read(), listing.read_value());
            let all: Params = own.iter().chain(listing.fixed.iter()).collect();
            let is_sized = all.get("size").is_some() || listing.size == ListQuery::DEFAULT_SIZE;
            if is_sized { all } else { all.with("size", listing.size) }.to_string()
        });
        let names = Memo::new(move |_| match address.own.read().of("names") {
            "first" => NameOrder::FirstLast,
            _ => NameOrder::LastFirst,
        });
        Self { kind, listing, college: OurCollege::here(), role: Me::role(), address, query, names }
    }

    pub fn shape(self) -> Shape {
        self.college.shape(self.kind)
    }

    /// For what does not follow a change of the college's fields.
    pub fn shape_now(self) -> Shape {
        self.college.now().shape(self.kind)
    }

    /// What its records are called in a sentence.
    pub fn plural(self) -> &'static str {
        self.kind.words().nouns.map_or(self.kind.slug(), |(_, many)| many)
    }

    /// The query less its page: what an export, or a change of every row, applies to.
    pub fn unpaged(self) -> Params {
        Params::parse(&self.query.read()).keep(|name| !ListQuery::pages(name))
    }

    /// The address of a file of the records that `params` list.
    pub fn export(self, params: Params, format: &str) -> String {
        params.with("format", format).at(&format!("/{}/export", self.kind))
    }

    /// The page's query string, if this is the kind's own list: the one that a record's crumb leads to.
    pub fn left_at(self) -> Option<String> {
        let is_own = self.listing.read_value().prefix.is_empty();
        is_own.then(|| self.address.all.read_untracked().to_string())
    }

    /// Not in a list that is of one record only through others, as a term's students are.
    pub fn may_add(self) -> bool {
        let is_held = |(key, _)| self.shape_now().field(key).is_some_and(|field| field.editable);
        self.role.edits() && self.listing.read_value().presets.iter().all(is_held)
    }

    /// The id of one of this grid's elements.
    pub fn id(self, part: &str) -> String {
        format!("{}-{part}", self.listing.read_value().name)
    }

    pub fn row_id(self, id: Id) -> String {
        self.id(&id.to_string())
    }

    /// The record in whose row `element` is.
    pub fn record_at(self, element: &Element) -> Option<Id> {
        element.closest("tr[id]").ok()??.id().strip_prefix(&self.id(""))?.parse().ok()
    }

    pub fn cell_at(self, element: &Element) -> Option<Cell> {
        Some(Cell { id: self.record_at(element)?, column: column_at(element)? })
    }

    pub fn cell_element(self, Cell { id, column }: Cell) -> Option<HtmlElement> {
        let row = document().get_element_by_id(&self.row_id(id))?;
        row.children().item(u32::try_from(column + 1).ok()?)?.dyn_into().ok()
    }
}

/// The column in which `element` is. The cell with the row's checkbox is in none.
pub fn column_at(element: &Element) -> Option<usize> {
    let cell: HtmlTableCellElement = element.closest("td").ok()??.dyn_into().ok()?;
    usize::try_from(cell.cell_index() - 1).ok()
}
