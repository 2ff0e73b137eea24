//! A list's whole state, read from its query string, and the page that answers it.

use serde::{Deserialize, Serialize};

use crate::{
    College, Error, Field, FieldType, Id, Kind, Link, Marks, NameOrder, Params, Record, Result,
    Scale, Shape, Value, Values, figure, is_custom,
};

#[derive(Clone, Debug, PartialEq)]
pub struct ListQuery {
    pub kind: Kind,
    pub search: String,
    /// Only these records, for the export of chosen rows.
    pub ids: Option<Vec<Id>>,
    pub filters: Vec<Filter>,
    /// Never empty. The store ends every order with the id.
    pub sort: Vec<Sort>,
    pub names: NameOrder,
    pub size: u32,
    pub cursor: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sort {
    pub field: &'static Field,
    pub descending: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Filter {
    pub field: &'static Field,
    pub test: Test,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Test {
    Contains(String),
    /// The linked record would be found by this search.
    Finds(String),
    /// For a set: has this member.
    Equals(Value),
    /// One of these holds, each being `Equals` or `Empty(true)`.
    AnyOf(Vec<Self>),
    /// The field does not equal this. A blank one does not.
    Not(Value),
    From(Value),
    To(Value),
    Empty(bool),
    /// The record is in this section, or in one that is cross-listed with it.
    MeetsWith(Value),
    /// The record is none of these. Its field is [`Filter::RECORD`].
    Except(Vec<Id>),
}

impl Test {
    /// The value that it compares with, if that is just one.
    pub fn value(&self) -> Option<&Value> {
        match self {
            Self::Equals(value)
            | Self::MeetsWith(value)
            | Self::Not(value)
            | Self::From(value)
            | Self::To(value) => Some(value),
            Self::AnyOf(tests) if tests.len() == 1 => tests[0].value(),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Page {
    pub records: Vec<Record>,
    pub total: u64,
    /// How many rows came before this page when the reader paged to it.
    pub offset: u64,
    pub next: Option<String>,
    pub previous: Option<String>,
    /// The records that filters name by id, so that they can be shown by name. Those of a
    /// field's `.is` and `.not` filters are a set under `FIELD.is`.
    pub filtered_by: Values,
}

impl Page {
    /// The total of a page that was asked for soon, and whose total would have taken long.
    pub const UNCOUNTED: u64 = u64::MAX;
}

/// What a picker offers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    pub found: Vec<Choice>,
    /// Whether a narrower search would show others.
    pub more: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub link: Link,
    /// Tells namesakes apart: a person's number, or an enrollment's term.
    pub detail: String,
}

/// Whom a pasted list names.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub found: Vec<Link>,
    /// Each line that names no one record, and why.
    pub missing: Vec<(String, String)>,
}

impl ListQuery {
    pub const DEFAULT_SIZE: u32 = 50;
    pub const MAX_SIZE: u32 = 500;
    pub const MAX_SEARCH_CHARS: usize = 200;
    pub const MAX_IDS: usize = 1_000;
    pub const MAX_FILTERS: usize = 40;
    pub const LAST_PAGE: &str = "last";

    /// Everything of a kind, in its usual order.
    pub fn all(kind: Kind) -> Self {
        Self {
            kind,
            search: String::new(),
            ids: None,
            filters: Vec::new(),
            sort: Sort::parse(kind, "").unwrap_or_default(),
            names: NameOrder::default(),
            size: Self::DEFAULT_SIZE,
            cursor: None,
        }
    }

    /// As [`Self::of`], for a college that has changed nothing.
    pub fn parse(kind: Kind, params: &Params) -> Result<Self> {
        Self::of(kind.into(), params)
    }

    /// A blank parameter counts as absent, because that is how a form sends an unused input.
    pub fn of(shape: Shape, params: &Params) -> Result<Self> {
        Self::read(shape, params, Filter::of)
    }

    /// As [`Self::of`], for a program, whose numbers do not go by the college's decimal mark.
    pub fn exact(shape: Shape, params: &Params) -> Result<Self> {
        Self::read(shape, params, Filter::exact)
    }

    fn read(
        shape: Shape,
        params: &Params,
        filter: fn(Shape, &str, &str) -> Result<Filter>,
    ) -> Result<Self> {
        let mut query = Self::all(shape.kind);
        for (name, value) in params.iter().filter(|(_, value)| !value.trim().is_empty()) {
            match name {
                "q" => query.search = search_text(value)?,
                "sort" => query.sort = Sort::of(shape, value)?,
                "ids" => query.ids = Some(ids(name, value)?),
                "ids.not" => {
                    let test = Test::Except(ids(name, value)?);
                    query.filters.push(Filter { field: Filter::RECORD, test });
                }
                "cursor" => query.cursor = Some(value.into()),
                "size" => {
                    let size =
                        value.parse().ok().filter(|size| (1..=Self::MAX_SIZE).contains(size));
                    let wrong = || bad(format!("The page size must be 1 to {}.", Self::MAX_SIZE));
                    query.size = size.ok_or_else(wrong)?;
                }
                "names" if value == "first" => query.names = NameOrder::FirstLast,
                "names" if value == "last" => query.names = NameOrder::LastFirst,
                "names" => return Err(bad("The names parameter is “first” or “last”.".into())),
                _ => query.filters.push(filter(shape, name, value)?),
            }
        }
        if query.filters.len() > Self::MAX_FILTERS {
            return Err(bad(format!("A list takes at most {} filters.", Self::MAX_FILTERS)));
        }
        query.join_alternatives();
        let mut used = query
            .sort
            .iter()
            .map(|sort| sort.field)
            .chain(query.filters.iter().map(|filter| filter.field));
        if let Some(field) = used.find(|field| field.is_of_term())
            && query.narrowed_to("term").is_none()
        {
            return Err(bad(format!("{} needs a term. Choose one, as with term=ID.", field.label)));
        }
        Ok(query)
    }

    /// Makes one filter of each field's `.is` parameters.
    fn join_alternatives(&mut self) {
        for filter in std::mem::take(&mut self.filters) {
            let earlier = self.filters.iter_mut().find_map(|other| match &mut other.test {
                Test::AnyOf(tests) if other.field == filter.field => Some(tests),
                _ => None,
            });
            match (earlier, &filter.test) {
                (Some(tests), Test::AnyOf(more)) => tests.extend_from_slice(more),
                _ => self.filters.push(filter),
            }
        }
    }

    /// Whether `name` is one of a list's parameters. That of a field which has been removed still is,
    /// so that a saved view fails rather than shows more than it did.
    pub fn reads(kind: Kind, name: &str) -> bool {
        let field = name.split_once('.').map_or(name, |(field, _)| field);
        name == "q" || Self::arranges(name) || is_custom(field) || kind.field(field).is_some()
    }

    /// Whether the parameter `name` orders or pages a list, and so leaves no record out of it.
    pub fn arranges(name: &str) -> bool {
        matches!(name, "sort" | "names") || Self::pages(name)
    }

    /// Whether the parameter `name` chooses a page.
    pub fn pages(name: &str) -> bool {
        matches!(name, "cursor" | "size")
    }

    /// The record that the list is narrowed to by the reference `key`.
    pub fn narrowed_to(&self, key: &str) -> Option<Id> {
        self.filters.iter().find_map(|filter| match &filter.test {
            Test::Equals(value) if filter.field.key == key => value.id(),
            _ => None,
        })
    }

    /// What a new record starts with, so that it belongs in this list: each value that a filter asks
    /// for alone. A text that is only searched for may be half a word, and so is none.
    pub fn presets(&self) -> Values {
        let asked = |Filter { field, test }: &Filter| match test {
            Test::Equals(_) | Test::MeetsWith(_) | Test::AnyOf(_)
                if field.editable && !field.unique =>
            {
                Some((field.key, test.value()?.clone()))
            }
            _ => None,
        };
        self.filters.iter().filter_map(asked).collect()
    }

    /// The one term that the list is narrowed to. Every kind that has a term gives it the same key.
    pub fn term(&self) -> Option<Id> {
        self.narrowed_to(crate::Enrollment::TERM)
    }
}

impl Sort {
    /// As [`Self::of`], for a college that has changed nothing.
    pub fn parse(kind: Kind, text: &str) -> Result<Vec<Self>> {
        Self::of(kind.into(), text)
    }

    /// Reads `last_name,-enrollment_date`. Nothing means the kind's usual order.
    pub fn of(shape @ Shape { kind, .. }: Shape, text: &str) -> Result<Vec<Self>> {
        let text = if text.trim().is_empty() { kind.describe().default_sort } else { text };
        let mut sorts: Vec<Self> = Vec::new();
        for part in text.split(',').map(str::trim) {
            let key = part.strip_prefix('-').unwrap_or(part);
            let field = shape.field(key).filter(|field| field.sortable);
            let field = field
                .ok_or_else(|| bad(format!("{} cannot be sorted by “{key}”.", kind.title())))?;
            if sorts.iter().all(|sort| sort.field != field) {
                sorts.push(Self { field, descending: key != part });
            }
        }
        Ok(sorts)
    }

    /// The `sort` parameter after a click on a header. `add` (shift) keeps the other columns.
    pub fn after_click(sorts: &[Self], field: &'static Field, add: bool) -> String {
        let mut sorts = sorts.to_vec();
        if !add {
            sorts.truncate(1);
            sorts.retain(|sort| sort.field == field);
        }
        match sorts.iter_mut().find(|sort| sort.field == field) {
            Some(sort) => sort.descending = !sort.descending,
            None => sorts.push(Self { field, descending: false }),
        }
        let spell = |sort: &Self| [if sort.descending { "-" } else { "" }, sort.field.key].concat();
        sorts.iter().map(spell).collect::<Vec<_>>().join(",")
    }
}

impl Filter {
    /// The grade filter's value for "no grade", which lets one select offer every choice.
    pub const NO_GRADE: &str = "none";

    /// Stands for the record itself, in a filter that is about none of its fields.
    pub const RECORD: &Field = &Field::new("id", "Record", FieldType::Count);

    /// Whether `.from` and `.to` apply to a field. Grades take them where they are numbers.
    pub fn takes_range(college: &College, field: &Field) -> bool {
        field.is_ranged() || field.ty == FieldType::Grade && college.grading.scale.range.is_some()
    }

    /// As [`Self::of`], for a college that has changed nothing.
    pub fn parse(kind: Kind, name: &str, value: &str) -> Result<Self> {
        Self::of(kind.into(), name, value)
    }

    /// A number goes by the college's decimal mark. One like `12.125` keeps its meaning beside
    /// decimal commas too, since saved views and links hold it so.
    pub fn of(shape: Shape, name: &str, value: &str) -> Result<Self> {
        let field = shape.field(name.split_once('.').map_or(name, |(key, _)| key));
        let plain = field.and_then(|field| shape.college.plain_text(field, value).ok());
        Self::exact(shape, name, plain.as_deref().unwrap_or(value))
    }

    fn exact(shape @ Shape { kind, college }: Shape, name: &str, value: &str) -> Result<Self> {
        let (key, suffix) = name.split_once('.').unwrap_or((name, ""));
        let unknown = || bad(format!("{} have no filter “{name}”.", kind.title()));
        let field = shape.field(key).ok_or_else(unknown)?;
        let wrong = |why: String| bad(format!("{} filter “{value}”: {why}", field.label));
        let typed = || college.parse(field, value).map_err(wrong);
        let bound = || match field.ty {
            FieldType::Grade => mark(&college.grading.scale, value).map_err(wrong),
            _ => typed(),
        };
        let whole = || match field.ty {
            FieldType::Text { .. } => {
                search_text(value).map(|text| Test::Equals(Value::text(text)))
            }
            _ => Self::exact(shape, key, value).map(|filter| filter.test),
        };
        let test = match (suffix, field.ty) {
            _ if !field.in_record
                && !field.is_figure()
                && (field.target().is_none() || !suffix.is_empty()) =>
            {
                return Err(unknown());
            }
            ("empty", _) => {
                Test::Empty(value.parse().map_err(|_| wrong("Use true or false.".into()))?)
            }
            ("", FieldType::Text { .. } | FieldType::FullName) => {
                Test::Contains(search_text(value)?)
            }
            ("", FieldType::Grade) if value == Self::NO_GRADE => Test::Empty(true),
            // An unescaped `B+` in a URL arrives as `B` and a space.
            ("", FieldType::Grade) => {
                Test::Equals(college.parse(field, &value.replace(' ', "+")).map_err(wrong)?)
            }
            ("", _) => Test::Equals(typed()?),
            ("is", _) if field.has_whole_value() => Test::AnyOf(vec![whole()?]),
            ("not", _) if field.has_whole_value() => match whole()? {
                Test::Equals(value) => Test::Not(value),
                _ => Test::Empty(false),
            },
            ("q", _) if field.target().is_some() => Test::Finds(search_text(value)?),
            ("group", FieldType::Reference { to: Kind::Sections, .. }) if !field.is_custom() => {
                Test::MeetsWith(typed()?)
            }
            ("from", _) if Self::takes_range(college, field) => Test::From(bound()?),
            ("to", _) if Self::takes_range(college, field) => Test::To(bound()?),
            _ => return Err(unknown()),
        };
        Ok(Self { field, test })
    }
}

fn ids(name: &str, text: &str) -> Result<Vec<Id>> {
    let most = ListQuery::MAX_IDS;
    let ids = text.split(',').map(str::parse).collect::<Result<Vec<_>>>().ok();
    ids.filter(|ids| ids.len() <= most)
        .ok_or_else(|| bad(format!("{name} is a list of at most {most} ids, separated by commas.")))
}

/// One of a scale's numbers. Its symbols, such as W, are neither above nor below those.
fn mark(scale: &Scale, text: &str) -> Result<Value, String> {
    let mark = scale.read(text).ok().filter(|grade| scale.grades().all(|symbol| symbol != *grade));
    mark.map(Value::Grade).ok_or_else(|| {
        let span = |Marks { least, most, .. }| format!("{} to {}", figure(least), figure(most));
        format!("Enter a number from {}.", scale.range.map(span).unwrap_or_default())
    })
}

fn search_text(text: &str) -> Result<String> {
    if text.chars().count() > ListQuery::MAX_SEARCH_CHARS {
        return Err(bad(format!("Search for at most {} characters.", ListQuery::MAX_SEARCH_CHARS)));
    }
    Ok(text.trim().into())
}

fn bad(message: String) -> Error {
    Error::BadRequest(message)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(kind: Kind, query: &str) -> Result<ListQuery> {
        ListQuery::parse(kind, &Params::parse(query))
    }

    #[test]
    fn every_kind_has_a_usual_order() {
        assert!(Kind::ALL.into_iter().all(|kind| !ListQuery::all(kind).sort.is_empty()));
    }

    #[test]
    fn a_wrong_parameter_is_refused_by_name() {
        for (query, named) in [
            ("sort=shoe", "shoe"),
            ("sort=courses", "courses"),
            ("shoe=9", "shoe"),
            ("size=501", "500"),
            ("hire_date.from=soon", "soon"),
            ("office.from=a", "office.from"),
        ] {
            let message = parse(Kind::Instructors, query).unwrap_err().to_string();
            assert!(message.contains(named), "{query}: {message}");
        }
    }

    #[test]
    fn a_plus_typed_into_a_url_is_still_a_plus_grade() {
        let query = parse(Kind::Enrollments, "grade=B+").unwrap();
        assert_eq!(query.filters[0].test, Test::Equals(Value::Grade("B+".parse().unwrap())));
    }

    #[test]
    fn a_new_record_starts_with_the_values_that_its_list_asks_for_alone() {
        for (kind, query, presets) in [
            (Kind::Students, "status=on leave&gpa=4&term=1", "status=on_leave"),
            (Kind::Students, "status.is=Graduated&number.is=7", "status=graduated"),
            (Kind::Students, "status.is=Active&status.is=Graduated&hold=fee", ""),
            (Kind::Students, "status.not=Active&enrollment_date.from=2020-01-01", ""),
            (Kind::Courses, "repeatable=yes&department.is=3", "department=3 repeatable=Yes"),
            (Kind::Enrollments, "grade=none", ""),
        ] {
            let values = parse(kind, query).unwrap().presets();
            let pairs = values.iter().map(|(key, value)| format!("{key}={}", value.to_input()));
            assert_eq!(Vec::from_iter(pairs).join(" "), presets, "{query}");
        }
    }

    #[test]
    fn a_click_sorts_by_one_column_and_shift_adds_one() {
        let sorts = Sort::parse(Kind::Students, "name,-email").unwrap();
        let click = |key, add| Sort::after_click(&sorts, Kind::Students.field(key).unwrap(), add);
        assert_eq!(click("name", false), "-name");
        assert_eq!(click("email", false), "email");
        assert_eq!(click("email", true), "name,email");
        assert_eq!(click("number", true), "name,-email,number");
    }
}
