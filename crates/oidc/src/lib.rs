//! The college's OpenID Connect provider, and the authorization code flow with PKCE, state and nonce.
//!
//! Nothing about the provider is kept. Its endpoints and keys are read at each step, so that one which is
//! down is noticed before anyone is sent there, and a key counts only for as long as it is published.

mod attempt;
mod claims;
mod http;
mod options;
mod refusal;

use std::time::Instant;

pub use attempt::Attempt;
use base64::{Engine, engine::general_purpose::STANDARD};
use claims::{Address, EmailClaim, GOOGLE, Token};
use http::Http;
use openidconnect::{
    AuthType, AuthorizationCode, ClientId, ClientSecret, DiscoveryError, EndpointMaybeSet,
    EndpointNotSet, EndpointSet, IssuerUrl, OAuth2TokenResponse, PkceCodeChallenge, RedirectUrl,
    RequestTokenError, Scope, SubjectIdentifier, TokenResponse,
    core::{
        CoreAuthPrompt, CoreAuthenticationFlow, CoreClient, CoreClientAuthMethod,
        CoreErrorResponseType, CoreProviderMetadata, CoreTokenResponse, CoreUserInfoClaims,
    },
    url::{Url, form_urlencoded::byte_serialize},
};
pub use options::OidcOptions;
pub use refusal::Refusal;
use registrar_domain::{Params, text::shortened};
use registrar_store::{Identity, Store};
use tokio::sync::{Mutex, Semaphore, SemaphorePermit};

/// A provider that hangs must not take up all the requests that the server has room for.
const MAX_WAITING: usize = 96;

type Client = CoreClient<
    EndpointSet,
    EndpointNotSet,
    EndpointNotSet,
    EndpointNotSet,
    EndpointMaybeSet,
    EndpointMaybeSet,
>;
type Result<T> = std::result::Result<T, Refusal>;

pub struct Provider {
    issuer: IssuerUrl,
    client_id: ClientId,
    client_secret: ClientSecret,
    student_domains: Vec<String>,
    trusts_email: bool,
    http: Http,
    waiting: Semaphore,
    /// The latest reading, and when it ended. Those who were waiting by then share it.
    discovered: Mutex<Option<(Instant, Result<CoreProviderMetadata>)>>,
}

impl Provider {
    /// `None` if the options name none. It is not asked anything yet.
    pub fn new(options: OidcOptions) -> anyhow::Result<Option<Self>> {
        let OidcOptions {
            issuer: Some(issuer),
            client_id: Some(id),
            client_secret: Some(secret),
            student_domains,
            trusts_email,
        } = options
        else {
            return Ok(None);
        };
        Ok(Some(Self {
            http: Http::new(issuer.url())?,
            issuer,
            client_id: ClientId::new(id),
            client_secret: ClientSecret::new(secret),
            student_domains,
            trusts_email,
            waiting: Semaphore::new(MAX_WAITING),
            discovered: Mutex::default(),
        }))
    }

    pub async fn check(&self) -> Result<()> {
        self.discover().await.map(drop)
    }

    /// Where to send the browser. With `asks_who`, the provider does not go by whoever it last signed in there.
    pub async fn address(&self, attempt: &Attempt, callback: &str, asks_who: bool) -> Result<Url> {
        let _place = self.place()?;
        let (client, state, nonce) =
            (self.client(callback).await?, attempt.state(), attempt.nonce());
        let mut request = client
            .authorize_url(CoreAuthenticationFlow::AuthorizationCode, || state, || nonce)
            .add_scope(Scope::new("email".into()))
            .set_pkce_challenge(PkceCodeChallenge::from_code_verifier_sha256(&attempt.verifier()));
        if asks_who {
            // Google has no `login`, which is the one that the others all have.
            let is_google = self.issuer.as_str() == GOOGLE;
            request = request.add_prompt(if is_google {
                CoreAuthPrompt::SelectAccount
            } else {
                CoreAuthPrompt::Login
            });
        }
        let address = request.url().0;
        self.http
            .check(client.auth_uri().url())
            .map_err(|error| Refusal::unreachable(self.told(error)))?;
        Ok(address)
    }

