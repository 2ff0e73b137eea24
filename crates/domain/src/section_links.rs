//! Links from a record to other sections of its own course and term: an enrollment's or a wait's lab, and
//! the main sections that a lab goes with. Whether the parts make a whole is a rule of registration.

use crate::{
    Component, Enrollment, Id, Params, PendingEdit, Problems, SECTION_GIVES, Section, Value, Values,
};

/// Which sections a picker offers for the field `key` of a record that has `values`, as a list's filters.
pub fn offered(values: &Values, key: &str) -> Params {
    let main = Component::Main.as_str();
    let filters = match key {
        Enrollment::SECTION => Params::default(),
        Section::GOES_WITH => Params::default().with(Section::COMPONENT, main),
        Enrollment::LINKED_SECTIONS => Params::default().with("component.not", main),
        _ => return Params::default(),
    };
    let given = SECTION_GIVES.into_iter().filter_map(|key| Some((key, values.of(key).id()?)));
    given.fold(filters, |filters, (key, id)| filters.with(key, id))
}

/// Keeps the `linked` sections of an enrollment or a wait beside its section. They go when that is cleared.
pub fn check_linked(edit: &mut PendingEdit, linked: &[&Section]) -> Result<(), Problems> {
    let (key, own) = (Enrollment::LINKED_SECTIONS, edit.value(Enrollment::SECTION).id());
    match own {
        _ if linked.is_empty() => Ok(()),
        None if edit.changes.has(key) => Err([(key, "Choose the section first.".into())].into()),
        None => {
            edit.changes.set(key, Value::Empty);
            Ok(())
        }
        Some(_) => refuse_strangers(edit, key, own, linked),
    }
}

/// Keeps the `mains` that a section goes with in its course and term. Only a lab or a discussion has any.
/// An `old` value comes back as it was, even if one of those has become another component.
pub fn check_goes_with(
    edit: &mut PendingEdit,
    mains: &[&Section],
    is_old: bool,
) -> Result<(), Problems> {
    let key = Section::GOES_WITH;
    let is_main = edit.value(Section::COMPONENT).as_str() == Component::Main.as_str();
    if is_main && !mains.is_empty() && !edit.changes.has(key) {
        edit.changes.set(key, Value::Empty);
        return Ok(());
    }
    refuse_strangers(edit, key, edit.stored.map(|stored| stored.id), mains)?;
    let why = match mains.iter().find(|one| one.component != Component::Main) {
        _ if mains.is_empty() || is_old || !edit.changes.has(key) => return Ok(()),
        _ if is_main => "Only a lab or a discussion goes with other sections.".into(),
        Some(other) => format!("Section {} is no main section.", other.code),
        None => return Ok(()),
    };
    Err([(key, why)].into())
}

/// Refuses a section of another course or term, and the record's `own`.
fn refuse_strangers(
    edit: &PendingEdit,
    key: &'static str,
    own: Option<Id>,
    sections: &[&Section],
) -> Result<(), Problems> {
    let problem = |Section { id, course, term, code, .. }: &Section| {
        let places = [(Section::COURSE, *course), (Section::TERM, *term)];
        match places.iter().find(|(key, id)| edit.value(key).id() != Some(*id)) {
            Some((other, _)) => Some(format!("Section {code} is of another {other}.")),
            None => (own == Some(*id)).then(|| format!("Section {code} cannot go with itself.")),
        }
    };
    sections.iter().find_map(|one| problem(one)).map_or(Ok(()), |why| Err([(key, why)].into()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Kind, testing::*};

    type Typed<'a> = &'a [(&'static str, &'a str)];

    const SEATED: Typed =
        &[("course", "1"), ("term", "2"), ("section", "10"), ("linked_sections", "11")];

    fn linked(changes: Typed, lab: Section) -> Result<Values, Problems> {
        let stored = record(Kind::Enrollments, SEATED);
        let mut changes = values(Kind::Enrollments, changes);
        check_linked(&mut PendingEdit::new(Some(&stored), &mut changes), &[&lab])?;
        Ok(changes)
    }

    #[test]
    fn a_lab_is_of_the_sections_course_and_term_and_goes_when_the_section_does() {
        assert!(linked(&[], section(11)).is_ok());
        assert!(linked(&[], Section { course: Id(9), ..section(11) }).is_err());
        assert!(linked(&[("section", "11")], section(11)).is_err());
        let cleared = linked(&[("section", "")], section(11)).unwrap();
        assert_eq!(cleared.get("linked_sections"), Some(&Value::Empty));
    }

    #[test]
    fn only_a_lab_goes_with_others_and_only_with_main_sections() {
        let is_taken = |component, other| {
            let typed =
                [("course", "1"), ("term", "2"), ("component", component), ("goes_with", "10")];
            let mut changes = values(Kind::Sections, &typed);
            let other = Section { component: other, ..section(10) };
            check_goes_with(&mut PendingEdit::new(None, &mut changes), &[&other], false).is_ok()
        };
        assert!(is_taken("lab", Component::Main));
        assert!(!is_taken("lab", Component::Lab) && !is_taken("main", Component::Main));
    }
}
