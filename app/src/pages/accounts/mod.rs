//! The administrator's page of all accounts.

mod inputs;
mod line;
mod link;
pub mod own;
#[cfg(feature = "ssr")]
pub mod sign_in;
pub mod student_links;

use inputs::{EmailInput, RoleInputs, person_field};
use leptos::prelude::*;
use line::AccountTable;
use link::LinkAnswer;
use registrar_domain::{Params, Role, grouped};

use crate::{
    client::{
        changes::Changes, dom::each_element, location::page_params, me::HasProvider,
        resource::read_again_unless,
    },
    server_fns::{
        Failure,
        accounts::{self, AccountAnswer, AccountEdit, Accounts},
        answer::FormAnswer,
        banner::BannerText,
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::{FormAction, GuardedForm},
        heading::Heading,
        widgets::{SimpleTable, TextField, submit_as_link},
    },
};

const ROLES: [(Role, &str); 5] = [
    (Role::Student, "see the catalogue and their own record, and register for sections"),
    (Role::Viewer, "read every record and its history, and change nothing"),
    (
        Role::Instructor,
        "see the catalogue and the students of their own courses and sections, and grade those until grading closes",
    ),
    (Role::Editor, "add, change, merge and delete any record, import files, and undo"),
    (Role::Admin, "do all that, manage accounts, settings and fields, and erase people for good"),
];

fn is_adding(form: &Params) -> bool {
    form.get("link").or(form.get("account")).is_none()
}

pub async fn submit(form: Params) -> Result<AccountAnswer, Failure> {
    let text = |name| form.of(name).to_owned();
    let (role, person) = (text("role"), text(person_field(form.of("role"))));
    if is_adding(&form) {
        return accounts::add_account(text("name"), role, person, text("password"), text("email"))
            .await;
    } else if let Some(name) = form.get("link") {
        return accounts::make_link(name.into(), form.of("seen").parse().unwrap_or(0)).await;
    }
    let edit = match (form.get("disabled"), form.get("password"), form.get("email")) {
        _ if form.get("unlink").is_some() => AccountEdit::Unlink,
        (Some(disabled), ..) => AccountEdit::Disabled(disabled == "true"),
        (_, Some(password), _) => AccountEdit::Password(password.into()),
        (.., Some(email)) => AccountEdit::Email(email.into()),
        _ => AccountEdit::Role { role, person },
    };
    let fingerprint = form.get("fingerprint").map(String::from);
    accounts::change_account(form.of("account").parse()?, edit, fingerprint).await
}

#[component]
pub fn AccountsPage() -> impl IntoView {
    let params = page_params();
    let search = Memo::new(move |_| params.read().of("q").to_owned());
    let accounts = Resource::new(move || search.get(), accounts::accounts);
    let read_accounts = move || {
        let asked = search.get_untracked();
        let read = accounts::accounts(asked.clone());
        read_again_unless(accounts, read, move || search.try_get_untracked() != Some(asked));
    };
    // Signing in again counts as one.
    Changes::here().after_own(read_accounts);
    let add = GuardedAction::form(submit).taking(is_adding);
    let change = GuardedAction::form(submit).taking(|form| !is_adding(form));
    for action in [add, change] {
        let answered = move |answer: &Option<AccountAnswer>, _: Option<&_>, _| {
            let Some(answer) = answer else { return };
            each_element("details.menu[open]", |menu| menu.remove_attribute("open"));
            // One that is done has been announced as a change, which reads them already.
            if answer.done().is_none() {
                read_accounts();
            }
        };
        Effect::watch(move || action.answer(), answered, false);
        // The cause may be a change that the list does not show yet.
        let refused = move |problem: &Option<BannerText>, _: Option<&_>, _| {
            if problem.as_ref().is_some_and(BannerText::is_refusal) {
                read_accounts();
            }
        };
        Effect::watch(move || action.problem().get(), refused, false);
    }
    // Or a link that has just been replaced would stay on the page.
    let forget_older_link = move |answer: &Option<AccountAnswer>, _: Option<&_>, _| {
        if let Some(AccountAnswer::Secret { .. }) = answer {
            add.value().set(None);
        }
    };
    Effect::watch(move || change.answer(), forget_older_link, false);
    let found = Signal::derive(move || accounts.get().and_then(Result::ok).unwrap_or_default());
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || accounts.get().map(|accounts| accounts.map(drop))}
                <Heading title="Accounts" /> <div class="content stack">
                    <Banner text=change.problem() />
                    <LinkAnswer of=add change />
                    <LinkAnswer of=change change />
                    <AccountTable lines=Signal::derive(move || found.get().staff) change />
                    <Students found search change />
                    <AddAccount action=add />
                    <Roles />
                </div>
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn Students(
    found: Signal<Accounts>,
    search: Memo<String>,
    change: FormAction<AccountAnswer>,
) -> impl IntoView {
    let by_provider =
        if HasProvider::here() { ", or by signing in with a college account" } else { "" };
    let said = move || {
        let who = match found.read().student_count {
            1 => "1 student has".into(),
            count => format!("{} students have", grouped(count)),
        };
        format!(
            "{who} an account. They get theirs through Sign-in links, on the list of students{by_provider}."
        )
    };
    let is_empty = move || found.read().students.is_empty();
    view! {
        <section class="stack">
            <h2>"Students"</h2>
            <p class="muted">{said}</p>
            <form class="buttons" action="/accounts" on:submit=submit_as_link("/accounts")>
                <input type="search" name="q" value=search aria-label="Find a student's account" />
                <button>"Find"</button>
            </form>
            <Show when=move || is_empty() && !search.read().is_empty()>
                <span class="muted">"No student's account matches."</span>
            </Show>
            <Show when=move || !is_empty()>
                <AccountTable lines=Signal::derive(move || found.get().students) change />
            </Show>
        </section>
    }
}

#[component]
fn AddAccount(action: FormAction<AccountAnswer>) -> impl IntoView {
    let refused = action.posted().filter(|_| action.problem().read_untracked().is_some());
    let typed = refused.unwrap_or_default();
    let role = typed.get("role").unwrap_or("editor").to_owned();
    let [name, person, email] =
        ["name", person_field(&role), "email"].map(|name| typed.of(name).to_owned());
    let blank = if HasProvider::here() {
        "Leave it blank if they will use their college account. With neither, you get a one-time link at which they choose a password."
    } else {
        "Leave it blank for a one-time link, at which they choose their own."
    };
    view! {
        <GuardedForm action clears=true attr:class="plain">
            <h2>"Add an account"</h2>
            <TextField label="User name (no spaces)" name="name" value=name />
            <RoleInputs role person />
            {HasProvider::here().then(|| view! { <EmailInput email /> })}
            <label class="field">
                "Password (8 characters or more)"
                <input
                    type="password"
                    name="password"
                    autocomplete="new-password"
                    minlength="8"
                    aria-describedby="own-password"
                />
            </label>
            <p class="hint" id="own-password">
                {blank}
            </p>
            <button class="primary" disabled=action.pending()>
                "Add account"
            </button>
        </GuardedForm>
    }
}

#[component]
fn Roles() -> impl IntoView {
    let line = |(role, may): (Role, &'static str)| {
        view! {
            <tr>
                <td>{role.as_str()}</td>
                <td>{may}</td>
            </tr>
        }
    };
    view! { <SimpleTable headers=["Role", "May"]>{ROLES.map(line)}</SimpleTable> }
}