    /// Takes the `answer` that the browser brought back, and returns the secret of a new sign-in.
    pub async fn finish(
        &self,
        store: &Store,
        attempt: &Attempt,
        callback: &str,
        answer: &Params,
    ) -> Result<String> {
        let Some(code) = answer.get("code").filter(|_| answer.get("error").is_none()) else {
            let said = format!(
                "{} {}",
                answer.get("error").unwrap_or("no code"),
                answer.of("error_description")
            );
            return Err(Refusal::declined(self.for_the_log(said.trim())));
        };
        let place = self.place()?;
        let client = self.client(callback).await?;
        let tokens = self.exchange(&client, attempt, code).await?;
        let (identity, doubt) = self.identify(&client, attempt, &tokens).await?;
        drop(place);
        let (subject, email) =
            (self.for_the_log(&identity.subject), identity.email.clone().unwrap_or_default());
        store
            .sign_in_as(identity, &self.student_domains, attempt.only_as.as_deref())
            .await?
            .map_err(|why| {
                let refusal = Refusal::turned_away(&why, &email, doubt);
                Refusal {
                    cause: format!("{}, for the subject {subject}", refusal.cause),
                    ..refusal
                }
            })
    }

    async fn exchange(
        &self,
        client: &Client,
        attempt: &Attempt,
        code: &str,
    ) -> Result<CoreTokenResponse> {
        let request = client.exchange_code(AuthorizationCode::new(code.into()));
        let request = request.map_err(|error| Refusal::unsound(self.told(error)))?;
        request.set_pkce_verifier(attempt.verifier()).request_async(&self.http).await.map_err(
            |error| match &error {
                RequestTokenError::ServerResponse(said)
                    if *said.error() == CoreErrorResponseType::InvalidGrant =>
                {
                    Refusal::spent(self.told(error))
                }
                RequestTokenError::ServerResponse(_) => Refusal::unsound(format!(
                    "the provider gave no token; check the client's id and secret: {}",
                    self.told(error)
                )),
                _ => Refusal::unreachable(self.told(error)),
            },
        )
    }

    /// With the reason, if there is one, why the email address does not count as verified.
    async fn identify(
        &self,
        client: &Client,
        attempt: &Attempt,
        tokens: &CoreTokenResponse,
    ) -> Result<(Identity, Option<&'static str>)> {
        let unsound = |cause: &str| Refusal::unsound(format!("the ID token is refused: {cause}"));
        let token = tokens.id_token().ok_or_else(|| unsound("there is none"))?;
        let token: Token = token.to_string().parse().map_err(|error| unsound(&self.told(error)))?;
        let verifier = client.id_token_verifier().set_other_audience_verifier_fn(|_| true);
        let claims = token.claims(&verifier, &attempt.nonce());
        let claims = claims.map_err(|error| unsound(&self.told(error)))?;
        // Another audience could show the token here, unless it was issued to this client.
        if claims.audiences().iter().any(|audience| audience.as_str() != self.client_id.as_str())
            && claims.authorized_party() != Some(&self.client_id)
        {
            return Err(unsound(
                "its azp is not this client, so the other one in it is not a trusted audience",
            ));
        }
        let subject = claims.subject();
        if !(1..=255).contains(&subject.len()) || subject.contains(char::is_control) {
            return Err(unsound("its subject is empty, too long or unprintable"));
        }

        let mut said = Address {
            email: claims.email().map(|email| email.to_string()),
            verified: claims.email_verified(),
        };
        let mut unanswered = None;
        // The standard lets a provider keep both for its user info.
        if said.email.is_none() || said.verified.is_none() {
            match self.user_info(client, tokens, subject).await {
                Ok(info) => said = said.with_user_info(info),
                // An account that is linked does without it.
                Err(cause) => {
                    tracing::warn!(target: "registrar::oidc", "the provider gave no user info: {cause}");
                    unanswered =
                        Some("the user info, which may have email_verified, could not be read");
                }
            }
        }
        let (issuer, email) = (self.issuer.as_str(), said.email);
        let claim = EmailClaim {
            issuer,
            email: email.as_deref().unwrap_or_default(),
            email_verified: said.verified,
            extras: claims.additional_claims(),
        };
        let doubt = unanswered.or(claim.doubt(self.trusts_email));
        let is_email_verified = doubt.is_none();
        Ok((
            Identity {
                issuer: issuer.into(),
                subject: subject.to_string(),
                email,
                is_email_verified,
            },
            doubt,
        ))
    }

