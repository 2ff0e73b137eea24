//! `registrar user` and `registrar token`.

use std::io::{IsTerminal, stdin};

use anyhow::{Context, Result, ensure};
use clap::{Args, Subcommand, builder::BoolishValueParser};
use registrar_domain::{Id, Kind, ListQuery, Params, Role};
use registrar_store::{AccountChange, Actor, EarlierLinks, NewAccount, Store, StudentLink};

#[derive(Subcommand)]
pub enum User {
    /// Add an account
    Add {
        name: String,
        /// viewer, instructor, editor, admin or student
        #[arg(long, env = "REGISTRAR_ROLE")]
        role: Role,
        /// For the instructor role: the number or name of their record
        #[arg(long, env = "REGISTRAR_INSTRUCTOR", required_if_eq("role", "instructor"))]
        instructor: Option<String>,
        /// For the student role: the number of their record
        #[arg(long, env = "REGISTRAR_STUDENT", required_if_eq("role", "student"))]
        student: Option<String>,
        /// The address that they have at the college's sign-in provider. No password is then asked for
        #[arg(long, env = "REGISTRAR_EMAIL")]
        email: Option<String>,
        #[command(flatten)]
        password: PasswordSource,
    },
    /// List the accounts: name, role and status, separated by tabs
    List {
        /// Also whether it has a password, its email address, and the provider and address that it is linked to
        #[arg(long, env = "REGISTRAR_LONG", value_parser = BoolishValueParser::new())]
        long: bool,
    },
    /// Set the address by which the college's sign-in provider may claim an account; "" removes it
    Email { name: String, address: String },
    /// Forget who has claimed an account at the sign-in provider, and end its sign-ins and tokens
    Unlink {
        #[arg(required_unless_present = "all_of")]
        name: Option<String>,
        /// Unlink every account of this issuer instead, and leave their tokens
        #[arg(long, value_name = "ISSUER", env = "REGISTRAR_ALL_OF", conflicts_with = "name")]
        all_of: Option<String>,
    },
    /// Stop an account from signing in, and revoke its tokens
    Disable { name: String },
    /// Let a disabled account in again
    Enable { name: String },
    /// Print the path of a one-time link, good for seven days, at which an account chooses its password
    Link { name: String },
    /// Print a CSV file of one-time links for students, whose accounts are made when those are used
    Links {
        /// The server's address, which goes before each link
        #[arg(long, env = "REGISTRAR_PUBLIC_URL")]
        public_url: String,
        /// Which students, as the address of their list has it
        #[arg(long, env = "REGISTRAR_QUERY", default_value = "status=active")]
        query: String,
        /// Leave out the students who have a link that still works, instead of replacing it
        #[arg(long, env = "REGISTRAR_KEEP", value_parser = BoolishValueParser::new())]
        keep: bool,
    },
    /// Set an account's password, and end its sign-ins
    Password {
        name: String,
        #[command(flatten)]
        password: PasswordSource,
    },
}

#[derive(Args)]
pub struct PasswordSource {
    /// Read the password from standard input instead of asking for it
    #[arg(long, env = "REGISTRAR_PASSWORD_STDIN", value_parser = BoolishValueParser::new())]
    password_stdin: bool,
}

#[derive(Subcommand)]
pub enum Token {
    /// Print a new API token for an account, once
    Create {
        name: String,
        /// What the token is for
        #[arg(long, env = "REGISTRAR_LABEL", default_value = "command line")]
        label: String,
    },
    /// List an account's tokens: id, when made and label, separated by tabs
    List { name: String },
    /// Revoke one of an account's tokens
    Revoke { name: String, id: i64 },
}

