//! Previewing and importing, one step after another under the busy flag.

use leptos::prelude::*;
use registrar_domain::{Error, Params, registration::OVERRIDE};

use super::{draft::Draft, run::run};
use crate::{
    client::{
        changes::Changes,
        dom::{focus, focus_now},
        location::replace_address,
    },
    server_fns::{
        banner::BannerText,
        import::{
            open_import,
            screen::{OVERWRITE, SKIP_FAULTY, Screen},
        },
    },
    ui::action::GuardedAction,
};

/// Whether the input called `name` has a part in what is previewed, rather than in how that is imported.
pub fn is_choice(name: &str) -> bool {
    ![OVERWRITE, SKIP_FAULTY].contains(&name)
}

/// The action is given the form as it was submitted, and takes only the button from that. The rest
/// comes from the draft when its turn has come, since a step before it may have renewed the preview.
#[derive(Clone, Copy)]
pub struct Steps {
    pub action: GuardedAction<Params, ()>,
    state: State,
}

#[derive(Clone, Copy)]
struct State {
    draft: Draft,
    /// Whether the running step writes, and how many thousandths of it are done.
    progress: RwSignal<Option<(bool, u64)>>,
    problem: RwSignal<Option<BannerText>>,
    /// How many previews have arrived.
    previews: StoredValue<usize>,
    changes: Changes,
    on_end: Callback<Screen>,
}

impl Steps {
    pub fn new(draft: Draft, on_end: Callback<Screen>) -> Self {
        let (progress, problem, previews) = Default::default();
        let state = State { draft, progress, problem, previews, changes: Changes::here(), on_end };
        let action = GuardedAction::new(move |submitted| {
            let seen = state.previews.get_value();
            async move { _ = state.take(submitted, seen).await }
        });
        Self { action, state }
    }

    pub fn preview(self) {
        self.action.enqueue(Params::default());
    }

    pub fn progress(self) -> Option<(bool, u64)> {
        self.state.progress.get()
    }

    pub fn problem(self) -> RwSignal<Option<BannerText>> {
        self.state.problem
    }
}

impl State {
    /// The user had `seen` so many previews when they asked for this step.
    async fn take(self, submitted: Params, seen: usize) -> Option<()> {
        let has_failed = self.problem.try_read_untracked()?.is_some();
        let has_missed_one = has_failed && self.catch_up().await?;
        let (fields, sent) = self.draft.post()?;
        let is_changed = untrack(|| self.draft.is_changed(is_choice));
        let is_renewed = self.previews.get_value() != seen;
        let is_unseen =
            is_renewed || has_missed_one || has_failed && sent.keys().any(|name| is_choice(name));
        let write = submitted.get("write").filter(|_| !is_unseen);
        let propose = submitted.get("propose");
        if is_renewed && !is_changed && propose.is_none() {
            return None;
        }
        let fields = fields
            .with("write", write.unwrap_or_default())
            .with("propose", propose.unwrap_or_default());
        let outcome = self.post(&fields).await;
        self.progress.try_set(None);
        let verb = if write.is_some() { "import" } else { "preview" };
        self.problem
            .try_set(outcome.as_ref().err().map(|error| BannerText::failed(verb, error.clone())));
        match outcome.ok()? {
            Screen::Preview(preview) => {
                self.previews.try_update_value(|count| *count += 1)?;
                self.draft.renew(*preview, &sent);
                keep_reason_in_address(&fields);
                keep_focus();
            }
            end => {
                self.changes.announce();
                self.on_end.try_run(end)?;
            }
        }
        if write.or(propose).is_some() {
            focus("main :is(.news:has(*), .report, .whole)");
        }
        Some(())
    }

    /// After a failure, the server may hold a preview that never arrived here, and choices are posted as
    /// changes to that. True if it did, and `None` if the server still cannot be asked.
    async fn catch_up(self) -> Option<bool> {
        let (fields, _) = self.draft.post()?;
        match open_import(Some(fields.of("upload").into()), fields.of(OVERRIDE).into()).await {
            Ok(Screen::Preview(preview)) => {
                self.draft.renew(*preview, &Default::default());
                Some(self.draft.post()?.0 != fields)
            }
            Ok(_) => Some(false),
            Err(failure) => {
                self.problem.try_set(Some(BannerText::failed("preview", failure.0)));
                None
            }
        }
    }

    async fn post(self, fields: &Params) -> Result<Screen, Error> {
        let writes = fields.get("write").is_some();
        let on_progress = |done| _ = self.progress.try_set(Some((writes, done)));
        on_progress(0);
        run(fields, on_progress).await?;
        let opened = open_import(Some(fields.of("upload").into()), fields.of(OVERRIDE).into());
        opened.await.map_err(|failure| match failure.0 {
            error if writes && error.is_temporary() => Error::Unfinished,
            error => error,
        })
    }
}

/// A preview is made with the reason for overriding the rules, so a reload has to find that again.
fn keep_reason_in_address(fields: &Params) -> Option<()> {
    let address = fields.clone().keep(|name| ["upload", OVERRIDE].contains(&name)).keep_filled();
    replace_address(&address.at("/import"))
}

/// An input is made anew if the next preview has changed what it offers.
fn keep_focus() -> Option<()> {
    let focused = document().active_element()?;
    let name = focused.get_attribute("name")?;
    request_animation_frame(move || {
        if !focused.is_connected() {
            focus_now(&format!("form.import [name={name:?}]"));
        }
    });
    Some(())
}
