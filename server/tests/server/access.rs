//! Walks every registered page and server function as nobody and as each role.

use std::collections::BTreeSet;

use leptos::server_fn::axum::server_fn_paths;
use registrar_domain::Role;

use crate::app::TestApp;

/// Who gets in: `-` nobody signed in, `v` viewer, `i` instructor, `e` editor, `a` admin.
const PAGES: &[(&str, &str)] = &[
    ("/", "viea"),
    ("/sign-in", "-viea"),
    ("/set-up", "-viea"),
    ("/account", "viea"),
    ("/accounts", "a"),
    ("/search", "viea"),
    ("/statistics", "viea"),
    ("/activity", "viea"),
    ("/deleted", "ea"),
    ("/import", "ea"),
    ("/courses/credits", "ea"),
    ("/courses/{id}/enroll", "ea"),
    ("/courses/{id}/gradebook", "iea"),
    ("/students/{id}/transcript", "vea"),
    ("/{kind}", "vea"),
    ("/{kind}/new", "ea"),
    ("/{kind}/{id}", "vea"),
    ("/{kind}/{id}/edit", "ea"),
    ("/{kind}/{id}/delete", "ea"),
    ("/{kind}/{id}/history", "vea"),
    ("/{kind}/{id}/erase", "a"),
];

const BULK: &str = r#""bulk":{"kind":"contacts","selection":{"Rows":[1]},"change":{"Set":{"key":"city","value":"Empty"}}}"#;

