//! A college's own field that has the label of a built-in one, because it was there first.

use super::{CustomField, Shape};
use crate::{Field, Kind, Naming, text};

impl Shape {
    /// The built-in field that could take the values of the college's own field `key`.
    pub fn built_in_for(self, key: &str) -> Option<&'static Field> {
        let own = self.field(key).filter(|field| field.is_custom())?;
        let can_hold = |field: &Field| match (field.target(), own.target()) {
            (Some(to), None) => to.declared().named_by != Naming::Nothing,
            (Some(to), Some(own)) => to == own,
            (None, _) => true,
        };
        let mut shared = self.kind.editable_fields().filter(|field| self.kind.shares_label(field));
        shared.find(|field| is_called(field, own.label) && can_hold(field))
    }
}

/// A declared field's label. Beside an own field that has the same, a later one says which it is.
pub(super) fn label_among<'a>(
    kind: Kind,
    field: &Field,
    mut own: impl Iterator<Item = &'a CustomField>,
) -> &'static str {
    let is_shared = kind.is_later(field.key)
        && own.any(|own| !own.removed && bare(&own.label) == bare(field.label));
    if is_shared { format!("{} (built-in)", field.label).leak() } else { field.label }
}

fn is_called(field: &Field, label: &str) -> bool {
    [field.label, field.header(), field.key].iter().any(|name| bare(name) == bare(label))
}

/// Letters and digits alone, so that `Cross list` is `Cross-list`.
fn bare(label: &str) -> String {
    text::caseless(label).chars().filter(|c| c.is_alphanumeric()).collect()
}

#[cfg(test)]
mod tests {
    use crate::{College, CustomField, CustomType, Kind, SettingsChange};

    #[test]
    fn two_fields_of_one_label_can_be_told_apart() {
        let label = |definition| {
            let parts = [("courses.custom_description", definition)];
            let shape = College::of(1, parts.into_iter().collect()).shape(Kind::Courses);
            shape.field("description").unwrap().label
        };
        assert_eq!(label("label=Description"), "Description (built-in)");
        assert_eq!(label("label=Description&removed=yes"), "Description");
    }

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
