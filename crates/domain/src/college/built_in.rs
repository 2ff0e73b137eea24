//! A college's own field that has the label of a built-in one, because it was there first.

use super::Shape;
use crate::{Field, Naming, text};

impl Shape {
    /// The built-in field that could take the values of the college's own field `key`.
    pub fn built_in_for(self, key: &str) -> Option<&'static Field> {
        let own = self.field(key).filter(|field| field.is_custom())?;
        let has_its_label = |field: &Field| {
            [field.label, field.header(), field.key]
                .iter()
                .any(|name| bare(name) == bare(own.label))
        };
        let can_hold = |field: &Field| match (field.target(), own.target()) {
            (Some(to), None) => to.declared().named_by != Naming::Nothing,
            (Some(to), Some(own)) => to == own,
            (None, _) => true,
        };
        let mut shared = self.editable_fields().filter(|field| self.kind.shares_label(field));
        shared.find(|field| has_its_label(field) && can_hold(field))
    }
}

/// Letters and digits alone, so that `Cross list` is `Cross-list`.
fn bare(label: &str) -> String {
    text::caseless(label).chars().filter(|c| c.is_alphanumeric()).collect()
}

#[cfg(test)]
mod tests {
    use crate::{College, CustomField, CustomType, Kind, SettingsChange};

    #[test]
    fn a_later_fields_label_can_be_taken_and_leads_to_that_field() {
        let built_in = |kind, label| {
            let (plain, field) =
                (College::plain(), CustomField::new(kind, label, CustomType::Text));
            let added = SettingsChange::adding(plain, &field).checked(plain).ok()?;
            Some(added.applied_to(plain).shape(kind).built_in_for(&field.key).map(|one| one.key))
        };
        assert_eq!(built_in(Kind::Courses, "description"), Some(Some("description")));
        assert_eq!(built_in(Kind::Sections, "Title"), Some(Some("title")));
        assert_eq!(built_in(Kind::Sections, "Cross list"), Some(Some("cross_list")));
        // One is worked out, and no text names a section.
        assert_eq!(built_in(Kind::Students, "Class level"), Some(None));
        assert_eq!(built_in(Kind::Sections, "Goes with"), Some(None));
        assert_eq!(built_in(Kind::Courses, "Title"), None);
    }
}
