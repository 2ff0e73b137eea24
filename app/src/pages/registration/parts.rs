//! Choosing the lab and the discussion that go with a main section.

use leptos::prelude::*;
use registrar_domain::{Component, Id, registration::SectionListing};

use super::{
    picking::is_entering,
    preview::RegistrationPreview,
    row::{Place, SectionRow},
    work::RegistrationWork,
};
use crate::{
    client::college::OurCollege,
    pages::sections::current::{part_name, when_and_with_whom},
};

/// A choice for each component of a main section that the student has or wants.
#[component]
pub fn PartChoices(work: RegistrationWork, place: Place) -> impl IntoView {
    let components = Memo::new(move |_| {
        let preview = work.preview.read();
        let mut all = Vec::from_iter(parts(&preview, place.main).iter().map(|part| part.component));
        all.sort_unstable();
        all.dedup();
        all
    });
    view! {
        <For each=move || components.get() key=|component| *component let:component>
            <PartChoice work place component />
        </For>
    }
}

/// Those that there is something to say about. Once nothing can be changed, they are the student's own.
fn parts(preview: &RegistrationPreview, main: Id) -> Vec<&SectionListing> {
    let (data, wish) = (&preview.data, preview.request.wish(main));
    let is_own = data.student.is_in(main) || preview.waits(main);
    if !(is_entering(wish) || wish.is_none() && is_own) {
        return Vec::new();
    }
    let (mut ids, chosen) = (data.parts_of(main), preview.chosen_parts(main));
    let cancelled = Vec::from_iter(chosen.iter().copied().filter(|part| !ids.contains(part)));
    ids.extend(cancelled);
    if data.is_graded(main) || preview.is_too_late(main) {
        ids.retain(|part| chosen.contains(part) || preview.waits(*part));
    }
    let mut parts = Vec::from_iter(ids.into_iter().filter_map(|part| data.snapshot.offer(part)));
    parts.sort_by(|one, other| (one.code.len(), &one.code).cmp(&(other.code.len(), &other.code)));
    parts
}

#[component]
fn PartChoice(work: RegistrationWork, place: Place, component: Component) -> impl IntoView {
    let (main, noun, college) = (place.main, component.as_str(), OurCollege::here());
    let all = Memo::new(move |_| {
        let preview = work.preview.read();
        let alike = parts(&preview, main).into_iter().filter(|part| part.component == component);
        Vec::from_iter(alike.map(SectionListing::id))
    });
    let sorted = move |is_fitting| {
        Memo::new(move |_| {
            let (preview, mut parts) = (work.preview.read(), all.get());
            parts.retain(|part| preview.fits(*part, main) == is_fitting);
            parts
        })
    };
    let (fitting, clashing) = (sorted(true), sorted(false));
    let chosen = Memo::new(move |_| {
        let preview = work.preview.read();
        let part = preview.chosen_parts(main).into_iter().find(|part| all.read().contains(part))?;
        preview.data.snapshot.offer(part).cloned()
    });
    let is_open = Memo::new(move |_| {
        let preview = work.preview.read();
        let is_unsettled = |part: &Id| {
            preview.request.wish(*part).is_some()
                || preview.data.student.is_in(main) && preview.waits(*part)
                || preview.data.student.is_in(*part) && !preview.against(*part, main).is_empty()
        };
        chosen.read().is_none() || all.read().iter().any(is_unsettled)
    });
    let summary = move || match &*chosen.read() {
        Some(part) => format!("{} · {}", part_name(part), when_and_with_whom(college.get(), part)),
        None => format!("Choose a {noun}"),
    };
    let clashing_title = move || match (fitting.read().len(), clashing.read().len()) {
        (_, 0) => None,
        (0, _) => Some(format!("No {noun} fits the week as it is.")),
        (_, 1) => Some("This one does not fit the week:".into()),
        _ => Some("These do not fit the week:".into()),
    };
    view! {
        <details class="parts" class:unchosen=move || chosen.read().is_none() open=is_open>
            <summary>{summary}</summary>
            <PartList work place parts=fitting />
            {move || clashing_title().map(|title| view! { <p class="muted">{title}</p> })}
            <PartList work place parts=clashing />
        </details>
    }
}

#[component]
fn PartList(work: RegistrationWork, place: Place, parts: Memo<Vec<Id>>) -> impl IntoView {
    view! {
        <ul>
            <For each=move || parts.get() key=|part| *part let:section>
                <li>
                    <SectionRow work section place />
                </li>
            </For>
        </ul>
    }
}
