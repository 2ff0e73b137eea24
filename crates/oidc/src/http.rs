//! Requests to the provider: over TLS, bounded in time and size, and never redirected.

use std::{io, pin::Pin, time::Duration};

use openidconnect::{AsyncHttpClient, HttpRequest, HttpResponse, url::Url};

use crate::options::is_loopback;

const PATIENCE: Duration = Duration::from_secs(6);
const MAX_ANSWER_BYTES: usize = 1 << 20;

pub struct Http {
    client: reqwest::Client,
    /// Only one on loopback can be.
    is_plain: bool,
}

impl Http {
    /// It trusts the system's authorities, and goes through the proxy that the environment names.
    pub fn new(issuer: &Url) -> reqwest::Result<Self> {
        let client = reqwest::Client::builder()
            .user_agent(concat!("Registrar/", env!("CARGO_PKG_VERSION")))
            .redirect(reqwest::redirect::Policy::none())
            .timeout(PATIENCE);
        // A connection that was kept may have died unnoticed, and a code can be sent only once.
        let client = client.pool_idle_timeout(Duration::from_secs(2));
        let client = if is_loopback(issuer) { client.no_proxy() } else { client };
        Ok(Self { client: client.build()?, is_plain: issuer.scheme() == "http" })
    }

    /// The provider names its own endpoints, and could name one that shows the secret to the network.
    pub fn check(&self, url: &Url) -> io::Result<()> {
        let is_safe = url.scheme() == "https" || self.is_plain && is_loopback(url);
        is_safe.then_some(()).ok_or_else(|| io::Error::other(format!("{url} is not https")))
    }

    async fn send(&self, request: HttpRequest) -> io::Result<HttpResponse> {
        let request = reqwest::Request::try_from(request).map_err(io::Error::other)?;
        self.check(request.url())?;
        let mut answer = self.client.execute(request).await.map_err(io::Error::other)?;
        let mut whole = HttpResponse::default();
        (*whole.status_mut(), *whole.headers_mut()) = (answer.status(), answer.headers().clone());
        while let Some(chunk) = answer.chunk().await.map_err(io::Error::other)? {
            whole.body_mut().extend(chunk);
            if whole.body().len() > MAX_ANSWER_BYTES {
                return Err(io::Error::other("its answer is over 1 MB"));
            }
        }
        Ok(whole)
    }
}

impl<'a> AsyncHttpClient<'a> for Http {
    type Error = io::Error;
    type Future = Pin<Box<dyn Future<Output = io::Result<HttpResponse>> + Send + 'a>>;

    fn call(&'a self, request: HttpRequest) -> Self::Future {
        Box::pin(self.send(request))
    }
}
