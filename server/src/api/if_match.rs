//! `If-Match`: the versions of a record that a write is willing to change.

use std::collections::BTreeSet;

use axum::http::{HeaderMap, StatusCode, header};
use registrar_domain::Version;

use super::Problem;

const MAX_TAGS: usize = 32;

/// At least one, the lowest first.
pub fn if_match(headers: &HeaderMap) -> Result<BTreeSet<Version>, Problem> {
    let lines = headers.get_all(header::IF_MATCH).into_iter();
    let tags = lines.flat_map(|line| line.to_str().unwrap_or_default().split(','));
    let versions: BTreeSet<Version> = tags.map(version).collect();
    match versions.len() {
        0 => Err(Problem::new(428, "Send the record's ETag in If-Match.")),
        1..=MAX_TAGS => Ok(versions),
        _ => Err(Problem::new(400, format!("If-Match can hold at most {MAX_TAGS} tags."))),
    }
}

/// A proxy that compresses makes a tag weak, or adds to it: `"1-gzip"`. No record has version 0, so
/// nonsense is stale.
fn version(tag: &str) -> Version {
    if tag.trim() == "*" {
        return Version::ANY;
    }
    let bare = tag.trim().trim_start_matches("W/").trim_matches('"');
    let plain = ["-gzip", "-br", "-deflate", "-zstd"].iter().find_map(|end| bare.strip_suffix(end));
    Version(plain.unwrap_or(bare).parse().unwrap_or(0).max(0))
}

/// Tries a write against each version in turn. Versions only rise, so none slips past meanwhile.
pub async fn first_that_matches<T, Answer: Future<Output = Result<T, Problem>>>(
    versions: BTreeSet<Version>,
    write: impl Fn(Version) -> Answer,
) -> Result<T, Problem> {
    let mut refusal = Problem::new(412, "If-Match names no version.");
    for version in versions {
        match write(version).await {
            // A retry looks like another request, until it comes to the version that was written.
            Err(other) if other.status == StatusCode::UNPROCESSABLE_ENTITY => refusal = other,
            Err(stale) if stale.status == StatusCode::PRECONDITION_FAILED => {
                refusal = if refusal.status == stale.status { stale } else { refusal };
            }
            answer => return answer,
        }
    }
    Err(refusal)
}
