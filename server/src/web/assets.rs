//! Static files: those that the binary carries and, in development, cargo-leptos's wasm.

use std::path::PathBuf;

use axum::{
    extract::{Path, State},
    http::{HeaderMap, StatusCode, header},
    response::{IntoResponse, Response},
};
use leptos::config::LeptosOptions;
use registrar_app::Assets;
use registrar_assets::{Asset, EMBEDDED, VERSION};

use super::Site;

const WASM: &str = "registrar.wasm";

pub fn locate(options: LeptosOptions) -> Assets {
    let has_wasm = embedded(WASM).is_some()
        || built_by_cargo_leptos(&options, WASM).is_some_and(|path| path.exists());
    Assets { prefix: format!("/assets/{VERSION}"), has_wasm, options }
}

fn embedded(name: &str) -> Option<&'static Asset> {
    EMBEDDED.iter().find(|asset| asset.name == name)
}

/// Only when cargo-leptos started this process: otherwise its files may be from other sources.
fn built_by_cargo_leptos(options: &LeptosOptions, name: &str) -> Option<PathBuf> {
    let folder = PathBuf::from(std::env::var_os("LEPTOS_SITE_ROOT")?).join(&*options.site_pkg_dir);
    let is_file_name =
        name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._".contains(&byte));
    (is_file_name && (name.ends_with(".wasm") || name.ends_with(".js"))).then(|| folder.join(name))
}

pub async fn serve(
    State(site): State<Site>,
    Path((version, name)): Path<(String, String)>,
    headers: HeaderMap,
) -> Response {
    let content_type = match name.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "application/wasm",
    };
    let content_type = [(header::CONTENT_TYPE, content_type)];
    if let Some(asset) = embedded(&name).filter(|_| version == VERSION) {
        let accepted = headers
            .get(header::ACCEPT_ENCODING)
            .and_then(|value| value.to_str().ok())
            .unwrap_or_default();
        let accepts = |coding| accepted.split(',').any(|offer| offer.trim() == coding);
        let packed = [("br", asset.brotli), ("gzip", asset.gzip)]
            .into_iter()
            .find(|(coding, _)| accepts(*coding));
        let caching = [
            (header::CACHE_CONTROL, "public, max-age=31536000, immutable"),
            (header::VARY, "Accept-Encoding"),
        ];
        let coding = packed.map(|(coding, _)| [(header::CONTENT_ENCODING, coding)]);
        return (content_type, caching, coding, packed.map_or(asset.plain, |(_, bytes)| bytes))
            .into_response();
    }
    if let Some(path) = built_by_cargo_leptos(&site.assets.options, &name)
        && let Ok(bytes) = tokio::fs::read(path).await
    {
        return (content_type, [(header::CACHE_CONTROL, "no-cache")], bytes).into_response();
    }
    StatusCode::NOT_FOUND.into_response()
}
