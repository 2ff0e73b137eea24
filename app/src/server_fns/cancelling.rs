//! Previewing the cancellation of a section, and making it.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Id, WriteKey, registration::CancellationPreview};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::{notice::Notice, sections::time_and_seats, store},
    registrar_domain::{
        Error, Kind, Role,
        registration::{Cancellation, Cancelled, Refused, SectionListing},
    },
};

use super::{
    Failure,
    answer::{Done, FormAnswer},
};

/// In place of the section to move the students to.
pub const DROP: &str = "none";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CancelOptions {
    /// Like "CS 101 section A".
    pub section: String,
    /// The sections that could take the students, each with its time and its free seats.
    pub replacements: Vec<(Id, String)>,
    /// `None` while it is still to be chosen where the students go.
    pub preview: Option<CancellationPreview>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum CancelAnswer {
    Done(Done),
    /// With why nothing was cancelled, unless only the preview was asked for.
    Preview(CancellationPreview, Option<String>),
}

impl FormAnswer for CancelAnswer {
    fn done(&self) -> Option<Done> {
        if let Self::Done(done) = self { Some(done.clone()) } else { None }
    }
}

/// `move_to` is the choice so far: a section's id, [`DROP`] or nothing.
#[server(prefix = "/fn", endpoint = "open_cancelling", input = Json)]
pub async fn open_cancelling(
    section: Id,
    #[server(default)] move_to: String,
) -> Result<CancelOptions, Failure> {
    let store = store()?;
    store.actor().must(Role::edits)?;
    let snapshot = store.sections_around(section).await?.ok_or(Error::NotFound)?;
    let option = |other: &SectionListing| {
        let details = time_and_seats(store.college(), &snapshot, other);
        (other.id(), format!("{} · {details}", other.code))
    };
    let replacements = Vec::from_iter(snapshot.replacements_for(section).into_iter().map(option));
    let target = replacements.iter().map(|(id, _)| *id).find(|id| move_to.parse() == Ok(*id));
    let preview = if target.is_some() || move_to == DROP || replacements.is_empty() {
        Some(store.preview_cancellation(section, target).await?)
    } else {
        None
    };
    let section = snapshot.offer(section).ok_or(Error::NotFound)?.name();
    Ok(CancelOptions { section, replacements, preview })
}

/// `shown` is the fingerprint of the preview that was agreed to. Without one, this only previews.
#[server(prefix = "/fn", endpoint = "cancel_section", input = Json)]
pub async fn cancel_section(
    section: Id,
    move_to: Option<Id>,
    shown: Option<String>,
    key: WriteKey,
    reason: String,
) -> Result<CancelAnswer, Failure> {
    const STALE: &str = "Nothing is cancelled yet, because the result would differ from the preview that you saw. Check this one, and press Cancel section again.";

    let store = store()?.overriding(&reason);
    if shown.is_none() {
        return Ok(CancelAnswer::Preview(
            store.preview_cancellation(section, move_to).await?,
            None,
        ));
    }
    let mut cancellation = Cancellation::new(key, section, move_to);
    cancellation.shown = shown;
    let why = match store.cancel_section(cancellation).await? {
        Cancelled::Done { batch, fates, waitlist_moves } => {
            let said = match (batch, fates.in_words()) {
                (None, _) => "That section was already cancelled.".into(),
                (_, None) => "The section is cancelled.".into(),
                (_, Some(fates)) => format!("The section is cancelled: {fates}."),
            };
            let said = Vec::from_iter([said].into_iter().chain(waitlist_moves.in_words()));
            let notice = Notice::new(said.join(" "), batch);
            return Ok(CancelAnswer::Done(Done::at(Kind::Sections.record_path(section), notice)));
        }
        Cancelled::Stale(preview) => return Ok(CancelAnswer::Preview(preview, Some(STALE.into()))),
        Cancelled::Refused(refusals) => Refused::in_words(&refusals),
        Cancelled::Changed(_) => "The section was changed meanwhile.".into(),
        Cancelled::KeyReused => {
            "This form has cancelled the section already, in another way.".into()
        }
    };
    Err(Error::Refused(why).into())
}
