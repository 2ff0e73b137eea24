//! A student's credits and average, in a line.

use leptos::prelude::*;
use registrar_domain::{Id, Record, Transcript, TranscriptTotals};

use crate::{
    client::resource::live_resource,
    server_fns::reports,
    ui::failure::{Loading, failed},
};

/// The cumulative figures alone, for the student's page.
#[component]
pub fn TranscriptSummary(student: Id) -> impl IntoView {
    let transcript = live_resource(|| (), move |()| reports::transcript(student));
    let summary = |(_, transcript): (Record, Transcript)| {
        view! {
            <div class="standing">
                <FiguresLine label="Overall" figures=transcript.cumulative />
            </div>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || transcript.get().map(|transcript| transcript.map(summary))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
pub fn FiguresLine(label: &'static str, figures: TranscriptTotals) -> impl IntoView {
    let TranscriptTotals { attempted, earned, gpa } = figures;
    view! {
        <p class="figures">
            <strong>{label}</strong>
            <span>{format!("Credits attempted {attempted}")}</span>
            <span>{format!("Credits earned {earned}")}</span>
            <span>{gpa.map_or("No GPA".into(), |gpa| format!("GPA {gpa}"))}</span>
        </p>
    }
}
