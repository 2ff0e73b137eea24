//! Exporting lists. They are read a page at a time, so that memory stays constant, and from one
//! snapshot, which a slow download does not prolong.

mod backlog;

use std::{
    collections::{BTreeSet, HashMap},
    io::Write,
    str::FromStr,
};

use backlog::through_backlog;
use registrar_domain::{
    Field, Id, Kind, ListQuery, Params, Person, Record, Role, Value, grouped, is_custom,
    registration::{OVERRIDDEN, OVERRIDE},
    spreadsheet::join_list,
};
use registrar_sheets::{MAX_XLSX_ROWS, SheetWriter};
use serde_json::json;

use crate::{
    Result, StoreError,
    context::Context,
    expect_temporary_folder,
    mapping::chunk_size,
    queries::{list::ListSnapshot, read},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Csv,
    Xlsx,
    Json,
    /// With decimal commas, as a French or a German spreadsheet expects.
    SemicolonCsv,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv | Self::SemicolonCsv => "csv",
            Self::Xlsx => "xlsx",
            Self::Json => "json",
        }
    }
}

impl FromStr for Format {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "csv" => Ok(Self::Csv),
            "csv-semicolon" => Ok(Self::SemicolonCsv),
            "xlsx" => Ok(Self::Xlsx),
            "json" => Ok(Self::Json),
            _ => {
                Err("choose csv, xlsx or json, or csv-semicolon for semicolons and decimal commas")
            }
        }
    }
}

/// An export that is allowed and possible, so that its answer can begin. It has the records as they
/// were when it was asked for.
pub struct Export {
    snapshot: ListSnapshot,
    sheet: Sheet,
}

/// An export of every kind, with the settings and fields, as one workbook.
pub struct WholeExport {
    snapshot: ListSnapshot,
    sheets: Vec<Sheet>,
    definitions: Params,
}

/// One list, and the columns that it is written with.
struct Sheet {
    query: ListQuery,
    format: Format,
    fields: Vec<&'static Field>,
    /// Whether it is a sheet of an export of everything.
    is_one_of_all: bool,
}

pub async fn whole(cx: &Context) -> Result<WholeExport> {
    cx.actor.must(Role::sees_everything)?;
    let (mut snapshot, mut sheets) = (ListSnapshot::take(cx).await?, Vec::new());
    for kind in Kind::ALL {
        let sheet = Sheet::of(&mut snapshot, ListQuery::all(kind), Format::Xlsx).await?;
        sheets.push(Sheet { is_one_of_all: true, ..sheet });
    }
    let college = snapshot.college;
    // The logo is an image, which a workbook does not carry.
    let is_shown = |part: &str| {
        part != "logo" && college.custom.iter().all(|field| !field.removed || field.part() != part)
    };
    Ok(WholeExport { snapshot, sheets, definitions: college.definition.clone().keep(is_shown) })
}

pub async fn list(cx: &Context, query: ListQuery, format: Format) -> Result<Export> {
    let mut snapshot = ListSnapshot::take(cx).await?;
    Ok(Export { sheet: Sheet::of(&mut snapshot, query, format).await?, snapshot })
}

impl WholeExport {
    /// `out` is written to from a thread that may block.
    pub async fn write_to(self, out: Box<dyn Write + Send>) -> Result<()> {
        tokio::task::spawn_blocking(move || through_backlog(out, |out| self.write(out))).await?
    }

    fn write(self, out: impl Write + Send) -> Result<()> {
        let Self { mut snapshot, sheets, definitions } = self;
        let first = &sheets[0];
        let mut writer = SheetWriter::xlsx(out, first.query.kind.title(), &first.headers())?;
        first.rows(&mut snapshot, &mut writer)?;
        for sheet in &sheets[1..] {
            writer.next_sheet(sheet.query.kind.title(), &sheet.headers())?;
            sheet.rows(&mut snapshot, &mut writer)?;
        }
        drop(snapshot);
        writer.definitions(&definitions)?;
        Ok(writer.finish()?)
    }
}

