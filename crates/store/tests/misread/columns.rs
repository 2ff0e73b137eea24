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
    says(
        &college.takes(Contacts, "google-multi.csv", "namesakes=others").await,
        &["Row 2", "first"],
    );
    let halves = "First,Last,Home Street,Home City,Business Street,Business City\nDi,Cho,3 Ash Ln,,4 Dock Rd,Hull\n";
    college.takes(Contacts, halves, "").await;
    assert_eq!(
        college.all(Contacts, "first_name phone street city").await,
        [
            "Bo|555 0101|1 Elm St|Ayr",
            "Cy|555 0202|9 Mill Rd|Rye",
            "Bo|555 0101|1 Elm St|Ayr",
            "Di||4 Dock Rd|Hull"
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

#[tokio::test(flavor = "multi_thread")]
async fn an_address_keeps_its_second_line() {
    let college = college().await;
    for file in [
        "First,Address Line 1,Address Line 2,City,ST\nAl,1 Elm St,Apt 2,Ayr,MA\n",
        "First,Home Street,Home Street 2,Home City,Home Country,Business Street,Business Street 2,Business City,Business State\nBo,,Loft,,USA,1 Elm St,Apt 2,Ayr,MA\n",
        "First,Address 1 - Street,Address 1 - Extended Address,Address 1 - City,Address 1 - Region,Address 2 - Street\nCy,1 Elm St ::: 2 Oak St,Apt 2 ::: Loft,Ayr,MA,9 Mill Rd\n",
    ] {
        college.takes(Contacts, file, "").await;
    }
    assert_eq!(college.all(Contacts, "street city state").await, ["1 Elm St, Apt 2|Ayr|MA"; 3]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_column_of_something_else_overwrites_nothing() {
    let college = college().await;
    for columns in ["Current Grade,Final Grade\n1002,A,", "Grade 1,Grade 2\n1002,A,F"] {
        college
            .stops(Enrollments, &format!("Student,{columns}\n"), IN_ALGEBRA, &["could each"])
            .await;
    }
    college
        .stops(Students, "Number,Email,Personal email\n1002,,i@x.org\n", "", &["could each"])
        .await;
    college.stops(Students, "Student,ID,SIS User ID\nIda Fox,51,\n", "", &["could each"]).await;
    for (kind, file) in [
        (Enrollments, "Student,Course,Grade (Quiz 1)\n1002,MA 101,A\n"),
        (Departments, "Name,Budget ($000)\nMath,12\n"),
    ] {
        says(&college.takes(kind, file, "").await, &["0 changed, 1 unchanged"]);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_header_says_what_a_name_holds() {
    let college = college().await;
    college.takes(Students, "Surname,Name\nGarcía,María José\n", "").await;
    college.takes(Students, "Surname,Name\nFox,Ida Fox\n", "").await;
    college.takes(Students, "Name (Last First)\nSmith John\n", "").await;
    assert_eq!(
        college.new_students("last_name first_name").await,
        ["García|María José", "Fox|Ida", "Smith|John"]
    );
    let subjects = "Subject,Number,Title\nChem,499,Thesis\nHist,L499,Thesis\n";
    college.takes(Courses, subjects, "credits=3&department=Art").await;
    assert_eq!(college.after(2, Courses, "number").await, ["Chem 499", "Hist L499"]);
    college
        .takes(Terms, "Semester,Year,Classes Begin,Classes End\nSpring,2030,1/14/30,5/20/30\n", "")
        .await;
    assert_eq!(college.after(2, Terms, "name start_date").await, ["Spring 2030|2030-01-14"]);
}
