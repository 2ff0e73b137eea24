//! Reading the history, and taking actions back. Changes are put into words here, so that the browser
//! gets only the fields that its user may see.

pub mod found;
#[cfg(feature = "ssr")]
pub(super) mod words;

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{BatchId, Id, Kind};
#[cfg(feature = "ssr")]
use registrar_domain::{Enrollment, ListQuery, Params, Removal};
#[cfg(feature = "ssr")]
use registrar_store::{BatchSummary, Counts};
use serde::{Deserialize, Serialize};

#[cfg(feature = "ssr")]
use super::store;
use super::{Failure, notice::Notice};

/// One record's part in one action.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub batch: BatchId,
    pub when: String,
    pub who: String,
    pub kind: Kind,
    pub record: Id,
    /// The record's name at the time.
    pub name: String,
    /// Like "Deleted enrollment in a merge".
    pub verb: String,
    pub fields: Vec<FieldChange>,
    /// Why the rules of registration were overridden.
    pub reason: Option<String>,
    pub remedy: Option<UndoOption>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FieldChange {
    pub label: String,
    /// `None` where the record was added or deleted.
    pub old: Option<String>,
    pub value: String,
}

/// How the user can take a change back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum UndoOption {
    Undo,
    /// After a question, because the action did more than this, or its undo may need a reason.
    AskToUndo {
        has_several: bool,
    },
    RestoreVersion(i64),
    /// With what went along, in words.
    Restore {
        along: Option<String>,
    },
}

/// A page of changes, newest first, and the cursors of its neighbours.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entries {
    pub entries: Vec<Entry>,
    pub newer: Option<String>,
    pub older: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RecordHistory {
    pub name: String,
    pub page: Entries,
    pub is_erasable: bool,
}

#[server(name = GetHistory, prefix = "/fn", endpoint = "history", input = Json)]
pub async fn history(kind: Kind, id: Id, query: String) -> Result<RecordHistory, Failure> {
    let (store, query) = (store()?, Params::parse(&query).with("related", true));
    let (history, role) = (store.uncounted_history(kind, id, &query).await?, store.actor().role()?);
    let stored = store.get(kind, id).await.ok();
    let own = store.uncounted_history(kind, id, &Params::default().with("size", 1)).await?;
    let newest = own.changes.first();
    let restorable =
        newest.filter(|change| stored.is_none() && role.edits() && change.verb() == "deleted");
    let along = match restorable {
        Some(change) => store.went_along(change.batch, kind, id).await?,
        None => Counts::default(),
    };
    let page = Entries::of(store.college(), &history, |change| match &stored {
        _ if (change.kind, change.record) != (kind, id) || !role.edits() => None,
        Some(stored) if change.new.is_some() && change.version < stored.version => {
            Some(UndoOption::RestoreVersion(change.version.0))
        }
        None if Some(change) == restorable => {
            Some(UndoOption::Restore { along: (!along.is_empty()).then(|| words::counted(&along)) })
        }
        _ => None,
    });
    let name = stored.map(|record| record.name().to_string());
    Ok(RecordHistory {
        name: name.or(newest.map(|change| change.name.clone())).unwrap_or_default(),
        page,
        is_erasable: role.administers()
            && kind.is_person()
            && newest.is_none_or(|change| change.verb() != "erased"),
    })
}

/// Everyone's changes that `query` finds, and the names that it can be filtered by.
#[server(name = GetActivity, prefix = "/fn", endpoint = "activity", input = Json)]
pub async fn activity(query: String) -> Result<(Entries, Vec<String>), Failure> {
    let store = store()?;
    let (history, role) = (store.activity(&Params::parse(&query)).await?, store.actor().role()?);
    let (mut several, mut undone) = (Vec::new(), Vec::new());
    if role.edits() {
        let mut batches = Vec::from_iter(history.changes.iter().map(|change| change.batch));
        batches.dedup();
        several = store.with_several_changes(&history.changes).await?;
        undone = store.already_undone(&batches).await?;
    }
    let mut last_batch = None;
    let page = Entries::of(store.college(), &history, |change| {
        let leads = last_batch.replace(change.batch) != Some(change.batch)
            && role.edits()
            && !undone.contains(&change.batch)
            && !["erase", "waitlist"].contains(&change.action.as_str());
        let has_left_a_seat = change.kind == Kind::Enrollments
            && change.old.as_ref().is_some_and(|old| !old.of(Enrollment::SECTION).is_empty());
        let has_several = several.contains(&change.batch);
        let asks = has_several || has_left_a_seat;
        leads.then_some(if asks { UndoOption::AskToUndo { has_several } } else { UndoOption::Undo })
    });
    Ok((page, store.people().await?))
}

