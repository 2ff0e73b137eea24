//! Who is writing, and the settings that bear on what they may.

use std::sync::Arc;

use registrar_domain::{College, registration::Admission};

use crate::{Actor, context::Context, queries::registration::past::Past};

#[derive(Clone)]
pub struct WritePolicy {
    pub actor: Actor,
    pub college: &'static College,
    pub admission: Admission,
    /// For a write that takes a batch back.
    pub past: Option<Arc<Past>>,
    pub grading_days: u32,
}

impl WritePolicy {
    pub fn of(cx: &Context) -> Self {
        Self {
            actor: cx.actor.clone(),
            college: cx.whole_college(),
            admission: cx.admission.clone(),
            past: None,
            grading_days: cx.shared.settings.grading_days,
        }
    }
}
