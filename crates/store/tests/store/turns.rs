//! Writes that wait for a long one, and who goes first.

use std::time::Duration;

use futures::future::join_all;
use registrar_domain::{registration::RegistrationAction, *};
use registrar_store::{
    AccountChange, Settings, Store,
    testing::{input, saved},
};
use tokio::task::JoinHandle;

use crate::campus::{Campus, register};

async fn patient(campus: &Campus) -> Store {
    campus
        .database
        .open(Settings { patience: Duration::from_secs(60), ..Settings::default() })
        .await
}

fn add_contact(store: &Store) -> JoinHandle<registrar_store::Result<Outcome>> {
    let edits = vec![Edit::add(Kind::Contacts, input(Kind::Contacts, "first_name=Patient"))];
    let commit =
        Commit { key: registrar_store::new_key(), judged: ConflictCheck::ByVersion, edits };
    let store = store.clone();
    tokio::spawn(async move { store.commit(commit).await })
}

async fn until(is_so: impl Fn() -> bool) {
    for _ in 0..6_000 {
        if is_so() {
            return;
        }
        tokio::time::sleep(Duration::from_millis(10)).await;
    }
    panic!("it never was");
}

#[tokio::test(flavor = "multi_thread")]
async fn saves_wait_for_an_import_say_so_and_leave_reads_alone() {
    let campus = Campus::new().await;
    let store = patient(&campus).await;
    let (editor, student) =
        (store.as_new(Role::Editor, "").await, store.as_new(Role::Student, "1").await);
    assert_eq!(store.hold_up().unwrap(), None);
    let import = editor.hold_turn().await;
    let saves = Vec::from_iter((0..300).map(|_| add_contact(&store)));
    // The import has one of the 256 places.
    until(|| saves.iter().filter(|save| save.is_finished()).count() == 45).await;
    until(|| store.hold_up().unwrap().as_deref() == Some("an import by editor")).await;
    assert_eq!(student.hold_up().unwrap().unwrap(), "an import");
    assert_eq!(store.all(Kind::Students, 50).await.len(), 6);

    drop(import);
    let answers = join_all(saves).await.into_iter().map(Result::unwrap);
    let refusals = Vec::from_iter(answers.filter_map(Result::err).map(Error::from));
    assert_eq!(refusals, vec![Error::Busy; 45]);
    assert_eq!((store.all(Kind::Contacts, 500).await.len(), store.hold_up().unwrap()), (255, None));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_account_with_too_many_waiting_saves_is_refused_alone() {
    let campus = Campus::new().await;
    let store = patient(&campus).await;
    let (editor, admin) =
        (store.as_new(Role::Editor, "").await, store.as_new(Role::Admin, "").await);
    let import = store.hold_turn().await;
    let saves = Vec::from_iter((0..300).map(|_| add_contact(&editor)));
    until(|| saves.iter().filter(|save| save.is_finished()).count() == 300 - 64).await;
    let colleagues = add_contact(&admin);
    until(|| store.waiting_writes() == 66).await;

    drop(import);
    saved(colleagues.await.unwrap().unwrap());
    for refusal in join_all(saves).await.into_iter().filter_map(|save| save.unwrap().err()) {
        assert!(matches!(Error::from(refusal), Error::TryLater(why) if why.contains("64 changes")));
    }
    saved(add_contact(&editor).await.unwrap().unwrap());
    assert_eq!(store.all(Kind::Contacts, 500).await.len(), 66);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_save_outwaits_its_patience_for_another_process_but_not_for_ever() {
    let campus = Campus::new().await;
    let store = campus
        .database
        .open(Settings { patience: Duration::from_secs(1), ..Settings::default() })
        .await;
    let import = campus.store.hold_turn().await;
    let (start, save) = (std::time::Instant::now(), add_contact(&store));
    until(|| store.hold_up().unwrap().is_some_and(|what| what.contains("another long change")))
        .await;
    assert_eq!(Error::from(save.await.unwrap().unwrap_err()), Error::Busy);
    assert!(start.elapsed() > Duration::from_secs(4));
    drop(import);
    assert!(matches!(add_contact(&store).await.unwrap(), Ok(Outcome::Saved(_))));
}

#[tokio::test(flavor = "multi_thread")]
async fn saves_keep_their_order_when_the_first_has_to_ask_for_the_lock_again() {
    let campus = Campus::new().await;
    let patience = Duration::from_secs(2);
    let store = campus.database.open(Settings { patience, ..Settings::default() }).await;
    let import = campus.store.hold_turn().await;
    let first = add_contact(&store);
    until(|| store.hold_up().unwrap().is_some()).await;
    let second = add_contact(&store);
    // The first's patience runs out meanwhile, and the second's does not.
    tokio::time::sleep(patience.mul_f32(0.85)).await;
    drop(import);
    let [first, second] = [first.await, second.await].map(|save| saved(save.unwrap().unwrap()));
    assert!(first.id < second.id);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_save_is_refused_if_its_account_loses_the_right_while_it_waits() {
    for (change, refusal) in [
        (AccountChange::Disabled(true), Error::SignedOut),
        (AccountChange::Role(Role::Viewer, String::new()), Error::Busy),
    ] {
        let campus = Campus::new().await;
        let store = patient(&campus).await;
        let editor = store.as_new(Role::Editor, "").await;
        let (admin, account) = (store.clone(), editor.actor().account().unwrap().id);
        let import = store.hold_turn().await;
        let changed = tokio::spawn(async move { admin.change_account(account, change).await });
        until(|| store.hold_up().unwrap().is_some()).await;
        let save = add_contact(&editor);
        until(|| store.waiting_writes() == 3).await;
        tokio::time::sleep(Duration::from_millis(600)).await;
        drop(import);
        changed.await.unwrap().unwrap();
        assert_eq!(Error::from(save.await.unwrap().unwrap_err()), refusal);
        assert_eq!(store.all(Kind::Contacts, 50).await, []);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_office_goes_before_a_crowd_of_students() {
    let campus = Campus::new().await;
    let (store, section) = (patient(&campus).await, campus.section(1, "A", "").await);
    let mut students = Vec::new();
    for number in 1..=6 {
        students.push(store.acting_as(campus.as_student(number).await.actor().clone()));
    }
    let import = store.hold_turn().await;
    let ask = |(student, number): (Store, i64)| {
        let section = section.clone();
        tokio::spawn(async move {
            register(&student, number, &[(RegistrationAction::Add, &section)]).await
        })
    };
    let crowd = Vec::from_iter(students.into_iter().zip(1..).map(ask));
    until(|| store.waiting_writes() == 7).await;
    let save = add_contact(&store);
    until(|| store.waiting_writes() == 8).await;
    drop(import);
    join_all(crowd).await;
    _ = save.await.unwrap().unwrap();

    let order = "SELECT action FROM batches ORDER BY id DESC LIMIT 7";
    let latest_first = campus.database.outsider().await.texts(order).await;
    assert!(latest_first.iter().position(|action| action == "save") >= Some(3), "{latest_first:?}");
}
