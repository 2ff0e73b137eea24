//! The office's pages of sections without JavaScript, and cancelling through the HTTP API.

use registrar_domain::{Kind, Params};
use registrar_store::{Actor, new_key};
use serde_json::{Value, json};

use crate::app::{Answer, TestApp};

/// Sections 1 (A, full, with student 1, and student 2 waiting) and 2 (B) of the first course.
async fn with_sections() -> TestApp {
    let app = TestApp::new().await;
    let term =
        "name=Fall&start_date=2999-09-01&end_date=2999-12-20&registration_opens=2020-01-01 09:00";
    app.store.add(Kind::Terms, term).await;
    app.store.add(Kind::Sections, "course=1&term=1&code=A&capacity=1").await;
    app.store.add(Kind::Sections, "course=1&term=1&code=B").await;
    app.store.add(Kind::Enrollments, "student=1&section=1").await;
    app.store.add(Kind::Waits, "student=2&section=1").await;
    app
}

async fn api(app: &TestApp, method: &str, path: &str, body: Value) -> (u16, Value) {
    api_if(app, method, path, body, "*").await
}

async fn api_if(app: &TestApp, method: &str, path: &str, body: Value, tag: &str) -> (u16, Value) {
    let admin = app.store.acting_as(Actor::User(app.store.account_named("admin").await.unwrap()));
    let token = admin.create_token("").await.unwrap();
    let request = app.request(method, &format!("/api/v1{path}"));
    let request =
        request.header("authorization", format!("Bearer {token}")).header("if-match", tag);
    let answer = app.send(request, body.to_string()).await;
    (answer.status, serde_json::from_str(&answer.text).unwrap())
}

fn notice(answer: &Answer) -> String {
    let cookies = answer.headers.get_all("set-cookie").iter().map(|one| one.to_str().unwrap());
    let cookie = cookies.filter_map(|one| one.strip_prefix("registrar_notice=")).next().unwrap();
    Params::parse(cookie).of("json").into()
}

