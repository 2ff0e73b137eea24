//! Connecting to PostgreSQL, over TLS where it has that, and checking as much as `sslmode` asks.

use std::{error::Error as _, io, sync::Arc};

use futures::{StreamExt, stream::BoxStream};
use rustls::{
    ClientConfig, DigitallySignedStruct, RootCertStore, SignatureScheme,
    client::{
        danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier},
        verify_server_cert_signed_by_trust_anchor, verify_server_name,
    },
    crypto::{WebPkiSupportedAlgorithms, verify_tls12_signature, verify_tls13_signature},
    pki_types::{CertificateDer, ServerName, UnixTime, pem::PemObject},
    server::ParsedCertificate,
};
use tokio_postgres::{AsyncMessage, Client, config::SslMode, error::SqlState};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::options::Options;

pub type Failure = Box<dyn std::error::Error + Send + Sync>;

/// The client does nothing unless this is read.
pub type Messages = BoxStream<'static, Result<AsyncMessage, tokio_postgres::Error>>;

pub async fn establish(text: &str) -> Result<(Client, Messages), Failure> {
    let options = Options::read(text)?;
    let mode = if options.is_verified_url {
        "verify-full"
    } else {
        options.get("sslmode").unwrap_or("prefer")
    };
    let (attempts, is_verified): (&[SslMode], _) = match mode {
        "disable" => (&[SslMode::Disable], false),
        "allow" => (&[SslMode::Disable, SslMode::Require], false),
        "prefer" => (&[SslMode::Prefer, SslMode::Disable], false),
        "require" => (&[SslMode::Require], options.authorities().is_some()),
        "verify-ca" | "verify-full" => (&[SslMode::Require], true),
        _ => {
            return Err(
                "sslmode is disable, allow, prefer, require, verify-ca or verify-full".into()
            );
        }
    };
    let attempts = if options.is_local_socket() { &[SslMode::Disable] } else { attempts };

    #[expect(
        deprecated,
        reason = "ring has no post-quantum exchange, but builds quickly and without cmake"
    )]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let verifier = Verifier {
        roots: is_verified.then(|| roots(&options, mode)).transpose()?,
        checks_name: mode == "verify-full",
        algorithms: provider.signature_verification_algorithms,
    };
    let tls = ClientConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()?
        .dangerous()
        .with_custom_certificate_verifier(Arc::new(verifier))
        .with_no_client_auth();
    let (tls, mut config, mut failure) = (MakeRustlsConnect::new(tls), options.config()?, None);
    for attempt in attempts {
        match config.ssl_mode(*attempt).connect(tls.clone()).await {
            Ok((client, mut connection)) => {
                let messages = futures::stream::poll_fn(move |cx| connection.poll_message(cx));
                return Ok((client, messages.boxed()));
            }
            Err(error) if may_work_the_other_way(&error) => failure = Some(error),
            Err(error) => return Err(error.into()),
        }
    }
    Err(failure.map_or("no way to connect was tried".into(), Failure::from))
}

/// After a failed handshake, or where `pg_hba.conf` has no line for this way.
fn may_work_the_other_way(error: &tokio_postgres::Error) -> bool {
    let cause = error.source().and_then(|cause| cause.downcast_ref::<io::Error>());
    match error.code() {
        Some(code) => *code == SqlState::INVALID_AUTHORIZATION_SPECIFICATION,
        None => cause.is_none_or(|cause| cause.kind() != io::ErrorKind::TimedOut),
    }
}

/// The authorities in the file that is named, or else the system's.
fn roots(options: &Options, mode: &str) -> Result<RootCertStore, Failure> {
    let mut roots = RootCertStore::empty();
    if let Some(file) = options.authorities() {
        let certificates: Vec<_> = CertificateDer::pem_file_iter(&file)
            .and_then(Iterator::collect)
            .map_err(|error| format!("cannot read {}: {error}", file.display()))?;
        roots.add_parsable_certificates(certificates);
    }
    // A file that only the surroundings name adds to what a URL has always trusted.
    let is_added = options.is_verified_url && !options.names_authorities;
    if options.authorities().is_none() && mode != "verify-full" {
        return Err("sslmode=verify-ca needs a file of authorities: give sslrootcert".into());
    } else if options.authorities().is_none() || is_added {
        roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    }
    Ok(roots)
}

#[derive(Debug)]
struct Verifier {
    /// `None` takes any certificate, which hides the traffic from listeners but not from impostors.
    roots: Option<RootCertStore>,
    checks_name: bool,
    algorithms: WebPkiSupportedAlgorithms,
}

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        own: &CertificateDer<'_>,
        intermediates: &[CertificateDer<'_>],
        name: &ServerName<'_>,
        _: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        if let Some(roots) = &self.roots {
            let own = ParsedCertificate::try_from(own)?;
            verify_server_cert_signed_by_trust_anchor(
                &own,
                roots,
                intermediates,
                now,
                self.algorithms.all,
            )?;
            if self.checks_name {
                verify_server_name(&own, name)?;
            }
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls12_signature(message, certificate, signature, &self.algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls13_signature(message, certificate, signature, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
