//! Listing, reading, saving and deleting records of any kind.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{
    Base, BatchId, Bulk, BulkOutcome, BulkPreview, Choices, Commit, Deleted, Deletion, Edit, Id,
    Kind, LatestRecord, Outcome, Page, Record, Reply, Selection, Values, WriteKey,
};
#[cfg(feature = "ssr")]
use registrar_domain::{ListQuery, Params};

use super::{Failure, form::Form, notice::Notice, question::Question};
#[cfg(feature = "ssr")]
use super::{last_lists, notice::UndoDirection, reply, store};

/// With `soon`, the total may be [`Page::UNCOUNTED`]. On a kind's own list, `left_at` is the page's query
/// string, which the way back to that list will have.
#[server(prefix = "/fn", endpoint = "list", input = Json)]
pub async fn list(
    kind: Kind,
    query: String,
    #[server(default)] soon: bool,
    #[server(default)] left_at: Option<String>,
) -> Result<Page, Failure> {
    let store = store()?;
    let query = ListQuery::of(store.shape(kind), &Params::parse(&query))?;
    let page = if soon { store.page_soon(&query).await? } else { store.page(&query).await? };
    if let Some(left_at) = left_at {
        last_lists::remember(kind, &left_at);
    }
    Ok(page)
}

/// `within` narrows a picker of sections, as [`registrar_domain::section_links::offered`] says.
#[server(name = FindChoices, prefix = "/fn", endpoint = "choices", input = Json)]
pub async fn choices(
    kind: Kind,
    search: String,
    #[server(default)] within: String,
) -> Result<Choices, Failure> {
    Ok(store()?.choices_within(kind, &search, Params::parse(&within)).await?)
}

#[server(prefix = "/fn", endpoint = "get", input = Json)]
pub async fn get(kind: Kind, id: Id) -> Result<Record, Failure> {
    Ok(store()?.get(kind, id).await?)
}

/// A form for the record, or for a new one that starts from the fields in `presets`.
#[server(prefix = "/fn", endpoint = "open_form", input = Json)]
pub async fn open_form(kind: Kind, id: Option<Id>, presets: String) -> Result<Form, Failure> {
    Ok(Form::open(&store()?, kind, id, &Params::parse(&presets)).await?)
}

/// Here and below, a `reason` overrides the rules of registration.
#[server(prefix = "/fn", endpoint = "save", input = Json)]
pub async fn save(
    commit: Commit,
    #[server(default)] reason: String,
) -> Result<Reply<Outcome>, Failure> {
    Ok(reply(store()?.overriding(&reason).commit(commit).await?))
}

/// `None` when the records are already gone.
#[server(prefix = "/fn", endpoint = "ask_delete", input = Json)]
pub async fn ask_delete(kind: Kind, selection: Selection) -> Result<Option<Question>, Failure> {
    Ok(Question::ask(&store()?, kind, &selection).await?)
}

#[server(prefix = "/fn", endpoint = "delete", input = Json)]
pub async fn delete(deletion: Deletion) -> Result<Reply<Deleted>, Failure> {
    Ok(reply(store()?.delete(deletion).await?))
}

/// The preview, and the key with which to apply it.
#[server(prefix = "/fn", endpoint = "preview_bulk", input = Json)]
pub async fn preview_bulk(
    bulk: Bulk,
    #[server(default)] reason: String,
) -> Result<Reply<BulkPreview>, Failure> {
    Ok(reply(store()?.overriding(&reason).preview_bulk(&bulk).await?))
}

#[server(prefix = "/fn", endpoint = "apply_bulk", input = Json)]
pub async fn apply_bulk(
    bulk: Bulk,
    fingerprint: String,
    key: WriteKey,
    #[server(default)] reason: String,
) -> Result<Reply<BulkOutcome>, Failure> {
    Ok(reply(store()?.overriding(&reason).apply_bulk(bulk, fingerprint, key).await?))
}

#[server(prefix = "/fn", endpoint = "load_sample", input = Json)]
pub async fn load_sample() -> Result<Notice, Failure> {
    Ok(Notice::of_sample(&store()?.seed(None).await?))
}

#[server(prefix = "/fn", endpoint = "load_college", input = Json)]
pub async fn load_college() -> Result<Notice, Failure> {
    Ok(Notice::of_sample(&store()?.seed_living().await?))
}

#[server(prefix = "/fn", endpoint = "undo", input = Json)]
pub async fn undo(batch: BatchId) -> Result<Notice, Failure> {
    Ok(Notice::of_undo(UndoDirection::Undo, store()?.undo(batch).await?))
}

/// Takes back the undo that wrote `batch`.
#[server(prefix = "/fn", endpoint = "redo", input = Json)]
pub async fn redo(batch: BatchId) -> Result<Notice, Failure> {
    Ok(Notice::of_undo(UndoDirection::Redo, store()?.undo(batch).await?))
}

#[server(prefix = "/fn", endpoint = "updates", input = Json)]
pub async fn updates(kind: Kind, known: Vec<Base>) -> Result<Vec<LatestRecord>, Failure> {
    Ok(store()?.updates(kind, &known).await?)
}

/// The edits that a pasted range asks for, or what is wrong with it.
#[server(prefix = "/fn", endpoint = "check_paste", input = Json)]
pub async fn check_paste(
    kind: Kind,
    records: Vec<Record>,
    columns: Vec<String>,
    selected: (usize, usize),
    text: String,
) -> Result<Result<Vec<Edit>, String>, Failure> {
    told(store()?.check_paste(kind, &records, &columns, selected, &text).await)
}

/// The edits, and the texts of the new rows.
type Spilled = (Vec<Edit>, Vec<Values>);

/// As [`check_paste`], for a range that may run past the list's end.
#[server(prefix = "/fn", endpoint = "check_spill", input = Json)]
pub async fn check_spill(
    kind: Kind,
    records: Vec<Record>,
    columns: Vec<String>,
    selected: (usize, usize),
    text: String,
) -> Result<Result<Spilled, String>, Failure> {
    told(store()?.check_spill(kind, &records, &columns, selected, &text).await)
}

/// As [`save`], where the new records are rows of texts.
#[server(prefix = "/fn", endpoint = "save_rows", input = Json)]
pub async fn save_rows(
    kind: Kind,
    commit: Commit,
    #[server(default)] reason: String,
) -> Result<Reply<Outcome>, Failure> {
    Ok(reply(store()?.overriding(&reason).commit_rows(kind, commit).await?))
}

/// What is wrong with a range is an ordinary answer.
#[cfg(feature = "ssr")]
fn told<T>(checked: registrar_store::Result<T>) -> Result<Result<T, String>, Failure> {
    match checked.map_err(Into::into) {
        Err(registrar_domain::Error::BadRequest(why)) => Ok(Err(why)),
        checked => Ok(Ok(checked?)),
    }
}
