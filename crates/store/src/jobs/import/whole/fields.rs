//! Proposals about fields. The tables follow each as soon as it is taken, and the college is stored
//! once, at the end, with only what was needed.

use registrar_domain::{
    CustomField, CustomType, Field, Kind, Part, Reason, SettingsChange, Shape,
    text::{caseless, shortened},
};
use registrar_sheets::Sample;

use super::{
    WorkbookImport,
    decisions::Answer,
    report::{Proposal, Proposed},
};
use crate::{
    Result, StoreError,
    jobs::import::names::Names,
    operations::settings::{amend, effects, values},
};

pub const DEFINITIONS: &str = "definitions";
/// Of a kind's own fields.
const MAX_FIELDS: usize = 100;

fn optional_part(kind: Kind, key: &str) -> String {
    format!("{kind}.{key}")
}

/// Why a column is not the built-in field of its name, if there is such a one.
fn unread_as(kind: Kind, sample: &Sample) -> Option<String> {
    let field = kind
        .editable_fields()
        .find(|field| caseless(field.header()) == caseless(&sample.header))?;
    let is_unfit = |text: &&String| !kind.shares_label(field) && field.parse(text).is_err();
    let unfit = sample.distinct.iter().find(is_unfit)?;
    Some(format!(
        "Not read as Registrar's own {0}, which cannot be “{unfit}”. To correct such cells instead, choose {0} for this column under “How each sheet was read”.",
        field.label
    ))
}

