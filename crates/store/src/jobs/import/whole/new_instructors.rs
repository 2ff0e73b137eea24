//! The instructors whom a schedule names, and whom the college lacks.

use std::collections::{BTreeMap, BTreeSet};

use registrar_domain::{
    Kind, Name, Section, Value, Values,
    spreadsheet::{join_list, split_list},
};
use registrar_sheets::{Line, read_pasted_in, short};

use super::WorkbookImport;
use crate::{Result, fold, jobs::import::names::Names, queries::read::lookup};

impl WorkbookImport<'_> {
    /// Writes each name as its record has it or will, so that the same file finds them again.
    pub(super) async fn supply_instructors(&mut self, lines: &mut [&mut Line]) -> Result<()> {
        const KIND: Kind = Kind::Instructors;
        let members = |line: &Line| split_list(line.row.values.of(Section::INSTRUCTORS).as_str());
        let texts = BTreeSet::from_iter(lines.iter().flat_map(|line| members(line)));
        let texts = Vec::from_iter(texts.iter().map(String::as_str));
        // Then "Van Dyke" is one too, and a comma after it says so.
        let has_last_names_only =
            texts.iter().filter(|text| !text.contains([' ', ','])).count() * 3 > texts.len() * 2;
        let exact = lookup::named(&mut self.tx.db, KIND, &texts).await?;
        let loose = texts.into_iter().zip(exact).filter(|(_, exact)| exact.links.is_empty());
        let loose = Vec::from_iter(loose.map(|(text, _)| text));
        let Some(field) = KIND.field("name") else { return Ok(()) };
        let marked = Vec::from_iter(loose.iter().map(|text| match has_last_names_only {
            true if text.contains(' ') && !text.contains(',') => format!("{text},"),
            _ => (*text).to_owned(),
        }));
        let marked = Vec::from_iter(marked.iter().map(String::as_str));
        let read = loose.iter().zip(read_pasted_in(self.tx.shape(KIND), field, &marked)?);
        let name = |text: &str, parts: Result<Values, String>| {
            let parts = parts.ok().filter(|_| is_name(text))?;
            let fits = |(key, part): (&str, &Value)| {
                part.is_empty() || KIND.field(key).is_none_or(|field| field.check(part).is_ok())
            };
            let name = Some(KIND.name_of(&parts)).filter(|name| !name.main.is_empty());
            name.filter(|_| parts.iter().all(fits))
        };
        let mut names: BTreeMap<&str, Option<Name>> =
            read.map(|(text, parts)| (*text, name(text, parts))).collect();
        for text in &loose {
            // The number of one who was deleted or renumbered is the merge's to settle.
            if names[text].is_none() && self.formerly(KIND, text).await?.is_some() {
                names.remove(text);
            }
        }

        let people = distinct_people(names.values().flatten());
        let written = Vec::from_iter(people.keys().map(String::as_str));
        let unknown = Names::default().unknown(&mut self.tx.db, KIND, &written).await?;
        self.supply_all(KIND, unknown.into_iter().map(|name| people[name].as_str()).collect())
            .await?;
        lines.iter_mut().for_each(|line| respell_instructors(line, &names));
        Ok(())
    }
}

/// `names` has what each text was read as. One that is no name must not keep its section out.
fn respell_instructors(line: &mut Line, names: &BTreeMap<&str, Option<Name>>) {
    let members = split_list(line.row.values.of(Section::INSTRUCTORS).as_str());
    if members.iter().all(|text| !names.contains_key(text.as_str())) {
        return;
    }
    let mut named = Vec::new();
    for text in members {
        match names.get(text.as_str()) {
            None => named.push(text),
            Some(Some(name)) => named.push(name.to_string()),
            Some(None) => {
                let said = format!(
                    "“{}” was left out, being no instructor's number, address or name.",
                    short(&text)
                );
                line.remarks.push(("unread instructors", said));
            }
        }
    }
    if named.is_empty() {
        line.row.values.remove(Section::INSTRUCTORS);
    } else {
        line.row
            .values
            .set(Section::INSTRUCTORS, Value::Text(join_list(named.iter().map(String::as_str))));
    }
}

/// By their names as records have them: the same, written so as to be read back. "Vesper" beside
/// "Vesper, Teun" and no other of that name is not a second person.
fn distinct_people<'a>(names: impl Iterator<Item = &'a Name>) -> BTreeMap<String, String> {
    let mut families = BTreeMap::<String, BTreeMap<String, &Name>>::new();
    for name in names {
        families.entry(fold(&name.main)).or_default().insert(fold(&name.given), name);
    }
    for family in families.values_mut().filter(|family| family.len() == 2) {
        family.remove("");
    }
    let written = |name: &Name| match name.given.is_empty() && name.main.contains(' ') {
        true => (name.to_string(), format!("{name},")),
        false => (name.to_string(), name.to_string()),
    };
    families.into_values().flat_map(BTreeMap::into_values).map(written).collect()
}

/// A number or an address may name an instructor, but cannot make one.
pub(super) fn is_name(text: &str) -> bool {
    text.contains(char::is_alphabetic) && !text.contains(|c: char| c == '@' || c.is_ascii_digit())
}
