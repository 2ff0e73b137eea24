//! A published schedule, dropped on a college that lacks its courses, instructors and term.

use registrar_domain::{Kind, Kind::*, ListQuery, Record};
use registrar_store::whole::{Answer, ColumnOutcome, Freed, Report};

use super::{base, empty, fixture};
use crate::{College, says};

impl College {
    async fn import_whole(&self, name: &str, content: &str) -> Report {
        self.store.imported_whole(&self.database.workbooks(&[(name, content)])).await
    }

    /// Gives all that the report says. No column may have become a field.
    async fn takes_schedule(&self, name: &str, content: &str) -> String {
        let report = self.import_whole(name, content).await;
        assert!(report.written, "{name}: {report:#?}");
        assert!(self.store.college().shape(Sections).custom_fields().is_empty(), "{report:#?}");
        said(&report)
    }

    async fn first(&self, kind: Kind) -> Record {
        let all = self.store.list(&ListQuery::all(kind)).await.unwrap().records;
        all.into_iter().min_by_key(|record| record.id).unwrap()
    }
}

fn said(report: &Report) -> String {
    let mut said = Vec::from_iter(report.proposals.iter().map(|proposal| proposal.in_words()));
    for sheet in &report.sheets {
        said.extend(sheet.warnings.iter().chain(&sheet.rows.notes).cloned());
        said.extend(sheet.columns.iter().filter_map(|column| match &column.fate {
            ColumnOutcome::LeftOut(why) => Some(format!("{}: {why}", column.header)),
            _ => None,
        }));
        let cases = sheet.problems.iter().flat_map(|problem| &problem.cases);
        said.extend(cases.map(|case| format!("{}: {}", case.place(), case.reason)));
    }
    said.join("\n")
}

/// An empty college that has taken a file, and in which the same file then changes nothing.
async fn having(name: &str, content: &str) -> (College, String) {
    let college = empty().await;
    let said = college.takes_schedule(name, content).await;
    let again = college.import_whole(name, content).await;
    assert!(again.written && again.proposals.is_empty(), "{name}: {again:#?}");
    assert_eq!((again.added.len(), again.changed()), (0, 0), "{name}: {again:#?}");
    (college, said)
}

async fn having_fixture(name: &str) -> College {
    having(name, &fixture(name)).await.0
}

#[tokio::test]
async fn credits_win_over_contact_hours() {
    let college = having_fixture("hours-as-credits.csv").await;
    assert_eq!(college.all(Courses, "number credits").await, ["POT 100|3", "POT 110|1"]);
}

#[tokio::test]
async fn a_ditto_mark_makes_no_course() {
    let college = having_fixture("dittos.csv").await;
    assert_eq!(college.all(Sections, "course code").await, ["POT 100 Clay|A", "POT 100 Clay|B"]);
}

#[tokio::test]
async fn a_placeholder_is_no_instructor() {
    let college = having_fixture("placeholder-name.csv").await;
    assert_eq!(college.all(Instructors, "last_name").await, ["Brant"]);
}

#[tokio::test]
async fn one_number_under_two_subjects_is_two_courses_in_two_departments() {
    let college = having_fixture("prefix-not-known.csv").await;
    assert_eq!(college.all(Courses, "number department").await, ["POT 490|POT", "NAV 490|NAV"]);
    assert_eq!(college.all(Sections, "meetings").await, ["M 09:00-09:50", "T 09:00-09:50"]);
}

#[tokio::test]
async fn a_sheet_with_days_and_times_is_a_schedule() {
    let college = empty().await;
    assert!(college.import_whole("courses.csv", &fixture("times-left-out.csv")).await.written);
    assert_eq!(
        college.all(Sections, "code capacity meetings").await,
        ["61|12|MW 09:00-10:15", "61|16|TR 13:00-13:50"]
    );
}

#[tokio::test]
async fn a_schedule_is_no_list_of_instructors_and_its_dates_name_its_term() {
    let college = having_fixture("wrong-kind.csv").await;
    assert_eq!(college.all(Instructors, "last_name hire_date").await, ["Brant|"]);
    assert_eq!(college.all(Courses, "number title credits").await, ["POT 100|Clay|3"]);
    assert_eq!(college.all(Sections, "term code").await, ["Fall 2031|A"]);
}

#[tokio::test]
async fn a_term_has_the_dates_of_its_rows() {
    let college = having_fixture("dates-guessed.csv").await;
    assert_eq!(college.all(Terms, "start_date end_date").await, ["2031-08-18|2031-12-05"]);
}

