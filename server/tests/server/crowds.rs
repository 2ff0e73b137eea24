//! More requests than the server has room for, and more than one account may have.

use std::{convert::Infallible, time::Duration};

use axum::{
    body::{Body, Bytes},
    response::Response,
};
use futures::{StreamExt, stream::FuturesUnordered};
use registrar_domain::Role;
use registrar_store::{Actor, Settings, testing::PASSWORD};
use tokio::task::JoinHandle;
use tower::ServiceExt;

use crate::app::TestApp;

const READ: &str = r#"{"kind":"courses","id":1}"#;

async fn sign_in(app: &TestApp, name: &str) -> String {
    format!("registrar_sign_in={}", app.store.sign_in(name, PASSWORD).await.unwrap())
}

/// The cookie of a new account, `sNUMBER`, of that student.
async fn student(app: &TestApp, number: usize) -> String {
    let name = format!("s{number}");
    app.store.add_account(&name, Role::Student, &format!("S{number:06}"), PASSWORD).await.unwrap();
    sign_in(app, &name).await
}

/// Its answer's body is left unread.
fn start(app: &TestApp, cookie: &str, line: &str, body: impl Into<Body>) -> JoinHandle<Response> {
    let (method, path) = line.split_once(' ').unwrap();
    let request = axum::http::Request::builder().method(method).uri(path).header("cookie", cookie);
    let answer = app.router.clone().oneshot(request.body(body.into()).unwrap());
    tokio::spawn(async { answer.await.unwrap() })
}

async fn expect_refusal(answer: Response, words: &str) {
    assert_eq!(answer.status(), 503);
    assert_eq!(answer.headers()["retry-after"], "2");
    let text = axum::body::to_bytes(answer.into_body(), 1 << 20).await.unwrap();
    assert!(String::from_utf8_lossy(&text).contains(words), "{text:?}");
}

async fn with_one_connection_for_students() -> TestApp {
    let patience = Duration::from_secs(120);
    TestApp::with(Settings { pool_size: 2, patience, ..Default::default() }, None).await
}

async fn hold_students_connection(app: &TestApp) -> impl Send + use<> {
    let student = app.store.account_named("s1").await.unwrap();
    app.store.acting_as(Actor::User(student)).hold_connection().await
}

#[tokio::test(flavor = "multi_thread")]
async fn students_who_fill_their_share_of_requests_leave_the_office_room() {
    let (app, mut students) = (with_one_connection_for_students().await, Vec::new());
    for number in 1..=8 {
        students.push(student(&app, number).await);
    }
    let held = hold_students_connection(&app).await;
    let ask = |at: usize| start(&app, &students[at % 8], "POST /fn/get", READ);
    let mut crowd = FuturesUnordered::from_iter((0..600).map(ask));
    for _ in 512..600 {
        assert_eq!(crowd.next().await.unwrap().unwrap().status(), 503);
    }
    assert_eq!(app.get("/students").await.status, 200);
    drop(held);
    assert!(crowd.all(async |answer| answer.unwrap().status() == 200).await);
}

#[tokio::test(flavor = "multi_thread")]
async fn one_accounts_requests_are_limited_however_often_it_has_signed_in() {
    let app = with_one_connection_for_students().await;
    let (own, classmate) =
        ([student(&app, 1).await, sign_in(&app, "s1").await], student(&app, 2).await);
    let held = hold_students_connection(&app).await;
    let ask = |at: usize| start(&app, &own[at % 2], "POST /fn/get", READ);
    let mut crowd = FuturesUnordered::from_iter((0..1_500).map(ask));
    for _ in 96..1_500 {
        expect_refusal(crowd.next().await.unwrap().unwrap(), "already has 96 requests").await;
    }
    crowd.push(start(&app, &classmate, "POST /fn/get", READ));
    assert_eq!(app.get("/students").await.status, 200);
    drop(held);
    assert!(crowd.all(async |answer| answer.unwrap().status() == 200).await);
    assert_eq!(ask(0).await.unwrap().status(), 200);
}

#[tokio::test(flavor = "multi_thread")]
async fn requests_whose_bodies_are_still_to_come_count_too() {
    let app = TestApp::new().await;
    let own = student(&app, 1).await;
    let endless = || Body::from_stream(futures::stream::pending::<Result<Bytes, Infallible>>());
    let ask = |_| start(&app, &own, "POST /fn/get", endless());
    let mut crowd = FuturesUnordered::from_iter((0..300).map(ask));
    for _ in 96..300 {
        expect_refusal(crowd.next().await.unwrap().unwrap(), "already has 96 requests").await;
    }
    assert_eq!(app.get("/students").await.status, 200);
}

#[tokio::test(flavor = "multi_thread")]
async fn one_accounts_streams_are_limited() {
    let app = TestApp::new().await;
    let (own, classmate, mut streams) =
        (student(&app, 1).await, student(&app, 2).await, Vec::new());
    let open = async |cookie: &str| start(&app, cookie, "GET /live", "").await.unwrap();
    for _ in 0..48 {
        streams.push(open(&own).await);
    }
    assert!(streams.iter().all(|stream| stream.status() == 200));
    expect_refusal(open(&own).await, "already has 48 live streams").await;
    assert_eq!(open(&classmate).await.status(), 200);
    streams.pop();
    assert_eq!(open(&own).await.status(), 200);
}

#[tokio::test(flavor = "multi_thread")]
async fn one_accounts_imports_and_exports_are_limited() {
    // Their file is more than the way to a client holds.
    let app = TestApp::with(Settings::default(), Some(2_500)).await;
    app.store.as_new(Role::Editor, "").await;
    let (own, mut stalled) = (sign_in(&app, "editor").await, Vec::new());
    let export = async || start(&app, &own, "GET /students/export?format=json", "").await.unwrap();
    for _ in 0..3 {
        stalled.push(export().await);
    }
    for _ in 3..12 {
        expect_refusal(export().await, "already has 3 imports or exports").await;
    }
    let upload = start(&app, &own, "POST /import/upload", "").await.unwrap();
    expect_refusal(upload, "already has 3 imports or exports").await;
    assert_eq!(app.get("/courses/export").await.status, 200);

    for download in stalled {
        assert!(
            axum::body::to_bytes(download.into_body(), usize::MAX).await.unwrap().ends_with(b"]\n")
        );
    }
    assert_eq!(export().await.status(), 200);
}
