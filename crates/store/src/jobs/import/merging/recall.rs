//! Looking among the edited and deleted records for the rows that match none as they are now, or one
//! that has taken over another's key.

use registrar_domain::{Base, ImportRow, Person, Record, Shape, Values};
use registrar_sheets::Line;

use super::{ThreeWayMerge, former_keys::Key};
use crate::{
    Result,
    database::Connection,
    fold,
    jobs::import::{
        former::Former,
        found::{Found, Match, differences, meant},
    },
    mapping::chunk_size,
    queries::read,
};

impl ThreeWayMerge {
    /// `fixed` are the values for what the file lacks.
    pub async fn recall(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        lines: &[Line],
        matches: &mut [Match],
        fixed: &Values,
    ) -> Result<()> {
        for (Line { row, .. }, found) in lines.iter().zip(matches) {
            let recalled = match (&found.found, row.base) {
                (Found::One(holder), None) => {
                    if let Some(replaced) =
                        self.recall_replaced(db, shape, row, fixed, holder).await?
                    {
                        *found = replaced;
                    }
                    continue;
                }
                (Found::None, None) => self.recall_given(db, shape, row, fixed, 0).await?,
                (Found::Namesakes(stored), None) => {
                    self.recall_given(db, shape, row, fixed, *stored).await?
                }
                // Without a doubt, its id is unknown here.
                (Found::None, Some(base)) if found.doubt.is_some() => {
                    self.recall_exported(db, shape, row, base).await?
                }
                _ => None,
            };
            if let Some(recalled) = recalled {
                *found = recalled.into();
            } else if matches!(found.found, Found::None | Found::Namesakes(0))
                && found.doubt.is_none()
            {
                found.doubt = self.doubt_by_name(db, shape, row).await?;
            }
        }
        Ok(())
    }

    /// A person whose address or name has changed is matched after all. Any other record is gone.
    async fn recall_given(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        row: &ImportRow,
        fixed: &Values,
        namesakes: usize,
    ) -> Result<Option<Found>> {
        let Some(key) = Key::of_row(shape.kind, &fixed.with(&row.values)) else { return Ok(None) };
        let formers = self.former.of_row(db, &mut self.pasts, shape, &key).await?.iter();
        let mut formers = Vec::from_iter(
            formers.filter(|former| former.was_given() && !is_someone_else(row, former)).cloned(),
        );
        if matches!(key, Key::Name(_)) {
            formers = self.given_as(db, shape, row, formers).await?;
            if namesakes + formers.len() > 1 {
                return Ok(Some(Found::Namesakes(namesakes + formers.len())));
            }
        }
        Ok(match formers.pop().filter(|former| !former.was_dropped) {
            Some(former) if former.is_stored && !matches!(key, Key::Unique(_)) => {
                read::by_ids(db, shape, &[former.id]).await?.remove(&former.id).map(Found::One)
            }
            former => former.map(|former| Found::Gone(former, None)),
        })
    }

    /// A row is about the record that its key last meant, unless it has the name of the present holder.
    /// If it says something new, that may be meant for either, and it is flagged.
    async fn recall_replaced(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        row: &ImportRow,
        fixed: &Values,
        holder: &Record,
    ) -> Result<Option<Match>> {
        let Some(key @ Key::Unique(_)) = Key::of_row(shape.kind, &fixed.with(&row.values)) else {
            return Ok(None);
        };
        let former = self.former.before_holder(db, &mut self.pasts, shape, &key, holder.id).await?;
        let is_meant = |former: &Former| {
            let name = shape.kind.name_of(&row.values);
            let names_holder = shape.kind.field("number").is_some()
                && name == holder.name()
                && name != former.name;
            !names_holder && !differences(&row.values, holder).is_empty()
        };
        let Some(former) = former.filter(is_meant) else { return Ok(None) };
        let past = &self.pasts.load(db, shape, &[former.id]).await?[&former.id];
        let given = meant(&row.values, shape.kind);
        Ok(Some(if given.iter().all(|(key, value)| past.was_ever_given(key, value)) {
            Found::Gone(former, Some(holder.clone())).into()
        } else {
            Match { found: Found::One(holder.clone()), doubt: Some(former.replacement_in_words()) }
        }))
    }

    /// A new person with no number may be one who was imported, and has been deleted or renamed.
    async fn doubt_by_name(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        row: &ImportRow,
    ) -> Result<Option<String>> {
        if !shape.kind.is_person()
            || row.base.is_some()
            || !row.values.of(Person::NUMBER).is_empty()
        {
            return Ok(None);
        }
        let key = Key::name(&shape.kind.name_of(&row.values).to_string());
        let formers = self.former.of_row(db, &mut self.pasts, shape, &key).await?;
        let former = formers.iter().rfind(|former| former.was_given() && !former.has_key);
        Ok(former.map(|Former { name, fate, by, .. }| {
            format!("This may be {name}, who was imported before and then {fate} by {by}.")
        }))
    }

    /// Those of the people whom imports gave just as the row has them, and who are no longer so.
    async fn given_as(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        row: &ImportRow,
        formers: Vec<Former>,
    ) -> Result<Vec<Former>> {
        let (given, mut alike) = (meant(&row.values, shape.kind), Vec::new());
        for chunk in formers.chunks(chunk_size()) {
            let ids = Vec::from_iter(chunk.iter().map(|former| former.id));
            let stored = read::by_ids(db, shape, &ids).await?;
            let pasts = self.pasts.load(db, shape, &ids).await?;
            let was_so = |former: &&Former| {
                given.iter().all(|(key, value)| pasts[&former.id].was_ever_given(key, value))
                    && stored.get(&former.id).is_none_or(|now| !differences(&given, now).is_empty())
            };
            alike.extend(chunk.iter().filter(was_so).cloned());
        }
        Ok(alike)
    }

    /// An export's row is about its id's record, if it was so at its version.
    async fn recall_exported(
        &mut self,
        db: &mut Connection,
        shape: Shape,
        row: &ImportRow,
        base: Base,
    ) -> Result<Option<Found>> {
        let stored = read::by_ids(db, shape, &[base.id]).await?.remove(&base.id);
        let Some(stored) = stored.filter(|stored| base.version < stored.version) else {
            return Ok(None);
        };
        let past = &self.pasts.load(db, shape, &[base.id]).await?[&base.id];
        Ok(self.unexplained(row, base, &stored, past).is_none().then_some(Found::One(stored)))
    }
}

/// Whether a row has a person's former number, but a wholly other name.
fn is_someone_else(row: &ImportRow, former: &Former) -> bool {
    let differs =
        |key, was: &str| row.values.get(key).is_some_and(|given| fold(given.as_str()) != fold(was));
    differs("last_name", &former.name.main) && differs("first_name", &former.name.given)
}