impl Export {
    /// `out` is written to from a thread that may block.
    pub async fn write_to(self, out: impl Write + Send + 'static) -> Result<()> {
        self.write_boxed(Box::new(out)).await
    }

    async fn write_boxed(self, out: Box<dyn Write + Send>) -> Result<()> {
        tokio::task::spawn_blocking(move || through_backlog(out, |out| self.write(out))).await?
    }

    fn write(self, out: impl Write + Send) -> Result<()> {
        let Self { mut snapshot, sheet } = self;
        let mut writer = match sheet.format {
            Format::Json => return sheet.json(&mut snapshot, out),
            Format::Xlsx => SheetWriter::xlsx(out, sheet.query.kind.title(), &sheet.headers())?,
            Format::Csv => SheetWriter::csv(out, &sheet.headers())?,
            Format::SemicolonCsv => SheetWriter::semicolon_csv(out, &sheet.headers())?,
        };
        sheet.rows(&mut snapshot, &mut writer)?;
        drop(snapshot);
        Ok(writer.finish()?)
    }
}

impl Sheet {
    async fn of(snapshot: &mut ListSnapshot, query: ListQuery, format: Format) -> Result<Self> {
        let (role, rows) = (snapshot.cx.actor.role()?, snapshot.count(&query).await?);
        if format == Format::Xlsx {
            if rows > MAX_XLSX_ROWS {
                return Err(StoreError::bad_request(format!(
                    "A sheet holds at most {} rows. Export as CSV.",
                    grouped(MAX_XLSX_ROWS)
                )));
            }
            expect_temporary_folder()?;
        }
        let shape = snapshot.college.shape(query.kind);
        let has_term = query.term().is_some();
        let is_given =
            |field: &Field| field.editable || field.is_figure() && (field.in_record || has_term);
        let fields = shape.fields().iter();
        let mut fields: Vec<_> =
            fields.filter(|field| is_given(field) && shape.reads(role, field.key)).collect();
        // Scripts count columns, so those that came later follow even the college's own.
        fields.sort_by_key(|field| query.kind.is_later(field.key));
        let size = u32::try_from(2 * chunk_size()).unwrap_or(u32::MAX);
        let query = ListQuery { size, cursor: None, ..query };
        Ok(Self { query, format, fields, is_one_of_all: false })
    }

    fn json(&self, snapshot: &mut ListSnapshot, mut out: impl Write) -> Result<()> {
        let mut before = "\n";
        out.write_all(b"[")?;
        self.each_page(snapshot, |records, _| {
            records
                .iter()
                .try_for_each(|record| {
                    write!(out, "{}{}", std::mem::replace(&mut before, ",\n"), record_json(record))
                })
                .map_err(StoreError::from)
        })?;
        Ok(out.write_all(b"\n]\n")?)
    }

    fn headers(&self) -> Vec<String> {
        let mut headers = vec!["id".to_owned(), "version".to_owned()];
        for field in &self.fields {
            headers.push(field.key.into());
            let mut name = format!("{}_name", field.key);
            while self.fields.iter().any(|other| other.key == name) {
                name.push('_');
            }
            headers.extend(is_numbered(field).then_some(name));
            headers.extend(self.id_header(field));
        }
        headers
    }

    /// A contact has no number to tell it from its namesakes, so where its own sheet comes along, its id does.
    fn id_header(&self, field: &Field) -> Option<String> {
        let header = format!("{}_id", field.key);
        let is_free = self.fields.iter().all(|other| other.key != header);
        (self.is_one_of_all && field.target() == Some(Kind::Contacts) && is_free).then_some(header)
    }

