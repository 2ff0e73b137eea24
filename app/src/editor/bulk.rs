//! The preview of one change to many records, and the button that applies it.

use leptos::prelude::*;
use registrar_domain::{Bulk, BulkOutcome, BulkPreview, Link, Reply, Value, WriteKey};
use serde::{Deserialize, Serialize};

use super::confirm::{self, Confirmation};
use crate::{
    client::busy::BusyGuard,
    client::college::OurCollege,
    server_fns::{Failure, notice::Notice, records},
    ui::{
        notice::banner,
        widgets::{anchor, carry, simple_table},
    },
};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Proposal {
    pub bulk: Bulk,
    preview: BulkPreview,
    key: WriteKey,
    pub banner: Option<String>,
    /// To override the rules of registration with.
    #[serde(default)]
    reason: String,
}

impl Proposal {
    pub async fn of(bulk: Bulk, reason: String) -> Result<Self, Failure> {
        let Reply { outcome: preview, next_key: key } =
            records::preview_bulk(bulk.clone(), reason.clone()).await?;
        Ok(Self { bulk, preview, key, banner: None, reason })
    }

    /// What to send to apply it.
    pub fn request(&self) -> (Bulk, String, WriteKey) {
        (self.bulk.clone(), self.preview.fingerprint.clone(), self.key.clone())
    }

    /// A notice once it is applied; otherwise this is now the proposal to look at again.
    pub fn settle(&mut self, reply: Reply<BulkOutcome>) -> Option<Notice> {
        match reply.outcome {
            BulkOutcome::Done { changed, batch } => {
                Some(Notice::new(format!("Changed {}.", self.bulk.kind.counted(changed)), batch))
            }
            BulkOutcome::Stopped(preview) => {
                (self.preview, self.key) = (preview, reply.next_key);
                self.banner = Some("Nothing was changed, because records were edited meanwhile. Check the new preview.".into());
                None
            }
        }
    }
}

impl Confirmation for Proposal {
    fn key(&self) -> &WriteKey {
        &self.key
    }

    async fn send(&mut self) -> Option<Notice> {
        let (bulk, fingerprint, key) = self.request();
        let reply = records::apply_bulk(bulk, fingerprint, key, self.reason.clone()).await;
        let reply = reply.map_err(|failure| self.banner = Some(failure.0.advice("save"))).ok()?;
        self.settle(reply)
    }
}

pub fn proposal(
    proposal: Proposal,
    busy: BusyGuard,
    cancel: AnyView,
    done: Callback<()>,
) -> AnyView {
    let carried = carry("proposal", &proposal);
    let proposal = RwSignal::new(proposal);
    let submit = confirm::on_submit(proposal, busy, done);
    let blocked = move || {
        proposal
            .with(|proposal| proposal.preview.changing == 0 || !proposal.preview.faults.is_empty())
    };
    view! {
        <form class="confirmation" method="post" on:submit=submit>
            {carried}
            {banner(Signal::derive(move || proposal.read().banner.clone()))}
            {move || preview(&proposal.read())}
            <div class="buttons">
                <button class="primary" disabled=move || blocked() || busy.is_writing()>
                    {move || {
                        proposal
                            .with(|proposal| {
                                format!(
                                    "Change {}",
                                    proposal.bulk.kind.counted(proposal.preview.changing),
                                )
                            })
                    }}
                </button>
                {cancel}
            </div>
        </form>
    }
    .into_any()
}

fn preview(Proposal { bulk, preview, .. }: &Proposal) -> AnyView {
    let name = |link: &Link| anchor(bulk.kind.record_path(link.id), link.name.to_string());
    let shape = OurCollege::here().shape(bulk.kind);
    let (summary, table) = if preview.faults.is_empty() {
        let change = |(link, old, new): &(Link, Value, Value)| {
            let shown = |value| shape.in_words(bulk.change.key(), value).into_any();
            vec![name(link), shown(old), shown(new)]
        };
        let more = if preview.changing > preview.examples.len() as u64 {
            " The first are listed."
        } else {
            ""
        };
        let summary = format!(
            "{} of {} will change.{more}",
            registrar_domain::grouped(preview.changing),
            bulk.kind.counted(preview.selected)
        );
        (summary, simple_table(&["Record", "Now", "After"], preview.examples.iter().map(change)))
    } else {
        let fault = |(link, why): &(Link, String)| vec![name(link), why.clone().into_any()];
        (
            "Nothing can be changed, because of these:".into(),
            simple_table(&["Record", "Problem"], preview.faults.iter().map(fault)),
        )
    };
    view! {
        <p class="question" role="status">
            {summary}
        </p>
        <div class="chart-table" tabindex="0">
            {table}
        </div>
    }
    .into_any()
}
