//! Plain form posts.

use std::time::Duration;

use registrar_domain::{Id, Kind, Role, Version};
use registrar_store::{Settings, testing::query};

use crate::app::TestApp;

#[tokio::test(flavor = "multi_thread")]
async fn one_create_form_sent_twice_makes_one_record() {
    let app = TestApp::new().await;
    let form = app.fill("/contacts/new", "first_name=Qqa").await;
    let (first, second) =
        tokio::join!(app.post("/contacts/new", &form), app.post("/contacts/new", &form));
    assert_eq!([first.header("location"), second.header("location")], ["/contacts/501"; 2]);

    let changed = app.post("/contacts/new", &form.with("first_name", "Qqb")).await;
    changed.says("saved before").says("value=\"Qqb\"");
    assert_eq!(app.store.count(&query(Kind::Contacts, "q=qq")).await.unwrap(), 1);
    assert_eq!(
        app.post("/contacts/new", &changed.form("first_name=Qqb")).await.header("location"),
        "/contacts/502"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn only_declared_fields_are_written() {
    let app = TestApp::new().await;
    let form = app.fill("/contacts/new", "first_name=Qqa&id=7&version=9&name=x&search_key=y").await;
    assert_eq!(app.post("/contacts/new", &form).await.header("location"), "/contacts/501");
    assert_eq!(app.store.get(Kind::Contacts, Id(501)).await.unwrap().version, Version::FIRST);

    let commit = serde_json::json!({ "commit": { "key": "k", "judged": "ByPolicy", "edits": [{
        "kind": "contacts", "base": { "id": 501, "version": 1 }, "original": {},
        "values": { "id": { "Text": "7" }, "version": { "Text": "9" } },
    }]}});
    app.send(app.request("POST", "/fn/save"), commit.to_string()).await.says("cannot be written");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_write_from_another_site_is_refused() {
    let app = TestApp::new().await;
    let form = app.fill("/contacts/new", "first_name=Qqa").await.to_string();
    let post =
        |path, name, value| app.send(app.request("POST", path).header(name, value), form.clone());
    for (name, value) in [
        ("sec-fetch-site", "cross-site"),
        ("sec-fetch-site", "same-site"),
        ("origin", "http://other.test"),
        ("origin", "null"),
    ] {
        assert_eq!(post("/contacts/new", name, value).await.status, 403);
        assert_eq!(post("/fn/save", name, value).await.status, 403);
    }
    assert_eq!(app.get("/fn/save").await.status, 405);
    assert_eq!(post("/contacts/new", "origin", "http://college.test").await.status, 303);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_failed_save_keeps_the_input_and_shows_no_database_text() {
    let settings =
        Settings { pool_size: 1, patience: Duration::from_millis(700), ..Settings::default() };
    let app = TestApp::with(settings, None).await;
    let form = app.fill("/departments/1/edit", "name=Letters&administrator=3").await;

    let held = app.store.hold_connection().await;
    let exhausted = app.post("/departments/1/edit", &form).await;
    drop(held);
    let mut outsider = app.database.outsider().await;
    outsider.run("ALTER TABLE changes RENAME TO elsewhere").await.unwrap();
    let broken = app.post("/departments/1/edit", &form).await;
    for answer in [&exhausted, &broken] {
        answer
            .says("Could not save, try again")
            .says("value=\"Letters\"")
            .says("<option selected value=\"3\"");
        assert_eq!(answer.status, 503);
        assert!(
            !["no such table", "does not exist", "pool"]
                .iter()
                .any(|text| answer.text.contains(text))
        );
    }

    outsider.run("ALTER TABLE elsewhere RENAME TO changes").await.unwrap();
    assert_eq!(app.post("/departments/1/edit", &broken.form("name=Letters")).await.status, 303);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_oversized_body_is_refused() {
    let app = TestApp::new().await;
    let answer = app.send(app.request("POST", "/contacts/new"), "x".repeat(5 << 20)).await;
    assert_eq!(answer.says("at most 4 MB").status, 413);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_form_comes_back_with_its_input_to_someone_who_may_no_longer_open_it() {
    let mut app = TestApp::new().await;
    let form = app.fill("/departments/1/edit", "name=Letters").await;
    app.become_new(Role::Viewer).await;
    assert_eq!(app.get("/departments/1/edit").await.says("Not allowed").status, 403);
    let back = app.post("/departments/1/edit", &form).await;
    assert_eq!(back.says("does not allow").says("value=\"Letters\"").status, 403);
}
