//! The manual in `docs/`, embedded and turned into HTML.
//!
//! It has a crate of its own, which only the server uses, so that an edit of the manual compiles
//! neither the app nor the wasm again.

mod address;
mod page;

use std::sync::LazyLock;

use address::INDEX;
use include_dir::{Dir, include_dir};
pub use page::{Page, Section};

static DOCS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../docs");
static PAGES: LazyLock<Vec<Page>> = LazyLock::new(|| pages_in(&DOCS));

/// The pages that the index lists under one of its headings.
#[non_exhaustive]
pub struct Part {
    pub title: &'static str,
    pub pages: Vec<&'static Page>,
}

/// `/help` is the index, and `/help/using/grades` is `docs/using/grades.md`.
pub fn page(address: &str) -> Option<&'static Page> {
    PAGES.iter().find(|page| page.address == address)
}

/// `/help/images/grid.png` is `docs/images/grid.png`.
pub fn png(address: &str) -> Option<&'static [u8]> {
    let file = address.strip_prefix(INDEX)?.strip_prefix('/').filter(|file| file.ends_with(".png"));
    Some(DOCS.get_file(file?)?.contents())
}

/// The table of contents. Each page stands where the index first links to it.
pub fn contents() -> Vec<Part> {
    let mut listed = vec![INDEX];
    let mut parts = Vec::new();
    for section in page(INDEX).iter().flat_map(|index| &index.sections) {
        let mut pages = Vec::new();
        for linked in section.links.iter().filter_map(|link| page(address::split(link).0)) {
            if !listed.contains(&linked.address.as_str()) {
                listed.push(&linked.address);
                pages.push(linked);
            }
        }
        if !pages.is_empty() {
            parts.push(Part { title: &section.title, pages });
        }
    }
    parts
}

fn pages_in(folder: &Dir) -> Vec<Page> {
    let own = folder.files().filter_map(|file| {
        let name = file.path().to_str().filter(|name| name.ends_with(".md"))?;
        Some(Page::render(name, file.contents_utf8()?))
    });
    own.chain(folder.dirs().flat_map(pages_in)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values_of<'a>(attribute: &str, html: &'a str) -> Vec<&'a str> {
        let tags = html.split('<').filter_map(|rest| rest.split('>').next());
        let start = format!(" {attribute}=\"");
        tags.filter_map(|tag| tag.split_once(&start)?.1.split('"').next()).collect()
    }

    #[test]
    fn every_link_and_image_leads_somewhere() {
        let is_there = |link: &str| {
            let (path, anchor) = address::split(link);
            let has_anchor = |page: &Page| {
                anchor.is_empty()
                    || anchor == page.anchor
                    || values_of("id", &page.html).contains(&anchor)
            };
            link.starts_with("https://")
                || png(link).is_some()
                || page(path).is_some_and(has_anchor)
        };
        let mut broken = Vec::new();
        for page in PAGES.iter() {
            let links = [values_of("href", &page.html), values_of("src", &page.html)].concat();
            let dead = links.into_iter().filter(|link| !is_there(link));
            broken.extend(dead.map(|link| format!("{link} on {}", page.address)));
        }
        assert!(broken.is_empty(), "{broken:#?}");
    }

    #[test]
    fn every_page_has_a_title_and_a_line_in_the_contents() {
        let listed = Vec::from_iter(contents().into_iter().flat_map(|part| part.pages));
        for page in PAGES.iter().filter(|page| page.address != INDEX) {
            assert!(!page.title.is_empty(), "{}", page.address);
            assert!(listed.iter().any(|one| one.address == page.address), "{}", page.address);
        }
    }
}
