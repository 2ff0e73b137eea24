//! Moving the values of a college's own field into the built-in field that has its label. It is made of
//! ordinary changes and of the field's removal, in one batch, so one undo takes it all back.

use futures::FutureExt;
use registrar_domain::{
    BatchId, CustomField, Edit, Field, Id, Kind, Record, Role, SettingsChange, Shape, Value,
    Values, WriteKey,
    text::{listed, shortened},
};

use super::{amend, values};
use crate::{
    Result, StoreError,
    context::Context,
    database::Connection,
    edits::{apply, plan::ConflictMode},
    mapping::log::Action,
    operations::write::run_again_if_overtaken,
    queries::read::lookup,
    tokens::digest,
    transaction::{End, Transaction, log::KeyUse},
};

/// How many of the values that stay behind a preview names.
const NAMED: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub enum ValuesMoved {
    /// Nothing was written. To go ahead, ask again with this fingerprint.
    Preview {
        effects: Vec<String>,
        fingerprint: String,
    },
    Done(BatchId),
}

/// Writes only if `agreed` is the fingerprint of what it would do now.
pub async fn run(
    cx: &Context,
    kind: Kind,
    field: &str,
    agreed: &str,
    key: WriteKey,
) -> Result<ValuesMoved> {
    cx.actor.must(Role::administers)?;
    let (field, agreed) = (field.to_owned(), agreed.to_owned());
    let moved = run_again_if_overtaken(cx, Action::BULK, move |tx| {
        attempt(tx, kind, field.clone(), agreed.clone(), key.clone()).boxed()
    })
    .await?;
    cx.renew_college().await.map(|()| moved)
}

async fn attempt(
    tx: &mut Transaction,
    kind: Kind,
    field: String,
    agreed: String,
    key: WriteKey,
) -> Result<End<ValuesMoved>> {
    match tx.batch.claim(&mut tx.db, &key, &format!("{kind} {field} {agreed}")).await? {
        KeyUse::First => {}
        KeyUse::Retry { batch, .. } => return Ok(End::RollBack(ValuesMoved::Done(batch))),
        KeyUse::Reused => {
            return Err(StoreError::refused("This form was sent before. Load the page again."));
        }
    }
    let (shape, college) = (tx.shape(kind), tx.policy.college);
    let (Some(custom), Some(own), Some(built_in)) =
        (shape.custom(&field), shape.field(&field), shape.built_in_for(&field))
    else {
        return Err(StoreError::refused(format!(
            "{} have no field {field} of their own whose values a built-in field could take.",
            kind.title()
        )));
    };
    let removal =
        SettingsChange::of_field(college, &CustomField { removed: true, ..custom.clone() });
    // The records are written as if it were removed already, because a required field cannot be cleared.
    tx.policy.college = removal.applied_to(college);
    let mut work =
        Move { shape, own, built_in, moved: 0, left: 0, named: Vec::new(), seen: String::new() };
    work.carry_out(tx).await?;
    tx.policy.college = college;

    let (effects, fingerprint) =
        (work.effects(), digest(format!("{} {}", college.revision, work.seen)));
    if work.moved == 0 && work.left > 0 {
        return Err(StoreError::refused(format!("Nothing can be moved. {}", work.named.join(" "))));
    } else if agreed != fingerprint {
        return Ok(End::RollBack(ValuesMoved::Preview { effects, fingerprint }));
    } else if work.left == 0 {
        amend::apply(tx, &removal).await?;
    }
    let batch = tx.batch.flush(&mut tx.db).await?;
    Ok(End::Commit(ValuesMoved::Done(batch.ok_or(StoreError::Overtaken)?)))
}

struct Move {
    shape: Shape,
    own: &'static Field,
    built_in: &'static Field,
    moved: u64,
    /// How many records keep their value where it is, and the first of them, each with its cause.
    left: u64,
    named: Vec<String>,
    /// Changes whenever one of the records does, or what becomes of it.
    seen: String,
}

