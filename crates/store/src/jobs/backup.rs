//! Backups. One is a SQLite file with Registrar's own schema, whichever database it came from, so
//! the migrations keep old backups readable. Rows travel between the two as JSON.

use std::{fs::File, path::Path, time::Duration};

use diesel::{
    dsl::sql,
    sql_types::{BigInt, Text},
};
use diesel_async::{RunQueryDsl, SimpleAsyncConnection};
use futures::FutureExt;
use registrar_domain::{College, Kind, Role};

use super::{check, opening, released_prerequisites, seed};
use crate::{
    CheckReport, Counts, Location, Result, StoreError,
    context::{Context, college::KnownCollege},
    database::{self, Connection, Session, settings::Settings},
    edits::import_bases::mark_restore_point,
    mapping::{bulk, log::Action, sequences, sets::SET_TABLES},
    operations::{settings::columns, write},
    queries::reports::counts,
    temporary_folder_fault,
    transaction::End,
};

/// Those that others refer to come first. Each has the column to page by, and which rows to take.
/// Uploads, presence, sign-ins and failed attempts are passing state, and stay behind.
fn tables() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    let sets = SET_TABLES.iter().map(|set| (set.name, set.owner, "TRUE"));
    Kind::ALL.into_iter().map(|kind| (kind.slug(), "id", "TRUE")).chain(sets).chain([
        ("offices", "instructor_id", "TRUE"),
        ("standings", "student_id", "TRUE"),
        ("college", "id", "TRUE"),
        ("images", "id", "TRUE"),
        ("column_mappings", "id", "TRUE"),
        ("batches", "id", "TRUE"),
        ("changes", "id", "TRUE"),
        ("prerequisites", "course_id", "TRUE"),
        ("imports", "id", "TRUE"),
        ("import_bases", "record_id", "TRUE"),
        ("restore_point", "last_batch", "TRUE"),
        ("users", "id", "TRUE"),
        ("secrets", "id", "purpose = 'token'"),
    ])
}

pub async fn write_to(cx: &Context, file: &Path) -> Result<Counts> {
    cx.actor.must(Role::administers)?;
    if file.exists() {
        return Err(StoreError::refused(format!(
            "{} already exists. Choose a new name.",
            file.display()
        )));
    }
    // Made beside its place and then moved there, so that a failure leaves no half backup.
    let folder = std::path::absolute(file)?.parent().map(Path::to_owned).unwrap_or_default();
    let draft = tempfile::NamedTempFile::new_in(&folder)?.into_temp_path();
    let mut to = open_migrated(&draft).await?;
    let mut from = cx.snapshot().await?;
    to.batch_execute("PRAGMA journal_mode = DELETE; PRAGMA cache_size = -65536; BEGIN; INSERT INTO own_write VALUES (1)").await?;
    let college = add_custom_columns(&mut from, &mut to).await?;
    let columns = columns(&mut to).await?;
    copy(&mut from, &mut to, &columns).await?;
    drop(from);
    index(&mut to, college).await?;
    to.batch_execute("DELETE FROM own_write; COMMIT").await?;
    let counts = counts::counts(&mut to, &cx.actor).await?;
    drop(to);
    draft.persist_noclobber(file).map_err(StoreError::other)?;
    #[cfg(unix)]
    File::open(folder)?.sync_all()?;
    Ok(counts)
}

pub async fn restore(cx: &Context, file: &Path) -> Result<Counts> {
    let (folder, original) =
        (tempfile::tempdir().map_err(temporary_folder_fault)?, file.to_owned());
    let private = folder.path().join("backup.db");
    let target = private.clone();
    tokio::task::spawn_blocking(move || database::copy_registrar_file(&original, &target))
        .await??;
    let mut from = open_migrated(&private).await?;
    let counts = write::run(cx, Action::UPKEEP, move |tx| {
        async move {
            seed::expect_no_records(tx).await?;
            if number(
                &mut tx.db,
                "SELECT (SELECT count(*) FROM users) + (SELECT count(*) FROM batches)",
            )
            .await?
                > 0
            {
                return Err(StoreError::refused(
                    "This needs an empty database, and this one has accounts or a history.",
                ));
            }
            tx.expect_many().await?;
            tx.db.batch_execute("DELETE FROM secrets; DELETE FROM images").await?;
            let college = add_custom_columns(&mut from, &mut tx.db).await?;
            let columns = columns(&mut from).await?;
            copy(&mut from, &mut tx.db, &columns).await?;
            index(&mut tx.db, college).await?;
            Ok(End::Commit(counts::counts(&mut tx.db, &tx.policy.actor).await?))
        }
        .boxed()
    })
    .await?;
    cx.renew_college().await?;
    check::figures::renew_if_stale(cx).await?;
    released_prerequisites::link(cx).await?;
    Ok(counts)
}

