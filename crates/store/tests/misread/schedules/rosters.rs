//! Rosters: their statuses, their sections, and enrollments that take several rows.

use registrar_domain::Kind::*;

use super::{fixture, with_sections};
use crate::{College, says};

const HEADER: &str = "Student ID,Term,Course,Section\n";

fn roster(rows: &[&str]) -> String {
    let line = |row: &&str| row.replacen(',', ",Fall 2031,", 1) + "\n";
    HEADER.to_owned() + &String::from_iter(rows.iter().map(line))
}

/// Each enrollment as the codes of its sections.
async fn seats(college: &College) -> Vec<String> {
    let mut all = college.store.all(Enrollments, 100).await;
    all.sort_by_key(|record| record.id);
    let codes = |record: &registrar_domain::Record| {
        let links = ["section", "linked_sections"].map(|key| record.values.of(key).links());
        Vec::from_iter(links.concat().into_iter().map(|link| link.name.given)).join("+")
    };
    all.iter().map(codes).collect()
}

async fn with_labs() -> College {
    let college = with_sections().await;
    for code in ["L1", "L2"] {
        college.store.add(Sections, &format!("course=1&term=2&code={code}&component=lab")).await;
    }
    college
}

#[tokio::test(flavor = "multi_thread")]
async fn a_registration_status_leaves_out_the_dropped_and_the_waiting() {
    let college = with_sections().await;
    let said = college.takes(Enrollments, &fixture("roster-status.csv"), "").await;
    says(&said, &["1 new", "2 left out", "--apply-drops"]);
    assert_eq!(college.all(Enrollments, "student enrolled_on").await, ["Amsel, Nuno|"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn dropped_rows_stay_out_once_the_status_has_become_a_field() {
    let college = with_sections().await;
    let file = fixture("roster-status.csv").replace("Registration Status", "Status");
    for _ in 0..2 {
        let books = college.database.workbooks(&[("roster.csv", &file)]);
        assert!(college.store.imported_whole(&books).await.written);
        assert_eq!(seats(&college).await, ["02"]);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn no_enrollment_is_added_without_a_section_where_its_course_has_some() {
    let college = with_sections().await;
    let words = ["row 5 Section", "no section “07”"];
    college.stops(Enrollments, &fixture("one-unknown-section.csv"), "", &words).await;
    college.stops(Enrollments, &roster(&["501,GEO 110,07"]), "", &["no section “07”"]).await;
    for file in
        [roster(&["501,GEO 110,"]), "Student ID,Term,Course\n501,Fall 2031,GEO 110\n".into()]
    {
        college.stops(Enrollments, &file, "", &["row 2", "has sections in this term"]).await;
    }
    college.takes(Enrollments, &roster(&["501,LIT 150,"]), "").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_lecture_and_its_lab_are_one_enrollment_from_two_rows_or_one_cell() {
    let college = with_labs().await;
    let file = roster(&["501,GEO 110,L1", "502,GEO 110,02/L2", "501,GEO 110,02"]);
    says(&college.takes(Enrollments, &file, "").await, &["2 new", "enrollment in row 4"]);
    assert_eq!(seats(&college).await, ["02+L2", "02+L1"]);
    says(&college.takes(Enrollments, &file, "").await, &["0 changed, 2 unchanged"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_labs_own_roster_moves_students_between_labs_and_enrolls_nobody() {
    let college = with_labs().await;
    college.takes(Enrollments, &roster(&["501,GEO 110,02 L1"]), "").await;
    college.takes(Enrollments, &roster(&["501,GEO 110,L2"]), "").await;
    assert_eq!(seats(&college).await, ["02+L2"]);
    college.stops(Enrollments, &roster(&["502,GEO 110,L2"]), "", &["no main section"]).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_section_tells_two_topics_apart_and_a_row_without_it_is_faulty() {
    let college = with_sections().await;
    college
        .takes(Sections, "Course,Term,Code\nLIT 350,Fall 2031,A\nLIT 350,Fall 2031,B\n", "")
        .await;
    college.takes(Enrollments, &roster(&["501,LIT 350,A", "501,LIT 350,B"]), "").await;
    let graded = "Student ID,Term,Course,Section,Grade\n501,Fall 2031,LIT 350,B,A-\n";
    college.takes(Enrollments, graded, "").await;
    assert_eq!(college.grades().await, ["", "A-"]);
    let vague = "Student ID,Term,Course,Grade\n501,Fall 2031,LIT 350,C\n";
    college.stops(Enrollments, vague, "", &["1 faulty", "more than once"]).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn after_a_w_another_section_is_a_second_enrollment() {
    let college = with_sections().await;
    let withdrawn = "Student ID,Term,Course,Section,Grade\n501,Fall 2031,GEO 110,01,W\n";
    college.takes(Enrollments, withdrawn, "").await;
    college.takes(Enrollments, &roster(&["501,GEO 110,02"]), "").await;
    assert_eq!(seats(&college).await, ["01", "02"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn permits_come_from_a_file() {
    let college = with_sections().await;
    let file = "Student ID,Term,Course,Section,Over capacity\n501,Fall 2031,GEO 110,01,yes\n";
    college.takes(Permits, file, "").await;
    assert_eq!(college.all(Permits, "student over_capacity").await, ["Amsel, Nuno|Yes"]);
}
