//! What each user has chosen for a kind's grid: hidden columns, their order and widths, and saved views.

use leptos::{ev, prelude::*};
use registrar_domain::{Field, FieldType, Params};
use wasm_bindgen::JsCast;

use super::Grid;
use crate::{
    client::dom::each_element,
    server_fns::{account, notice::Notice},
};

/// Few offices need these at a glance, so they are in view only once they are ticked.
const SELDOM: [&str; 3] = ["hold", "credits_earned", "repeatable"];
const WIDTHS: std::ops::RangeInclusive<i32> = 60..=900;

impl Grid {
    pub fn preference(self, name: &str) -> String {
        self.preferences.read().of(&format!("{}.{name}", self.kind)).into()
    }

    pub fn set_preference(self, name: &str, value: &str) {
        self.preferences
            .update(|all| *all = std::mem::take(all).with(&format!("{}.{name}", self.kind), value));
    }

    /// Sends the preference as it now is.
    pub fn remember(self, name: &str) {
        let request =
            account::prefer(format!("{}.{name}", self.kind), untrack(|| self.preference(name)));
        self.busy.write_each(async move {
            if let Err(failure) = request.await {
                self.notices.show(Notice::new(failure.0.advice("remember that"), None));
            }
        });
    }

    pub fn is_hidden(self, field: &Field) -> bool {
        self.is_toggled(field) != SELDOM.contains(&field.key)
    }

    pub fn is_toggled(self, field: &Field) -> bool {
        self.preference("hidden").split(',').any(|key| key == field.key)
    }

    /// Every field that can be a column, in the user's order. One that they have not placed comes last.
    pub fn arranged(self) -> Vec<&'static Field> {
        let is_column = |field: &&Field| {
            field.in_grid || field.is_of_term() || field.ty == FieldType::HeadCount
        };
        let mut fields: Vec<_> = self.shape().fields().iter().filter(is_column).collect();
        // A term's figures are what its list was asked for, so they follow the name and number.
        let of_term: Vec<_> = fields.extract_if(.., |field| field.is_of_term()).collect();
        let place = fields.len().min(2);
        fields.splice(place..place, of_term);
        for key in self.preference("order").rsplit(',') {
            if let Some(at) = fields.iter().position(|field| field.key == key) {
                let field = fields.remove(at);
                fields.insert(0, field);
            }
        }
        fields
    }

    /// Puts the column `key` where `other` is.
    pub fn move_column(self, key: &str, other: &Field) -> Option<()> {
        let mut keys = Vec::from_iter(untrack(|| self.arranged()).iter().map(|field| field.key));
        let place = |key: &str| keys.iter().position(|own| *own == key);
        let (from, to) = (place(key)?, place(other.key)?);
        let key = keys.remove(from);
        keys.insert(to, key);
        self.set_preference("order", &keys.join(","));
        self.remember("order");
        Some(())
    }

    pub fn width(self, field: &Field) -> Option<i32> {
        Params::parse(&self.preference("widths")).of(field.key).parse().ok()
    }

    pub fn is_sized(self) -> bool {
        !self.preference("widths").is_empty()
    }

    /// The other columns keep the widths that they have on the screen, so that only this one moves.
    pub fn resize(self, field: &Field, by: i32) {
        let mut widths = Params::parse(&self.preference("widths"));
        each_element(&format!("#{} th[data-field]", self.id("table")), |header| {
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
        self.set_preference("widths", &widths.to_string());
    }
}

/// The handle on a header's edge. The column menu has buttons that do the same by keyboard.
pub fn resizer(grid: Grid, field: &'static Field) -> AnyView {
    let from = StoredValue::new(None);
    let grab = move |event: ev::PointerEvent| {
        event.prevent_default();
        from.set_value(Some(event.client_x()));
        drop(event_target::<web_sys::Element>(&event).set_pointer_capture(event.pointer_id()));
    };
    let drag = move |event: ev::PointerEvent| {
        if let Some(before) = from.get_value() {
            grid.resize(field, event.client_x() - before);
            from.set_value(Some(event.client_x()));
        }
    };
    let release = move |_| {
        if from.write_value().take().is_some() {
            grid.remember("widths")
        }
    };
    view! {
        <span
            class="resizer js-only"
            on:pointerdown=grab
            on:pointermove=drag
            on:pointerup=release
        ></span>
    }
    .into_any()
}