pub async fn check_copy(location: &Location, settings: Settings) -> Result<Option<CheckReport>> {
    let Location::Sqlite(file) = location.clone() else { return Ok(None) };
    let copied = tokio::task::spawn_blocking(move || {
        if !file.exists() || !database::is_backup(&file)? {
            return Ok(None);
        }
        // Byte for byte, because SQLite's own copy would leave some damage behind.
        let folder = tempfile::tempdir().map_err(temporary_folder_fault)?;
        let (mut original, copy) = (File::open(file)?, folder.path().join("backup.db"));
        File::create(&copy)
            .and_then(|mut copy| std::io::copy(&mut original, &mut copy))
            .map_err(temporary_folder_fault)?;
        Result::<_>::Ok(Some((folder, Location::Sqlite(copy))))
    });
    let Some((_folder, copy)) = copied.await?? else { return Ok(None) };
    check::run(&opening::open(&copy, settings).await?).await.map(Some)
}

async fn add_custom_columns(
    from: &mut Connection,
    to: &mut Connection,
) -> Result<&'static College> {
    let college = KnownCollege::default().renew(from).await?;
    for (kind, field) in columns::all(college) {
        columns::add(to, kind, field).await?;
    }
    Ok(college)
}

async fn index(db: &mut Connection, college: &'static College) -> Result<()> {
    for (kind, field) in columns::all(college) {
        columns::add_indexes(db, kind, field).await?;
    }
    Ok(())
}

async fn open_migrated(path: &Path) -> Result<Session> {
    let location = Location::Sqlite(path.into());
    database::migrate(&location).await?;
    database::connect(&location, Duration::from_secs(5)).await
}

/// Each table's columns, as the SQLite side has them. Both databases use the same names.
async fn columns(sqlite: &mut Connection) -> Result<Vec<Vec<String>>> {
    let mut all = Vec::new();
    for (table, ..) in tables() {
        all.push(
            sql::<Text>(&format!("SELECT name FROM pragma_table_info('{table}')"))
                .load(sqlite)
                .await?,
        );
    }
    Ok(all)
}

async fn number(db: &mut Connection, query: &str) -> Result<i64> {
    Ok(sql::<BigInt>(query).get_result(db).await?)
}

async fn copy(from: &mut Connection, to: &mut Connection, columns: &[Vec<String>]) -> Result<()> {
    to.batch_execute("DELETE FROM college").await?;
    for ((table, key, wanted), columns) in tables().zip(columns) {
        let as_json = match from {
            Connection::Postgres(_) => "coalesce(json_agg(t), '[]')::text".into(),
            Connection::Sqlite(_) => format!(
                "json_group_array(json_object({}))",
                bulk::listed(columns, |column| format!("'{column}', \"{column}\""))
            ),
        };
        let mut done = 0;
        loop {
            let start = number(
                from,
                &format!("SELECT coalesce(min({key}), 0) FROM {table} WHERE {key} > {done}"),
            )
            .await?;
            if start == 0 {
                break;
            }
            done = start.saturating_add(2 * crate::mapping::chunk_limit());
            let chunk = format!(
                "SELECT {as_json} FROM {table} t WHERE {key} BETWEEN {start} AND {done} AND {wanted}"
            );
            let rows: String = crate::mapping::Statement::new(sql::<Text>(&chunk))
                .one_off()
                .rows(from)
                .await?
                .concat()
                .remove(0)
                .into_text();
            bulk::insert(to, table, columns, rows).await?;
        }
    }
    mark_restore_point(to).await?;
    // Last, because the history tells of ids too. A backup's own sequences may have been saved as 0.
    for table in sequences::tables() {
        let last = sequences::last(from, table).await?;
        sequences::raise(to, table, last).await?;
    }
    Ok(())
}
