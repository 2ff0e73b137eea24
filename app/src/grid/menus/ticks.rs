//! The menu that lists only the rows with some of a column's values, or all but those.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Field, Link, Params, Value};

use super::Menu;
use crate::{
    editor::{checklist::Checklist, control::Control},
    grid::{filters::choices, rows::Rows},
};

#[component]
pub fn TicksMenu(rows: Rows, field: &'static Field) -> impl IntoView {
    view! {
        <Menu label=format!("Tick several values of {}", field.in_sentence())>
            <Ticks rows field />
        </Menu>
    }
}

#[component]
fn Ticks(rows: Rows, field: &'static Field) -> impl IntoView {
    let (list, address) = (rows.list, rows.list.address);
    let name =
        move |excludes: bool| format!("{}.{}", field.key, if excludes { "not" } else { "is" });
    let excludes = RwSignal::new(address.own.read_untracked().get(&name(true)).is_some());
    let in_address = move || {
        Vec::from_iter(address.own.read().all(&name(excludes.get_untracked())).map(String::from))
    };
    // The address follows a moment later, and the next tick must not wait for it.
    let ticked = RwSignal::new(untrack(in_address));
    Effect::watch(in_address, move |now, _, _| ticked.set(now.clone()), false);
    let set = move |values: Vec<String>| {
        let replaced = [name(true), name(false), field.key.into(), "cursor".into()]
            .map(|name| address.name(&name));
        let (others, own) = (
            address.all.get_untracked().keep(|name| replaced.iter().all(|other| other != name)),
            address.name(&name(excludes.get_untracked())),
        );
        let all: Params = others
            .iter()
            .chain(values.iter().map(|value| (own.as_str(), value.as_str())))
            .collect();
        ticked.set(values);
        address.go(address.at(all));
    };
    let way = move |label: &'static str, way: bool| {
        let choose = move |_| {
            excludes.set(way);
            set(ticked.get_untracked());
        };
        view! {
            <label class="tick">
                <input
                    type="radio"
                    name=list.id("way")
                    checked=excludes.get_untracked() == way
                    on:change=choose
                />
                {label}
            </label>
        }
    };
    let tick = move |(value, label): (String, String)| {
        let value = StoredValue::new(value);
        let toggle = move |event| {
            let others =
                ticked.get_untracked().into_iter().filter(|other| *other != *value.read_value());
            set(others.chain(event_target_checked(&event).then(|| value.get_value())).collect());
        };
        view! {
            <label class="tick">
                <input
                    type="checkbox"
                    prop:checked=move || ticked.read().contains(&value.read_value())
                    on:change=toggle
                />
                {label}
            </label>
        }
    };
    let values = match field.target() {
        None => {
            let all = choices(list.college.now(), field).unwrap_or_default();
            Either::Left(view! {
                <div class="ticks" role="group" aria-labelledby="several-label">
                    {all.into_iter().map(tick).collect_view()}
                </div>
            })
        }
        Some(kind) => {
            let link = move |id: &String| {
                rows.filtering_link(field, id).or_else(|| id.parse().ok().map(Link::to))
            };
            let control = Control {
                within: String::new().into(),
                field,
                id: StoredValue::new("several".into()),
                value: Signal::derive(move || Value::set(ticked.read().iter().filter_map(link))),
                set: Callback::new(move |chosen: Value| {
                    set(chosen.links().iter().map(|link| link.id.to_string()).collect())
                }),
                invalid: false.into(),
            };
            Either::Right(view! { <Checklist control kind /> })
        }
    };
    view! {
        <span class="unseen" id="several-label">
            {field.label}
        </span>
        <div class="buttons">{way("Only these", false)}{way("All but these", true)}</div>
        {values}
    }
}
