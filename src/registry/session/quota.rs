//! How many sessions each registrar has open at this server.

use std::collections::HashMap;

use parking_lot::Mutex;

pub struct SessionQuota {
    pub per_registrar: usize,
    taken: Mutex<HashMap<String, usize>>,
}

/// One session's share of the quota, which is given back when the permit is dropped.
pub struct SessionPermit<'a> {
    quota: &'a SessionQuota,
    registrar: String,
}

impl SessionQuota {
    pub fn new(per_registrar: usize) -> Self {
        Self {
            per_registrar,
            taken: Mutex::default(),
        }
    }

    pub fn take(&self, registrar: &str, most: usize) -> Option<SessionPermit<'_>> {
        let mut taken = self.taken.lock();
        let count = taken.entry(registrar.to_owned()).or_default();
        if *count >= most {
            return None;
        }
        *count += 1;
        Some(SessionPermit {
            quota: self,
            registrar: registrar.to_owned(),
        })
    }
}

impl Drop for SessionPermit<'_> {
    fn drop(&mut self) {
        if let Some(count) = self.quota.taken.lock().get_mut(&self.registrar) {
            *count -= 1;
        }
    }
}
