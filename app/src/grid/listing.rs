//! What a page asks a grid to list.

use registrar_domain::{Field, Id, Kind, ListQuery, Params, Record, Related};

#[derive(Clone)]
pub struct Listing {
    pub kind: Kind,
    /// Tells its elements and its drafts from those of other grids on the page.
    pub name: String,
    /// Tells this grid's parameters from those of others on the page.
    pub prefix: String,
    /// The tab that it stands in, unless that is the first. Its addresses name it, so that clearing the
    /// last filter does not close the tab.
    pub tab: String,
    /// What a record that is added to it starts with.
    pub presets: Params,
    /// Filters that the user cannot change. Their columns are left out.
    pub fixed: Params,
    /// Further columns that are left out, unless the first rows differ in them.
    pub alike: Vec<&'static str>,
    /// The record whose page this is on, as `kind/id`. Forms lead back to it.
    pub from: String,
    /// The words on the link that deletes a row.
    pub remove: &'static str,
    /// If a row can be selected: the prefixes of the grids that depend on which.
    pub selects_for: &'static [&'static str],
    /// How many rows a page has, until the user chooses.
    pub size: u32,
}

impl Listing {
    pub fn of(kind: Kind) -> Self {
        Self {
            kind,
            name: kind.to_string(),
            prefix: String::new(),
            tab: String::new(),
            remove: kind.words().remove,
            presets: Params::default(),
            fixed: Params::default(),
            alike: Vec::new(),
            from: String::new(),
            selects_for: &[],
            size: ListQuery::DEFAULT_SIZE,
        }
    }

    /// One of the lists that belong to the record `id` of `owner`.
    pub fn related(related: &Related, owner: Kind, id: Id) -> Self {
        let Related { kind, key, filter, alike, remove, .. } = *related;
        Self {
            prefix: format!("{kind}-"),
            presets: Params::default().with(key, id),
            fixed: Params::default().with(filter, id),
            alike: alike.into(),
            from: format!("{owner}/{id}"),
            remove,
            ..Self::of(kind)
        }
    }

    /// The records of `kind` whose custom `field` links to the record `id` of `owner`.
    pub fn linking(kind: Kind, field: &Field, owner: Kind, id: Id) -> Self {
        let name = format!("{}-{kind}", field.key);
        Self {
            prefix: format!("{name}-"),
            name,
            presets: Params::default().with(field.key, id),
            fixed: Params::default().with(field.key, id),
            from: format!("{owner}/{id}"),
            ..Self::of(kind)
        }
    }

    pub(super) fn show_where_they_differ(&mut self, rows: &[Record]) {
        let is_same = |key, pair: &[Record]| pair[0].values.of(key) == pair[1].values.of(key);
        self.alike.retain(|key| rows.windows(2).all(|pair| is_same(*key, pair)));
    }
}
