//! Schedules, catalogues and rosters in the manner of published ones, and the colleges that they are tried on.

mod catalogues;
mod rosters;
mod sections;
mod whole;

use std::path::Path;

use registrar_domain::Kind::*;
use registrar_store::{Settings, testing::TestDatabase};

use crate::College;

async fn empty() -> College {
    let database = TestDatabase::new().await;
    College { store: database.open(Settings::default()).await, database }
}

/// Seven courses, Fall 2020 and Fall 2031, three instructors, and the students 501 to 504.
async fn base() -> College {
    let college = empty().await;
    for kind in [Departments, Courses, Terms, Instructors, Students] {
        college.takes(kind, &fixture(&format!("base-{kind}.csv")), "").await;
    }
    college
}

/// As [`base`], with GEO 110 sections 01 and 02, and MUS 220 sections 001 and 002.
async fn with_sections() -> College {
    let college = base().await;
    college.takes(Sections, &fixture("base-sections.csv"), "").await;
    college
}

/// The content of one of the files.
fn fixture(name: &str) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/misread/schedules/files");
    std::fs::read_to_string(folder.join(name)).unwrap()
}
