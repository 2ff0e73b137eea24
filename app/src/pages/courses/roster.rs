//! A course's own page, with its roster by term.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, ListQuery, Params, Roster, grouped};

use crate::{
    client::{location::page_params, me::Me},
    pages::records::{details, related::Additions},
    server_fns::reports,
    ui::{load::load_and_follow, views::CollectAny, widgets::button_link},
};

#[component]
pub fn CoursePage(id: Id) -> impl IntoView {
    let (params, role) = (page_params(), Me::role());
    if !role.sees_others(Kind::Enrollments) {
        return details::page_with(Kind::Courses, id, Default::default());
    }
    let gradebook = move || gradebook_of(id, &params.read());
    let gradebook = role.grades().then(|| {
        view! {
            <a class="button" href=gradebook>
                "Gradebook"
            </a>
        }
        .into_any()
    });
    let enroll =
        role.edits().then(|| button_link(format!("/courses/{id}/enroll"), "Enroll students"));
    let print = view! {
        <button type="button" class="js-only" data-print>
            "Print"
        </button>
    }
    .into_any();
    let actions = [print].into_iter().chain(gradebook).chain(enroll).collect();
    // The whole class is on one page, and so on paper.
    let size = Some(ListQuery::MAX_SIZE);
    details::page_with(
        Kind::Courses,
        id,
        Additions { actions, above: Some(terms(id, params)), size },
    )
}

const IN_TERM: &str = "enrollments-term";
const IN_NO_TERM: &str = "enrollments-term.empty";

/// The gradebook of the term that the roster shows.
fn gradebook_of(course: Id, params: &Params) -> String {
    let term = if params.of(IN_NO_TERM) == "true" { "none" } else { params.of(IN_TERM) };
    Params::default().with("term", term).at(&format!("/courses/{course}/gradebook"))
}

/// A tab for each term in which the course has students.
fn terms(course: Id, params: Memo<Params>) -> AnyView {
    let tab = move |label: String, name: &'static str, value: String| {
        let others = move || {
            params.get().keep(|name| ![IN_TERM, IN_NO_TERM, "enrollments-cursor"].contains(&name))
        };
        let term = |params: &Params| [IN_TERM, IN_NO_TERM].map(|name| params.of(name).to_owned());
        let mine = Memo::new(move |_| others().with(name, &value));
        let current = move || (term(&mine.read()) == term(&params.read())).then_some("true");
        view! {
            <a href=move || mine.read().at(&Kind::Courses.record_path(course)) aria-current=current>
                {label}
            </a>
        }
    };
    load_and_follow(
        move || reports::rosters(course),
        move |rosters: Vec<Roster>| {
            let tabs = rosters.into_iter().map(|Roster { term, students, .. }| match term {
                Some(term) => tab(
                    format!("{} ({})", term.name, grouped(students)),
                    IN_TERM,
                    term.id.to_string(),
                ),
                None => tab(format!("No term ({})", grouped(students)), IN_NO_TERM, "true".into()),
            });
            view! {
                <nav class="tabs" aria-label="Terms">
                    {tab("All terms".into(), IN_TERM, String::new())}
                    {tabs.collect_any()}
                </nav>
            }
            .into_any()
        },
    )
}
