//! Where each field stands on a record's page.

use crate::{Field, Record, Shape};

impl Shape {
    /// The fields that the page of `record` opens with.
    pub fn summary_of(self, record: &Record) -> Vec<&'static Field> {
        self.held_by(record, self.kind.declared().on_pages.summary.iter().copied())
    }

    /// Its other fields, under their titles. A group is left out if the reader may see none of it.
    pub fn groups_of(self, record: &Record) -> Vec<(&'static str, Vec<&'static Field>)> {
        let declared = self.kind.declared().on_pages.groups.iter();
        let declared =
            declared.map(|group| (group.title, self.held_by(record, group.keys.iter().copied())));
        let custom = self.held_by(record, self.custom_fields().iter().map(|field| field.key));
        let all = declared.chain([("Custom fields", custom)]);
        all.filter(|(_, fields)| !fields.is_empty()).collect()
    }

    fn held_by(
        self,
        record: &Record,
        keys: impl Iterator<Item = &'static str>,
    ) -> Vec<&'static Field> {
        // A college that does without a later field meets it only in the form.
        let is_unused = |field: &Field| {
            let value = record.values.of(field.key);
            self.kind.is_later(field.key) && (value.is_empty() || *value == field.default_value())
        };
        let held = keys.filter(|key| record.values.has(key)).filter_map(|key| self.field(key));
        held.filter(|field| !is_unused(field)).collect()
    }
}

#[cfg(test)]
mod tests {
    use crate::{College, FieldType, Kind, Params, Value, testing::record};

    #[test]
    fn every_declared_field_has_one_place() {
        for kind in Kind::ALL {
            let pages = &kind.declared().on_pages;
            let grouped = pages.groups.iter().flat_map(|group| group.keys);
            let mut placed = Vec::from_iter(pages.summary.iter().chain(grouped).copied());
            // A person's whole name is the page's title.
            let shown = kind.fields().iter().filter(|f| f.in_record && f.ty != FieldType::FullName);
            let mut shown = Vec::from_iter(shown.map(|field| field.key));
            placed.sort_unstable();
            shown.sort_unstable();
            assert_eq!(placed, shown, "{kind}");
        }
    }

    #[test]
    fn a_later_field_is_shown_once_it_has_more_than_its_default() {
        let shown = |component| {
            let section = record(Kind::Sections, &[("component", component), ("title", "")]);
            College::plain().shape(Kind::Sections).groups_of(&section).len()
        };
        assert_eq!((shown("main"), shown("lab")), (0, 1));
    }

    #[test]
    fn the_colleges_own_fields_come_last_and_no_group_is_empty() {
        let definition = Params::default().with("students.custom_major", "label=Major&type=text");
        let shape = College::of(1, definition).shape(Kind::Students);
        let mut student = record(Kind::Students, &[("last_name", "Aho")]);
        student.values.set("custom_major", Value::text("Art"));
        let titles = Vec::from_iter(shape.groups_of(&student).into_iter().map(|(title, _)| title));
        assert_eq!(titles, ["Personal details", "Custom fields"]);
    }
}
