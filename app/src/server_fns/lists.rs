//! What a grid needs to know beside its rows.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::Kind;

use super::Failure;

/// The keys of those of a kind's later fields that the college makes use of.
#[server(prefix = "/fn", endpoint = "fields_in_use", input = Json)]
pub async fn fields_in_use(kind: Kind) -> Result<Vec<String>, Failure> {
    Ok(super::store()?.later_fields_in_use(kind).await?.into_iter().map(String::from).collect())
}
