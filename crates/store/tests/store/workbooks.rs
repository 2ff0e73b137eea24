//! Importing whole workbooks: what each sheet becomes, the proposals, and the way out again.

use registrar_domain::*;
use registrar_store::{
    Store,
    whole::{Answer, ColumnOutcome, Report, SheetDecisions},
};

use crate::{assert_fails, column, empty, sample, shown};

pub const OFFICE: [(&str, &[u8]); 1] = [("office.xlsx", include_bytes!("../office.xlsx"))];
const MOVED_IN: &str =
    "120 students, 6 instructors, 3 departments, 9 courses, 2 terms and 480 enrollments";

pub fn fields(store: &Store, kind: Kind) -> Vec<String> {
    let own = store.college().custom.iter().filter(|field| field.kind == kind && !field.removed);
    own.map(|field| format!("{}: {}", field.label, field.to.map_or(field.ty.name(), Kind::slug)))
        .collect()
}

pub fn reasons(report: &Report) -> Vec<String> {
    let cases =
        report.sheets.iter().flat_map(|sheet| &sheet.problems).flat_map(|problem| &problem.cases);
    cases.map(|case| format!("{}: {}", case.place(), case.reason)).collect()
}

fn proposal(report: &Report, words: &str) -> (String, Answer) {
    let found = report.proposals.iter().find(|proposal| proposal.in_words().contains(words));
    found.map(|proposal| (proposal.id.clone(), proposal.answer.clone())).unwrap()
}

