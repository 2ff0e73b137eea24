//! The images that settings name, such as the logo.
//!
//! An image is kept under its digest, and is never changed or removed. So to replace one is only to
//! change a setting, which meets conflicts, stands in the history and can be undone like any other.

use base64::{Engine, engine::general_purpose::STANDARD};
use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use imagesize::ImageType;
use registrar_domain::{Error, Role, grouped};

use crate::{
    Result, StoreError,
    context::Context,
    database::{Connection, schema::images},
    mapping::log::Action,
    operations::write,
    tokens,
    transaction::End,
};

pub const MAX_BYTES: usize = 1 << 20;
/// A small file can hold an image that takes gigabytes to show.
const MAX_PIXELS_ACROSS: usize = 5_000;

pub async fn add(cx: &Context, bytes: &[u8]) -> Result<String> {
    cx.actor.must(Role::administers)?;
    let media_type = checked_media_type(bytes)?;
    let (digest, base64) = (tokens::digest(bytes), STANDARD.encode(bytes));
    write::run(cx, Action::UPKEEP, move |tx| {
        async move {
            let db = &mut *tx.db;
            if exists(db, &digest).await? {
                return Ok(End::RollBack(digest));
            }
            let last: Option<i64> =
                images::table.select(dsl::max(images::id)).get_result(db).await?;
            let row = (
                images::id.eq(last.unwrap_or(0) + 1),
                images::digest.eq(&digest),
                images::media_type.eq(media_type),
                images::base64.eq(base64),
            );
            diesel::insert_into(images::table).values(row).execute(db).await?;
            Ok(End::Commit(digest))
        }
        .boxed()
    })
    .await
}

/// Anyone may ask, because the sign-in page shows the logo.
pub async fn get(cx: &Context, digest: &str) -> Result<(String, Vec<u8>)> {
    // PostgreSQL answers a text that has a NUL in it with an error.
    if digest.contains('\0') {
        return Err(Error::NotFound.into());
    }
    let db = &mut *cx.borrow().await?;
    let row = images::table.filter(images::digest.eq(digest));
    let row = row.select((images::media_type, images::base64)).get_result(db).await.optional()?;
    let (media_type, base64): (String, String) = row.ok_or(Error::NotFound)?;
    Ok((media_type, STANDARD.decode(base64).map_err(StoreError::other)?))
}

pub async fn exists(db: &mut Connection, digest: &str) -> Result<bool> {
    let count: i64 = images::table.filter(images::digest.eq(digest)).count().get_result(db).await?;
    Ok(count > 0)
}

/// Goes by the content, whatever the file was called. SVG is not taken, because it can hold scripts.
fn checked_media_type(bytes: &[u8]) -> Result<&'static str, Error> {
    if bytes.len() > MAX_BYTES {
        let why = format!("The file is too large. An image can be at most {} MB.", MAX_BYTES >> 20);
        return Err(Error::TooLarge(why));
    }
    let no_image = || {
        let why = "The file is not a PNG, JPEG, GIF or WebP image. If it is an SVG or a PDF, save it as a PNG first.";
        Error::BadRequest(why.into())
    };
    let media_type = match imagesize::image_type(bytes) {
        Ok(ImageType::Png) => "image/png",
        Ok(ImageType::Jpeg) => "image/jpeg",
        Ok(ImageType::Gif) => "image/gif",
        Ok(ImageType::Webp) => "image/webp",
        _ => return Err(no_image()),
    };
    let size = imagesize::blob_size(bytes).ok().filter(|size| size.width.min(size.height) > 0);
    let size = size.ok_or_else(no_image)?;
    if size.width.max(size.height) > MAX_PIXELS_ACROSS {
        let most = grouped(MAX_PIXELS_ACROSS as u64);
        let why = format!("The image is too large. It can be at most {most} pixels wide and high.");
        return Err(Error::TooLarge(why));
    }
    Ok(media_type)
}