#[tokio::test(flavor = "multi_thread")]
async fn the_api_previews_a_cancellation_and_holds_the_write_to_it() {
    const PATH: &str = "/sections/1/cancel";
    let app = with_sections().await;
    let (_, preview) = api(&app, "POST", &format!("{PATH}/preview"), json!({ "move_to": 2 })).await;
    assert_eq!(
        (&preview["students"][0]["fate"], &preview["queue"][0]["sections"]),
        (&json!("moved"), &json!([2]))
    );
    let shown = &preview["fingerprint"];
    for (body, status) in [
        (json!({}), 400),
        (json!({ "move_to": "B" }), 400),
        (json!({ "move_to": 1 }), 400),
        (json!({ "move_to": null, "fingerprint": shown }), 412),
    ] {
        assert_eq!(api(&app, "POST", PATH, body).await.0, status);
    }
    let (status, done) =
        api(&app, "POST", PATH, json!({ "move_to": 2, "fingerprint": shown })).await;
    assert_eq!(
        (status, &done["moved"], &done["section"]["cancelled"]),
        (200, &json!([1]), &json!(true))
    );
    assert_eq!(done["waitlist_moves"][0]["student"], 2);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_stale_if_match_cancels_nothing() {
    let app = with_sections().await;
    let cancel = |tag| api_if(&app, "POST", "/sections/1/cancel", json!({ "move_to": 2 }), tag);
    let (status, problem) = cancel("\"7\"").await;
    assert_eq!((status, &problem["current"]["cancelled"]), (412, &json!(false)));
    assert_eq!(cancel("\"1\"").await.0, 200);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_choice_that_was_not_previewed_cancels_nothing() {
    const PATH: &str = "/sections/1/cancel";
    let app = with_sections().await;
    let again = app.post(PATH, &app.fill(PATH, "move_to=2&cancel=yes").await).await;
    again.says("Nothing is cancelled yet").says("Will be in 1045 section B");
    let done = app.post(PATH, &again.form("move_to=2&cancel=yes")).await;
    assert!(notice(&done).contains("1 student moved. From the waitlist"));
    let page = app.get("/sections/1").await;
    page.says("This section is cancelled").says("1 student moved").says("/students?ids=2");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_cancel_page_starts_with_no_choice_and_keeps_one_in_its_address() {
    let app = with_sections().await;
    assert!(!app.get("/sections/1/cancel").await.text.contains("name=\"shown\""));
    app.get("/sections/1/cancel?move_to=2").await.says("Will be in 1045 section B");
    app.get("/sections/1/cancel?move_to=none").await.says("Is dropped from the course.");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_picker_offers_the_latest_term_first_and_marks_what_is_cancelled() {
    let app = with_sections().await;
    app.store.add(Kind::Terms, "name=Next&start_date=3000-09-01&end_date=3000-12-20").await;
    app.store.add(Kind::Sections, "course=2&term=2&code=A&cancelled=yes").await;
    let choices = app.store.choices(Kind::Sections, "").await.unwrap();
    assert_eq!(choices.found[0].detail, "Next, cancelled");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_delete_and_its_notice_name_who_gets_the_seat() {
    let app = with_sections().await;
    let question = app.get("/waits/1/delete").await;
    assert!(!question.text.contains("From the waitlist,"));
    let question = app.get("/students/1/delete").await;
    question.says("gets a seat in 1045 section A.");
    let done = app.post("/students/1/delete", &question.form("with_grades=on")).await;
    assert!(notice(&done).contains("gets a seat in 1045 section A."));
}

#[tokio::test(flavor = "multi_thread")]
async fn the_question_before_an_undo_does_not_promise_what_would_be_refused() {
    let app = with_sections().await;
    let next =
        app.store.add(Kind::Terms, "name=Next&start_date=3000-09-01&end_date=3000-12-20").await;
    let copied = app.store.copy_term(registrar_domain::Id(1), next.id, new_key()).await.unwrap();
    let question = format!("/activity?undo={}", copied.batch.unwrap().0);
    app.get(&question).await.says("2 sections will be deleted.");
    app.store.add(Kind::Enrollments, "student=3&section=3").await;
    app.get(&question).await.says("cannot be undone as things stand").says("1 enrollment");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_enroll_form_offers_labs_and_warns_of_no_section() {
    const WARNING: &str = "This course has sections in this term";
    let app = with_sections().await;
    let plain = app.get("/courses/1/enroll?term=1").await;
    assert!(!plain.says(WARNING).text.contains("name=\"linked_sections\""));
    app.store.add(Kind::Sections, "course=1&term=1&code=L1&component=lab&goes_with=2").await;
    let with_lab = app.get("/courses/1/enroll?term=1&section=2").await;
    assert!(!with_lab.says("name=\"linked_sections\"").text.contains(WARNING));
    let form = with_lab.form("term=1&section=2&linked_sections=3&students=3");
    assert_eq!(app.post("/courses/1/enroll", &form).await.status, 303);
    app.get("/sections/3").await.says("Taken with").says("href=\"/students/3\"");
}

#[tokio::test(flavor = "multi_thread")]
async fn cross_listed_sections_have_one_roster_and_only_it_names_the_course() {
    let has_course_column = |page: &Answer| {
        let mut headers = page.text.split("<th ").filter_map(|rest| rest.split('>').next());
        headers.any(|header| header.contains("data-field=\"course\""))
    };
    let app = with_sections().await;
    assert!(!has_course_column(&app.get("/sections/1").await));
    for (course, student) in [(2, 4), (3, 5)] {
        let fields = format!("course={course}&term=1&code=A&cross_list=X");
        let section = app.store.add(Kind::Sections, &fields).await;
        app.store
            .add(Kind::Enrollments, &format!("student={student}&section={}", section.id))
            .await;
    }
    let page = app.get("/sections/3").await;
    assert!(has_course_column(page.says("Cross-listed with").says("href=\"/students/5\"")));
    app.get("/courses/2/gradebook?term=1&section=3").await.says("href=\"/students/5\"");
}

#[tokio::test(flavor = "multi_thread")]
async fn multiplying_credits_takes_both_ends_of_a_range() {
    const PATH: &str = "/courses/credits?ids=1&factor=2";
    let app = TestApp::new().await;
    let course = app.store.get(Kind::Courses, registrar_domain::Id(1)).await.unwrap();
    app.store.change(&course, "credits=3&max_credits=4").await;
    let preview = app.get(PATH).await;
    app.post(PATH, &preview.says("6 to 8").form("")).await;
    assert_eq!(app.store.reload(&course).await.values.of("max_credits").to_string(), "8");
}
