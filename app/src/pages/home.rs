//! The home page.

use leptos::prelude::*;
use registrar_domain::{Kind, Link, Overview, TermProgress, grouped};

use crate::{
    client::{busy::BusyGuard, changes::Changes},
    server_fns::{records, reports},
    ui::{
        heading::Heading,
        load::load_and_follow,
        notice::{Notices, banner},
        widgets::{anchor, simple_table},
    },
};

pub fn page() -> AnyView {
    load_and_follow(reports::overview, |Overview { counts, term }| {
        let content = if counts.iter().all(|(_, count)| *count == 0)
            && crate::client::me::Me::role().edits()
        {
            welcome()
        } else {
            (tiles(counts), grading(term)).into_any()
        };
        view! {
            <Heading title="Home" />
            <div class="content stack">{content}</div>
        }
        .into_any()
    })
}

fn grading(progress: Option<TermProgress>) -> AnyView {
    let Some(TermProgress { term, is_running, missing_grades, courses }) = progress else {
        return view! { <p class="muted">"No term has begun yet. See "<a href="/terms">"the terms"</a>"."</p> }.into_any();
    };
    let line = |(course, missing): (Link, u64)| {
        let gradebook = if crate::client::me::Me::role().grades() {
            format!("/courses/{}/gradebook?term={}", course.id, term.id)
        } else {
            format!("/courses/{}?enrollments-term={}", course.id, term.id)
        };
        vec![anchor(gradebook, course.name.to_string()), grouped(missing).into_any()]
    };
    let ungraded = format!("/enrollments?term={}&grade=none", term.id);
    let unlisted = missing_grades.saturating_sub(courses.iter().map(|(_, missing)| missing).sum());
    let rest = (unlisted > 0).then(|| {
        let words = format!("Other courses lack {} more: see them all", grouped(unlisted));
        view! { <p>{anchor(format!("{ungraded}&sort=course"), words)}</p> }
    });
    let missing = match missing_grades {
        0 => "No grade is missing.".into_any(),
        count => anchor(ungraded, format!("{} without a grade", Kind::Enrollments.counted(count))),
    };
    view! {
        <section class="stack">
            <h2>
                {if is_running { "Current term: " } else { "Last term: " }}
                {anchor(term.path(), term.name().to_string())}
            </h2>
            <p>
                <span class="muted">
                    {format!(
                        "{} to {} · ",
                        term.values.of("start_date"),
                        term.values.of("end_date"),
                    )}
                </span>
                {missing}
            </p>
            {(!courses.is_empty())
                .then(|| simple_table(
                    &["Gradebook", "#Missing grades"],
                    courses.into_iter().map(line),
                ))}
            {rest}
        </section>
    }
    .into_any()
}

fn tiles(counts: Vec<(Kind, u64)>) -> AnyView {
    let tile = |(kind, count): (Kind, u64)| {
        view! {
            <a class="tile" href=kind.path()>
                <strong>{grouped(count)}</strong>
                {kind.title()}
            </a>
        }
    };
    view! { <div class="tiles">{counts.into_iter().map(tile).collect_view()}</div> }.into_any()
}

fn welcome() -> AnyView {
    let (busy, notices, changes) = (BusyGuard::new(), Notices::here(), Changes::here());
    let problem = RwSignal::new(None);
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        busy.write("sample", async move {
            match records::load_sample().await {
                Ok(notice) => notices.show(notice),
                Err(failure) => drop(problem.try_set(Some(failure.0.advice("load the sample")))),
            }
            changes.announce();
        });
    };
    view! {
        <form class="empty" method="post" on:submit=submit>
            <h2>"There are no records yet"</h2>
            <p>"Look around in a small sample university, or start with your own records."</p>
            {banner(problem.into())}
            <button class="primary" disabled=move || busy.is_writing()>
                "Load sample data"
            </button>
            <a class="button" href="/import">
                "Import a spreadsheet"
            </a>
            <a class="button" href="/students/new">
                "Add a student"
            </a>
        </form>
    }
    .into_any()
}

#[cfg(feature = "ssr")]
pub async fn post(
    post: super::request::Post<'_>,
) -> registrar_domain::Result<crate::server_fns::posted::Posted> {
    use crate::server_fns::{notice::Notice, posted::Posted};

    Ok(Posted::Redirect("/".into(), Some(Notice::of_sample(&post.store.seed(None).await?))))
}
