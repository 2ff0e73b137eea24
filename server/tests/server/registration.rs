//! Sections and registration through the HTTP API.

use registrar_domain::{Kind, Role};
use registrar_store::Actor;
use serde_json::{Value, json};

use crate::app::TestApp;

pub async fn call(app: &TestApp, user: &str, line: &str, body: Value) -> (u16, Value) {
    let token = app
        .store
        .acting_as(Actor::User(app.store.account_named(user).await.unwrap()))
        .create_token("")
        .await
        .unwrap();
    let (method, path) = line.split_once(' ').unwrap();
    let request = app
        .request(method, &format!("/api/v1{path}"))
        .header("authorization", format!("Bearer {token}"))
        .header("if-match", "*");
    let answer = app.send(request, body.to_string()).await;
    (answer.status, serde_json::from_str(&answer.text).unwrap_or_default())
}

#[tokio::test(flavor = "multi_thread")]
async fn a_registration_and_every_other_entry_point_answer_as_documented() {
    const OWN: &str = "POST /students/2/registration";
    let mut app = TestApp::new().await;
    app.become_new(Role::Student).await;
    app.store.set("time_zone", "UTC").await;
    let term = json!({ "name": "Fall", "start_date": "2999-09-01", "end_date": "2999-12-20", "registration_opens": "2020-01-01T09:00:00+01:00", "max_credits": 60 });
    let (_, term) = call(&app, "admin", "POST /terms", term).await;
    assert_eq!(
        (&term["registration_opens"], &term["max_credits"]),
        (&json!("2020-01-01T08:00:00Z"), &json!("60.00"))
    );
    let section = json!({ "course": 1, "term": 1, "code": "A", "capacity": 1, "instructors": [2], "meetings": "MW 9:00 AM-9:50 AM" });
    let (_, mut section) = call(&app, "admin", "POST /sections", section).await;
    assert_eq!(
        section,
        json!({ "id": 1, "version": 1, "course": 1, "term": 1, "code": "A", "capacity": 1, "instructors": [2], "meetings": "MW 09:00-09:50", "enrolled": 0, "waiting": 0,
            "title": null, "component": "main", "goes_with": [], "start_date": null, "end_date": null, "cross_list": null, "cross_list_capacity": null,
            "needs_consent": false, "cancelled": false, "add_by": null, "withdraw_by": null })
    );
    app.store.add(Kind::Sections, "course=2&term=1&code=A").await;

    let (status, first) =
        call(&app, "admin", "POST /enrollments", json!({ "student": 1, "section": 1 })).await;
    assert_eq!((status, &first["course"], &first["term"]), (201, &json!(1), &json!(1)));
    let full = json!([{ "section": 1, "rule": "full", "detail": "1045 section A is full." }]);
    for (user, line, body) in [
        ("student", OWN, json!({ "add": [2, 1] })),
        ("admin", "POST /enrollments", json!({ "student": 3, "section": 1 })),
    ] {
        let (status, problem) = call(&app, user, line, body).await;
        assert_eq!((status, &problem["refusals"]), (409, &full));
    }
    assert_eq!(
        call(&app, "student", OWN, json!({ "add": [1], "override": "Please" })).await.0,
        403
    );
    assert_eq!(
        call(&app, "student", &format!("{OWN}?override=Please"), json!({ "add": [1] })).await.0,
        403
    );
    assert_eq!(call(&app, "student", OWN, json!({ "ad": [1] })).await.0, 400);
    let waiting = json!({ "enrolled": [2], "waiting": [{ "section": 1, "position": 1 }] });
    assert_eq!(
        call(&app, "student", OWN, json!({ "add": [2], "wait": [1] })).await,
        (200, waiting)
    );

    let (status, second) = call(
        &app,
        "admin",
        "POST /enrollments?override=The+dean",
        json!({ "student": 3, "section": 1 }),
    )
    .await;
    let (_, history) =
        call(&app, "admin", &format!("GET /enrollments/{}/history", second["id"]), Value::Null)
            .await;
    assert_eq!((status, &history["items"][0]["new"]["override"]), (201, &json!("The dean")));
    // A program sends back all that it has read, the counts too.
    section.as_object_mut().unwrap().retain(|key, _| key != "id" && key != "version");
    section["capacity"] = json!(3);
    assert_eq!(call(&app, "admin", "PATCH /sections/1", section).await.0, 200);
    assert_eq!(
        call(&app, "student", "GET /students/2/registration", Value::Null).await,
        (200, json!({ "enrolled": [1, 2], "waiting": [] }))
    );
}
