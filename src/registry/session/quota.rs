//! How many sessions each registrar has open at this server.

use std::collections::HashMap;

use parking_lot::Mutex;

pub struct Seats {
    pub per_registrar: usize,
    taken: Mutex<HashMap<String, usize>>,
}

/// Is free again when dropped.
pub struct Seat<'a> {
    seats: &'a Seats,
    registrar: String,
}

impl Seats {
    pub fn new(per_registrar: usize) -> Self {
        Self {
            per_registrar,
            taken: Mutex::default(),
        }
    }

    pub fn take(&self, registrar: &str, most: usize) -> Option<Seat<'_>> {
        let mut taken = self.taken.lock();
        let count = taken.entry(registrar.to_owned()).or_default();
        if *count >= most {
            return None;
        }
        *count += 1;
        Some(Seat {
            seats: self,
            registrar: registrar.to_owned(),
        })
    }
}

impl Drop for Seat<'_> {
    fn drop(&mut self) {
        if let Some(count) = self.seats.taken.lock().get_mut(&self.registrar) {
            *count -= 1;
        }
    }
}
