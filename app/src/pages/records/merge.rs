//! Joining two records of one person: finding the other, and choosing what stays.

use leptos::{either::EitherOf3, prelude::*};
use registrar_domain::{Choice, Error, Id, Kind, Params, registration::OVERRIDE};

use crate::{
    client::{location::page_params, resource::read_again},
    editor::overriding::ReasonInput,
    server_fns::{
        Failure,
        banner::BannerText,
        merging::{
            self, Difference, MergeAnswer, MergeCandidates, MergePreview, PostedMerge, Side,
        },
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{FailedPage, Loading, failed},
        form::{FormAction, GuardedForm},
        heading::{Crumb, Heading},
        value::choice_label,
        widgets::{Hidden, submit_as_link},
    },
};

pub async fn submit(form: Params) -> Result<MergeAnswer, Failure> {
    let taken = form.iter().filter(|(_, side)| *side == "other");
    let taken = taken.filter_map(|(name, _)| Some(name.strip_prefix("field.")?.to_owned()));
    let kept = form.iter().filter(|(name, _)| name.starts_with("kept.")).map(|(_, id)| id.parse());
    let request = PostedMerge {
        kind: form.of("kind").parse()?,
        into: form.of("id").parse()?,
        from: Params::parse(form.of("query")).of("from").parse()?,
        fingerprint: form.of("fingerprint").into(),
        taken: taken.collect(),
        kept: kept.collect::<Result<_, Error>>()?,
        key: registrar_domain::WriteKey(form.of("key").into()),
        reason: form.of(OVERRIDE).into(),
    };
    merging::merge(request).await
}

#[component]
pub fn MergePage(kind: Kind, id: Id) -> impl IntoView {
    let params = page_params();
    let page = move |from: Option<String>| match from.map(|from| from.parse()) {
        None => EitherOf3::A(view! { <FindTwin kind id params /> }),
        Some(Ok(from)) => EitherOf3::B(view! { <Choose kind id from /> }),
        Some(Err(error)) => EitherOf3::C(view! { <FailedPage error /> }),
    };
    // Keyed, so that no choice is left over from another pair.
    view! {
        <For
            each=move || [params.read().get("from").map(String::from)]
            key=Clone::clone
            children=page
        />
    }
}

#[component]
fn MergeHeading(kind: Kind, id: Id, name: String) -> impl IntoView {
    view! {
        <Heading title="Merge" crumbs=vec![Crumb::list(kind), Crumb(kind.record_path(id), name)] />
    }
}

