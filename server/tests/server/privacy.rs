//! A student learns nothing of another: all that is the others' is marked, and no answer has the mark.

use axum::body::Body;
use futures::StreamExt;
use registrar_domain::{
    Edit, Id, Kind, Role,
    registration::{RegistrationAction, RegistrationRequest},
};
use registrar_store::{
    Actor, new_key,
    testing::{PASSWORD, input},
};
use tower::ServiceExt;

use crate::{
    access::{BULK, FUNCTIONS, PAGES, POSTS},
    app::{Answer, TestApp},
};

/// It is searched for by its first half, so that an answer which repeats the question has no mark.
const MARK: &str = "zqxmark";
const ME: i64 = 2;

/// The sample, in which the first section is full of others, and more wait before and behind the student.
async fn marked() -> TestApp {
    let mut app = TestApp::new().await;
    let store = &app.store.clone();
    store.set("students.custom_note", "label=Note&type=text&for_instructors=yes").await;
    store.set("enrollments.custom_note", "label=Note&type=text").await;
    store.set("courses.custom_tutor", "label=Tutor&type=link&to=students").await;
    store.add(Kind::Terms, "name=Fall&start_date=2999-09-01&end_date=2999-12-20&registration_opens=2020-01-01 00:00").await;
    store
        .add(
            Kind::Sections,
            "course=7&term=1&code=A&capacity=1&instructors=1&meetings=M 09:00-10:00",
        )
        .await;
    for other in store.all(Kind::Students, 50).await.iter().filter(|student| student.id != Id(ME)) {
        let fields = ["last_name", "first_name", "number", "custom_note"]
            .map(|key| format!("{key}={MARK}{}", other.id));
        store.change(other, &format!("{}&email={MARK}@example.edu", fields.join("&"))).await;
    }
    for other in store
        .all(Kind::Enrollments, 50)
        .await
        .iter()
        .filter(|one| one.values.of("student").id() != Some(Id(ME)))
    {
        store.change(other, &format!("custom_note={MARK}")).await;
    }
    store.change(&store.get(Kind::Students, Id(8)).await.unwrap(), &format!("hold={MARK}")).await;
    store.change(&store.get(Kind::Courses, Id(7)).await.unwrap(), "custom_tutor=1").await;
    store.add(Kind::Contacts, &format!("last_name={MARK}")).await;
    _ = store
        .overriding(MARK)
        .submit(vec![Edit::add(Kind::Enrollments, input(Kind::Enrollments, "student=1&section=1"))])
        .await;
    store.add_account(MARK, Role::Student, &format!("{MARK}3"), PASSWORD).await.unwrap();
    let other = store.acting_as(Actor::User(store.account_named(MARK).await.unwrap()));
    for (student, acting) in [(8, store), (3, &other), (ME, store), (4, store)] {
        acting
            .submit_registration(
                Id(student),
                RegistrationRequest::new(new_key(), vec![(Id(1), RegistrationAction::Wait)]),
            )
            .await
            .unwrap();
    }
    app.become_new(Role::Student).await;
    app
}

