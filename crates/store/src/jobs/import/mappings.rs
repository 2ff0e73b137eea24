//! Keeping the mappings that imports were given, for later files with the same headers.

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::Params;
use registrar_sheets::Mapping;

use crate::{
    Result,
    database::{Connection, schema::column_mappings as mappings},
};

/// Beyond these, the one that was used longest ago is forgotten.
const MAX_KEPT: usize = 200;

/// The newest first.
pub async fn all(db: &mut Connection) -> Result<Vec<Mapping>> {
    let rows = mappings::table.order(mappings::id.desc()).select((
        mappings::kind,
        mappings::headers,
        mappings::choices,
    ));
    let mapping = |(kind, headers, choices): (String, String, String)| {
        Some(Mapping::new(kind.parse().ok()?, Params::parse(&headers), Params::parse(&choices)))
    };
    Ok(rows.load::<(String, String, String)>(db).await?.into_iter().filter_map(mapping).collect())
}

/// It replaces the one for the same headers. The caller holds the write lock.
pub async fn remember(db: &mut Connection, mapping: &Mapping) -> Result<()> {
    let (kind, headers) = (mapping.kind.slug(), mapping.headers.to_string());
    let last = mappings::table.select(dsl::max(mappings::id)).get_result::<Option<i64>>(db).await?;
    let same = mappings::table.filter(mappings::kind.eq(kind).and(mappings::headers.eq(&headers)));
    diesel::delete(same).execute(db).await?;
    let row = (
        mappings::id.eq(last.unwrap_or(0) + 1),
        mappings::kind.eq(kind),
        mappings::headers.eq(&headers),
        mappings::choices.eq(mapping.choices.to_string()),
    );
    diesel::insert_into(mappings::table).values(row).execute(db).await?;
    let ids =
        mappings::table.order(mappings::id.desc()).select(mappings::id).load::<i64>(db).await?;
    if let Some(newest_to_go) = ids.get(MAX_KEPT) {
        diesel::delete(mappings::table.filter(mappings::id.le(*newest_to_go))).execute(db).await?;
    }
    Ok(())
}
