//! From the manual's files, and the links between them, to addresses on the site.

pub const INDEX: &str = "/help";

/// `file` is a path within `docs/`.
pub fn of_file(file: &str) -> String {
    match file {
        "README.md" => INDEX.into(),
        _ => format!("{INDEX}/{}", file.trim_end_matches(".md")),
    }
}

/// Where a link leads that is written in `file`.
pub fn of_link(file: &str, link: &str) -> String {
    let (path, anchor) = split(link);
    if path.contains(':') {
        return link.into();
    }
    let mut steps = Vec::from_iter(file.split('/'));
    if !path.is_empty() {
        steps.pop();
    }
    for step in path.split('/') {
        match step {
            "" | "." => {}
            ".." if !steps.is_empty() => _ = steps.pop(),
            step => steps.push(step),
        }
    }
    let page = of_file(&steps.join("/"));
    if anchor.is_empty() { page } else { format!("{page}#{anchor}") }
}

/// A link's path and its anchor, either of which may be empty.
pub fn split(link: &str) -> (&str, &str) {
    link.split_once('#').unwrap_or((link, ""))
}

/// A heading's anchor, as GitHub makes it, so that one link works both there and here.
pub fn anchor(heading: &str, earlier: &[String]) -> String {
    let is_kept = |c: &char| c.is_alphanumeric() || "-_".contains(*c);
    let plain: String = heading.to_lowercase().replace(' ', "-").chars().filter(is_kept).collect();
    let numbered = (1..).map(|number| format!("{plain}-{number}"));
    [plain.clone()].into_iter().chain(numbered).find(|one| !earlier.contains(one)).unwrap_or(plain)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_is_followed_from_its_own_file() {
        for (link, address) in [
            ("lists.md", "/help/using/lists"),
            ("#retakes", "/help/using/grades#retakes"),
            ("../running/limits.md#files", "/help/running/limits#files"),
            ("../README.md", "/help"),
            ("../images/grid.png", "/help/images/grid.png"),
            ("https://example.edu/a.md#b", "https://example.edu/a.md#b"),
        ] {
            assert_eq!(of_link("using/grades.md", link), address);
        }
    }

    #[test]
    fn an_anchor_drops_punctuation_and_numbers_a_repeat() {
        assert_eq!(anchor("1. A college's sign-in", &[]), "1-a-colleges-sign-in");
        assert_eq!(anchor("Limits", &["limits".into()]), "limits-1");
    }
}
