//! Labs, credits and withdrawals in the API's registration.

use registrar_domain::{Kind, Role};
use serde_json::json;

use crate::{app::TestApp, registration::call};

const OWN: &str = "POST /students/2/registration";

#[tokio::test(flavor = "multi_thread")]
async fn a_registration_lists_all_parts_gives_credits_and_withdraws() {
    let mut app = TestApp::new().await;
    app.become_new(Role::Student).await;
    let store = &app.store;
    let dates = "start_date=2999-09-01&end_date=2999-12-20&registration_opens=2020-01-01 09:00";
    let term = store.add(Kind::Terms, &format!("name=Fall&{dates}&withdraw_by=2999-11-01")).await;
    store.change(&store.find(Kind::Courses, "1045").await, "credits=1&max_credits=4").await;
    for more in ["code=A", "code=L1&component=lab", "code=L2&component=lab&capacity=0"] {
        store.add(Kind::Sections, &format!("course=1&term=1&{more}")).await;
    }
    for (body, rule) in [
        (json!({ "add": [1] }), "component"),
        (json!({ "add": [1, 2], "credits": { "1": "5" } }), "credits"),
    ] {
        let (status, problem) = call(&app, "student", OWN, body).await;
        assert_eq!((status, &problem["refusals"][0]["rule"]), (409, &json!(rule)));
    }
    for credits in [json!(["3"]), json!({ "1": "some" }), json!({ "A": "3" }), json!({ "1": "3" })]
    {
        assert_eq!(call(&app, "student", OWN, json!({ "credits": credits })).await.0, 400);
    }

    let added = call(&app, "student", OWN, json!({ "add": [1, 2], "credits": { "1": "3" } })).await;
    assert_eq!(added, (200, json!({ "enrolled": [1, 2], "waiting": [] })));
    let (_, waiting) = call(&app, "student", OWN, json!({ "wait": [3] })).await;
    assert_eq!(
        waiting["waiting"],
        json!([{ "section": 1, "position": 1, "linked_sections": [3] }])
    );

    store.change(&term, "registration_closes=2021-01-01 00:00").await;
    let withdrawn = call(&app, "student", OWN, json!({ "withdraw": [1] })).await;
    assert_eq!(withdrawn, (200, json!({ "enrolled": [], "waiting": [] })));
    let (_, page) = call(&app, "admin", "GET /enrollments?term=1", json!(null)).await;
    let enrollment = &page["items"][0];
    assert_eq!((&enrollment["grade"], &enrollment["credits"]), (&json!("W"), &json!("3.00")));
}