impl Move {
    async fn carry_out(&mut self, tx: &mut Transaction) -> Result<()> {
        let mut last = Id(i64::MIN);
        loop {
            let records = values::holding(&mut tx.db, self.shape, self.own, last).await?;
            let Some(end) = records.last() else { return Ok(()) };
            last = end.id;
            let (mut fitting, mut edits) = (Vec::new(), Vec::new());
            for (record, value) in records.iter().zip(self.converted(&mut tx.db, &records).await?) {
                match value.and_then(|value| self.changes(record, value)) {
                    Ok(changes) => {
                        fitting.push(record);
                        edits.push(Edit::change(record, changes));
                    }
                    Err(why) => self.note(record, Some(why)),
                }
            }
            let saved = apply::apply(tx, edits, ConflictMode::STRICT).await?;
            for (record, saved) in fitting.into_iter().zip(saved) {
                self.note(record, saved.err().map(|reason| reason.in_words()));
            }
        }
    }

    /// Each record's own value as the built-in field would hold it, or why it cannot.
    async fn converted(
        &self,
        db: &mut Connection,
        records: &[Record],
    ) -> Result<Vec<Result<Value, String>>> {
        let Self { shape: Shape { college, .. }, own, built_in, .. } = *self;
        let held = Vec::from_iter(records.iter().map(|record| record.values.of(own.key)));
        let texts = Vec::from_iter(held.iter().map(ToString::to_string));
        let Some(target) = built_in.target() else {
            return Ok(texts.iter().map(|text| college.parse_stored(built_in, text)).collect());
        };
        let links = match own.target() {
            Some(_) => held.iter().flat_map(|value| value.links()).cloned().map(Ok).collect(),
            None => {
                let texts = Vec::from_iter(texts.iter().map(String::as_str));
                lookup::by_texts(db, target, &texts).await?
            }
        };
        let value = |link| if built_in.is_set() { Value::set([link]) } else { Value::Link(link) };
        Ok(links.into_iter().map(|link| link.map(value)).collect())
    }

    /// A value that somebody has given the built-in field is never replaced.
    fn changes(&self, record: &Record, value: Value) -> Result<Values, String> {
        let (key, stored) = (self.built_in.key, record.values.of(self.built_in.key));
        if *stored != value && *stored != self.built_in.default_value() {
            let stored = shortened(&self.shape.in_words(key, stored), 40);
            return Err(format!("The built-in field already has “{stored}”."));
        }
        Ok(Values::from([(key, value), (self.own.key, Value::Empty)]))
    }

    fn note(&mut self, record: &Record, obstacle: Option<String>) {
        self.seen = digest(format!("{} {:?} {obstacle:?}", self.seen, record.base()));
        let Some(why) = obstacle else { return self.moved += 1 };
        self.left += 1;
        if self.named.len() < NAMED {
            let value = shortened(&record.values.of(self.own.key).to_string(), 40);
            self.named.push(format!("“{value}” of {}: {why}", record.name()));
        }
    }

    fn effects(&self) -> Vec<String> {
        let Self { shape: shape @ Shape { kind, .. }, own, built_in, moved, left, .. } = *self;
        let mut effects = vec![format!(
            "This moves the values of {} from your own field “{}” into the built-in one.",
            kind.in_words(moved),
            own.label
        )];
        let gains = |role: &Role| shape.reads(*role, built_in.key) && !shape.reads(*role, own.key);
        let readers = Role::ALL.into_iter().filter(gains).map(|role| format!("{}s", role.as_str()));
        let readers = Vec::from_iter(readers);
        if !readers.is_empty() {
            effects.push(format!(
                "The built-in field can be read by {}, who cannot read yours.",
                listed(&readers)
            ));
        }
        if left == 0 {
            effects.push("Your own field is then empty, and is removed.".into());
        } else {
            effects
                .push(format!("Your own field stays, with the values of {}:", kind.in_words(left)));
            effects.extend(self.named.iter().cloned());
        }
        effects
    }
}
