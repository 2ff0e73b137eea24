//! A course's own page, with its roster by term.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Id, Kind, ListQuery, Params, Roster, grouped};

use crate::{
    client::{location::page_params, me::Me, resource::live_resource},
    pages::{
        records::{details::RecordPage, related::FirstList},
        sections::current::CurrentSections,
    },
    server_fns::reports,
    ui::failure::{Loading, failed},
};

const IN_TERM: &str = "enrollments-term";
const IN_NO_TERM: &str = "enrollments-term.empty";

#[component]
pub fn CoursePage(id: Id) -> impl IntoView {
    let summary = move || view! { <CurrentSections kind=Kind::Courses id /> };
    if !Me::role().sees_others(Kind::Enrollments) {
        return Either::Left(view! { <RecordPage kind=Kind::Courses id summary /> });
    }
    let params = page_params();
    let actions = move || view! { <RosterActions course=id params /> };
    // The whole class is on one page, and so on paper.
    let size = ListQuery::MAX_SIZE;
    Either::Right(view! {
        <RecordPage kind=Kind::Courses id summary>
            <FirstList slot actions size>
                <TermTabs course=id params />
            </FirstList>
        </RecordPage>
    })
}

#[component]
fn RosterActions(course: Id, params: Memo<Params>) -> impl IntoView {
    let role = Me::role();
    view! {
        <button type="button" class="js-only" data-print>
            "Print"
        </button>
        <Show when=move || role.grades()>
            <a class="button" href=move || gradebook_of(course, &params.read())>
                "Gradebook"
            </a>
        </Show>
        <Show when=move || role.edits()>
            <a class="button" href=format!("/courses/{course}/enroll")>
                "Enroll students"
            </a>
        </Show>
    }
}

/// The gradebook of the term that the roster shows.
fn gradebook_of(course: Id, params: &Params) -> String {
    let term = if params.of(IN_NO_TERM) == "true" { "none" } else { params.of(IN_TERM) };
    Params::default().with("term", term).at(&format!("/courses/{course}/gradebook"))
}

/// A tab for each term in which the course has students.
#[component]
fn TermTabs(course: Id, params: Memo<Params>) -> impl IntoView {
    let rosters = live_resource(|| (), move |()| reports::rosters(course));
    let tab = move |Roster { term, students, .. }| {
        let (name, filter) = match term {
            Some(term) => (term.name.to_string(), (IN_TERM, term.id.to_string())),
            None => ("No term".into(), (IN_NO_TERM, "true".into())),
        };
        let label = format!("{name} ({})", grouped(students));
        view! { <TermTab course params filter label /> }
    };
    let tabs = move |rosters: Vec<Roster>| {
        view! {
            <nav class="tabs" aria-label="Terms">
                <TermTab course params filter=(IN_TERM, String::new()) label="All terms" />
                {rosters.into_iter().map(tab).collect_view()}
            </nav>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || rosters.get().map(|rosters| rosters.map(tabs))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn TermTab(
    course: Id,
    params: Memo<Params>,
    /// The parameter that this tab sets, and its value.
    filter: (&'static str, String),
    #[prop(into)] label: String,
) -> impl IntoView {
    let (name, value) = filter;
    let is_kept = |name: &str| ![IN_TERM, IN_NO_TERM, "enrollments-cursor"].contains(&name);
    let target = Memo::new(move |_| params.get().keep(is_kept).with(name, &value));
    let term = |params: &Params| [IN_TERM, IN_NO_TERM].map(|name| params.of(name).to_owned());
    let href = move || target.read().at(&Kind::Courses.record_path(course));
    let current = move || (term(&target.read()) == term(&params.read())).then_some("true");
    view! {
        <a href=href aria-current=current data-noscroll>
            {label}
        </a>
    }
}
