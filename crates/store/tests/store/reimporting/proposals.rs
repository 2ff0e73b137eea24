//! What a later file proposes for the fields that an earlier one has made.

use registrar_store::whole::{Proposal, Report, Workbooks};

use super::*;
use crate::workbooks::{fields, reasons, undo};

const MAJOR: &str = "label=Major&type=choice&choice=Art&choice=Law";

fn proposed(report: &Report) -> Vec<String> {
    report.proposals.iter().map(Proposal::in_words).collect()
}

fn majors(store: &Store) -> Vec<&'static str> {
    let field = store.shape(Kind::Students).field("custom_major").unwrap();
    field.alternatives().iter().map(|one| one.text).collect()
}

/// A student for each of these majors.
fn with_majors(database: &TestDatabase, majors: &[&str]) -> Workbooks {
    let row = |(major, at): (&&str, u8)| format!("{at},Fox{at},Ida,2024-09-01,{major}\n");
    let rows = String::from_iter(majors.iter().zip(1..).map(row));
    database.workbooks(&[("students.csv", format!("Student ID,Last,First,Enrolled,Major\n{rows}"))])
}

#[tokio::test(flavor = "multi_thread")]
async fn a_new_choice_is_proposed_and_goes_with_the_imports_undo() {
    let (database, store) = empty().await;
    let alder = [("alder.xlsx", include_bytes!("../../files/alder.xlsx"))];
    store.imported_whole(&database.workbooks(&alder)).await;
    let before = store.college();

    let corrected = [("corrected2.xlsx", include_bytes!("../../files/corrected2.xlsx"))];
    let report = store.imported_whole(&database.workbooks(&corrected)).await;
    assert!(report.written, "{:?}", reasons(&report));
    assert_eq!(proposed(&report), ["Add the choice “Chemistry” to the field “Major” of students."]);
    let of = async |number, key| column(&store, Kind::Students, number, key).await.concat();
    assert_eq!(of("number.is=001006", "custom_m_i").await, "Q");
    assert_eq!(of("number.is=001007", "custom_scholarship").await, "75%");
    assert_eq!(of("custom_major=Chemistry", "number").await, "001005");
    store.assert_sound().await;

    let (undone, remarks) = undo(&store, report.batch).await;
    assert_eq!((store.college(), remarks), (before, Vec::new()));
    undo(&store, undone).await;
    assert_eq!(of("number.is=001005", "custom_major").await, "Chemistry");
    store.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_choice_that_is_not_taken_leaves_its_rows_faulty() {
    let (database, store) = empty().await;
    store.set("students.custom_major", MAJOR).await;
    let mut books = with_majors(&database, &["Lwa", "Music", "MUSIC", "art"]);
    let by_editor = store.as_new(Role::Editor, "").await.imported_whole(&books).await;
    assert_eq!((by_editor.written, by_editor.sheets[0].rows.faulty), (false, 3));

    books.decisions.answers.insert(by_editor.proposals[0].id.clone(), Default::default());
    assert_eq!(reasons(&store.imported_whole(&books).await), ["Row 2: Choose one of: Art, Law."]);
    books.decisions.sheets.entry(0).or_default().corrections.push((2, 4, "Law".into()));
    assert!(store.imported_whole(&books).await.written);
    assert_eq!(majors(&store), ["Art", "Law", "Music"]);
    assert_eq!(
        column(&store, Kind::Students, "", "custom_major").await,
        ["Law", "Music", "Music", "Art"]
    );
    store.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_file_of_one_kind_says_how_to_add_a_choice() {
    let (_database, store) = sample().await;
    store.set("students.custom_major", MAJOR).await;
    let file = "Student ID,Major\nS000001,Music\n";
    let report = store.imported(Kind::Students, file, ImportOptions::default()).await;
    assert!(!report.written && report.notes.concat().contains("--accept"), "{report:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_old_file_brings_back_no_choice_that_was_done_away_with() {
    let (database, store) = empty().await;
    store.set("students.custom_major", MAJOR).await;
    store.imported_whole(&with_majors(&database, &["Latin"])).await;
    store.change(&store.find(Kind::Students, "Fox1").await, "custom_major=Law").await;
    store.set("students.custom_major", MAJOR).await;

    assert!(store.imported_whole(&with_majors(&database, &["Latin", "Music"])).await.written);
    assert_eq!(majors(&store), ["Art", "Law", "Music"]);
    assert_eq!(column(&store, Kind::Students, "", "custom_major").await, ["Law", "Music"]);
    store.assert_sound().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_choice_that_a_colleague_has_used_outlasts_the_undo_and_a_new_field_does_not() {
    let (database, store) = sample().await;
    store.set("students.custom_major", MAJOR).await;
    let file = [(
        "students.csv",
        "Student ID,Last,First,Enrolled,Major,Shoe\n9,Fox,Ida,2024-09-01,Music,38\n",
    )];
    let report = store.imported_whole(&database.workbooks(&file)).await;
    let used = store.change(&store.find(Kind::Students, "Li").await, "custom_major=Music").await;

    let (_, remarks) = undo(&store, report.batch).await;
    assert!(matches!(&remarks[..], [only] if only.contains("“Major”")), "{remarks:?}");
    assert_eq!(fields(&store, Kind::Students), ["Major: choice"]);
    assert_eq!(shown(&store.reload(&used).await, "custom_major"), "Music");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_field_that_was_renamed_in_the_preview_gets_its_column_again() {
    let (database, store) = empty().await;
    let file = |hall: &str| {
        format!(
            "Student ID,Last,First,Enrolled,Res,Status\n1,Fox,Ida,2024-09-01,{hall},Full-time\n2,Aho,Bo,2024-09-01,,deleted\n"
        )
    };
    let mut books = database.workbooks(&[("students.csv", file("Elm"))]);
    let preview = store.preview_whole(books.clone()).await.unwrap();
    for (Proposal { id, mut answer, .. }, label) in
        preview.proposals.into_iter().zip(["Hall", "Load"])
    {
        answer.name = label.into();
        books.decisions.answers.insert(id, answer);
    }
    assert!(store.imported_whole(&books).await.written);

    for hall in ["Oak", "Ash"] {
        let again =
            store.imported_whole(&database.workbooks(&[("students.csv", file(hall))])).await;
        assert_eq!((again.changed(), proposed(&again)), (1, Vec::new()));
        assert_eq!(column(&store, Kind::Students, "", "custom_hall").await, [hall]);
    }
    store.imported(Kind::Students, "Student ID,Res\n1,Yew\n", ImportOptions::default()).await;
    assert_eq!(column(&store, Kind::Students, "", "custom_hall").await, ["Yew"]);
    assert_eq!(fields(&store, Kind::Students), ["Hall: text", "Load: text"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_field_that_was_renamed_later_gets_its_column_until_another_has_that_label() {
    let (database, store) = empty().await;
    store.imported_whole(&with_majors(&database, &["Art"])).await;
    store.redefine(Kind::Students, "custom_major", |field| field.label = "Degree".into()).await;
    let again = store.imported_whole(&with_majors(&database, &["Law"])).await;
    assert_eq!(proposed(&again), [""; 0]);
    assert!(again.sheets[0].rows.notes.concat().contains("“Major” was read as Degree"));

    store.set("students.custom_major_2", "label=Major&type=text").await;
    store.imported_whole(&with_majors(&database, &["Music"])).await;
    let ida = store.find(Kind::Students, "Fox1").await;
    assert_eq!(["custom_major", "custom_major_2"].map(|key| shown(&ida, key)), ["Law", "Music"]);
}
