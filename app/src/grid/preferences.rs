//! What each user has chosen for a kind's grid: hidden columns, widths and saved views.

use leptos::{ev, html, prelude::*};
use registrar_domain::{Field, Params};
use wasm_bindgen::JsCast;

use super::Grid;
use crate::{
    client::dom::each_element,
    server_fns::{account, notice::Notice},
    ui::widgets::button_link,
};

/// Few offices need these at a glance, so they are in view only once they are ticked.
const SELDOM: [&str; 3] = ["hold", "credits_earned", "repeatable"];
const WIDTHS: std::ops::RangeInclusive<i32> = 60..=900;

impl Grid {
    fn preference(self, name: &str) -> String {
        self.preferences.read().of(&format!("{}.{name}", self.kind)).into()
    }

    fn set_preference(self, name: &str, value: &str) {
        self.preferences
            .update(|all| *all = std::mem::take(all).with(&format!("{}.{name}", self.kind), value));
    }

    /// Sends the preference as it now is.
    fn remember(self, name: &str) {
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

    fn is_toggled(self, field: &Field) -> bool {
        self.preference("hidden").split(',').any(|key| key == field.key)
    }

    pub fn width(self, field: &Field) -> Option<i32> {
        Params::parse(&self.preference("widths")).of(field.key).parse().ok()
    }

    pub fn is_sized(self) -> bool {
        !self.preference("widths").is_empty()
    }

    /// The other columns keep the widths that they have on the screen, so that only this one moves.
    fn resize(self, field: &Field, by: i32) {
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

/// A menu that works only with JavaScript, so its content is not rendered until it is opened.
pub fn menu(label: &'static str, content: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    let opened = RwSignal::new(false);
    view! {
        <details class="menu js-only" name="menu">
            <summary on:click=move |_| opened.set(true)>{label}</summary>
            <div class="popup">{move || opened.get().then(&content)}</div>
        </details>
    }
    .into_any()
}

pub fn columns_menu(grid: Grid) -> AnyView {
    let line = move |field: &'static Field| {
        let toggle = move |_| {
            let hidden = grid
                .shape()
                .fields()
                .iter()
                .filter(|other| grid.is_toggled(other) != (*other == field));
            grid.set_preference(
                "hidden",
                &hidden.map(|field| field.key).collect::<Vec<_>>().join(","),
            );

            grid.remember("hidden");
        };
        let button = move |sign, label: &str, by| {
            let resize = move |_| {
                grid.resize(field, by);
                grid.remember("widths");
            };
            view! {
                <button
                    type="button"
                    class="small quiet"
                    aria-label=format!("{label} {}", field.label)
                    on:click=resize
                >
                    {sign}
                </button>
            }
        };
        view! {
            <div class="formats">
                <label class="tick">
                    <input
                        type="checkbox"
                        prop:checked=move || !grid.is_hidden(field)
                        disabled=move || *grid.columns.read() == [field]
                        on:change=toggle
                    />
                    {field.label}
                </label>
                {button("−", "Narrow", -30)}
                {button("+", "Widen", 30)}
            </div>
        }
    };
    let reset = move |_| {
        for name in ["hidden", "widths"] {
            grid.set_preference(name, "");
            grid.remember(name);
        }
    };
    menu("Columns", move || {
        view! {
            {grid
                .role
                .administers()
                .then(|| {
                    let here = Params::default()
                        .with("kind", grid.kind)
                        .with("next", grid.address.at(grid.address.all.get()));
                    button_link(here.at("/settings/fields"), "Add a field…")
                })}
            {grid.offered().into_iter().map(line).collect_view()}
            <button type="button" class="small" on:click=reset>
                "Reset"
            </button>
        }
        .into_any()
    })
}

pub fn views_menu(grid: Grid) -> AnyView {
    let set = move |name: &str, query: &str| {
        grid.set_preference(&format!("view.{name}"), query);
        grid.remember(&format!("view.{name}"));
    };
    let saved = move || {
        let (all, prefix) = (grid.preferences.read(), format!("{}.view.", grid.kind));
        let view = |(name, query): (&str, &str)| {
            let name = name.strip_prefix(&prefix)?.to_owned();
            let (text, remove) = (name.clone(), format!("Remove the view {name}"));
            Some(view! {
                <div class="formats">
                    <a href=Params::parse(query).at(&grid.kind.path())>{text}</a>
                    <button
                        type="button"
                        class="small quiet"
                        aria-label=remove
                        on:click=move |_| set(&name, "")
                    >
                        "×"
                    </button>
                </div>
            })
        };
        all.iter().filter_map(view).collect_view()
    };
    menu("Views", move || {
        let input = NodeRef::<html::Input>::new();
        let save = move || {
            if let Some(input) =
                input.get_untracked().filter(|input| !input.value().trim().is_empty())
            {
                set(
                    input.value().trim(),
                    &format!("?{}", grid.address.own.get_untracked().with("cursor", "")),
                );
                input.set_value("");
            }
        };
        view! {
            {saved}
            <div class="finder">
                <input
                    aria-label="Name for this view"
                    placeholder="Name this view"
                    maxlength="60"
                    node_ref=input
                    on:keydown=move |event| {
                        if event.key() == "Enter" && !event.is_composing() {
                            save()
                        }
                    }
                />
                <button type="button" on:click=move |_| save()>
                    "Save view"
                </button>
            </div>
        }
        .into_any()
    })
}
