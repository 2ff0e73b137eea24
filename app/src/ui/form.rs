//! The one form that writes, and the action that it submits.
//!
//! Without JavaScript, Leptos's `ActionForm` redirects back after a failure and loses what was typed. This
//! one posts to its own page, which the server then shows again with the input and the reason.

use std::time::Duration;

use leptos::{ev::SubmitEvent, html, prelude::*, server_fn::ServerFn};
use leptos_router::hooks::{use_location, use_navigate};
use registrar_domain::{Error, Params};
use serde::de::DeserializeOwned;

use super::{
    action::{FormState, GuardedAction},
    banner::Banner,
    notice::Notices,
    widgets::{Hidden, HiddenFields},
};
use crate::{
    client::{
        changes::Changes,
        dom::{form_fields, reveal_first},
        leave::LeaveGuard,
        location::address_of,
    },
    server_fns::{
        Failure,
        answer::{Done, FormAnswer, Submission},
        banner::BannerText,
        notice::Notice,
    },
};

const KEY: &str = "key";

/// An action that is given a form's fields, and whose server function answers with a `T`.
pub type FormAction<T> = GuardedAction<Params, Result<T, Failure>>;

impl<T: FormAnswer> FormAction<T> {
    /// For a form whose inputs are named as the arguments of the server function `S`.
    pub fn server<S>() -> Self
    where
        S: ServerFn<Output = T, Error = Failure> + DeserializeOwned + 'static,
    {
        Self::form(call::<S>)
    }

    /// `submit` reads the form's fields and calls a server function. The page's line in `routes.rs` names
    /// it too, so that it also takes the form without JavaScript.
    ///
    /// Once the answer is [`Done`], its notice is shown, live resources are read again and the next page
    /// opens. Any other answer is the action's `value`, and an error is its `problem`.
    pub fn form<F>(submit: impl Fn(Params) -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = Result<T, Failure>> + 'static,
    {
        let (notices, changes, navigate) = (Notices::here(), Changes::here(), use_navigate());
        let (location, guard) = (use_location(), expect_context::<LeaveGuard>());
        let navigate = Callback::new(move |next: String| {
            // More may have been typed while the write was on its way.
            if next != address_of(&location) && guard.may_leave() {
                navigate(&next, Default::default());
            }
        });
        let state = FormState::default();
        let mut action = Self::new(move |fields: Params| {
            // Or the last notice would seem to be about this write.
            notices.clear();
            let answer = submit(fields.clone());
            async move {
                let answer = answer.await;
                let problem = answer
                    .as_ref()
                    .err()
                    .map(|failure| BannerText::failed("do that", failure.0.clone()));
                let is_saved = answer.as_ref().is_ok_and(T::is_saved);
                if is_saved {
                    state.saved.try_set(Some(fields.clone()));
                }
                if is_saved || problem.as_ref().is_some_and(BannerText::is_refusal) {
                    state.unsettled_key.try_set_value(None);
                }
                state.sent.try_set(fields);
                let has_left = state.problem.try_set(problem.clone()).is_some();
                match answer.as_ref().ok().and_then(T::done) {
                    Some(Done { notice, next }) => {
                        notice.into_iter().for_each(|notice| notices.show(notice));
                        // Once the form's views have caught up, or they would read state that is gone.
                        let leave = move || _ = next.map(|next| navigate.try_run(next));
                        set_timeout(leave, Duration::ZERO);
                        changes.announce();
                    }
                    None if has_left => {
                        notices.show(Notice::new(told_elsewhere(is_saved, problem), None))
                    }
                    None => reveal_first("main .banner"),
                }
                answer
            }
        });
        action.form = state;
        if let Some(Submission { fields, problem, answer }) = LastPost::here() {
            state.posted.set_value(Params::parse(&fields));
            state.sent.set(Params::parse(&fields));
            if !problem.as_ref().is_some_and(BannerText::is_refusal) {
                state.unsettled_key.set_value(state.posted.read_value().get(KEY).map(String::from));
            }
            state.problem.set(problem);
            action.value.set(answer.and_then(|json| serde_json::from_str(&json).ok()).map(Ok));
        }
        action
    }

    /// For a page with several actions: which posts without JavaScript are this one's.
    pub fn taking(self, is_own: impl FnOnce(&Params) -> bool) -> Self {
        // A post of passwords alone comes back with no fields, so `posted` cannot tell.
        if LastPost::here().is_some() && !is_own(&self.form.posted.get_value()) {
            self.form.posted.set_value(Params::default());
            self.form.sent.set(Params::default());
            self.form.problem.set(None);
            self.form.unsettled_key.set_value(None);
            self.value.set(None);
        }
        self
    }

    /// The fields that the last answer is about.
    pub fn sent(self) -> ReadSignal<Params> {
        self.form.sent.read_only()
    }

    /// The last answer, unless the last call failed.
    pub fn answer(self) -> Option<T> {
        self.value.get()?.ok()
    }
}

impl<O: Send + Sync> GuardedAction<Params, O> {
    /// Why the last call failed, in words for the user.
    pub fn problem(self) -> RwSignal<Option<BannerText>> {
        self.form.problem
    }

    /// What an input called `name` starts with: what was typed there, if the form has come back from a
    /// post without JavaScript. Passwords never come back.
    pub fn typed(self, name: &str) -> String {
        self.form.posted.read_value().of(name).into()
    }

