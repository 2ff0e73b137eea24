//! Cookies, headers, redirects, and text that must stay text.

use registrar_domain::{Edit, FieldType, Id, Kind, Params, Value};
use registrar_store::testing::{PASSWORD, saved};

use crate::app::{TestApp, unescape};

#[tokio::test(flavor = "multi_thread")]
async fn signing_in_sets_a_guarded_cookie_and_leads_only_to_this_site() {
    let mut app = TestApp::new().await;
    let options = leptos::config::LeptosOptions::builder().output_name("registrar").build();
    app.router =
        registrar::web::Site::new(&app.store, options, "https://college.test".parse().ok())
            .await
            .unwrap()
            .router();
    let form = Params::default().with("name", "admin").with("password", PASSWORD);
    for (next, expected) in [
        ("/terms?size=10", "/terms?size=10"),
        ("//other.test", "/"),
        ("/\\other.test", "/"),
        ("https://other.test", "/"),
        ("/\t/other.test", "/"),
    ] {
        let answer = app.post(&Params::default().with("next", next).at("/sign-in"), &form).await;
        assert_eq!(answer.header("location"), expected);
        assert!(
            answer.header("set-cookie").ends_with("Max-Age=43200; HttpOnly; SameSite=Lax; Secure")
        );
    }
    app.post("/sign-out", &Params::default()).await;
    assert_eq!(app.get("/terms").await.header("location"), "/sign-in?next=%2Fterms");
}

#[tokio::test(flavor = "multi_thread")]
async fn another_hosts_cookie_does_not_hide_the_sign_in() {
    let app = TestApp::new().await;
    for theirs in ["campus=Montréal".as_bytes(), b"campus=Montr\xe9al"] {
        let cookies = [theirs, b"; ", app.cookie.as_bytes(), b"; ", theirs].concat();
        let request = axum::http::Request::get("/students").header("cookie", cookies);
        app.send(request, "").await.says("Alexander");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn pages_are_private_and_run_only_their_own_scripts() {
    let page = TestApp::new().await.get("/students").await;
    assert_eq!(
        [page.header("cache-control"), page.header("x-content-type-options")],
        ["no-store", "nosniff"]
    );
    let policy = page.header("content-security-policy");
    assert!(policy.starts_with("default-src 'none'") && !policy.contains("unsafe-inline"));
    let nonce = policy.split("'nonce-").nth(1).unwrap().split('\'').next().unwrap();
    assert_eq!(
        page.text.matches("<script").count(),
        page.text.matches(&format!("<script nonce=\"{nonce}\"")).count()
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn markup_quotes_and_sql_in_every_text_field_come_back_as_text() {
    const TYPED: &str = r#"</script><i>"'&lt;');--@\"#;
    let app = TestApp::with(Default::default(), Some(5)).await;
    app.store.add(Kind::Sections, "course=1&term=1&code=A").await;
    app.store.try_to_set(&[("name", TYPED), ("address", TYPED)]).await;
    for (key, ty) in [("short", "text"), ("long", "long_text"), ("chosen", "choice")] {
        let field = Params::default()
            .with("label", format!("{TYPED}{key}"))
            .with("type", ty)
            .with("choice", TYPED)
            .with("on_transcripts", "yes");
        app.store.set(&format!("students.custom_{key}"), &field.to_string()).await;
    }
    for path in [
        "/settings",
        "/settings/fields",
        "/settings/fields?key=custom_chosen",
        "/students/transcripts",
    ] {
        let page = app.get(path).await.text;
        assert!(!page.contains("<i>") && unescape(&page).contains(TYPED), "{path}");
    }
    for kind in Kind::ALL {
        for field in app.store.shape(kind).editable_fields().filter(|field| {
            matches!(field.ty, FieldType::Text { .. })
                && !["prerequisites", "meetings", "early_registration"].contains(&field.key)
        }) {
            let record = app.store.get(kind, Id(1)).await.unwrap();
            let changed = saved(
                app.store
                    .submit(vec![Edit::change(&record, [(field.key, Value::text(TYPED))].into())])
                    .await,
            );
            let list = Params::default()
                .with(field.key, TYPED)
                .with("q", if field.searchable { TYPED } else { "" })
                .at(&kind.path());
            for path in [
                list,
                record.path(),
                format!("{}/edit", record.path()),
                format!("{}/history", record.path()),
            ] {
                let page = app.get(&path).await.text;
                assert_eq!(
                    page.split_once("<i>").map(|(before, _)| &before[before.len() - 60..]),
                    None,
                    "{path}"
                );
                let (html, data) = page.split_once("__RESOLVED_RESOURCES").unwrap();
                assert!(unescape(html).contains(TYPED), "{path}");
                // The data is JSON inside a JavaScript string, with `<` escaped in between.
                let json = serde_json::to_string(TYPED).unwrap();
                let embedded = format!("{:?}", json.replace('<', "\\u003c"));
                assert!(
                    path.ends_with("history") || data.contains(&embedded[1..embedded.len() - 1]),
                    "{path}"
                );
            }
            saved(
                app.store
                    .submit(vec![Edit::change(
                        &changed,
                        record.values.for_keys_of(&[(field.key, Value::Empty)].into()),
                    )])
                    .await,
            );
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_one_time_links_page_sends_no_referer_and_only_its_own_post_may_name_no_origin() {
    let app = TestApp::new().await;
    let link = format!("/set-password?token={}", app.store.password_link(Id(1)).await.unwrap());
    for (path, policy) in [
        (link.as_str(), "no-referrer"),
        ("/set-up?token=a", "no-referrer"),
        ("/sign-in/oidc/callback?code=a", "strict-origin"),
        ("/students", "same-origin"),
    ] {
        assert_eq!(app.get(path).await.header("referrer-policy"), policy, "{path}");
    }
    assert_eq!(app.get(&link).await.text.matches("<form").count(), 1);

    let post = |path: &str| app.request("POST", path).header("origin", "null");
    let form = "password=a+new+secret";
    app.send(post("/accounts"), "link=admin").await.says("another site");
    app.send(post(&link).header("sec-fetch-site", "cross-site"), form).await.says("another site");
    assert_eq!(app.send(post(&link), form).await.header("location"), "/");
}
