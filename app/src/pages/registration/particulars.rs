//! What a student should know about a main section before they pick it.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    College, CourseNotes, Id,
    registration::{SectionListing, Window},
    text::{listed, shortened},
};

use super::{preview::RegistrationPreview, work::RegistrationWork};
use crate::client::college::OurCollege;

/// A longer description is opened on request.
const SHORT_CHARS: usize = 160;

#[component]
pub fn Particulars(work: RegistrationWork, section: Id) -> impl IntoView {
    let college = OurCollege::here();
    let sentences = Memo::new(move |_| {
        let preview = work.preview.read();
        let listing = preview.data.snapshot.offer(section).filter(|one| !one.is_cancelled)?;
        let all = [
            topic(listing),
            parts(&preview, section),
            cross_listing(&preview, listing),
            consent(&preview, listing),
            deadline(college.get(), &preview, listing),
        ];
        Some(Vec::from_iter(all.into_iter().flatten()).join(" ")).filter(|all| !all.is_empty())
    });
    move || sentences.get().map(|sentences| view! { <p class="muted">{sentences}</p> })
}

fn topic(listing: &SectionListing) -> Option<String> {
    (listing.title != listing.course_title).then(|| format!("A topic of {}.", listing.course_title))
}

fn parts(preview: &RegistrationPreview, main: Id) -> Option<String> {
    let offered = preview.data.snapshot.parts_offered_with(main).into_iter();
    let names = Vec::from_iter(offered.map(|(component, _)| format!("a {}", component.as_str())));
    (!names.is_empty()).then(|| format!("Taken with {}.", listed(&names)))
}

fn cross_listing(preview: &RegistrationPreview, listing: &SectionListing) -> Option<String> {
    let others = preview.data.snapshot.offers().iter().filter(|other| {
        other.id() != listing.id() && !other.is_cancelled && listing.is_cross_listed_with(other)
    });
    let names = Vec::from_iter(others.map(SectionListing::name));
    (!names.is_empty()).then(|| format!("Meets together with {}.", listed(&names)))
}

fn consent(preview: &RegistrationPreview, listing: &SectionListing) -> Option<String> {
    let student = &preview.data.student;
    if student.enrollment_in(listing.id()).is_some() {
        return None;
    }
    let Some(permit) = student.permit(listing.id()) else {
        // While it can be added, the refusal says so.
        let is_unsaid = listing.needs_consent && preview.is_too_late(listing.id());
        return is_unsaid.then(|| "It needs the instructor's consent.".into());
    };
    let allows = match (permit.without_prerequisites, permit.over_capacity) {
        (false, false) => "",
        (true, false) => ", which waives the prerequisites",
        (false, true) => ", which gives a seat even if it is full",
        (true, true) => ", which waives the prerequisites and gives a seat even if it is full",
    };
    Some(format!("A permit has been given{allows}."))
}

/// The term's own deadline for adding is said once, at the top.
fn deadline(
    college: &College,
    preview: &RegistrationPreview,
    listing: &SectionListing,
) -> Option<String> {
    let (section, snapshot) = (listing.id(), &preview.data.snapshot);
    let is_closed = snapshot.window_of(section) == Window::Closed;
    if is_closed && preview.data.student.is_in(section) {
        let by = college.moment(snapshot.withdraw_by(section)?);
        let is_open = snapshot.may_withdraw(section);
        return Some(if is_open {
            format!("Withdraw by {by}.")
        } else {
            format!("Withdrawing closed on {by}.")
        });
    }
    let by = college.moment(listing.add_by?);
    Some(if is_closed {
        format!("Adding closed on {by}.")
    } else {
        format!("Add or drop by {by}.")
    })
}

/// A course's prerequisites, and at the first of its sections in the catalogue its description.
#[component]
pub fn Description(work: RegistrationWork, section: Id) -> impl IntoView {
    let texts = Memo::new(move |_| {
        let data = &work.preview.read().data;
        let listing = data.snapshot.offer(section)?;
        let notes = data.courses.iter().find(|notes| notes.course == listing.course);
        let mut found = data.found.iter().filter_map(|id| data.snapshot.offer(*id));
        let is_first =
            found.find(|one| one.course == listing.course).map(SectionListing::id) == Some(section);
        let description = notes.filter(|_| is_first).map(|notes| notes.description.clone());
        Some((description.filter(|text| !text.is_empty()), prerequisites(listing, notes)))
    });
    let about = |text: String| {
        if text.chars().count() <= SHORT_CHARS {
            return Either::Left(view! { <p class="description">{text}</p> });
        }
        Either::Right(view! {
            <details class="description">
                <summary>
                    <span>{shortened(&text, SHORT_CHARS)}</span>
                </summary>
                {text.clone()}
            </details>
        })
    };
    move || {
        let (description, prerequisites) = texts.get()?;
        let prerequisites = prerequisites.map(|words| view! { <p class="muted">{words}</p> });
        Some((description.map(about), prerequisites))
    }
}

fn prerequisites(listing: &SectionListing, notes: Option<&CourseNotes>) -> Option<String> {
    let needs = (!listing.needs.is_nothing()).then(|| format!("{}.", listing.needs.in_words()));
    let note = notes.map(|notes| notes.prerequisite_note.clone()).filter(|note| !note.is_empty());
    let all = Vec::from_iter(needs.into_iter().chain(note));
    (!all.is_empty()).then(|| format!("Prerequisites: {}", all.join(" ")))
}
