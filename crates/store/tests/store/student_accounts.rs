//! Students' one-time links, and what becomes of their accounts.

use registrar_domain::{registration::RegistrationAction, *};
use registrar_store::{
    AccountChange, Credential, EarlierLinks, StudentLink,
    testing::{PASSWORD, query},
};

use crate::{
    assert_fails,
    campus::{Campus, register},
};

async fn links(campus: &Campus, list: &str) -> Vec<Option<String>> {
    let links = campus.store.student_links(query(Kind::Students, list)).await.unwrap();
    links.into_iter().map(|link| link.secret).collect()
}

#[tokio::test]
async fn a_link_makes_its_students_account_once_and_nobody_elses() {
    let campus = Campus::new().await;
    let store = &campus.store;
    let [old, second] =
        <[_; 2]>::try_from(links(&campus, "ids=1,2").await).unwrap().map(Option::unwrap);
    assert!(
        store.set_up(&second, "boss", PASSWORD).await.is_err(),
        "it is no set-up link, even while there are no accounts"
    );
    let first = links(&campus, "ids=1").await.remove(0).unwrap();
    assert!(store.owner_of_link(&old).await.is_err() && store.accounts().await.unwrap().is_empty());

    store.add_account("2", Role::Admin, "", PASSWORD).await.unwrap();
    for (link, name, student) in [(&first, "1", 1), (&second, "2-2", 2)] {
        assert_eq!(store.owner_of_link(link).await.unwrap(), name);
        let me = store
            .acting_for(Some(&Credential::SignIn(
                store.use_password_link(link, "another password").await.unwrap(),
            )))
            .await;
        assert_eq!(
            (me.actor().role().unwrap(), me.own_student().await.unwrap()),
            (Role::Student, Some(Id(student)))
        );
        assert_fails(store.use_password_link(link, PASSWORD).await, "This link has been used");
    }
    let again = links(&campus, "ids=1").await.remove(0).unwrap();
    store.use_password_link(&again, PASSWORD).await.unwrap();
    store.sign_in("1", PASSWORD).await.unwrap();
    assert_eq!(store.accounts().await.unwrap().len(), 3);

    let pending = links(&campus, "ids=1").await.remove(0).unwrap();
    store
        .change_account(store.account_named("1").await.unwrap().id, AccountChange::Disabled(true))
        .await
        .unwrap();
    assert!(store.owner_of_link(&pending).await.is_err());
    assert_eq!(links(&campus, "ids=1").await, [None]);
    assert!(
        store
            .as_new(Role::Editor, "")
            .await
            .student_links(query(Kind::Students, ""))
            .await
            .is_err()
    );
}

#[tokio::test]
async fn no_link_is_replaced_unless_its_maker_was_warned_of_it() {
    let campus = Campus::new().await;
    let (store, list) = (&campus.store, || query(Kind::Students, "ids=1,2,3"));
    let works = async |link: &str| store.owner_of_link(link).await.is_ok();
    let account = store.as_new(Role::Student, "1").await.actor().account_id().unwrap();
    let of_account = store.password_link_replacing(account, 0).await.unwrap().unwrap();
    assert_eq!(store.password_link_replacing(account, 0).await.unwrap().unwrap_err().count(), 1);
    let of_student = links(&campus, "ids=2,4").await.remove(0).unwrap();

    let make =
        async |seen, earlier| store.student_links_after(list(), seen, earlier).await.unwrap();
    assert!(make(0, EarlierLinks::Replace).await.is_none());
    let live = store.live_student_links(list()).await.unwrap();
    assert_eq!(live.count(), 2);
    let rest = make(live.latest(), EarlierLinks::Keep).await.unwrap();
    assert_eq!(Vec::from_iter(rest.iter().map(|link| link.student.id)), [Id(3)]);
    assert!(make(live.latest(), EarlierLinks::Replace).await.is_none());
    assert!(works(&of_account).await && works(&of_student).await);

    let live = store.live_student_links(list()).await.unwrap();
    assert_eq!(make(live.latest(), EarlierLinks::Replace).await.unwrap().len(), 3);
    assert!(!works(&of_account).await && !works(&of_student).await);
    assert_eq!(store.password_link_replacing(account, 0).await.unwrap().unwrap_err().count(), 1);

    campus.database.outsider().await.run("UPDATE secrets SET expires_at = made_at").await.unwrap();
    assert_eq!(store.live_student_links(list()).await.unwrap().count(), 0);
}

#[tokio::test]
async fn only_active_students_get_links_unless_the_list_chooses_others() {
    let campus = Campus::new().await;
    campus.set(Kind::Students, 1, "status=withdrawn").await;
    for (list, count) in [
        ("", 5),
        ("status=&sort=number", 5),
        ("status.is=withdrawn", 1),
        ("status.not=active", 1),
        ("ids=1,2", 2),
    ] {
        let query = StudentLink::list(campus.store.shape(Kind::Students), &Params::parse(list));
        assert_eq!(
            campus.store.student_links(query.unwrap()).await.unwrap().len(),
            count,
            "{list}"
        );
    }
}

#[tokio::test]
async fn the_file_for_a_mail_merge_keeps_names_as_text() {
    let campus = Campus::new().await;
    campus.set(Kind::Students, 1, "last_name==Li, Jr&email=li@example.edu").await;
    let links = campus.store.student_links(query(Kind::Students, "ids=1")).await.unwrap();
    let secret = links[0].secret.clone().unwrap();
    assert_eq!(
        StudentLink::mail_merge(&links, "https://college.test/").lines().nth(1).unwrap(),
        format!(
            "1,\"'=Li, Jr\",A,li@example.edu,https://college.test/set-password?token={secret},"
        )
    );
}

#[tokio::test]
async fn erasing_a_student_takes_their_waits_their_reasons_and_their_accounts_name() {
    let campus = Campus::new().await;
    let (store, section) = (&campus.store, campus.section(1, "A", "capacity=1").await);
    let other = campus.section(2, "A", "capacity=0").await;
    register(
        &campus.as_student(1).await,
        1,
        &[(RegistrationAction::Add, &section), (RegistrationAction::Wait, &other)],
    )
    .await;
    register(&store.overriding("Name1 is ill"), 1, &[(RegistrationAction::Add, &other)]).await;
    campus.ask(2, RegistrationAction::Wait, &section).await;
    store.erase(Kind::Students, Id(1)).await.unwrap();

    assert_eq!(campus.roll(&section).await, (vec![2], vec![]));
    let everything =
        "SELECT name || coalesce(old_values, '') || coalesce(new_values, '') FROM changes
        UNION ALL SELECT actor FROM batches UNION ALL SELECT name FROM users";
    let left = campus.database.outsider().await.texts(everything).await;
    assert!(left.iter().all(|text| !text.contains("Name1") && text != "s1"), "{left:?}");
    assert!(store.accounts().await.unwrap()[0].disabled);
}
