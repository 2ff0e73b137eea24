//! A roster file that drops and withdraws.

use registrar_domain::*;
use registrar_store::{
    testing::import_of,
    whole::{ImportChoices, Side},
};

use crate::campus::Campus;

fn applying() -> ImportChoices {
    let mut choices = ImportChoices::default();
    choices.apply_drops = true;
    choices
}

/// Each row has a student, a section of C 1 and a status, and perhaps a date.
fn roster(rows: &[&str]) -> String {
    let rows = String::from_iter(rows.iter().map(|row| format!("C 1,Fall 2999,{row}\n")));
    format!("Course,Term,Student ID,Section,Status,Status date\n{rows}")
}

/// Imports just what its preview showed. Gives the report, and its summary with the drops.
async fn import(campus: &Campus, rows: &[&str], choices: &ImportChoices) -> (ImportReport, String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, roster(rows)).unwrap();
    let job = || import_of(Kind::Enrollments, file.path(), ImportOptions::default()).into();
    let store = &campus.store;
    let (_, foreseen, code) = store.plan_import_counting_drops(job(), choices).await.unwrap();
    let (report, drops) = store.import_counting_drops(job(), choices, Some(code)).await.unwrap();
    assert_eq!(foreseen, drops);
    let summary = drops.after(report.summary());
    (report, summary)
}

/// Each enrollment's student, section, grade and day of withdrawal.
async fn enrolled(campus: &Campus) -> Vec<String> {
    let line = |one: &Record| {
        let of = |key| one.values.of(key);
        let code = &of("section").links()[0].name.given;
        let line =
            format!("{} {code} {} {}", of("student").to_input(), of("grade"), of("withdrawn_on"));
        line.trim().to_owned()
    };
    campus.store.all(Kind::Enrollments, 100).await.iter().map(line).collect()
}

async fn with_three(more: &str) -> (Campus, Record) {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", more).await;
    for student in 1..=3 {
        campus.enroll(student, &section).await;
    }
    (campus, section)
}

const LEAVING: [&str; 3] =
    ["1,A,Registered,2999-08-01", "2,A,Dropped,2999-09-02", "3,A,Withdrawn,2999-10-05"];

