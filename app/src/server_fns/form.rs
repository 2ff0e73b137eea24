//! The state of an open form, and what each answer to a save means, with or without JavaScript.

use registrar_domain::{
    ByField, Choices, College, Enrollment, Kind, Mark, Outcome, Params, Reason, Reply, Saved,
    State, Tracked, UnitOfWork, text::listed,
};
use serde::{Deserialize, Serialize};

use super::{banner::BannerText, notice::Notice, sections::SectionsOffered};

pub const INVALID: &str = "Not saved yet. Correct the marked fields.";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Form {
    pub unit: UnitOfWork,
    /// For each picker: the search in its box, and what that found.
    pub pickers: ByField<(String, Choices)>,
    pub banner: Option<BannerText>,
    /// What a plain post gave to override the rules of registration.
    #[serde(default)]
    pub reason: String,
    /// For a record that has a course and a term.
    #[serde(default)]
    pub sections: SectionsOffered,
}

/// Where to go after a save.
#[derive(Clone, Copy, PartialEq)]
pub enum AfterSave {
    Stay,
    Close,
    AddAnother,
}

impl AfterSave {
    /// The buttons of a form, the default one first.
    pub fn offered(adding: bool) -> [(Self, &'static str); 2] {
        if adding {
            [(Self::Close, "Save"), (Self::AddAnother, "Save and add another")]
        } else {
            [(Self::Stay, "Save"), (Self::Close, "Save and close")]
        }
    }

    /// The button that sent a form's `fields`, or else the default one.
    pub fn pressed(fields: &Params, adding: bool) -> Self {
        let offered = Self::offered(adding).map(|(then, _)| then);
        offered.into_iter().find(|then| then.as_str() == fields.of("then")).unwrap_or(offered[0])
    }

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Stay => "stay",
            Self::Close => "close",
            Self::AddAnother => "another",
        }
    }
}

/// Where closing a form leads: to the record whose page it was opened from, `as` that was shown, or
/// else to `own`.
pub fn closed_at(query: &Params, own: String) -> String {
    let from = query.of("from").split_once('/');
    let path =
        from.and_then(|(kind, id)| Some(kind.parse::<Kind>().ok()?.record_path(id.parse().ok()?)));
    path.map_or(own, |path| Params::parse(query.of("as")).at(&path))
}

/// Takes in the answer to a save: the notice to show, or else why nothing was saved.
pub fn settle(unit: &mut UnitOfWork, reply: &Reply<Outcome>) -> Result<Notice, String> {
    let before = unit.rows.clone();
    unit.settle(reply);
    let refusals = match &reply.outcome {
        Outcome::Saved(saved) => {
            let college = before.first().map_or_else(College::plain, |row| row.shape().college);
            return Ok(saved_notice(college, &with_overruled(saved.clone(), &before)));
        }
        Outcome::Stopped(refusals) => refusals,
        Outcome::KeyReused => {
            return Err("Not saved yet: this form was saved before, with other values. Save again if you want these saved as well.".into());
        }
    };
    let stale = refusals.iter().any(|refusal| matches!(refusal.reason, Reason::Stale(_)));
    let has_left = |(row, before): (&Tracked, &Tracked)| {
        row.state() == State::Detached
            && (before.state() != State::Detached || unit.rows.len() == 1)
    };
    let gone = refusals.iter().any(|refusal| refusal.reason == Reason::Gone);
    let left = stale && unit.rows.iter().zip(&before).any(has_left);
    let moved = unit.rows.iter().find_map(Tracked::move_in_words).map(|moved| {
        format!("Not saved yet. {moved} Save again only if what you typed is still meant for it.")
    });
    let why = if (gone || left) && unit.rows.len() > 1 {
        "Not saved yet: someone deleted or moved the marked rows. Save again to save the others."
    } else if gone {
        "Not saved: someone deleted this record. Your input is still here."
    } else if left {
        "Not saved: someone moved this enrollment to another student, course or term."
    } else if let Some(moved) = moved.as_deref().filter(|_| stale) {
        moved
    } else if reply.outcome.overridable().is_some() {
        "Not saved yet: the rules of registration stand against it. To override them, give a reason below."
    } else if !stale {
        INVALID
    } else if unit.rows.iter().any(|row| row.is_contested()) {
        "Not saved yet: someone else changed what you changed. Their value is shown beside yours. Save again to write yours."
    } else if unit.has_input() {
        "Not saved yet: someone else changed this record. Their changes are now in the form, with yours. Save again to keep both."
    } else {
        "Someone else saved the same values just before you. Check that they are still what you mean."
    };
    let by = refusals.iter().find_map(|refusal| refusal.by.as_ref());
    Err(by.map_or_else(|| why.into(), |by| format!("{why} The other change is by {by}.")))
}

/// Adds what "Save again" wrote over. The store cannot tell: that save was based on their version.
fn with_overruled(mut saved: Saved, rows: &[Tracked]) -> Saved {
    for saved in &mut saved.records {
        let rows =
            rows.iter().filter(|row| row.base.is_some_and(|base| base.id == saved.record.id));
        // After a move, a grade is contested although nobody else has given one.
        let rows = rows.filter(|row| {
            row.move_in_words().is_none() || !row.original.of(Enrollment::GRADE).is_empty()
        });
        for (key, mark) in rows.flat_map(|row| row.marks.iter()) {
            if let Mark::Contested { theirs } = mark
                && theirs != saved.record.values.of(key)
            {
                saved.replaced.set(key.to_owned(), theirs.clone());
            }
        }
    }
    saved
}

pub fn saved_notice(college: &'static College, saved: &Saved) -> Notice {
    let subject = match &saved.records[..] {
        _ if saved.batch.is_none() => return Notice::new("There were no changes to save.", None),
        [one] => one.record.name().to_string(),
        many => many
            .first()
            .map(|first| first.record.kind.counted(many.len() as u64))
            .unwrap_or_default(),
    };
    let replaced = saved.records.iter().flat_map(|saved| {
        let shape = college.shape(saved.record.kind);
        let replaced =
            shape.fields().iter().filter_map(|field| Some((field, saved.replaced.get(field.key)?)));
        replaced.map(move |(field, theirs)| {
            format!("{} “{}”", field.in_sentence(), shape.in_words(field.key, theirs))
        })
    });
    let remark = match replaced.collect::<Vec<_>>() {
        replaced if !replaced.is_empty() => {
            format!(" This replaced someone else's {}, which the history keeps.", listed(&replaced))
        }
        _ if saved.records.iter().any(|saved| saved.merged) => {
            " Someone else's changes to other fields were kept too.".into()
        }
        _ => String::new(),
    };
    Notice::new(format!("Saved {subject}.{remark}"), saved.batch)
}
