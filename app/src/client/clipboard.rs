//! Cells on the clipboard. Spreadsheets put them there twice, as an HTML table and as text, and only the
//! table says for certain where a cell ends.

use std::collections::HashSet;

use leptos::prelude::*;
use registrar_domain::{
    Field,
    spreadsheet::{escape, read_range, unescape, write_range},
};
use wasm_bindgen::{JsCast, prelude::wasm_bindgen};
use web_sys::{
    ClipboardEvent, DataTransfer, Element, HtmlTableCellElement, HtmlTemplateElement, Node,
};

use super::dom::listen;

type Rows = Vec<Vec<String>>;

/// Of a table, with the cells that merged ones cover. A larger one is read from the text.
const MAX_CELLS: usize = 200_000;

/// What a paste brings.
pub struct Pasted {
    text: String,
    table: Option<Rows>,
}

impl Pasted {
    pub fn of(event: &ClipboardEvent) -> Option<Self> {
        let clipboard = event.clipboard_data()?;
        let table = clipboard.get_data("text/html").ok().and_then(|html| read_table(&html));
        let text = clipboard.get_data("text/plain").unwrap_or_default();
        (table.is_some() || !text.is_empty()).then_some(Self { text, table })
    }

    /// Rows may differ in length. `columns` are those that it goes into, if they are known.
    pub fn cells(&self, columns: &[&Field]) -> Rows {
        self.table.clone().unwrap_or_else(|| read_range(&self.text, columns.first().copied()))
    }

    /// Its cells, if they are more than an input for the first of `columns` should take. Text that is no
    /// table may be one value with a blank line after it, or the paragraphs of a long text.
    pub fn range(&self, columns: &[&Field], keeps_lines: bool) -> Option<Rows> {
        let cells = self.cells(columns);
        let is_range = match (&self.table, &cells[..]) {
            (Some(_), [row]) => row.len() > 1,
            (Some(_), _) => true,
            (None, _) if keeps_lines => {
                cells.iter().all(|row| row.len() > 1 && row.len() == cells[0].len())
                    && cells.iter().any(|row| !row[0].is_empty())
            }
            (None, _) => cells.iter().flatten().skip(1).any(|cell| !cell.is_empty()),
        };
        is_range.then_some(cells)
    }

    /// The text of its only cell, where the browser would paste that with quotes or an apostrophe.
    fn disguised_cell(&self) -> Option<String> {
        let [row] = <[_; 1]>::try_from(self.cells(&[])).ok()?;
        let [cell] = <[_; 1]>::try_from(row).ok()?;
        (cell != self.text.trim()).then_some(cell)
    }
}

pub fn copy(clipboard: &DataTransfer, rows: &[Vec<String>]) -> Option<()> {
    let cell = |text: &String| {
        let text = escape(text).replace('&', "&amp;").replace('<', "&lt;");
        // Without the style, Excel would make a row of each line.
        format!("<td>{}</td>", text.replace('\n', "<br style=\"mso-data-placement:same-cell\">"))
    };
    let row = |row: &Vec<String>| format!("<tr>{}</tr>", String::from_iter(row.iter().map(cell)));
    let table = format!(
        "<meta charset=\"utf-8\"><table>{}</table>",
        String::from_iter(rows.iter().map(row))
    );
    clipboard.set_data("text/html", &table).ok()?;
    clipboard.set_data("text/plain", &write_range(rows)).ok()
}

#[wasm_bindgen]
extern "C" {
    /// The one way to change an input that its own Ctrl-Z can take back.
    #[wasm_bindgen(js_namespace = document, js_name = execCommand)]
    fn exec_command(command: &str, shows_ui: bool, value: &str) -> bool;
}

/// From now on, one copied cell goes into any text input as that cell showed it.
pub fn paste_cells_as_shown() {
    if !cfg!(feature = "hydrate") {
        return;
    }
    listen(&window(), "paste", |event| {
        let takes_text =
            event_target::<Element>(&event).matches("textarea, input:not([type=password])");
        if takes_text == Ok(true)
            && !event.default_prevented()
            && let Some(pasted) = event.dyn_ref().and_then(Pasted::of)
            && let Some(cell) = pasted.disguised_cell()
            && exec_command("insertText", false, &cell)
        {
            event.prevent_default();
        }
    });
}

/// The rows of `html`, if it is one table and nothing else.
fn read_table(html: &str) -> Option<Rows> {
    // In a template nothing is run or fetched. The page's content security policy would still report each
    // style, so those are renamed. In a cell's text the character reference reads as the letter again.
    let template: HtmlTemplateElement =
        document().create_element("template").ok()?.unchecked_into();
    let html = html.replace("<style", "<template").replace("</style", "</template");
    template.set_inner_html(&html.replace("style", "s&#116;yle"));
    let content = template.content();
    let table = content.query_selector("table").ok()??;
    if content.query_selector_all("table").ok()?.length() > 1
        || content.text_content()?.trim() != table.text_content()?.trim()
    {
        return None;
    }
    // Excel ends some tables in a row of no height.
    let lines = table.query_selector_all("tr:not([height='0'])").ok()?;
    let (mut rows, mut covered) = (Rows::new(), HashSet::new());
    for line in (0..lines.length()).filter_map(|at| lines.get(at)) {
        let (top, mut row) = (rows.len(), Vec::new());
        for cell in children(&line).filter_map(|node| node.dyn_into::<HtmlTableCellElement>().ok())
        {
            while covered.contains(&(top, row.len())) {
                row.push(String::new());
            }
            let (height, width) = (cell.row_span().max(1) as usize, cell.col_span() as usize);
            if covered.len() + height * width > MAX_CELLS {
                return None;
            }
            let columns = row.len()..row.len() + width;
            covered.extend(
                (top..top + height).flat_map(|at| columns.clone().map(move |column| (at, column))),
            );
            let mut text = String::new();
            add_text(&cell, &mut text);
            row.push(unescape(text.trim()).to_owned());
        }
        while covered.contains(&(top, row.len())) {
            row.push(String::new());
        }
        rows.push(row);
    }
    (!covered.is_empty()).then_some(rows)
}

fn children(parent: &Node) -> impl Iterator<Item = Node> + use<> {
    std::iter::successors(parent.first_child(), Node::next_sibling)
}

/// Adds an element's text as it would be shown. A line break in the source is only a space.
fn add_text(element: &Node, text: &mut String) {
    let end_line = |text: &mut String| {
        if !text.trim_end_matches(' ').ends_with('\n') {
            text.push('\n');
        }
    };
    for node in children(element) {
        match node.node_name().as_str() {
            "#text" => {
                let source = node.text_content().unwrap_or_default();
                let mut own = String::new();
                for (at, line) in source.split('\n').enumerate() {
                    if at > 0 {
                        own.truncate(own.trim_ascii_end().len());
                        own.push(' ');
                    }
                    own.push_str(if at > 0 { line.trim_ascii_start() } else { line });
                }
                // Excel keeps several spaces in a row by making them unbreakable.
                text.push_str(&if own.trim().is_empty() {
                    own.replace('\u{a0}', " ")
                } else {
                    own
                });
            }
            "BR" => text.push('\n'),
            "P" | "DIV" | "LI" => {
                end_line(text);
                add_text(&node, text);
                end_line(text);
            }
            _ => add_text(&node, text),
        }
    }
}
