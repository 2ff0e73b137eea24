//! What can be declared about a kind. The declarations themselves are in `kinds/`.

use crate::{Field, Grant, Kind, Name, Role, Values};

/// All that is true of one kind of record, and that generic code needs to know.
#[non_exhaustive]
pub struct Declaration {
    pub description: Description,
    /// Who may see and change what, beside the office.
    pub grants: &'static [Grant],
    /// The lists in the tabs of a record's page.
    pub related: &'static [Related],
    /// What a text must give to name one record, in a file or a pasted cell.
    pub named_by: Naming,
    /// What tells one record from another: each by its word, with the fields that make it up.
    pub marks: &'static [(&'static str, &'static [&'static str])],
    /// The required fields that a college can make optional.
    pub may_be_optional: &'static [&'static str],
    /// The fields that a college may never use, and that came after its files and scripts. They are no
    /// column of the grid until they are in use, they end an export, and they share their labels.
    pub later: &'static [&'static str],
    pub on_pages: OnPages,
    pub in_files: InFiles,
}

/// What the grid, the form and the record's page, which serve every kind, do for this one.
#[non_exhaustive]
pub struct OnPages {
    /// The fields that a record's page opens with.
    pub summary: &'static [&'static str],
    /// Its other fields. The college's own follow them, in a group of their own.
    pub groups: &'static [FieldGroup],
    pub words: Words,
    /// The buttons on a record's page. `:id` in a path stands for the record's.
    pub for_one: &'static [Shortcut],
    /// The buttons for a list, or for its ticked rows. Their pages are given its filter.
    pub for_many: &'static [Shortcut],
    /// Of a column of links to such records.
    pub link_width: Width,
    /// Whether a link to one shows its number too, which tells namesakes apart.
    pub links_show_number: bool,
    /// The fields whose change can take a seat, and so may need a reason to override the rules.
    pub taking_seats: &'static [&'static str],
    /// The words on the grid's button for new rows, where "Add students" is not the pattern.
    pub add_rows: Option<&'static str>,
}

impl OnPages {
    pub(crate) const PLAIN: Self = Self {
        summary: &[],
        groups: &[],
        words: Words::PLAIN,
        for_one: &[],
        for_many: &[],
        link_width: Width::Wide,
        links_show_number: false,
        taking_seats: &[],
        add_rows: None,
    };
}

/// Fields that stand together on a record's page.
#[non_exhaustive]
pub struct FieldGroup {
    pub title: &'static str,
    pub keys: &'static [&'static str],
}

/// What the office calls a record, and adding or deleting one.
#[non_exhaustive]
pub struct Words {
    /// Where nobody would say the kind's `singular`: the words for one, and for several.
    pub nouns: Option<(&'static str, &'static str)>,
    /// On the button that deletes one.
    pub remove: &'static str,
    /// The same verb, once it is done.
    pub removed: &'static str,
    /// For a record that is a student's place in a course.
    pub place: Option<PlaceWords>,
}

#[non_exhaustive]
pub struct PlaceWords {
    /// What stands between the two in "Drop Bo Aho from ECON 101".
    pub from: &'static str,
    /// What the history says when the student gets the place.
    pub entered: &'static str,
    /// What it says when they lose it.
    pub left: &'static str,
}

impl Words {
    pub(crate) const PLAIN: Self =
        Self { nouns: None, remove: "Delete", removed: "Deleted", place: None };
}

/// A button that leads to a page.
#[non_exhaustive]
pub struct Shortcut {
    pub label: &'static str,
    pub path: &'static str,
    pub shown_to: fn(Role) -> bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    Narrow,
    Medium,
    Wide,
    Widest,
}

/// The records of `kind` whose field `key` links to a record.
#[non_exhaustive]
pub struct Related {
    pub title: &'static str,
    pub kind: Kind,
    pub key: &'static str,
    /// The list's filter that finds them: `key`, or one that finds more.
    pub filter: &'static str,
    /// The columns that would only repeat the record. They are left out unless the rows differ in them.
    pub alike: &'static [&'static str],
    /// The words on the button that adds one, if there is such a button.
    pub add: Option<&'static str>,
    /// The words on the link that deletes one.
    pub remove: &'static str,
}

impl Related {
    pub(crate) const fn new(title: &'static str, kind: Kind, key: &'static str) -> Self {
        Self { title, kind, key, filter: key, alike: &[], add: None, remove: "Delete" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// The number, the name in either order, or the email address.
    Person,
    /// The number, the title, or both as the grid shows them.
    NumberOrTitle,
    /// The field `name`.
    Name,
    /// Nothing links to such records.
    Nothing,
}

/// A kind's names, fields and rules.
pub struct Description {
    /// The plural, as it stands in URLs.
    pub slug: &'static str,
    pub singular: &'static str,
    pub title: &'static str,
    pub fields: &'static [Field],
    /// As the `sort` parameter spells it.
    pub default_sort: &'static str,
    pub name: fn(&Values) -> Name,
    /// A rule that spans fields. When it is broken: the field to blame and the message.
    pub rule: fn(&Values) -> Option<(&'static str, &'static str)>,
    /// Fields whose combination no two records share, an empty one counting as a value. The first is a reference.
    pub unique_together: &'static [&'static str],
}

/// Keys of fields, each with the headers that it goes by in other programs' files.
///
/// Headers are in lower case, without spaces or marks, and with abbreviations written out. `@` stands
/// for any word for the kind itself. A bar parts the better ones from the worse, and two columns
/// whose headers stand between the same bars are a tie.
pub type Synonyms = &'static [(&'static str, &'static str)];

/// How records of a kind turn up in spreadsheets.
#[non_exhaustive]
pub struct InFiles {
    pub synonyms: &'static [Synonyms],
    /// What `@` stands for.
    pub own_words: &'static [&'static str],
    /// What a sheet of such records might be called, if not by those.
    pub sheet_words: Option<&'static [&'static str]>,
    /// What a column can be read as beside the fields, each with its label.
    pub extras: &'static [(&'static str, &'static str)],
    /// Fields that came after files with such headers had been imported. A column is read as one of
    /// these only if some of its values fit, and the others are asked about.
    pub only_if_all_fit: &'static [&'static str],
    /// The first of the hundred years that two digits stand for.
    pub first_short_year: i32,
    pub signs: Signs,
}

/// How a sheet of such records is told from the others of a workbook.
#[non_exhaustive]
pub struct Signs {
    /// What else it might be called.
    pub words: &'static [&'static str],
    /// Of each of these groups, it has a column that is read as one.
    pub needs: &'static [&'static [&'static str]],
    /// Further headers, by key, for what no other column is read as. An import of one kind goes without
    /// them, since files that it has always taken may have such columns.
    pub headers: Synonyms,
    /// The columns that speak for this kind more than for another.
    pub telling: &'static [&'static str],
}

impl InFiles {
    /// Only the server reads files, so these many words stay out of the wasm.
    pub(crate) const fn on_the_server(self) -> Self {
        if cfg!(target_arch = "wasm32") { Self::PLAIN } else { self }
    }

    /// Two-digit years are read as a spreadsheet reads them.
    pub(crate) const PLAIN: Self = Self {
        synonyms: &[],
        own_words: &[],
        sheet_words: None,
        extras: &[],
        only_if_all_fit: &[],
        first_short_year: 1930,
        signs: Signs { words: &[], needs: &[&["name"]], headers: &[], telling: &[] },
    };
}
