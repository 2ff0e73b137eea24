//! Merges, changes to the college's grading and fields, and the figures that must follow every step.

use registrar_domain::{
    Attempt, CustomField, CustomType, Grade, Id, Kind, Link, Record, Transcript, TranscriptTotals,
    Undone,
};
use registrar_store::{
    MergeChoices, MergeRequest, Merged, SettingsOutcome, new_key, testing::query,
};

use crate::{
    model::{Key, Model, Row, differing, links, shape, text},
    world::World,
};

/// Of two permits for one section, that of `into` stays, and allows all that either did.
fn join_permits(model: &mut Model, into: Key, from: Key) {
    let of = |student: Key| {
        let is_theirs =
            |key: &Key| links(key.0, &model.rows[key]).iter().any(|link| link.1 == student);
        Vec::from_iter(model.keys(Kind::Permits).into_iter().filter(is_theirs))
    };
    let (ours, theirs) = (of(into), of(from));
    for goes in theirs {
        let section = |key: &Key| text(&model.rows[key], "section");
        let Some(stays) = ours.iter().find(|own| section(own) == section(&goes)) else { continue };
        let ticks = model.rows.remove(&goes).unwrap().into_iter().filter(|(_, text)| text == "Yes");
        model.rows.get_mut(stays).unwrap().extend(ticks);
    }
}

impl World {
    /// A new logo leaves the records alone, and its undo brings the earlier one back.
    pub async fn change_logo(&mut self) {
        let image = [b"GIF89a", &[1, 0, self.random.u8(1..), 0][..], &[0; 20]].concat();
        let before = self.store.college().setting("logo");
        let digest = self.store.add_image(&image).await.unwrap();
        println!("change the logo to {digest}");
        let amended = self.store.try_to_set(&[("logo", &digest)]).await;
        assert_eq!(self.store.image(self.store.college().setting("logo")).await.unwrap().1, image);
        if let SettingsOutcome::Done { batch: Some(batch), .. } = amended
            && self.random.bool()
        {
            self.store.undo(batch).await.unwrap();
            assert_eq!(self.store.college().setting("logo"), before);
        }
    }

    pub async fn merge(&mut self) {
        let kind = self
            .pick(&[Kind::Students, Kind::Students, Kind::Instructors, Kind::Contacts])
            .unwrap();
        let [into, from] = self.random.choose_multiple(self.model.keys(kind), 2)[..] else {
            return;
        };
        let (mut after, other) = (self.model.clone(), self.model.rows[&from].clone());
        let keys = shape(kind).editable_fields().map(|field| field.key);
        let taken: Vec<&str> = keys.filter(|key| self.random.bool() || *key == "number").collect();
        let own = after.rows.get_mut(&into).unwrap();
        own.retain(|(key, member), _| member.is_some() || !taken.contains(key));
        own.extend(
            other.into_iter().filter(|((key, member), _)| member.is_some() || taken.contains(key)),
        );
        // One that stays as it was is in the history all the same, which the model has no word for.
        if differing(own, &self.model.rows[&into]).is_empty() {
            return;
        }
        let attempts = |student: Id| {
            let theirs = self.model.rows.iter().filter(move |(key, row)| {
                key.0 == Kind::Enrollments && text(row, "student") == student.to_string()
            });
            Vec::from_iter(
                theirs
                    .filter(|_| kind == Kind::Students)
                    .map(|(key, row)| (*key, [text(row, "course"), text(row, "term")])),
            )
        };
        let (ours, mut kept) = (attempts(into.1), Vec::new());
        for (theirs, place) in attempts(from.1) {
            let Some((own, _)) = ours.iter().find(|(_, own)| *own == place) else { continue };
            let (stays, goes) = if self.random.bool() { (*own, theirs) } else { (theirs, *own) };
            kept.push(stays.1);
            after.rows.remove(&goes);
        }
        after.rows.remove(&from);
        join_permits(&mut after, into, from);
        for (key, row) in &mut after.rows {
            let moving = links(key.0, row).into_iter().filter(|(_, target, _)| *target == from);
            for ((name, member), ..) in moving {
                row.remove(&(name, member));
                row.insert((name, member.and(Some(into.1))), into.1.to_string());
            }
        }
        println!("merge {from:?} into {into:?}, taking {taken:?} and keeping {kept:?}");
        let fingerprint = self.store.preview_merge(kind, into.1, from.1).await.unwrap().fingerprint;
        let choices = Some(MergeChoices {
            fingerprint,
            taken: taken.into_iter().map(String::from).collect(),
            kept,
        });
        let request = MergeRequest {
            key: new_key(),
            kind,
            into: self.records[&into].base(),
            from: from.1,
            choices,
        };
        match self.store.merge(request).await.unwrap() {
            Merged::Done(batch) => {
                self.merges.insert(batch);
                self.edited(Some(batch), after).await
            }
            other => panic!("not merged: {other:?}"),
        }
    }

