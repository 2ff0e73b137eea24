//! What Prometheus reads at `/metrics`.

use leptos::config::LeptosOptions;
use registrar::web::Site;

use crate::app::TestApp;

#[tokio::test(flavor = "multi_thread")]
async fn every_series_is_there_from_the_start_and_answers_are_counted() {
    let mut app = TestApp::new().await;
    let options = LeptosOptions::builder().output_name("registrar").build();
    let mut site = Site::new(&app.store, options, None).await.unwrap();
    site.metrics_token = Some("secret".into());
    app.router = site.router();
    app.get("/healthz").await;

    let scrape = app.request("GET", "/metrics").header("authorization", "Bearer secret");
    let text = app.send(scrape, "").await.text;
    for start in [
        "# TYPE registrar_requests_total counter",
        r#"registrar_requests_total{status="2xx"} 1"#,
        r#"registrar_requests_total{status="5xx"} 0"#,
        "# TYPE registrar_request_seconds histogram",
        r#"registrar_request_seconds_bucket{le="0.005"} "#,
        r#"registrar_request_seconds_bucket{le="5"} 1"#,
        r#"registrar_request_seconds_bucket{le="+Inf"} 1"#,
        "registrar_request_seconds_count 1",
        "# TYPE registrar_statements_total counter",
        "# TYPE registrar_connections_borrowed gauge",
        "registrar_connections_awaited 0",
        "registrar_live_streams 0",
    ] {
        assert!(text.lines().any(|line| line.starts_with(start)), "no {start} in {text}");
    }
}
