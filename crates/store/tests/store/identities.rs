//! Which account an identity from the college's provider leads to. The model test has sequences of these.

use registrar_domain::*;
use registrar_store::{
    Credential, Identity, MergeRequest, NewAccount, SignInRefusal, Store, new_key,
    testing::PASSWORD,
};

use crate::{campus::Campus, empty, last_batch};

const ISSUER: &str = "https://id.example.edu";

fn identity(subject: &str, email: &str) -> Identity {
    Identity {
        issuer: ISSUER.into(),
        subject: subject.into(),
        email: Some(email.into()),
        is_email_verified: true,
    }
}

async fn enter(
    store: &Store,
    identity: Identity,
    only_as: Option<&str>,
) -> Result<Store, SignInRefusal> {
    let nobody = store.acting_for(None).await;
    let secret = nobody.sign_in_as(identity, &["My.Example.edu".into()], only_as).await.unwrap()?;
    Ok(store.acting_for(Some(&Credential::SignIn(secret))).await)
}

async fn name(store: &Store, subject: &str, email: &str) -> Result<String, SignInRefusal> {
    Ok(enter(store, identity(subject, email), None).await?.actor().account().unwrap().name.clone())
}

async fn add(store: &Store, name: &str, email: &str) -> registrar_store::Result<()> {
    store
        .add_new_account(NewAccount { name, role: Role::Editor, person: "", password: None, email })
        .await
}

#[tokio::test]
async fn an_address_must_be_the_same_but_for_the_case_of_plain_letters() {
    let campus = Campus::new().await;
    let store = &campus.store;
    campus.set(Kind::Students, 1, "email=Kim@my.example.edu").await;
    campus.set(Kind::Students, 2, "email=jose@my.example.edu").await;
    campus.set(Kind::Students, 3, "email=li@sub.my.example.edu").await;
    campus.set(Kind::Students, 4, "email=li@notmy.example.edu").await;
    add(store, "kate", " Kate@Example.edu ").await.unwrap();
    for (email, why) in [
        ("\u{212a}im@my.example.edu", SignInRefusal::NoActiveStudent),
        ("josé@my.example.edu", SignInRefusal::NoActiveStudent),
        ("%@my.example.edu", SignInRefusal::NoActiveStudent),
        ("li@sub.my.example.edu", SignInRefusal::NoAccount),
        ("li@notmy.example.edu", SignInRefusal::NoAccount),
        ("\u{212a}ate@example.edu", SignInRefusal::NoAccount),
        ("kate@example.edu@my.example.edu", SignInRefusal::NoEmail),
        ("kate\0@example.edu", SignInRefusal::NoEmail),
        ("", SignInRefusal::NoEmail),
    ] {
        assert_eq!(name(store, "x", email).await, Err(why), "{email}");
    }
    assert_eq!(name(store, "kate", "KATE@example.edu").await.unwrap(), "kate");
    let kim = enter(store, identity("kim", "kim@MY.example.edu"), None).await.ok().unwrap();
    assert_eq!(
        (kim.actor().role().unwrap(), kim.own_student().await.unwrap()),
        (Role::Student, Some(Id(1)))
    );

    for (email, why) in
        [("kate@EXAMPLE.edu", "“kate” already has"), ("Kate <k@example.edu>", "like name@")]
    {
        assert!(add(store, "other", email).await.unwrap_err().to_string().contains(why));
    }
    assert_eq!(store.accounts().await.unwrap().len(), 2);
}

#[tokio::test]
async fn an_account_with_no_password_takes_none_until_a_link_sets_one() {
    let (_database, store) = empty().await;
    add(&store, "kate", "kate@example.edu").await.unwrap();
    let kate = enter(&store, identity("kate", "kate@example.edu"), None).await.ok().unwrap();
    assert!(
        store.sign_in("kate", "").await.is_err()
            && kate.change_password("", PASSWORD).await.is_err()
    );
    assert!(!kate.own_ways_in().await.unwrap().has_password);
    assert!(kate.ways_in().await.is_err() && kate.unlink_all(ISSUER).await.is_err());

    store.use_password_link(&store.password_link(Id(1)).await.unwrap(), PASSWORD).await.unwrap();
    store.sign_in("kate", PASSWORD).await.unwrap();
    assert_eq!(name(&store, "kate", "").await.unwrap(), "kate");
}

#[tokio::test]
async fn a_page_that_waits_for_one_account_lets_no_other_in_and_links_none() {
    let campus = Campus::new().await;
    let store = &campus.store;
    campus.set(Kind::Students, 1, "email=kim@my.example.edu").await;
    add(store, "kate", "kate@example.edu").await.unwrap();
    let kim = enter(store, identity("kim", "kim@my.example.edu"), Some("kate")).await;
    assert!(matches!(kim, Err(SignInRefusal::SomeoneElse(_))));
    assert_eq!(store.accounts().await.unwrap().len(), 1);
    assert!(enter(store, identity("kate", "kate@example.edu"), Some("Kate")).await.is_ok());
}

