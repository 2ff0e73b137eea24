//! What each user has chosen for a kind's grid: hidden columns, their order and widths, and saved views.

use leptos::prelude::*;
use registrar_domain::{Enrollment, Field, FieldType, Kind, Params};
use wasm_bindgen::JsCast;

use super::list::List;
use crate::{
    client::{busy::BusyGuard, dom::each_element, me::Me},
    server_fns::{account, notice::Notice},
    ui::{action::GuardedAction, notice::Notices},
};

/// Few offices need these at a glance, so they are in view only once they are ticked.
const SELDOM: [&str; 3] = ["hold", "credits_earned", "repeatable"];
const WIDTHS: std::ops::RangeInclusive<i32> = 60..=900;

pub type Columns = Memo<Vec<&'static Field>>;

#[derive(Clone, Copy)]
pub struct Preferences {
    pub list: List,
    /// The columns that this list has, hidden ones included.
    pub offered: Signal<Vec<&'static Field>>,
    /// The columns in view.
    pub columns: Columns,
    /// The keys of the later fields that the college makes use of.
    in_use: StoredValue<Vec<String>>,
    /// Those of every kind.
    all: RwSignal<Params>,
    save: GuardedAction<(String, String), ()>,
}

impl Preferences {
    pub fn new(list: List, in_use: Vec<String>, busy: BusyGuard) -> Self {
        let (all, notices) = (Me::preferences(), Notices::here());
        let chosen = move |name| all.read().of(&format!("{}.{name}", list.kind)).to_owned();
        let offered = Signal::derive(move || offered(list, &chosen("order")));
        let in_use = StoredValue::new(in_use);
        let columns = Memo::new(move |_| {
            let (ticks, own) = (Ticks::of(list.kind, in_use, chosen), list.address.own.read());
            // A list of those who have a value shows it.
            let is_asked = |field: &Field| own.of(&format!("{}.empty", field.key)) == "false";
            let is_shown = |field: &&Field| !ticks.hide(field) || is_asked(field);
            offered.get().into_iter().filter(is_shown).collect()
        });
        let save = GuardedAction::under(busy, move |(name, value)| async move {
            if let Err(failure) = account::prefer(name, value).await {
                notices.show(Notice::new(failure.0.advice("remember that"), None));
            }
        });
        Self { list, offered, columns, in_use, all, save }
    }

    fn full_name(self, name: &str) -> String {
        format!("{}.{name}", self.list.kind)
    }

    pub fn get(self, name: &str) -> String {
        self.all.read().of(&self.full_name(name)).into()
    }

    pub fn set(self, name: &str, value: &str) {
        self.set_unsaved(name, value);
        self.save(name);
    }

    fn set_unsaved(self, name: &str, value: &str) {
        self.all.update(|all| *all = std::mem::take(all).with(&self.full_name(name), value));
    }

    /// Sends the preference as it now is.
    fn save(self, name: &str) {
        self.save.enqueue((self.full_name(name), untrack(|| self.get(name))));
    }

    /// The user's saved views, as pairs of name and query.
    pub fn views(self) -> Vec<(String, String)> {
        let (all, prefix) = (self.all.read(), self.full_name("view."));
        all.iter()
            .filter_map(|(name, query)| Some((name.strip_prefix(&prefix)?.into(), query.into())))
            .collect()
    }

    pub fn is_hidden(self, field: &Field) -> bool {
        Ticks::of(self.list.kind, self.in_use, |name| self.get(name)).hide(field)
    }

    /// Hides a column that is in view, or shows one that is hidden.
    pub fn toggle_column(self, field: &Field) {
        if self.list.kind.is_later(field.key) {
            let hides = !self.is_hidden(field);
            self.list_under("hidden", field, hides);
            self.list_under("shown", field, !hides);
        } else {
            self.list_under("hidden", field, !is_among(field, &self.get("hidden")));
        }
    }

    /// Puts a field among those of the preference `name`, or takes it out.
    fn list_under(self, name: &str, field: &Field, is_listed: bool) {
        let before = self.get(name);
        let stays =
            |other: &&Field| if *other == field { is_listed } else { is_among(other, &before) };
        let fields = self.list.shape().fields().iter().filter(stays);
        self.set(name, &Vec::from_iter(fields.map(|field| field.key)).join(","));
    }

