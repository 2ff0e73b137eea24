//! Each role's Home, and removing the sample from it, without JavaScript.

use registrar_domain::{Id, Kind, Params, Role};

use crate::app::{TestApp, unescape};

/// The sample's second student has a section with its first instructor now, and no grade from last term.
async fn college() -> TestApp {
    let app = TestApp::new().await;
    for (kind, fields) in [
        (Kind::Terms, "name=Past&start_date=2020-01-01&end_date=2020-05-31"),
        (Kind::Terms, "name=Now&start_date=2021-01-01&end_date=2999-01-01"),
        (Kind::Sections, "course=2&term=2&code=A&instructors=1&meetings=W 09:00-10:00 Lab 4"),
        (Kind::Enrollments, "student=2&section=1"),
        (Kind::Enrollments, "student=2&course=4&term=1"),
        (Kind::Enrollments, "student=2&course=5&term=1&grade=A-"),
    ] {
        app.store.add(kind, fields).await;
    }
    app
}

#[tokio::test(flavor = "multi_thread")]
async fn a_students_home_has_their_week_their_grades_and_their_hold() {
    let mut app = college().await;
    app.store
        .change(&app.store.get(Kind::Students, Id(2)).await.unwrap(), "hold=Library fine")
        .await;
    app.become_new(Role::Student).await;
    let home = app.get("/").await;
    home.says("Your week").says("Lab 4").says("Grades in Past").says("A-").says("Library fine");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_instructors_home_has_their_sections_and_the_grades_that_they_owe() {
    let mut app = college().await;
    app.become_new(Role::Instructor).await;
    let home = app.get("/").await;
    home.says("Your sections in Now").says("1050 Chemistry");
    home.says("Grades owed for Past").says("/courses/4/gradebook?term=1");
    assert!(!home.text.contains("Remove the sample"));
}

#[tokio::test(flavor = "multi_thread")]
async fn the_link_to_the_other_courses_opens_only_their_missing_grades() {
    let app = college().await;
    for number in 0..13 {
        let course = app
            .store
            .add(Kind::Courses, &format!("number=X{number}&title=T&credits=1&department=1"))
            .await;
        app.store.add(Kind::Enrollments, &format!("student=1&course={}&term=2", course.id)).await;
    }
    let home = app.get("/").await.text;
    let (before, _) = home.split_once("\">Other courses lack 2 more").unwrap();
    app.get(&unescape(before.rsplit('"').next().unwrap())).await.says("2 enrollments");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_sample_is_removed_only_as_its_question_said() {
    let app = TestApp::new().await;
    app.get("/").await.says("/sample/remove");
    let outdated: Params = app.fill("/sample/remove", "").await;
    app.store.change(&app.store.get(Kind::Students, Id(5)).await.unwrap(), "first_name=Mine").await;
    let again = app.post("/sample/remove", &outdated).await;
    again.says("Nothing was removed").says("Li, Mine");
    assert_eq!(app.post("/sample/remove", &again.form("")).await.header("location"), "/");
    app.get("/").await.says("There are no records yet");
}

#[tokio::test(flavor = "multi_thread")]
async fn only_a_demo_lets_anyone_in_without_a_password() {
    let mut app = TestApp::new().await;
    app.cookie.clear();
    assert!(!app.get("/sign-in").await.text.contains("enter_as"));
    let refused = app.post("/sign-in", &Params::parse("enter_as=admin")).await;
    assert_eq!((refused.status, refused.header("set-cookie")), (403, ""));
}
