//! What the import would add beside the sheets' own rows. Each can be changed or declined.

use leptos::prelude::*;
use registrar_domain::{CustomType, Kind, text::listed};
use registrar_store::whole::{Answer, Proposal, Proposed, Report};

use super::inputs;
use crate::ui::{
    views::CollectAny,
    widgets::{alert, hidden},
};

const GROUPS: [&str; 4] = [
    "The workbook's own settings",
    "Columns that become fields",
    "Records that rows name, and that do not exist yet",
    "Fields that may be left blank from now on, because the workbook lacks them",
];

fn group_of(proposal: &Proposal) -> usize {
    match proposal.about {
        Proposed::Definitions(_) => 0,
        Proposed::Field { .. } => 1,
        Proposed::Record { .. } => 2,
        Proposed::Optional { .. } => 3,
    }
}

pub fn view(report: &Report) -> AnyView {
    let is_barred =
        |proposal: &Proposal| report.administrators.is_some() && proposal.is_about_fields();
    let group = |(place, title): (usize, &'static str)| {
        let own =
            report.proposals.iter().enumerate().filter(|(_, proposal)| group_of(proposal) == place);
        let lines = Vec::from_iter(own.map(|(at, proposal)| match is_barred(proposal) {
            true => view! { <li class="muted">{proposal.in_words()}</li> }.into_any(),
            false => line(at, proposal, report.withheld.contains(&proposal.id)),
        }));
        (!lines.is_empty()).then(|| {
            view! {
                <h3>{title}</h3>
                <ul class="proposals">{lines}</ul>
            }
        })
    };
    let whom = report.administrators.as_ref().filter(|_| report.proposals.iter().any(is_barred)).map(|names| {
        alert(format!(
            "Only an administrator can add fields or make them optional, so the proposals in grey are not taken. Ask {} to import this file.",
            listed(names).replace(" and ", " or ")
        ))
    });
    view! {
        {whom}
        {GROUPS.into_iter().enumerate().filter_map(group).collect_any()}
    }
    .into_any()
}

fn types() -> Vec<(String, String)> {
    let plain = CustomType::ALL.into_iter().filter(|(ty, ..)| *ty != CustomType::Link);
    let links = Kind::ALL.into_iter().filter(|kind| kind.can_be_linked_to());
    let links = links.map(|kind| (kind.to_string(), format!("Link to {kind}")));
    plain.map(|(_, name, label)| (name.into(), label.into())).chain(links).collect()
}

fn line(
    at: usize,
    Proposal { id, about, answer, problem }: &Proposal,
    is_withheld: bool,
) -> AnyView {
    let Answer { is_taken, name, ty, dates: [start, end] } = answer;
    let input = |what: &str, label: String, value: &str| {
        inputs::text("text", format!("{what}.{at}"), label, value)
    };
    let (words, choices, remark) = match about {
        Proposed::Definitions(what) => {
            ("Take its settings and fields".into(), Vec::new(), what.clone())
        }
        Proposed::Optional { kind, label } => {
            (format!("{}: {label}", kind.title()), Vec::new(), String::new())
        }
        Proposed::Field { kind, header, examples, remark } => {
            let choices = vec![
                input("name", format!("Label for {header} of {kind}"), name),
                inputs::select(
                    format!("type.{at}"),
                    format!("Type for {header} of {kind}"),
                    types(),
                    ty,
                ),
            ];
            (
                format!("{}: {header}", kind.title()),
                choices,
                remark.clone().unwrap_or_else(|| examples.join(" · ")),
            )
        }
        Proposed::Record { kind, written, is_there } => {
            let mut choices = vec![input("name", format!("Name for {written}"), name)];
            if *kind == Kind::Terms && !is_there {
                choices.push(input("start", format!("Start of {written}"), start));
                choices.push(input("end", format!("End of {written}"), end));
            }
            let remark = match kind {
                _ if *is_there => "Another way to write that one, so nothing is added.",
                Kind::Terms if problem.is_none() => "Check the dates.",
                _ => "",
            };
            (format!("{}: {written}", kind.title()), choices, remark.into())
        }
    };
    view! {
        <li>
            {hidden(format!("proposal.{at}"), id)}
            {inputs::tick(format!("take.{at}"), words, *is_taken)} {choices}
            <span class=if is_withheld { "problem" } else { "muted" }>{remark}</span>
            {problem.clone().map(|problem| view! { <p class="problem">{problem}</p> })}
        </li>
    }
    .into_any()
}
