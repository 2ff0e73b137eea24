//! Joining two records of one person.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Choice, Id, Kind, Link, WriteKey};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::{notice::Notice, store},
    registrar_domain::{
        Base, Enrollment, Error, Field, Person, Record, Role, Shape, Value, Version,
        registration::Refused, text::listed,
    },
    registrar_store::{MergeChoices, MergeRequest, Merged, Pair, Store, digest, new_key},
};

use super::{
    Failure,
    answer::{Done, FormAnswer},
};

#[cfg(feature = "ssr")]
async fn person(store: &Store, kind: Kind, id: Id) -> Result<Record, Failure> {
    store.actor().must(Role::edits)?;
    if !kind.is_person() {
        return Err(Error::BadRequest("Only people can be merged.".into()).into());
    }
    Ok(store.get(kind, id).await?)
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MergeCandidates {
    pub record: Link,
    pub search: String,
    pub found: Vec<Choice>,
}

/// The others that `search` finds. A blank one looks for the record's own name.
#[server(prefix = "/fn", endpoint = "find_twins", input = Json)]
pub async fn find_twins(kind: Kind, id: Id, search: String) -> Result<MergeCandidates, Failure> {
    let store = store()?;
    let record = person(&store, kind, id).await?;
    let search = if search.trim().is_empty() { record.name().main } else { search };
    let mut found = store.choices(kind, &search).await?.found;
    found.retain(|choice| choice.link.id != id);
    Ok(MergeCandidates { record: record.link(), search, found })
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct MergePreview {
    pub name: String,
    /// The two records' names, with their numbers.
    pub stays: String,
    pub goes: String,
    pub values: Vec<Difference>,
    pub enrollments: Vec<Difference>,
    pub effects: Vec<String>,
    pub fingerprint: String,
    pub key: WriteKey,
}

/// Something that the two records have differently, of which one side is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Difference {
    pub title: String,
    /// Its input's.
    pub name: String,
    pub sides: [Side; 2],
    /// Changes with either side.
    pub digest: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Side {
    pub value: String,
    pub label: String,
    pub is_default: bool,
}

#[cfg(feature = "ssr")]
impl Difference {
    fn new(title: String, name: String, sides: [Side; 2]) -> Self {
        Self { digest: digest(format!("{sides:?}")), title, name, sides }
    }

    fn in_field(shape: Shape, pair: &Pair, field: &Field) -> Option<Self> {
        let [own, other] = [&pair.into, &pair.from].map(|record| record.values.of(field.key));
        let side = |name: &str, value, is_default| Side {
            value: name.into(),
            label: shape.in_words(field.key, value),
            is_default,
        };
        let sides = [side("own", own, !own.is_empty()), side("other", other, own.is_empty())];
        (own != other && !field.is_set())
            .then(|| Self::new(field.label.into(), format!("field.{}", field.key), sides))
    }

    fn between(shape: Shape, clash @ [own, other]: &[Record; 2]) -> Self {
        let side = |one: &Record| {
            let held = shape
                .of(one.kind)
                .editable_fields()
                .filter(|field| field.is_custom() || field.key == "section")
                .filter(|field| !one.values.of(field.key).is_empty());
            let held = held.map(|field| format!(", {}: {}", field.label, one.values.of(field.key)));
            let grade = Some(one.values.of(Enrollment::GRADE))
                .filter(|grade| !grade.is_empty())
                .map_or("No grade".into(), Value::to_string);
            let label = format!(
                "{grade}, {} credits{}",
                one.values.of(Enrollment::CREDITS),
                String::from_iter(held)
            );
            Side {
                value: one.id.to_string(),
                label,
                is_default: Pair::obvious(clash) == Some(one.id),
            }
        };
        let place = [own.values.of(Enrollment::COURSE), own.values.of(Enrollment::TERM)]
            .into_iter()
            .filter(|value| !value.is_empty());
        let title = Vec::from_iter(place.map(Value::to_string)).join(", ");
        Self::new(title, format!("kept.{}", own.id), [own, other].map(side))
    }
}

#[server(prefix = "/fn", endpoint = "preview_merge", input = Json)]
pub async fn preview_merge(kind: Kind, id: Id, from: Id) -> Result<MergePreview, Failure> {
    let store = store()?;
    let (name, shape) = (person(&store, kind, id).await?.name().to_string(), store.shape(kind));
    let pair = store.preview_merge(kind, id, from).await?;
    let moves_accounts = store.merge_moves_accounts(kind, id).await?;
    let Pair { into, from, clashes, moving, accounts, fingerprint } = &pair;
    let [stays, goes] = [into, from].map(|record| {
        let number = record
            .values
            .get(Person::NUMBER)
            .map_or(format!("No. {}", record.id), Value::to_string);
        format!("{} ({number})", record.name())
    });
    let has_sets = shape
        .editable_fields()
        .any(|field| field.is_set() && !from.values.of(field.key).is_empty());
    let merge = |store: Store| {
        let (key, into, from) = (new_key(), into.base(), from.id);
        // Of two different grades, the preview has to take one.
        let kept = clashes.iter().map(|clash| Pair::obvious(clash).unwrap_or(clash[0].id));
        let choices = MergeChoices {
            fingerprint: fingerprint.clone(),
            taken: Vec::new(),
            kept: kept.collect(),
        };
        async move { store.merge(MergeRequest { key, kind, into, from, choices: Some(choices) }).await }
    };
    let waitlist_moves = store.foresee_waitlist_moves(merge).await;
    let effects = [
        (!moving.is_empty()).then(|| format!("{moving} will move to the record that stays.")),
        has_sets.then(|| "It will have the courses of both.".into()),
        (!accounts.is_empty()).then(|| {
            let fate = if moves_accounts {
                "will belong to the record that stays"
            } else {
                "will be disabled, because the record that stays has its own. Undo does not enable it again"
            };
            format!("The account {} {fate}.", listed(accounts))
        }),
        waitlist_moves.in_words(),
        Some(format!("{goes} will be gone. Undo makes them two again.")),
    ];
    Ok(MergePreview {
        name,
        stays,
        goes,
        values: shape
            .editable_fields()
            .filter_map(|field| Difference::in_field(shape, &pair, field))
            .collect(),
        enrollments: clashes.iter().map(|clash| Difference::between(shape, clash)).collect(),
        effects: effects.into_iter().flatten().collect(),
        fingerprint: fingerprint.clone(),
        key: new_key(),
    })
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PostedMerge {
    pub kind: Kind,
    pub into: Id,
    pub from: Id,
    pub fingerprint: String,
    /// The fields that take the other record's value.
    pub taken: Vec<String>,
    /// The enrollments that stay, of those that clash.
    pub kept: Vec<Id>,
    pub key: WriteKey,
    /// To override the rules of registration with.
    pub reason: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum MergeAnswer {
    Done(Done),
    NotYet(String),
}

impl FormAnswer for MergeAnswer {
    fn done(&self) -> Option<Done> {
        if let Self::Done(done) = self { Some(done.clone()) } else { None }
    }
}

#[server(prefix = "/fn", endpoint = "merge", input = Json)]
pub async fn merge(request: PostedMerge) -> Result<MergeAnswer, Failure> {
    const STALE: &str = "one of the two, or an enrollment, was changed meanwhile. Your choices are kept, except where a line is marked.";

    let PostedMerge { kind, into: id, from, fingerprint, taken, kept, key, reason } = request;
    // The fingerprint has both versions.
    let (into, choices) =
        (Base { id, version: Version::ANY }, Some(MergeChoices { fingerprint, taken, kept }));
    let merged =
        store()?.overriding(&reason).merge(MergeRequest { key, kind, into, from, choices }).await?;
    Ok(MergeAnswer::NotYet(match merged {
        Merged::Done(batch) => {
            let notice = Notice::new(format!("Merged two {kind} into one."), Some(batch));
            return Ok(MergeAnswer::Done(Done::at(kind.record_path(id), notice)));
        }
        Merged::Stale(_) | Merged::KeyReused => format!("Not merged yet: {STALE}"),
        Merged::Refused(all) => {
            let why = Refused::in_words(&all);
            format!("Not merged yet. {why} To merge all the same, give a reason below.")
        }
        Merged::GradesDiffer(clashes) => {
            format!("Not merged yet. Choose which grade stays: {}.", clashes.join("; "))
        }
    }))
}
