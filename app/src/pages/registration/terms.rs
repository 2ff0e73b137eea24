//! Choosing the term, and whether the student can register in it.

use leptos::{ev::MouseEvent, prelude::*};
use registrar_domain::{
    Link,
    registration::{Obstacle, Window},
};

use super::work::RegistrationWork;
use crate::client::college::OurCollege;

#[component]
pub fn TermChoice(work: RegistrationWork) -> impl IntoView {
    let terms = Memo::new(move |_| {
        let periods = &work.preview.read().data.snapshot.periods;
        let mut current = Vec::from_iter(periods.iter().filter(|term_state| !term_state.has_ended));
        current.sort_unstable_by_key(|term_state| term_state.start);
        Vec::from_iter(current.into_iter().map(|term_state| term_state.term.clone()))
    });
    let button = move |term| view! { <TermButton work term /> };
    let college = OurCollege::here();
    let window = move || {
        work.preview
            .read()
            .period()
            .map_or("No term lies ahead.".into(), |term| term.window_in_words_for(college.get()))
    };
    let level = move || {
        let data = &work.preview.read().data;
        let is_early = data.snapshot.has_early_registration(data.term?);
        let matters = is_early && data.snapshot.period(data.term?)?.window != Window::Closed;
        let level = data.snapshot.class_level(&data.student);
        matters.then(|| format!(" This holds for the class level {level}."))
    };
    view! {
        <div class="buttons" role="group" aria-label="Terms">
            {move || terms.get().into_iter().map(button).collect_view()}
        </div>
        <p role="status">{window} {level}</p>
    }
}

/// A button rather than a link, so that the picks come along without JavaScript too.
#[component]
fn TermButton(work: RegistrationWork, term: Link) -> impl IntoView {
    let is_shown = move || (work.preview.read().data.term == Some(term.id)).to_string();
    let show = move |event: MouseEvent| {
        event.prevent_default();
        work.look(|looking| looking.term = Some(term.id));
    };
    view! {
        <button
            name="term"
            value=term.id.to_string()
            formaction=format!("?term={}", term.id)
            aria-pressed=is_shown
            on:click=show
        >
            {term.name.to_string()}
        </button>
    }
}

/// What keeps the student out of every section, if anything does.
#[component]
pub fn Obstacles(work: RegistrationWork) -> impl IntoView {
    let why = move || {
        let obstacles = work.preview.read().data.student.obstacles();
        let details = Vec::from_iter(obstacles.iter().map(Obstacle::with_remedy));
        (!details.is_empty()).then(|| format!("No section can be added. {}", details.join(" ")))
    };
    move || why().map(|why| view! { <p class="banner">{why}</p> })
}