    /// All the fields that [`Self::typed`] gives, or `None` if the page does not answer a post.
    pub fn posted(self) -> Option<Params> {
        Some(self.form.posted.get_value()).filter(|fields| *fields != Params::default())
    }
}

impl FormState {
    fn key(self) -> String {
        #[cfg(feature = "ssr")]
        use registrar_store::new_key;

        #[cfg(not(feature = "ssr"))]
        use crate::client::draft::new_key;
        self.unsettled_key.write_value().get_or_insert_with(|| new_key().0).clone()
    }
}

/// For an answer that comes after its page was left.
fn told_elsewhere(is_saved: bool, problem: Option<BannerText>) -> String {
    let sent = "What you sent from the page that you left";
    match problem {
        _ if is_saved => format!("{sent} was done, but its answer can only be shown there."),
        Some(why) => format!("{sent} was not done. {why}"),
        None => format!("{sent} was not done."),
    }
}

/// Calls the server function `S` with the fields that are named as its arguments.
pub async fn call<S>(fields: Params) -> Result<S::Output, Failure>
where
    S: ServerFn<Error = Failure> + DeserializeOwned,
{
    let arguments: S = serde_qs::Config::new(5, false)
        .deserialize_str(&fields.to_string())
        .map_err(|why| Error::BadRequest(format!("The form could not be read: {why}.")))?;
    if cfg!(feature = "ssr") { arguments.run_body().await } else { arguments.run_on_client().await }
}

/// Dispatches `action` with its fields, among them the name and value of the button that was pressed.
/// What was typed stays, whatever the answer.
#[component]
pub fn GuardedForm<O: Send + Sync + 'static>(
    action: GuardedAction<Params, O>,
    /// Leaves it to the page to show the action's `problem`, as where several forms share an action.
    #[prop(optional)]
    quiet: bool,
    /// Empties the inputs once they are saved, unless more has been typed since.
    #[prop(optional)]
    clears: bool,
    /// Asks before the page is left with input that has not been saved.
    #[prop(optional)]
    asks_on_leaving: bool,
    /// Sends a `key` too, by which the store makes a write once though it is sent twice. The key stays
    /// the same until the write is saved or refused, since after any other error it may have gone through.
    #[prop(optional)]
    keyed: bool,
    children: Children,
) -> impl IntoView {
    let (form, state) = (NodeRef::<html::Form>::new(), action.form);
    // What this form sent last, unless it has been typed in since.
    let (sent, is_typed_in) = (RwSignal::new(None::<Params>), RwSignal::new(false));
    let is_saved = move || sent.read().is_some() && *sent.read() == *state.saved.read();
    if asks_on_leaving {
        LeaveGuard::protect(Signal::derive(move || is_typed_in.get() && !is_saved()));
    }
    if clears {
        Effect::new(move || {
            state.saved.track();
            if let Some(form) = form.get_untracked().filter(|_| untrack(is_saved)) {
                form.reset();
            }
        });
    }
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let mut fields = form_fields(&event);
        if keyed {
            fields = fields.with(KEY, state.key());
        }
        sent.set(Some(fields.clone()));
        action.dispatch(fields);
    };
    let typed_in = move |_| {
        is_typed_in.set(true);
        sent.set(None);
    };
    view! {
        <form method="post" node_ref=form on:submit=submit on:input=typed_in>
            {(!quiet).then(|| view! { <Banner text=state.problem /> })}
            {keyed.then(|| view! { <Hidden name=KEY value=state.key() /> })}
            {children()}
        </form>
    }
}

/// A form that is one button. The page shows the action's `problem`.
#[component]
pub fn FormButton<O: Send + Sync + 'static>(
    action: GuardedAction<Params, O>,
    fields: Params,
    /// Where it posts to without JavaScript, if not to this page.
    #[prop(optional)]
    to: Option<&'static str>,
    children: Children,
) -> impl IntoView {
    view! {
        <GuardedForm action quiet=true attr:action=to>
            <HiddenFields fields />
            <button class="small" disabled=action.pending()>
                {children()}
            </button>
        </GuardedForm>
    }
}

/// The post without JavaScript that this document answers. Only the page that it was loaded with sees it.
#[derive(Clone, Copy)]
pub struct LastPost(StoredValue<Option<Submission>>);

impl LastPost {
    pub fn provide() {
        let post = StoredValue::new(SharedValue::new(Self::on_server).into_inner());
        provide_context(Self(post));
        Effect::new(move || post.set_value(None));
    }

    fn here() -> Option<Submission> {
        expect_context::<Self>().0.get_value()
    }

    fn on_server() -> Option<Submission> {
        #[cfg(feature = "ssr")]
        return crate::server_fns::posted::PostedState::of_type();
        #[cfg(not(feature = "ssr"))]
        None
    }
}

/// For a page with a `post` handler: the state that a post without JavaScript left to be shown again, or
/// else what `fetch` gives.
pub async fn posted_or<T: Clone + 'static>(
    fetch: impl Future<Output = Result<T, Failure>>,
) -> Result<T, Failure> {
    #[cfg(feature = "ssr")]
    if let Some(state) = crate::server_fns::posted::PostedState::of_type() {
        return Ok(state);
    }
    fetch.await
}
