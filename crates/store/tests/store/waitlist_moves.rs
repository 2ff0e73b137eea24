//! Naming the seats that a write makes the waitlists give, before it and after it.

use registrar_domain::{registration::RegistrationAction, *};
use registrar_store::Store;

use crate::{campus::Campus, delete, last_batch};

const SAID: &str = "From the waitlist, A Name2 gets a seat in C 1 section A.";

/// Student 1 has the section's only seat, and student 2 waits for it.
async fn crowded() -> (Campus, Record, Record) {
    let campus = Campus::new().await;
    let section = campus.section(1, "A", "capacity=1").await;
    let enrollment = campus.enroll(1, &section).await;
    campus.ask(2, RegistrationAction::Wait, &section).await;
    (campus, section, enrollment)
}

#[tokio::test]
async fn a_rehearsal_writes_nothing_and_names_the_moves_that_the_write_then_causes() {
    let (campus, section, enrollment) = crowded().await;
    let (store, enrollment) = (&campus.store, &enrollment);
    let before = last_batch(store).await;
    let write = |store: Store| async move { Ok(delete(&store, enrollment).await) };
    assert_eq!(store.foresee_waitlist_moves(write).await.in_words().unwrap(), SAID);
    assert_eq!(
        (campus.roll(&section).await, last_batch(store).await),
        ((vec![1], vec![2]), before)
    );

    let Deleted::Done(Some(batch)) = delete(store, enrollment).await else { panic!() };
    assert_eq!(store.waitlist_moves(batch).await.unwrap().in_words().unwrap(), SAID);
    assert_eq!(store.waitlist_moves(before).await.unwrap().in_words(), None);
}

#[tokio::test]
async fn a_student_does_not_learn_who_got_their_seat() {
    let (campus, section, _) = crowded().await;
    let batch = campus.ask(1, RegistrationAction::Drop, &section).await;
    assert_eq!(campus.as_student(1).await.waitlist_moves(batch).await.unwrap().in_words(), None);
    assert_eq!(campus.store.waitlist_moves(batch).await.unwrap().in_words().unwrap(), SAID);
}

#[tokio::test]
async fn an_import_and_its_preview_name_the_moves() {
    let (campus, ..) = crowded().await;
    let file = "Course,Term,Section,Capacity\nC 1,Fall 2999,A,2\n";
    let options = ImportOptions { overwrite: true, ..ImportOptions::default() };
    let report = campus.store.imported(Kind::Sections, file, options).await;
    assert!(report.notes.iter().any(|note| note == SAID), "{report:?}");
}
