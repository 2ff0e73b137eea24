//! The server's side of a [`Form`]: opening one, filling its pickers, and saving it.

use registrar_domain::{
    ByField, ConflictCheck, Error, Field, Id, Kind, Params, Tracked, UnitOfWork, Value, Values,
    Version,
};
use registrar_store::{Store, new_key};

use super::{
    banner::BannerText,
    form::{Form, INVALID, settle},
    notice::Notice,
    reply,
    sections::{Place, SectionsOffered},
};

impl Form {
    pub async fn open(
        store: &Store,
        kind: Kind,
        id: Option<Id>,
        presets: &Params,
    ) -> Result<Self, Error> {
        store.actor().must(registrar_domain::Role::edits)?;
        let shape = store.shape(kind);
        let row = match id {
            Some(id) => Tracked::stored(store.get(kind, id).await?),
            None => {
                let preset = |field: &Field| {
                    let given = presets
                        .get(field.key)
                        .and_then(|text| shape.college.parse(field, text).ok());
                    Some((
                        field.key,
                        given.or(Some(field.default_value()).filter(|value| !value.is_empty()))?,
                    ))
                };
                let mut values: Values = shape.editable_fields().filter_map(preset).collect();
                // What is added from another record's page is about now, unless it says otherwise.
                let term = kind.editable_fields().find(|field| field.target() == Some(Kind::Terms));
                if let Some(field) =
                    term.filter(|field| presets.get("from").is_some() && !values.has(field.key))
                {
                    let now = store.term_to_enroll_in().await?;
                    values.set(field.key, now.map_or(Value::Empty, |term| Value::link(term.id)));
                }
                store.name_links(shape.fields().iter(), &mut values).await?;
                Tracked::added(kind, values)
            }
        };
        let mut form = Self::of(UnitOfWork::new(new_key(), vec![row]));
        if let (Some(id), Ok(version)) = (id, presets.of("version").parse()) {
            let row = &mut form.unit.rows[0];
            row.current = row.current.with(&store.values_at(kind, id, Version(version)).await?);
            form.banner = Some(
                format!("These are the values of version {version}. Save to restore them.").into(),
            );
        }
        form.fill_pickers(store, shape.editable_fields(), &Params::default()).await?;
        Ok(form)
    }

    pub fn of(unit: UnitOfWork) -> Self {
        let (reason, sections) = Default::default();
        Self { unit, pickers: ByField::new(), banner: None, reason, sections }
    }

    pub async fn fill_pickers(
        &mut self,
        store: &Store,
        fields: impl Iterator<Item = &'static Field>,
        posted: &Params,
    ) -> Result<(), Error> {
        for field in fields {
            let Some(target) = field.target() else { continue };
            let search = posted.of(&format!("{}.search", field.key));
            self.pickers.set(field.key, (search.into(), store.choices(target, search).await?));
        }
        self.sections = SectionsOffered::at(store, self.place()).await?;
        Ok(())
    }

    fn place(&self) -> Place {
        self.unit.rows.first().map(|row| Place::of(&row.current)).unwrap_or_default()
    }

    /// Without JavaScript a form cannot warn while it is filled in, so its notice does.
    pub async fn with_section_warning(&self, store: &Store, notice: Notice) -> Notice {
        let is_enrollment = self.unit.rows.iter().all(|row| row.kind == Kind::Enrollments);
        if !is_enrollment || self.place().section.is_some() {
            return notice;
        }
        let offered = SectionsOffered::at(store, self.place()).await.unwrap_or_default();
        match offered.warning(self.place()) {
            Some(warning) => Notice::new(format!("{} {warning}", notice.text), notice.batch),
            None => notice,
        }
    }

    /// Saves, and returns the notice; or leaves the reason why not in the banner.
    pub async fn save(
        &mut self,
        store: &Store,
        judged: ConflictCheck,
    ) -> Result<Option<Notice>, Error> {
        self.unit.follow(store.college());
        let Some(commit) = self.unit.commit(judged) else {
            self.banner = Some(INVALID.into());
            return Ok(None);
        };
        let outcome = store.commit(commit).await.map_err(Error::from);
        let outcome = outcome
            .inspect_err(|error| self.banner = Some(BannerText::failed("save", error.clone())))?;
        Ok(settle(&mut self.unit, &reply(outcome))
            .map_err(|why| self.banner = Some(why.into()))
            .ok())
    }
}
