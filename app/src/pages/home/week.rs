//! One's own week, for a student's and an instructor's Home.

use leptos::prelude::*;
use registrar_domain::{Date, registration::TermState};

use crate::{
    client::college::OurCollege,
    ui::week::{Entry, Week},
};

/// The week of the terms that are running or, if nothing meets in those, of the next one. Meetings that
/// are over for good are left out.
#[component]
pub fn OwnWeek(
    /// Those that have not ended, the earliest first.
    mut terms: Vec<(TermState, Vec<Entry>)>,
    today: Option<Date>,
) -> impl IntoView {
    let is_past = |day: Option<Date>| day.is_some() && day < today;
    for Entry { listing, .. } in terms.iter_mut().flat_map(|(_, entries)| entries) {
        let last = listing.end_date;
        listing.meetings.0.retain(|meeting| !is_past(meeting.date().or(last)));
    }
    terms.retain(|(_, entries)| entries.iter().any(|entry| !entry.listing.meetings.0.is_empty()));
    let from = terms.first()?.0.start;
    let starts_later = (Some(from) > today).then(|| {
        view! { <p class="muted">{format!("From {}", OurCollege::here().get().date(from))}</p> }
    });
    terms.retain(|(term, _)| Some(term.start) <= today.max(Some(from)));
    let entries = terms.into_iter().flat_map(|(_, entries)| entries).collect();
    Some(view! {
        <section class="card">
            <div class="card-title">
                <h2>"Your week"</h2>
                <a href="/timetable">"Your timetable"</a>
            </div>
            {starts_later}
            <Week entries />
        </section>
    })
}
