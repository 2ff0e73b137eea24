//! Password hashing: Argon2id, off the async threads, and only a few at once.

use std::time::Duration;

use argon2::{Argon2, PasswordHasher, PasswordVerifier};
use tokio::sync::Semaphore;
use unicode_normalization::UnicodeNormalization;

use crate::{Result, StoreError};

/// In place of a hash, for an account that has no password.
pub const NONE: &str = "";

const LENGTH: std::ops::RangeInclusive<usize> = 8..=256;

/// Each hash takes 19 MB and a core.
static HASHING: Semaphore = Semaphore::const_new(2);

pub async fn hash(password: &str) -> Result<String> {
    if !LENGTH.contains(&password.chars().count()) {
        return Err(StoreError::bad_request(format!(
            "A password has {} to {} characters.",
            LENGTH.start(),
            LENGTH.end()
        )));
    }
    bounded(password, |password| {
        Argon2::default().hash_password(password).map(|hash| hash.to_string())
    })
    .await?
    .map_err(StoreError::other)
}

/// Without a `stored` hash the same work is done, so that timing does not tell which names exist.
pub async fn matches(password: &str, stored: Option<String>) -> Result<bool> {
    bounded(password, move |password| match stored.filter(|stored| stored != NONE) {
        Some(stored) => {
            PasswordVerifier::<str>::verify_password(&Argon2::default(), password, &stored).is_ok()
        }
        None => {
            drop(std::hint::black_box(Argon2::default().hash_password(password)));
            false
        }
    })
    .await
}

async fn bounded<T: Send + 'static>(
    password: &str,
    work: impl FnOnce(&[u8]) -> T + Send + 'static,
) -> Result<T> {
    // The same password, typed on another keyboard, may arrive composed differently.
    let password: String = password.chars().take(LENGTH.end() + 1).nfc().collect();
    let place = tokio::time::timeout(Duration::from_secs(10), HASHING.acquire()).await;
    let place = place.map_err(|_| StoreError::Busy("too many sign-ins at once".into()))?;
    Ok(tokio::task::spawn_blocking(move || (work(password.as_bytes()), place).0).await?)
}
