//! A whole workbook beside other people's work: before its import, and before its undo.

use registrar_domain::*;
use registrar_store::whole::Workbooks;

use crate::{
    assert_fails, column, delete, empty, sample, shown,
    workbooks::{OFFICE, reasons, undo},
};

#[tokio::test(flavor = "multi_thread")]
async fn a_change_after_the_preview_stops_the_import_and_then_takes_an_overwrite() {
    let (database, store) = sample().await;
    let file =
        "Student ID,Email,Shoe\nS000001,a@x.org,38\nS000002,b@x.org,40\nS000003,c@x.org,42\n";
    let books = database.workbooks(&[("students.csv", file)]);
    let preview = store.preview_whole(books.clone()).await.unwrap();
    let mut books = Workbooks { seen: Some(preview.seen), ..books };
    let theirs =
        store.change(&store.find(Kind::Students, "S000001").await, "email=new@x.org").await;

    books.decisions.skip_faulty = true;
    let stopped = store.import_whole(books.clone(), Some(preview.fingerprint)).await.unwrap();
    assert!(stopped.is_overtaken && !stopped.written);
    assert!(reasons(&stopped)[0].contains("new@x.org → a@x.org"), "{:?}", reasons(&stopped));
    books.decisions.skip_faulty = false;
    assert!(
        !store
            .import_whole(books.clone(), Some(stopped.fingerprint.clone()))
            .await
            .unwrap()
            .written
    );
    // An overwrite is previewed too, and still says what it is about.
    books.decisions.overwrite = true;
    let shown_again = store.import_whole(books.clone(), Some(stopped.fingerprint)).await.unwrap();
    assert!(!shown_again.written && reasons(&shown_again).len() == 1);
    assert_eq!(store.reload(&theirs).await, theirs);

    store
        .add(Kind::Students, "last_name=Unrelated&first_name=Una&enrollment_date=2020-01-01")
        .await;
    assert!(store.import_whole(books, Some(shown_again.fingerprint)).await.unwrap().written);
    assert_eq!(shown(&store.reload(&theirs).await, "email"), "a@x.org");
}

#[tokio::test(flavor = "multi_thread")]
async fn what_was_deleted_or_unassigned_after_the_preview_does_not_come_back_unasked() {
    let (database, store) = empty().await;
    let books = database.workbooks(&OFFICE);
    store.imported_whole(&books).await;
    let seen = Some(store.preview_whole(books.clone()).await.unwrap().seen);
    delete(&store, &store.find(Kind::Enrollments, "Moreau").await).await;
    store.change(&store.find(Kind::Instructors, "Greer").await, "courses=").await;
    let report = store.import_whole(Workbooks { seen, ..books }, None).await.unwrap();
    let reasons = reasons(&report);
    assert!(!report.written && reasons.len() == 1, "{reasons:?}");
    assert!(reasons[0].contains("was deleted"));
    let stays = report.disputes.notes().filter(|note| note.contains("Greer, Kira: Courses stays"));
    assert!(stays.count() > 0 && report.assigned == 0, "{report:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn one_sheet_fills_in_another_but_does_not_contradict_it() {
    let (database, store) = empty().await;
    let first = ("students 1.csv", "Student ID,Name,Email\n1,Ida Fox,\n2,Bo Aho,bo@x.org\n");
    let mut books = database
        .workbooks(&[first, ("students 2.csv", "Student ID,Email\n1,ida@x.org\n2,other@x.org\n")]);
    let report = store.imported_whole(&books).await;
    assert!(
        !report.written && reasons(&report).concat().starts_with("Row 3: Another sheet"),
        "{report:?}"
    );
    books.decisions.skip_faulty = true;
    let report = store.imported_whole(&books).await;
    assert_eq!(column(&store, Kind::Students, "", "email").await, ["bo@x.org", "ida@x.org"]);
    assert!(store.check_up().await.unwrap().mended.is_empty());
    undo(&store, report.batch).await;
    assert!(store.counts().await.unwrap().is_empty());
}

#[tokio::test(flavor = "multi_thread")]
async fn an_undo_keeps_the_fields_that_others_have_used_and_stops_at_their_edits() {
    let (database, store) = sample().await;
    let report = store
        .imported_whole(
            &database.workbooks(&[("students.csv", "Student ID,Name,Shoe,Hat\n1,Ida Fox,38,7\n")]),
        )
        .await;
    let ida = store.change(&store.find(Kind::Students, "Fox").await, "custom_hat=8").await;
    assert!(matches!(store.undo(report.batch.unwrap()).await.unwrap(), Undone::Blocked(_)));
    assert_eq!(store.reload(&ida).await, ida);
    delete(&store, &ida).await;
    assert_fails(
        store.as_new(Role::Editor, "").await.undo(report.batch.unwrap()).await,
        "editor role does not allow",
    );

    let theirs = store.add(Kind::Students, "last_name=Aho&first_name=Bo&custom_shoe=44").await;
    let (_, remarks) = undo(&store, report.batch).await;
    assert_eq!(remarks.len(), 2, "{remarks:?}");
    assert_eq!(shown(&store.reload(&theirs).await, "custom_shoe"), "44");
    let students = store.shape(Kind::Students);
    assert!(
        students.field("custom_hat").is_none()
            && !students.field("enrollment_date").unwrap().required
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn sheets_that_differ_in_a_default_or_in_a_link_that_waits_are_flagged_too() {
    let (database, store) = empty().await;
    store.set("students.custom_mentor", "label=Mentor&type=link&to=students").await;
    let report = store.imported_whole(&database.workbooks(&[
        ("students.csv", "Student ID,Name,Status,Mentor\n1,Ida Fox,active,2\n2,Bo Aho,active,\n3,Cy Dee,active,\n"),
        ("old students.csv", "Student ID,Status,Mentor\n1,active,3\n2,withdrawn,\n"),
    ])).await;
    let reasons = reasons(&report);
    assert!(
        !report.written
            && reasons.len() == 2
            && reasons.iter().all(|why| why.contains("Another sheet")),
        "{reasons:?}"
    );
}
