//! Removing the sample.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Kind, Link};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::{history::words::counted, notice::Notice, store},
    registrar_domain::Error,
    registrar_store::{AffectedRecords, SampleRemoval, SampleRemoved},
};

use super::{Failure, answer::Done};

/// What is asked before the sample is removed.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RemovalQuestion {
    /// "320 students and 24 courses".
    pub sample: String,
    /// All else that it does.
    pub consequences: Vec<Consequence>,
    pub fingerprint: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Consequence {
    pub sentence: String,
    /// The first of the records that it is about.
    pub named: Vec<(Kind, Link)>,
    pub unnamed: u64,
}

/// `None` if nothing of a sample is left.
#[server(prefix = "/fn", endpoint = "preview_sample_removal", input = Json)]
pub async fn preview_sample_removal() -> Result<Option<RemovalQuestion>, Failure> {
    Ok(store()?.preview_sample_removal().await?.map(RemovalQuestion::from))
}

#[server(prefix = "/fn", endpoint = "remove_sample", input = Json)]
pub async fn remove_sample(fingerprint: String) -> Result<Done, Failure> {
    match store()?.remove_sample(fingerprint).await? {
        SampleRemoved::Done(batch) => {
            Ok(Done::at("/", Notice::new("The sample is removed.", batch)))
        }
        SampleRemoved::Stale => {
            let why = "Nothing was removed, because records have changed meanwhile. Read what would go now, and confirm again.";
            Err(Error::Refused(why.into()).into())
        }
    }
}

#[cfg(feature = "ssr")]
impl From<SampleRemoval> for RemovalQuestion {
    fn from(removal: SampleRemoval) -> Self {
        let SampleRemoval { sample, edited, added, unlinked, kept, accounts, fingerprint, .. } =
            removal;
        let records = [
            (edited, "Some of the sample has been edited, and the edits are deleted with it"),
            (
                added,
                "Some records that were added later are deleted too, because they belong to the sample's students or courses",
            ),
            (unlinked, "Some of your own records stay, but lose their links to the sample"),
            (kept, "Some of the sample stays, because your own records need it"),
        ];
        let mut consequences = Vec::from_iter(
            records.into_iter().filter_map(|(records, what)| Consequence::of(records, what)),
        );
        if accounts > 0 {
            let whose = if accounts == 1 { "account belongs" } else { "accounts belong" };
            let sentence = format!(
                "{accounts} {whose} to people in the sample, and will have no record to show."
            );
            consequences.push(Consequence { sentence, named: Vec::new(), unnamed: 0 });
        }
        Self { sample: counted(&sample), consequences, fingerprint }
    }
}

#[cfg(feature = "ssr")]
impl Consequence {
    fn of(AffectedRecords { counts, named, .. }: AffectedRecords, what: &str) -> Option<Self> {
        let total: u64 = counts.0.iter().map(|(_, count)| count).sum();
        let unnamed = total.saturating_sub(named.len() as u64);
        (total > 0).then(|| Self {
            sentence: format!("{what}: {}.", counted(&counts)),
            named,
            unnamed,
        })
    }
}
