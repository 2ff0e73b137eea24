//! The part of a preview where the file and a colleague disagree, and the choices that a post makes there.

use leptos::prelude::*;
use registrar_domain::{Params, grouped};
use registrar_store::whole::{Dispute, Disputed, Disputes, MergeOptions, Side};

use super::mapping::pairs;
use crate::ui::{
    views::CollectAny,
    widgets::{hidden, options},
};

/// An input's name goes on with a dispute's id.
const SIDE: &str = "side:";
/// Beside each input, what it showed. Only a change is a choice.
const SHOWN: &str = "side_shown:";

pub fn take_posted_sides(merge: &mut MergeOptions, form: &Params) {
    if let Some(prefer) = form.get("prefer") {
        merge.prefer = prefer.parse().ok();
    }
    for (name, shown) in form.iter() {
        let Some(id) = name.strip_prefix(SHOWN) else { continue };
        // A box that is not ticked is not posted, and a conflict may be left open.
        let unposted = shown.parse::<Side>().ok().map(|_| Side::Stored);
        let side = form.of(&format!("{SIDE}{id}")).parse().ok().or(unposted);
        if side != shown.parse().ok() {
            merge.chosen.extend(side.map(|side| (id.to_owned(), side)));
        }
    }
}

/// Once the file `is_imported`, there is nothing left to choose.
#[component]
pub fn FileDisputes(
    disputes: Disputes,
    prefer: Option<Side>,
    #[prop(optional)] is_imported: bool,
) -> impl IntoView {
    let sorts = [Disputed::Conflict, Disputed::Kept, Disputed::Gone];
    let section = |about| {
        let listed = disputes.listed.iter().filter(|dispute| dispute.about == about);
        let (listed, count) = (Vec::from_iter(listed.cloned()), disputes.count(about));
        (count > 0).then(|| view! { <DisputeSection about listed count prefer is_imported /> })
    };
    sorts.into_iter().filter_map(section).collect_any()
}

#[component]
fn DisputeSection(
    about: Disputed,
    listed: Vec<Dispute>,
    count: usize,
    prefer: Option<Side>,
    is_imported: bool,
) -> impl IntoView {
    let unlisted = count - listed.len();
    let taken = listed.iter().filter(|dispute| dispute.side == Some(Side::File)).count();
    let (title, explanation) = heading(about, count, taken);
    let headers: &[&str] = match about {
        Disputed::Gone => &["Where", "Record", "What happened", "Choice"],
        _ => &["Where", "Record", "Field", "Stored", "In the file", "Choice"],
    };
    let headers = headers.iter().map(|header| view! { <th scope="col">{*header}</th> });
    let rows = listed.into_iter().map(|dispute| view! { <DisputeRow dispute is_imported /> });
    let has_choice_for_all = about == Disputed::Conflict && count > 1 && !is_imported;
    view! {
        <section class="stack disputes" id=(about == Disputed::Conflict).then_some("conflicts")>
            <h2>{title}</h2>
            {(!is_imported).then(|| view! { <p class="muted">{explanation}</p> })}
            {has_choice_for_all.then(|| view! { <ChoiceForAll prefer /> })}
            <div class="chart-table log" tabindex="0">
                <table class="simple">
                    <thead>
                        <tr>{headers.collect_any()}</tr>
                    </thead>
                    <tbody>{rows.collect_any()}</tbody>
                </table>
            </div>
            {(unlisted > 0)
                .then(|| view! { <p>{format!("… and {} more.", grouped(unlisted as u64))}</p> })}
        </section>
    }
}

/// Of `count` disputes, the file has won those that are `taken`.
fn heading(about: Disputed, count: usize, taken: usize) -> (String, &'static str) {
    let counted = |count: usize, one: &str, many: &str| {
        format!("{} {}", grouped(count as u64), if count == 1 { one } else { many })
    };
    let but = |what: &str| match taken {
        0 => String::new(),
        _ => format!(", and {} {what}", counted(taken, "is", "are")),
    };
    match about {
        Disputed::Conflict => (
            counted(count, "conflict", "conflicts"),
            "These cells were changed here, and the file has another value. Choose which is right.",
        ),
        Disputed::Kept => (
            counted(count - taken, "change made here stays", "changes made here stay")
                + &but("replaced"),
            "These cells were changed here, and the file still has the old values. Records and columns \
             that are not in the file stay as they are too.",
        ),
        Disputed::Gone => (
            counted(count - taken, "record is not added again", "records are not added again")
                + &but("added"),
            "These were deleted, merged or renumbered after they were imported. Their rows are left \
             out, with any corrections in them. To add one again makes a new record, which also gets \
             the file's rows that name it.",
        ),
    }
}

#[component]
fn ChoiceForAll(prefer: Option<Side>) -> impl IntoView {
    let offered =
        [("", "Decide one by one"), ("stored", "Keep what is stored"), ("file", "Use the file's")];
    view! {
        <label class="field">
            "For all that you have not decided"
            <select name="prefer">
                {options(pairs(&offered), prefer.map_or("", Side::as_str))}
            </select>
        </label>
    }
}

#[component]
fn DisputeRow(dispute: Dispute, is_imported: bool) -> impl IntoView {
    let place = dispute.place();
    let Dispute { id, about, record, field, stored, given, by, side, .. } = dispute;
    let stored = view! {
        {stored}
        <span class="muted by">"by " {by}</span>
    };
    let values = match about {
        Disputed::Gone => view! { <td>{stored}</td> }.into_any(),
        _ => view! {
            <td>{field}</td>
            <td data-label="Stored">{stored}</td>
            <td data-label="In the file">{given}</td>
        }
        .into_any(),
    };
    let choice = match (is_imported, side, about) {
        (false, ..) => view! { <SideInput id about side /> }.into_any(),
        (_, Some(Side::File), Disputed::Gone) => "Added again".into_any(),
        (_, Some(Side::File), _) => "The file's was used".into_any(),
        (_, _, Disputed::Gone) => "Not added".into_any(),
        _ => "The stored value stayed".into_any(),
    };
    view! {
        <tr>
            <td>{place}</td>
            <td>{record}</td>
            {values}
            <td>{choice}</td>
        </tr>
    }
}

#[component]
fn SideInput(id: String, about: Disputed, side: Option<Side>) -> impl IntoView {
    let input = |kind: &'static str, own: Side, label: &'static str| {
        view! {
            <label class="tick">
                <input
                    type=kind
                    name=format!("{SIDE}{id}")
                    value=own.as_str()
                    checked=side == Some(own)
                />
                {label}
            </label>
        }
    };
    let inputs = match about {
        Disputed::Conflict => vec![
            input("radio", Side::Stored, "Keep what is stored"),
            input("radio", Side::File, "Use the file's"),
        ],
        Disputed::Kept => vec![input("checkbox", Side::File, "Use the file's")],
        Disputed::Gone => vec![input("checkbox", Side::File, "Add it again")],
    };
    view! {
        {hidden(format!("{SHOWN}{id}"), side.map_or("", Side::as_str))}
        {inputs}
    }
}
