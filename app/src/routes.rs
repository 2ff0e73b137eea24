//! Every address, once: who may open it, its page, and what takes its form without JavaScript.
//!
//! The first that fits is taken. The store checks roles again, whatever gets past here.

#[macro_use]
mod code;
mod help;
#[macro_use]
mod route;

pub use code::{Code, NotFetched, PageView};
use help::Topic;
use leptos::prelude::*;
use registrar_domain::Role;
use route::Who::{Anyone, May, PerKind, SignedIn};
pub use route::{Page, Route};

#[cfg(feature = "ssr")]
use crate::pages::{
    accounts::{self, own, sign_in},
    courses::{credits, enroll, gradebook},
    history::undoing,
    home, permits,
    records::{delete, erase, merge, save},
    registration,
    sections::cancel,
    settings::{self, fields},
    students::printed,
};
use crate::pages::{
    accounts::{AccountsPage, own::OwnAccountPage, student_links::StudentLinksPage},
    courses::{
        CoursesPage, credits::CreditsPage, enroll::EnrollPage, gradebook::GradebookPage,
        roster::CoursePage,
    },
    history::{HistoryPage, activity::ActivityPage, removals::DeletedPage},
    home::HomePage,
    import::ImportPage,
    instructors::{InstructorPage, InstructorsPage},
    permits::PermitsPage,
    records::{
        delete::DeletePage,
        details::RecordPage,
        edit::{EditPage, NewPage},
        erase::ErasePage,
        list::ListPage,
        merge::MergePage,
    },
    registration::{OwnRegistrationPage, RegistrationPage, timetable::TimetablePage},
    request::At,
    sample::RemoveSamplePage,
    search::SearchPage,
    sections::{SectionPage, TermPage, cancel::CancelPage, copy::CopyPage},
    settings::{SettingsPage, fields::FieldsPage},
    statistics::StatisticsPage,
    students::{StudentPage, StudentsPage},
};
#[cfg(feature = "ssr")]
use crate::{
    server_fns::{sample::RemoveSample, terms::CopySections},
    ui::form::call,
};

