//! A record's page, the words for deleting one, and what is at its address afterwards.

use registrar_domain::{Base, BatchId, Id, Kind, Params, Role, Version};
use registrar_store::{MergeRequest, new_key};

use crate::app::{Answer, TestApp};

const BO: &str = "/students/9";

/// Bo Aho passed Chemistry last term, takes ECON 101, and waits for BIO 201, which needs Calculus.
async fn with_bo() -> TestApp {
    let app = TestApp::new().await;
    let open = "registration_opens=2020-01-01 00:00";
    for (kind, fields) in [
        (Kind::Students, "last_name=Aho&first_name=Bo&enrollment_date=2020-01-01"),
        (Kind::Terms, "name=Spring&start_date=2021-02-01&end_date=2021-05-31"),
        (Kind::Terms, &format!("name=Fall&start_date=2021-09-01&end_date=2999-12-20&{open}")),
        (Kind::Courses, "number=ECON 101&title=Markets&credits=3&department=1"),
        (Kind::Courses, "number=BIO 201&title=Cells&credits=4&department=1&prerequisites=1045"),
        (Kind::Sections, "course=8&term=2&code=A&instructors=1&meetings=MW 09:00-09:50 Hall 2"),
        (Kind::Sections, "course=9&term=2&code=B&capacity=0"),
        (Kind::Enrollments, "student=9&section=1"),
        (Kind::Enrollments, "student=9&course=2&term=1&grade=B-"),
        (Kind::Waits, "student=9&section=2"),
    ] {
        app.store.add(kind, fields).await;
    }
    app
}

/// As its page does it, and returns the action.
async fn delete(app: &TestApp, path: &str) -> BatchId {
    let path = format!("{path}/delete");
    assert_eq!(app.post(&path, &app.fill(&path, "with_grades=on").await).await.status, 303);
    last_action(app).await
}

async fn last_action(app: &TestApp) -> BatchId {
    app.store.activity(&Params::default()).await.unwrap().changes[0].batch
}

async fn merge(app: &TestApp, from: i64, into: i64) {
    let into = Base { id: Id(into), version: Version::ANY };
    let request =
        MergeRequest { key: new_key(), kind: Kind::Contacts, into, from: Id(from), choices: None };
    app.store.merge(request).await.unwrap();
}

/// The page less its scripts, which repeat its data.
fn shown(answer: &Answer) -> &str {
    answer.text.split("<main").nth(1).unwrap().split("</main>").next().unwrap()
}

