//! The fingerprint of all that an import writes. It counts new records from the first of each kind, so
//! a colleague who adds one of their own does not change it.

use std::collections::BTreeMap;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use registrar_domain::{Base, Id, Kind, Shape, Values};
use sha2::{Digest as _, Sha256};

use crate::{Result, database::Connection, mapping::sequences};

pub struct Digest {
    hash: Sha256,
    /// The last id of each kind before the import.
    floors: BTreeMap<Kind, i64>,
}

impl Digest {
    pub async fn new(db: &mut Connection) -> Result<Self> {
        let mut floors = BTreeMap::new();
        for kind in Kind::ALL {
            floors.insert(kind, sequences::last(db, kind.slug()).await?);
        }
        Ok(Self { hash: Sha256::new(), floors })
    }

    pub fn note(&mut self, text: &str) {
        self.hash.update(text.len().to_le_bytes());
        self.hash.update(text);
    }

    fn place(&self, kind: Kind, id: Id) -> i64 {
        let floor = self.floors[&kind];
        if id.0 > floor { floor - id.0 } else { id.0 }
    }

    /// Of a new record, if there is no `base`.
    pub fn write(&mut self, base: Option<Base>, changes: &Values, shape: Shape) {
        self.note(&format!(
            "{shape} {:?}",
            base.map(|base| (self.place(shape.kind, base.id), base.version.0))
        ));
        for (key, value) in changes.iter() {
            let text = match shape.field(key).and_then(|field| field.target()) {
                Some(target) => format!(
                    "{:?}",
                    Vec::from_iter(value.links().iter().map(|link| self.place(target, link.id)))
                ),
                None => value.to_input(),
            };
            self.note(key);
            self.note(&text);
        }
    }

    /// It may be typed after a flag, so it does not start with a dash.
    pub fn finish(&self) -> String {
        format!("w{}", URL_SAFE_NO_PAD.encode(&self.hash.clone().finalize()[..12]))
    }
}
