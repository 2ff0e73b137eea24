//! A student's transcript, for the screen and for paper.

use leptos::prelude::*;
use registrar_domain::{Figures, Id, Kind, Line, Record, TermRecord, Transcript};

use crate::{
    server_fns::reports,
    ui::{
        heading::{Crumb, Heading},
        load::load_and_follow,
        widgets::{anchor, muted, simple_table},
    },
};

pub fn page(student: Id) -> AnyView {
    load_and_follow(
        move || reports::transcript(student),
        |(student, transcript): (Record, Transcript)| {
            let about = format!(
                "Number {} · enrolled {}",
                student.values.of("number"),
                student.values.of("enrollment_date")
            );
            let repeats =
                transcript.terms.iter().flat_map(|term| &term.lines).any(|line| line.repeated);
            view! {
                <Heading title="Transcript" crumbs=Crumb::through(&student)>
                    <button type="button" class="js-only" on:click=|_| drop(window().print())>
                        "Print"
                    </button>
                </Heading>
                <div class="content stack transcript">
                    <div>
                        <h2>{student.name().to_string()}</h2>
                        <p class="muted">{about}</p>
                    </div>
                    {transcript
                        .terms
                        .is_empty()
                        .then(|| view! { <p>"There are no enrollments yet."</p> })}
                    {transcript.terms.into_iter().map(term).collect_view()}
                    <div class="overall">{figures("Overall", transcript.cumulative)}</div>
                    {repeats
                        .then(|| {
                            view! {
                                <p class="muted">
                                    "Of a repeated course, only the latest attempt with a letter grade or P counts toward the cumulative figures."
                                </p>
                            }
                        })}
                </div>
            }
        .into_any()
        },
    )
}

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

fn term(TermRecord { term, lines, figures: own, cumulative }: TermRecord) -> AnyView {
    let line = |Line { attempt, repeated, counted }: Line| {
        let remark = match (repeated, counted) {
            (false, _) => "",
            (true, true) => "Repeated, counted",
            (true, false) => "Repeated, not counted",
        };
        vec![
            anchor(Kind::Courses.record_path(attempt.course.id), attempt.course.name.to_string()),
            muted(remark),
            attempt.credits.to_string().into_any(),
            attempt.grade.map_or_else(|| muted("No grade"), |grade| grade.as_str().into_any()),
        ]
    };
    view! {
        <section>
            <h3>{term.map_or("No term".into(), |term| term.name.to_string())}</h3>
            {simple_table(&["Course", "Note", "#Credits", "Grade"], lines.into_iter().map(line))}
            {figures("Term", own)}
            {figures("Cumulative", cumulative)}
        </section>
    }
    .into_any()
}

fn figures(label: &'static str, Figures { attempted, earned, gpa }: Figures) -> AnyView {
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
