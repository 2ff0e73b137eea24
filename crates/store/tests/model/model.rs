//! What the store should hold, as plain maps. It knows no SQL, no chunks and no change log.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::LazyLock,
};

use registrar_domain::{BatchId, College, Field, Id, Kind, OnDelete, Record, Shape};

/// The college's own fields, of every type. One has the label of a built-in field.
pub const FIELDS: [(&str, &str); 9] = [
    ("students.custom_major", "label=Major&type=choice&choice=Art&choice=Law"),
    ("students.custom_advisor", "label=Advisor&type=link&to=instructors"),
    ("students.custom_notes", "label=Notes&type=long_text"),
    ("students.custom_born", "label=Born&type=date"),
    ("instructors.custom_load", "label=Load&type=number"),
    ("courses.custom_description", "label=Description&type=text"),
    ("enrollments.custom_paid", "label=Paid&type=yes_no"),
    ("contacts.custom_ward", "label=Ward&type=link&to=students"),
    ("contacts.custom_motto", "label=Motto&type=text"),
];

pub fn shape(kind: Kind) -> Shape {
    static COLLEGE: LazyLock<&College> =
        LazyLock::new(|| College::of(0, FIELDS.into_iter().collect()));
    COLLEGE.shape(kind)
}

pub type Key = (Kind, Id);
/// The smallest thing that can change: a field, or one member of a set.
pub type Part = (&'static str, Option<Id>);
/// The filled parts of a record, as text. A link is its id.
pub type Row = BTreeMap<Part, String>;
pub type Rows = BTreeMap<Key, Row>;

#[derive(Clone, Default)]
pub struct Model {
    pub rows: Rows,
    /// Which edit gave each part its value. An undo puts the earlier one back.
    pub stamps: BTreeMap<(Key, Part), BatchId>,
}

/// One write, as the states before and after it.
#[derive(Clone)]
pub struct Action {
    pub batch: BatchId,
    pub is_delete: bool,
    pub before: Model,
    pub after: Model,
}

pub fn row_of(record: &Record) -> Row {
    let mut row = Row::new();
    for field in shape(record.kind).editable_fields() {
        set(&mut row, field, &record.values.of(field.key).to_input());
    }
    row
}

pub fn set(row: &mut Row, field: &Field, text: &str) {
    row.retain(|(key, _), _| *key != field.key);
    if field.is_set() {
        let members = text.split_terminator(',');
        row.extend(members.map(|id| ((field.key, id.parse().ok()), id.to_owned())));
    } else if !text.is_empty() {
        row.insert((field.key, None), text.into());
    }
}

pub fn text<'a>(row: &'a Row, key: &'static str) -> &'a str {
    row.get(&(key, None)).map_or("", String::as_str)
}

/// Each link of a row: where it stands, what it points at, and what a delete there does to it.
pub fn links(kind: Kind, row: &Row) -> Vec<(Part, Key, OnDelete)> {
    let link = |(part, id): (&Part, &String)| {
        let field = shape(kind).field(part.0)?;
        Some((*part, (field.target()?, id.parse().unwrap()), kind.on_delete(field)))
    };
    row.iter().filter_map(link).collect()
}

/// What no two records of a kind share.
pub fn identity(kind: Kind, row: &Row) -> Option<String> {
    let keys: &[&str] = match kind {
        Kind::Students | Kind::Instructors | Kind::Courses => &["number"],
        Kind::Departments | Kind::Terms => &["name"],
        Kind::Enrollments => &["student", "course", "term"],
        Kind::Sections => &["course", "term", "code"],
        Kind::Permits => &["student", "section"],
        Kind::Contacts | Kind::Waits => return None,
    };
    Some(keys.iter().map(|key| text(row, key)).collect::<Vec<_>>().join("/"))
}

/// The keys whose values differ between two maps.
pub fn differing<K: Ord + Copy, V: PartialEq>(
    a: &BTreeMap<K, V>,
    b: &BTreeMap<K, V>,
) -> BTreeSet<K> {
    a.keys().chain(b.keys()).filter(|key| a.get(key) != b.get(key)).copied().collect()
}

impl Model {
    pub fn keys(&self, kind: Kind) -> Vec<Key> {
        self.rows.keys().filter(|key| key.0 == kind).copied().collect()
    }

    /// Whether every link points at a record, and nothing unique is there twice.
    pub fn is_sound(&self) -> bool {
        let mut taken = BTreeSet::new();
        self.rows.iter().all(|((kind, _), row)| {
            links(*kind, row).iter().all(|(_, target, _)| self.rows.contains_key(target))
                && identity(*kind, row).is_none_or(|identity| taken.insert((*kind, identity)))
        })
    }

    /// Sets fields as a form does. An enrollment takes its course's credits unless it is given others,
    /// and a permit has its section's course and term.
    pub fn edit(&mut self, key: Key, fields: &[(&'static str, String)]) {
        let before = self.rows.get(&key).cloned().unwrap_or_default();
        let mut row = before.clone();
        fields
            .iter()
            .for_each(|(name, text)| set(&mut row, shape(key.0).field(name).unwrap(), text));
        let kept = |name| text(&row, name) == text(&before, name);
        let has = |name| fields.iter().any(|(given, _)| *given == name);
        let insists = has("credits") && !has("student");
        if key.0 == Kind::Enrollments && !kept("course") && kept("credits") && !insists {
            let course = &self.rows[&(Kind::Courses, text(&row, "course").parse().unwrap())];
            row.insert(("credits", None), text(course, "credits").into());
        }
        if key.0 == Kind::Permits {
            let section = &self.rows[&(Kind::Sections, text(&row, "section").parse().unwrap())];
            row.extend(["course", "term"].map(|name| ((name, None), text(section, name).into())));
        }
        self.rows.insert(key, row);
    }

    /// Deletes records with all that goes along. One that must not go leaves the model unsound.
    pub fn delete(&mut self, keys: &[Key]) {
        let mut going = keys.to_vec();
        while let Some(gone) = going.pop() {
            self.rows.remove(&gone);
            for (key, row) in &mut self.rows {
                for (part, _, on_delete) in links(key.0, row).iter().filter(|link| link.1 == gone) {
                    match on_delete {
                        OnDelete::GoAlong => going.push(*key),
                        OnDelete::Clear => drop(row.remove(part)),
                        OnDelete::Refuse => {}
                    }
                }
            }
        }
    }

    /// Brings a record back, less the links that a delete since would have cleared.
    pub fn revive(&mut self, key: Key, mut row: Row) {
        for (part, target, on_delete) in links(key.0, &row) {
            if on_delete == OnDelete::Clear && !self.rows.contains_key(&target) {
                row.remove(&part);
            }
        }
        self.rows.insert(key, row);
    }

    /// Gives a part the value and the stamp that it has in `earlier`.
    pub fn revert(&mut self, earlier: &Self, key: Key, part: Part) {
        let row = self.rows.get_mut(&key).unwrap();
        row.remove(&part);
        row.extend(earlier.rows[&key].get(&part).map(|value| (part, value.clone())));
        self.stamps.remove(&(key, part));
        self.stamps.extend(earlier.stamps.get(&(key, part)).map(|stamp| ((key, part), *stamp)));
    }

    /// Whether nobody's edit of a part stands that was made after `earlier`.
    pub fn is_untouched_since(&self, earlier: &Self, key: Key, part: Part) -> bool {
        self.stamps.get(&(key, part)) == earlier.stamps.get(&(key, part))
    }
}
