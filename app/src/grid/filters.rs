//! The controls that narrow a list. With JavaScript they apply themselves; without it they are the
//! inputs of the toolbar's form.

use leptos::{html, prelude::*};
use registrar_domain::{College, Date, Field, FieldType, Filter};

use super::list::List;
use crate::{
    client::{debounce::Debounce, mirror::mirror},
    editor::{calendar::WithCalendar, control::offered},
    ui::widgets::Options,
};

/// The parameters that a column's controls stand for.
pub fn names(college: &College, field: &Field) -> Vec<String> {
    let suffixes: &[&str] = match field.target() {
        _ if !field.in_record && !field.is_figure() => &[],
        Some(_) => &[".q"],
        None if Filter::takes_range(college, field) => &[".from", ".to"],
        None => &[""],
    };
    suffixes.iter().map(|suffix| format!("{}{suffix}", field.key)).collect()
}

/// All that a column can hold, each with its label, if that is a list. Of grades, those that are no numbers.
pub fn choices(college: &College, field: &Field) -> Option<Vec<(String, String)>> {
    if field.ty != FieldType::Grade {
        return offered(college, field);
    }
    let symbols = college.grading.scale.grades().map(|grade| (grade.into(), grade.into()));
    Some([(Filter::NO_GRADE.into(), "No grade".into())].into_iter().chain(symbols).collect())
}

/// Two date inputs are wider than their column, so they fold out.
#[component]
pub fn DateRange(
    list: List,
    /// The names of its two parameters.
    from: String,
    to: String,
    label: String,
) -> impl IntoView {
    let (start, end) = (list.address.param(&from), list.address.param(&to));
    let is_set = move || !start.read().is_empty() || !end.read().is_empty();
    let shown = move |text: Signal<String>| {
        let (text, college) = (text.get(), list.college.get());
        Date::typed(text.trim(), college.date_order).map_or(text, |date| college.date(date))
    };
    let summary = move || {
        if is_set() { format!("{} – {}", shown(start), shown(end)) } else { "Any date".into() }
    };
    let (from_label, to_label) = (format!("{label}: from"), format!("{label}: to"));
    view! {
        <details class="menu" name="menu">
            <summary class:set=is_set title=label>
                <span>{summary}</span>
            </summary>
            <div class="popup">
                <label>"From" <DateFilter list name=from label=from_label /></label>
                <label>"To" <DateFilter list name=to label=to_label /></label>
            </div>
        </details>
    }
}

#[component]
fn DateFilter(list: List, name: String, label: String) -> impl IntoView {
    let placeholder = Date::pattern(list.college.now().date_order);
    let (text, picked) = (list.address.param(&name), name.clone());
    let on_pick = Callback::new(move |day: String| list.address.set_text(&picked, &day));
    view! {
        <WithCalendar text on_pick>
            <TextFilter list name label placeholder holds=FilterInput::Date />
        </WithCalendar>
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum FilterInput {
    Search,
    #[default]
    Text,
    Date,
}

/// Whether a date has yet to get its three numbers, or the four digits of its year.
fn is_half_typed(date: &str) -> bool {
    let numbers = date.split(|c: char| !c.is_ascii_digit()).filter(|number| !number.is_empty());
    !date.is_empty()
        && (numbers.clone().count() < 3 || numbers.clone().all(|number| number.len() < 4))
}

/// An input for the parameter `name`.
#[component]
pub fn TextFilter(
    list: List,
    #[prop(into)] name: String,
    label: String,
    #[prop(default = "Filter")] placeholder: &'static str,
    #[prop(optional)] holds: FilterInput,
) -> impl IntoView {
    let (address, input, debounce) = (list.address, NodeRef::<html::Input>::new(), Debounce::new());
    let (text, full_name, name) =
        (address.param(&name), address.name(&name), StoredValue::new(name));
    let typed = move || input.get_untracked().map(|input| input.value());
    let apply = move || {
        if let Some(text) = typed() {
            address.set_text(&name.read_value(), &text);
        }
    };
    let is_date = holds == FilterInput::Date;
    let pause = move || {
        if !(is_date && typed().is_some_and(|text| is_half_typed(&text))) {
            apply()
        }
    };
    let is_wrong = move || {
        let (text, order) = (text.read(), list.college.get().date_order);
        is_date && !text.is_empty() && Date::typed(text.trim(), order).is_err()
    };
    let change = move |_| {
        if is_date {
            apply()
        }
    };
    let key = move |event: leptos::ev::KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            apply()
        }
    };
    mirror(input, text, move |_| apply());
    let kind = if holds == FilterInput::Search { "search" } else { "text" };
    view! {
        <input
            type=kind
            form=list.id("form")
            id=list.id(&full_name)
            name=full_name.clone()
            value=text.get_untracked()
            node_ref=input
            aria-label=label
            placeholder=placeholder
            autocomplete="off"
            aria-invalid=move || is_wrong().then_some("true")
            class:set=move || !text.read().is_empty()
            on:input=move |_| debounce.later(pause)
            on:change=change
            on:keydown=key
        />
    }
}

/// A select for the parameter `name`.
#[component]
pub fn SelectFilter(
    list: List,
    #[prop(into)] name: String,
    #[prop(into)] label: String,
    /// Pairs of value and label. The value `""` leaves the parameter out.
    choices: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>,
) -> impl IntoView {
    let (address, select) = (list.address, NodeRef::<html::Select>::new());
    let (chosen, full_name, name) =
        (address.param(&name), address.name(&name), StoredValue::new(name));
    let mut pairs: Vec<(String, String)> =
        choices.into_iter().map(|(value, label)| (value.into(), label.into())).collect();
    let selected = chosen.get_untracked();
    if pairs.iter().all(|(value, _)| *value != selected) {
        pairs.push((selected.clone(), selected.clone()));
    }
    let choose =
        move |value: String| address.go(untrack(|| address.with(&name.read_value(), &value)));
    mirror(select, chosen, choose);
    view! {
        <select
            form=list.id("form")
            name=full_name
            aria-label=label
            node_ref=select
            on:change=move |event| choose(event_target_value(&event))
        >
            <Options pairs selected />
        </select>
    }
}
