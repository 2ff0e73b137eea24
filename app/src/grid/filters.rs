//! The controls that narrow a list. With JavaScript they apply themselves; without it they are the
//! inputs of the toolbar's form.

use leptos::{html, prelude::*};
use registrar_domain::{Date, Field, FieldType, Filter, Link, Value, text::lower};

use super::{
    Grid,
    menus::{Menu, menu},
};
use crate::{
    client::{debounce::Debounce, mirror::mirror},
    editor::{calendar::WithCalendar, control::offered},
    ui::widgets::options,
};

/// The parameters that a column's controls stand for.
pub fn names(field: &Field) -> Vec<String> {
    let suffixes: &[&str] = match field.target() {
        _ if !field.in_record && !field.is_figure() => &[],
        Some(_) => &[".q"],
        None if field.is_ranged() => &[".from", ".to"],
        None => &[""],
    };
    suffixes.iter().map(|suffix| format!("{}{suffix}", field.key)).collect()
}

pub fn control(grid: Grid, field: &'static Field) -> AnyView {
    let label = format!("Filter by {}", lower(field.label));
    match &names(field)[..] {
        [] => ().into_any(),
        [from, to] if field.ty == FieldType::Date => date_range(grid, [from, to], &label),
        [from, to] => {
            let end =
                |name, end| text_box(grid, name, BoxFor::Text, format!("{label}: {end}"), end);
            view! { <div class="range">{end(from, "from")}{end(to, "to")}</div> }.into_any()
        }
        [name] if let Some(all) = choices(grid, field) => {
            let pairs = all.iter().map(|(value, label)| (value.as_str(), label.as_str()));
            let one = select(grid, name, label, [("", "Any")].into_iter().chain(pairs).collect());
            view! {
                {beside_ticks(grid, field, one)}
                {plain_ticks(grid, field, &all)}
            }
            .into_any()
        }
        [name] if field.target().is_some() => {
            beside_ticks(grid, field, text_box(grid, name, BoxFor::Text, label, "Filter"))
        }
        names => text_box(grid, &names.concat(), BoxFor::Text, label, "Filter"),
    }
}

/// All that a column can hold, each with its label, if that is a list.
pub fn choices(grid: Grid, field: &Field) -> Option<Vec<(String, String)>> {
    let none = (field.ty == FieldType::Grade).then(|| (Filter::NO_GRADE.into(), "No grade".into()));
    Some(none.into_iter().chain(offered(grid.college.now(), field)?).collect())
}

fn beside_ticks(grid: Grid, field: &'static Field, control: AnyView) -> AnyView {
    view! { <div class="several">{control}{menu(grid, Menu::Ticks(field))}</div> }.into_any()
}

/// Without JavaScript, which the wasm therefore need not know how to draw.
fn plain_ticks(grid: Grid, field: &Field, choices: &[(String, String)]) -> AnyView {
    let list = |way: &str, words: &str| {
        view! {
            <label>
                {words.to_owned()}
                <select
                    multiple
                    form=grid.id("form")
                    name=grid.address.name(&format!("{}.{way}", field.key))
                >
                    {options(choices.to_vec(), "")}
                </select>
            </label>
        }
    };
    let menu = || {
        view! {
            <details class="menu" name="menu">
                <summary>"Several"</summary>
                <div class="popup">{list("is", "Only these")}{list("not", "All but these")}</div>
            </details>
        }
    };
    let html = if cfg!(feature = "ssr") { menu().to_html() } else { String::new() };
    view! { <noscript inner_html=html></noscript> }.into_any()
}

impl Grid {
    /// The record that one of `field`'s filters names by this id.
    pub fn filtering_link(self, field: &Field, id: &str) -> Option<Link> {
        let page = self.page.read();
        let mut named = [field.key, &format!("{}.is", field.key)]
            .map(|key| page.filtered_by.of(key))
            .into_iter()
            .flat_map(Value::links);
        named.find(|link| id.parse() == Ok(link.id)).cloned()
    }
}

