//! Every address, once: who may open it, its page, and what takes its form without JavaScript.
//!
//! The first that fits is taken. The store checks roles again, whatever gets past here.

#[macro_use]
mod route;

use registrar_domain::Role;
use route::Who::{Anyone, May, PerKind, SignedIn};
pub use route::{Page, Route, Show};

#[cfg(feature = "ssr")]
use crate::pages::{
    accounts::{self, own, sign_in, student_links},
    history::{self, activity, removals},
    import,
    records::{erase, merge, save},
    registration::timetable,
    sections::copy,
    settings::{self, fields},
    statistics,
    students::printed,
};
use crate::{
    client::code::{Code, lazy},
    pages::{
        courses::{self, credits, enroll, gradebook, roster},
        home, instructors,
        records::{delete, details, edit, list},
        registration,
        request::At,
        search, sections, students,
    },
};

// `built` pages run in the browser, and so do `lazy` ones, from the part of the wasm that they name.
// The server renders `served` ones, and `followed` ones again whenever records change, which a page
// with inputs must not be. The server answers `/import/upload` and the two of `/sign-in/oidc` itself, and shows
// their page for a refusal.
routes! {
    "/"                         SignedIn,                       lazy(home, home::page),                     home::post;
    "/search"                   SignedIn,                       lazy(home, search::page);
    "/sign-in"                  Anyone,                         served(sign_in::page),                      sign_in::post;
    "/sign-in/oidc"             Anyone,                         served(sign_in::page);
    "/sign-in/oidc/callback"    Anyone,                         served(sign_in::page);
    "/sign-in/done"             SignedIn,                       served(sign_in::done_page);
    "/set-up"                   Anyone,                         served(sign_in::set_up_page),               sign_in::post_set_up;
    "/set-password"             Anyone,                         served(sign_in::link_page),                 sign_in::post_link;
    "/account"                  SignedIn,                       served(own::page),                          own::post;
    "/accounts"                 May(Role::administers),         served(accounts::page),                     accounts::post;
    "/settings"                 May(Role::administers),         served(settings::page),                     settings::post;
    "/settings/fields"          May(Role::administers),         served(fields::page),                       fields::post;
    "/statistics"               May(Role::sees_some_history),   served(statistics::page);
    "/activity"                 May(Role::sees_some_history),   served(activity::page);
    "/import"                   May(Role::edits),               served(import::page);
    "/import/upload"            May(Role::edits),               served(import::page);
    "/deleted"                  May(Role::edits),               followed(removals::page);
    "/undo"                     May(Role::changes_something),   no_page(),                                  removals::post_undo;
    "/restore"                  May(Role::edits),               no_page(),                                  removals::post_restore;
    "/registration"             May(is_student),            lazy(registering, registration::own_page),  registration::post;
    "/timetable"                May(has_timetable),         followed(timetable::page);
    "/students"                 PerKind(Role::sees),            built(students::list_page);
    "/students/transcripts"     May(Role::sees_everything),     served(printed::list_page);
    "/students/links"           May(Role::administers),     served(student_links::page);
    "/students/:id"             PerKind(Role::sees),            lazy(records, students::page);
    "/students/:id/transcript"  May(Role::sees_whole_students),       followed(printed::page);
    "/students/:id/registration" May(Role::registers),     lazy(registering, registration::page),       registration::post;
    "/students/:id/timetable"   May(Role::sees_whole_students),   followed(timetable::page);
    "/instructors"              PerKind(Role::sees),            built(instructors::list_page);
    "/instructors/:id/timetable" PerKind(Role::sees),      followed(timetable::page);
    "/courses"                  PerKind(Role::sees),            built(courses::list_page);
    "/courses/credits"          May(Role::edits),               lazy(forms, credits::page),                 credits::post;
    "/courses/:id"              PerKind(Role::sees),            lazy(records, roster::page);
    "/courses/:id/enroll"       May(Role::edits),               lazy(forms, enroll::page),                  enroll::post;
    "/courses/:id/gradebook"    May(Role::grades),              lazy(forms, gradebook::page),               gradebook::post;
    "/terms/:id"                PerKind(Role::sees),        lazy(records, sections::term_page);
    "/terms/:id/copy"           May(Role::edits),           served(copy::page),                         copy::post;
    "/sections/:id"             PerKind(Role::sees),        lazy(records, sections::page);
    "/:kind"                    PerKind(Role::sees),            built(list::page);
    "/:kind/new"                May(Role::edits),               lazy(forms, edit::new_page),                save::post;
    "/:kind/:id"                PerKind(Role::sees),            lazy(records, details::page);
    "/:kind/:id/edit"           May(Role::edits),               lazy(forms, edit::page),                    save::post;
    "/:kind/:id/delete"         May(Role::edits),               lazy(forms, delete::page),                  delete::post;
    "/:kind/:id/history"        PerKind(Role::sees_history),    followed(history::page);
    "/:kind/:id/merge"          May(Role::edits),               served(merge::page),                        merge::post;
    "/:kind/:id/erase"          May(Role::administers),         served(erase::page),                        erase::post;
}

fn is_student(role: Role) -> bool {
    role == Role::Student
}

fn has_timetable(role: Role) -> bool {
    matches!(role, Role::Student | Role::Instructor)
}

pub fn find(path: &str) -> Option<(&'static Route, At)> {
    ROUTES.iter().find_map(|route| Some((route, route.read(path)?)))
}

pub fn code_of(path: &str) -> Option<Code<Show>> {
    if let Some(Page::Built(code)) = find(path)?.0.page { Some(code) } else { None }
}

pub fn may_open(role: Role, path: &str) -> bool {
    find(path).is_some_and(|(route, at)| route.admit(role, at).is_ok())
}

/// Whether the page at `path` is shown to someone who has not signed in.
pub fn is_public(path: &str) -> bool {
    find(path).is_some_and(|(route, _)| matches!(route.who, Anyone))
}

#[cfg(test)]
mod tests {
    use registrar_domain::Kind;

    use super::*;

    #[test]
    fn a_kinds_shortcuts_lead_to_pages_that_their_roles_may_open() {
        let declared = Kind::ALL.map(|kind| &kind.declared().on_pages);
        for one in declared.iter().flat_map(|pages| pages.for_one.iter().chain(pages.for_many)) {
            let path = one.path.split('?').next().unwrap().replace(":id", "1");
            for role in Role::ALL.into_iter().filter(|role| (one.shown_to)(*role)) {
                assert!(may_open(role, &path), "{role}: {path}");
            }
        }
    }
}
