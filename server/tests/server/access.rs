//! Walks every registered page and server function as nobody and as each role.

use std::collections::BTreeSet;

use leptos::server_fn::axum::server_fn_paths;
use registrar_domain::{Kind, Role};
use registrar_store::testing::PASSWORD;

use crate::app::{Answer, TestApp};

/// Who gets in: `-` nobody signed in, `v` viewer, `i` instructor, `e` editor, `a` admin, `s` student. An address or
/// a request with `{kind}` is tried with every kind, and there `S` is an instructor or a student for the
/// kinds that they see, `G` an instructor for the kind that they grade, and `P` one for permits.
pub const PAGES: &[(&str, &str)] = &[
    ("/", "vieas"),
    ("/sign-in", "-vieas"),
    ("/sign-in/oidc", "-vieas"),
    ("/sign-in/oidc/callback", "-vieas"),
    ("/sign-in/done", "vieas"),
    ("/set-up", "-vieas"),
    ("/set-password", "-vieas"),
    ("/account", "vieas"),
    ("/accounts", "a"),
    ("/settings", "a"),
    ("/settings/fields", "a"),
    ("/settings/logo", "a"),
    ("/search", "vieas"),
    ("/statistics", "viea"),
    ("/activity", "viea"),
    ("/activity?undo=1", "ea"),
    ("/deleted", "ea"),
    ("/sample/remove", "ea"),
    ("/import", "ea"),
    ("/import/upload", "ea"),
    ("/instructors", "vieas"),
    ("/instructors/{id}", "vieas"),
    ("/students/{id}?check=a", "vieas"),
    ("/courses", "vieas"),
    ("/courses/{id}", "vieas"),
    ("/students", "vieas"),
    ("/students/transcripts", "vea"),
    ("/students/{id}", "vieas"),
    ("/courses/credits", "ea"),
    ("/courses/credits?factor=2", "ea"),
    ("/courses/{id}/enroll", "ea"),
    ("/courses/{id}/gradebook", "iea"),
    ("/students/{id}/transcript", "veas"),
    ("/registration", "s"),
    ("/timetable", "is"),
    ("/students/links", "a"),
    ("/students/{id}/registration", "eas"),
    ("/students/{id}/timetable", "veas"),
    ("/instructors/{id}/timetable", "vieas"),
    ("/terms/{id}", "vieas"),
    ("/terms/{id}/copy", "ea"),
    ("/sections/{id}", "vieas"),
    ("/sections/{id}/permits", "iea"),
    ("/sections/{id}/cancel", "ea"),
    ("/{kind}", "vSea"),
    ("/{kind}/new", "ea"),
    ("/{kind}/{id}", "vSea"),
    ("/{kind}/{id}/edit", "ea"),
    ("/{kind}/{id}/delete", "ea"),
    ("/{kind}/{id}/history", "vGea"),
    ("/{kind}/{id}/erase", "a"),
    ("/{kind}/{id}/merge", "ea"),
];

pub const BULK: &str = r#""bulk":{"kind":"{kind}","selection":{"Rows":[{id}]},"change":{"Set":{"key":"{field}","value":"Empty"}}}"#;

