//! One page of the manual, from Markdown to HTML.

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd, html::push_html};

use crate::address;

#[derive(Default)]
#[non_exhaustive]
pub struct Page {
    pub address: String,
    pub title: String,
    /// That of its title.
    pub anchor: String,
    pub sections: Vec<Section>,
    /// All that follows the title.
    pub html: String,
}

/// What starts with a heading of the second level.
#[non_exhaustive]
pub struct Section {
    pub title: String,
    pub anchor: String,
    pub(crate) links: Vec<String>,
}

impl Page {
    /// `file` is its path within `docs/`.
    pub(crate) fn render(file: &str, markdown: &str) -> Self {
        let mut page = Self { address: address::of_file(file), ..Self::default() };
        let mut events = Parser::new_ext(markdown, Options::ENABLE_TABLES);
        let (mut anchors, mut shown) = (Vec::new(), Vec::new());
        while let Some(event) = events.next() {
            if let Event::Start(Tag::Heading { level, .. }) = event {
                let is_inside = |event: &Event| !matches!(event, Event::End(TagEnd::Heading(_)));
                let inside = Vec::from_iter(events.by_ref().take_while(is_inside));
                let title = text_of(&inside);
                let anchor = address::anchor(&title, &anchors);
                anchors.push(anchor.clone());
                if level == HeadingLevel::H1 {
                    (page.title, page.anchor) = (title, anchor);
                    continue;
                }
                shown.push(Event::Html(format!("<{level} id=\"{anchor}\">").into()));
                shown.extend(inside.into_iter().flat_map(|event| for_the_site(file, event)));
                shown.push(Event::End(TagEnd::Heading(level)));
                if level == HeadingLevel::H2 {
                    page.sections.push(Section { title, anchor, links: Vec::new() });
                }
                continue;
            }
            if let Event::Start(Tag::Link { dest_url, .. }) = &event
                && let Some(section) = page.sections.last_mut()
            {
                section.links.push(address::of_link(file, dest_url));
            }
            shown.extend(for_the_site(file, event));
        }
        push_html(&mut page.html, shown.into_iter());
        page
    }
}

fn text_of(events: &[Event]) -> String {
    let texts = events.iter().filter_map(|event| match event {
        Event::Text(text) | Event::Code(text) => Some(text.as_ref()),
        _ => None,
    });
    texts.collect()
}

fn for_the_site<'a>(file: &str, mut event: Event<'a>) -> Vec<Event<'a>> {
    match &mut event {
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
            *dest_url = address::of_link(file, dest_url).into();
            vec![event]
        }
        // A wide table scrolls by itself, also by keyboard.
        Event::Start(Tag::Table(alignments)) => {
            // These would be inline styles, which the content policy refuses.
            alignments.clear();
            vec![Event::Html("<div class=\"table\" tabindex=\"0\">".into()), event]
        }
        Event::End(TagEnd::Table) => vec![event, Event::Html("</div>".into())],
        Event::Html(text) | Event::InlineHtml(text) => vec![Event::Text(text.clone())],
        _ => vec![event],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_get_anchors_and_markup_stays_text() {
        let markdown = "# Grades\n\n## The `W` grade\n\nUse <Week /> or [lists](lists.md).";
        let page = Page::render("using/grades.md", markdown);
        assert_eq!((&*page.title, &*page.sections[0].title), ("Grades", "The W grade"));
        assert_eq!(
            page.html,
            "<h2 id=\"the-w-grade\">The <code>W</code> grade</h2>\n\
             <p>Use &lt;Week /&gt; or <a href=\"/help/using/lists\">lists</a>.</p>\n"
        );
    }
}
