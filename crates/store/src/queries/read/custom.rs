//! Loading the values of a college's own fields.

use registrar_domain::{Record, Shape, is_custom};

use crate::{Result, StoreError, database::Connection, mapping::rows};

/// As [`rows::load_custom`], for a read, which takes no lock: a field may be erased while it runs.
pub async fn load(db: &mut Connection, shape: Shape, records: &mut [Record]) -> Result<()> {
    let mut now = shape;
    while let Err(error) = rows::load_custom(db, now, records).await {
        if !matches!(error, StoreError::Database(_)) {
            return Err(error);
        }
        match crate::context::college::other_than(db, now.college).await {
            Ok(Some(later)) if later.revision > now.college.revision => now.college = later,
            _ => return Err(error),
        }
    }
    if now.college.revision != shape.college.revision {
        let is_asked = |key: &str| !is_custom(key) || shape.any_field(key).is_some();
        records.iter_mut().for_each(|record| record.values.retain(|key, _| is_asked(key)));
    }
    Ok(())
}
