//! `registrar settings` and `registrar field`.

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::{
    Args, Subcommand,
    builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser},
};
use registrar_domain::{
    College, CustomField, CustomType, Field, Kind, Part, SettingsChange, Shape,
};
use registrar_store::{SettingsOutcome, Store, ValuesMoved, new_key};

use super::{
    Target,
    files::{kind, pair},
};

#[derive(Args)]
pub struct Settings {
    /// name, address (\n starts a line), currency, time_zone, date_order, clock, decimal_mark, retakes, grading_scale or class_levels
    #[arg(value_name = "KEY=VALUE", value_parser = |text: &str| pair(text.split_once('=')))]
    changes: Vec<(String, String)>,
    /// Make this PNG, JPEG, GIF or WebP image the logo. `logo=` removes it
    #[arg(long, value_name = "FILE", env = "REGISTRAR_LOGO")]
    logo: Option<PathBuf>,
    /// Say what the change would do, and write nothing
    #[arg(long, env = "REGISTRAR_DRY_RUN", value_parser = BoolishValueParser::new())]
    dry_run: bool,
}

impl Settings {
    pub async fn run(self, target: &Target) -> Result<()> {
        let store = if self.dry_run { target.open_as_is().await? } else { target.open().await? };
        let with_line_breaks = |(key, text): (String, String)| (key, text.replace("\\n", "\n"));
        let mut changes = Vec::from_iter(self.changes.into_iter().map(with_line_breaks));
        if let Some(file) = &self.logo {
            ensure!(!self.dry_run, "--logo does not go with --dry-run");
            let image =
                std::fs::read(file).with_context(|| format!("cannot read {}", file.display()))?;
            changes.retain(|(key, _)| key != "logo");
            changes.push(("logo".into(), store.add_image(&image).await?));
        }
        let parts = changes.iter().map(|(key, text)| (key.as_str(), text.as_str()));
        if let Some((key, _)) =
            parts.clone().find(|(key, _)| !matches!(Part::of(key), Part::Setting(_)))
        {
            bail!("{key} is no setting; see `registrar field`");
        }
        let settings_change = SettingsChange::of(store.college(), parts);
        if self.dry_run {
            report(store.preview_amendment(&settings_change).await?)?;
        } else if !changes.is_empty() {
            amend(&store, settings_change).await?;
        }
        // Scripts read these lines, so a later setting is listed only where it is set.
        let is_listed = |setting: &(&str, &str)| {
            College::SETTINGS.contains(setting)
                || store.college().definition.get(setting.0).is_some()
        };
        for (key, _) in College::settings().filter(is_listed) {
            println!("{key}={}", store.college().setting(key).replace('\n', "\\n"));
        }
        Ok(())
    }
}

#[derive(Subcommand)]
pub enum Fields {
    /// Add a field to a kind, and print its key
    Add(NewField),
    /// List a kind's fields
    List {
        #[arg(value_parser = kind())]
        kind: Kind,
    },
    /// Hide a custom field, and keep its values
    Remove(Named),
    /// Bring back a removed field
    Restore(Named),
    /// Let records do without a required field
    Optional(Named),
    /// Move a custom field's values into the built-in field that has its label
    Move {
        #[command(flatten)]
        field: Named,
        /// Say what would be moved, and write nothing
        #[arg(long, env = "REGISTRAR_DRY_RUN", value_parser = BoolishValueParser::new())]
        dry_run: bool,
    },
}

#[derive(Args)]
pub struct Named {
    #[arg(value_parser = kind())]
    kind: Kind,
    key: String,
}

#[derive(Args)]
pub struct NewField {
    #[arg(value_parser = kind())]
    kind: Kind,
    label: String,
    #[arg(long = "type", value_name = "TYPE", env = "REGISTRAR_TYPE", value_parser = custom_type())]
    ty: CustomType,
    /// For a choice
    #[arg(
        long,
        value_name = "A,B",
        env = "REGISTRAR_CHOICES",
        value_delimiter = ',',
        required_if_eq("ty", "choice")
    )]
    choices: Vec<String>,
    /// For a link: what it links to
    #[arg(long, value_name = "KIND", env = "REGISTRAR_TO", value_parser = kind(), required_if_eq("ty", "link"))]
    to: Option<Kind>,
    /// New records need it, and it cannot be cleared
    #[arg(long, env = "REGISTRAR_REQUIRED", value_parser = BoolishValueParser::new())]
    required: bool,
    /// Print it on a student's transcript
    #[arg(long, env = "REGISTRAR_ON_TRANSCRIPTS", value_parser = BoolishValueParser::new())]
    on_transcripts: bool,
    /// Let instructors see it
    #[arg(long, env = "REGISTRAR_FOR_INSTRUCTORS", value_parser = BoolishValueParser::new())]
    for_instructors: bool,
}