    /// Puts the column `key` where `other` is.
    pub fn move_column(self, key: &str, other: &Field) -> Option<()> {
        let fields = untrack(|| arranged(self.list, &self.get("order")));
        let mut keys = Vec::from_iter(fields.iter().map(|field| field.key));
        let place = |key: &str| keys.iter().position(|own| *own == key);
        let (from, to) = (place(key)?, place(other.key)?);
        let key = keys.remove(from);
        keys.insert(to, key);
        self.set("order", &keys.join(","));
        Some(())
    }

    pub fn reset_columns(self) {
        for name in ["hidden", "shown", "widths", "order"] {
            self.set(name, "");
        }
    }

    pub fn width(self, field: &Field) -> Option<i32> {
        Params::parse(&self.get("widths")).of(field.key).parse().ok()
    }

    pub fn is_sized(self) -> bool {
        !self.get("widths").is_empty()
    }

    /// The other columns keep the widths that they have on the screen, so that only this one moves.
    /// Nothing is sent before [`Self::save_widths`], since a drag calls this at every step.
    pub fn resize(self, field: &Field, by: i32) {
        let mut widths = Params::parse(&self.get("widths"));
        each_element(&format!("#{} th[data-field]", self.list.id("table")), |header| {
            let key = header.get_attribute("data-field").unwrap_or_default();
            let width = widths
                .of(&key)
                .parse()
                .unwrap_or(header.unchecked_ref::<web_sys::HtmlElement>().offset_width());
            let width = (width + if key == field.key { by } else { 0 })
                .clamp(*WIDTHS.start(), *WIDTHS.end());
            widths = std::mem::take(&mut widths).with(&key, width);
            Ok(())
        });
        self.set_unsaved("widths", &widths.to_string());
    }

    pub fn save_widths(self) {
        self.save("widths");
    }
}

fn is_among(field: &Field, keys: &str) -> bool {
    keys.split(',').any(|key| key == field.key)
}

/// What decides which columns are in view.
struct Ticks {
    kind: Kind,
    in_use: StoredValue<Vec<String>>,
    /// The columns that the user wants otherwise than they start. Of later fields, those that they hid.
    toggled: String,
    /// The later fields that they ticked. These stay in view when they come into use.
    shown: String,
}

impl Ticks {
    fn of(
        kind: Kind,
        in_use: StoredValue<Vec<String>>,
        chosen: impl Fn(&'static str) -> String,
    ) -> Self {
        Self { kind, in_use, toggled: chosen("hidden"), shown: chosen("shown") }
    }

    fn hide(&self, field: &Field) -> bool {
        let is_toggled = is_among(field, &self.toggled);
        if !self.kind.is_later(field.key) {
            return is_toggled != SELDOM.contains(&field.key);
        }
        let is_in_use = self.in_use.read_value().iter().any(|key| key == field.key);
        is_toggled || !is_in_use && !is_among(field, &self.shown)
    }
}

fn offered(list: List, order: &str) -> Vec<&'static Field> {
    let (listing, shape) = (list.listing.read_value(), list.shape());
    let is_offered = |field: &&Field| match field.ty {
        FieldType::HeadCount => listing.fixed.get(Enrollment::TERM).is_some(),
        _ if !shape.reads(list.role, field.key) => false,
        _ if field.is_of_term() => Params::parse(&list.query.read()).get("term").is_some(),
        _ => listing.fixed.get(field.key).is_none() && !listing.alike.contains(&field.key),
    };
    arranged(list, order).into_iter().filter(is_offered).collect()
}

/// Every field that can be a column, in the user's order. One that they have not placed comes last.
fn arranged(list: List, order: &str) -> Vec<&'static Field> {
    let is_column =
        |field: &&Field| field.in_grid || field.is_of_term() || field.ty == FieldType::HeadCount;
    let mut fields: Vec<_> = list.shape().fields().iter().filter(is_column).collect();
    // A term's figures are what its list was asked for, so they follow the name and number.
    let of_term: Vec<_> = fields.extract_if(.., |field| field.is_of_term()).collect();
    let place = fields.len().min(2);
    fields.splice(place..place, of_term);
    for key in order.rsplit(',') {
        if let Some(at) = fields.iter().position(|field| field.key == key) {
            let field = fields.remove(at);
            fields.insert(0, field);
        }
    }
    fields
}
