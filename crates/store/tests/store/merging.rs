//! Joining two records of one person.

use Kind::*;
use registrar_store::{
    AccountChange, Credential, MergeChoices, MergeRequest, Merged, new_key, testing::PASSWORD,
};

use super::*;

async fn merge(
    store: &Store,
    kind: Kind,
    [into, from]: [i64; 2],
    choices: Option<MergeChoices>,
) -> Merged {
    let into = Base { id: Id(into), version: Version::ANY };
    store.merge(MergeRequest { key: new_key(), kind, into, from: Id(from), choices }).await.unwrap()
}

async fn everything(store: &Store) -> Vec<(Id, Values)> {
    let all = [
        store.all(Students, 50).await,
        store.all(Enrollments, 50).await,
        store.all(Instructors, 50).await,
        store.all(Departments, 50).await,
    ];
    all.concat().into_iter().map(|record| (record.id, record.values)).collect()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_grade_is_given_up_only_by_a_choice_made_on_the_records_as_they_are() {
    let (_database, store) = sample().await;
    let twin = store
        .add(Students, "last_name=Alexander&first_name=C&email=c@x.y&enrollment_date=2020-01-01")
        .await;
    let clash = store.add(Enrollments, "student=9&course=2&grade=D").await;
    store.add(Enrollments, "student=9&course=1&grade=A").await;
    let pair = [1, twin.id.0];
    assert_eq!(
        merge(&store, Students, pair, None).await,
        Merged::GradesDiffer(vec!["1050 Chemistry, no term: A and D".into()])
    );

    let choices = async || {
        let fingerprint = store.preview_merge(Students, Id(1), twin.id).await.unwrap().fingerprint;
        Some(MergeChoices { fingerprint, taken: vec!["number".into()], kept: vec![clash.id] })
    };
    let early = choices().await;
    store.change(&store.get(Enrollments, Id(1)).await.unwrap(), "grade=A-").await;
    assert!(matches!(merge(&store, Students, pair, early).await, Merged::Stale(_)));

    let before = everything(&store).await;
    let Merged::Done(batch) = merge(&store, Students, pair, choices().await).await else {
        panic!()
    };
    let one = store.get(Students, Id(1)).await.unwrap();
    assert_eq!(
        ["number", "first_name", "gpa"].map(|key| shown(&one, key)),
        ["S000009", "Carson", "2.62"]
    );
    let history = store.history(Students, Id(1), &Params::parse("related=true")).await.unwrap();
    assert!(history.changes.iter().any(
        |change| (change.kind, change.record, change.verb()) == (Students, twin.id, "deleted")
    ));
    store.undo(batch).await.unwrap();
    assert_eq!(everything(&store).await, before);
}

#[tokio::test(flavor = "multi_thread")]
async fn instructors_join_their_courses_and_links_and_the_others_account_is_disabled() {
    let (_database, store) = sample().await;
    store.set("students.custom_advisor", "label=Advisor&type=link&to=instructors").await;
    store.change(&store.get(Students, Id(1)).await.unwrap(), "custom_advisor=2").await;
    store.as_new(Role::Instructor, "I000002").await;
    store.add_account("kim", Role::Instructor, "I000001", PASSWORD).await.unwrap();
    let before = everything(&store).await;
    let Merged::Done(batch) = merge(&store, Instructors, [1, 2], None).await else { panic!() };
    let kim = store.get(Instructors, Id(1)).await.unwrap();
    assert_eq!(
        (kim.values.of("courses").links().len(), shown(&kim, "office").as_str()),
        (3, "Smith 17")
    );
    assert_eq!(column(&store, Students, "custom_advisor=1", "last_name").await, ["Alexander"]);
    assert_eq!(
        column(&store, Departments, "administrator=1", "name").await,
        ["English", "Mathematics"]
    );
    assert!(store.account_named("instructor").await.unwrap().disabled);
    store.undo(batch).await.unwrap();
    assert_eq!(everything(&store).await, before);
}

#[tokio::test(flavor = "multi_thread")]
async fn erasing_the_one_who_stays_erases_all_that_are_still_part_of_them() {
    let (database, store) = empty().await;
    for name in ["Stays", "Middle", "First", "Parted"] {
        store.add(Contacts, &format!("last_name={name}")).await;
    }
    merge(&store, Contacts, [2, 3], None).await;
    merge(&store, Contacts, [1, 2], None).await;
    let Merged::Done(batch) = merge(&store, Contacts, [1, 4], None).await else { panic!() };
    store.undo(batch).await.unwrap();
    assert_eq!(store.erase_with(Contacts, Id(1), Some(Vec::new())).await.unwrap().others, 2);
    let names =
        database.outsider().await.texts("SELECT DISTINCT name FROM changes ORDER BY 1").await;
    assert_eq!(names, ["(erased)", "Parted"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn one_who_was_parted_again_is_not_erased_along_whatever_became_of_them() {
    let (_database, store) = empty().await;
    for name in ["Erased", "Deleted", "Elsewhere", "Third"] {
        store.add(Contacts, &format!("last_name={name}")).await;
    }
    for from in [2, 3] {
        merge(&store, Contacts, [1, from], None).await;
        store.undo(last_batch(&store).await).await.unwrap();
    }
    let undo_twice = async || {
        for _ in 0..2 {
            store.undo(last_batch(&store).await).await.unwrap();
        }
    };
    delete(&store, &store.get(Contacts, Id(2)).await.unwrap()).await;
    undo_twice().await;
    merge(&store, Contacts, [4, 3], None).await;
    undo_twice().await;
    assert_eq!(store.preview_erasure(Contacts, Id(1)).await.unwrap().others, []);
    assert_eq!(store.erase_with(Contacts, Id(1), Some(Vec::new())).await.unwrap().others, 0);
    let others = store.preview_erasure(Contacts, Id(4)).await.unwrap().others;
    assert!(matches!(&others[..], [one] if one.id == Id(3) && one.is_merged));
}

#[tokio::test(flavor = "multi_thread")]
async fn restoring_one_who_was_merged_away_undoes_the_merge_or_says_why_not() {
    let (_database, store) = sample().await;
    let twin = store
        .add(Students, "last_name=A&first_name=C&email=c@x.y&enrollment_date=2020-01-01")
        .await;
    let moved = store.add(Enrollments, "student=9&course=1&grade=A").await;
    let (before, pair) = (everything(&store).await, [1, twin.id.0]);
    for only in [None, Some((Students, twin.id))] {
        let Merged::Done(batch) = merge(&store, Students, pair, None).await else { panic!() };
        let restored = store.restore_deleted(batch, only).await.unwrap();
        assert_eq!(
            (restored.counts.of(Students), restored.remarks),
            (1, vec!["The merge is undone.".into()])
        );
        assert_eq!(everything(&store).await, before);
    }

    let Merged::Done(batch) = merge(&store, Students, pair, None).await else { panic!() };
    store.change(&store.reload(&moved).await, "grade=B").await;
    let restored = store.restore_deleted(batch, None).await.unwrap();
    assert!(restored.remarks[0].contains("stays with the other record"), "{restored:?}");
    assert_eq!(shown(&store.reload(&twin).await, "email"), "c@x.y");

    let Merged::Done(batch) = merge(&store, Students, [2, twin.id.0], None).await else { panic!() };
    store.erase_with(Students, twin.id, Some(Vec::new())).await.unwrap();
    assert!(matches!(store.undo(batch).await.unwrap(), Undone::Blocked(_)));
}

#[tokio::test(flavor = "multi_thread")]
async fn without_choices_an_enrollment_that_stays_has_its_blanks_filled_too() {
    let (_database, store) = sample().await;
    store.set("enrollments.custom_remark", "label=Remark&type=text").await;
    store.add(Students, "last_name=A&first_name=C&enrollment_date=2020-01-01").await;
    store.add(Enrollments, "student=9&course=2&grade=A&custom_remark=Regraded").await;
    let before = everything(&store).await;
    let Merged::Done(batch) = merge(&store, Students, [1, 9], None).await else { panic!() };
    assert_eq!(
        column(&store, Enrollments, "student=1&course=2", "custom_remark").await,
        ["Regraded"]
    );
    store.undo(batch).await.unwrap();
    assert_eq!(everything(&store).await, before);
}

/// The record that a sign-in reaches, if it still works.
async fn record_of(store: &Store, sign_in: &Credential) -> Option<i64> {
    let store = store.acting_for(Some(sign_in)).await;
    let instructor = store.actor().account()?.instructor.as_ref().map(|link| link.id);
    instructor.or(store.own_student().await.unwrap()).map(|id| id.0)
}

const WITH_ACCOUNTS: [(Kind, Role, &str); 2] =
    [(Students, Role::Student, "S000008"), (Instructors, Role::Instructor, "I000005")];

#[tokio::test(flavor = "multi_thread")]
async fn an_account_follows_its_person_into_a_record_that_has_none() {
    for (kind, role, number) in WITH_ACCOUNTS {
        let (_database, store) = sample().await;
        store.as_new(role, number).await;
        let sign_in = Credential::SignIn(store.sign_in(role.as_str(), PASSWORD).await.unwrap());
        let own = record_of(&store, &sign_in).await.unwrap();
        for [into, from] in [[4, own], [2, 4]] {
            merge(&store, kind, [into, from], None).await;
            assert_eq!(record_of(&store, &sign_in).await, Some(into), "{kind}");
        }
        store.erase(kind, Id(2)).await.unwrap();
        assert_eq!(record_of(&store, &sign_in).await, None);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_account_goes_back_with_its_person_however_they_are_parted() {
    for (kind, role, number) in WITH_ACCOUNTS {
        let (_database, store) = sample().await;
        store.as_new(role, number).await;
        let sign_in = Credential::SignIn(store.sign_in(role.as_str(), PASSWORD).await.unwrap());
        let own = record_of(&store, &sign_in).await.unwrap();
        store.change(&store.get(kind, Id(own)).await.unwrap(), "email=own@x.y").await;
        merge(&store, kind, [4, own], None).await;
        for expected in [own, 4, own, 4] {
            store.undo(last_batch(&store).await).await.unwrap();
            assert_eq!(record_of(&store, &sign_in).await, Some(expected), "{kind}");
        }
        // After this edit the merge cannot be undone, and Restore brings back the record alone.
        let merged = last_batch(&store).await;
        store.change(&store.get(kind, Id(4)).await.unwrap(), "email=new@x.y").await;
        store.restore_deleted(merged, None).await.unwrap();
        assert_eq!(record_of(&store, &sign_in).await, Some(own), "{kind}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_second_account_gets_its_record_back_and_waits_to_be_enabled() {
    for (kind, role, number) in WITH_ACCOUNTS {
        let (_database, store) = sample().await;
        store.as_new(role, number).await;
        store
            .add_account("stays", role, &format!("{}000004", &number[..1]), PASSWORD)
            .await
            .unwrap();
        let own = store.find(kind, number).await.id.0;
        merge(&store, kind, [4, own], None).await;
        let Undone::Done { remarks, .. } = store.undo(last_batch(&store).await).await.unwrap()
        else {
            panic!("not undone")
        };
        assert!(remarks.concat().contains("is still disabled"), "{remarks:?}");
        let account = store.account_named(role.as_str()).await.unwrap().id;
        store.change_account(account, AccountChange::Disabled(false)).await.unwrap();
        for (name, record) in [(role.as_str(), own), ("stays", 4)] {
            let sign_in = Credential::SignIn(store.sign_in(name, PASSWORD).await.unwrap());
            assert_eq!(record_of(&store, &sign_in).await, Some(record), "{kind}");
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_account_goes_back_from_the_end_of_a_chain_of_merges() {
    for (kind, role, number) in WITH_ACCOUNTS {
        let (_database, store) = sample().await;
        store.as_new(role, number).await;
        let sign_in = Credential::SignIn(store.sign_in(role.as_str(), PASSWORD).await.unwrap());
        let own = record_of(&store, &sign_in).await.unwrap();
        let Merged::Done(first) = merge(&store, kind, [4, own], None).await else { panic!() };
        let Merged::Done(second) = merge(&store, kind, [2, 4], None).await else { panic!() };
        for batch in [first, second] {
            store.restore_deleted(batch, None).await.unwrap();
            assert_eq!(record_of(&store, &sign_in).await, Some(own), "{kind}");
        }
    }
}
