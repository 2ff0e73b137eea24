//! Prerequisites that were failed or withdrawn from after a student had enrolled on the strength of them.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Id, registration::LapsedPrerequisite};

use super::Failure;

/// In one section, or in all: the first of them, and how many there are.
#[server(prefix = "/fn", endpoint = "lapsed_prerequisites", input = Json)]
pub async fn lapsed_prerequisites(
    #[server(default)] section: Option<Id>,
) -> Result<(Vec<LapsedPrerequisite>, usize), Failure> {
    const MAX_SHOWN: usize = 100;

    let mut all = super::store()?.lapsed_prerequisites(section).await?;
    let count = all.len();
    all.truncate(MAX_SHOWN);
    Ok((all, count))
}
