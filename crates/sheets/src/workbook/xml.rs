//! Walking through XML without ever holding much of it.

use std::{
    borrow::Cow,
    io::{BufRead, BufReader, Read},
};

use encoding_rs_io::DecodeReaderBytesBuilder;
use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_xml_entity,
    events::{BytesStart, Event},
};

use super::events::{Flow, damaged};
use crate::{Result, limits::MAX_CELL_BYTES};

const MAX_DEPTH: usize = 100;
const MAX_NAME_BYTES: usize = 200;
/// What only the program that wrote it understands. Others read the `Fallback` beside a `Choice`.
const EXTENSIONS: [&str; 2] = ["Choice", "extLst"];

/// Names are without their prefixes, which each program chooses as it likes.
pub enum Node<'a> {
    Open(&'a str, Attributes<'a>),
    Close(&'a str),
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub struct Attributes<'a>(&'a BytesStart<'a>);

impl<'a> Attributes<'a> {
    pub fn all(self, name: &str) -> impl Iterator<Item = Cow<'a, str>> {
        let mut attributes = self.0.attributes();
        attributes.with_checks(false);
        let named = attributes
            .map_while(|found| found.ok())
            .filter(move |found| found.key.local_name().into_inner() == name);
        named.filter_map(|found| found.normalized_value(XmlVersion::Implicit1_0).ok())
    }

    pub fn get(self, name: &str) -> Option<Cow<'a, str>> {
        self.all(name).next()
    }

    pub fn text(self, name: &str) -> String {
        self.get(name).unwrap_or_default().into()
    }

    pub fn number<T: std::str::FromStr>(self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn is_set(self, name: &str) -> bool {
        self.get(name).as_deref().and_then(boolean) == Some(true)
    }
}

/// XML has two spellings of each, and not every program keeps to lower case.
pub fn boolean(text: &str) -> Option<bool> {
    match text.trim().to_ascii_lowercase().as_str() {
        "1" | "-1" | "true" => Some(true),
        "0" | "false" => Some(false),
        _ => None,
    }
}

/// Walks through all but the extensions.
pub fn walk(part: &mut dyn BufRead, visit: impl FnMut(Node) -> Flow) -> Flow {
    walk_without(&EXTENSIONS, part, visit)
}

/// Passes over the elements with these names, and all that is in them.
pub fn walk_without(
    skipped: &[&str],
    part: &mut dyn BufRead,
    mut visit: impl FnMut(Node) -> Flow,
) -> Flow {
    let mut depth = 0;
    walk_all(part, &mut |node| {
        match node {
            Node::Open(name, _) if depth > 0 || skipped.contains(&name) => depth += 1,
            Node::Close(_) if depth > 0 => depth -= 1,
            _ if depth > 0 => {}
            node => visit(node)?,
        }
        Ok(())
    })
}

fn walk_all(part: &mut dyn BufRead, visit: &mut dyn FnMut(Node) -> Flow) -> Flow {
    let utf8 = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(part);
    let mut reader = Reader::from_reader(BufReader::new(utf8).take(0));
    reader.config_mut().expand_empty_elements = true;
    let (mut buffer, mut depth) = (Vec::new(), 0);
    loop {
        buffer.clear();
        reader.get_mut().set_limit(4 * MAX_CELL_BYTES as u64);
        let event = reader.read_event_into(&mut buffer);
        if reader.get_ref().limit() == 0 {
            return Err(damaged("a tag or a text is longer than 4 MB").into());
        }
        match event.map_err(damaged)? {
            Event::Start(tag)
                if depth == MAX_DEPTH || tag.name().into_inner().len() > MAX_NAME_BYTES =>
            {
                return Err(damaged("its tags are too deep or too long").into());
            }
            Event::Start(tag) => {
                depth += 1;
                visit(Node::Open(tag.local_name().into_inner(), Attributes(&tag)))?;
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                visit(Node::Close(tag.local_name().into_inner()))?;
            }
            Event::Text(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::CData(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                Some(c) => visit(Node::Text(c.encode_utf8(&mut [0; 4])))?,
                None => visit(Node::Text(
                    resolve_xml_entity(&entity).ok_or_else(|| damaged("an unknown entity"))?,
                ))?,
            },
            Event::Eof if depth > 0 => return Err(damaged("a tag is never closed").into()),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// Adds to a cell's text, which can come in any number of pieces.
pub fn append(text: &mut String, piece: &str) -> Result<()> {
    if text.len() + piece.len() > MAX_CELL_BYTES {
        return Err(crate::Error(format!("A cell holds more than {} MB.", MAX_CELL_BYTES >> 20)));
    }
    text.push_str(piece);
    Ok(())
}
