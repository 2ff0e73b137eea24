//! Connecting to PostgreSQL, in the clear or over TLS. TLS always verifies the certificate and the
//! host's name: a mode that would skip either is taken as `verify-full`.

use std::sync::Arc;

use diesel_async::AsyncPgConnection;
use rustls::{
    ClientConfig, RootCertStore,
    pki_types::{CertificateDer, pem::PemObject},
};
use tokio_postgres::{Config, NoTls, config::SslMode};
use tokio_postgres_rustls::MakeRustlsConnect;

type Failure = Box<dyn std::error::Error + Send + Sync>;

pub async fn establish(url: &str) -> Result<AsyncPgConnection, Failure> {
    let (place, query) = url.split_once('?').unwrap_or((url, ""));
    let ours = registrar_domain::Params::parse(query);
    let others: Vec<&str> = query
        .split('&')
        .filter(|pair| !pair.starts_with("sslmode=") && !pair.starts_with("sslrootcert="))
        .collect();
    let mut config: Config = format!("{place}?{}", others.join("&")).parse()?;
    let authority = ours.get("sslrootcert").filter(|file| *file != "system");
    if ours.get("sslmode").map_or(authority.is_none(), |mode| mode == "disable") {
        let (client, connection) = config.connect(NoTls).await?;
        return Ok(AsyncPgConnection::try_from_client_and_connection(client, connection).await?);
    }

    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(match authority {
        Some(file) => CertificateDer::pem_file_iter(file)
            .and_then(Iterator::collect)
            .map_err(|error| format!("cannot read {file}: {error}"))?,
        None => rustls_native_certs::load_native_certs().certs,
    });
    #[expect(
        deprecated,
        reason = "ring has no post-quantum exchange, but builds quickly and without cmake"
    )]
    let tls =
        ClientConfig::builder_with_provider(Arc::new(rustls::crypto::ring::default_provider()))
            .with_safe_default_protocol_versions()?
            .with_root_certificates(roots)
            .with_no_client_auth();
    let (client, connection) =
        config.ssl_mode(SslMode::Require).connect(MakeRustlsConnect::new(tls)).await?;
    Ok(AsyncPgConnection::try_from_client_and_connection(client, connection).await?)
}
