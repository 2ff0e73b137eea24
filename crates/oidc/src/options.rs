//! The flags that name the college's provider.

use clap::{
    Args,
    builder::{BoolishValueParser, NonEmptyStringValueParser},
};
use openidconnect::{
    IssuerUrl,
    url::{Host, Url},
};

/// It has no `Debug`, which would show the secret.
#[derive(Args, Default)]
#[command(next_help_heading = "Signing in with the college's accounts (OpenID Connect)")]
pub struct OidcOptions {
    /// The provider's issuer, exactly as it spells it
    #[arg(long = "oidc-issuer", value_name = "URL", env = "REGISTRAR_OIDC_ISSUER", value_parser = issuer, requires_all = ["client_id", "client_secret"])]
    pub issuer: Option<IssuerUrl>,
    /// What the provider calls this site
    #[arg(long = "oidc-client-id", value_name = "ID", env = "REGISTRAR_OIDC_CLIENT_ID", value_parser = NonEmptyStringValueParser::new(), requires = "issuer")]
    pub client_id: Option<String>,
    /// Better given in the variable, which other users of the machine cannot see
    #[arg(long = "oidc-client-secret", value_name = "SECRET", env = "REGISTRAR_OIDC_CLIENT_SECRET", value_parser = NonEmptyStringValueParser::new(), hide_env_values = true, allow_hyphen_values = true, requires = "issuer")]
    pub client_secret: Option<String>,
    /// An active student whose email address is in one of these domains gets an account by signing in
    #[arg(long = "oidc-student-domain", value_name = "DOMAINS", env = "REGISTRAR_OIDC_STUDENT_DOMAIN", value_parser = domain, value_delimiter = ',', requires = "issuer")]
    pub student_domains: Vec<String>,
    /// Trust email addresses that come without email_verified, as Microsoft Entra's do
    #[arg(long = "oidc-trust-email", env = "REGISTRAR_OIDC_TRUST_EMAIL", value_parser = BoolishValueParser::new())]
    pub trusts_email: bool,
}

fn issuer(text: &str) -> Result<IssuerUrl, &'static str> {
    let is_sound = |url: &Url| {
        let is_bare = url.query().is_none() && url.fragment().is_none() && url.password().is_none();
        is_bare && (url.scheme() == "https" || url.scheme() == "http" && is_loopback(url))
    };
    let issuer = IssuerUrl::new(text.trim().into()).ok().filter(|issuer| is_sound(issuer.url()));
    match issuer {
        Some(issuer) if issuer.contains("/.well-known/") => {
            Err("leave out /.well-known/ and what follows it")
        }
        Some(issuer) => Ok(issuer),
        None => Err(
            "give an https address with no query, like https://accounts.google.com; http is for loopback only",
        ),
    }
}

fn domain(text: &str) -> Result<String, &'static str> {
    let domain = text.trim().trim_start_matches('@');
    let is_label =
        |label: &str| !label.is_empty() && label.chars().all(|c| c.is_alphanumeric() || c == '-');
    domain
        .split('.')
        .all(is_label)
        .then(|| domain.into())
        .ok_or("give what follows the @, like students.example.edu")
}

pub fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => name == "localhost",
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_issuer_is_https_or_on_loopback() {
        for sound in [
            "https://id.example.edu/realms/a",
            "http://localhost:81",
            "http://127.0.0.1",
            "http://[::1]:81/",
        ] {
            assert_eq!(issuer(sound).unwrap().as_str(), sound);
        }
        for unsound in [
            "http://id.example.edu",
            "http://localhost.example.edu",
            "http://127.0.0.1@example.edu",
            "ftp://localhost",
            "id.example.edu",
            "https://id.example.edu/?a=b",
            "https://id.example.edu/.well-known/openid-configuration",
        ] {
            assert!(issuer(unsound).is_err(), "{unsound}");
        }
    }

    #[test]
    fn a_domain_is_one_name() {
        assert_eq!(domain(" @my.example.edu").unwrap(), "my.example.edu");
        assert!(
            ["", "*.example.edu", ".example.edu", "a@example.edu"]
                .iter()
                .all(|text| domain(text).is_err())
        );
    }
}
