//! The home page.

use leptos::{
    either::{Either, EitherOf3},
    prelude::*,
};
use registrar_domain::{
    Id, Kind, Link, Overview, Params, Role, Term, TermProgress, ToDoItem, grouped,
};

use crate::{
    client::{me::Me, resource::live_resource},
    server_fns::{Failure, banner::BannerText, notice::Notice, records, reports},
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::GuardedForm,
        heading::Heading,
        widgets::{Hidden, SimpleTable},
    },
};

#[component]
pub fn HomePage() -> impl IntoView {
    let fetch = |()| async { Ok((reports::overview().await?, reports::chores().await?)) };
    let home = live_resource(|| (), fetch);
    let show = |(overview, chores)| view! { <Home overview chores /> };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || home.get().map(|home| home.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn Home(overview: Overview, chores: Vec<ToDoItem>) -> impl IntoView {
    let (Overview { counts, term }, role) = (overview, Me::role());
    let content = if role.edits() && counts.iter().all(|(_, count)| *count == 0) {
        EitherOf3::A(view! { <Welcome /> })
    } else if role == Role::Student {
        EitherOf3::B(view! { <Errands chores /> })
    } else {
        let term = match term {
            Some(progress) => Either::Left(view! { <Grading progress /> }),
            None => Either::Right(view! { <NoTermYet /> }),
        };
        EitherOf3::C(view! {
            <Tiles counts />
            <ToDo chores />
            {term}
            {role.edits().then(|| view! { <DropZone /> })}
        })
    };
    view! {
        <Heading title="Home" />
        <div class="content stack">{content}</div>
    }
}

/// A student's home.
#[component]
fn Errands(chores: Vec<ToDoItem>) -> impl IntoView {
    let errand = |ToDoItem { text, path }| {
        view! {
            <a class="tile" href=path>
                {text}
            </a>
        }
    };
    view! { <div class="errands">{chores.into_iter().map(errand).collect_view()}</div> }
}

#[component]
fn Tiles(counts: Vec<(Kind, u64)>) -> impl IntoView {
    let tile = |(kind, count): (Kind, u64)| {
        view! {
            <a class="tile" href=kind.path()>
                <strong>{grouped(count)}</strong>
                {kind.title()}
            </a>
        }
    };
    let shown = counts
        .into_iter()
        .filter(|(kind, count)| *count > 0 || !matches!(kind, Kind::Sections | Kind::Waits));
    view! { <div class="tiles">{shown.map(tile).collect_view()}</div> }
}

#[component]
fn ToDo(chores: Vec<ToDoItem>) -> impl IntoView {
    let line = |ToDoItem { text, path }| {
        view! {
            <li>
                <a href=path>{text}</a>
            </li>
        }
    };
    (!chores.is_empty()).then(|| {
        view! {
            <section class="stack">
                <h2>"To do next"</h2>
                <ul class="notes">{chores.into_iter().map(line).collect_view()}</ul>
            </section>
        }
    })
}

#[component]
fn NoTermYet() -> impl IntoView {
    view! { <p class="muted">"No term has begun yet. See "<a href="/terms">"the terms"</a>"."</p> }
}

/// The current or the last term, and the grades that it still lacks.
#[component]
fn Grading(progress: TermProgress) -> impl IntoView {
    let TermProgress { term, is_running, missing_grades, courses } = progress;
    let which = if is_running { "Current term: " } else { "Last term: " };
    let dates =
        format!("{} to {} · ", term.values.of(Term::START_DATE), term.values.of(Term::END_DATE));
    let ungraded = format!("/enrollments?term={}&grade=none", term.id);
    let unlisted = missing_grades.saturating_sub(courses.iter().map(|(_, missing)| missing).sum());
    let rest = (unlisted > 0).then(|| {
        let words = format!("Other courses lack {} more: see them all", grouped(unlisted));
        view! {
            <p>
                <a href=format!("{ungraded}&sort=course")>{words}</a>
            </p>
        }
    });
    let missing = if missing_grades == 0 {
        Either::Left("No grade is missing.")
    } else {
        let words = format!("{} without a grade", Kind::Enrollments.counted(missing_grades));
        Either::Right(view! { <a href=ungraded>{words}</a> })
    };
    view! {
        <section class="stack">
            <h2>{which}<a href=term.path()>{term.name().to_string()}</a></h2>
            <p>
                <span class="muted">{dates}</span>
                {missing}
            </p>
            {(!courses.is_empty()).then(|| view! { <MissingGrades term=term.id courses /> })}
            {rest}
        </section>
    }
}

#[component]
fn MissingGrades(term: Id, courses: Vec<(Link, u64)>) -> impl IntoView {
    let role = Me::role();
    let row = move |(course, missing): (Link, u64)| {
        let gradebook = if role.grades() {
            format!("/courses/{}/gradebook?term={term}", course.id)
        } else {
            format!("/courses/{}?enrollments-term={term}", course.id)
        };
        view! {
            <tr>
                <td>
                    <a href=gradebook>{course.name.to_string()}</a>
                </td>
                <td class="number">{grouped(missing)}</td>
            </tr>
        }
    };
    view! {
        <SimpleTable headers=[
            "Gradebook",
            "#Missing grades",
        ]>{courses.into_iter().map(row).collect_view()}</SimpleTable>
    }
}

#[component]
fn DropZone() -> impl IntoView {
    let send = |event| {
        drop(event_target::<web_sys::HtmlInputElement>(&event).form().map(|form| form.submit()))
    };
    view! {
        <form class="drop" method="post" action="/import/upload" enctype="multipart/form-data">
            <Hidden name="kind" value="all" />
            <label>
                <strong>"Drop your workbook here, or choose files"</strong>
                <input type="file" name="file" multiple required on:change=send />
            </label>
            <button class="plain-only">"Preview"</button>
            <p class="muted">
                "Excel, OpenDocument or CSV, just as you have it. You see one preview before anything is written."
            </p>
        </form>
    }
}

/// The office's home, until there are records.
#[component]
fn Welcome() -> impl IntoView {
    let load = GuardedAction::form(load_sample);
    let problem = Signal::derive(move || {
        Some(BannerText::failed("load the sample", load.value().get()?.err()?.0))
    });
    view! {
        <section class="stack welcome">
            <h2>"There are no records yet"</h2>
            <DropZone />
            <p>
                "Or look around first: in a college of some hundred students, with a term in progress, or in the tutorial's small sample."
            </p>
            <Banner text=problem />
            <GuardedForm action=load quiet=true attr:class="buttons">
                <button name="living" value="yes" disabled=load.pending()>
                    "Load a living college"
                </button>
                <button disabled=load.pending()>"Load sample data"</button>
                <a class="button" href="/students">
                    "Type the first student"
                </a>
            </GuardedForm>
        </section>
    }
}

async fn load_sample(fields: Params) -> Result<Notice, Failure> {
    match fields.get("living") {
        Some(_) => records::load_college().await,
        None => records::load_sample().await,
    }
}

#[cfg(feature = "ssr")]
pub async fn post(
    post: super::request::Post<'_>,
) -> registrar_domain::Result<crate::server_fns::posted::Posted> {
    use crate::server_fns::posted::Posted;

    let added = match post.form.get("living") {
        Some(_) => post.store.seed_living().await?,
        None => post.store.seed(None).await?,
    };
    Ok(Posted::Redirect("/".into(), Some(Notice::of_sample(&added))))
}
