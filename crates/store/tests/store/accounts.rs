//! Accounts, sign-ins and tokens.

use std::time::Duration;

use registrar_store::{AccountChange, Actor, Credential, testing::PASSWORD};

use super::*;

async fn who(store: &Store, credential: &Credential) -> Option<String> {
    store.acting_for(Some(credential)).await.actor().account().map(|account| account.name.clone())
}

async fn sign_in(store: &Store, name: &str) -> Credential {
    Credential::SignIn(store.sign_in(name, PASSWORD).await.unwrap())
}

#[tokio::test(flavor = "multi_thread")]
async fn the_set_up_link_works_once_and_no_secret_is_stored_as_it_is() {
    let (database, store) = empty().await;
    let (link, other) =
        (store.set_up_link().await.unwrap().unwrap(), store.set_up_link().await.unwrap().unwrap());
    let stranger = store.acting_as(Actor::Nobody(Error::SignedOut));
    assert_fails(stranger.set_up("guess", "eve", PASSWORD).await, "set-up link has been used");
    assert_fails(stranger.set_up(&link, "ann", "short").await, "8 to 256 characters");
    let secret = stranger.set_up(&link, "ann", PASSWORD).await.unwrap();
    for used in [link, other] {
        assert_fails(stranger.set_up(&used, "eve", PASSWORD).await, "set-up link has been used");
    }
    assert_eq!(store.set_up_link().await.unwrap(), None);

    let stored = database
        .outsider()
        .await
        .texts("SELECT hash FROM secrets UNION ALL SELECT password_hash FROM users")
        .await;
    assert!(stored.len() == 2 && stored[1].starts_with("$argon2id$") && !stored.contains(&secret));
    let second_server = database.open(Settings::default()).await;
    assert_eq!(who(&second_server, &Credential::SignIn(secret.clone())).await.unwrap(), "ann");
    assert_eq!(who(&store, &Credential::Token(secret)).await, None);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sign_in_ends_with_time_a_new_password_or_the_account() {
    let (database, store) = empty().await;
    let editor = store.as_new(Role::Editor, "").await;
    let id = editor.actor().account().unwrap().id;
    let hasty =
        database.open(Settings { sign_in_lasts: Duration::ZERO, ..Settings::default() }).await;
    assert_eq!(who(&store, &sign_in(&hasty, "editor").await).await, None);

    let elsewhere = sign_in(&store, "EDITOR").await;
    assert_fails(
        editor.change_password("not the password", PASSWORD).await,
        "name or the password is wrong",
    );
    assert!(who(&store, &elsewhere).await.is_some());
    let here = Credential::SignIn(editor.change_password(PASSWORD, PASSWORD).await.unwrap());
    assert_eq!(
        (who(&store, &elsewhere).await, who(&store, &here).await),
        (None, Some("editor".into()))
    );

    let token = Credential::Token(editor.create_token("backup").await.unwrap());
    store.change_account(id, AccountChange::Disabled(false)).await.unwrap();
    assert!(who(&store, &token).await.is_some(), "enabling an active account changes nothing");
    store.change_account(id, AccountChange::Disabled(true)).await.unwrap();
    assert_eq!(who(&store, &token).await, None);
    assert_fails(store.sign_in("editor", PASSWORD).await, "name or the password is wrong");
    store.change_account(id, AccountChange::Disabled(false)).await.unwrap();
    assert_eq!((who(&store, &here).await, who(&store, &token).await), (None, None));

    let token = Credential::Token(editor.create_token("backup").await.unwrap());
    let token_id = editor.tokens().await.unwrap()[0].id;
    assert_fails(
        store.as_new(Role::Viewer, "").await.revoke_token(token_id).await,
        "no such token",
    );
    editor.revoke_token(token_id).await.unwrap();
    assert_eq!(who(&store, &token).await, None);
}

#[tokio::test(flavor = "multi_thread")]
async fn failures_are_throttled_and_read_alike_whether_or_not_the_name_exists() {
    let (database, store) = empty().await;
    store.as_new(Role::Viewer, "").await;
    for attempt in 1..=6 {
        let answer =
            async |name| Error::from(store.sign_in(name, "wrong password").await.unwrap_err());
        let (known, unknown) = (answer("viewer").await, answer("nobody").await);
        assert_eq!([known.status(), unknown.status()], [if attempt <= 5 { 403 } else { 429 }; 2]);
        assert!(attempt > 5 || known == unknown);
    }
    assert_fails(store.sign_in("viewer", PASSWORD).await, "Too many failed attempts");
    database
        .outsider()
        .await
        .run("UPDATE failed_sign_ins SET last_at = '2000-01-01 00:00:00'")
        .await
        .unwrap();
    sign_in(&store, "viewer").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_last_administrator_cannot_be_removed() {
    let (_database, store) = empty().await;
    let admin = store.as_new(Role::Admin, "").await;
    let id = admin.actor().account().unwrap().id;
    for change in [AccountChange::Disabled(true), AccountChange::Role(Role::Editor, String::new())]
    {
        assert!(
            admin
                .change_account(id, change)
                .await
                .unwrap_err()
                .to_string()
                .contains("last administrator")
        );
    }
    assert_fails(
        admin.add_account("ADMIN", Role::Admin, "", PASSWORD).await,
        "already is an account",
    );
    admin.add_account("second", Role::Admin, "", PASSWORD).await.unwrap();
    admin.change_account(id, AccountChange::Disabled(true)).await.unwrap();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_password_link_works_once_and_only_while_it_is_the_latest_word() {
    let (database, store) = empty().await;
    let (first_run, stranger) = (
        store.set_up_link().await.unwrap().unwrap(),
        store.acting_as(Actor::Nobody(Error::SignedOut)),
    );
    let editor = store.as_new(Role::Editor, "").await;
    let id = editor.actor().account().unwrap().id;
    assert_fails(editor.password_link(id).await, "editor role does not allow");
    let (earlier, link) =
        (store.password_link(id).await.unwrap(), store.password_link(id).await.unwrap());
    let before = sign_in(&store, "editor").await;
    assert_fails(stranger.set_up(&link, "eve", PASSWORD).await, "set-up link has been used");
    assert_eq!(who(&store, &Credential::SignIn(link.clone())).await, None);
    assert_fails(stranger.use_password_link(&link, "short").await, "8 to 256 characters");
    let after =
        Credential::SignIn(stranger.use_password_link(&link, "a new secret").await.unwrap());
    assert_eq!(
        (who(&store, &before).await, who(&store, &after).await.unwrap().as_str()),
        (None, "editor")
    );
    store.sign_in("editor", "a new secret").await.unwrap();

    let mut spent = vec![first_run, earlier, link];
    let expired = store.password_link(id).await.unwrap();
    database
        .outsider()
        .await
        .run("UPDATE secrets SET expires_at = made_at WHERE purpose = 'set-up'")
        .await
        .unwrap();
    assert_fails(stranger.owner_of_link(&expired).await, "This link has been used");
    for change in [AccountChange::Password(PASSWORD.into()), AccountChange::Disabled(true)] {
        let link = store.password_link(id).await.unwrap();
        store.change_account(id, change).await.unwrap();
        assert_fails(stranger.owner_of_link(&link).await, "This link has been used");
        spent.push(link);
    }
    assert_fails(store.password_link(id).await, "account is disabled");
    store.change_account(id, AccountChange::Disabled(false)).await.unwrap();
    for link in spent {
        assert_fails(
            stranger.use_password_link(&link, "stolen secret").await,
            "This link has been used",
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_links_form_that_comes_twice_signs_in_but_only_at_once_and_with_the_same_password() {
    let (database, store) = empty().await;
    let stranger = store.acting_as(Actor::Nobody(Error::SignedOut));
    let first_run = store.set_up_link().await.unwrap().unwrap();
    let set_up = || stranger.set_up(&first_run, "ann", PASSWORD);
    for secret in <[_; 2]>::from(tokio::join!(set_up(), set_up())) {
        assert_eq!(who(&store, &Credential::SignIn(secret.unwrap())).await.unwrap(), "ann");
    }
    assert_fails(
        stranger.set_up(&first_run, "eve", "another password").await,
        "set-up link has been used",
    );

    let link = store.password_link(Id(1)).await.unwrap();
    let set = |password| stranger.use_password_link(&link, password);
    let (first, second) = tokio::join!(set("a new secret"), set("a new secret"));
    for secret in [first, second, set("a new secret").await] {
        assert_eq!(who(&store, &Credential::SignIn(secret.unwrap())).await.unwrap(), "ann");
    }
    assert!(set("stolen secret").await.unwrap_err().to_string().contains("has been used"));
    database
        .outsider()
        .await
        .run("UPDATE secrets SET made_at = '2020-01-01 00:00:00'")
        .await
        .unwrap();
    assert_fails(set("a new secret").await, "This link has been used");
    store.sign_in("ann", "a new secret").await.unwrap();
    assert_eq!(store.accounts().await.unwrap().len(), 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_change_of_an_account_overwrites_none_that_was_not_seen() {
    let (_database, store) = empty().await;
    store.add_account("eve", Role::Editor, "", PASSWORD).await.unwrap();
    let eve = store.account_named("eve").await.unwrap().id;
    let seen = async || store.account_fingerprints().await.unwrap().remove(&eve).unwrap();
    let to = |role| AccountChange::Role(role, String::new());
    for colleagues in [to(Role::Viewer), AccountChange::Email("eve@example.edu".into())] {
        let before = seen().await;
        store.change_account_as_seen(eve, colleagues, before.clone()).await.unwrap();
        let refused =
            store.change_account_as_seen(eve, to(Role::Editor), before).await.unwrap_err();
        assert!(refused.to_string().contains("has been changed since"), "{refused}");
        assert_eq!(store.account_named("eve").await.unwrap().role, Role::Viewer);
    }
    store.change_account_as_seen(eve, to(Role::Editor), seen().await).await.unwrap();
    assert_eq!(store.account_named("eve").await.unwrap().role, Role::Editor);
}