    pub async fn regrade(&mut self) {
        let scale =
            self.pick(&["letters", "B 5 attempted earned; A 1.25 attempted; I earned"]).unwrap();
        let retakes = self.pick(&["latest", "highest", "all"]).unwrap();
        println!("grade by {scale}, {retakes}");
        let averages = |world: &Self| {
            Vec::from_iter(
                world
                    .model
                    .keys(Kind::Students)
                    .iter()
                    .map(|key| world.transcript(key.1).cumulative.gpa),
            )
        };
        let before = averages(self);
        let amended =
            self.store.try_to_set(&[("grading_scale", scale), ("retakes", retakes)]).await;
        let moved = before.iter().zip(averages(self)).filter(|(old, new)| *old != new).count();
        let SettingsOutcome::Done { effects, .. } = amended else { panic!("{amended:?}") };
        let said = format!("This moves the GPA of {}.", Kind::Students.counted(moved as u64));
        assert!(effects == [said] || effects.is_empty() && moved == 0, "{effects:?}");
    }

    /// A change to a field and its undo leave every record as it was.
    pub async fn redefine(&mut self) {
        type Change = (Kind, &'static str, fn(&mut CustomField));
        let changes: [Change; 6] = [
            (Kind::Students, "custom_notes", |field| field.removed = true),
            (Kind::Students, "custom_advisor", |field| field.removed = true),
            (Kind::Students, "custom_major", |field| field.choices.reverse()),
            (Kind::Students, "custom_major", |field| field.choices[0].insert(0, "Arts".into())),
            (Kind::Instructors, "custom_load", |field| field.ty = CustomType::Text),
            (Kind::Contacts, "custom_motto", |field| field.ty = CustomType::LongText),
        ];
        let (kind, key, change) = self.pick(&changes).unwrap();
        println!("redefine {key}");
        let amended = self.store.redefine(kind, key, change).await;
        let SettingsOutcome::Done { batch: Some(batch), .. } = amended else {
            panic!("{amended:?}")
        };
        self.store.assert_sound().await;
        let undone = self.store.undo(batch).await.unwrap();
        assert!(matches!(undone, Undone::Done { batch: Some(_), .. }), "{undone:?}");

        let part = format!("{kind}.custom_passing");
        for text in ["label=Passing&type=text", "label=Passing&type=text&removed=yes", ""] {
            self.store.set(&part, text).await;
        }
    }

    /// From the model's rows alone.
    fn transcript(&self, student: Id) -> Transcript {
        let Model { rows, .. } = &self.model;
        let id = |row: &Row, key| text(row, key).parse::<Id>().ok();
        let theirs = rows
            .iter()
            .filter(|(key, row)| key.0 == Kind::Enrollments && id(row, "student") == Some(student));
        let attempts = theirs.map(|(key, row)| Attempt {
            id: key.1,
            course: Link::to(id(row, "course").unwrap()),
            term: id(row, "term").map(|term| {
                (Link::to(term), text(&rows[&(Kind::Terms, term)], "start_date").parse().unwrap())
            }),
            credits: text(row, "credits").parse().unwrap(),
            grade: Grade::spelled(text(row, "grade")),
        });
        let repeatable =
            rows.iter().filter(|(_, row)| text(row, "repeatable") == "Yes").map(|(key, _)| key.1);
        Transcript::under(
            &self.store.college().grading,
            attempts.collect(),
            &Vec::from_iter(repeatable),
        )
    }

    pub async fn verify_figures(&self) {
        let stored =
            |record: &Record, keys: [&str; 2]| keys.map(|key| record.values.of(key).to_string());
        let spelled = |figures: TranscriptTotals| {
            [figures.gpa.map(|gpa| gpa.to_string()).unwrap_or_default(), figures.earned.to_string()]
        };
        let mut by_term = Vec::new();
        for key in self.model.keys(Kind::Students) {
            let transcript = self.transcript(key.1);
            assert_eq!(self.store.transcript(key.1).await.unwrap().1, transcript);
            assert_eq!(
                stored(&self.records[&key], ["gpa", "credits_earned"]),
                spelled(transcript.cumulative),
                "{key:?}"
            );
            by_term.extend(
                transcript
                    .terms
                    .iter()
                    .filter_map(|one| Some((one.term.as_ref()?.id, key.1, spelled(one.figures)))),
            );
        }
        let mut listed = Vec::new();
        for (_, term) in self.model.keys(Kind::Terms) {
            let page = self
                .store
                .list(&query(Kind::Students, &format!("term={term}&sort=-term_gpa")))
                .await
                .unwrap();
            assert_eq!(page.total, page.records.len() as u64);
            listed.extend(
                page.records
                    .iter()
                    .map(|record| (term, record.id, stored(record, ["term_gpa", "term_credits"]))),
            );
        }
        by_term.sort();
        listed.sort();
        assert_eq!(listed, by_term);
    }
}