#[tokio::test]
async fn half_terms_make_up_the_term_and_one_long_section_does_not_stretch_it() {
    let mut file = "Term,Course,Title,Credits,Section,Start Date,End Date\n".to_owned();
    for code in 0..21 {
        let dates = match code {
            0 => "2031-06-01,2032-05-01",
            1..=10 => "2031-08-18,2031-10-10",
            _ => "2031-10-13,2031-12-05",
        };
        file += &format!("202630,POT 100,Clay,3,{code},{dates}\n");
    }
    let (college, _) = having("a.csv", &file).await;
    assert_eq!(
        college.all(Terms, "name start_date end_date").await,
        ["202630|2031-08-18|2031-12-05"]
    );
}

#[tokio::test]
async fn a_schedule_comes_in_though_nothing_tells_when_its_term_is() {
    for (file, term) in [
        ("Term,Course,Title,Credits,Section\n202630,POT 100,Clay,3,A\n", "202630"),
        ("Course,Title,Credits,Section\nPOT 100,Clay,3,A\n", "Term of classes"),
    ] {
        let (college, said) = having("classes.csv", file).await;
        assert_eq!(college.all(Sections, "term").await, [term]);
        says(&said, &["its dates are only a guess"]);
    }
}

#[tokio::test]
async fn a_code_is_taken_for_the_term_that_has_its_dates() {
    let college = base().await;
    let file = "Term,Course,Section,Start Date,End Date\n203210,GEO 110,A,2031-08-26,2031-12-10\n";
    says(&college.takes_schedule("a.csv", file).await, &["Take “203210” for the term “Fall 2031”"]);
    assert_eq!(college.all(Sections, "term").await, ["Fall 2031"]);
}

#[tokio::test]
async fn a_schedules_instructor_is_proposed_and_teaches_the_section() {
    let college = having_fixture("nobody-proposed.csv").await;
    assert_eq!(college.all(Sections, "course instructors").await, ["POT 100 Clay|Brant, Odalys"]);
}

#[tokio::test]
async fn many_instructors_are_one_proposal_which_can_be_declined() {
    let mut file = "Term,Course,Title,Credits,Section,Instructor\n".to_owned();
    for code in 0..400_u32 {
        let [a, b] = [code / 20, code % 20].map(|at| char::from_u32(97 + at).unwrap());
        file += &format!("Fall 2031,POT 100,Clay,3,{code},Odalys Br{a}{b}nt\n");
    }
    let (college, said) = having("a.csv", &file).await;
    says(&said, &["Add 400 instructors"]);
    assert_eq!(college.store.counts().await.unwrap().of(Instructors), 400);

    let other = empty().await;
    let mut books = other.database.workbooks(&[("a.csv", &file)]);
    books.decisions.answers.insert("instructors.records.0".into(), Answer::default());
    let report = other.store.imported_whole(&books).await;
    assert_eq!((report.written, report.sheets[0].rows.faulty), (false, 400));
}

#[tokio::test]
async fn a_name_that_could_mean_two_instructors_adds_no_third() {
    let college = base().await;
    college.takes(Instructors, "Last name,First name\nBrant,Otto\n", "").await;
    let file = "Term,Course,Section,Instructor\nFall 2031,GEO 110,A,O. Brant\nFall 2031,GEO 110,B,T. Vesper\n";
    let report = college.import_whole("a.csv", file).await;
    assert!(!report.written && report.proposals.is_empty(), "{report:#?}");
    assert_eq!(report.sheets[0].rows.faulty, 1);
}

#[tokio::test]
async fn a_range_of_credits_fills_both_fields() {
    let college = having_fixture("credit-range.csv").await;
    assert_eq!(college.all(Courses, "credits max_credits").await, ["3|", "1|4"]);

    let file = "Number,Title,Credits,Department\nPOT 1,Kilns,1 to 4 hours,Unassigned\nPOT 2,Raku,3 hours.,Unassigned\n";
    college.takes(Courses, file, "").await;
    assert_eq!(college.after(2, Courses, "credits max_credits").await, ["1|4", "3|"]);
    college.stops(Courses, "Number,Credits\nPOT 1,4-1\n", "", &["row 2"]).await;
}