#[track_caller]
fn assert_shows(answer: &Answer, all: &[&str]) {
    for wanted in all {
        assert!(shown(answer).contains(wanted), "no “{wanted}” in {}", shown(answer));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_students_page_says_what_they_take_why_they_cannot_register_and_what_they_got() {
    let mut app = with_bo().await;
    assert_shows(
        &app.get(BO).await,
        &[
            "Courses in Fall",
            "Section A · MW 09:00-09:50 Hall 2 · Kim Abercrombie · 3 credits",
            "Waitlist, number 1",
            "Would not get a free seat. BIO 201 needs 1045.",
            "Nothing stands in the way",
            "Grades in Spring",
            "GPA 2.70",
        ],
    );
    let checked = app.get(&format!("{BO}?check=bio201")).await;
    assert_shows(&checked, &["BIO 201 section B is full. BIO 201 needs 1045."]);
    // Cells has this letter too, but only one course's number starts with it.
    let by_number = app.get(&format!("{BO}?check=e")).await;
    assert_shows(&by_number, &["There already is an enrollment in ECON 101"]);
    assert!(!shown(&by_number).contains("is full"));

    let bo = app.store.get(Kind::Students, Id(9)).await.unwrap();
    app.store.change(&bo, "hold=Library fine&status=on_leave").await;
    app.become_new(Role::Viewer).await;
    assert_shows(
        &app.get(BO).await,
        &["What stands in the way", "There is a hold: “Library fine”.", "Only an active student"],
    );

    // Bo is in this instructor's section.
    app.become_new(Role::Instructor).await;
    let page = app.get(BO).await;
    page.says("Aho, Bo");
    for secret in ["Library fine", "On leave", "GPA", "Chemistry", "BIO 201"] {
        assert!(!page.text.contains(secret), "{secret}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn instructors_courses_and_terms_open_with_a_summary() {
    let app = with_bo().await;
    let time = "MW 09:00-09:50 Hall 2";
    assert_shows(&app.get("/instructors/1").await, &["Sections in Fall", "ECON 101 Markets", time]);
    assert_shows(&app.get("/courses/8").await, &["Sections in Fall", "1 enrolled", time]);
    let term = "Registration for Fall is open. The term has 2 sections, 1 enrollment and 1 waitlist entry.";
    assert_shows(&app.get("/terms/2").await, &[term]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_student_is_dropped_from_a_course_and_removed_from_a_waitlist() {
    let app = with_bo().await;
    let seat = app.store.find(Kind::Enrollments, "markets").await.path();
    assert_shows(&app.get(&format!("{seat}/delete")).await, &["Drop Bo Aho from ECON 101?"]);
    let question = "Remove Bo Aho from the waitlist for BIO 201?";
    assert_shows(&app.get("/waits/1/delete").await, &[question]);
    assert_shows(&app.get("/students/9/delete").await, &["Delete Aho, Bo?"]);

    delete(&app, &seat).await;
    delete(&app, "/waits/1").await;
    let said = ["Enrolled", "Dropped", "Added to waitlist", "Removed from waitlist"];
    assert_shows(&app.get("/activity?size=5").await, &said);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_deleted_records_address_has_its_history_for_those_who_may_read_that() {
    let mut app = with_bo().await;
    let all =
        ["/waits/1", BO, "/sections/2", "/courses/9", "/terms/1", "/instructors/1", "/contacts/1"];
    for path in all {
        delete(&app, path).await;
        let page = app.get(path).await;
        assert_eq!(page.status, 200, "{path}");
        assert_shows(&page, &[" by admin, at ", r#"action="/restore""#]);
    }
    app.become_new(Role::Viewer).await;
    let page = app.get(BO).await;
    assert_shows(&page, &["Aho, Bo", "This student was deleted", "Added student"]);
    assert!(!shown(&page).contains("/restore"));

    app.become_new(Role::Student).await;
    for path in [BO, "/courses/9"] {
        let page = app.get(path).await;
        assert_eq!(page.says("Not found").status, 404);
        assert!(!page.text.contains("Aho") && !page.text.contains("Cells"), "{path}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_merged_record_leads_to_the_one_that_was_kept_and_an_erased_one_tells_nothing() {
    let app = with_bo().await;
    merge(&app, 1, 2).await;
    merge(&app, 2, 3).await;
    assert_shows(&app.get("/contacts/1").await, &["was merged into", r#"href="/contacts/3""#]);
    app.store.undo(last_action(&app).await).await.unwrap();
    assert_shows(&app.get("/contacts/1").await, &[r#"href="/contacts/2""#]);

    let seat = app.store.find(Kind::Enrollments, "markets").await.path();
    delete(&app, BO).await;
    app.store.erase(Kind::Students, Id(9)).await.unwrap();
    for path in [BO, &seat, "/waits/1"] {
        let page = app.get(path).await;
        assert_eq!(page.says("Not found").status, 404, "{path}");
        assert!(!page.text.contains("Aho") && !page.text.contains("erased"), "{path}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn activity_offers_no_undo_of_what_is_undone_already() {
    let app = TestApp::new().await;
    let is_offered = async |BatchId(batch)| {
        let page = app.get("/activity").await;
        [format!("undo={batch}&"), format!(r#"name="batch" value="{batch}""#)]
            .iter()
            .any(|button| shown(&page).contains(button))
    };
    let contact = app.store.add(Kind::Contacts, "first_name=Ada").await;
    let added = last_action(&app).await;
    app.store.change(&contact, "city=Oslo").await;
    let changed = last_action(&app).await;
    assert!(is_offered(added).await && is_offered(changed).await);
    app.store.undo(changed).await.unwrap();
    assert!(!is_offered(changed).await && is_offered(last_action(&app).await).await);
    delete(&app, &contact.path()).await;
    assert!(!is_offered(added).await);

    // This one also takes the instructor from a department, and is restored rather than undone.
    let deleted = delete(&app, "/instructors/1").await;
    assert!(is_offered(deleted).await);
    app.store.restore_deleted(deleted, None).await.unwrap();
    assert!(!is_offered(deleted).await);
    let question = app.get(&format!("/activity?undo={}", deleted.0)).await;
    assert_shows(&question, &["That was already undone."]);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_history_gives_its_times_in_the_colleges_order() {
    let app = TestApp::new().await;
    app.store.set("date_order", "dmy").await;
    delete(&app, "/contacts/1").await;
    let at = app.store.activity(&Params::default()).await.unwrap().changes.remove(0).at;
    let when = format!("{}/{}/{} {}", &at[8..10], &at[5..7], &at[..4], &at[11..16]);
    for path in ["/activity", "/deleted", "/contacts/1/history", "/contacts/1"] {
        assert_shows(&app.get(path).await, &[&when]);
    }
}
