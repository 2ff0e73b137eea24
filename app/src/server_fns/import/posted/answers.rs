//! The answers that a post gives to a file's questions and disputes.

use registrar_domain::{Params, text::caseless};
use registrar_store::{
    Upload,
    whole::{ImportChoices, MergeOptions, Side},
};

use super::{APPLY_DROPS, DROPS_ASKED, IS_BLANK, MEANS, NAMESAKE, SIDE, SIDE_SHOWN};

/// What a post answers, beside what was answered before.
pub fn posted_choices(upload: &Upload, form: &Params) -> ImportChoices {
    let mut choices = upload.choices.clone();
    for (name, answer) in form.iter() {
        if let Some(asked) = name.strip_prefix(MEANS)
            && let Some((key, written)) = asked.split_once(':')
        {
            let is_blank = form.get(&format!("{IS_BLANK}{asked}")).is_some();
            let meant = if is_blank { "" } else { answer.trim() };
            choices
                .meanings
                .retain(|(own, its, _)| own != key || caseless(its) != caseless(written));
            if is_blank || !meant.is_empty() {
                choices.meanings.push((key.into(), written.into(), meant.into()));
            }
        } else if let Some(person) = name.strip_prefix(NAMESAKE) {
            choices.namesakes_by_name.remove(person);
            choices.namesakes_by_name.extend(answer.parse().ok().map(|who| (person.into(), who)));
        } else if name == "namesakes" {
            choices.namesakes = answer.parse().ok();
        } else if [APPLY_DROPS, DROPS_ASKED].contains(&name) {
            choices.apply_drops = form.get(APPLY_DROPS).is_some();
        } else if name == "decimal_commas" {
            choices.has_decimal_commas = answer.parse().ok();
        }
    }
    choices.meanings.sort();
    take_posted_sides(&mut choices.merge, form);
    choices
}

fn take_posted_sides(merge: &mut MergeOptions, form: &Params) {
    if let Some(prefer) = form.get("prefer") {
        merge.prefer = prefer.parse().ok();
    }
    for (name, shown) in form.iter() {
        let Some(id) = name.strip_prefix(SIDE_SHOWN) else { continue };
        // A box that is not ticked is not posted, and a conflict may be left open.
        let unposted = shown.parse::<Side>().ok().map(|_| Side::Stored);
        let side = form.of(&format!("{SIDE}{id}")).parse().ok().or(unposted);
        if side != shown.parse().ok() {
            merge.chosen.extend(side.map(|side| (id.to_owned(), side)));
        }
    }
}
