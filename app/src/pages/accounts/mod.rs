//! The administrator's page of all accounts.

mod link;
pub mod own;
pub mod sign_in;
pub mod student_links;

use leptos::prelude::*;
use registrar_domain::{Account, Error, Params, Result, Role, grouped};
use registrar_store::{AccountChange, NewAccount, WaysIn, fold};

use super::request::{Post, Visit};
use crate::{
    client::me::HasProvider,
    server_fns::{notice::Notice, posted::Posted},
    ui::{
        forms::{Again, post_button},
        server_html::ServerHtml,
        widgets::{hidden, muted, options, simple_table},
    },
};

const COLUMNS: [&str; 5] = ["Name", "Role", "Signs in with", "Status", "Change"];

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

/// Students have thousands, so theirs are searched for.
const STUDENTS_SHOWN: usize = 25;

pub async fn page(Visit { store, query, again, .. }: Visit<'_>) -> Result<ServerHtml> {
    let (people, search) = (store.students_of_accounts().await?, query.of("q"));
    let mut ways_in = store.ways_in().await?;
    let line = |account: Account| {
        let student = people
            .get(&account.id)
            .map(|student| (student.values.of("number").to_string(), student.name().to_string()));
        let instructor =
            account.instructor.as_ref().map(|link| (link.name.to_string(), link.name.to_string()));
        let (handle, person) = student.or(instructor).unwrap_or_default();
        Line { ways: ways_in.remove(&account.id).unwrap_or_default(), account, handle, person }
    };
    let all = store.accounts().await?.into_iter().map(line);
    let (students, staff): (Vec<_>, Vec<_>) =
        all.partition(|line| line.account.role == Role::Student);
    let said = format!(
        "{} an account. They get theirs through Sign-in links, on the list of students{}.",
        match students.len() {
            1 => "1 student has".into(),
            count => format!("{} students have", grouped(count as u64)),
        },
        if HasProvider::here() { ", or by signing in with a college account" } else { "" }
    );
    let is_found = |Line { account, handle, person, ways }: &Line| {
        let emails =
            [&ways.email, &ways.linked_email].map(|email| email.as_deref().unwrap_or_default());
        fold(&format!("{} {handle} {person} {}", account.name, emails.join(" ")))
            .contains(&fold(search))
    };
    let found =
        Vec::from_iter(students.into_iter().filter(is_found).take(STUDENTS_SHOWN).map(Line::cells));
    let (email, blank) = if HasProvider::here() {
        let email = email_input(again.posted.get("name").map_or("", |_| again.posted.of("email")));
        (
            email,
            "Leave it blank if they will use their college account. With neither, you get a one-time link at which they choose a password.",
        )
    } else {
        (().into_any(), "Leave it blank for a one-time link, at which they choose their own.")
    };
    let none =
        (found.is_empty() && !search.is_empty()).then(|| muted("No student's account matches."));
    let content = view! {
        {again.banner()}
        {link::outcome(again)}
        {simple_table(&COLUMNS, staff.into_iter().map(Line::cells))}
        <section class="stack">
            <h2>"Students"</h2>
            <p class="muted">{said}</p>
            <form class="buttons" action="/accounts">
                <input
                    type="search"
                    name="q"
                    value=search.to_owned()
                    aria-label="Find a student's account"
                />
                <button>"Find"</button>
            </form>
            {none}
            {(!found.is_empty()).then(|| simple_table(&COLUMNS, found))}
        </section>
        <form class="plain" method="post">
            <h2>"Add an account"</h2>
            {again.input("User name (no spaces)", "name", "off")}
            {role_inputs(
                again.posted.get("role").unwrap_or("editor"),
                again.posted.of(person_field(again.posted.of("role"))),
            )}
            {email}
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
            <button class="primary">"Add account"</button>
        </form>
        {simple_table(
            &["Role", "May"],
            ROLES.map(|(role, may)| vec![role.as_str().into_any(), may.into_any()]),
        )}
    };
    Ok(ServerHtml::new("Accounts", vec![], content))
}

struct Line {
    account: Account,
    /// What finds its instructor or student.
    handle: String,
    person: String,
    ways: WaysIn,
}

