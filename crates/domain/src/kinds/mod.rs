//! Each kind of record, declared once. Pages, queries and files are written against these declarations.

mod contacts;
mod courses;
mod departments;
mod enrollments;
mod fields;
mod instructors;
mod permits;
mod sections;
mod students;
mod synonyms;
mod terms;
mod waits;

use serde::{Deserialize, Serialize};

use crate::Declaration;

macro_rules! kinds {
    ($($kind:ident => $file:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "lowercase")]
        pub enum Kind { $($kind),* }

        impl Kind {
            pub const ALL: [Self; [$(Self::$kind),*].len()] = [$(Self::$kind),*];

            pub fn declared(self) -> &'static Declaration {
                match self { $(Self::$kind => &$file::DECLARATION),* }
            }
        }
    };
}

// A kind comes after those that it has references to: backups are restored in this order.
kinds! {
    Students => students,
    Instructors => instructors,
    Departments => departments,
    Courses => courses,
    Terms => terms,
    Sections => sections,
    Enrollments => enrollments,
    Waits => waits,
    Contacts => contacts,
    Permits => permits,
}
