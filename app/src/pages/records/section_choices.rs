//! The parts of a form that follow its course, term and section: the labs to choose from, and the
//! warning that no section is chosen.

use leptos::prelude::*;
use registrar_domain::{Choice, Choices, Component, Field, Kind, Section};

use crate::{
    client::busy::BusyGuard,
    editor::{field::LabelledField, work::Work},
    server_fns::sections::{Place, SectionsOffered, sections_offered},
};

/// Not a resource, because the form stands in a view that has waited for one.
#[derive(Clone, Copy)]
pub struct SectionChoices {
    work: Work,
    place: Memo<Place>,
    offered: RwSignal<SectionsOffered>,
}

impl SectionChoices {
    /// `first` is what the server offers for the form as it opens.
    pub fn new(work: Work, first: SectionsOffered) -> Self {
        let place = Memo::new(move |_| {
            work.unit.read().rows.first().map(|row| Place::of(&row.current)).unwrap_or_default()
        });
        let (offered, busy) = (RwSignal::new(first), BusyGuard::new());
        let read = move |place: &Place| {
            busy.read(sections_offered(*place), move |answer| {
                offered.set(answer.unwrap_or_default())
            });
        };
        Effect::watch(move || place.get(), move |place, _, _| read(place), false);
        Self { work, place, offered }
    }

    /// Whether `field` is a set of sections that [`SectionTicks`] offers.
    pub fn serves(field: &Field) -> bool {
        field.is_set() && field.target() == Some(Kind::Sections) && !field.is_custom()
    }

    fn for_field(self, field: &Field) -> Vec<Choice> {
        let SectionsOffered { mains, parts, .. } = self.offered.get();
        if field.key != Section::GOES_WITH {
            return parts;
        }
        let unit = self.work.unit.read();
        let component = unit.rows.first().map(|row| row.current.of(Section::COMPONENT).as_str());
        let is_part =
            component.and_then(Component::named).is_some_and(|own| own != Component::Main);
        if is_part { mains } else { Vec::new() }
    }
}

/// It is out of sight while there is nothing to tick.
#[component]
pub fn SectionTicks(choices: SectionChoices, field: &'static Field) -> impl IntoView {
    let state = choices.work.field(0, field);
    let (value, problem) = (state.value(), state.problem());
    let shown = move || {
        let found = choices.for_field(field);
        (!found.is_empty() || !value.read().is_empty() || problem.read().is_some()).then_some(found)
    };
    let key = |found: &Vec<Choice>| Vec::from_iter(found.iter().map(|choice| choice.link.id));
    let ticks = move |found| {
        let found = (String::new(), Choices { found, more: false });
        view! { <LabelledField state found /> }
    };
    view! { <For each=shown key children=ticks /> }
}

/// Once a section is chosen, its term and its time stand in the warning's place.
#[component]
pub fn NoSectionWarning(choices: SectionChoices) -> impl IntoView {
    let warning = move || choices.offered.read().warning(choices.place.get());
    let chosen = move || choices.offered.read().chosen.clone();
    view! {
        <div class="no-section" role="status">
            {move || chosen().map(|chosen| view! { <p class="muted">{chosen}</p> })}
            {move || warning().map(|warning| view! { <p class="banner">{warning}</p> })}
        </div>
    }
}
