//! The live stream.

use axum::body::{Body, BodyDataStream};
use futures::StreamExt;
use registrar_domain::{ChangeSummary, Edit, Id, Kind, Role};
use registrar_store::testing::input;
use tower::ServiceExt;

use crate::app::TestApp;

struct Stream(BodyDataStream);

impl Stream {
    async fn open(app: &TestApp, last_seen: &str) -> Self {
        let request = app
            .request("GET", "/live")
            .header("last-event-id", last_seen)
            .body(Body::empty())
            .unwrap();
        Self(app.router.clone().oneshot(request).await.unwrap().into_body().into_data_stream())
    }

    /// The next message that says anything, or `None` when the stream ends.
    async fn next(&mut self) -> Option<ChangeSummary> {
        for _ in 0..5 {
            let event = String::from_utf8(self.0.next().await?.unwrap().into()).unwrap();
            let news: ChangeSummary = serde_json::from_str(
                event.lines().find_map(|line| line.strip_prefix("data: ")).unwrap(),
            )
            .unwrap();
            if !news.changed.is_empty() {
                return Some(news);
            }
        }
        panic!("the stream says nothing, and does not end");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn another_processes_change_arrives_and_a_large_one_is_a_single_refresh() {
    let app = TestApp::new().await;
    let (mut stream, elsewhere) =
        (Stream::open(&app, "").await, app.database.open(Default::default()).await);
    elsewhere.add(Kind::Contacts, "first_name=Ana").await;
    let first = stream.next().await.unwrap();
    assert_eq!(first.changed, [(Kind::Contacts, vec![Id(501)])]);

    _ = elsewhere
        .submit(vec![Edit::add(Kind::Contacts, input(Kind::Contacts, "first_name=Bo")); 1_500])
        .await;
    assert_eq!(stream.next().await.unwrap(), ChangeSummary::everything(first.to, first.to + 1_500));
    let mut late = Stream::open(&app, &first.to.to_string()).await;
    assert_eq!(
        late.next().await.unwrap(),
        ChangeSummary::everything(first.to, first.to + 1_500),
        "a reader that was away catches up"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_slow_reader_gets_one_refresh_for_all_that_it_missed() {
    let app = TestApp::new().await;
    let (mut slow, mut quick, mut last) =
        (Stream::open(&app, "").await, Stream::open(&app, "").await, 0);
    for _ in 0..40 {
        app.store.add(Kind::Contacts, "first_name=Ana").await;
        last = quick.next().await.unwrap().to;
    }
    assert_eq!(slow.next().await.unwrap(), ChangeSummary::everything(last - 40, last));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_stream_obeys_its_role_holds_no_connection_and_ends_with_the_sign_in() {
    let mut app =
        TestApp::with(registrar_store::Settings { pool_size: 1, ..Default::default() }, None).await;
    app.become_new(Role::Instructor).await;
    let mut stream = Stream::open(&app, "").await;
    app.store.add(Kind::Contacts, "first_name=Ana").await;
    app.store.change(&app.store.find(Kind::Students, "norman").await, "first_name=L").await;
    assert_eq!(stream.next().await.unwrap().changed, [(Kind::Students, vec![])]);
    app.post("/sign-out", &Default::default()).await;
    assert_eq!(stream.next().await, None);
    assert_eq!(app.get("/live").await.status, 401);
}