#[tokio::test(flavor = "multi_thread")]
async fn seats_are_freed_only_when_asked_and_one_undo_gives_them_back() {
    let (campus, _) = with_three("").await;
    let (_, summary) = import(&campus, &LEAVING, &ImportChoices::default()).await;
    assert!(summary.ends_with("1 unchanged, 0 faulty, 0 flagged, 2 left out"), "{summary}");

    let (report, summary) = import(&campus, &LEAVING, &applying()).await;
    assert_eq!(
        summary,
        "0 new, 0 changed, 1 unchanged, 0 faulty, 0 flagged, 1 dropped, 1 withdrawn"
    );
    assert_eq!(enrolled(&campus).await, ["1 A", "3 A W 2999-10-05"]);
    assert_eq!(import(&campus, &LEAVING, &applying()).await.0.unchanged, 3);

    campus.store.undo(report.batch.unwrap()).await.unwrap();
    assert_eq!(enrolled(&campus).await, ["1 A", "2 A", "3 A"]);
    campus.store.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_workbook_drops_too() {
    let (campus, _) = with_three("").await;
    let books = campus.database.workbooks(&[("roster.csv", roster(&LEAVING))]);
    let report = campus.store.import_whole_with(books, &applying(), None).await.unwrap();
    assert_eq!(report.sheets[0].outcome(true).matches("1 dropped, 1 withdrawn").count(), 1);
    assert_eq!(enrolled(&campus).await, ["1 A", "3 A W 2999-10-05"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_graded_enrollment_stays() {
    let (campus, _) = with_three("").await;
    for id in [2, 3] {
        campus.set(Kind::Enrollments, id, "grade=B").await;
    }
    let mut choices = applying();
    choices.merge.prefer = Some(Side::File);
    let (report, _) = import(&campus, &LEAVING, &choices).await;
    assert_eq!(report.notes.concat().matches("has the grade B, and stays").count(), 2);
    assert_eq!(enrolled(&campus).await, ["1 A", "2 A B", "3 A B"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_freed_seat_is_there_for_a_row_far_above_it() {
    let (campus, _) = with_three("capacity=3").await;
    let between = vec!["1,A,Registered"; 1_200];
    let rows = [&["4,A,Registered"], &between[..], &["2,A,Dropped"]].concat();
    assert!(import(&campus, &rows, &applying()).await.0.written);
    assert_eq!(enrolled(&campus).await, ["1 A", "3 A", "4 A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_drop_of_one_section_leaves_a_seat_in_another() {
    let (campus, _) = with_three("").await;
    campus.section(1, "B", "").await;
    let rows = ["1,A,Dropped", "1,B,Registered", "2,B,Dropped", "99,A,Dropped"];
    assert!(import(&campus, &rows, &applying()).await.0.written);
    assert_eq!(enrolled(&campus).await, ["1 B", "2 A", "3 A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_colleagues_later_edit_is_a_conflict() {
    let (campus, _) = with_three("").await;
    import(&campus, &["2,A,Registered"], &applying()).await;
    campus.set(Kind::Enrollments, 2, "last_attended=2999-10-01").await;
    let (report, _) = import(&campus, &["2,A,Dropped"], &applying()).await;
    assert!(!report.written && report.faults[0].reason.contains("Last attended was set"));

    let mut choices = applying();
    choices.merge.prefer = Some(Side::File);
    import(&campus, &["2,A,Dropped"], &choices).await;
    assert_eq!(enrolled(&campus).await, ["1 A", "3 A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn whom_a_colleague_has_put_back_stays_and_a_later_file_may_enroll_again() {
    let (campus, section) = with_three("").await;
    import(&campus, &["1,A,Registered"], &applying()).await;
    import(&campus, &["1,A,Dropped", "2,A,Dropped", "3,A,Withdrawn"], &applying()).await;
    campus.enroll(2, &section).await;
    campus.set(Kind::Enrollments, 3, "grade=").await;
    let rows = ["1,A,Registered", "2,A,Dropped", "3,A,Withdrawn"];
    let (report, _) = import(&campus, &rows, &applying()).await;
    assert_eq!(report.notes.concat().matches(" stays ").count(), 2, "{report:?}");
    assert_eq!(enrolled(&campus).await, ["1 A", "2 A", "3 A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_lab_is_dropped_with_its_lecture_or_for_another_and_never_alone() {
    let campus = Campus::new().await;
    campus.section(1, "A", "").await;
    let labs = [
        campus.section(1, "L1", "component=lab").await,
        campus.section(1, "L2", "component=lab").await,
    ];
    import(&campus, &["1,A,Registered", "1,L1,Registered"], &applying()).await;
    assert_eq!(import(&campus, &["1,L1,Dropped"], &applying()).await.0.faulty, 1);
    import(&campus, &["1,A,Registered", "1,L1,Dropped", "1,L2,Registered"], &applying()).await;
    assert_eq!((campus.roll(&labs[0]).await.0, campus.roll(&labs[1]).await.0), (vec![], vec![1]));
    import(&campus, &["1,L2,Dropped", "1,A,Dropped"], &applying()).await;
    assert!(enrolled(&campus).await.is_empty());
}

fn preferring(side: Side) -> ImportChoices {
    let mut choices = applying();
    choices.merge.prefer = Some(side);
    choices
}

#[tokio::test(flavor = "multi_thread")]
async fn a_row_that_is_dated_before_the_enrollment_is_a_conflict() {
    let (campus, _) = with_three("").await;
    let rows = ["1,A,Dropped,2020-01-05", "2,A,Withdrawn,2020-01-05"];
    let (report, _) = import(&campus, &rows, &applying()).await;
    assert_eq!((report.written, report.flagged), (false, 2), "{report:?}");
    assert!(report.faults[0].reason.contains("dropped on 2020-01-05"), "{report:?}");
    import(&campus, &rows, &preferring(Side::Stored)).await;
    assert_eq!(enrolled(&campus).await, ["1 A", "2 A", "3 A"]);
    import(&campus, &rows[..1], &preferring(Side::File)).await;
    assert_eq!(enrolled(&campus).await, ["2 A", "3 A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_undated_row_is_a_conflict_once_the_student_has_registered_anew() {
    let (campus, section) = with_three("").await;
    import(&campus, &["1,A,Registered", "2,A,Registered", "4,A,Dropped"], &applying()).await;
    for student in [1, 2] {
        let drop = vec![(section.id, registration::RegistrationAction::Drop)];
        let request = registration::RegistrationRequest::new(registrar_store::new_key(), drop);
        campus.store.submit_registration(Id(student), request).await.unwrap();
    }
    for student in [1, 2, 4] {
        campus.enroll(student, &section).await;
    }
    for row in ["1,A,Dropped", "2,A,Withdrawn", "4,A,Dropped"] {
        let (report, _) = import(&campus, &[row], &applying()).await;
        assert_eq!((report.written, report.flagged), (false, 1), "{row}");
    }
    // No file has spoken of the one, and the other's date is after the new registration.
    import(&campus, &["3,A,Dropped", "4,A,Dropped,2999-09-02"], &applying()).await;
    assert_eq!(enrolled(&campus).await, ["1 A", "2 A"]);
    campus.store.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_withdrawal_and_another_section_are_two_enrollments() {
    let (campus, _) = with_three("").await;
    campus.section(1, "B", "").await;
    let rows = [
        "1,B,Registered",
        "1,A,Withdrawn,2999-10-05",
        "4,A,Withdrawn,2999-10-05",
        "4,B,Registered",
    ];
    let (report, _) = import(&campus, &rows, &applying()).await;
    assert!(report.written, "{report:?}");
    let mut all = enrolled(&campus).await;
    all.sort();
    assert_eq!(all, ["1 A W 2999-10-05", "1 B", "2 A", "3 A", "4 A W 2999-10-05", "4 B"]);
    assert_eq!(import(&campus, &rows, &applying()).await.0.unchanged, 4);
}

#[tokio::test(flavor = "multi_thread")]
async fn of_two_rows_on_one_section_the_later_wins_and_undated_ones_are_faulty() {
    let (campus, _) = with_three("").await;
    let (report, _) = import(&campus, &["3,A,Registered", "3,A,Dropped"], &applying()).await;
    assert!(!report.written && report.faults[0].reason.contains("rows 2 and 3"), "{report:?}");
    let rows = [
        "1,A,Registered,2999-08-01",
        "1,A,Dropped,2999-08-05",
        "2,A,Registered,2999-08-05",
        "2,A,Dropped,2999-08-01",
    ];
    import(&campus, &rows, &applying()).await;
    assert_eq!(enrolled(&campus).await, ["2 A", "3 A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_change_of_section_moves_no_graded_enrollment() {
    let (campus, _) = with_three("").await;
    campus.section(1, "B", "").await;
    for id in [1, 2] {
        campus.set(Kind::Enrollments, id, "grade=B").await;
    }
    let rows = ["1,A,Dropped", "1,B,Registered", "2,A,Withdrawn", "2,B,Registered"];
    let (report, _) = import(&campus, &rows, &preferring(Side::File)).await;
    assert!(
        report.notes.concat().contains("stays in the section that is marked dropped"),
        "{report:?}"
    );
    assert_eq!(enrolled(&campus).await, ["1 A B", "2 A B", "3 A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_drop_and_a_withdrawal_from_another_section_leave_the_w() {
    let (campus, _) = with_three("").await;
    campus.section(1, "B", "").await;
    let rows = ["1,A,Dropped,2999-09-02", "1,B,Withdrawn,2999-10-05"];
    for _ in 0..2 {
        import(&campus, &rows, &applying()).await;
        assert_eq!(enrolled(&campus).await, ["1 B W 2999-10-05", "2 A", "3 A"]);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_change_of_section_from_before_the_enrollment_is_a_conflict() {
    let (campus, _) = with_three("").await;
    campus.section(1, "B", "").await;
    let rows = ["1,A,Dropped,2020-01-05", "1,B,Registered,2020-01-05"];
    let (report, _) = import(&campus, &rows, &applying()).await;
    assert_eq!((report.written, report.flagged), (false, 1), "{report:?}");
    import(&campus, &rows, &preferring(Side::File)).await;
    assert_eq!(enrolled(&campus).await, ["1 B", "2 A", "3 A"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_later_registration_leaves_a_w_and_says_so() {
    let (campus, _) = with_three("").await;
    let rows = ["1,A,Withdrawn,2999-10-05", "1,A,Registered,2999-10-09"];
    import(&campus, &rows[..1], &applying()).await;
    let (report, _) = import(&campus, &rows, &applying()).await;
    assert!(report.notes.concat().contains("has a W, which stays"), "{report:?}");
    assert_eq!(enrolled(&campus).await, ["1 A W 2999-10-05", "2 A", "3 A"]);
}
