//! The store's operations, on a real database. See `registrar_store::testing` for which one.

#![expect(clippy::unwrap_used, reason = "tests stop at the first surprise")]

mod accounts;
mod campus;
mod cancelling;
mod changed_fields;
mod checking;
mod compat;
mod concurrency;
mod contoso;
mod copying_terms;
mod custom_fields;
mod custom_lists;
mod deleting;
mod demo;
mod drops;
mod editing;
mod enrollment_keys;
mod erasing;
mod exported;
mod files;
mod grading;
mod history;
mod identities;
mod large;
mod later_fields;
mod linked_sections;
mod listing;
mod merging;
mod opening;
mod operating;
mod outside_sql;
mod own_changes;
mod permits;
mod prerequisite_forms;
mod prerequisites;
mod registering;
mod reimporting;
mod released;
mod reports;
mod roles;
mod sample_removal;
mod schedules;
mod sections;
mod seeding;
mod student_accounts;
mod teaching;
mod turns;
mod waitlist_moves;
mod waitlists;
mod whole_values;
mod workbook_conflicts;
mod workbook_shapes;
mod workbooks;

use registrar_domain::*;
use registrar_store::{Settings, Store, testing::TestDatabase};

/// Those that the released files have.
const RELEASED_KINDS: [Kind; 7] = [
    Kind::Students,
    Kind::Instructors,
    Kind::Departments,
    Kind::Courses,
    Kind::Terms,
    Kind::Enrollments,
    Kind::Contacts,
];

async fn empty() -> (TestDatabase, Store) {
    with_policy(ConflictPolicy::default()).await
}

async fn with_policy(conflict_policy: ConflictPolicy) -> (TestDatabase, Store) {
    let database = TestDatabase::new().await;
    let store = database.open(Settings { conflict_policy, ..Settings::default() }).await;
    (database, store)
}

async fn sample() -> (TestDatabase, Store) {
    let (database, store) = empty().await;
    store.seed(None).await.unwrap();
    (database, store)
}

fn shown(record: &Record, key: &str) -> String {
    record.values.of(key).to_string()
}

/// One field of every record on a list's page.
async fn column(store: &Store, kind: Kind, params: &str, key: &str) -> Vec<String> {
    let page = store
        .list(&ListQuery::of(store.shape(kind), &Params::parse(params)).unwrap())
        .await
        .unwrap();
    page.records.iter().map(|record| shown(record, key)).collect()
}

fn refusal(outcome: Outcome) -> Reason {
    match outcome {
        Outcome::Stopped(mut refusals) => refusals.remove(0).reason,
        other => panic!("not stopped: {other:?}"),
    }
}

/// Expects an error that says `words`.
#[track_caller]
fn assert_fails<T>(result: registrar_store::Result<T>, words: &str) {
    let Err(error) = result else { panic!("it did not fail with {words:?}") };
    assert!(error.to_string().contains(words), "{error:?} does not say {words:?}");
}

/// Deletes a record as someone would who agrees to everything.
async fn delete(store: &Store, record: &Record) -> Deleted {
    let key = registrar_store::new_key();
    let deletion = Deletion {
        key,
        kind: record.kind,
        records: vec![record.base()],
        shown: None,
        with_grades: true,
    };
    store.delete(deletion).await.unwrap()
}

async fn last_batch(store: &Store) -> BatchId {
    store.activity(&Params::default()).await.unwrap().changes[0].batch
}

/// What is said against a settings change.
fn objection(amended: registrar_store::SettingsOutcome) -> String {
    match amended {
        registrar_store::SettingsOutcome::Refused(problems) => Reason::Invalid(problems).in_words(),
        other => panic!("not refused: {other:?}"),
    }
}
