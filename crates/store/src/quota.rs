//! How much of something shared each account may use at once.

use std::{
    collections::{HashMap, hash_map::Entry},
    hash::Hash,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use registrar_domain::{Error, Id};

/// Counts by holder, and keeps nothing of one who holds nothing.
#[derive(Clone)]
pub struct Quota<K = Id> {
    most: usize,
    /// What is counted, as a refusal names it.
    what: &'static str,
    held: Arc<Mutex<HashMap<K, usize>>>,
}

/// Given back when it is dropped.
pub struct QuotaPermit<K: Clone + Eq + Hash = Id> {
    quota: Quota<K>,
    holder: K,
}

impl<K: Clone + Eq + Hash> Quota<K> {
    pub fn new(most: usize, what: &'static str) -> Self {
        Self { most, what, held: Arc::default() }
    }

    /// Without a holder, as on the command line, nothing is counted.
    pub fn take(&self, holder: Option<K>) -> Result<Option<QuotaPermit<K>>, Error> {
        let Some(holder) = holder else { return Ok(None) };
        let (mut held, Self { most, what, .. }) = (self.held(), self);
        let count = held.entry(holder.clone()).or_default();
        if *count >= *most {
            return Err(Error::TryLater(format!(
                "Your account already has {most} {what}, which is the limit for one account."
            )));
        }
        *count += 1;
        Ok(Some(QuotaPermit { quota: self.clone(), holder }))
    }

    fn held(&self) -> MutexGuard<'_, HashMap<K, usize>> {
        self.held.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<K: Clone + Eq + Hash> Drop for QuotaPermit<K> {
    fn drop(&mut self) {
        if let Entry::Occupied(mut count) = self.quota.held().entry(self.holder.clone()) {
            *count.get_mut() -= 1;
            if *count.get() == 0 {
                count.remove();
            }
        }
    }
}