impl User {
    pub async fn run(self, store: &Store) -> Result<()> {
        let (name, change) = match self {
            Self::Add { name, role, instructor, student, email, password } => {
                let person =
                    if role == Role::Student { student } else { instructor }.unwrap_or_default();
                let email = email.unwrap_or_default();
                let has_password = password.password_stdin || email.trim().is_empty();
                let password = has_password.then(|| password.read()).transpose()?;
                let (name, person, email, password) = (&name, &person, &email, password.as_deref());
                store.add_new_account(NewAccount { name, role, person, password, email }).await?;
                println!("Added {name}, with the {role} role.");
                return Ok(());
            }
            Self::List { long } => return list(store, long).await,
            Self::Unlink { name: None, all_of } => {
                let issuer = all_of.unwrap_or_default();
                let count = store.unlink_all(&issuer).await?;
                ensure!(
                    count > 0,
                    "no account is linked to {issuer}; `user list --long` shows the issuers"
                );
                println!("Unlinked {count} {}.", if count == 1 { "account" } else { "accounts" });
                return Ok(());
            }
            Self::Link { name } => {
                let account = store.account_named(&name).await?.id;
                let secret = match store.password_link_replacing(account, 0).await? {
                    Ok(secret) => secret,
                    Err(_) => {
                        eprintln!("warning: {name} already has a link, which now stops working.");
                        store.password_link(account).await?
                    }
                };
                println!("/set-password?token={secret}");
                eprintln!("Put the server's address before this, and hand it to {name} alone.");
                return Ok(());
            }
            Self::Links { public_url, query, keep } => {
                let query = ListQuery::of(store.shape(Kind::Students), &Params::parse(&query))?;
                let live = store.live_student_links(query.clone()).await?;
                if live.count() > 0 && !keep {
                    eprintln!(
                        "warning: the earlier links of {} now stop working. With --keep, only the students who have none get one.",
                        Kind::Students.counted(live.count() as u64)
                    );
                }
                let earlier = if keep { EarlierLinks::Keep } else { EarlierLinks::Replace };
                let links = store.student_links_after(query, live.latest(), earlier).await?;
                let links = links.context("someone else has just made links for these students")?;
                print!("{}", StudentLink::mail_merge(&links, &public_url));
                return Ok(());
            }
            Self::Unlink { name: Some(name), .. } => (name, AccountChange::Unlink),
            Self::Email { name, address } => (name, AccountChange::Email(address)),
            Self::Disable { name } => (name, AccountChange::Disabled(true)),
            Self::Enable { name } => (name, AccountChange::Disabled(false)),
            Self::Password { name, password } => (name, AccountChange::Password(password.read()?)),
        };
        let (account, sets_email) =
            (store.account_named(&name).await?.id, matches!(change, AccountChange::Email(_)));
        store.change_account(account, change).await?;
        println!("Changed {name}.");
        if sets_email
            && let Some(linked) =
                store.ways_in().await?.remove(&account).and_then(|ways| ways.linked_email)
        {
            eprintln!(
                "Whoever linked it as {linked} still has it. To hand it on, run `user unlink {name}` too."
            );
        }
        Ok(())
    }
}

async fn list(store: &Store, long: bool) -> Result<()> {
    let mut ways_in = store.ways_in().await?;
    for account in store.accounts().await? {
        let status = if account.disabled { "disabled" } else { "active" };
        print!("{}\t{}\t{status}", account.name, account.role);
        if let Some(ways) = ways_in.remove(&account.id).filter(|_| long) {
            let password = if ways.has_password { "password" } else { "no password" };
            let rest = [ways.email, ways.issuer, ways.linked_email].map(Option::unwrap_or_default);
            print!("\t{password}\t{}", rest.join("\t"));
        }
        println!();
    }
    Ok(())
}

impl PasswordSource {
    fn read(&self) -> Result<String> {
        if self.password_stdin {
            return Ok(stdin().lines().next().transpose()?.unwrap_or_default());
        }
        ensure!(
            stdin().is_terminal(),
            "there is no terminal to ask for the password on; pass --password-stdin"
        );
        let password = rpassword::prompt_password("Password: ")?;
        ensure!(password == rpassword::prompt_password("Again: ")?, "the two passwords differ");
        Ok(password)
    }
}

impl Token {
    pub async fn run(self, store: &Store) -> Result<()> {
        let (Self::Create { name, .. } | Self::List { name } | Self::Revoke { name, .. }) = &self;
        let store = store.acting_as(Actor::User(store.account_named(name).await?));
        match self {
            Self::Create { label, .. } => println!("{}", store.create_token(&label).await?),
            Self::List { .. } => store
                .tokens()
                .await?
                .iter()
                .for_each(|token| println!("{}\t{}\t{}", token.id, token.made, token.label)),
            Self::Revoke { id, .. } => store.revoke_token(Id(id)).await?,
        }
        Ok(())
    }
}