impl Line {
    fn cells(self) -> Vec<AnyView> {
        let Self { account: Account { id, name, role, disabled, .. }, handle, person, ways } = self;
        let own = Params::default().with("account", id);
        let switch = own.clone().with("disabled", !disabled);
        let email = (HasProvider::here() || ways.email.is_some()).then(|| {
            view! {
                <form class="plain" method="post">
                    {hidden("account", id.to_string())}
                    {email_input(ways.email.as_deref().unwrap_or_default())}
                    <button class="small">"Set address"</button>
                </form>
            }
        });
        let unlink = ways.issuer.is_some().then(|| {
            post_button("/accounts", &own.with("unlink", "yes"), "Unlink the college account")
        });
        let changes = view! {
            <details class="menu" name="menu">
                <summary class="small">"Change"</summary>
                <div class="popup">
                    {unlink} <form class="plain" method="post">
                        {hidden("account", id.to_string())}
                        {role_inputs(role.as_str(), &handle)}
                        <button class="small">"Set role"</button>
                    </form> <form class="plain" method="post">
                        {hidden("account", id.to_string())}
                        {Again::default().input("New password", "password", "new-password")}
                        <button class="small">"Set password"</button>
                    </form> {email}
                    {(!disabled)
                        .then(|| post_button(
                            "/accounts",
                            &Params::default().with("link", &name),
                            "Make a one-time link",
                        ))}
                    {post_button("/accounts", &switch, if disabled { "Enable" } else { "Disable" })}
                </div>
            </details>
        };
        let role = if person.is_empty() { role.to_string() } else { format!("{role} ({person})") };
        vec![
            name.into_any(),
            role.into_any(),
            in_words(ways),
            if disabled { muted("Disabled") } else { "Active".into_any() },
            changes.into_any(),
        ]
    }
}

fn in_words(ways: WaysIn) -> AnyView {
    let college = match (ways.linked_email, ways.email) {
        (Some(linked), Some(email)) if linked != email => {
            Some(format!("College account, linked as {linked}; {email} once unlinked"))
        }
        (Some(linked), _) => Some(format!("College account, linked as {linked}")),
        (None, Some(email)) => Some(format!("College account {email}, not linked yet")),
        (None, None) => None,
    };
    match (college, ways.has_password) {
        (Some(college), true) => format!("{college}; password").into_any(),
        (Some(college), false) => college.into_any(),
        (None, true) => "Password".into_any(),
        (None, false) => muted("Nothing yet"),
    }
}

fn email_input(email: &str) -> AnyView {
    view! {
        <label class="field">
            "Email address of their college account"
            <input type="email" name="email" value=email.to_owned() autocomplete="off" />
        </label>
    }
    .into_any()
}

fn person_field(role: &str) -> &'static str {
    if role == Role::Student.as_str() { "student" } else { "instructor" }
}

fn role_inputs(role: &str, person: &str) -> AnyView {
    let value = |name| (person_field(role) == name).then(|| person.to_owned());
    let roles = Role::ALL.map(|role| (role.to_string(), role.to_string()));
    view! {
        <label class="field">"Role"<select name="role">{options(roles, role)}</select></label>
        <label class="field for-instructors">
            "Instructor's number or name"
            <input name="instructor" value=value("instructor") autocomplete="off" />
        </label>
        <label class="field for-students">
            "Student's number" <input name="student" value=value("student") autocomplete="off" />
        </label>
    }
    .into_any()
}

pub async fn post(Post { store, form, .. }: Post<'_>) -> Result<Posted> {
    store.actor().must(Role::administers)?;
    let role = || {
        form.of("role")
            .parse()
            .map_err(|why: &str| Error::BadRequest(format!("For the role, {why}.")))
    };
    let mut said = "The account is saved.";
    if let Some(name) = form.get("link") {
        return link::make(store, name, form.of("seen").parse().unwrap_or(0)).await;
    } else if let Some(account) = form.get("account") {
        let change = match (form.get("disabled"), form.get("password"), form.get("email")) {
            _ if form.get("unlink").is_some() => AccountChange::Unlink,
            (Some(disabled), ..) => AccountChange::Disabled(disabled == "true"),
            (_, Some(password), _) => AccountChange::Password(password.into()),
            (.., Some(email)) => AccountChange::Email(email.into()),
            _ => AccountChange::Role(role()?, form.of(person_field(form.of("role"))).into()),
        };
        if matches!(change, AccountChange::Email(_))
            && store
                .ways_in()
                .await?
                .get(&account.parse()?)
                .is_some_and(|ways| ways.issuer.is_some())
        {
            said = "The address is saved, but whoever linked the account still has it. To hand it to someone else, unlink it too.";
        } else if matches!(change, AccountChange::Unlink) {
            said = "Unlinked, and its sign-ins and API tokens have ended. The next college account with the right email address is linked in its place; to keep someone out, disable the account.";
        }
        store.change_account(account.parse()?, change).await?;
    } else {
        let (name, email) = (form.of("name"), form.of("email").trim());
        let password = Some(form.of("password")).filter(|password| !password.is_empty());
        let person = form.of(person_field(form.of("role")));
        store.add_new_account(NewAccount { name, role: role()?, person, password, email }).await?;
        if password.is_none() && email.is_empty() {
            return link::make(store, name, 0).await;
        }
    }
    Ok(Posted::Redirect("/accounts".into(), Some(Notice::new(said, None))))
}
