//! What a workbook's import would add beside the sheets' own rows. Each can be changed or declined.

use registrar_domain::{
    College, CustomType, Kind,
    text::{alternatives, shortened},
};
use registrar_store::whole::{self, Answer, Proposed, Report};

use crate::server_fns::import::{
    inputs::{Control, Fields, Input},
    screen::Proposal,
};

const HEADINGS: [&str; 5] = [
    "The workbook's own settings",
    "Columns that become fields",
    "New choices for your fields",
    "Records that rows name, and that do not exist yet",
    "Fields that may be left blank from now on, because the workbook lacks them",
];

pub fn grouped(
    fields: &mut Fields,
    college: &College,
    report: &Report,
) -> Vec<(String, Vec<Proposal>)> {
    let mut groups = HEADINGS.map(|heading| (heading.to_owned(), Vec::new()));
    for (at, proposal) in report.proposals.iter().enumerate() {
        let group = match proposal.about {
            Proposed::Definitions(_) => 0,
            Proposed::Field { .. } => 1,
            Proposed::Choice { .. } => 2,
            Proposed::Record { .. } | Proposed::Records { .. } => 3,
            Proposed::Optional { .. } => 4,
        };
        groups[group].1.push(if report.administrators.is_some() && proposal.is_about_fields() {
            let remark = proposal.in_words();
            Proposal { inputs: Vec::new(), remark, is_warning: false, problem: None }
        } else {
            offered(
                fields,
                at,
                &with_local_dates(college, proposal),
                report.withheld.contains(&proposal.id),
            )
        });
    }
    groups.into_iter().filter(|(_, proposals)| !proposals.is_empty()).collect()
}

/// A term's guessed dates are in ISO 8601. Those that someone has typed stay as they are.
pub fn with_local_dates(college: &College, proposal: &whole::Proposal) -> whole::Proposal {
    let mut proposal = proposal.clone();
    for text in &mut proposal.answer.dates {
        if let Ok(date) = text.parse() {
            *text = college.date(date);
        }
    }
    proposal
}

pub fn whom_to_ask(report: &Report) -> Option<String> {
    let names = report.administrators.as_ref()?;
    let is_needed = report.proposals.iter().any(whole::Proposal::is_about_fields);
    is_needed.then(|| alternatives(names))
}

fn offered(
    fields: &mut Fields,
    at: usize,
    proposal: &whole::Proposal,
    is_warning: bool,
) -> Proposal {
    let whole::Proposal { id, about, answer, problem } = proposal;
    let Answer { is_taken, name, ty, dates: [start, end] } = answer;
    fields.hide(format!("proposal.{at}"), id);
    let mut inputs = Vec::new();
    let mut add = |what: &str, label: String, control, value: &str| {
        inputs.push(fields.add_guess(Input::new(format!("{what}.{at}"), label, control), value));
    };
    let title = match about {
        Proposed::Definitions(_) => "Take its settings and fields".into(),
        Proposed::Choice { kind, label, text } => format!("{label} of {kind}: {text}"),
        Proposed::Records { kind, names } => format!("Add {}", kind.counted(names.len() as u64)),
        Proposed::Optional { kind, label: what }
        | Proposed::Field { kind, header: what, .. }
        | Proposed::Record { kind, written: what, .. } => format!("{}: {what}", kind.title()),
    };
    add("take", title, Control::checkbox(), if *is_taken { "on" } else { "" });
    let remark = match about {
        Proposed::Definitions(what) => what.clone(),
        Proposed::Optional { .. } | Proposed::Choice { .. } => String::new(),
        Proposed::Records { names, .. } => shortened(&names.join(" · "), 600),
        Proposed::Field { kind, header, examples, remark } => {
            add("name", format!("Label for {header} of {kind}"), Control::Text, name);
            add("type", format!("Type for {header} of {kind}"), types(), ty);
            remark.clone().unwrap_or_else(|| examples.join(" · "))
        }
        Proposed::Record { kind, written, is_there } => {
            add("name", format!("Name for {written}"), Control::Text, name);
            if *kind == Kind::Terms && !is_there {
                add("start", format!("Start of {written}"), Control::Date, start);
                add("end", format!("End of {written}"), Control::Date, end);
            }
            match kind {
                _ if *is_there => "Another way to write that one, so nothing is added.".into(),
                Kind::Terms if problem.is_none() => "Check the dates.".into(),
                _ => String::new(),
            }
        }
    };
    Proposal { inputs, remark, is_warning, problem: problem.clone() }
}

fn types() -> Control {
    let plain = CustomType::ALL.into_iter().filter(|(ty, ..)| *ty != CustomType::Link);
    let links = Kind::ALL.into_iter().filter(|kind| kind.can_be_linked_to());
    let links = links.map(|kind| (kind.to_string(), format!("Link to {kind}")));
    Control::select(plain.map(|(_, name, label)| (name.into(), label.into())).chain(links))
}