/// With a sound request to send, in which `BULK` stands for the above.
const FUNCTIONS: &[(&str, &str, &str)] = &[
    ("sign_in", "-viea", r#"{"name":"admin","password":"correct horse battery"}"#),
    ("render", "a", r#"{"path":"/accounts","query":""}"#),
    ("list", "vea", r#"{"kind":"contacts","query":""}"#),
    ("choices", "vea", r#"{"kind":"contacts","search":""}"#),
    ("get", "vea", r#"{"kind":"contacts","id":1}"#),
    ("open_form", "ea", r#"{"kind":"contacts","id":1,"presets":""}"#),
    (
        "save",
        "ea",
        r#"{"commit":{"key":"k","judged":"ByPolicy","edits":[{"kind":"contacts","base":null,"values":{},"original":{}}]}}"#,
    ),
    ("ask_delete", "ea", r#"{"kind":"contacts","selection":{"Rows":[1]}}"#),
    (
        "delete",
        "ea",
        r#"{"deletion":{"key":"k","kind":"contacts","records":[],"shown":null,"with_grades":false}}"#,
    ),
    ("preview_bulk", "ea", "{BULK}"),
    ("apply_bulk", "ea", r#"{BULK,"fingerprint":"","key":"k"}"#),
    ("load_sample", "ea", "{}"),
    ("undo", "ea", r#"{"batch":2}"#),
    ("updates", "vea", r#"{"kind":"contacts","known":[]}"#),
    (
        "check_paste",
        "ea",
        r#"{"kind":"contacts","records":[{"kind":"contacts","id":1,"version":1,"values":{}}],"columns":["city"],"selected":[1,1],"text":"x"}"#,
    ),
    ("attend", "ea", r#"{"kind":"contacts","id":1,"form":"f","open":true}"#),
    ("prefer", "viea", r#"{"name":"a","value":"b"}"#),
    ("overview", "viea", "{}"),
    ("search", "viea", r#"{"text":"a","each":1}"#),
    ("transcript", "vea", r#"{"student":1}"#),
    ("rosters", "viea", r#"{"course":1}"#),
    ("teaching", "viea", r#"{"instructor":1}"#),
    ("open_gradebook", "iea", r#"{"course":1,"query":""}"#),
    ("open_enrolling", "ea", r#"{"course":1}"#),
];

/// Posts that do something without a page having been opened first.
const POSTS: &[(&str, &str, &str)] = &[
    ("/", "ea", ""),
    ("/undo", "ea", "batch=2"),
    ("/account", "viea", "label=x"),
    ("/accounts", "a", "account=1&disabled=false"),
    ("/contacts/new", "ea", "key=k&original={}&first_name=A"),
    ("/contacts/2/erase", "a", "sure=on"),
];

const UPLOAD: &str = "--b\r\nContent-Disposition: form-data; name=kind\r\n\r\ncontacts\r\n\
    --b\r\nContent-Disposition: form-data; name=file; filename=a.csv\r\n\r\nfirst_name\nAda\r\n--b--\r\n";

#[tokio::test(flavor = "multi_thread")]
async fn the_tables_name_every_page_and_server_function() {
    let routes = leptos_axum::generate_route_list(registrar_app::App);
    let pages: BTreeSet<&str> = routes.iter().map(|route| route.path()).collect();
    assert_eq!(pages, PAGES.iter().map(|(path, _)| *path).collect());
    let functions: BTreeSet<String> = server_fn_paths().map(|(path, _)| path.into()).collect();
    assert_eq!(functions, FUNCTIONS.iter().map(|(name, ..)| format!("/fn/{name}")).collect());
}

#[tokio::test(flavor = "multi_thread")]
async fn each_role_gets_in_exactly_where_the_tables_say() {
    let mut app = TestApp::new().await;
    app.store.add(registrar_domain::Kind::Contacts, "first_name=Undoable").await;
    for (letter, role) in [
        ('a', None),
        ('v', Some(Role::Viewer)),
        ('i', Some(Role::Instructor)),
        ('e', Some(Role::Editor)),
        ('-', None),
    ] {
        match role {
            Some(role) => app.become_new(role).await,
            None if letter == '-' => app.cookie.clear(),
            None => {}
        }
        // Whoever undid it before has used that batch up.
        let undoable = app.store.add(registrar_domain::Kind::Contacts, "first_name=Undoable").await;
        let batch = app
            .store
            .history(undoable.kind, undoable.id, &Default::default())
            .await
            .unwrap()
            .changes[0]
            .batch
            .0;
        let check = |what: &str, allowed: &str, answer: crate::app::Answer| {
            let refused = matches!(answer.status, 401 | 403)
                || answer.header("location").starts_with("/sign-in");
            assert!(
                refused || matches!(answer.status, 200 | 303 | 409),
                "{what} as {letter}: {}",
                answer.status
            );
            assert_eq!(!refused, allowed.contains(letter), "{what} as {letter}");
        };
        for (path, allowed) in PAGES {
            let address = path.replace("{kind}", "contacts").replace("{id}", "1");
            check(path, allowed, app.get(&format!("{address}?factor=2")).await);
        }
        check("health", "-viea", app.get("/healthz").await);
        check("readiness", "-viea", app.get("/readyz").await);
        check("export", "vea", app.get("/contacts/export").await);
        let upload = app
            .request("POST", "/import/upload")
            .header("content-type", "multipart/form-data; boundary=b");
        let uploaded = app.send(upload, UPLOAD).await;
        let staged = uploaded.header("location").replace("/import?", "");
        check("upload", "ea", uploaded);
        check("preview", "ea", app.send(app.request("POST", "/import/run"), staged).await);
        for (name, allowed, body) in FUNCTIONS {
            let body = body
                .replace("BULK", BULK)
                .replace("\"k\"", &format!("\"{name}{letter}\""))
                .replace(":2}", &format!(":{batch}}}"));
            check(name, allowed, app.send(app.request("POST", &format!("/fn/{name}")), body).await);
        }
        for (path, allowed, body) in POSTS {
            check(
                path,
                allowed,
                app.send(
                    app.request("POST", path),
                    body.replace("key=k", &format!("key={letter}"))
                        .replace("=2", &format!("={batch}")),
                )
                .await,
            );
        }
    }
}
