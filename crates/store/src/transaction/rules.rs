//! Who is writing, and the settings that bear on what they may.

use std::sync::Arc;

use registrar_domain::{
    Base, College, ConflictPolicy, Edit, Id, Judged, Kind, Problems, Reason, Record, Shape, Value,
    Values, Verdict, Version,
};

use crate::{
    Actor,
    context::{Context, admission::Admission},
    queries::registration::past::Past,
    steps::admission,
};

/// Who is writing, and the settings that bear on what they may.
#[derive(Clone)]
pub struct Rules {
    pub actor: Actor,
    pub college: &'static College,
    pub admission: Admission,
    /// For a write that takes a batch back.
    pub past: Option<Arc<Past>>,
    pub grading_days: u32,
}

pub fn rules(cx: &Context) -> Rules {
    Rules {
        actor: cx.actor.clone(),
        college: cx.whole_college(),
        admission: cx.admission.clone(),
        past: None,
        grading_days: cx.shared.settings.grading_days,
    }
}
