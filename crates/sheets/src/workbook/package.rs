//! Where the parts of an XLSX or XLSB file are, as its relationships tell.

use std::collections::HashMap;

use super::{
    archive::Archive,
    events::Stop,
    xml::{Node, walk},
};
use crate::{Result, limits::room_for};

const MAX_RELATIONSHIPS: usize = 10_000;

pub struct Package {
    pub workbook: String,
    /// By id: the last word of its type, and its part.
    related: HashMap<String, (String, String)>,
}

impl Package {
    /// `None` if the archive holds no workbook of Excel's.
    pub fn find(archive: &Archive) -> Result<Option<Self>> {
        let named =
            relationships(archive, "")?.into_values().filter(|(sort, _)| sort == "officeDocument");
        let usual = ["xl/workbook.xml", "xl/workbook.bin"].map(String::from);
        let mut parts = named
            .map(|(_, part)| part)
            .filter(|part| !part.starts_with("word/") && !part.starts_with("ppt/"))
            .chain(usual);
        let Some(workbook) = parts.find(|part| archive.has(part)) else { return Ok(None) };
        Ok(Some(Self { related: relationships(archive, &workbook)?, workbook }))
    }

    /// The one part of a sort, such as `styles`.
    pub fn part(&self, sort: &str) -> String {
        let usual =
            || format!("xl/{sort}.{}", self.workbook.rsplit('.').next().unwrap_or_default());
        self.related
            .values()
            .find(|(other, _)| other == sort)
            .map_or_else(usual, |(_, part)| part.clone())
    }

    /// `None` for a tab that holds a chart or macros.
    pub fn worksheet(&self, id: &str) -> Option<String> {
        self.related.get(id).filter(|(sort, _)| sort == "worksheet").map(|(_, part)| part.clone())
    }
}

fn relationships(archive: &Archive, part: &str) -> Result<HashMap<String, (String, String)>> {
    let (folder, name) = part.rsplit_once('/').unwrap_or(("", part));
    let mut related = HashMap::new();
    Stop::ended(archive.read(&format!("{folder}/_rels/{name}.rels"), |xml| {
        walk(xml, |node| {
            let Node::Open("Relationship", attributes) = node else { return Ok(()) };
            room_for(related.len(), MAX_RELATIONSHIPS, "parts")?;
            let [id, sort, target] = ["Id", "Type", "Target"]
                .map(|name| attributes.text(name).chars().take(300).collect::<String>());
            let sort = sort.rsplit('/').next().unwrap_or_default().to_owned();
            related.insert(id, (sort, resolved(folder, &target.replace('\\', "/"))));
            Ok(())
        })
    }))?;
    Ok(related)
}

/// Some programs give a path from the archive's top, without saying so.
fn resolved(folder: &str, target: &str) -> String {
    let is_from_top = target.starts_with('/') || target.starts_with(&format!("{folder}/"));
    let mut steps = Vec::new();
    for step in folder.split('/').filter(|_| !is_from_top).chain(target.split('/')) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}