/// Every address and request there is, about each of the first records of each kind.
fn everything() -> Vec<(&'static str, String, String)> {
    let lists = [
        "",
        "q=zqx",
        "student=1",
        "student.is=1&student.is=3",
        "student.q=zqx",
        "name=zqx",
        "ids=1,3,4",
        "section=1",
        "course=7",
        "term=1",
        "custom_note=zqx",
        "custom_tutor=1",
    ];
    let mut all =
        Vec::from_iter(PAGES.iter().map(|(path, _)| ("GET", (*path).to_owned(), String::new())));
    all.extend(
        FUNCTIONS
            .iter()
            .map(|(name, _, body)| ("POST", format!("/fn/{name}"), body.replace("BULK", BULK))),
    );
    all.extend(
        POSTS.iter().map(|(path, _, body)| ("POST", (*path).to_owned(), (*body).to_owned())),
    );
    for path in [
        "/search?q=zqx",
        "/all/export",
        "/{kind}/{id}/timetable.ics",
        "/activity?who=zqx",
        "/accounts?q=zqx",
        "/students/transcripts?ids={id}",
        "/courses/7/gradebook",
        "/{kind}/new?student={id}",
    ] {
        all.push(("GET", path.into(), String::new()));
    }
    for list in lists {
        for path in
            ["/{kind}?", "/{kind}/export?", "/{kind}/export?format=json&", "/api/v1/{kind}?"]
        {
            all.push(("GET", format!("{path}{list}"), String::new()));
        }
        all.push(("POST", "/fn/list".into(), format!(r#"{{"kind":"{{kind}}","query":"{list}"}}"#)));
    }
    for (name, body) in [
        ("search", r#"{"text":"zqx","each":9}"#),
        ("choices", r#"{"kind":"{kind}","search":"zqx"}"#),
        ("updates", r#"{"kind":"{kind}","known":[{"id":{id},"version":0}]}"#),
        ("render", r#"{"path":"/students/{id}/transcript","query":""}"#),
        ("render", r#"{"path":"/{kind}/{id}/history","query":""}"#),
        (
            "register",
            r#"{"student":{id},"request":{"key":"{key}","wishes":[[1,"Add"]]},"reason":""}"#,
        ),
    ] {
        all.push(("POST", format!("/fn/{name}"), body.into()));
    }
    // A form that is refused comes back with its links named.
    all.push((
        "POST",
        "/{kind}/new".into(),
        "key={key}&original={}&student={id}&custom_tutor={id}".into(),
    ));
    for (path, operations) in registrar::api::document()["paths"].as_object().unwrap() {
        for method in ["GET", "POST", "PATCH", "DELETE"]
            .into_iter()
            .filter(|method| !operations[method.to_lowercase()].is_null())
        {
            let body = if path.ends_with("registration") {
                r#"{"add":[1]}"#
            } else if path.ends_with("merge") {
                r#"{"from":1}"#
            } else {
                "{}"
            };
            all.push((method, path.clone(), body.into()));
        }
    }
    all.push(("GET", "/api/v1/openapi.json".into(), String::new()));
    all
}

async fn ask(
    app: &TestApp,
    token: &str,
    (method, path, body): &(&str, String, String),
    kind: Kind,
    id: i64,
) -> Answer {
    let filled = |text: &str| {
        let text = ["{id}", "{student}", "{batch}"]
            .iter()
            .fold(text.to_owned(), |text, name| text.replace(name, &id.to_string()));
        text.replace("{kind}", kind.slug())
            .replace("{field}", "student")
            .replace("{key}", &new_key().0)
    };
    let request = app
        .request(method, &filled(path))
        .header("authorization", format!("Bearer {token}"))
        .header("if-match", "*");
    app.send(request, filled(body)).await
}

async fn token_of(app: &TestApp, name: &str) -> String {
    app.store
        .acting_as(Actor::User(app.store.account_named(name).await.unwrap()))
        .create_token("")
        .await
        .unwrap()
}

#[tokio::test(flavor = "multi_thread")]
async fn no_page_function_operation_or_export_shows_a_student_anothers_mark() {
    let mut app = marked().await;
    let (token, mut granted) = (token_of(&app, "student").await, 0);
    for request in everything() {
        let has = |name| request.1.contains(name) || request.2.contains(name);
        for kind in if has("{kind}") { &Kind::ALL[..] } else { &[Kind::Students] } {
            for id in if has("{id}") || has("{student}") { &[1, ME, 3, 7][..] } else { &[1] } {
                let answer = ask(&app, &token, &request, *kind, *id).await;
                assert!(
                    answer.status < 500 && !answer.text.to_lowercase().contains(MARK),
                    "{request:?} for {kind} {id}: {}",
                    answer.text
                );
                granted += usize::from(answer.status == 200);
            }
        }
        // Nor does an answer tell a student who is there from one who is not.
        if request.1.contains("students/{id}") || has("{student}") {
            let [there, not] = [
                ask(&app, &token, &request, Kind::Students, 1).await,
                ask(&app, &token, &request, Kind::Students, 999).await,
            ];
            assert!(
                there.status == not.status && there.status >= 400,
                "{request:?}: {} and {}",
                there.status,
                not.status
            );
        }
    }
    assert!(granted > 300, "only {granted} were answered");
    for (kind, own) in [(Kind::Students, 1), (Kind::Enrollments, 3), (Kind::Waits, 1)] {
        ask(&app, &token, &("GET", "/api/v1/{kind}".into(), String::new()), kind, 1)
            .await
            .says(&format!(r#""total":{own}"#));
    }
    // The same questions do find the mark for someone who may see it.
    app.become_new(Role::Viewer).await;
    app.get("/waits").await.says(MARK);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_students_live_messages_have_seats_and_their_own_place_and_no_word_of_others() {
    let app = marked().await;
    let request = app.request("GET", "/live").body(Body::empty()).unwrap();
    let mut stream =
        app.router.clone().oneshot(request).await.unwrap().into_body().into_data_stream();
    let mut hear = async |wanted: &str| {
        for _ in 0..12 {
            let event = String::from_utf8(stream.next().await.unwrap().unwrap().into()).unwrap();
            assert!(!event.contains(MARK), "{event}");
            if event.contains(wanted) {
                return event;
            }
        }
        panic!("no message has {wanted}");
    };
    let drop = async |student| {
        app.store
            .submit_registration(
                Id(student),
                RegistrationRequest::new(new_key(), vec![(Id(1), RegistrationAction::Drop)]),
            )
            .await
            .unwrap()
    };
    drop(4).await;
    hear(r#""enrolled":1,"waiting":3"#).await;
    drop(1).await;
    let moved_up = hear(r#""enrolled":1,"waiting":2"#).await;
    assert!(
        moved_up.contains(r#""changed":[]"#)
            && moved_up.contains(r#""places":[{"section":1,"position":2}]"#),
        "{moved_up}"
    );
    drop(3).await;
    assert!(hear(r#""enrolled":1,"waiting":1"#).await.contains(r#"["enrollments",[]]"#));
}
