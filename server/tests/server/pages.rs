//! Pages as the server sends them.

use registrar_domain::Kind;

use crate::app::TestApp;

#[tokio::test(flavor = "multi_thread")]
async fn every_kind_has_its_pages() {
    let app = TestApp::with(Default::default(), Some(10)).await;
    app.store.add(Kind::Sections, "course=1&term=1&code=A").await;
    app.store.add(Kind::Waits, "student=1&section=49").await;
    app.store.add(Kind::Permits, "student=2&section=49").await;
    for kind in Kind::ALL {
        for page in ["", "/new", "/1", "/1/edit", "/1/delete", "/1/history"] {
            let answer = app.get(&format!("/{kind}{page}")).await;
            assert_eq!(answer.says("<h1>").status, 200, "/{kind}{page}");
            app.all_connections_return().await;
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_unknown_record_or_path_is_404() {
    let app = TestApp::new().await;
    for path in [
        "/pets",
        "/students/99",
        "/students/x",
        "/students/99/edit",
        "/students/99/delete",
        "/a/b/c/d",
        "/students/99999999999999999999",
    ] {
        assert_eq!(app.get(path).await.says("Not found").status, 404, "{path}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn static_files_are_compressed_and_cached_for_good() {
    let app = TestApp::new().await;
    let page = app.get("/").await.text;
    let path = page.split('"').find(|part| part.ends_with(".css")).unwrap();
    app.get(path).await.says("--accent");
    let packed = app.send(app.request("GET", path).header("accept-encoding", "gzip, br"), "").await;
    assert_eq!(packed.header("content-encoding"), "br");
    assert!(packed.header("cache-control").contains("immutable"));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_aborted_request_returns_its_connection() {
    let app =
        TestApp::with(registrar_store::Settings { pool_size: 1, ..Default::default() }, None).await;
    let held = app.store.hold_connection().await;
    let waiting = async {
        while app.store.pool_status().waiting == 0 {
            tokio::task::yield_now().await;
        }
    };
    tokio::select! {
        _ = app.get("/contacts") => panic!("answered without a connection"),
        () = waiting => {}
    }
    drop(held);
    assert_eq!(app.get("/contacts").await.status, 200);
    app.all_connections_return().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn no_page_runs_a_query_per_row() {
    // With more connections, a page would also count the statements that set up a new one.
    let one_connection = registrar_store::Settings { pool_size: 1, ..Default::default() };
    let app = TestApp::with(one_connection, Some(600)).await;
    let lists = Kind::ALL.map(|kind| format!("/{kind}?size=500"));
    let others = [
        "/",
        "/statistics",
        "/activity",
        "/deleted",
        "/search?q=a",
        "/students/1",
        "/students/1/transcript",
        "/courses/1?enrollments-size=500",
        "/courses/1/gradebook",
        "/courses/1/enroll",
        "/courses/credits?factor=2",
        "/departments/1",
        "/departments/1/delete",
        "/terms/8",
        "/terms/17",
        "/sections/1",
        "/students/1/registration",
        "/instructors/1/timetable",
        "/instructors/1/edit",
        "/instructors?selected=1&courses-selected=1",
    ];
    for path in lists.iter().map(String::as_str).chain(others) {
        let before = app.store.pool_status().statements;
        assert_eq!(app.get(path).await.status, 200, "{path}");
        let statements = app.store.pool_status().statements - before;
        assert!((1..=50).contains(&statements), "{path} ran {statements} statements");
    }
}
