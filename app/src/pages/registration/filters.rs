//! Narrowing the catalogue by day, time and open seats.

use leptos::{html, prelude::*};
use registrar_domain::{CatalogueFilter, TimeOfDay, registration::Days};

use super::work::RegistrationWork;
use crate::{
    client::{
        college::OurCollege,
        mirror::{mirror, mirror_tick},
    },
    ui::widgets::Options,
};

#[component]
pub fn Filters(work: RegistrationWork) -> impl IntoView {
    let college = OurCollege::here().now();
    let days = Vec::from_iter(Days::NAMES.map(|day| (day.to_owned(), day.to_owned())));
    let hours = |word: &str, hours: std::ops::RangeInclusive<u16>| {
        let option = |time: TimeOfDay| (time.to_string(), format!("{word} {}", college.time(time)));
        Vec::from_iter(hours.map(|hour| option(TimeOfDay(hour * 60))))
    };
    let (from, until) = (hours("From", 7..=21), hours("Until", 9..=22));
    view! {
        <div class="narrowing" role="group" aria-label="Narrow the catalogue">
            <Choice work name=CatalogueFilter::DAY label="Day" any="Any day" options=days />
            <Choice
                work
                name=CatalogueFilter::FROM
                label="Earliest start"
                any="Any start"
                options=from
            />
            <Choice
                work
                name=CatalogueFilter::UNTIL
                label="Latest end"
                any="Any end"
                options=until
            />
            <OpenSeats work />
        </div>
    }
}

fn set(work: RegistrationWork, name: &str, value: &str) {
    work.look(|looking| {
        looking.filter = CatalogueFilter::of(&looking.filter.to_params().with(name, value));
    });
}

#[component]
fn Choice(
    work: RegistrationWork,
    name: &'static str,
    label: &'static str,
    /// The option that narrows nothing.
    any: &'static str,
    options: Vec<(String, String)>,
) -> impl IntoView {
    let select = NodeRef::<html::Select>::new();
    let value = Signal::derive(move || work.looking.read().filter.to_params().of(name).to_owned());
    mirror(select, value, move |value| set(work, name, &value));
    let pairs = [(String::new(), any.to_owned())].into_iter().chain(options);
    view! {
        <select
            name=name
            aria-label=label
            node_ref=select
            on:change=move |event| set(work, name, &event_target_value(&event))
        >
            <Options pairs selected=value.get_untracked() />
        </select>
    }
}

#[component]
fn OpenSeats(work: RegistrationWork) -> impl IntoView {
    let input = NodeRef::<html::Input>::new();
    let is_ticked = Signal::derive(move || work.looking.read().filter.needs_open_seats);
    let tick = move |is_ticked| work.look(|looking| looking.filter.needs_open_seats = is_ticked);
    mirror_tick(input, is_ticked, tick);
    view! {
        <label class="tick">
            <input
                type="checkbox"
                name=CatalogueFilter::OPEN
                checked=is_ticked.get_untracked()
                node_ref=input
                on:change=move |event| tick(event_target_checked(&event))
            />
            "Open seats only"
        </label>
    }
}