// A line gives an address, its topic in the manual, who may open it, its page, and what takes its forms
// without JavaScript.
//
// - `main(<Page />)` is in the wasm's main module, and `lazy(part, <Page />)` in the part that it names. The
//   props `kind` and `id` come from the address.
// - `html(function)` is rendered on the server alone, and `live_html` again whenever records change.
// - `form(function)` is the function of the page's `GuardedAction::form`. `post(function)` is for a page
//   that has a unit of work to rebuild from hidden fields.
//
// The server itself takes uploads and the two addresses of `/sign-in/oidc`, and shows their page for a refusal.
routes! {
    "/"                           Home,          SignedIn,                        lazy(home, <HomePage />),                    post(home::post);
    "/search"                     Finding,       SignedIn,                        lazy(home, <SearchPage />);
    "/sign-in"                    SigningIn,     Anyone,                          html(sign_in::page),                         post(sign_in::post);
    "/sign-in/oidc"               SigningIn,     Anyone,                          html(sign_in::page);
    "/sign-in/oidc/callback"      SigningIn,     Anyone,                          html(sign_in::page);
    "/sign-in/done"               SigningIn,     SignedIn,                        html(sign_in::done_page);
    "/set-up"                     SigningIn,     Anyone,                          html(sign_in::set_up_page),                  post(sign_in::post_set_up);
    "/set-password"               SigningIn,     Anyone,                          html(sign_in::link_page),                    post(sign_in::post_link);
    "/account"                    OwnAccount,    SignedIn,                        lazy(administering, <OwnAccountPage />),     post(own::post);
    "/accounts"                   Accounts,      May(Role::administers),          lazy(administering, <AccountsPage />),       form(accounts::submit);
    "/settings"                   Settings,      May(Role::administers),          lazy(administering, <SettingsPage />),       form(settings::submit);
    "/settings/fields"            CustomFields,  May(Role::administers),          lazy(administering, <FieldsPage />),         form(fields::submit);
    "/settings/logo"              Settings,      May(Role::administers),          html(settings::logo::page);
    "/statistics"                 Statistics,    May(Role::sees_some_history),    lazy(history, <StatisticsPage />);
    "/activity"                   History,       May(Role::sees_some_history),    lazy(history, <ActivityPage />);
    "/sample/remove"              Home,          May(Role::edits),                lazy(history, <RemoveSamplePage />),         form(call::<RemoveSample>);
    "/deleted"                    Restoring,     May(Role::edits),                lazy(history, <DeletedPage />);
    "/undo"                       History,       May(Role::changes_something),    no_page(),                                   form(undoing::undo);
    "/restore"                    Restoring,     May(Role::edits),                no_page(),                                   form(undoing::restore);
    "/registration"               Registering,   May(is_student),                 lazy(registering, <OwnRegistrationPage />),  post(registration::post);
    "/timetable"                  Timetables,    May(has_timetable),              lazy(registering, <TimetablePage />);
    "/import"                     Importing,     May(Role::edits),                lazy(importing, <ImportPage />);
    "/import/upload"              Importing,     May(Role::edits),                lazy(importing, <ImportPage />);
    "/:kind/new"                  Editing,       May(Role::edits),                lazy(forms, <NewPage kind />),               post(save::post);
    "/students"                   Lists,         PerKind(Role::sees),             main(<StudentsPage />);
    "/students/transcripts"       Transcripts,   May(Role::sees_everything),      html(printed::list_page);
    "/students/links"             SignInLinks,   May(Role::administers),          lazy(administering, <StudentLinksPage />);
    "/students/:id"               Records,       PerKind(Role::sees),             lazy(records, <StudentPage id />);
    "/students/:id/transcript"    Transcripts,   May(Role::sees_whole_students),  live_html(printed::page);
    "/students/:id/registration"  Registering,   May(Role::registers),            lazy(registering, <RegistrationPage id />),  post(registration::post);
    "/students/:id/timetable"     Timetables,    May(Role::sees_whole_students),  lazy(registering, <TimetablePage kind id />);
    "/instructors"                Lists,         PerKind(Role::sees),             main(<InstructorsPage />);
    "/instructors/:id"            Records,       PerKind(Role::sees),             lazy(records, <InstructorPage id />);
    "/instructors/:id/timetable"  Timetables,    PerKind(Role::sees),             lazy(registering, <TimetablePage kind id />);
    "/courses"                    Lists,         PerKind(Role::sees),             main(<CoursesPage />);
    "/courses/credits"            Credits,       May(Role::edits),                lazy(forms, <CreditsPage />),                post(credits::post);
    "/courses/:id"                Records,       PerKind(Role::sees),             lazy(records, <CoursePage id />);
    "/courses/:id/enroll"         Enrolling,     May(Role::edits),                lazy(forms, <EnrollPage id />),              post(enroll::post);
    "/courses/:id/gradebook"      Grading,       May(Role::grades),               lazy(forms, <GradebookPage id />),           post(gradebook::post);
    "/terms/:id"                  Records,       PerKind(Role::sees),             lazy(records, <TermPage id />);
    "/terms/:id/copy"             Records,       May(Role::edits),                lazy(forms, <CopyPage id />),                form(call::<CopySections>);
    "/sections/:id"               Records,       PerKind(Role::sees),             lazy(records, <SectionPage id />);
    "/sections/:id/cancel"        Cancelling,    May(Role::edits),                lazy(forms, <CancelPage id />),              form(cancel::submit);
    "/sections/:id/permits"       Permits,       May(Role::gives_permits),        lazy(forms, <PermitsPage id />),             form(permits::submit);
    "/:kind"                      Lists,         PerKind(Role::sees),             main(<ListPage kind />);
    "/:kind/:id"                  Records,       PerKind(Role::sees),             lazy(records, <RecordPage kind id />);
    "/:kind/:id/edit"             Editing,       May(Role::edits),                lazy(forms, <EditPage kind id />),           post(save::post);
    "/:kind/:id/delete"           Deleting,      May(Role::edits),                lazy(forms, <DeletePage kind id />),         post(delete::post);
    "/:kind/:id/history"          History,       PerKind(Role::sees_history),     lazy(history, <HistoryPage kind id />);
    "/:kind/:id/merge"            Merging,       May(Role::edits),                lazy(forms, <MergePage kind id />),          form(merge::submit);
    "/:kind/:id/erase"            Erasing,       May(Role::administers),          lazy(forms, <ErasePage kind id />),          form(erase::submit);
}

fn is_student(role: Role) -> bool {
    role == Role::Student
}

fn has_timetable(role: Role) -> bool {
    matches!(role, Role::Student | Role::Instructor)
}

pub fn find(path: &str) -> Option<(&'static Route, At)> {
    let (route, params) = ROUTES.iter().find_map(|route| Some((route, route.params(path)?)))?;
    Some((route, route.at(&params).ok()?))
}

pub fn code_of(path: &str) -> Option<Code> {
    if let Some(Page::Component(code)) = find(path)?.0.page { Some(code) } else { None }
}

pub fn may_open(role: Role, path: &str) -> bool {
    find(path).is_some_and(|(route, at)| route.admit(role, at).is_ok())
}

/// The address of the manual's part for the page at `path`.
pub fn help_for(role: Option<Role>, path: &str) -> String {
    let part = find(path).map(|(route, at)| route.topic.part(role, at.kind));
    part.map_or("/help".into(), |part| format!("/help/using/{part}"))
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
    fn an_address_goes_to_the_route_that_is_meant() {
        let route =
            |path| find(path).map(|(route, at)| (route.path, at.kind, at.id.map(|id| id.0)));
        let students = Some(Kind::Students);
        assert_eq!(route("/"), Some(("/", None, None)));
        assert_eq!(route("/students/"), Some(("/students", students, None)));
        assert_eq!(route("/students/new"), Some(("/:kind/new", students, None)));
        assert_eq!(route("/students/7"), Some(("/students/:id", students, Some(7))));
        assert_eq!(route("/students/7/edit"), Some(("/:kind/:id/edit", students, Some(7))));
        for nowhere in ["/students7", "/students/seven", "/rooms", "/rooms/new", "/students/7/8"] {
            assert_eq!(route(nowhere), None, "{nowhere}");
        }
    }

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
