//! The demo, which must stay out of every database that is not its own.

use registrar_store::{Credential, testing::PASSWORD};

use super::*;

async fn entered(store: &Store, role: Role) -> Store {
    let secret = store.enter_demo(role).await.unwrap();
    store.acting_for(Some(&Credential::SignIn(secret))).await
}

async fn remove_the_sample(store: &Store) {
    let preview = store.preview_sample_removal().await.unwrap().unwrap();
    store.remove_sample(preview.fingerprint).await.unwrap();
}

#[tokio::test(flavor = "multi_thread")]
async fn the_demo_has_a_name_an_instructor_who_owes_grades_and_a_student_with_a_past() {
    let (_database, store) = empty().await;
    store.open_demo().await.unwrap();
    assert_eq!(entered(&store, Role::Admin).await.college().setting("name"), "Larkfield College");
    let missing = entered(&store, Role::Instructor).await.missing_grades().await.unwrap();
    assert!(missing.iter().any(MissingGrades::are_owed));
    let student = entered(&store, Role::Student).await;
    let me = student.own_student().await.unwrap().unwrap();
    assert!(student.transcript(me).await.unwrap().1.cumulative.gpa.is_some());
    assert_eq!(student.registration_of(me, &[]).await.unwrap().1.places.len(), 1);
    assert_fails(store.enter_demo(Role::Editor).await, "disabled or missing");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_demo_refuses_a_database_that_has_been_used_in_any_way() {
    for used_by in ["a record", "a deleted record", "a sample", "an account", "a setting"] {
        let (database, store) = empty().await;
        Store::expect_room_for_demo(&database.location).await.unwrap();
        match used_by {
            "a record" => drop(store.add(Kind::Contacts, "first_name=Ana").await),
            "a deleted record" => {
                drop(delete(&store, &store.add(Kind::Contacts, "first_name=Ana").await).await)
            }
            "a sample" => drop(store.seed(None).await.unwrap()),
            "an account" => {
                store.add_account("demo-admin", Role::Admin, "", PASSWORD).await.unwrap()
            }
            _ => _ = store.set("currency", "EUR").await,
        }
        let before = store.counts().await.unwrap();
        assert_fails(Store::expect_room_for_demo(&database.location).await, "of its own");
        assert_fails(store.open_demo().await, "of its own");
        store.expect_no_demo().await.unwrap();
        assert_eq!((store.counts().await.unwrap(), store.college().setting("name")), (before, ""));
        assert_fails(store.enter_demo(Role::Admin).await, "not a demo");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_demos_database_keeps_its_edits_and_is_open_only_while_it_is_served_as_one() {
    let (database, store) = empty().await;
    store.open_demo().await.unwrap();
    let own = store.add(Kind::Contacts, "first_name=Own").await;

    let later = database.open(Settings::default()).await;
    assert_fails(later.enter_demo(Role::Admin).await, "not a demo");
    assert_fails(later.expect_no_demo().await, "served only with --demo");
    Store::expect_room_for_demo(&database.location).await.unwrap();
    assert_fails(later.sign_in("demo-admin", "").await, "wrong");
    later.open_demo().await.unwrap();
    entered(&later, Role::Admin).await.reload(&own).await;

    remove_the_sample(&later).await;
    later.open_demo().await.unwrap();
    assert_eq!(later.counts().await.unwrap().to_string(), "1 contact");
    delete(&later, &own).await;
    later.open_demo().await.unwrap();
    let student = entered(&later, Role::Student).await;
    student.transcript(student.own_student().await.unwrap().unwrap()).await.unwrap();
}