    /// A provider may have no such endpoint, and then says nothing.
    async fn user_info(
        &self,
        client: &Client,
        tokens: &CoreTokenResponse,
        subject: &SubjectIdentifier,
    ) -> std::result::Result<Address, String> {
        let Ok(request) = client.user_info(tokens.access_token().clone(), Some(subject.clone()))
        else {
            return Ok(Address::default());
        };
        let info: CoreUserInfoClaims =
            request.request_async(&self.http).await.map_err(|error| self.told(error))?;
        Ok(Address {
            email: info.email().map(|email| email.to_string()),
            verified: info.email_verified(),
        })
    }

    async fn client(&self, callback: &str) -> Result<Client> {
        let metadata = self.discover().await?;
        let methods = metadata.token_endpoint_auth_methods_supported();
        let takes_basic = methods
            .is_none_or(|methods| methods.contains(&CoreClientAuthMethod::ClientSecretBasic));
        let callback = RedirectUrl::new(callback.into()).map_err(|_| {
            Refusal::unsound("this site's address is unknown; give --public-url".into())
        })?;
        Ok(CoreClient::from_provider_metadata(
            metadata,
            self.client_id.clone(),
            Some(self.client_secret.clone()),
        )
        .set_auth_type(if takes_basic { AuthType::BasicAuth } else { AuthType::RequestBody })
        .set_redirect_uri(callback))
    }

    async fn discover(&self) -> Result<CoreProviderMetadata> {
        let (asked, mut latest) = (Instant::now(), self.discovered.lock().await);
        if let Some((_, metadata)) = latest.as_ref().filter(|(ended, _)| *ended > asked) {
            return metadata.clone();
        }
        let metadata = CoreProviderMetadata::discover_async(self.issuer.clone(), &self.http).await;
        let metadata = metadata.map_err(|error| match error {
    DiscoveryError::Validation(_) => Refusal::unsound(format!("--oidc-issuer must be just what the provider calls itself, which comes first here: {}", self.told(error))),
    _ => Refusal::unreachable(self.told(error)),
});
        *latest = Some((Instant::now(), metadata.clone()));
        metadata
    }

    fn place(&self) -> Result<SemaphorePermit<'_>> {
        self.waiting
            .try_acquire()
            .map_err(|_| Refusal::unreachable(format!("{MAX_WAITING} sign-ins are waiting for it")))
    }

    /// An error with its causes, for the log.
    fn told(&self, error: impl std::error::Error) -> String {
        let first: &dyn std::error::Error = &error;
        let causes = std::iter::successors(Some(first), |error| error.source());
        self.for_the_log(&Vec::from_iter(causes.map(ToString::to_string)).join(": "))
    }

    /// Others' words as one short line. A provider may repeat the secret, in any form that it was sent in.
    fn for_the_log(&self, text: &str) -> String {
        let encoded = |text: &str| String::from_iter(byte_serialize(text.as_bytes()));
        let secret = self.client_secret.secret();
        let basic = STANDARD.encode(format!("{}:{}", encoded(&self.client_id), encoded(secret)));
        let forms = [basic.trim_end_matches('='), &encoded(secret), secret];
        let text = forms.iter().fold(text.to_owned(), |text, form| text.replace(form, "[secret]"));
        shortened(&text.replace(char::is_control, " "), 500).to_string()
    }
}
