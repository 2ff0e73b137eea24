//! The home page.

use leptos::prelude::*;
use registrar_domain::{Chore, Kind, Link, Overview, Role, TermProgress, grouped};

use crate::{
    client::{busy::BusyGuard, changes::Changes, me::Me},
    server_fns::{records, reports},
    ui::{
        heading::Heading,
        load::load_and_follow,
        notice::{Notices, banner},
        views::CollectAny,
        widgets::{anchor, hidden, simple_table},
    },
};

#[component]
pub fn HomePage() -> impl IntoView {
    let fetch = || async { Ok((reports::overview().await?, reports::chores().await?)) };
    load_and_follow(fetch, |(Overview { counts, term }, chores)| {
        let content = if counts.iter().all(|(_, count)| *count == 0) && Me::role().edits() {
            welcome()
        } else if Me::role() == Role::Student {
            let links = chores.into_iter().map(|Chore { text, path }| {
                view! {
                    <a class="tile" href=path>
                        {text}
                    </a>
                }
            });
            view! { <div class="errands">{links.collect_any()}</div> }.into_any()
        } else {
            view! {
                {tiles(counts)}
                {to_do(chores)}
                {grading(term)}
                {Me::role().edits().then(drop_zone)}
            }
            .into_any()
        };
        view! {
            <Heading title="Home" />
            <div class="content stack">{content}</div>
        }
        .into_any()
    })
}

fn to_do(chores: Vec<Chore>) -> Option<AnyView> {
    let lines = Vec::from_iter(
        chores
            .into_iter()
            .map(|Chore { text, path }| view! { <li>{anchor(path, text)}</li> }.into_any()),
    );
    (!lines.is_empty()).then(|| {
        view! {
            <section class="stack">
                <h2>"To do next"</h2>
                <ul class="notes">{lines}</ul>
            </section>
        }
        .into_any()
    })
}

fn grading(progress: Option<TermProgress>) -> AnyView {
    let Some(TermProgress { term, is_running, missing_grades, courses }) = progress else {
        return view! { <p class="muted">"No term has begun yet. See "<a href="/terms">"the terms"</a>"."</p> }.into_any();
    };
    let line = |(course, missing): (Link, u64)| {
        let gradebook = if Me::role().grades() {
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
    view! {
        <div class="tiles">
            {counts
                .into_iter()
                .filter(|(kind, count)| *count > 0 || !matches!(kind, Kind::Sections | Kind::Waits))
                .map(tile)
                .collect_any()}
        </div>
    }
    .into_any()
}

fn drop_zone() -> AnyView {
    view! {
        <form class="drop" method="post" action="/import/upload" enctype="multipart/form-data">
            {hidden("kind", "all")}
            <label>
                <strong>"Drop your workbook here, or choose files"</strong>
                <input type="file" name="file" multiple required data-submits />
            </label>
            <button class="plain-only">"Preview"</button>
            <p class="muted">
                "Excel, OpenDocument or CSV, just as you have it. You see one preview before anything is written."
            </p>
        </form>
    }
    .into_any()
}

fn welcome() -> AnyView {
    let (busy, notices, changes) = (BusyGuard::new(), Notices::here(), Changes::here());
    let problem = RwSignal::new(None);
    let sample = move |label: &'static str, is_living: bool| {
        let submit = move |event: leptos::ev::SubmitEvent| {
            event.prevent_default();
            busy.write("sample", async move {
                match if is_living {
                    records::load_college().await
                } else {
                    records::load_sample().await
                } {
                    Ok(notice) => notices.show(notice),
                    Err(failure) => {
                        drop(problem.try_set(Some(failure.0.advice("load the sample"))))
                    }
                }
                changes.announce();
            });
        };
        view! {
            <form method="post" on:submit=submit>
                {is_living.then(|| hidden("living", "yes"))}
                <button disabled=move || busy.is_writing()>{label}</button>
            </form>
        }
    };
    view! {
        <section class="stack welcome">
            <h2>"There are no records yet"</h2>
            {drop_zone()}
            <p>
                "Or look around first: in a college of some hundred students, with a term in progress, or in the tutorial's small sample."
            </p>
            {banner(problem.into())}
            <div class="buttons">
                {sample("Load a living college", true)} {sample("Load sample data", false)}
                <a class="button" href="/students">
                    "Type the first student"
                </a>
            </div>
        </section>
    }
    .into_any()
}

#[cfg(feature = "ssr")]
pub async fn post(
    post: super::request::Post<'_>,
) -> registrar_domain::Result<crate::server_fns::posted::Posted> {
    use crate::server_fns::{notice::Notice, posted::Posted};

    let added = match post.form.get("living") {
        Some(_) => post.store.seed_living().await?,
        None => post.store.seed(None).await?,
    };
    Ok(Posted::Redirect("/".into(), Some(Notice::of_sample(&added))))
}
