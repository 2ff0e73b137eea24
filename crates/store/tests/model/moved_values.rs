//! Moving the values of the college's own Description into the built-in field of that name.

use registrar_domain::{Kind, Undone};
use registrar_store::{ValuesMoved, new_key};

use crate::{model::text, world::World};

const KIND: Kind = Kind::Courses;
const OWN: &str = "custom_description";
const BUILT_IN: &str = "description";

impl World {
    /// A built-in value is never replaced, and the own field stays for as long as it has a value.
    pub async fn move_values(&mut self) {
        let (before, mut after, mut is_left) = (self.model.clone(), self.model.clone(), false);
        for key in self.model.keys(KIND) {
            match [OWN, BUILT_IN].map(|name| text(&before.rows[&key], name)) {
                ["", _] => {}
                [own, built_in] if built_in.is_empty() || built_in == own => {
                    after.edit(key, &[(OWN, String::new()), (BUILT_IN, own.into())]);
                }
                _ => is_left = true,
            }
        }
        if after.rows == before.rows {
            return;
        }
        println!("move the descriptions");
        let attempt =
            async |agreed| self.store.move_values(KIND, OWN, agreed, new_key()).await.unwrap();
        let ValuesMoved::Preview { fingerprint, .. } = attempt("").await else {
            panic!("no preview")
        };
        let ValuesMoved::Done(batch) = attempt(&fingerprint).await else { panic!("not moved") };
        self.edited(Some(batch), after).await;
        assert_eq!(self.store.shape(KIND).field(OWN).is_some(), is_left);
        if is_left {
            return;
        }

        // The model's fields are fixed, so the removal is taken back for good.
        self.verify().await;
        let Undone::Done { batch: Some(undo), .. } = self.store.undo(batch).await.unwrap() else {
            panic!("not undone")
        };
        self.wrote(Some(undo), before).await;
        self.forgotten.extend([batch, undo]);
        assert!(self.store.shape(KIND).field(OWN).is_some());
    }
}