#[tokio::test(flavor = "multi_thread")]
async fn of_many_who_claim_a_student_at_once_through_two_servers_one_gets_the_account() {
    let campus = Campus::new().await;
    campus.set(Kind::Students, 1, "email=kim@my.example.edu").await;
    let stores = [campus.store.clone(), campus.database.open(Default::default()).await];
    let claim = async |n: usize| name(&stores[n % 2], &n.to_string(), "kim@my.example.edu").await;
    let answers = futures::future::join_all((0..12).map(claim)).await;
    assert_eq!(answers.iter().filter(|answer| answer.is_ok()).count(), 1, "{answers:?}");
    assert_eq!(campus.store.accounts().await.unwrap().len(), 1);
}

#[tokio::test]
async fn a_student_who_comes_first_neither_ends_the_set_up_nor_can_use_it() {
    let campus = Campus::new().await;
    let store = &campus.store;
    campus.set(Kind::Students, 1, "email=kim@my.example.edu").await;
    let set_up = store.set_up_link().await.unwrap().unwrap();
    name(store, "kim", "kim@my.example.edu").await.unwrap();
    let own = store.password_link(store.account_named("1").await.unwrap().id).await.unwrap();
    assert!(store.set_up(&own, "kim", PASSWORD).await.is_err());
    store.set_up(&set_up, "ann", PASSWORD).await.unwrap();
    assert_eq!(store.owner_of_link(&own).await.unwrap(), "1");
    assert_eq!(store.set_up_link().await.unwrap(), None);
}

async fn merge(store: &Store, from: i64, into: i64) -> BatchId {
    let into = Base { id: Id(into), version: Version::ANY };
    store
        .merge(MergeRequest {
            key: new_key(),
            kind: Kind::Students,
            into,
            from: Id(from),
            choices: None,
        })
        .await
        .unwrap();
    last_batch(store).await
}

#[tokio::test]
async fn an_identity_follows_a_merge_and_an_erasure_leaves_none() {
    let campus = Campus::new().await;
    let (store, email) = (&campus.store, "kim@my.example.edu");
    campus.set(Kind::Students, 1, &format!("email={email}")).await;
    assert_eq!(name(store, "kim", email).await.unwrap(), "1");
    merge(store, 1, 2).await;
    assert_eq!(name(store, "other", email).await, Err(SignInRefusal::Claimed(Id(1))));
    let kim = enter(store, identity("kim", email), None).await.ok().unwrap();
    assert_eq!(kim.own_student().await.unwrap(), Some(Id(2)));
    store.erase(Kind::Students, Id(2)).await.unwrap();
    assert_eq!(name(store, "kim", email).await, Err(SignInRefusal::NoActiveStudent));
    let left = "SELECT coalesce(email, '') || coalesce(subject, '') || coalesce(linked_email, '') FROM users";
    assert_eq!(campus.database.outsider().await.texts(left).await.concat(), "");
}

#[tokio::test]
async fn undoing_a_merge_takes_back_the_account_that_it_led_to_with_its_tokens() {
    let campus = Campus::new().await;
    let (store, email) = (&campus.store, "kim@my.example.edu");
    campus.set(Kind::Students, 1, &format!("email={email}")).await;
    let batch = merge(store, 1, 2).await;
    let kim = enter(store, identity("kim", email), None).await.ok().unwrap();
    let token = Credential::Token(kim.create_token("mine").await.unwrap());
    assert_eq!(store.acting_for(Some(&token)).await.own_student().await.unwrap(), Some(Id(2)));

    let Undone::Done { remarks, .. } = store.undo(batch).await.unwrap() else { panic!() };
    assert!(remarks.concat().contains("“2” is unlinked"), "{remarks:?}");
    assert!(store.acting_for(Some(&token)).await.actor().role().is_err());
    assert_eq!(name(store, "kim", email).await.unwrap(), "1");
}

#[tokio::test]
async fn an_address_that_was_handed_on_claims_no_former_students_account() {
    let campus = Campus::new().await;
    let (store, email) = (&campus.store, "js@my.example.edu");
    let old = NewAccount { name: "old", role: Role::Student, person: "1", password: None, email };
    store.add_new_account(old).await.unwrap();
    campus.set(Kind::Students, 2, &format!("email={email}")).await;
    assert_eq!(name(store, "js", email).await, Err(SignInRefusal::Shared(vec![Id(1), Id(2)])));
    // Where two have it, the account that was given it says whose it is.
    campus.set(Kind::Students, 1, &format!("email={email}&status=on_leave")).await;
    assert_eq!(name(store, "js", email).await.unwrap(), "old");
}

#[tokio::test]
async fn undoing_a_merge_leaves_a_moved_account_with_nobody_else() {
    let campus = Campus::new().await;
    let (store, email) = (&campus.store, "kim@my.example.edu");
    store.add_account("lee", Role::Student, "1", PASSWORD).await.unwrap();
    campus.set(Kind::Students, 2, &format!("email={email}")).await;
    let batch = merge(store, 1, 2).await;
    assert_eq!(name(store, "kim", email).await.unwrap(), "lee");
    store.undo(batch).await.unwrap();
    assert_eq!(name(store, "kim", email).await.unwrap(), "2");
}
