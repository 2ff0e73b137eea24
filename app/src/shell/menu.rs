//! What the menu lists, grouped by the office's work.

use Entry::{List, Page};
use registrar_domain::{GrantScope, Kind, Role};

enum Entry {
    List(Kind),
    /// Its address and its label.
    Page(&'static str, &'static str),
}

const MENU: &[(Option<&str>, &[Entry])] = &[
    (
        None,
        &[
            Page("/", "Home"),
            Page("/registration", "Registration"),
            Page("/timetable", "Timetable"),
        ],
    ),
    (Some("People"), &[List(Kind::Students), List(Kind::Instructors), List(Kind::Contacts)]),
    (
        Some("Courses and schedule"),
        &[
            List(Kind::Courses),
            List(Kind::Sections),
            List(Kind::Waits),
            List(Kind::Terms),
            List(Kind::Departments),
        ],
    ),
    (Some("Grades"), &[List(Kind::Enrollments), Page("/statistics", "Statistics")]),
    (
        Some("Administration"),
        &[
            Page("/import", "Import"),
            Page("/activity", "Activity"),
            Page("/deleted", "Recently deleted"),
            Page("/accounts", "Accounts"),
            Page("/settings", "Settings"),
        ],
    ),
];

pub struct Group {
    pub title: Option<&'static str>,
    /// Each with its address and its label.
    pub links: Vec<(String, &'static str)>,
}

/// Those in which a role may open anything.
pub fn groups(role: Role, may_open: fn(Role, &str) -> bool) -> Vec<Group> {
    let link = |entry: &Entry| match *entry {
        // A list of which they see only their own part is reached from their record.
        List(kind) if matches!(role.reach(kind), Some(GrantScope::Own(_))) => None,
        List(kind) => Some((kind.path(), kind.title())),
        Page(path, label) => Some((path.into(), label)),
    };
    let group = |(title, entries): &(_, &[Entry])| Group {
        title: *title,
        links: entries.iter().filter_map(link).filter(|(path, _)| may_open(role, path)).collect(),
    };
    MENU.iter().map(group).filter(|group| !group.links.is_empty()).collect()
}
