//! Names that earlier releases exported are still where they were.

#![expect(deprecated)]

use std::any::TypeId;

use registrar_domain::{ImportOptions, Kind, Role};
use registrar_store::{
    testing::import_of,
    whole::{Bundle, ColumnOutcome, StagedWorkbooks},
    *,
};

use super::{empty, sample};

#[tokio::test(flavor = "multi_thread")]
async fn the_old_names_still_work() {
    assert_eq!(TypeId::of::<Amended>(), TypeId::of::<SettingsOutcome>());
    assert_eq!(TypeId::of::<Bulletin>(), TypeId::of::<LiveUpdate>());
    assert_eq!(TypeId::of::<Bundle>(), TypeId::of::<StagedWorkbooks>());
    assert_eq!(TypeId::of::<Checkup>(), TypeId::of::<CheckReport>());
    assert_eq!(TypeId::of::<Extent>(), TypeId::of::<BatchSummary>());
    assert_eq!(TypeId::of::<Fault>(), TypeId::of::<StoreError>());
    assert_eq!(TypeId::of::<Feed>(), TypeId::of::<ChangeFeed>());
    assert_eq!(TypeId::of::<Merger>(), TypeId::of::<MergeRequest>());
    assert_eq!(TypeId::of::<PastAmendment>(), TypeId::of::<PastSettingsChange>());
    assert_eq!(TypeId::of::<WaysIn>(), TypeId::of::<SignInMethods>());

    use registrar_store::{TurnedAway::NoEmail, whole::Fate::Undecided};
    assert!(matches!((NoEmail, Undecided), (SignInRefusal::NoEmail, ColumnOutcome::Undecided)));
    assert_eq!(targets(Kind::Courses), targets_in(Kind::Courses.into()));

    let (database, store) = empty().await;
    store.renew_college().await.unwrap();
    assert!(store.current_term().await.unwrap().is_none());

    let editor = store.as_new(Role::Editor, "").await;
    let file = database.folder.path().join("people.csv");
    std::fs::write(&file, "First name\nAna\n").unwrap();
    let id = editor.stage(Some(Kind::Contacts), "people.csv".into(), &file).await.unwrap();
    editor
        .run_upload(id.clone(), ImportOptions::default(), true, Progress::default())
        .await
        .unwrap();
    assert!(editor.upload(&id).await.unwrap().is_done());
    assert_eq!(store.check().await.unwrap(), Checked::default());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_record_changed_after_the_preview_is_flagged() {
    let (database, store) = sample().await;
    let file = database.folder.path().join("budgets.csv");
    std::fs::write(&file, "Name,Budget\nenglish,1\nEconomics,2\n").unwrap();
    let (_, previewed) = store
        .preview_import(import_of(Kind::Departments, &file, ImportOptions::default()))
        .await
        .unwrap();
    store.change(&store.find(Kind::Departments, "english").await, "budget=9").await;
    let report = store
        .import(import_of(Kind::Departments, &file, ImportOptions::default()), Some(previewed))
        .await
        .unwrap();
    assert_eq!(
        (
            [report.new, report.changed, report.unchanged, report.faulty, report.flagged],
            report.written
        ),
        ([0, 1, 0, 0, 1], false)
    );
}