/// What undoing an action would do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UndoPreview {
    pub effects: Vec<String>,
    pub may_take_seats: bool,
    /// The last of the action's changes.
    pub entries: Vec<Entry>,
    pub count: u64,
    /// There is nothing left to undo, as when the question is come back to.
    #[serde(default)]
    pub is_undone: bool,
    /// Why it would be refused as things stand.
    #[serde(default)]
    pub obstacles: Vec<String>,
}

#[server(prefix = "/fn", endpoint = "preview_undo", input = Json)]
pub async fn preview_undo(batch: BatchId) -> Result<UndoPreview, Failure> {
    use registrar_domain::Undone;
    use registrar_store::Store;

    /// To try the undo of more changes would keep other writers waiting.
    const MOST_REHEARSED: u64 = 10_000;

    let store = store()?;
    let BatchSummary { added, changed, deleted, changes } = store.extent(batch).await?;
    let effects = [
        (&added, "will be deleted"),
        (&changed, "will be changed back"),
        (&deleted, "will be restored"),
    ];
    let told = effects.iter().filter(|(counts, _)| !counts.is_empty());
    let told = told.map(|(counts, fate)| format!("{} {fate}.", words::counted(counts)));
    let told = Vec::from_iter(told);
    let count = effects.iter().flat_map(|(counts, _)| &counts.0).map(|(_, count)| count).sum();
    let undo = |store: Store| async move { store.undo(batch).await };
    let rehearsed = if count <= MOST_REHEARSED { store.rehearse(undo).await.ok() } else { None };
    let (obstacles, waitlist_moves) = match rehearsed {
        Some((Undone::Blocked(obstacles), _)) => (obstacles, None),
        Some((_, moves)) => (Vec::new(), moves.in_words()),
        None => Default::default(),
    };
    Ok(UndoPreview {
        effects: told.into_iter().chain(waitlist_moves).collect(),
        obstacles,
        may_take_seats: changed.of(Kind::Enrollments) + deleted.of(Kind::Enrollments) > 0,
        entries: changes.iter().map(|change| Entry::of(store.college(), change, None)).collect(),
        count,
        is_undone: !store.already_undone(&[batch]).await?.is_empty(),
    })
}

/// As [`super::records::undo`], with a `reason` that overrides the rules of registration.
#[server(prefix = "/fn", endpoint = "undo_action", input = Json)]
pub async fn undo_action(batch: BatchId, reason: String) -> Result<Notice, Failure> {
    Ok(Notice::of_undo(
        super::notice::UndoDirection::Undo,
        store()?.overriding(&reason).undo(batch).await?,
    ))
}

/// An action that deleted records which are still gone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Deletion {
    /// Its first record's.
    pub entry: Entry,
    /// What follows that record's name, like " and others".
    pub remark: String,
    pub in_all: String,
    pub may_take_seats: bool,
}

/// The latest deletions before a batch, and the batch that the next page starts at.
#[server(prefix = "/fn", endpoint = "deletions", input = Json)]
pub async fn deletions(
    before: Option<BatchId>,
) -> Result<(Vec<Deletion>, Option<BatchId>), Failure> {
    let store = store()?;
    let (removals, next) = store.removals(before).await?;
    let has_sections = store.count(&ListQuery::all(Kind::Sections)).await? > 0;
    let deletion = |Removal { change, counts }| {
        let is_one_of_many = counts.iter().any(|(kind, count)| *kind == change.kind && *count > 1);
        let others = is_one_of_many.then_some(" and others");
        let merged = (change.action == "merge").then_some(", merged into another");
        Deletion {
            entry: Entry { fields: Vec::new(), ..Entry::of(store.college(), &change, None) },
            remark: others.into_iter().chain(merged).collect(),
            may_take_seats: has_sections
                && counts.iter().any(|(kind, _)| *kind == Kind::Enrollments),
            in_all: words::counted(&Counts(counts)),
        }
    };
    Ok((removals.into_iter().map(deletion).collect(), next))
}

/// Restores all that `batch` deleted, or `only` one record with what went along with it.
#[server(prefix = "/fn", endpoint = "restore", input = Json)]
pub async fn restore(batch: BatchId, only: Option<(Kind, Id)>) -> Result<Notice, Failure> {
    let restored = store()?.restore_deleted(batch, only).await?;
    let outcome = match restored.batch {
        Some(_) => format!("Restored {}.", words::counted(&restored.counts)),
        None if restored.left_out.is_empty() => "That was already restored.".into(),
        None => "Nothing was restored.".into(),
    };
    Ok(Notice::new([vec![outcome], restored.all_remarks()].concat().join(" "), restored.batch))
}
