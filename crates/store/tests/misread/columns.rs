//! Which column is which field, and which sheet is read.

use super::*;

const IN_ALGEBRA: &str = "course=MA 101&term=Fall 2025";

#[tokio::test(flavor = "multi_thread")]
async fn a_row_counter_is_not_the_number_when_another_column_is() {
    let college = college().await;
    college.takes(Students, "row-counter.csv", "").await;
    college.takes(Students, "No.,Last,First,ID\n1,Cho,Di,S503\n2,Dow,Ed,S504\n", "").await;
    college.takes(Students, ",Number,Last,First\n0,S505,Eng,Fay\n1,S506,Fox,Gil\n", "").await;
    college.takes(Students, "#,Last,First\n7001,Gee,Hal\n", "").await;
    assert_eq!(
        college.new_students("number").await,
        ["S501", "S502", "S503", "S504", "S505", "S506", "7001"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_specific_name_beats_a_generic_one_and_an_exact_one_a_qualified_one() {
    let college = college().await;
    says(&college.takes(Students, "canvas-ids.csv", "").await, &["0 new", "1 unchanged", "Points"]);
    let file = "Parent Email,Preferred First Name,First Name,Last Name,Email\np@x.org,Bob,Robert,Aho,r@x.org\n";
    college.takes(Students, file, "").await;
    assert_eq!(college.new_students("first_name email").await, ["Robert|r@x.org"]);

    says(&college.takes(Enrollments, "two-grades.csv", "").await, &["Left out: Grade (Midterm)"]);
    assert_eq!(college.grades().await, ["B", "C", "A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_real_tie_is_asked_and_the_answer_obeyed() {
    let college = college().await;
    let file = "Student,Grade,Grade\n1003,A,D\n";
    college.stops(Enrollments, file, IN_ALGEBRA, &["could each be read as Grade", "--map"]).await;
    college.takes(Enrollments, file, &format!("{IN_ALGEBRA}&#3=grade")).await;
    assert_eq!(college.grades().await, ["B", "C", "D"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn columns_are_put_together_or_known_by_the_kind() {
    let college = college().await;
    college.takes(Courses, "subject-and-number.csv", "").await;
    assert_eq!(college.after(2, Courses, "number").await, ["CHEM 499", "HIST 499"]);
    college.takes(Terms, "term-title.csv", "").await;
    assert_eq!(college.after(2, Terms, "name end_date").await, ["Autumn 2026|2026-12-18"]);
    college.takes(Enrollments, "grades-first-last.csv", IN_ALGEBRA).await;
    assert_eq!(college.grades().await, ["B", "C", "A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_contact_gets_the_first_phone_and_one_whole_address() {
    let college = college().await;
    college.takes(Contacts, "outlook-mixed.csv", "").await;
    says(&college.takes(Contacts, "google-multi.csv", "").await, &["Row 2", "first"]);
    let halves = "First,Last,Home Street,Home City,Business Street,Business City\nDi,Cho,3 Ash Ln,,4 Dock Rd,Hull\n";
    college.takes(Contacts, halves, "").await;
    assert_eq!(
        college.all(Contacts, "first_name phone street city").await,
        [
            "Bo|555 0101|1 Elm St|Ayr",
            "Cy|555 0202|9 Mill Rd|Rye",
            "Bo|555 0101|1 Elm St|Ayr",
            "Di||3 Ash Ln|"
        ]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn the_sheet_that_is_named_after_the_kind_is_read_unless_another_is_asked_for() {
    let college = college().await;
    says(&college.takes(Students, "sheet-by-kind.xlsx", "").await, &["“Students” was read"]);
    college.takes(Students, "sheet-by-kind.xlsx", "sheet=Instructors").await;
    assert_eq!(college.new_students("last_name").await, ["Aho", "Prof"]);
}
