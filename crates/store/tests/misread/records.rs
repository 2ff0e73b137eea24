//! Which record a row is about.

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn an_email_matches_only_together_with_the_first_name() {
    let college = college().await;
    college.stops(Students, "sibling-later.csv", "", &["1 flagged", "row 2", "Okafor, Nia"]).await;
    says(&college.takes(Students, "sibling-later.csv", "overwrite").await, &["1 new, 0 changed"]);
    college.takes(Students, "siblings.csv", "").await;
    says(&college.takes(Students, "siblings.csv", "").await, &["2 unchanged"]);
    let married = "Last name,First name,Email\nLund,ada,HOME@example.org\n";
    says(&college.takes(Students, married, "").await, &["0 new, 1 changed"]);
    assert_eq!(
        college.all(Students, "last_name").await,
        ["Okafor", "Brandt", "O'Dea", "Okafor", "Lund", "Vik"]
    );

    let shared = "Email,Course,Term\nokafor.home@example.org,AR 110,Fall 2025\n";
    college.stops(Enrollments, shared, "", &["row 2 Email", "2 students have"]).await;
    let named = "Email,First,Course,Term\nokafor.home@example.org,Tobi,AR 110,Fall 2025\n";
    college.takes(Enrollments, named, "").await;
    assert_eq!(college.after(3, Enrollments, "student").await, ["Okafor, Tobi"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn namesakes_stay_two_people_and_are_pointed_out() {
    let college = college().await;
    says(&college.takes(Students, "namesakes.csv", "").await, &["2 new", "Row 3", "namesake"]);
    says(&college.takes(Students, "namesakes.csv", "").await, &["0 new", "2 unchanged"]);
    college.stops(Students, "roster-gains-email.csv", "", &["the same person, or another?"]).await;
    let said = college.takes(Students, "roster-gains-email.csv", "namesakes=others").await;
    says(&said, &["1 new", "namesake of Brandt, Ivo (1002)"]);
    assert_eq!(college.new_students("first_name").await, ["Wei", "Wei", "Ivo"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_grade_with_no_term_goes_to_the_only_enrollment() {
    let college = college().await;
    says(&college.takes(Enrollments, "grades-no-term.csv", "").await, &["Row 2", "Fall 2025"]);
    assert_eq!(college.grades().await, ["B", "B", "A"]);

    college.takes(Enrollments, "Student,Course,Term\n1002,MA 101,Spring 2026\n", "").await;
    let retake = "Student,Course,Grade\n1002,MA 101,A\n";
    college.stops(Enrollments, retake, "", &["1 flagged", "Fall 2025 and Spring 2026"]).await;
    college.takes(Enrollments, retake, "term=Spring 2026").await;
    assert_eq!(college.grades().await, ["B", "B", "A", "A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_enrollment_names_its_student_by_number_email_or_name() {
    let college = college().await;
    college.takes(Enrollments, "student-by-email.csv", "").await;
    let by_name = "First name,Last name,Course,Grade\nIvo,Brandt,MA 101,D\n";
    college.takes(Enrollments, by_name, "").await;
    let said = college.takes(Enrollments, "Student,Course,Grade\n417,MA 101,F\n", "").await;
    says(&said, &["“417” was taken for the number of Okafor, Nia"]);
    assert_eq!(college.grades().await, ["F", "D", "A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_number_wins_unless_the_name_is_anothers_or_wholly_different() {
    let college = college().await;
    let file = |name| format!("Student ID,Name,Course,Grade\n1003,{name},MA 101,A\n");
    college.stops(Enrollments, &file("Ivo Brandt"), "", &["1 flagged", "another student"]).await;
    college.stops(Enrollments, &file("Zed Quill"), "", &["1 flagged", "O'Dea, Una"]).await;
    says(&college.takes(Enrollments, &file("Oona O'Dea"), "").await, &["Oona O'Dea"]);
    assert_eq!(college.grades().await, ["B", "C", "A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_number_that_a_spreadsheet_has_changed_is_still_its_records() {
    let college = college().await;
    for file in
        ["zeros-format.xlsx", "apostrophe-number.csv", "zeros-lost.csv", "own-export-via-excel.csv"]
    {
        says(&college.takes(Students, file, "").await, &["0 new, 0 changed"]);
    }
    let stranger = "Number,Last name,First name\n417,Quill,Zed\n";
    college.stops(Students, stranger, "", &["1 flagged", "00417"]).await;
    assert_eq!(college.all(Students, "number").await, ["00417", "1002", "1003"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_repeat_of_a_faulty_row_is_faulty() {
    let words = ["0 unchanged, 2 faulty", "row 3"];
    college().await.stops(Students, "faulty-repeat-unchanged.csv", "", &words).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_term_that_the_file_names_anywhere_spares_another_terms_grade() {
    for file in [
        "Term: Spring 2026\n\nStudent,Course,Grade\n1002,MA 101,A\n",
        "Course:,MA 101\nTerm,Spring 2026\nStudent,Grade\n1002,A\n",
        "Grades for Spring Semester 2026\nStudent,Course,Grade\n1002,MA 101,A\n",
        "Student,Course,Grade\nFall 2025\n1002,MA 101,C\nSpring 2026\n1002,MA 101,A\n",
        "Student,Course,Academic Period,Grade\n1002,MA 101,Spring 2026,A\n",
        "Student,Course,Semester,Year,Grade\n1002,MA 101,Spring,2026,A\n",
        "term-in-sheet-name.xlsx",
    ] {
        let college = college().await;
        college.takes(Enrollments, file, "").await;
        let enrollments = college.after(1, Enrollments, "term grade").await;
        assert_eq!(enrollments, ["Fall 2025|C", "Fall 2025|", "Spring 2026|A"], "{file}");
    }
    let college = college().await;
    let file = "Winter 2027\nStudent,Course,Grade\n1002,MA 101,A\n";
    college.stops(Enrollments, file, "", &["There is no term “Winter 2027”"]).await;
    says(&college.takes(Enrollments, file, "term=Fall 2025").await, &["1 changed"]);
    let later = "Student,Course,Grade\n1002,MA 101,A\nTerm: Spring 2026\n1003,MA 101,A\n";
    college.stops(Enrollments, later, "term=Fall 2025", &["row 3", "a fixed value"]).await;
}
