//! The many ways in which offices lay their workbooks out.

use registrar_domain::*;
use registrar_store::whole::{Freed, ReadAs, SheetDecisions};

use crate::{
    column, empty, sample,
    workbooks::{fields, reasons},
};

#[tokio::test(flavor = "multi_thread")]
async fn sheets_are_told_apart_and_name_one_another_loosely() {
    let (database, store) = empty().await;
    let mut books = database.workbooks(&[
        ("BIO101 Fall 2025.csv", "Student,Final grade\n1,A\n2,B\n"),
        ("a.csv", "Student ID,Name,Major,Status\n1,Ida Fox,Art,Full-time\n3,Cy Dee,Law,Part-time\n4,Di Eng,Art,Full-time\n"),
        ("b.csv", "ID,Surname,First name,Major,Phone\n2,Aho,Bo,Music,555 0101\n5,Oz,Al,Law,\n6,Po,Jo,Art,\n"),
        ("c.csv", "Code,Name,Credits,Teacher\nBIO 101,Cells,4,Helen Park & Omar Reyes\nBIO 102,Genes,3,Dr. Park\nBIO 103,Ferns,3,TBA\n"),
        ("d.csv", "Name,Number\nAula,12\n"),
        ("guardians.csv", "Name,Phone,Student ID\nAnn Fox,555 0102,1\n"),
    ]);
    let report = store.imported_whole(&books).await;
    let kinds = report.sheets.iter().map(|sheet| sheet.kind.map_or("", Kind::slug));
    assert_eq!(
        Vec::from_iter(kinds),
        ["enrollments", "students", "students", "courses", "", "contacts"]
    );
    assert!(report.written, "{:?}", reasons(&report));
    assert_eq!(fields(&store, Kind::Students), ["Major: choice", "Status 2: text", "Phone: phone"]);
    assert_eq!(column(&store, Kind::Contacts, "", "custom_student_id").await, ["Fox, Ida"]);
    assert_eq!(
        column(&store, Kind::Courses, "", "instructors").await,
        ["Park, Helen; Reyes, Omar", "Park, Helen", ""]
    );
    assert_eq!(column(&store, Kind::Departments, "", "name").await, ["Unassigned"]);
    assert_eq!(column(&store, Kind::Enrollments, "", "term").await, ["Fall 2025"; 2]);

    books.decisions.sheets.insert(
        4,
        SheetDecisions { read_as: ReadAs::Records(Kind::Contacts), ..Default::default() },
    );
    let again = store.imported_whole(&books).await;
    assert_eq!((again.additions().as_str(), again.changed()), ("1 contact", 0), "{again:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn one_flat_sheet_gives_its_students_and_courses_too() {
    let (database, store) = empty().await;
    let flat = "Student ID,Last name,First name,Course code,Course title,Credits,Dept,Teacher,Term,Grade\n\
        1,Fox,Ida,BIO 101,Cells,4,Biology,\"Mary Cole, RN\",Fall 2025,A\n\
        1,Fox,Ida,BIO 102,Genes,3,Biology,Not assigned,FA25,B\n\
        2,Aho,Bo,BIO 101,Cells,4,Biology,\"Mary Cole, RN\",Fall 25,C\n";
    let report = store.imported_whole(&database.workbooks(&[("all.csv", flat)])).await;
    let added = "2 students, 1 instructor, 1 department, 2 courses, 1 term, 3 enrollments and 1 teaching assignment";
    assert_eq!(
        (report.written, report.additions().as_str()),
        (true, added),
        "{:?}",
        reasons(&report)
    );
    assert!(store.college().custom.is_empty());
    assert_eq!(column(&store, Kind::Students, "", "gpa").await, ["2.00", "3.57"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn grades_come_from_a_column_for_each_course_and_a_sheet_for_each_term() {
    let (database, store) = empty().await;
    let mut books = database.workbooks(&[
        (
            "catalog.csv",
            "Code,Title,Credits,Run by\nBIO 101,Cells,4,Helen Park\nENG 101,Prose,3,\n",
        ),
        ("FA25.csv", "Student ID,Name,BIO101,ENG 101\n1,Ida Fox,,C\n2,Bo Aho,B,Z\n"),
        ("Block A.csv", "Student ID,Name,BIO 101,ENG 101\n1,Ida Fox,A,B\n"),
    ]);
    let first = store.imported_whole(&books).await;
    assert_eq!(first.sheets[1].problems[0].index, Some(3));
    // With no term, the second grade in a course would take the place of the first.
    assert!(reasons(&first)[1].contains("Another sheet"), "{:?}", reasons(&first));
    assert_eq!([1, 2].map(|at| first.sheets[at].lacks_term), [false, true]);
    let sheets = &mut books.decisions.sheets;
    sheets.entry(0).or_default().freed.insert(3, Freed::Assigning);
    sheets.entry(1).or_default().corrections.push((3, 3, "F".into()));
    sheets.entry(2).or_default().options.fixed.push(("term".into(), "Spring 2026".into()));
    assert!(store.imported_whole(&books).await.written);
    let grades =
        async |key| column(&store, Kind::Enrollments, "sort=student,course,term", key).await;
    assert_eq!(grades("grade").await, ["B", "F", "A", "C", "B"]);
    assert_eq!(grades("term").await, ["FA25", "FA25", "Spring 2026", "FA25", "Spring 2026"]);
    assert_eq!(column(&store, Kind::Courses, "", "instructors").await, ["Park, Helen", ""]);
}

#[tokio::test(flavor = "multi_thread")]
async fn no_value_vanishes_beside_a_header_that_looks_like_a_course() {
    let (database, store) = empty().await;
    let mut books = database.workbooks(&[
        ("Students and parents.csv", "Student ID,Name,Email\n1,Ida Fox,i@x.org\n2,Bo Aho,b@x.org\n3,Cy Dee,c@x.org\n"),
        ("catalog.csv", "Code,Title,Credits\nKIN 101,Motion,4\nENG 101,Prose,3\nBIO 101,Cells,2\nMath 90,Sums,1\n"),
        ("KIN 101.csv", "Student ID,Name,Email,Grade,ENG 101\n1,Ida Fox,i@x.org,A,P\n"),
        ("grades.csv", "Student ID,BIO 101,ENG 101,Math 90,Credits,Comment\n1,B,C,,5,\n2,,,D,1,\n3,-,,,,ill\n"),
    ]);
    let first = store.imported_whole(&books).await;
    assert!(
        matches!(&reasons(&first)[..], [only] if only.contains("no grade in any")),
        "{:?}",
        reasons(&first)
    );
    books.decisions.sheets.entry(3).or_default().corrections.push((4, 5, String::new()));
    assert!(store.imported_whole(&books).await.written);
    let of = async |key| column(&store, Kind::Enrollments, "sort=course", key).await;
    assert_eq!(of("grade").await, ["B", "C", "A", "D"]);
    assert_eq!(of("credits").await, ["2", "3", "4", "1"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_id_in_an_export_never_overrules_an_edited_name() {
    let (database, store) = empty().await;
    store.set("students.custom_guardian", "label=Guardian&type=link&to=contacts").await;
    let report = store
        .imported_whole(&database.workbooks(&[
            ("contacts.csv", "id,version,last_name,first_name,phone\n7,1,Lee,May,1\n"),
            ("students.csv", "id,version,number,last_name,first_name,enrollment_date,custom_guardian,custom_guardian_id\n1,1,S1,Fox,Ida,2024-01-01,\"New, Zoe\",7\n"),
        ]))
        .await;
    assert!(!report.written && reasons(&report)[0].contains("“New, Zoe”"), "{report:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_listed_line_that_contradicts_itself_names_nobody() {
    let (_database, store) = sample().await;
    store.change(&store.find(Kind::Students, "Norman").await, "email=ln@x.org").await;
    let wrong = ["S000003\tJane Newcomer", "S999999\tYan Li", "Laura Norman <else@x.org>"];
    let right = "S000003\tBiology\n12\tYan Li\t2024-01-01\nS000007\tLaura\t5550100\nNino Olivetto <n@x.org>";
    let listed =
        store.find_listed(Kind::Students, &format!("{}\n{right}", wrong.join("\n"))).await.unwrap();
    assert_eq!(Vec::from_iter(listed.missing.iter().map(|(line, _)| line)), wrong);
    assert_eq!(listed.found.len(), 4);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sheet_of_relatives_never_writes_on_their_students() {
    let (database, store) = sample().await;
    let before = store.all(Kind::Students, 50).await;
    let report = store
        .imported_whole(&database.workbooks(&[
            ("Parents.csv", "Student ID,Parent name,Email\nS000001,Pat Fox,pat@x.org\n"),
            ("Emergency.csv", "Student ID,Name,Email,Relationship\nS000002,Al Oz,al@x.org,Uncle\n"),
            ("Guardians.csv", "First name,Last name,Email,Guardian name,Guardian email\nYan,Li,yan@x.org,Wu Li,wu@x.org\n"),
        ]))
        .await;
    assert_eq!(
        (report.additions().as_str(), store.all(Kind::Students, 50).await),
        ("3 contacts", before)
    );
    assert_eq!(column(&store, Kind::Contacts, "q=wu@x.org", "first_name").await, ["Wu"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn dates_take_their_order_from_any_sheet_and_a_few_national_ids_keep_a_column_out() {
    let (database, store) = empty().await;
    let notes = String::from_iter((1..20).map(|at| {
        format!("{at},A B{at},03/04/2024,{}\n", if at < 4 { "SSN 123-45-6780" } else { "fine" })
    }));
    let report = store
        .imported_whole(&database.workbooks(&[
            ("learners.csv", format!("Learner Ref,Name,Date admitted,Notes\n{notes}")),
            ("staff.csv", "Name,Email,Born\nHelen Park,h@x.org,24/08/1970\n".into()),
        ]))
        .await;
    assert!(report.written && fields(&store, Kind::Students).is_empty(), "{report:?}");
    assert_eq!(
        column(&store, Kind::Students, "number.is=1", "enrollment_date").await,
        ["2024-04-03"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn grades_come_from_a_column_for_each_term() {
    for headers in [
        "Fall 2025,Spring 2026",
        "Grade (Fall 2025),Grade (Spring 2026)",
        "Fall 2025 final grade,Spring 2026 - Grade",
    ] {
        let (database, store) = empty().await;
        let grades = format!(
            "Student ID,Name,Course,Title,Credits,{headers}\n\
            1,Ida Fox,BIO 101,Cells,4,F,B\n2,Bo Aho,BIO 101,Cells,4,,A-\n3,Cy Dee,BIO 101,Cells,4,,\n"
        );
        let books = database.workbooks(&[("grades 2025-26.csv", grades)]);
        let report = store.imported_whole(&books).await;
        assert!(report.written && store.college().custom.is_empty(), "{report:?}");
        let notes = report.sheets[0].rows.notes.concat();
        assert_eq!(notes, "Row 4 was left out, having no grade in any term.");
        let of = async |key| column(&store, Kind::Enrollments, "sort=student,term", key).await;
        assert_eq!(of("grade").await, ["A-", "F", "B"]);
        assert_eq!(of("term").await, ["Spring 2026", "Fall 2025", "Spring 2026"]);
        assert_eq!(store.imported_whole(&books).await.batch, None);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_column_is_a_terms_grades_only_if_its_header_says_no_more_or_it_is_chosen() {
    let (database, store) = sample().await;
    store.add(Kind::Terms, "name=Block A&start_date=2025-01-06&end_date=2025-02-07").await;
    let file = "Student ID,Course,Fall 2025 absences,W12,Block A\nS000008,1050,2,x,B\n";
    let mut books = database.workbooks(&[("grades.csv", file)]);
    books.decisions.sheets.entry(0).or_default().freed.insert(4, Freed::TermGrades);
    assert_eq!(store.imported_whole(&books).await.additions(), "1 enrollment");
    assert_eq!(fields(&store, Kind::Enrollments), ["Fall 2025 absences: number", "W12: yes_no"]);
    assert_eq!(column(&store, Kind::Enrollments, "term.empty=false", "grade").await, ["B"]);
}
