//! Drives the router as a browser without JavaScript would.

use axum::{
    Router,
    body::{Body, to_bytes},
    http::{HeaderMap, Request, request::Builder},
};
use leptos::config::LeptosOptions;
use registrar::web::Site;
use registrar_domain::{Params, Role};
use registrar_store::{
    Settings, Store,
    testing::{PASSWORD, TestDatabase},
};
use tower::ServiceExt;

pub struct TestApp {
    pub database: TestDatabase,
    pub store: Store,
    pub router: Router,
    /// The sign-in that requests carry: at first an administrator's.
    pub cookie: String,
}

pub struct Answer {
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
}

impl TestApp {
    /// With the sample university.
    pub async fn new() -> Self {
        Self::with(Settings::default(), None).await
    }

    pub async fn with(settings: Settings, students: Option<u32>) -> Self {
        let database = TestDatabase::new().await;
        let store = database.open(settings).await;
        store.seed(students).await.unwrap();
        let options = LeptosOptions::builder().output_name("registrar").build();
        let router = Site::new(&store, options, None).await.unwrap().router();
        let mut app = Self { database, router, store, cookie: String::new() };
        app.become_new(Role::Admin).await;
        app
    }

    /// Signs in as a new account. An instructor's is tied to the first instructor, and a student's to the
    /// second student.
    pub async fn become_new(&mut self, role: Role) {
        self.store.as_new(role, if role == Role::Student { "S000002" } else { "I000001" }).await;
        self.cookie = format!(
            "registrar_sign_in={}",
            self.store.sign_in(role.as_str(), PASSWORD).await.unwrap()
        );
    }

    pub fn request(&self, method: &str, path: &str) -> Builder {
        Request::builder()
            .method(method)
            .uri(path)
            .header("host", "college.test")
            .header("cookie", &self.cookie)
    }

    pub async fn send(&self, request: Builder, body: impl Into<Body>) -> Answer {
        let response =
            self.router.clone().oneshot(request.body(body.into()).unwrap()).await.unwrap();
        let (parts, body) = response.into_parts();
        let text = String::from_utf8_lossy(&to_bytes(body, usize::MAX).await.unwrap()).into();
        Answer { status: parts.status.as_u16(), headers: parts.headers, text }
    }

    /// The live feed borrows one for a moment now and then, so a single look would not do.
    pub async fn all_connections_return(&self) {
        for _ in 0..1_000 {
            if self.store.pool_status().borrowed == 0 {
                return;
            }
            tokio::time::sleep(std::time::Duration::from_millis(10)).await;
        }
        panic!("a connection was not returned");
    }

    pub async fn get(&self, path: &str) -> Answer {
        self.send(self.request("GET", path), "").await
    }

    pub async fn post(&self, path: &str, form: &Params) -> Answer {
        self.send(self.request("POST", path), form.to_string()).await
    }

    /// The hidden inputs of the form at `path`, with `typed` added.
    pub async fn fill(&self, path: &str, typed: &str) -> Params {
        self.get(path).await.form(typed)
    }
}

impl Answer {
    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    pub fn form(&self, typed: &str) -> Params {
        let inputs = self.text.split("<input type=\"hidden\" name=\"").skip(1);
        let hidden = inputs.fold(Params::default(), |form, rest| {
            let parts: Vec<&str> = rest.splitn(4, '"').collect();
            form.with(parts[0], unescape(parts[2]))
        });
        Params::parse(&format!("{hidden}&{typed}"))
    }

    #[track_caller]
    pub fn says(&self, wanted: &str) -> &Self {
        assert!(self.text.contains(wanted), "no “{wanted}” in ({}) {}", self.status, self.text);
        self
    }
}

pub fn unescape(html: &str) -> String {
    html.replace("&quot;", "\"").replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
}
