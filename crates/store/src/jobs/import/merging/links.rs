//! Links that a file gives by a number or a name which their record no longer has. A row that changes
//! nothing about such a link is sound, and must not stop the import of a colleague's older file.

use std::collections::HashMap;

use registrar_domain::{Field, Id, Link, Shape, Value, spreadsheet::split_list, text::caseless};
use registrar_sheets::Line;

use super::{ThreeWayMerge, former_keys::Key};
use crate::{
    Result,
    database::Connection,
    jobs::import::{former::Former, links::LinkProblem},
    queries::read::lookup,
};

/// A link that was found by a former key, and so may not be written unseen.
pub struct FormerLink {
    pub key: &'static str,
    pub text: String,
    pub to: Id,
    pub is_stored: bool,
    pub reason: String,
}

impl ThreeWayMerge {
    /// The links that were made by a number or name which imports last gave to another record. `texts`
    /// are the cells as the file has them.
    pub async fn passed_links(
        &mut self,
        db: &mut Connection,
        (shape, field): (Shape, &'static Field),
        lines: &[Line],
        texts: Vec<String>,
    ) -> Result<Vec<LinkProblem>> {
        let Some(target) = field.target() else { return Ok(Vec::new()) };
        let (mut known, mut doubts) = (HashMap::<String, Option<Former>>::new(), Vec::new());
        for (at, (line, text)) in lines.iter().zip(texts).enumerate() {
            // An export's links are checked against its version.
            let (Value::Link(link), None) = (line.row.values.of(field.key), line.row.base) else {
                continue;
            };
            if !known.contains_key(&text) {
                let (key, shape) = (Key::unique(&caseless(&text)), shape.of(target));
                let former =
                    self.former.before_holder(db, &mut self.pasts, shape, &key, link.id).await?;
                // One that was deleted and entered again under its name is the same thing.
                let is_other =
                    |it: &Former| it.is_stored || it.name.to_string() != link.name.to_string();
                known.insert(text.clone(), former.filter(is_other));
            }
            if let Some(Former { name, fate, by, .. }) = &known[&text] {
                let reason = format!(
                    "This meant {name} when it was last imported, which was {fate} by {by}. It now means {}.",
                    link.name
                );
                doubts.push((at, text, reason));
            }
        }
        Ok(doubts)
    }

    /// Links those of the `faults` that name a record as it was. Gives them by row, and leaves the rest.
    pub async fn recall_links(
        &mut self,
        db: &mut Connection,
        (shape, field): (Shape, &'static Field),
        lines: &mut [Line],
        faults: &mut Vec<LinkProblem>,
    ) -> Result<Vec<(u64, FormerLink)>> {
        let Some(target) = field.target() else { return Ok(Vec::new()) };
        let members =
            |text: &str| if field.is_set() { split_list(text) } else { vec![text.into()] };
        let texts = Vec::from_iter(faults.iter().flat_map(|(_, text, _)| members(text)));
        let named =
            lookup::named(db, target, &Vec::from_iter(texts.iter().map(String::as_str))).await?;
        let (mut links, mut formers) =
            (HashMap::<&str, Link>::new(), HashMap::<&str, Former>::new());
        for (text, named) in texts.iter().zip(named) {
            if let [link] = &named.links[..] {
                links.insert(text, link.clone());
            } else if named.links.is_empty()
                && let Some(former) = self.formerly(db, shape.of(target), text).await?
            {
                links.insert(text, former.link());
                formers.insert(text, former);
            }
        }
        let mut recalled = Vec::new();
        faults.retain(|(at, text, _)| {
            let members = members(text);
            let all = members.iter().map(|member| links.get(member.as_str()).cloned());
            let own = Vec::from_iter(members.iter().filter_map(|one| formers.get(one.as_str())));
            let Some(mut all) = all.collect::<Option<Vec<Link>>>().filter(|_| !own.is_empty())
            else {
                return true;
            };
            let row = &mut lines[*at].row;
            let value = if field.is_set() { Value::set(all) } else { Value::Link(all.remove(0)) };
            row.values.set(field.key, value);
            for Former { id, name, is_stored, fate, by, .. } in own {
                let reason = format!("The {} {name} was {fate} by {by}.", target.singular());
                let (key, text) = (field.key, text.clone());
                recalled.push((
                    row.row,
                    FormerLink { key, text, to: *id, is_stored: *is_stored, reason },
                ));
            }
            false
        });
        Ok(recalled)
    }
}
