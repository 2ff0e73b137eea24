//! Sequences of sign-ins through a provider, among changes to accounts and to students' addresses.

use registrar_domain::{Id, Kind, Role};
use registrar_store::{
    AccountChange, Credential, Identity, NewAccount, Settings, SignInMethods, Store,
    testing::TestDatabase,
};

const EMAILS: [&str; 6] =
    ["a@my.test", "b@my.test", "c@my.test", "d@my.test", "a@staff.test", "b@staff.test"];
const ISSUERS: [&str; 2] = ["https://one.test", "https://two.test"];

#[derive(Default)]
struct Account {
    name: String,
    student: Option<usize>,
    email: Option<&'static str>,
    /// Issuer, subject and address.
    link: Option<(&'static str, u8, &'static str)>,
    disabled: bool,
    sign_ins: Vec<String>,
}

struct World {
    random: fastrand::Rng,
    database: TestDatabase,
    store: Store,
    /// Each one's address, and whether they are active.
    students: [(&'static str, bool); 4],
    accounts: Vec<Account>,
    ended: Vec<String>,
}

#[tokio::test(flavor = "multi_thread")]
async fn every_identity_gets_the_account_that_the_model_gives_it() {
    let mut admitted = 0;
    for seed in crate::seeds() {
        let database = TestDatabase::new().await;
        let store = database.open(Settings::default()).await;
        for (number, email) in EMAILS[..4].iter().enumerate() {
            let fields = format!(
                "number={number}&last_name=A&first_name=B&enrollment_date=2020-01-01&email={email}"
            );
            store.add(Kind::Students, &fields).await;
        }
        let (random, students) =
            (fastrand::Rng::with_seed(seed), [0, 1, 2, 3].map(|n| (EMAILS[n], true)));
        let mut world =
            World { random, database, store, students, accounts: Vec::new(), ended: Vec::new() };
        for step in 0..120 {
            match world.random.u8(..40) {
                0..22 => admitted += usize::from(world.sign_in().await),
                22..24 => world.add(format!("staff{step}")).await,
                24..28 => world.change_student().await,
                28..38 => world.change_account().await,
                38 => world.unlink_all().await,
                _ => world.move_by_backup().await,
            }
            world.verify().await;
        }
    }
    assert!(admitted > 0);
}

impl World {
    fn any_email(&mut self) -> &'static str {
        self.random.choice(EMAILS).unwrap()
    }

    fn holder(&self, email: &str) -> Option<usize> {
        self.accounts.iter().position(|account| account.email == Some(email))
    }

    /// The account that an identity which has none yet may claim, made if need be.
    fn claimable(&mut self, email: &str) -> Option<usize> {
        let found = self.holder(email).or_else(|| {
            let theirs = (0..4)
                .filter(|n| email.ends_with("@my.test") && self.students[*n] == (email, true));
            let [student] = Vec::from_iter(theirs).try_into().ok()?;
            let own = self.accounts.iter().position(|account| account.student == Some(student));
            let own = own.unwrap_or_else(|| {
                self.accounts.push(Account {
                    name: student.to_string(),
                    student: Some(student),
                    ..Account::default()
                });
                self.accounts.len() - 1
            });
            self.accounts[own].email.is_none().then_some(own)
        });
        let is_anothers = |student: usize| {
            self.students[student].0 != email && self.students.contains(&(email, true))
        };
        let is_free =
            |account: &Account| account.link.is_none() && !account.student.is_some_and(is_anothers);
        found.filter(|found| is_free(&self.accounts[*found]))
    }

    async fn sign_in(&mut self) -> bool {
        let (issuer, subject) = (self.random.choice(ISSUERS).unwrap(), self.random.u8(..6));
        let (email, is_email_verified) = (self.any_email(), self.random.u8(..5) > 0);
        let is_theirs = |account: &Account| {
            account.link.is_some_and(|link| (link.0, link.1) == (issuer, subject))
        };
        let wanted = self
            .accounts
            .iter()
            .position(is_theirs)
            .or_else(|| is_email_verified.then(|| self.claimable(email))?);
        let wanted = wanted.filter(|found| !self.accounts[*found].disabled);

        let identity = Identity {
            issuer: issuer.into(),
            subject: subject.to_string(),
            email: Some(email.to_uppercase()),
            is_email_verified,
        };
        let answer = self.store.sign_in_as(identity, &["my.test".into()], None).await.unwrap();
        assert_eq!(answer.is_ok(), wanted.is_some(), "{issuer} {subject} {email}: {answer:?}");
        if let Some((found, secret)) = wanted.zip(answer.ok()) {
            self.accounts[found].link.get_or_insert((issuer, subject, email));
            self.accounts[found].sign_ins.push(secret);
        }
        wanted.is_some()
    }

    async fn add(&mut self, name: String) {
        let email = self.any_email();
        let new = NewAccount { name: &name, role: Role::Editor, person: "", password: None, email };
        assert_eq!(self.store.add_new_account(new).await.is_ok(), self.holder(email).is_none());
        if self.holder(email).is_none() {
            self.accounts.push(Account { name, email: Some(email), ..Account::default() });
        }
    }

    async fn change_student(&mut self) {
        let (student, email, is_active) =
            (self.random.u8(..4), self.any_email(), self.random.u8(..4) > 0);
        let record = self.store.get(Kind::Students, Id(i64::from(student) + 1)).await.unwrap();
        let status = if is_active { "active" } else { "on_leave" };
        self.store.change(&record, &format!("email={email}&status={status}")).await;
        self.students[usize::from(student)] = (email, is_active);
    }

    async fn change_account(&mut self) {
        let Some(index) = self.random.choice(0..self.accounts.len()) else { return };
        let email = Some(self.any_email()).filter(|_| self.random.bool());
        let is_taken =
            email.and_then(|email| self.holder(email)).is_some_and(|holder| holder != index);
        let account = &mut self.accounts[index];
        let (change, is_taken) = match self.random.u8(..6) {
            0..2 => {
                account.email = if is_taken { account.email } else { email };
                (AccountChange::Email(email.unwrap_or_default().into()), is_taken)
            }
            2..4 => {
                account.link = None;
                self.ended.append(&mut account.sign_ins);
                (AccountChange::Unlink, false)
            }
            _ => {
                account.disabled = !account.disabled;
                self.ended.append(&mut account.sign_ins);
                (AccountChange::Disabled(account.disabled), false)
            }
        };
        let id = self.store.account_named(&account.name).await.unwrap().id;
        assert_eq!(self.store.change_account(id, change).await.is_err(), is_taken);
    }

    async fn unlink_all(&mut self) {
        let (issuer, mut count) = (self.random.choice(ISSUERS).unwrap(), 0);
        for account in &mut self.accounts {
            if account.link.take_if(|link| link.0 == issuer).is_some() {
                self.ended.append(&mut account.sign_ins);
                count += 1;
            }
        }
        assert_eq!(self.store.unlink_all(issuer).await.unwrap(), count);
    }

    async fn move_by_backup(&mut self) {
        let file = self.database.folder.path().join("backup.db");
        self.store.backup(&file).await.unwrap();
        let database = TestDatabase::new().await;
        self.store = database.open(Settings::default()).await;
        self.store.restore(&file).await.unwrap();
        self.database = database;
        self.ended.extend(self.accounts.iter_mut().flat_map(|account| account.sign_ins.drain(..)));
    }

    async fn owner(&self, secret: &str) -> Option<String> {
        let store = self.store.acting_for(Some(&Credential::SignIn(secret.into()))).await;
        store.actor().account().map(|account| account.name.clone())
    }

    async fn verify(&mut self) {
        let stored = self.store.ways_in().await.unwrap();
        let wanted = self.accounts.iter().map(|account| SignInMethods {
            has_password: false,
            email: account.email.map(Into::into),
            issuer: account.link.map(|link| link.0.into()),
            linked_email: account.link.map(|link| link.2.into()),
        });
        assert_eq!(Vec::from_iter(stored.into_values()), Vec::from_iter(wanted));
        for account in &self.accounts {
            if let Some(secret) = account.sign_ins.last() {
                assert_eq!(self.owner(secret).await.as_ref(), Some(&account.name));
            }
        }
        for secret in std::mem::take(&mut self.ended) {
            assert_eq!(self.owner(&secret).await, None);
        }
    }
}
