//! A student's credits and average, in a line.

use leptos::prelude::*;
use registrar_domain::{Figures, Id, Record, Transcript};

use crate::{server_fns::reports, ui::load::load_and_follow};

/// The cumulative figures alone, for the student's page.
pub fn summary(student: Id) -> AnyView {
    load_and_follow(
        move || reports::transcript(student),
        |(_, transcript): (Record, Transcript)| {
            view! { <div class="standing">{figures("Overall", transcript.cumulative)}</div> }
                .into_any()
        },
    )
}

pub fn figures(label: &'static str, Figures { attempted, earned, gpa }: Figures) -> AnyView {
    view! {
        <p class="figures">
            <strong>{label}</strong>
            <span>{format!("Credits attempted {attempted}")}</span>
            <span>{format!("Credits earned {earned}")}</span>
            <span>{gpa.map_or("No GPA".into(), |gpa| format!("GPA {gpa}"))}</span>
        </p>
    }
    .into_any()
}
