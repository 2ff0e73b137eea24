//! A whole workbook, imported again.

use registrar_store::whole::{Disputed, Report};

use super::*;
use crate::workbooks::{OFFICE, reasons};

const ALDER: [(&str, &[u8]); 1] = [("alder.xlsx", include_bytes!("../../files/alder.xlsx"))];
const CORRECTED: [(&str, &[u8]); 1] =
    [("corrected.xlsx", include_bytes!("../../files/corrected.xlsx"))];

async fn everything(store: &Store) -> Vec<Record> {
    let mut all = Vec::new();
    for kind in Kind::ALL {
        all.extend(store.all(kind, 500).await);
    }
    all
}

fn counts(report: &Report) -> [usize; 3] {
    [Disputed::Conflict, Disputed::Kept, Disputed::Gone].map(|about| report.disputes.count(about))
}

async fn change(store: &Store, kind: Kind, search: &str, fields: &str) -> Record {
    store.change(&store.find(kind, search).await, fields).await
}

#[tokio::test(flavor = "multi_thread")]
async fn the_files_corrections_and_a_colleagues_changes_both_stay() {
    let (database, store) = empty().await;
    let report = store.imported_whole(&database.workbooks(&ALDER)).await;
    assert!(report.written, "{report:?}");
    let enrollments = store.all(Kind::Enrollments, 500).await;
    let ungraded = enrollments.iter().find(|one| one.values.of("grade").is_empty()).unwrap();
    let graded = store.change(ungraded, "grade=B").await;
    let emailed = change(&store, Kind::Students, "s2@alder.edu", "email=sean@x.org").await;
    let withdrawn = change(&store, Kind::Students, "s4@alder.edu", "status=withdrawn").await;

    let before = everything(&store).await;
    let report = store.imported_whole(&database.workbooks(&ALDER)).await;
    assert_eq!((report.written, counts(&report)), (true, [0, 3, 0]), "{report:?}");
    assert_eq!(everything(&store).await, before);

    let report = store.imported_whole(&database.workbooks(&CORRECTED)).await;
    assert_eq!((report.written, report.changed(), counts(&report)), (true, 4, [0, 2, 0]));
    let sean = store.reload(&emailed).await;
    assert_eq!(
        ["email", "custom_street"].map(|key| shown(&sean, key)),
        ["sean@x.org", "99 Oak St"]
    );
    assert_eq!([store.reload(&withdrawn).await, store.reload(&graded).await], [withdrawn, graded]);
}

#[tokio::test(flavor = "multi_thread")]
async fn what_was_renamed_deleted_or_unassigned_stays_so() {
    let (database, store) = empty().await;
    let books = database.workbooks(&OFFICE);
    store.imported_whole(&books).await;
    let [term, department] = [Kind::Terms, Kind::Departments].map(|kind| store.all(kind, 9));
    store.change(&term.await[0], "name=First term").await;
    store.change(&department.await[0], "name=Life Sciences").await;
    store.change(&store.all(Kind::Courses, 9).await[1], "number=NEW 1").await;
    change(&store, Kind::Instructors, "Greer", "courses=").await;
    delete(&store, &store.find(Kind::Instructors, "Okafor").await).await;
    delete(&store, &store.find(Kind::Students, "00002").await).await;

    let before = everything(&store).await;
    let report = store.imported_whole(&books).await;
    assert!(
        report.written && report.proposals.is_empty(),
        "{:?} {:?}",
        reasons(&report),
        report.proposals
    );
    assert_eq!(everything(&store).await, before);
    let gone = report.disputes.listed.iter().filter(|dispute| dispute.about == Disputed::Gone);
    assert_eq!(
        gone.count(),
        7,
        "an instructor, a course, a student and four grades: {:?}",
        report.disputes
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_choice_holds_for_one_cell_and_only_for_the_value_that_was_shown() {
    let (database, store) = edited().await;
    change(&store, Kind::Students, "Aho", "status=withdrawn").await;
    let books = database.workbooks(&[("students.csv", students("a@x.org"))]);
    let preview = store.preview_whole(books.clone()).await.unwrap();
    assert_eq!(counts(&preview), [0, 2, 0]);
    let mut chosen = ImportChoices::default();
    chosen.merge.chosen.insert(preview.disputes.listed[0].id.clone(), Side::File);

    for (edit, email) in [("email=newer@x.org", "newer@x.org"), ("email=hand@x.org", "a@x.org")] {
        edit_ida(&store, edit).await;
        assert!(store.import_whole_with(books.clone(), &chosen, None).await.unwrap().written);
        assert_eq!(idas(&store, "email").await, email);
    }
    assert_eq!(column(&store, Kind::Students, "status=withdrawn", "last_name").await, ["Aho"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_link_to_a_record_that_the_workbook_brings_is_merged_too() {
    let (database, store) = empty().await;
    store.set("students.custom_mentor", "label=Mentor&type=link&to=students").await;
    let first = "Student ID,Name,Mentor\n1,Ida Fox,\n2,Bo Aho,\n";
    store.imported_whole(&database.workbooks(&[("students.csv", first)])).await;
    edit_ida(&store, "custom_mentor=2").await;
    let second = "Student ID,Name,Mentor\n1,Ida Fox,3\n2,Bo Aho,3\n3,Cy Dee,\n";
    let books = database.workbooks(&[("students.csv", second)]);
    let report = store.imported_whole(&books).await;
    assert_eq!((report.written, counts(&report)), (false, [1, 0, 0]));

    let stored = choices(None, Some(Side::Stored));
    assert!(store.import_whole_with(books.clone(), &stored, None).await.unwrap().written);
    assert_eq!(counts(&store.imported_whole(&books).await), [0, 1, 0]);
    let mentors = column(&store, Kind::Students, "sort=number", "custom_mentor").await;
    assert_eq!(mentors, ["Aho, Bo", "Dee, Cy", ""]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_conflict_that_arose_after_the_preview_is_settled_like_any_other() {
    let (database, store) = edited().await;
    let mut books = database.workbooks(&[("students.csv", students("file@x.org"))]);
    books.seen = Some(store.preview_whole(books.clone()).await.unwrap().seen);
    edit_ida(&store, "email=later@x.org").await;
    let shown = store.preview_whole(books.clone()).await.unwrap();
    let mut chosen = ImportChoices::default();
    chosen.merge.chosen.insert(shown.disputes.listed[0].id.clone(), Side::File);
    assert!(store.import_whole_with(books, &chosen, None).await.unwrap().written);
    assert_eq!(idas(&store, "email").await, "file@x.org");
}
