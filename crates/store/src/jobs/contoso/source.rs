//! Reading a Contoso University database, of whichever edition, by table and column name.

use std::{collections::HashMap, ffi::OsString, path::Path, time::Duration};

use diesel::{
    RunQueryDsl, SqliteConnection, connection::SimpleConnection, dsl::sql, sql_types::Text,
};

use crate::{Result, StoreError, database::open_sqlite};

pub struct Row {
    /// Where the row is, for a message: "Course 1050".
    pub place: String,
    pub id: String,
    /// By column name in lower case. NULL is empty.
    cells: HashMap<String, String>,
}

impl Row {
    /// The value of the first of `columns` that the row has.
    pub fn get(&self, columns: &[&str]) -> &str {
        columns.iter().find_map(|column| self.cells.get(*column)).map_or("", String::as_str)
    }
}

pub struct Source {
    pub students: Vec<Row>,
    pub instructors: Vec<Row>,
    pub offices: Vec<Row>,
    /// `None` in the first lesson's edition.
    pub departments: Option<Vec<Row>>,
    pub courses: Vec<Row>,
    pub assignments: Vec<Row>,
    pub enrollments: Vec<Row>,
}

/// Reads a private copy, because even a read-only open can leave journal files beside the original.
pub fn read(path: &Path) -> Result<Source> {
    let folder = tempfile::tempdir()?;
    for suffix in ["", "-wal"] {
        let mut from = OsString::from(path);
        from.push(suffix);
        let copied = std::fs::File::open(&from).and_then(|mut original| {
            std::io::copy(
                &mut original,
                &mut std::fs::File::create(folder.path().join(format!("copy{suffix}")))?,
            )
        });
        if let (Err(error), "") = (copied, suffix) {
            return Err(StoreError::bad_request(format!(
                "Cannot read {}: {error}.",
                path.display()
            )));
        }
    }
    let opened = open_sqlite(&folder.path().join("copy"), "rw", Duration::ZERO);
    opened.and_then(|mut db| read_tables(&mut db)).map_err(|fault| match fault {
        StoreError::Told(_) => fault,
        _ => StoreError::bad_request("The file is not a SQLite database, or it is damaged."),
    })
}

fn read_tables(db: &mut SqliteConnection) -> Result<Source> {
    db.batch_execute("PRAGMA trusted_schema = OFF")?;
    let tables: Vec<String> =
        sql::<Text>("SELECT name FROM pragma_table_list WHERE type = 'table'").load(db)?;
    let mut table = |names: &[&str], id: &[&str]| {
        let is_named = |table: &&String| {
            let table = table.to_lowercase();
            names.iter().any(|name| table == *name || table.strip_suffix('s') == Some(name))
        };
        tables.iter().find(is_named).map(|table| read_rows(db, table, id)).transpose()
    };
    let missing = |name| {
        StoreError::bad_request(format!(
            "This is not a Contoso University database: it has no {name} table."
        ))
    };
    let (students, instructors) = match table(&["person", "people"], &["id", "personid"])? {
        Some(people) => {
            people.into_iter().partition(|row| row.get(&["discriminator"]) != "Instructor")
        }
        None => (
            table(&["student"], &["id", "studentid"])?
                .ok_or_else(|| missing("Student or Person"))?,
            table(&["instructor"], &["id", "instructorid"])?.unwrap_or_default(),
        ),
    };
    Ok(Source {
        students,
        instructors,
        offices: table(&["officeassignment"], &["instructorid"])?.unwrap_or_default(),
        departments: table(&["department"], &["departmentid", "id"])?,
        courses: table(&["course"], &["courseid"])?.ok_or_else(|| missing("Course"))?,
        assignments: table(&["courseassignment", "courseinstructor"], &[])?.unwrap_or_default(),
        enrollments: table(&["enrollment"], &["enrollmentid", "id"])?
            .ok_or_else(|| missing("Enrollment"))?,
    })
}

fn read_rows(db: &mut SqliteConnection, table: &str, id: &[&str]) -> Result<Vec<Row>> {
    let quoted = |name: &str| format!("\"{}\"", name.replace('"', "\"\""));
    let columns: Vec<String> = sql::<Text>("SELECT name FROM pragma_table_info(")
        .bind::<Text, _>(table)
        .sql(")")
        .load(db)?;
    // Four places are what SQL Server's money has; they also hide a float's noise.
    let as_text = |column: &String| {
        let c = quoted(column);
        format!(
            "CASE typeof({c}) WHEN 'real' THEN printf('%.4f', {c}) WHEN 'blob' THEN '' ELSE coalesce(CAST({c} AS TEXT), '') END"
        )
    };
    let list: Vec<String> = columns.iter().map(as_text).collect();
    let rows: Vec<String> =
        sql::<Text>(&format!("SELECT json_array({}) FROM {}", list.join(", "), quoted(table)))
            .load(db)?;
    let row = |(index, json): (usize, String)| {
        let texts: Vec<String> = serde_json::from_str(&json)?;
        let cells = columns.iter().map(|column| column.to_lowercase()).zip(texts).collect();
        let mut row = Row { place: String::new(), id: String::new(), cells };
        row.id = row.get(id).into();
        row.place = if row.id.is_empty() {
            format!("{table} row {}", index + 1)
        } else {
            format!("{table} {}", row.id)
        };
        Ok(row)
    };
    rows.into_iter().enumerate().map(row).collect()
}
