//! Opening a database, and bringing it up to date.

use super::{check, released_prerequisites};
use crate::{
    Location, Result,
    context::Context,
    database::{self, settings::Settings},
};

pub async fn open(location: &Location, settings: Settings) -> Result<Context> {
    let encoding = database::examine(location).await?;
    database::migrate(location).await?;
    let cx = Context::new(location, settings, encoding).await?;
    match check::sequences::mend(&cx).await {
        Ok(None) => {}
        Ok(Some(mended)) => tracing::warn!("{mended}"),
        Err(error) => tracing::warn!("the id sequences were not checked: {error}"),
    }
    check::figures::renew_if_stale(&cx).await?;
    released_prerequisites::link(&cx).await?;
    Ok(cx)
}

pub async fn open_as_is(location: &Location, settings: Settings) -> Result<Context> {
    let encoding = database::examine(location).await?;
    database::expect_current(location).await?;
    Context::new(location, settings, encoding).await
}
