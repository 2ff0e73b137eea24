//! The HTTP API.

use std::time::Duration;

use registrar_domain::{Id, Kind, Role};
use registrar_store::Settings;
use serde_json::{Value, json};

use crate::app::{Answer, TestApp};

struct Client<'a>(&'a TestApp, String);

impl<'a> Client<'a> {
    async fn new(app: &'a TestApp, role: Role) -> Self {
        Self(app, app.store.as_new(role, "I000001").await.create_token("test").await.unwrap())
    }

    /// `line` is a method and a path under /api/v1.
    async fn send(&self, line: &str, header: (&str, &str), body: Value) -> Answer {
        let (method, path) = line.split_once(' ').unwrap();
        let request = self
            .0
            .request(method, &format!("/api/v1{path}"))
            .header("authorization", format!("Bearer {}", self.1));
        self.0.send(request.header(header.0, header.1), body.to_string()).await
    }

    async fn get(&self, path: &str) -> Value {
        body(&self.send(&format!("GET {path}"), PLAIN, Value::Null).await)
    }
}

const PLAIN: (&str, &str) = ("accept", "*/*");

fn body(answer: &Answer) -> Value {
    serde_json::from_str(&answer.text).unwrap()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_read_an_edit_and_a_conflict() {
    let app = TestApp::new().await;
    let api = Client::new(&app, Role::Editor).await;
    let read = api.send("GET /departments/1", PLAIN, Value::Null).await;
    let english = json!({ "id": 1, "version": 1, "name": "English", "budget": "350000.00", "start_date": "2007-09-01", "administrator": 1 });
    assert_eq!((read.header("etag"), body(&read)), ("\"1\"", english));

    let patch = |header, changes| api.send("PATCH /departments/1", header, changes);
    assert_eq!(patch(PLAIN, json!({})).await.status, 428);
    assert_eq!(
        body(&patch(("if-match", "\"1\""), json!({ "budget": "5", "administrator": null })).await)
            ["version"],
        2
    );
    let stale = patch(("if-match", "\"1\""), json!({ "name": "Letters" })).await;
    assert_eq!((stale.status, stale.header("content-type")), (412, "application/problem+json"));
    assert_eq!(body(&stale)["current"]["budget"], "5.00");
    let invalid = body(
        &patch(("if-match", "\"2\""), json!({ "budget": "-1", "id": 4, "colour": "red" })).await,
    );
    assert_eq!(
        (&invalid["status"], invalid["errors"].as_object().unwrap().len()),
        (&json!(422), 3)
    );
    assert_eq!(patch(("if-match", "\"2\""), json!({ "name": "ECONOMICS" })).await.status, 409);

    let change = &api.get("/departments/1/history").await["items"][0];
    assert_eq!(
        [&change["user"], &change["old"]["budget"], &change["new"]["budget"]],
        ["editor", "350000.00", "5.00"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn creating_honours_a_key_and_deleting_spares_grades() {
    let app = TestApp::new().await;
    let api = Client::new(&app, Role::Editor).await;
    let create =
        |name| api.send("POST /contacts", ("idempotency-key", "1"), json!({ "first_name": name }));
    for _attempt_and_retry in 0..2 {
        let created = create("Ana").await;
        assert_eq!((created.status, created.header("location")), (201, "/api/v1/contacts/501"));
    }
    assert_eq!(create("Bo").await.status, 422);

    for (path, tag, status) in [
        ("1", "\"2\"", 412),
        ("1", "\"1\"", 409),
        ("1?cascade=true", "\"1\"", 204),
        ("1", "\"1\"", 204),
        ("99", "\"1\"", 404),
    ] {
        assert_eq!(
            api.send(&format!("DELETE /students/{path}"), ("if-match", tag), Value::Null)
                .await
                .status,
            status,
            "{path}"
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_star_matches_whichever_version_is_stored_when_its_turn_comes() {
    let patient = Settings { patience: Duration::from_secs(60), ..Settings::default() };
    let app = TestApp::with(patient, None).await;
    let api = Client::new(&app, Role::Editor).await;
    let patch = |city: u8| {
        api.send("PATCH /contacts/1", ("if-match", "*"), json!({ "city": city.to_string() }))
    };
    let answers = futures::future::join_all((0..20).map(patch)).await;
    assert_eq!(answers.iter().map(|answer| answer.status).collect::<Vec<_>>(), [200; 20]);
    assert_eq!(api.get("/contacts/1").await["version"], 21);

    for (id, status) in [(1, 204), (1, 204), (999, 404)] {
        let deleted =
            api.send(&format!("DELETE /contacts/{id}"), ("if-match", "*"), Value::Null).await;
        assert_eq!(deleted.status, status);
    }
    assert_eq!(patch(0).await.status, 404);
}

#[tokio::test(flavor = "multi_thread")]
async fn lists_of_tags_and_a_proxys_tags_match_and_their_retries_are_replays() {
    let app = TestApp::new().await;
    let api = Client::new(&app, Role::Editor).await;
    for (id, tags) in (1..).zip(["*", r#""7", "1""#, r#""1-gzip""#, r#""x", W/"1", "2", "3""#]) {
        let patch = || {
            let request =
                app.request("PATCH", &format!("/api/v1/contacts/{id}")).header("if-match", tags);
            let request = request.header("authorization", format!("Bearer {}", api.1));
            app.send(request.header("idempotency-key", id), r#"{"city":"Mine"}"#)
        };
        assert_eq!(body(&patch().await)["version"], 2, "{tags}");
        app.store
            .change(&app.store.get(Kind::Contacts, Id(id)).await.unwrap(), "city=Theirs")
            .await;
        let retry = patch().await;
        assert_eq!((retry.status, &body(&retry)["city"]), (200, &json!("Theirs")), "{tags}");
    }
    for tags in [r#""7", "2""#, r#""2-gzip""#, r#""-1""#, r#""1-2""#, ""] {
        let stale = api.send("PATCH /contacts/9", ("if-match", tags), json!({ "city": "X" })).await;
        assert_eq!((stale.status, &body(&stale)["current"]["version"]), (412, &json!(1)), "{tags}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn lists_page_and_a_transcript_agrees_with_its_page() {
    let app = TestApp::new().await;
    let api = Client::new(&app, Role::Viewer).await;
    let first = api.get("/students?sort=-last_name&size=5").await;
    let second = api
        .get(&format!(
            "/students?sort=-last_name&size=5&cursor={}",
            first["next"].as_str().unwrap()
        ))
        .await;
    assert_eq!(
        (&first["total"], &second["items"][2]["last_name"], &second["next"]),
        (&json!(8), &json!("Alexander"), &Value::Null)
    );
    assert_eq!(api.get("/students?shoe=9").await["status"], 400);

    let transcript = api.get("/students/1/transcript").await;
    assert_eq!([&transcript["credits_earned"], &transcript["gpa"]], ["9.00", "3.00"]);
    app.get("/students/1/transcript").await.says("Credits earned 9").says("GPA 3.00");
}

#[tokio::test(flavor = "multi_thread")]
async fn every_operation_needs_a_token_and_every_write_a_role() {
    let app = TestApp::new().await;
    let (viewer, stranger) = (Client::new(&app, Role::Viewer).await, Client(&app, "wrong".into()));
    for (path, methods) in
        body(&app.get("/api/v1/openapi.json").await)["paths"].as_object().unwrap()
    {
        for method in methods.as_object().unwrap().keys() {
            let line = format!(
                "{} {}",
                method.to_uppercase(),
                path["/api/v1".len()..].replace("{id}", "1")
            );
            assert_eq!(
                stranger.send(&line, PLAIN, json!({})).await.status,
                401,
                "{line}, even with a cookie"
            );
            assert_eq!(
                viewer.send(&line, ("if-match", "\"1\""), json!({})).await.status == 403,
                method != "get",
                "{line}"
            );
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn custom_fields_and_figures_are_read_sent_back_and_described_by_role() {
    let app = TestApp::new().await;
    for (key, ty) in [
        ("fee", "number"),
        ("paid", "yes_no"),
        ("advisor", "link&to=instructors"),
        ("major", "choice&choice=%22Art%22"),
    ] {
        app.store.set(&format!("students.custom_{key}"), &format!("label=<{key}>&type={ty}")).await;
    }
    let api = Client::new(&app, Role::Editor).await;
    let patch = |changes| api.send("PATCH /students/1", ("if-match", "*"), changes);
    let custom = json!({ "custom_fee": "12.50", "custom_paid": false, "custom_advisor": 2, "custom_major": "\"Art\"", "status": "on_leave" });
    let mut read = body(&patch(custom.clone()).await);
    assert!(custom.as_object().unwrap().iter().all(|(key, value)| read[key] == *value), "{read}");
    assert_eq!((&read["gpa"], &read["credits_earned"]), (&json!("3.00"), &json!("9.00")));
    read.as_object_mut().unwrap().retain(|key, _| key != "id" && key != "version");
    read["gpa"] = json!("4.00");
    let again = body(&patch(read).await);
    assert_eq!((&again["version"], &again["gpa"]), (&json!(2), &json!("3.00")));
    for wrong in [
        json!({ "custom_fees": "1" }),
        json!({ "custom_paid": "maybe" }),
        json!({ "status": "asleep" }),
    ] {
        assert_eq!(patch(wrong).await.status, 422);
    }
    assert_eq!(api.get("/students?custom_paid=false&gpa.from=3").await["total"], 1);
    assert_eq!(api.send("GET /students?sort=term_gpa", PLAIN, Value::Null).await.status, 400);
    assert_eq!(
        [api.get("/students/1/history").await, api.get("/students/1/history?related=true").await]
            .map(|page| page["total"].clone()),
        [2, 5]
    );

    let major = &api.get("/openapi.json").await["components"]["schemas"]["Student"]["properties"]["custom_major"];
    assert_eq!(
        (&major["enum"], &major["description"]),
        (&json!(["\"Art\"", null]), &json!("<major>."))
    );
    for outsider in [Client::new(&app, Role::Instructor).await, Client(&app, "none".into())] {
        assert!(!outsider.get("/openapi.json").await.to_string().contains("custom_"));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_merge_fills_blanks_and_stops_at_two_grades() {
    let app = TestApp::new().await;
    let api = Client::new(&app, Role::Editor).await;
    app.store
        .add(Kind::Students, "last_name=A&first_name=C&email=c@x.y&enrollment_date=2020-01-01")
        .await;
    app.store.change(&app.store.get(Kind::Students, Id(1)).await.unwrap(), "email=").await;
    let clash = app.store.add(Kind::Enrollments, "student=9&course=2&grade=D").await;
    let merge = |header| api.send("POST /students/1/merge", header, json!({ "from": 9 }));
    let viewer = Client::new(&app, Role::Viewer).await;
    assert_eq!(
        viewer.send("POST /students/1/merge", ("if-match", "*"), json!({ "from": 9 })).await.status,
        403
    );
    assert_eq!([merge(PLAIN).await.status, merge(("if-match", "\"7\"")).await.status], [428, 412]);
    assert_eq!(merge(("if-match", "*")).await.says("A and D").status, 409);
    app.store.change(&clash, "grade=").await;
    let merged = body(&merge(("if-match", "*")).await);
    assert_eq!(
        [&merged["email"], &merged["last_name"], &merged["gpa"]],
        ["c@x.y", "Alexander", "3.00"]
    );
    assert_eq!(merge(("if-match", "*")).await.status, 409);
}
