//! Turning the numbers and names in a file into links to records.

use registrar_domain::{
    Enrollment, Field, Kind, Section, Shape, Value, Values, spreadsheet::split_list,
};

use super::Import;
use crate::{
    Result, StoreError,
    database::Connection,
    queries::{read::lookup, registration::sections::CourseSections},
};

/// The values that the import gives to new records, checked and linked.
pub async fn fixed_values(
    db: &mut Connection,
    shape: Shape,
    Import { kind, options, .. }: &Import,
) -> Result<Values> {
    let mut values = Values::new();
    for (key, text) in &options.fixed {
        let wrong = |why: String| {
            StoreError::bad_request(format!("The fixed value “{text}” for {key}: {why}"))
        };
        let field = shape
            .editable_fields()
            .find(|field| field.key == key)
            .ok_or_else(|| wrong(format!("{kind} have no such field.")))?;
        values.set(field.key, Value::text(text));
        if let Some((.., why)) = resolve(db, field, vec![&mut values]).await?.pop() {
            return Err(wrong(why));
        }
        if field.target() != Some(Kind::Sections) {
            values.set(field.key, shape.college.check(field, values.of(key)).map_err(wrong)?);
        }
    }
    Ok(values)
}

/// Turns the codes of sections in each of `changes` into links. Gives why not, where it cannot.
pub async fn resolve_sections(
    db: &mut Connection,
    changes: Vec<(&Values, &mut Values)>,
) -> Result<Vec<Option<String>>> {
    const KEYS: [&str; 3] = [Enrollment::SECTION, Enrollment::LINKED_SECTIONS, Section::GOES_WITH];
    let all = Vec::from_iter(changes.iter().map(|(stored, changes)| stored.with(changes)));
    let mut sections = CourseSections::default();
    if all.iter().any(|record| KEYS.iter().any(|key| !record.of(key).as_str().is_empty())) {
        sections.learn(db, &all).await?;
    }
    let link = |record: &Values, changes: &mut Values| -> Result<(), String> {
        let find = |code: &str| sections.find(record, code).map(|(_, link)| link.clone());
        for key in KEYS {
            let linked = match record.of(key).as_str() {
                "" => continue,
                code if key == Enrollment::SECTION => Value::Link(find(code)?),
                codes => {
                    let links = split_list(codes).into_iter().map(|code| find(&code));
                    Value::set(links.collect::<Result<Vec<_>, _>>()?)
                }
            };
            changes.set(key, linked);
        }
        Ok(())
    };
    Ok(all.iter().zip(changes).map(|(record, (_, changes))| link(record, changes).err()).collect())
}

/// Turns the texts in a reference field into links. Returns the position, text and reason of those
/// that name no one record.
pub async fn resolve(
    db: &mut Connection,
    field: &'static Field,
    mut all: Vec<&mut Values>,
) -> Result<Vec<(usize, String, String)>> {
    // A section is found later, by its code in the course and the term.
    let Some(target) = field.target().filter(|target| *target != Kind::Sections) else {
        return Ok(Vec::new());
    };
    let members = |values: &&mut Values| match values.of(field.key).as_str() {
        text if field.is_set() || text.is_empty() => split_list(text),
        text => vec![text.to_owned()],
    };
    let texts: Vec<Vec<String>> = all.iter().map(members).collect();
    let mut found = lookup::by_texts(
        db,
        target,
        &texts.iter().flatten().map(String::as_str).collect::<Vec<_>>(),
    )
    .await?
    .into_iter();
    let mut faults = Vec::new();
    for (at, (values, texts)) in
        all.iter_mut().zip(&texts).enumerate().filter(|(_, (_, texts))| !texts.is_empty())
    {
        let links: Vec<_> = found.by_ref().take(texts.len()).collect();
        match links.into_iter().collect::<Result<Vec<_>, _>>() {
            Ok(links) if field.is_set() => values.set(field.key, Value::set(links)),
            Ok(mut links) => values.set(field.key, links.pop().map_or(Value::Empty, Value::Link)),
            Err(reason) => faults.push((at, values.of(field.key).to_string(), reason)),
        }
    }
    Ok(faults)
}
