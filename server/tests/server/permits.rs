//! An instructor's permits, through the HTTP API and on a page without JavaScript.

use registrar_domain::{Kind, Role};
use serde_json::json;

use crate::{app::TestApp, registration::call};

/// The instructor teaches section 1, and not section 2.
async fn as_instructor() -> TestApp {
    let mut app = TestApp::new().await;
    app.store.add(Kind::Terms, "name=Fall&start_date=2999-09-01&end_date=2999-12-20").await;
    app.store.add(Kind::Sections, "course=1&term=1&code=A&instructors=1").await;
    app.store.add(Kind::Sections, "course=1&term=1&code=B").await;
    app.become_new(Role::Instructor).await;
    app
}

#[tokio::test(flavor = "multi_thread")]
async fn the_api_takes_an_instructors_permit_for_their_own_section_alone() {
    let app = as_instructor().await;
    let status = async |line, body| call(&app, "instructor", line, body).await.0;
    assert_eq!(status("POST /permits", json!({ "student": 3, "section": 2 })).await, 403);
    assert_eq!(status("POST /permits", json!({ "student": 3, "section": 1 })).await, 201);
    assert_eq!(status("PATCH /permits/1", json!({ "over_capacity": true })).await, 200);
    assert_eq!(status("DELETE /sections/1", json!(null)).await, 403);
    assert_eq!(status("DELETE /permits/1", json!(null)).await, 204);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_page_keeps_what_was_typed_and_lists_what_was_given() {
    const PAGE: &str = "/sections/1/permits";
    let app = as_instructor().await;
    assert_eq!(app.get("/sections/2/permits").await.status, 403);
    let unknown = app.post(PAGE, &app.fill(PAGE, "student=S9").await).await;
    unknown.says("No student has this ID").says(r#"value="S9""#);
    let form = app.fill(PAGE, "student=S000003&over_capacity=true").await;
    assert_eq!(app.post(PAGE, &form).await.status, 303);
    app.get(PAGE).await.says("over capacity").says("Take back");
}
