//! Names that earlier releases exported are still where they were.

#![expect(deprecated)]

use registrar_domain::{College, Kind};
use registrar_sheets::{Holds::Records, Use::Grades, *};

#[test]
fn the_old_names_still_work() {
    assert!(matches!(Grades, ColumnUse::Grades));
    assert_eq!(targets(Kind::Courses), targets_in(Kind::Courses.into()));
    assert_eq!(split_pasted("a\tb\nc"), [["a", "b"], ["c", ""]]);

    let budget = Kind::Departments.field("budget").unwrap();
    let read = read_pasted(budget, &["12.50", "plenty"]).unwrap();
    assert!(matches!(read[..], [Ok(_), Err(_)]));

    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("departments.csv");
    std::fs::write(&file, "Name,Budget\nEnglish,1\n").unwrap();
    let sheets = contents(&file, "departments.csv", College::plain()).unwrap();
    assert!(matches!(sheets[..], [(None, Records(Kind::Departments))]));
}
