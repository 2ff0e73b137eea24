//! Where Help leads from each page: to the part of the manual that is written for its user's role.

use registrar_domain::{Kind, Role};

/// What a page is about. Each route names one.
#[derive(Clone, Copy)]
pub enum Topic {
    Home,
    Finding,
    SigningIn,
    OwnAccount,
    Accounts,
    SignInLinks,
    Settings,
    CustomFields,
    Statistics,
    History,
    Restoring,
    Importing,
    Lists,
    Records,
    Editing,
    Deleting,
    Merging,
    Erasing,
    Transcripts,
    Registering,
    Timetables,
    Credits,
    Enrolling,
    Grading,
    Cancelling,
    Permits,
}

impl Topic {
    /// A file of `docs/using`, without its `.md`, and perhaps the anchor of a heading there.
    pub fn part(self, role: Option<Role>, kind: Option<Kind>) -> &'static str {
        match (role, self) {
            (_, Self::SigningIn | Self::OwnAccount) => self.for_the_office(kind),
            (Some(Role::Student), Self::Registering) => "for-students#registering",
            (Some(Role::Student), Self::Timetables) => "for-students#your-timetable",
            (Some(Role::Student), Self::Transcripts) => "for-students#your-grades",
            (Some(Role::Student), _) => "for-students",
            (Some(Role::Instructor), Self::Grading | Self::Permits) => self.for_the_office(kind),
            (Some(Role::Instructor), _) => "for-instructors",
            _ => self.for_the_office(kind),
        }
    }

    fn for_the_office(self, kind: Option<Kind>) -> &'static str {
        match (self, kind) {
            (Self::Home, _) => "getting-started#home",
            (Self::Finding, _) => "getting-started#finding-your-way",
            (Self::SigningIn, _) => "getting-started#signing-in",
            (Self::OwnAccount, _) => "getting-started#your-account",
            (Self::Accounts, _) => "accounts",
            (Self::SignInLinks, _) => "accounts#sign-in-links-for-students",
            (Self::Settings, _) => "settings",
            (Self::CustomFields, _) => "settings#custom-fields",
            (Self::Statistics, _) => "lists#statistics",
            (Self::History, _) => "changes#history-and-undo",
            (Self::Restoring, _) => "changes#restoring-what-was-deleted",
            (Self::Importing, _) => "importing",
            (Self::Lists | Self::Records, Some(Kind::Terms)) => "start-of-term",
            (Self::Lists | Self::Records, Some(Kind::Waits)) => "registration#waitlists",
            (Self::Permits, _) | (Self::Lists | Self::Records, Some(Kind::Permits)) => {
                "prerequisites#permits"
            }
            (Self::Lists, _) => "lists",
            (Self::Records, Some(Kind::Students)) => "students#when-a-student-calls",
            (Self::Records, Some(Kind::Instructors)) => "courses#instructors",
            (Self::Records, Some(Kind::Courses)) => "courses#courses",
            (Self::Records, Some(Kind::Sections)) => "courses#sections",
            (Self::Records | Self::Editing, _) => "changes#editing-a-record",
            (Self::Deleting, _) => "changes#deleting",
            (Self::Merging, _) => "students#merging-duplicates",
            (Self::Erasing, _) => "changes#erasing-a-person",
            (Self::Transcripts, _) => "students#transcripts",
            (Self::Registering, _) => "registration#registering-a-student",
            (Self::Timetables, _) => "registration#timetables",
            (Self::Credits, _) => "courses#changing-the-credits-of-many-courses",
            (Self::Enrolling, _) => "registration#enrolling-a-whole-class",
            (Self::Grading, _) => "grades#entering-grades",
            (Self::Cancelling, _) => "schedule#cancelling-a-section",
        }
    }
}
