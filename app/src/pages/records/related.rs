//! The lists below a record's own fields.

use leptos::prelude::*;
use registrar_domain::{Id, Kind, Params, Roster, grouped};

use crate::{
    client::location::page_params,
    grid::{Listing, grid},
    pages::students::transcript,
    server_fns::reports,
    ui::{load::load_and_follow, widgets::button_link},
};

pub fn sections(kind: Kind, id: Id) -> AnyView {
    let list = |of, key| grid(Listing::related(of, key, kind, id));
    let role = crate::client::me::Me::role();
    let for_editors = |href, label| role.edits().then(|| button_link(href, label)).into_any();
    let add = |of: Kind, key: &str, label| {
        for_editors(format!("/{of}/new?{key}={id}&from={kind}/{id}"), label)
    };
    match kind {
        Kind::Students if !role.sees_everything() => {
            section("Enrollments".into_any(), vec![], list(Kind::Enrollments, "student"))
        }
        Kind::Students => {
            let actions = vec![
                button_link(format!("/students/{id}/transcript"), "Transcript"),
                add(Kind::Enrollments, "student", "Enroll"),
            ];
            section(
                "Enrollments".into_any(),
                actions,
                (transcript::summary(id), list(Kind::Enrollments, "student")).into_any(),
            )
        }
        Kind::Instructors => {
            section("Courses".into_any(), vec![], list(Kind::Courses, "instructors"))
        }
        Kind::Departments => section(
            "Courses".into_any(),
            vec![add(Kind::Courses, "department", "New course")],
            list(Kind::Courses, "department"),
        ),
        Kind::Terms => {
            section("Courses and head counts".into_any(), vec![], list(Kind::Courses, "term"))
        }
        Kind::Courses => {
            let params = page_params();
            let gradebook = move || gradebook_of(id, &params.read());
            let gradebook = role
                .grades()
                .then(|| {
                    view! {
                        <a class="button" href=gradebook>
                            "Gradebook"
                        </a>
                    }
                })
                .into_any();
            let actions =
                vec![gradebook, for_editors(format!("/courses/{id}/enroll"), "Enroll students")];
            section(
                "Roster".into_any(),
                actions,
                (terms(id, params), list(Kind::Enrollments, "course")).into_any(),
            )
        }
        Kind::Enrollments | Kind::Contacts => ().into_any(),
    }
}

pub fn section(title: AnyView, actions: Vec<AnyView>, content: AnyView) -> AnyView {
    view! {
        <section class="related">
            <div class="heading">
                <h2>{title}</h2>
                <div class="actions">{actions}</div>
            </div>
            {content}
        </section>
    }
    .into_any()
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
                    {tabs.collect_view()}
                </nav>
            }
            .into_any()
        },
    )
}
