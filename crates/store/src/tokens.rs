//! Random keys and fingerprints.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use registrar_domain::WriteKey;
use sha2::{Digest, Sha256};

/// A key that no other write has.
pub fn new_key() -> WriteKey {
    WriteKey(random_token())
}

/// 192 random bits from the operating system, as text that is safe in a URL.
pub fn random_token() -> String {
    let mut bytes = [0; 24];
    #[expect(clippy::expect_used, reason = "nothing is safe to do without randomness")]
    getrandom::fill(&mut bytes).expect("the operating system supplies random bytes");
    URL_SAFE_NO_PAD.encode(bytes)
}

pub fn digest(content: impl AsRef<[u8]>) -> String {
    URL_SAFE_NO_PAD.encode(Sha256::digest(content))
}
