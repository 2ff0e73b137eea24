//! Where the file and a colleague disagree.

use registrar_store::whole::{self, ImportChoices, Side};

use crate::server_fns::import::{
    inputs::{Control, Fields, Input},
    posted::{SIDE, SIDE_SHOWN},
    screen::{Dispute, Disputed, Disputes},
};

/// With the inputs that settle them, but for those that the page shows `elsewhere`.
pub fn open(
    fields: &mut Fields,
    all: &whole::Disputes,
    choices: &ImportChoices,
    elsewhere: &[&whole::Dispute],
) -> Vec<Disputes> {
    let mut sorts = sorted(all, elsewhere, |dispute| with_sides(fields, dispute));
    let conflicts = sorts.iter_mut().find(|sort| sort.about == Disputed::Conflict);
    if let Some(conflicts) = conflicts.filter(|_| all.count(whole::Disputed::Conflict) > 1) {
        let offered = Control::select([
            ("", "Decide one by one"),
            ("stored", "Keep what is stored"),
            ("file", "Use the file's"),
        ]);
        let input = Input::new("prefer", "For all that you have not decided", offered);
        let chosen = choices.merge.prefer.map_or("", Side::as_str);
        conflicts.choice_for_all = Some(fields.add(input, chosen).under_its_label());
    }
    sorts
}

/// Once the file is imported, there is nothing left to choose.
pub fn settled(all: &whole::Disputes) -> Vec<Disputes> {
    sorted(all, &[], |dispute| {
        let outcome = match (dispute.side, dispute.about) {
            (Some(Side::File), whole::Disputed::Gone) => "Added again",
            (Some(Side::File), _) => "The file's was used",
            (_, whole::Disputed::Gone) => "Not added",
            _ => "The stored value stayed",
        };
        Dispute { outcome: Some(outcome.into()), ..described(dispute) }
    })
}

pub fn with_sides(fields: &mut Fields, dispute: &whole::Dispute) -> Dispute {
    let (name, side) = (format!("{SIDE}{}", dispute.id), dispute.side.map(Side::as_str));
    let [stored, file] = [Side::Stored, Side::File].map(Side::as_str);
    let input = |label: &str, control| Input::new(&name, label, control);
    let sides = match dispute.about {
        whole::Disputed::Conflict => vec![
            input("Keep what is stored", Control::Radio(stored.into())),
            input("Use the file's", Control::Radio(file.into())),
        ],
        whole::Disputed::Kept => vec![input("Use the file's", Control::Checkbox(file.into()))],
        whole::Disputed::Gone => vec![input("Add it again", Control::Checkbox(file.into()))],
    };
    let ticked = side.filter(|side| *side == file || dispute.about == whole::Disputed::Conflict);
    fields.inputs.push((name, ticked.map(String::from)));
    fields.hide(format!("{SIDE_SHOWN}{}", dispute.id), side.unwrap_or_default());
    Dispute { sides, ..described(dispute) }
}

fn described(dispute: &whole::Dispute) -> Dispute {
    let whole::Dispute { record, field, stored, given, by, .. } = dispute.clone();
    let place = dispute.place();
    Dispute { place, record, field, stored, by, given, sides: Vec::new(), outcome: None }
}

fn sorted(
    all: &whole::Disputes,
    elsewhere: &[&whole::Dispute],
    mut show: impl FnMut(&whole::Dispute) -> Dispute,
) -> Vec<Disputes> {
    let sorts = [
        (whole::Disputed::Conflict, Disputed::Conflict),
        (whole::Disputed::Kept, Disputed::Kept),
        (whole::Disputed::Gone, Disputed::Gone),
    ];
    let sorts = sorts.map(|(sort, about)| {
        let listed = all.listed.iter().filter(|dispute| dispute.about == sort);
        let here = listed.clone().filter(|dispute| !elsewhere.contains(dispute));
        Disputes {
            about,
            unlisted: (all.count(sort) - listed.count()) as u64,
            taken: here.clone().filter(|dispute| dispute.side == Some(Side::File)).count() as u64,
            listed: here.map(&mut show).collect(),
            choice_for_all: None,
        }
    });
    sorts.into_iter().filter(|sort| !sort.listed.is_empty() || sort.unlisted > 0).collect()
}
