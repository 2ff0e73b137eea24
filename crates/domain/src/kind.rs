//! What generic code may ask about a kind of record.

use std::{fmt, str::FromStr};

use crate::{Description, Error, Field, Id, Kind, Name, OnDelete, Shape, Values, grouped};

impl Kind {
    pub fn describe(self) -> &'static Description {
        &self.declared().description
    }

    pub fn slug(self) -> &'static str {
        self.describe().slug
    }

    pub fn singular(self) -> &'static str {
        self.describe().singular
    }

    pub fn title(self) -> &'static str {
        self.describe().title
    }

    pub fn fields(self) -> &'static [Field] {
        self.describe().fields
    }

    pub fn editable_fields(self) -> impl Iterator<Item = &'static Field> + Clone {
        self.fields().iter().filter(|field| field.editable)
    }

    /// What a file's column can fill: also a person's whole name, which is split.
    pub fn importable_fields(self) -> impl Iterator<Item = &'static Field> + Clone {
        self.fields().iter().filter(|field| field.editable || field.key == "name")
    }

    pub fn field(self, key: &str) -> Option<&'static Field> {
        self.fields().iter().find(|field| field.key == key)
    }

    /// Whether `key` is one of [`crate::Declaration::later`].
    pub fn is_later(self, key: &str) -> bool {
        self.declared().later.contains(&key)
    }

    /// Whether a college's own field may have the label of this built-in one.
    pub fn shares_label(self, field: &Field) -> bool {
        field.shares_label() || self.is_later(field.key)
    }

    /// What becomes of a record when one that its `field` links to is deleted. A set that stands beside
    /// a reference to the same kind is the rest of that reference, as a lab is of a section, and so
    /// fares as that does.
    pub fn on_delete(self, field: &Field) -> OnDelete {
        let is_whole = |other: &&Field| !other.is_set() && other.target() == field.target();
        let whole = self.editable_fields().find(is_whole).filter(|_| field.is_set());
        whole.unwrap_or(field).on_delete()
    }

    pub fn name_of(self, values: &Values) -> Name {
        (self.describe().name)(values)
    }

    pub fn is_person(self) -> bool {
        self.field("last_name").is_some()
    }

    /// Whether a custom field can: the others have no name that stands by itself.
    pub fn can_be_linked_to(self) -> bool {
        !matches!(self, Self::Sections | Self::Enrollments | Self::Waits | Self::Permits)
    }

    /// Every field, of any kind, in which records hold links to this kind.
    pub fn referrers(self) -> Vec<(Self, &'static Field)> {
        let all = Shape::from(self).referrers().into_iter();
        all.map(|(shape, field)| (shape.kind, field)).collect()
    }

    /// "1 student", "1,200 students".
    pub fn counted(self, count: u64) -> String {
        format!("{} {}", grouped(count), if count == 1 { self.singular() } else { self.slug() })
    }

    pub fn path(self) -> String {
        format!("/{self}")
    }

    pub fn record_path(self, id: Id) -> String {
        format!("/{self}/{id}")
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.slug())
    }
}

impl FromStr for Kind {
    type Err = Error;

    fn from_str(slug: &str) -> Result<Self, Error> {
        Self::ALL.into_iter().find(|kind| kind.slug() == slug).ok_or(Error::NotFound)
    }
}