/// Two date inputs are wider than their column, so they fold out.
fn date_range(grid: Grid, [from, to]: [&str; 2], label: &str) -> AnyView {
    let (start, end) = (grid.address.param(from), grid.address.param(to));
    let is_set = move || !start.read().is_empty() || !end.read().is_empty();
    let shown = move |text: Signal<String>| {
        let text = text.get();
        Date::typed(text.trim(), grid.college.get().date_order).map_or(text, String::from)
    };
    let summary = move || {
        if is_set() { format!("{} – {}", shown(start), shown(end)) } else { "Any date".into() }
    };
    let date_box = |name: &str, end: &str| {
        let pattern = Date::pattern(grid.college.now().date_order);
        let input = text_box(grid, name, BoxFor::Date, format!("{label}: {end}"), pattern);
        let (text, name) = (grid.address.param(name), name.to_owned());
        let on_pick = Callback::new(move |day: String| grid.address.set_text(&name, &day));
        view! {
            <WithCalendar text on_pick>
                {input}
            </WithCalendar>
        }
        .into_any()
    };
    view! {
        <details class="menu" name="menu">
            <summary class:set=is_set title=label.to_owned()>
                <span>{summary}</span>
            </summary>
            <div class="popup">
                <label>"From"{date_box(from, "from")}</label>
                <label>"To"{date_box(to, "to")}</label>
            </div>
        </details>
    }
    .into_any()
}

#[derive(Clone, Copy, PartialEq)]
pub enum BoxFor {
    Search,
    Text,
    Date,
}

/// Whether a date has yet to get its three numbers, or the four digits of its year.
fn is_half_typed(date: &str) -> bool {
    let numbers = date.split(|c: char| !c.is_ascii_digit()).filter(|number| !number.is_empty());
    !date.is_empty()
        && (numbers.clone().count() < 3 || numbers.clone().all(|number| number.len() < 4))
}

pub fn text_box(
    grid: Grid,
    name: &str,
    holds: BoxFor,
    label: String,
    placeholder: &'static str,
) -> AnyView {
    let (input, debounce) = (NodeRef::<html::Input>::new(), Debounce::new());
    let (text, full_name, name) =
        (grid.address.param(name), grid.address.name(name), StoredValue::new(name.to_owned()));
    let typed = move || input.get_untracked().map(|input| input.value());
    let apply = move || {
        if let Some(text) = typed() {
            grid.address.set_text(&name.read_value(), &text);
        }
    };
    let is_date = holds == BoxFor::Date;
    let pause = move || {
        if !(is_date && typed().is_some_and(|text| is_half_typed(&text))) {
            apply()
        }
    };
    let is_wrong = move || {
        let (text, order) = (text.read(), grid.college.get().date_order);
        is_date && !text.is_empty() && Date::typed(text.trim(), order).is_err()
    };
    mirror(input, text, move |_| apply());
    view! {
        <input
            type=if holds == BoxFor::Search { "search" } else { "text" }
            form=grid.id("form")
            id=grid.id(&full_name)
            name=full_name.clone()
            value=text.get_untracked()
            node_ref=input
            aria-label=label
            placeholder=placeholder
            autocomplete="off"
            aria-invalid=move || is_wrong().then_some("true")
            class:set=move || !text.read().is_empty()
            on:input=move |_| debounce.later(pause)
            on:change=move |_| {
                if is_date {
                    apply()
                }
            }
            on:keydown=move |event| {
                if event.key() == "Enter" && !event.is_composing() {
                    apply()
                }
            }
        />
    }
    .into_any()
}

/// `choices` are pairs of value and label; the value `""` leaves the parameter out.
pub fn select(grid: Grid, name: &str, label: String, choices: Vec<(&str, &str)>) -> AnyView {
    let (chosen, full_name, name) =
        (grid.address.param(name), grid.address.name(name), StoredValue::new(name.to_owned()));
    let mut choices: Vec<(String, String)> =
        choices.into_iter().map(|(value, label)| (value.into(), label.into())).collect();
    let first = chosen.get_untracked();
    if choices.iter().all(|(value, _)| *value != first) {
        choices.push((first.clone(), first.clone()));
    }
    let choose = move |value: String| {
        grid.address.go(untrack(|| grid.address.with(&name.read_value(), &value)))
    };
    let select = NodeRef::<html::Select>::new();
    mirror(select, chosen, choose);
    view! {
        <select
            form=grid.id("form")
            name=full_name
            aria-label=label
            node_ref=select
            on:change=move |event| choose(event_target_value(&event))
        >
            {options(choices, &first)}
        </select>
    }
    .into_any()
}