#[component]
fn FindTwin(kind: Kind, id: Id, params: Memo<Params>) -> impl IntoView {
    let search = move || params.read().of("q").to_owned();
    let twins = Resource::new(search, move |search| merging::find_twins(kind, id, search));
    let show = move |MergeCandidates { record, search, found }| {
        let here = format!("{}/merge", kind.record_path(id));
        let link = |choice: &Choice| {
            view! { <a href=format!("{here}?from={}", choice.link.id)>{choice_label(choice)}</a> }
        };
        let (links, is_empty) = (found.iter().map(link).collect_view(), found.is_empty());
        let question = format!(
            "Which other {} is the same person? You choose what stays before anything changes.",
            kind.singular(),
        );
        view! {
            <MergeHeading kind id name=record.name.to_string() />
            <div class="content stack">
                <p>{question}</p>
                <form
                    class="buttons"
                    action=here.clone()
                    role="search"
                    aria-label="The other record"
                    on:submit=submit_as_link(here)
                >
                    <input
                        type="search"
                        name="q"
                        value=search
                        aria-label="Name or number of the other record"
                    />
                    <button>"Search"</button>
                </form>
                <div class="results">{links}</div>
                <Show when=move || is_empty>
                    <p class="muted">"Nobody else matches."</p>
                </Show>
            </div>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || twins.get().map(|twins| twins.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn Choose(kind: Kind, id: Id, from: Id) -> impl IntoView {
    let loaded = Resource::new(|| (), move |()| merging::preview_merge(kind, id, from));
    let action = GuardedAction::form(submit);
    let why_not = Signal::derive(move || match action.answer()? {
        MergeAnswer::NotYet(why) => Some(BannerText::from(why)),
        MergeAnswer::Done(_) => None,
    });
    Effect::watch(
        move || why_not.get(),
        move |why, _, _| {
            why.is_some().then(|| read_again(loaded, merging::preview_merge(kind, id, from)))
        },
        false,
    );
    let preview = Signal::derive(move || loaded.get().and_then(Result::ok).unwrap_or_default());
    let question =
        move || preview.with(|preview| format!("Merge {} into {}?", preview.goes, preview.stays));
    let carried = move || {
        let MergePreview { key, fingerprint, .. } = preview.get();
        view! {
            <Hidden name="key" value=key.0 />
            <Hidden name="fingerprint" value=fingerprint />
        }
    };
    let has_come_back = move || action.sent().read().get("fingerprint").is_some();
    let other_way = format!("{}/merge?from={id}", kind.record_path(from));
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || {
                    loaded
                        .get()
                        .map(|loaded| {
                            loaded.map(|loaded| view! { <MergeHeading kind id name=loaded.name /> })
                        })
                }} <div class="content stack">
                    <GuardedForm action attr:class="confirmation merging">
                        <Hidden name="kind" value=kind />
                        <Hidden name="id" value=id />
                        <Hidden name="query" value=Params::default().with("from", from) />
                        {carried}
                        <Banner text=why_not />
                        <p class="question">{question}</p>
                        <Differences
                            title="Keep which value?"
                            preview
                            lines=|preview| preview.values
                            action
                        />
                        <Differences
                            title="Keep which enrollment?"
                            preview
                            lines=|preview| preview.enrollments
                            action
                        />
                        <ul class="effects">
                            <For each=move || preview.get().effects key=String::clone let:effect>
                                <li>{effect}</li>
                            </For>
                        </ul>
                        <Show when=move || kind == Kind::Students && has_come_back()>
                            <ReasonInput reason=action.typed(OVERRIDE) />
                        </Show>
                        <div class="buttons">
                            <button class="primary" disabled=action.pending()>
                                "Merge"
                            </button>
                            <a class="button" href=other_way>
                                "Merge the other way"
                            </a>
                            <a class="button" href=kind.record_path(id)>
                                "Cancel"
                            </a>
                        </div>
                    </GuardedForm>
                </div>
            </ErrorBoundary>
        </Transition>
    }
}

/// A line keeps its choice for as long as both of its sides stay as they are.
#[component]
fn Differences(
    title: &'static str,
    preview: Signal<MergePreview>,
    lines: fn(MergePreview) -> Vec<Difference>,
    action: FormAction<MergeAnswer>,
) -> impl IntoView {
    view! {
        <Show when=move || !lines(preview.get()).is_empty()>
            <table class="simple">
                <thead>
                    <tr>
                        <th scope="col">{title}</th>
                        <th scope="col">{move || preview.get().stays}</th>
                        <th scope="col">{move || preview.get().goes}</th>
                    </tr>
                </thead>
                <tbody>
                    <For each=move || lines(preview.get()) key=Difference::clone let:difference>
                        <Line difference preview action />
                    </For>
                </tbody>
            </table>
        </Show>
    }
}

#[component]
fn Line(
    difference: Difference,
    preview: Signal<MergePreview>,
    action: FormAction<MergeAnswer>,
) -> impl IntoView {
    let Difference { title, name, sides, digest } = difference;
    let (seen, now) = (format!("seen.{name}"), digest.clone());
    let is_changed = Signal::derive({
        let seen = seen.clone();
        move || {
            action.sent().with(|sent| sent.get("fingerprint").is_some() && sent.of(&seen) != now)
        }
    });
    let chosen = action.sent().read_untracked().get(&name).map(String::from);
    let chosen = chosen.filter(|_| !is_changed.get_untracked());
    // On a phone the two sides stand one above the other, and each says whose it is.
    let radio = |Side { value, label, is_default }, whose: fn(MergePreview) -> String| {
        let is_chosen = chosen.as_ref().map_or(is_default, |chosen| *chosen == value);
        view! {
            <td data-label=move || whose(preview.get())>
                <label class="tick">
                    <input type="radio" name=name.clone() value=value checked=is_chosen required />
                    {label}
                </label>
            </td>
        }
    };
    let [staying, going] = sides;
    view! {
        <tr>
            <td>
                {title} <Show when=move || is_changed.get()>
                    <strong>" (changed meanwhile)"</strong>
                </Show> <Hidden name=seen value=digest />
            </td>
            {radio(staying, |preview| preview.stays)}
            {radio(going, |preview| preview.goes)}
        </tr>
    }
}
