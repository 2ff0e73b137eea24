//! The preview of one change to many records, and the button that applies it.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    Bulk, BulkOutcome, BulkPreview, Kind, Link, Reply, Value, WriteKey, grouped,
};
use serde::{Deserialize, Serialize};

use super::confirm::{Confirmation, confirm_action};
use crate::{
    client::busy::BusyGuard,
    client::college::OurCollege,
    server_fns::{
        Failure,
        banner::BannerText,
        notice::Notice,
        records,
        waitlists::{Intended, foresee_waitlist_moves},
    },
    ui::{
        banner::Banner,
        form::GuardedForm,
        widgets::{Hidden, SimpleTable, for_plain_post},
    },
};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Proposal {
    pub bulk: Bulk,
    preview: BulkPreview,
    key: WriteKey,
    pub banner: Option<BannerText>,
    /// To override the rules of registration with.
    #[serde(default)]
    reason: String,
    /// Who would get a seat from a waitlist.
    #[serde(default)]
    waitlist_moves: Option<String>,
}

impl Proposal {
    pub async fn of(bulk: Bulk, reason: String) -> Result<Self, Failure> {
        let Reply { outcome: preview, next_key: key } =
            records::preview_bulk(bulk.clone(), reason.clone()).await?;
        let mut proposal = Self { bulk, preview, key, banner: None, reason, waitlist_moves: None };
        proposal.foresee().await;
        Ok(proposal)
    }

    async fn foresee(&mut self) {
        if self.preview.changing > 0 && self.preview.faults.is_empty() {
            let (bulk, fingerprint, _) = self.request();
            let moves =
                foresee_waitlist_moves(Intended::Bulk { bulk, fingerprint }, self.reason.clone());
            self.waitlist_moves = moves.await.ok().flatten();
        }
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
                (self.preview, self.key, self.waitlist_moves) = (preview, reply.next_key, None);
                self.banner = Some("Nothing was changed, because records were edited meanwhile. Check the new preview.".into());
                None
            }
        }
    }
}

impl Confirmation for Proposal {
    async fn send(&mut self) -> Option<Notice> {
        let (bulk, fingerprint, key) = self.request();
        let reply = records::apply_bulk(bulk, fingerprint, key, self.reason.clone()).await;
        let reply = reply
            .map_err(|failure| self.banner = Some(BannerText::failed("save", failure.0)))
            .ok()?;
        let notice = self.settle(reply);
        if notice.is_none() {
            self.foresee().await;
        }
        notice
    }
}

#[component]
pub fn ConfirmBulk(
    proposal: Proposal,
    /// The guard of the grid that it is shown in, if any.
    #[prop(default = BusyGuard::new())]
    busy: BusyGuard,
    #[prop(into)] on_done: Callback<()>,
    /// The way to cancel.
    children: Children,
) -> impl IntoView {
    let (kind, carried) = (proposal.bulk.kind, for_plain_post(&proposal));
    let proposal = RwSignal::new(proposal);
    let apply = confirm_action(proposal, busy, on_done);
    let changing = move || proposal.read().preview.changing;
    let is_blocked = move || changing() == 0 || !proposal.read().preview.faults.is_empty();
    let preview = move || {
        let Proposal { bulk, preview, .. } = proposal.get();
        if preview.faults.is_empty() {
            Either::Left(view! { <Examples bulk preview /> })
        } else {
            Either::Right(view! { <Faults kind faults=preview.faults /> })
        }
    };
    view! {
        <GuardedForm action=apply quiet=true attr:class="confirmation">
            <Hidden name="proposal" value=carried />
            <Banner text=Signal::derive(move || proposal.read().banner.clone()) />
            {preview}
            {move || proposal.read().waitlist_moves.clone().map(|moves| view! { <p>{moves}</p> })}
            <div class="buttons">
                <button class="primary" disabled=move || is_blocked() || busy.is_writing()>
                    {move || format!("Change {}", kind.counted(changing()))}
                </button>
                {children()}
            </div>
        </GuardedForm>
    }
}

/// How many records will change, and what becomes of the first.
#[component]
fn Examples(bulk: Bulk, preview: BulkPreview) -> impl IntoView {
    let (kind, college) = (bulk.kind, OurCollege::here());
    let is_partial = preview.changing > preview.examples.len() as u64;
    let summary = format!(
        "{} of {} will change.{}",
        grouped(preview.changing),
        kind.counted(preview.selected),
        if is_partial { " The first are listed." } else { "" }
    );
    let in_words =
        move |value: &Value| college.now().shape(kind).in_words(bulk.change.key(), value);
    let row = move |(link, old, new): (Link, Value, Value)| {
        view! {
            <tr>
                <RecordCell kind link />
                <td>{in_words(&old)}</td>
                <td>{in_words(&new)}</td>
            </tr>
        }
    };
    view! {
        <p class="question" role="status">
            {summary}
        </p>
        <div class="chart-table" tabindex="0">
            <SimpleTable headers=[
                "Record",
                "Now",
                "After",
            ]>{preview.examples.into_iter().map(row).collect_view()}</SimpleTable>
        </div>
    }
}

/// The records that stand in the way.
#[component]
fn Faults(kind: Kind, faults: Vec<(Link, String)>) -> impl IntoView {
    let row = move |(link, why): (Link, String)| {
        view! {
            <tr>
                <RecordCell kind link />
                <td>{why}</td>
            </tr>
        }
    };
    view! {
        <p class="question" role="status">
            "Nothing can be changed, because of these:"
        </p>
        <div class="chart-table" tabindex="0">
            <SimpleTable headers=[
                "Record",
                "Problem",
            ]>{faults.into_iter().map(row).collect_view()}</SimpleTable>
        </div>
    }
}

#[component]
fn RecordCell(kind: Kind, link: Link) -> impl IntoView {
    view! {
        <td>
            <a href=kind.record_path(link.id)>{link.name.to_string()}</a>
        </td>
    }
}