fn custom_type() -> impl TypedValueParser<Value = CustomType> {
    let names = PossibleValuesParser::new(CustomType::ALL.map(|(_, name, _)| name));
    names.try_map(|name| CustomType::named(&name).ok_or("no such type"))
}

impl Fields {
    pub async fn run(self, store: &Store) -> Result<()> {
        let college = store.college();
        let change = |Named { kind, key }: &Named, change: fn(&mut CustomField)| {
            let field = college.shape(*kind).custom(key);
            let mut field =
                field.with_context(|| format!("{kind} have no custom field {key}"))?.clone();
            change(&mut field);
            anyhow::Ok(SettingsChange::of_field(college, &field))
        };
        let settings_change = match self {
            Self::Add(new) => return new.add(store).await,
            Self::Move { field, dry_run } => return move_values(store, field, dry_run).await,
            Self::List { kind } => {
                let fields = college.shape(kind).all_fields().iter().filter(|field| field.editable);
                fields.for_each(|field| println!("{}", line(college.shape(kind), field)));
                return Ok(());
            }
            Self::Remove(named) => change(&named, |field| field.removed = true)?,
            Self::Restore(named) => change(&named, |field| field.removed = false)?,
            Self::Optional(named) if registrar_domain::is_custom(&named.key) => {
                change(&named, |field| field.required = false)?
            }
            Self::Optional(Named { kind, key }) => {
                SettingsChange::of(college, [(format!("{kind}.{key}").as_str(), Part::OPTIONAL)])
            }
        };
        let said = if settings_change.values == settings_change.original {
            "It is so already.".into()
        } else {
            settings_change.in_words()
        };
        amend(store, settings_change).await?;
        println!("{said}");
        Ok(())
    }
}

impl NewField {
    async fn add(self, store: &Store) -> Result<()> {
        let Self { kind, label, ty, choices, to, required, on_transcripts, for_instructors } = self;
        if !choices.is_empty() && ty != CustomType::Choice || to.is_some() && ty != CustomType::Link
        {
            bail!("--choices goes with --type choice, and --to with --type link");
        }
        let choices = choices.into_iter().map(|text| vec![text]).collect();
        let field = CustomField {
            choices,
            to,
            required,
            on_transcripts,
            for_instructors,
            ..CustomField::new(kind, &label, ty)
        };
        amend(store, SettingsChange::adding(store.college(), &field)).await?;
        store.college().custom.last().into_iter().for_each(|added| println!("{}", added.key));
        Ok(())
    }
}

async fn move_values(store: &Store, Named { kind, key }: Named, dry_run: bool) -> Result<()> {
    let preview = store.move_values(kind, &key, "", new_key()).await?;
    let ValuesMoved::Preview { effects, fingerprint } = preview else { return Ok(()) };
    if !dry_run {
        let moved = store.move_values(kind, &key, &fingerprint, new_key()).await?;
        ensure!(
            matches!(moved, ValuesMoved::Done(_)),
            "nothing was moved, because the records changed meanwhile; try again"
        );
    }
    effects.iter().for_each(|effect| println!("{effect}"));
    Ok(())
}

/// Key, label, type and what else there is to say, between tabs.
fn line(shape: Shape, field: &Field) -> String {
    let custom = shape.custom(field.key);
    let remarks = [
        field.required.then(|| "required".into()),
        field.target().map(|kind| format!("to {kind}")),
        Some(Vec::from_iter(field.alternatives().iter().map(|one| one.text)).join(",")),
        custom.filter(|field| field.on_transcripts).map(|_| "on transcripts".into()),
        custom.filter(|field| field.for_instructors).map(|_| "for instructors".into()),
        custom.filter(|field| field.removed).map(|_| "removed".into()),
    ];
    let remarks = Vec::from_iter(remarks.into_iter().flatten().filter(|remark| !remark.is_empty()))
        .join("; ");
    let ty = custom.map_or("built in", |field| field.ty.name());
    format!("{}\t{}\t{ty}\t{remarks}", field.key, field.label).trim_end().into()
}

async fn amend(store: &Store, settings_change: SettingsChange) -> Result<()> {
    report(store.amend(settings_change, new_key()).await?)
}

fn report(amended: SettingsOutcome) -> Result<()> {
    match amended {
        SettingsOutcome::Done { effects, .. } => {
            effects.iter().for_each(|effect| eprintln!("{effect}"))
        }
        SettingsOutcome::Refused(problems) => {
            let problems = problems.iter().map(|(input, why)| format!("{input}: {why}"));
            bail!("nothing was changed. {}", Vec::from_iter(problems).join(" "))
        }
    }
    Ok(())
}