#[tokio::test]
async fn a_lab_without_credits_leaves_its_course_those_of_the_lecture() {
    let college = having_fixture("lab-without-credits.csv").await;
    assert_eq!(college.all(Courses, "credits max_credits").await, ["4|"]);
    assert_eq!(college.all(Sections, "code").await, ["101", "100"]);
}

#[tokio::test]
async fn a_sections_name_gives_its_course() {
    let college = having_fixture("colleague-layout.csv").await;
    assert_eq!(college.all(Courses, "number title credits").await, ["POT 100|Clay|3"]);
    assert_eq!(college.all(Sections, "code meetings").await, ["A|MW 09:00-09:50"]);
}

const TOPICS: &str =
    "Term,Subject,Number,Title,Credits,Section,Instructor,Description,Prerequisites,Enrolled
Fall 2031,POT,100,Clay,3,A,Odalys Brant,Mud and fire.,,7
Fall 2031,POT,350,Topics: Raku,2,A,Staff,,POT 100,0
Fall 2031,POT,350,Topics: Salt,3,B,Teun Vesper,,POT 100,0
Fall 2031,NAV,490,Clay,VAR,A,Teun Vesper,,,1
";

#[tokio::test]
async fn the_rows_of_a_course_together_tell_its_title_credits_and_prerequisites() {
    let (college, said) = having("a.csv", TOPICS).await;
    assert_eq!(
        college.all(Courses, "title credits max_credits description prerequisites").await,
        ["Clay|3||Mud and fire.|", "Topics|2|3||POT 100", "Clay|0|||"]
    );
    assert_eq!(college.all(Sections, "title").await, ["", "Topics: Raku", "Topics: Salt", ""]);
    says(&said, &["“VAR” in row 5", "Enrolled: Registrar works that out"]);
}

#[tokio::test]
async fn importing_a_schedule_again_takes_back_nobodys_edit() {
    let (college, _) = having("a.csv", TOPICS).await;
    for (kind, edit) in [
        (Courses, "title=Stoneware&credits=4"),
        (Instructors, "last_name=Oakes"),
        (Departments, "name=Pottery"),
        (Terms, "name=Autumn"),
        (Sections, "capacity=9"),
    ] {
        college.store.change(&college.first(kind).await, edit).await;
    }
    let again = college.import_whole("a.csv", TOPICS).await;
    assert!(again.written, "{again:#?}");
    assert_eq!((again.added.len(), again.changed()), (0, 0), "{again:#?}");
    says(&said(&again), &["POT 100 is there already, and stays as it is"]);
}

#[tokio::test]
async fn the_next_terms_schedule_adds_only_its_new_courses_to_their_subjects_department() {
    let college = base().await;
    let file = "Term,Course,Title,Credits,Section\nFall 2031,GEO110,ROCKS I,4,A\nFall 2031,GEO 300,Caves,3,A\n";
    college.takes_schedule("a.csv", file).await;
    assert_eq!(college.all(Courses, "title").await[0], "Rocks");
    assert_eq!(college.after(7, Courses, "number department").await, ["GEO 300|College"]);

    let mistyped = college.import_whole("a.csv", "Term,Course,Section\nFall 2031,GEO 11,A\n").await;
    says(&said(&mistyped), &["There is no course “GEO 11”"]);
}

#[tokio::test]
async fn times_under_an_unknown_header_are_named_and_become_no_field() {
    let file = "Term,Course,Title,Credits,Section,Days,Time,Review\nFall 2031,POT 100,Clay,3,A,MW,9:00-9:50,T 13:00-15:00\n";
    says(&having("a.csv", file).await.1, &["Review: it seems to be part of the schedule"]);
}

#[tokio::test]
async fn any_other_column_is_named_and_becomes_a_field_only_if_asked() {
    let file = "Term,Course,Title,Credits,Section,CRN\nFall 2031,POT 100,Clay,3,A,30111\n";
    let (college, said) = having("a.csv", file).await;
    says(&said, &["CRN: a section has no such field"]);

    let mut books = college.database.workbooks(&[("a.csv", file)]);
    books.decisions.sheets.entry(0).or_default().freed.insert(5, Freed::Field);
    assert!(college.store.imported_whole(&books).await.written);
    assert_eq!(college.all(Sections, "custom_crn").await, ["30111"]);
}

#[tokio::test]
async fn a_column_of_credits_may_say_that_a_section_is_a_quiz() {
    let college = having_fixture("quiz-in-credits.csv").await;
    assert_eq!(
        college.all(Courses, "number credits max_credits").await,
        ["POT 100|5|", "POT 499|1|5"]
    );
    assert_eq!(
        college.all(Sections, "code component").await,
        ["A|main", "AA|discussion", "A|main"]
    );
}