pub async fn undo(store: &Store, batch: Option<BatchId>) -> (Option<BatchId>, Vec<String>) {
    match store.undo(batch.unwrap()).await.unwrap() {
        Undone::Done { batch, remarks } => (batch, remarks),
        blocked => panic!("{blocked:?}"),
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_office_moves_in_with_one_import_and_out_with_one_undo() {
    let (database, store) = empty().await;
    let books = database.workbooks(&OFFICE);
    let report = store.imported_whole(&books).await;
    assert!(report.written, "{:?}", reasons(&report));
    assert_eq!(store.counts().await.unwrap().to_string(), MOVED_IN);
    assert_eq!(report.sheets[4].outcome(true), "left out: it seems to hold no records");
    let own = [
        "Date of birth: date",
        "Phone: phone",
        "Address: long_text",
        "Major: choice",
        "Advisor: instructors",
        "Financial aid: yes_no",
        "Notes: long_text",
    ];
    assert_eq!(fields(&store, Kind::Students), own);
    let noor = store.find(Kind::Students, "00001").await;
    let values = ["custom_date_of_birth", "custom_address", "custom_advisor", "gpa"]
        .map(|key| shown(&noor, key));
    assert_eq!(values[..3], ["2001-10-06", "38 Elm St\nAyr", "Okafor, Luis"]);
    assert_eq!(
        values[3],
        store.transcript(noor.id).await.unwrap().1.cumulative.gpa.unwrap().to_string()
    );
    // The preview has used no ids up.
    let ivo = store.find(Kind::Instructors, "Ivo").await;
    assert_eq!(
        (shown(&ivo, "number").as_str(), ivo.values.of("courses").links().len()),
        ("I000001", 3)
    );
    let log = database.outsider().await.texts("SELECT new_values FROM changes").await.concat();
    assert!(
        !log.contains("pw3754x") && !serde_json::to_string(&report).unwrap().contains("pw3754x")
    );
    store.assert_sound().await;
    assert_eq!(store.extent(report.batch.unwrap()).await.unwrap().added.to_string(), MOVED_IN);

    let again = store.imported_whole(&books).await;
    assert!(again.written && again.batch.is_none() && again.proposals.is_empty(), "{again:?}");

    let (undone, remarks) = undo(&store, report.batch).await;
    assert!(
        remarks.is_empty()
            && store.counts().await.unwrap().is_empty()
            && fields(&store, Kind::Students).is_empty()
    );
    assert!(store.shape(Kind::Students).field("enrollment_date").unwrap().required);
    let (redone, _) = undo(&store, undone).await;
    assert_eq!(store.reload(&noor).await.values, noor.values);
    undo(&store, redone).await;

    assert!(store.imported_whole(&books).await.written);
    assert_eq!(
        (fields(&store, Kind::Students), store.college().custom.len()),
        (own.map(String::from).into(), 7)
    );
    assert_eq!(store.counts().await.unwrap().to_string(), MOVED_IN);
}

#[tokio::test(flavor = "multi_thread")]
async fn proposals_that_are_not_taken_change_nothing() {
    let (database, store) = empty().await;
    let mut books = database.workbooks(&OFFICE);
    books.decisions.accept = false;
    let report = store.imported_whole(&books).await;
    assert!(!report.written && report.proposals.iter().all(|proposal| !proposal.answer.is_taken));
    proposal(&report, "“Fall 2025”, from 2025-09-01 to 2025-12-20");
    proposal(&report, "Let departments go without “Budget”");

    store.as_new(Role::Admin, "").await;
    let report =
        store.as_new(Role::Editor, "").await.imported_whole(&database.workbooks(&OFFICE)).await;
    assert_eq!(report.administrators.unwrap(), ["admin"]);
    assert!(
        !report.written
            && report.proposals.iter().all(|one| one.answer.is_taken != one.is_about_fields())
    );
    assert!(
        store.counts().await.unwrap().is_empty() && store.college().definition == Params::default()
    );
    assert_fails(
        store.as_new(Role::Viewer, "").await.preview_whole(books).await,
        "viewer role does not allow",
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn proposals_are_changed_or_declined_and_like_faults_corrected_at_once() {
    let (database, store) = sample().await;
    let mut books = database.workbooks(&[
        ("marks.csv", "Student ID,Course,Semester,Grade\n7001,1050,FA25,Z\n7001,2021,FA25,Z\n7002,1050,Block X,B\n"),
        ("new.csv", "Student ID,Name,Shoe,House,Tax,Born\n7001,Ida Fox,38,Elm,123-45-6789,2004-09-15\n7002,Bo Aho,42,Oak,987-65-4321,2003-01-20\n"),
    ]);
    let first = store.imported_whole(&books).await;
    assert!(
        !first.written && reasons(&first)[0].starts_with("Rows 2 and 3: "),
        "{:?}",
        reasons(&first)
    );
    assert!(
        matches!(&first.sheets[1].columns[4].fate, ColumnOutcome::LeftOut(why) if why.contains("national id"))
    );
    let answers = &mut books.decisions.answers;
    let mut answer = |words, change: fn(&mut Answer)| {
        let (id, mut answer) = proposal(&first, words);
        change(&mut answer);
        answers.insert(id, answer);
    };
    answer("Shoe", |answer| answer.is_taken = false);
    answer("House", |answer| (answer.name, answer.ty) = ("Hall".into(), "choice".into()));
    answer("FA25", |answer| answer.name = "Fall 2025".into());
    answer("Block X", |answer| answer.dates = ["2026-02-01".into(), "2026-03-01".into()]);
    answer("Enrollment date", |answer| answer.is_taken = false);
    let corrections = vec![(2, 3, "A".into()), (3, 3, "A".into())];
    books.decisions.sheets.insert(0, SheetDecisions { corrections, ..SheetDecisions::default() });
    assert!(
        reasons(&store.imported_whole(&books).await)
            .concat()
            .contains("Enrollment date is required")
    );

    books.decisions.sheets.entry(1).or_default().options.fixed =
        vec![("enrollment_date".into(), "2025-09-01".into())];
    let report = store.imported_whole(&books).await;
    assert!(report.written, "{:?}", reasons(&report));
    assert_eq!(fields(&store, Kind::Students), ["Hall: choice", "Born: date"]);
    assert_eq!(column(&store, Kind::Terms, "", "name").await, ["Block X", "Fall 2025"]);
    assert_eq!(column(&store, Kind::Enrollments, "q=Fox", "grade").await, ["A", "A"]);
    assert!(store.shape(Kind::Students).field("enrollment_date").unwrap().required);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_export_of_everything_brings_its_settings_and_links_in_every_direction() {
    let (database, store) = sample().await;
    let choices = String::from_iter((0..400).map(|at| format!("&choice={at}+{}", "x".repeat(100))));
    let (house, mentor) = (
        format!("label=House&type=choice{choices}"),
        "label=Mentor&type=link&to=students&required=yes",
    );
    let parts = [
        ("students.custom_house", house.as_str()),
        ("students.custom_mentor", mentor),
        ("address", "1 Elm St\nAyr"),
        ("retakes", "all"),
    ];
    store.try_to_set(&parts).await;
    store.change(&store.find(Kind::Students, "Alonso").await, "custom_mentor=5").await;
    store.set("students.custom_guardian", "label=Guardian&type=link&to=contacts").await;
    for (student, phone) in [("Anand", 1), ("Norman", 2)] {
        let namesake =
            store.add(Kind::Contacts, &format!("last_name=Fox&first_name=Pat&phone={phone}")).await;
        store
            .change(
                &store.find(Kind::Students, student).await,
                &format!("custom_guardian={}", namesake.id),
            )
            .await;
    }
    let joint =
        store.add(Kind::Courses, "number=1045/1050&title=Joint&credits=1&department=1").await;
    store
        .change(&store.find(Kind::Instructors, "Zheng").await, &format!("courses={}", joint.id))
        .await;
    let file = [("all.xlsx", store.exported_whole().await)];

    let (other, elsewhere) = empty().await;
    let mut books = other.workbooks(&file);
    books.decisions.accept = false;
    let report = elsewhere.imported_whole(&books).await;
    assert!(report.written, "{:?}", reasons(&report));
    assert_eq!(
        (elsewhere.college(), elsewhere.counts().await.unwrap()),
        (store.college(), store.counts().await.unwrap())
    );
    for (kind, key) in [
        (Kind::Students, "custom_mentor"),
        (Kind::Students, "gpa"),
        (Kind::Courses, "instructors"),
        (Kind::Departments, "administrator"),
    ] {
        assert_eq!(column(&elsewhere, kind, "", key).await, column(&store, kind, "", key).await);
    }
    let guardian = elsewhere.find(Kind::Students, "Norman").await.values.of("custom_guardian").id();
    assert_eq!(
        shown(&elsewhere.get(Kind::Contacts, guardian.unwrap()).await.unwrap(), "phone"),
        "2"
    );
    elsewhere.assert_sound().await;

    // At home it changes nothing, and least of all a setting that has changed since.
    store.set("retakes", "").await;
    let home = store.imported_whole(&database.workbooks(&file)).await;
    assert!(home.written && home.batch.is_none(), "{home:?}");
}