impl WorkbookImport<'_> {
    /// Takes the workbook's own definitions, and until the end lets every field be blank that could be.
    pub(super) async fn ease(
        &mut self,
        definitions: Option<SettingsChange>,
        are_taken: bool,
    ) -> Result<()> {
        if let Some(all) = definitions {
            let answer = Answer { is_taken: are_taken, ..Answer::default() };
            let about = Proposed::Definitions(shortened(&all.in_words(), 2_000));
            self.report.proposals.push(Proposal {
                id: DEFINITIONS.into(),
                about,
                answer,
                problem: None,
            });
            self.parts.extend(
                all.values
                    .iter()
                    .filter(|_| are_taken)
                    .map(|(part, text)| (part.into(), text.into())),
            );
        }
        // A record from before a field was required may lack it.
        let eased = |(part, text): &(String, String)| match Part::of(part) {
            Part::Custom(kind, key) => (
                part.clone(),
                CustomField { required: false, ..CustomField::read(kind, key, text) }.written(),
            ),
            _ => (part.clone(), text.clone()),
        };
        let optional = Kind::ALL.into_iter().flat_map(|kind| {
            self.still_required(kind)
                .map(move |field| (optional_part(kind, field.key), Part::OPTIONAL.to_owned()))
        });
        let parts: Vec<_> = self.parts.iter().map(eased).chain(optional).collect();
        self.reform(&parts).await
    }

    pub(super) async fn reform(&mut self, parts: &[(String, String)]) -> Result<()> {
        if parts.is_empty() {
            return Ok(());
        }
        let settings_change = SettingsChange::of(
            self.tx.policy.college,
            parts.iter().map(|(part, text)| (part.as_str(), text.as_str())),
        );
        let problems = amend::reform(self.tx, &settings_change).await?.problems;
        if problems.is_empty() {
            Ok(())
        } else {
            Err(StoreError::bad_request(Reason::Invalid(problems).in_words()))
        }
    }

    /// The fields that could be made optional, and are not.
    fn still_required(&self, kind: Kind) -> impl Iterator<Item = &'static Field> + use<> {
        self.surveyed
            .shape(kind)
            .fields()
            .iter()
            .filter(move |field| field.required && kind.may_be_optional(field.key))
    }

    /// Each of those, with whether a record may go without it.
    pub(super) fn eased(&self, kind: Kind) -> Vec<(&'static Field, bool)> {
        self.still_required(kind)
            .map(|field| {
                (field, self.answer(&optional_part(kind, field.key), Answer::default()).is_taken)
            })
            .collect()
    }

    pub(super) fn answer(&self, id: &str, guess: Answer) -> Answer {
        let answer = self.decisions.answer(id, guess);
        Answer { is_taken: answer.is_taken && self.report.administrators.is_none(), ..answer }
    }

    /// Proposes to make a field optional, because a record has no value for it.
    pub(super) fn want_optional(&mut self, kind: Kind, key: &str) {
        let id = optional_part(kind, key);
        let Some(field) =
            kind.field(key).filter(|_| self.report.proposals.iter().all(|other| other.id != id))
        else {
            return;
        };
        let answer = self.answer(&id, Answer::default());
        self.parts.extend(answer.is_taken.then(|| (id.clone(), Part::OPTIONAL.into())));
        let about = Proposed::Optional { kind, label: field.label.into() };
        self.report.proposals.push(Proposal { id, about, answer, problem: None });
    }

    /// Proposes a field for each sample that is `Some`, and gives the key of each that has one then.
    pub(super) async fn add_fields(
        &mut self,
        kind: Kind,
        samples: &[Option<&Sample>],
    ) -> Result<Vec<Option<&'static str>>> {
        let (shape, mut added, mut keys) =
            (self.tx.shape(kind), Vec::<CustomField>::new(), Vec::new());
        let mut names = Names::default();
        for (place, sample) in samples.iter().enumerate() {
            let Some(sample) = sample else {
                keys.push(None);
                continue;
            };
            let twins = samples[..place]
                .iter()
                .flatten()
                .filter(|other| other.header == sample.header)
                .count();
            let id = format!("{kind}.column.{twins}.{}", sample.header);
            let (ty, remark) = self.guess_type(&mut names, sample).await?;
            let remark =
                sample.warning().map(String::from).or_else(|| unread_as(kind, sample)).or(remark);
            let (name, existing) = self.free_label(shape, &added, sample, &ty).await?;
            let existing = sample.field().or(existing);
            if let Some(existing) = existing.filter(|key| !keys.contains(&Some((*key).to_owned())))
            {
                keys.push(Some(existing.to_owned()));
                continue;
            }
            let mut answer = self.answer(&id, Answer { name, ty, ..Answer::default() });
            let is_withheld = sample.needs_consent() && !self.decisions.answers.contains_key(&id);
            answer.is_taken &= !is_withheld;
            self.report.withheld.extend(is_withheld.then(|| id.clone()));
            let made = match answer.is_taken {
                true => Some(self.field_of(shape, &added, sample, &answer).await?),
                false => None,
            };
            let (field, problem) =
                made.map_or((None, None), |made| (made.clone().ok(), made.err()));
            keys.push(field.as_ref().map(|field| field.key.clone()));
            added.extend(field);
            let examples = sample.examples().iter().map(|text| shortened(text, 40)).collect();
            let about = Proposed::Field { kind, header: sample.header.clone(), examples, remark };
            self.report.proposals.push(Proposal { id, about, answer, problem });
        }
        let parts = Vec::from_iter(added.iter().map(|field| (field.part(), field.written())));
        self.reform(&parts).await?;
        self.parts.extend(parts);
        let shape = self.tx.shape(kind);
        Ok(keys.into_iter().map(|key| Some(shape.field(&key?)?.key)).collect())
    }

    /// A link, if every value names a record that is in by now.
    async fn guess_type(
        &mut self,
        names: &mut Names,
        sample: &Sample,
    ) -> Result<(String, Option<String>)> {
        let (ty, mut remark) = sample.guess();
        let may_link = !matches!(ty, CustomType::YesNo | CustomType::Date | CustomType::LongText);
        for target in sample.likely_targets().into_iter().filter(|_| may_link) {
            let texts: Vec<&str> = sample.distinct.iter().map(String::as_str).collect();
            let found = names.find(&mut self.tx.db, target, &texts).await?;
            let unknown: Vec<&str> = texts
                .iter()
                .zip(found)
                .filter(|(_, found)| found.is_err())
                .map(|(text, _)| *text)
                .collect();
            match unknown.first() {
                None if !texts.is_empty() => return Ok((target.slug().into(), None)),
                Some(first) if unknown.len() * 2 <= texts.len() => {
                    remark = Some(format!(
                        "Not a link to {target}, because “{first}” does not name one of them."
                    ));
                }
                _ => {}
            }
        }
        Ok((ty.name().into(), remark))
    }

    /// A label that no other field has. Where an earlier import gave the column one, its key too.
    async fn free_label(
        &mut self,
        shape: Shape,
        added: &[CustomField],
        sample: &Sample,
        ty: &str,
    ) -> Result<(String, Option<&'static str>)> {
        let header = sample
            .header
            .strip_prefix("custom_")
            .map_or(sample.header.clone(), |key| key.replace('_', " "));
        let header = header.trim_end_matches([':', '*', ' ']);
        let mut label: String = header
            .chars()
            .take(1)
            .flat_map(char::to_uppercase)
            .chain(header.chars().skip(1))
            .take(56)
            .collect();
        if !label.contains(char::is_alphanumeric) {
            label = format!("Column {label}");
        }
        let is_built_in =
            shape.kind.fields().iter().any(|field| caseless(field.header()) == caseless(&label));
        for numbered in
            [label.clone()].into_iter().chain((2..).map(|number| format!("{label} {number}")))
        {
            let is_called = |other: &str| caseless(other) == caseless(&numbered);
            match shape.all_fields().iter().find(|field| {
                field.in_record && !shape.kind.shares_label(field) && is_called(field.header())
            }) {
                _ if added.iter().any(|field| is_called(&field.label)) => {}
                None => return Ok((numbered, None)),
                Some(field)
                    if field.is_custom() && is_built_in && shape.field(field.key).is_some() =>
                {
                    return Ok((numbered, Some(field.key)));
                }
                Some(field) if self.is_vacant(shape, field, ty.parse().ok()).await? => {
                    return Ok((numbered, None));
                }
                Some(_) => {}
            }
        }
        Ok((label, None))
    }

    /// Whether a field was removed and holds nothing, as after an undo, so that it can be used again.
    async fn is_vacant(&mut self, shape: Shape, field: &Field, to: Option<Kind>) -> Result<bool> {
        Ok(shape.custom(field.key).is_some_and(|field| field.removed && field.to == to)
            && effects::count(&mut self.tx.db, shape.kind, values::is_filled(field)).await? == 0)
    }

    /// The field that an answer asks for, as it is to be stored, or what is wrong with it.
    async fn field_of(
        &mut self,
        shape: Shape,
        added: &[CustomField],
        sample: &Sample,
        answer: &Answer,
    ) -> Result<Result<CustomField, String>> {
        let to = answer.ty.parse::<Kind>().ok();
        let ty = CustomType::named(&answer.ty).unwrap_or(if to.is_some() {
            CustomType::Link
        } else {
            CustomType::Text
        });
        let mut texts = sample.distinct.clone();
        texts.sort_by_cached_key(|text| crate::fold(text));
        let choices = texts.into_iter().map(|text| vec![text]).collect();
        let mut field =
            CustomField { to, choices, ..CustomField::new(shape.kind, &answer.name, ty) };
        let is_called = |label: &str| caseless(label) == caseless(answer.name.trim());
        let is_taken = |key: &String| {
            shape.custom(key).is_some() || added.iter().any(|other| other.key == *key)
        };
        let numbered = (2..).map(|number| format!("{}_{number}", field.key));
        field.key = [field.key.clone()]
            .into_iter()
            .chain(numbered)
            .find(|key| !is_taken(key))
            .unwrap_or_default();
        if let Some(former) = shape.custom_fields().iter().find(|other| is_called(other.label))
            && self.is_vacant(shape, former, to).await?
        {
            field.key = former.key.into();
        }
        Ok(if ty == CustomType::Choice && sample.has_more {
            Err("Its values are too many, or too long, to be choices.".into())
        } else if added.iter().any(|other| is_called(&other.label)) {
            Err("Another new field has this label.".into())
        } else if shape.custom_fields().len() + added.len() >= MAX_FIELDS {
            Err(format!("A kind has at most {MAX_FIELDS} fields of its own."))
        } else {
            let checked = SettingsChange::of_field(shape.college, &field).checked(shape.college);
            let read = |checked: SettingsChange| {
                CustomField::read(shape.kind, &field.key, checked.values.of(&field.part()))
            };
            checked.map(read).map_err(|problems| Reason::Invalid(problems).in_words())
        })
    }

    /// Stores the college with what was taken, and goes by that from here on.
    pub(super) async fn store_fields(&mut self) -> Result<()> {
        let parts = self.parts.iter().map(|(part, text)| (part.as_str(), text.as_str()));
        let settings_change = SettingsChange::of(self.before, parts);
        self.digest.note(&settings_change.values.to_string());
        if self.parts.is_empty() {
            self.tx.policy.college = self.before;
            return Ok(());
        }
        self.tx.policy.college = settings_change.applied_to(self.before);
        amend::store_college(self.tx, &settings_change).await
    }
}