/// With a sound request to send, in which `BULK` stands for the above.
pub const FUNCTIONS: &[(&str, &str, &str)] = &[
    ("sign_in", "-vieas", r#"{"name":"admin","password":"correct horse battery"}"#),
    ("render", "a", r#"{"path":"/accounts","query":""}"#),
    ("list", "vSea", r#"{"kind":"{kind}","query":""}"#),
    ("choices", "vSea", r#"{"kind":"{kind}","search":""}"#),
    ("get", "vSea", r#"{"kind":"{kind}","id":{id}}"#),
    ("open_form", "ea", r#"{"kind":"{kind}","id":{id},"presets":""}"#),
    (
        "save",
        "ea",
        r#"{"commit":{"key":"{key}","judged":"ByPolicy","edits":[{"kind":"{kind}","base":null,"values":{},"original":{}}]}}"#,
    ),
    ("ask_delete", "ea", r#"{"kind":"{kind}","selection":{"Rows":[{id}]}}"#),
    (
        "delete",
        "Pea",
        r#"{"deletion":{"key":"{key}","kind":"{kind}","records":[],"shown":null,"with_grades":false}}"#,
    ),
    ("preview_bulk", "Gea", "{BULK}"),
    ("apply_bulk", "Gea", r#"{BULK,"fingerprint":"","key":"{key}"}"#),
    ("load_sample", "ea", "{}"),
    ("load_college", "ea", "{}"),
    ("chores", "vieas", "{}"),
    ("office_home", "vea", "{}"),
    ("instructor_home", "i", "{}"),
    ("student_home", "s", "{}"),
    ("preview_sample_removal", "ea", "{}"),
    ("remove_sample", "ea", r#"{"fingerprint":"other"}"#),
    ("find_listed", "ea", r#"{"text":"S000001"}"#),
    ("shared_views", "vea", r#"{"kind":"{kind}"}"#),
    ("stop_sharing", "a", r#"{"owner":1,"kind":"{kind}","name":"x"}"#),
    (
        "check_spill",
        "ea",
        r#"{"kind":"{kind}","records":[],"columns":["{field}"],"selected":[1,1],"text":"A"}"#,
    ),
    (
        "save_rows",
        "ea",
        r#"{"kind":"{kind}","commit":{"key":"{key}","judged":"ByField","edits":[]}}"#,
    ),
    ("undo", "ea", r#"{"batch":{batch}}"#),
    ("redo", "ea", r#"{"batch":{batch}}"#),
    ("updates", "vSea", r#"{"kind":"{kind}","known":[]}"#),
    (
        "check_paste",
        "Gea",
        r#"{"kind":"{kind}","records":[{"kind":"{kind}","id":{id},"version":1,"values":{}}],"columns":["{field}"],"selected":[1,1],"text":"A"}"#,
    ),
    ("attend", "ea", r#"{"kind":"{kind}","id":{id},"form":"f","open":true}"#),
    ("prefer", "vieas", r#"{"name":"a","value":"b"}"#),
    ("own_changes", "vSea", r#"{"kind":"{kind}","known":[]}"#),
    ("hold_up", "vieas", "{}"),
    ("college", "vieas", r#"{"known":-1}"#),
    ("namesakes", "ea", r#"{"kind":"{kind}","name":{"main":"Li"}}"#),
    ("namesakes_of", "ea", r#"{"kind":"{kind}","id":{id}}"#),
    ("overview", "vieas", "{}"),
    ("search", "vieas", r#"{"text":"a","each":1}"#),
    ("transcript", "veas", r#"{"student":{student}}"#),
    (
        "open_registration",
        "eas",
        r#"{"looking":{"student":{student},"term":null,"search":"","picked":[1]}}"#,
    ),
    (
        "register",
        "eas",
        r#"{"student":{student},"request":{"key":"{key}","wishes":[]},"reason":""}"#,
    ),
    ("find_record", "vSea", r#"{"kind":"{kind}","id":{id}}"#),
    ("student_summary", "veas", r#"{"student":{student}}"#),
    ("check_course", "veas", r#"{"student":{student},"search":"a"}"#),
    ("current_sections", "vieas", r#"{"kind":"courses","id":1}"#),
    ("term_summary", "vieas", r#"{"term":1}"#),
    ("term_advice", "vea", r#"{"term":1}"#),
    ("section_advice", "vieas", r#"{"section":1}"#),
    ("rosters", "vieas", r#"{"course":1}"#),
    ("teaching", "vieas", r#"{"instructor":1}"#),
    ("open_gradebook", "iea", r#"{"course":1,"query":""}"#),
    ("place_grades", "iea", r#"{"students":[{student}],"paste":{"text":"S000001\tA","start":0}}"#),
    ("open_enrolling", "ea", r#"{"course":1}"#),
    ("timetable", "veas", r#"{"person":["students",{student}]}"#),
    ("statistics", "viea", "{}"),
    ("history", "vGea", r#"{"kind":"{kind}","id":{id},"query":""}"#),
    ("activity", "viea", r#"{"query":""}"#),
    ("preview_undo", "ea", r#"{"batch":1}"#),
    ("undo_action", "ea", r#"{"batch":{batch},"reason":""}"#),
    ("deletions", "ea", r#"{"before":null}"#),
    ("restore", "ea", r#"{"batch":{batch},"only":["{kind}",{id}]}"#),
    ("open_import", "ea", r#"{"upload":null,"reason":""}"#),
    ("open_settings", "a", "{}"),
    ("past_settings", "a", "{}"),
    ("fields_in_use", "vSea", r#"{"kind":"{kind}"}"#),
    ("move_values", "a", r#"{"kind":"courses","form":"move=custom_note&key={key}","next":"/"}"#),
    ("values_held", "a", r#"{"kind":"{kind}","key":"custom_note"}"#),
    ("amend", "a", r#"{"form":"key={key}","values":"name=Oak","original":"name=","next":"/"}"#),
    ("accounts", "a", r#"{"search":""}"#),
    ("add_account", "a", r#"{"name":"new","role":"viewer","person":"","password":"","email":""}"#),
    ("change_account", "a", r#"{"id":1,"edit":{"Disabled":false}}"#),
    ("make_link", "a", r#"{"name":"admin","seen":0}"#),
    ("preview_links", "a", r#"{"query":""}"#),
    ("own_account", "vieas", "{}"),
    ("tokens", "vieas", "{}"),
    ("make_token", "vieas", r#"{"label":"x"}"#),
    ("revoke_token", "vieas", r#"{"id":9999}"#),
    // Too short, because a change would end the walk's own sign-in.
    ("change_password", "vieas", r#"{"current":"correct horse battery","password":"short"}"#),
    ("section_overview", "vieas", r#"{"section":1}"#),
    ("sections_offered", "ea", r#"{"place":{"course":1,"term":1,"section":null}}"#),
    ("open_cancelling", "ea", r#"{"section":1}"#),
    (
        "cancel_section",
        "ea",
        r#"{"section":1,"move_to":null,"shown":"other","key":"{key}","reason":""}"#,
    ),
    ("waitlist_moves", "vieas", r#"{"batch":1}"#),
    (
        "foresee_waitlist_moves",
        "ea",
        r#"{"write":{"Registration":{"student":1,"request":{"key":"","wishes":[]}}},"reason":""}"#,
    ),
    ("open_permits", "iea", r#"{"section":1}"#),
    ("section_permits", "iea", r#"{"section":1}"#),
    ("give_permit", "iea", r#"{"section":1,"student":"S000003","key":"{key}"}"#),
    ("take_back_permit", "iea", r#"{"permit":9999,"version":1}"#),
    ("lapsed_prerequisites", "vieas", "{}"),
    ("open_copying", "ea", r#"{"id":1}"#),
    ("copy_sections", "ea", r#"{"id":1,"from":2,"key":"{key}"}"#),
    ("find_twins", "ea", r#"{"kind":"students","id":4,"search":""}"#),
    ("preview_merge", "ea", r#"{"kind":"students","id":4,"from":5}"#),
    (
        "merge",
        "ea",
        r#"{"request":{"kind":"students","into":4,"from":5,"fingerprint":"other","taken":[],"kept":[],"key":"{key}","reason":""}}"#,
    ),
    ("preview_erasure", "a", r#"{"kind":"contacts","id":3}"#),
    ("erase", "a", r#"{"kind":"contacts","id":3,"is_sure":true,"also":null}"#),
];

/// Posts that do something without a page having been opened first.
pub const POSTS: &[(&str, &str, &str)] = &[
    ("/", "ea", ""),
    ("/undo", "ea", "batch={batch}"),
    ("/restore", "ea", "batch={batch}&kind={kind}&id={id}"),
    ("/", "ea", "living=yes"),
    ("/sample/remove", "ea", "fingerprint=other"),
    ("/account", "vieas", "label=x"),
    ("/accounts", "a", "link=admin"),
    ("/accounts", "a", "account=1&disabled=false"),
    ("/accounts", "a", "account=1&email=ann@example.edu"),
    ("/accounts", "a", "account=2&unlink=yes"),
    (
        "/{kind}/new",
        "ea",
        "key={key}&original={}&first_name=A&last_name=B&name=C&title=D&number=9&budget=1&credits=1&department=1\
        &student=8&course=1&term=1&section=1&code=B&enrollment_date=2020-01-01&hire_date=2020-01-01&start_date=2020-01-01&end_date=2021-01-01",
    ),
    ("/settings", "a", "form=settings&key={key}&name=Elm"),
    ("/settings/fields?kind={kind}", "a", "form=field&key={key}&label=Note&type=text"),
    ("/students/4/merge?from=5", "ea", "key={key}&fingerprint=other"),
    ("/contacts/2/erase", "a", "sure=on"),
    ("/sections/1/permits", "iea", "key={key}&section=1&student=S000003"),
    ("/sections/1/permits", "iea", "permit=9999&version=1"),
    ("/terms/1/copy", "ea", "key={key}&from=2"),
    ("/sections/1/cancel", "ea", "key={key}&cancel=yes&shown=other&move_to=none"),
    ("/students/{student}/registration", "eas", r#"register=&request={"key":"{key}","wishes":[]}"#),
    ("/students/links.csv?ids=3", "a", ""),
];

const UPLOAD: &str = "--b\r\nContent-Disposition: form-data; name=kind\r\n\r\ncontacts\r\n\
    --b\r\nContent-Disposition: form-data; name=file; filename=a.csv\r\n\r\nfirst_name\nAda\r\n--b--\r\n";

#[tokio::test(flavor = "multi_thread")]
async fn the_tables_name_every_page_and_server_function() {
    let routes = leptos_axum::generate_route_list(registrar_app::App);
    let pages: BTreeSet<&str> = routes.iter().map(|route| route.path()).collect();
    assert_eq!(pages, PAGES.iter().filter_map(|(path, _)| path.split('?').next()).collect());
    let functions: BTreeSet<String> = server_fn_paths().map(|(path, _)| path.into()).collect();
    assert_eq!(functions, FUNCTIONS.iter().map(|(name, ..)| format!("/fn/{name}")).collect());
}

/// One role's way through the tables.
struct Walk<'a> {
    app: &'a TestApp,
    letter: char,
    batch: i64,
}

impl Walk<'_> {
    /// Sends `line`, a method and an address, with `body`: once for each kind if they name one.
    async fn try_out(&self, line: &str, allowed: &str, body: &str) {
        let (method, path) = line.split_once(' ').unwrap();
        let body = body.replace("BULK", BULK);
        let is_generic = path.contains("{kind}") || body.contains("{kind}");
        for kind in if is_generic { &Kind::ALL[..] } else { &[Kind::Courses] } {
            // The instructor teaches Composition, which Alonso takes.
            let (id, field) = match kind {
                _ if path.starts_with("/students/") => ("2", ""),
                Kind::Students => ("2", "email"),
                Kind::Enrollments => ("6", "grade"),
                _ => ("1", kind.editable_fields().next().unwrap().key),
            };
            let filled = |text: &str| {
                text.replace("{kind}", kind.slug())
                    .replace("{id}", id)
                    .replace("{student}", "2")
                    .replace("{field}", field)
                    .replace("{batch}", &self.batch.to_string())
                    .replace("{key}", &registrar_store::new_key().0)
            };
            let allowed = allowed
                .replace(
                    'S',
                    match kind {
                        Kind::Contacts => "",
                        Kind::Waits => "s",
                        _ => "is",
                    },
                )
                .replace('G', if *kind == Kind::Enrollments { "i" } else { "" })
                .replace('P', if *kind == Kind::Permits { "i" } else { "" });
            let answer =
                self.app.send(self.app.request(method, &filled(path)), filled(&body)).await;
            let is_no_person = (path.contains("/erase") || path.contains("/merge"))
                && is_generic
                && !kind.is_person();
            if path.starts_with("/sign-in/oidc") {
                assert_eq!(answer.says("College accounts are not set up here").status, 404);
            } else if (is_no_person || path == "/fn/change_password")
                && allowed.contains(self.letter)
            {
                assert_eq!(answer.status, 400, "{path} for {kind}");
            } else {
                self.check(&format!("{line} for {kind}"), &allowed, &answer);
            }
        }
    }

    fn check(&self, what: &str, allowed: &str, answer: &Answer) {
        let Self { letter, .. } = self;
        let refused =
            matches!(answer.status, 401 | 403) || answer.header("location").starts_with("/sign-in");
        assert!(
            refused || matches!(answer.status, 200 | 303 | 409),
            "{what} as {letter}: {}",
            answer.status
        );
        assert_eq!(!refused, allowed.contains(*letter), "{what} as {letter}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn each_role_gets_in_exactly_where_the_tables_say() {
    let mut app = TestApp::new().await;
    app.store.add(Kind::Terms, "name=Fall&start_date=2024-09-01&end_date=2024-12-20").await;
    app.store.add(Kind::Sections, "course=1&term=1&code=A&capacity=0&instructors=1").await;
    app.store.add(Kind::Permits, "student=2&section=1").await;
    app.store.add(Kind::Waits, "student=2&section=1").await;
    app.store.add_account("unlinked", Role::Viewer, "", PASSWORD).await.unwrap();
    for (letter, role) in [
        ('a', None),
        ('v', Some(Role::Viewer)),
        ('i', Some(Role::Instructor)),
        ('e', Some(Role::Editor)),
        ('s', Some(Role::Student)),
        ('-', None),
    ] {
        match role {
            Some(role) => app.become_new(role).await,
            None if letter == '-' => app.cookie.clear(),
            None => {}
        }
        // Whoever undid it before has used that batch up.
        app.store.add(Kind::Contacts, "first_name=Undoable").await;
        let batch = app.store.activity(&Default::default()).await.unwrap().changes[0].batch.0;
        let walk = Walk { app: &app, letter, batch };
        for (path, allowed) in PAGES {
            walk.try_out(&format!("GET {path}"), allowed, "").await;
        }
        walk.try_out("GET /healthz", "-vieas", "").await;
        walk.try_out("GET /help", "-vieas", "").await;
        walk.try_out("GET /readyz", "-vieas", "").await;
        walk.try_out("GET /{kind}/export", "vSea", "").await;
        walk.try_out("GET /all/export", "vea", "").await;
        walk.try_out("GET /students/{id}/timetable.ics", "veas", "").await;
        walk.try_out("GET /instructors/{id}/timetable.ics", "vieas", "").await;
        let upload = app
            .request("POST", "/import/upload")
            .header("content-type", "multipart/form-data; boundary=b");
        let uploaded = app.send(upload, UPLOAD).await;
        walk.check("upload", "ea", &uploaded);
        let removal = app
            .request("POST", "/settings/logo")
            .header("content-type", "multipart/form-data; boundary=b");
        walk.check("logo", "a", &app.send(removal, UPLOAD.replace("kind", "remove")).await);
        let staged = uploaded.header("location").replace("/import?", "");
        walk.try_out("POST /import/run", "ea", &staged).await;
        walk.try_out("POST /import/run", "ea", &format!("{staged}&write=yes&accepted=other")).await;
        walk.try_out("POST /import/run", "ea", &format!("{staged}&propose=yes")).await;
        let upload = app
            .request("POST", "/import/upload")
            .header("content-type", "multipart/form-data; boundary=b");
        walk.check(
            "whole upload",
            "ea",
            &app.send(upload, UPLOAD.replace("contacts", "all")).await,
        );
        for (name, allowed, body) in FUNCTIONS {
            walk.try_out(&format!("POST /fn/{name}"), allowed, body).await;
        }
        for (path, allowed, body) in POSTS {
            walk.try_out(&format!("POST {path}"), allowed, body).await;
        }
    }
}