#[tokio::test]
async fn the_sections_capacity_is_told_from_the_others_and_a_second_location_is_kept() {
    let college = having_fixture("capacities-and-locations.csv").await;
    assert_eq!(
        college.all(Sections, "capacity meetings").await,
        ["26|F 13:30-15:50 Dell 4; MW 09:15-10:20 Dell 9", "12|TR 08:00-09:40 Dell 4, Dell 9"]
    );
    assert_eq!(college.all(Instructors, "last_name").await, ["Chang", "Vander Oakes"]);
    assert_eq!(college.all(Courses, "title").await, ["Clay & Fire", "Glazes"]);
}

#[tokio::test]
async fn courses_are_found_under_a_header_that_is_not_known() {
    let college = having_fixture("section-name-and-title.csv").await;
    assert_eq!(
        college.all(Courses, "number title credits max_credits").await,
        ["POT 100|Clay|1|6"]
    );
    assert_eq!(college.all(Sections, "code instructors").await, ["01|Brant, O."]);
}

#[tokio::test]
async fn a_list_of_classes_with_last_names_is_no_roster() {
    let college = having_fixture("instructor-in-two-columns.csv").await;
    assert_eq!(
        college.all(Sections, "course instructors meetings").await,
        ["POT 100 Clay|Brant, O|MWF 09:00-09:50", "POT 110 Glazes|Brant, E|TR 13:00-13:50"]
    );
}

#[tokio::test]
async fn a_schedule_whose_courses_cannot_be_found_stops() {
    let file = "Term,What,Days,Time,Instructor\nFall 2031,Clay,MW,9:00-9:50,Odalys Brant\n";
    let report = empty().await.import_whole("a.csv", file).await;
    assert_eq!((report.written, report.sheets[0].kind), (false, Some(Sections)));
}

#[tokio::test]
async fn a_last_name_alone_is_one_person() {
    for (names, people) in [
        (&["Brant", "Odalys Brant"][..], &["Brant|Odalys"][..]),
        (
            &["Brant", "Oakes", "Ray", "Van Dyke", "Vesper"],
            &["Brant|", "Oakes|", "Ray|", "Van Dyke|", "Vesper|"],
        ),
    ] {
        let row = |(code, name)| format!("Fall 2031,POT 100,Clay,3,{code},{name}\n");
        let rows = String::from_iter(names.iter().enumerate().map(row));
        let (college, _) =
            having("a.csv", &format!("Term,Course,Title,Credits,Section,Instructor\n{rows}")).await;
        assert_eq!(college.all(Instructors, "last_name first_name").await, people);
    }
}

#[tokio::test]
async fn a_cell_that_is_no_credits_or_no_name_is_named_and_keeps_no_section_out() {
    let file = "Term,Course,Title,Credits,Section,Instructor\nFall 2031,POT 100,Clay,480,A,Room 4\nFall 2031,POT 110,Glazes,1,A,Odalys Brant\n";
    let (college, said) = having("a.csv", file).await;
    says(&said, &["“480” in row 2 was not read", "Row 2: “Room 4” was left out"]);
    assert_eq!(college.all(Sections, "instructors").await, ["", "Brant, Odalys"]);
}

#[tokio::test]
async fn banners_lowest_and_highest_hours_are_a_range_and_a_campus_describes_no_course() {
    let file = "term,subject,courseNumber,sequenceNumber,campusDescription,courseTitle,creditHours,creditHourLow,creditHourHigh
Fall 2031,POT,100,A,Downtown,Clay,3,3,
Fall 2031,POt,499,A,Downtown,Research,,1,12
";
    let (college, _) = having("a.csv", file).await;
    assert_eq!(
        college.all(Courses, "credits max_credits description department").await,
        ["3|||POT", "1|12||POT"]
    );
}

#[tokio::test]
async fn a_status_that_leaves_rows_out_is_no_field_and_is_not_called_left_out() {
    let college = super::with_sections().await;
    for name in ["cancelled-section.csv", "roster-status.csv"] {
        let report = college.import_whole(name, &fixture(name)).await;
        assert!(report.written && report.proposals.is_empty(), "{report:#?}");
        let said = said(&report);
        assert!(!said.contains("Status: it") && !said.contains("leave the column"), "{said}");
    }
}