    fn rows(
        &self,
        snapshot: &mut ListSnapshot,
        writer: &mut SheetWriter<impl Write + Send>,
    ) -> Result<()> {
        self.each_page(snapshot, |records, handles| {
            for record in records {
                let mut cells = Vec::new();
                for field in &self.fields {
                    let value = record.values.of(field.key);
                    let mut linked = value
                        .links()
                        .iter()
                        .filter_map(|link| handles.get(&(field.key, link.id)))
                        .map(String::as_str);
                    cells.push(match field.target() {
                        // By code, since ids follow another order in each database.
                        Some(Kind::Sections) if field.is_set() => {
                            Value::text(join_list(BTreeSet::from_iter(linked).into_iter()))
                        }
                        Some(_) if field.is_set() => Value::text(join_list(linked)),
                        Some(_) => Value::text(linked.next().unwrap_or_default()),
                        None => value.clone(),
                    });
                    cells.extend(is_numbered(field).then(|| Value::text(value.to_string())));
                    cells.extend(self.id_header(field).map(|_| Value::text(value.to_input())));
                }
                writer.row([record.id.0, record.version.0], &cells)?;
            }
            Ok(())
        })
    }

    fn each_page(
        &self,
        snapshot: &mut ListSnapshot,
        mut write: impl FnMut(&[Record], &Handles) -> Result<()>,
    ) -> Result<()> {
        let mut query = self.query.clone();
        loop {
            let (records, handles, next) =
                tokio::runtime::Handle::current().block_on(self.page(snapshot, &query))?;
            write(&records, &handles)?;
            query.cursor = next;
            if query.cursor.is_none() {
                return Ok(());
            }
        }
    }

    async fn page(
        &self,
        snapshot: &mut ListSnapshot,
        query: &ListQuery,
    ) -> Result<(Vec<Record>, Handles, Option<String>)> {
        let (mut records, next) = snapshot.page(query).await?;
        let (_in_use, db) = (snapshot.db.in_use(), &mut *snapshot.db);
        let values: Vec<_> = records.iter_mut().map(|record| &mut record.values).collect();
        let mut handles = Handles::new();
        for field in self.fields.iter().filter(|_| self.format != Format::Json) {
            let handle = |(id, record): (Id, Record)| {
                (
                    (field.key, id),
                    record
                        .values
                        .get(Person::NUMBER)
                        .map_or_else(|| record.name().to_string(), Value::to_string),
                )
            };
            handles.extend(read::linked(db, field, &values).await?.into_iter().map(handle));
        }
        Ok((records, handles, next))
    }
}

/// A reference is written as an import reads it. Where that is a number, a name follows for people.
fn is_numbered(field: &Field) -> bool {
    !field.is_set() && field.target().is_some_and(|kind| kind.field(Person::NUMBER).is_some())
}

/// By field and linked record: its number, or else its name.
type Handles = HashMap<(&'static str, Id), String>;

/// A record as the HTTP API and JSON exports have it.
pub fn record_json(record: &Record) -> serde_json::Value {
    let mut object = values_json(record.kind, &record.values);
    object["id"] = record.id.0.into();
    object["version"] = record.version.0.into();
    object
}

pub fn values_json(kind: Kind, values: &registrar_domain::Values) -> serde_json::Value {
    let member = |(key, value): (&str, &Value)| {
        let field = kind.field(key).filter(|field| field.editable || field.is_figure());
        let json = match value {
            _ if field.is_none() && !is_custom(key) && ![OVERRIDE, OVERRIDDEN].contains(&key) => {
                return None;
            }
            set if field.is_some_and(Field::is_set) => {
                set.links().iter().map(|link| link.id.0).collect()
            }
            Value::Empty => json!(null),
            Value::Link(link) => json!(link.id),
            Value::Credits(credits) => json!(credits.plain()),
            Value::YesNo(yes) => json!(yes),
            Value::Count(count) => json!(count),
            other => json!(other.to_exact()),
        };
        Some((key.to_owned(), json))
    };
    serde_json::Value::Object(values.iter().filter_map(member).collect())
}
