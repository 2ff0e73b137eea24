//! Which rows are records.

use super::*;

#[tokio::test(flavor = "multi_thread")]
async fn a_block_of_labels_is_not_the_header() {
    let college = college().await;
    let said = college.takes(Enrollments, "title-block.csv", "course=MA 101&term=Fall 2025").await;
    says(&said, &["The header is in row 3", "Row 1 was left out", "1 left out"]);
    assert_eq!(college.grades().await, ["B", "C", "A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn no_record_is_taken_for_the_header() {
    let college = college().await;
    college.takes(Contacts, "data-row-as-header.csv", "#1=first_name&#2=last_name").await;
    assert_eq!(college.all(Contacts, "first_name").await, ["Bo", "Cy", "Di", "Ed"]);
    let said =
        college.takes(Students, "no-header.csv", "#1=number&#2=last_name&#3=first_name").await;
    says(&said, &["no header"]);
    assert_eq!(college.new_students("first_name").await, ["Bo", "Cy", "Di"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_first_row_that_could_be_either_is_asked_about_and_the_answer_obeyed() {
    let college = college().await;
    let (file, map) = ("Aho,Bo\nBex,Cy\nCho,Di\n", "#1=last_name&#2=first_name");
    college.stops(Contacts, file, map, &["Row 1 could be the header", "--header-row 0"]).await;
    college.stops(Contacts, file, &format!("{map}&header_row=9"), &["Row 9 is empty"]).await;
    says(
        &college.takes(Contacts, file, &format!("{map}&header_row=2")).await,
        &["1 new", "1 left out"],
    );
    says(
        &college.takes(Contacts, file, &format!("{map}&header_row=0")).await,
        &["2 new", "1 unchanged"],
    );
    assert_eq!(college.all(Contacts, "first_name").await, ["Di", "Bo", "Cy"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn totals_repeated_headers_and_other_roles_are_left_out_and_named() {
    let college = college().await;
    says(&college.takes(Departments, "total-row.csv", "").await, &["1 left out", "Row 4", "Total"]);
    assert_eq!(college.all(Departments, "name").await, ["Math", "Art"]);

    let said = college.takes(Students, "canvas-sis-user-id.csv", "").await;
    says(&said, &["1 left out", "Row 3", "Lund"]);
    let printed = "Class list\nNumber,Last,First\n1,Total,Al\n\nClass list\nNumber,Last,First\n2,Sum,Cy\nTotal students: 2,,\n";
    let said = college.takes(Students, printed, "").await;
    says(&said, &["2 new", "4 left out", "Row 1 ", "Row 5 ", "Row 6 ", "Row 8 "]);
    assert_eq!(college.new_students("number last_name").await, ["2001|Aho", "1|Total", "2|Sum"]);

    college.takes(Instructors, "canvas-sis-user-id.csv", "").await;
    assert_eq!(college.all(Instructors, "number").await, ["T9"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn every_row_is_counted_past_a_chunk_and_past_what_is_listed() {
    let college = college().await;
    let row = |at: usize| match at % 4 {
        0 => format!("N{at},Aho,Bo,teacher\n"),
        1 => "Number,Last,First,Role\n".into(),
        2 => format!("N{at},,Bo,student\n"),
        _ => format!("N{at},Aho,Bo,student\n"),
    };
    let file = format!("Number,Last,First,Role\n{}", String::from_iter((0..4_400).map(row)));
    let report = college.import(Students, &file, "").await.unwrap();
    assert_eq!([report.new, report.faulty, report.skipped], [1_100, 1_100, 2_200]);
    says(&report.notes.join("\n"), &["2,100 more"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_stray_quote_swallows_no_rows() {
    let college = college().await;
    college.stops(Students, "stray-quotes.csv", "", &["row 2"]).await;
    let paired =
        "Number,Last,First,Note\n1,Aho,Bo,\"a, b\"\n2,Bex,Cy,\"x\n\n3,Cho,Di,y\n4,Dow,Ed,5\"\n";
    college.stops(Students, paired, "", &["row 3", "down to 6"]).await;
    let proper = "Number,Last name,First name,Notes\n1,Aho,Bo,\"late,\nbut, so far, as I know, \"\"paid\"\"\"\n2,Bex,Cy,6\" tall\n";
    says(&college.takes(Students, proper, "").await, &["2 new"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_hidden_row_is_read_and_pointed_out() {
    says(&college().await.takes(Students, "hidden-row.xlsx", "").await, &["2 new", "hidden"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_record_is_not_left_out_for_a_word_in_it() {
    let college = college().await;
    for (kind, file) in [
        (Terms, "Name,Start,End\nTerm 1,2026-09-01,2026-12-01\n"),
        (Departments, "Name,Budget,Start\nDepartment 12,5,2020-01-01\n"),
        (Courses, "Number,Title,Credits\n310,Qualidade Total,3\n101,Course 1,3\n"),
        (Contacts, "Last name,Phone\nSum,555-0100\n"),
        (Students, "Number,Last,First,Type\n1,A,B,F\n2,C,D,P\n3,E,F,Guest\n"),
    ] {
        let how = if kind == Courses { "department=Art" } else { "" };
        let report = college.import(kind, file, how).await.unwrap();
        assert_eq!(report.new, file.lines().count() as u64 - 1, "{report:?}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn headings_signatures_and_drops_are_left_out_without_their_secrets() {
    let college = college().await;
    let list = "Name,Email,Password\nIda Fox,,a\nTransfer Students,,\n,,SECRET\nPrepared by Mary Jones,,\n";
    let said = college.takes(Students, list, "").await;
    says(&said, &["1 new", "3 left out", "Transfer Students"]);
    assert!(!said.contains("SECRET"));
    let sums = "Name,Budget\nMath,5\nTOTAL ALL DEPTS,5\n";
    says(&college.takes(Departments, sums, "").await, &["1 left out"]);
    let roster = "Student,Grade,Status\n1002,,Dropped\n1003,,Waitlisted\n00417,F,Withdrawn\n";
    let said = college.takes(Enrollments, roster, "course=AR 110&term=Fall 2025").await;
    says(&said, &["1 new", "2 left out"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_second_table_stops_the_import() {
    let college = college().await;
    for second in ["Number,First,Last\n2,Cy,Bex", "Number,Last,First,Email\n2,Bex,Cy,c@x.org"] {
        let file = format!("Number,Last,First\n1,Aho,Bo\n\n{second}\n");
        college.stops(Students, &file, "", &["Row 4 is a second header"]).await;
    }
}
