//! What gives a store's rows their meaning: its currency and its registries.

mod contents;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use common::money::Currency;
use registrar::backend::RegistryConfig;
use serde::{Deserialize, Serialize};
use store::{Json, Transaction, lease};

pub use self::contents::{Contents, setting_from_file};

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Identity {
    pub currency: String,
    /// The registries by id. An id's letter case counts, since rows are found by it.
    pub registries: BTreeMap<String, Registry>,
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Registry {
    pub place: Place,
    pub tlds: BTreeSet<String>,
}

/// Where a registry keeps its objects.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Place {
    Embedded,
    Remote,
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Embedded => "embedded",
            Self::Remote => "remote",
        })
    }
}

/// A change that would give rows another meaning, or put them out of reach.
pub enum Change<'a> {
    Currency { old: &'a str, new: &'a str },
    RegistryDropped { id: &'a str, old: &'a Registry },
    RegistryMoved { id: &'a str, old: Place, new: Place },
    TldDropped { id: &'a str, tld: &'a str },
}

impl Identity {
    pub fn configured(currency: Currency, configs: &[RegistryConfig]) -> anyhow::Result<Self> {
        let mut registries = BTreeMap::new();
        for registry in configs {
            let place = if registry.remote.is_some() {
                Place::Remote
            } else {
                Place::Embedded
            };
            let tlds = registry.ascii_tlds()?.into_iter().collect();
            registries.insert(registry.id.clone(), Registry { place, tlds });
        }
        Ok(Self {
            currency: currency.to_string(),
            registries,
        })
    }

    /// Returns `None` for a new store, and for one that only an older program has opened.
    pub fn recorded(tx: &Transaction<'_>) -> store::Result<Option<Self>> {
        let stored = tx.optional("SELECT details FROM store_identity WHERE id = 1", &[])?;
        Ok(stored.map(|Json(identity)| identity))
    }

    pub fn record(&self, tx: &Transaction<'_>) -> store::Result<()> {
        let sql = "INSERT INTO store_identity (id, details) VALUES (1, ?1)
                   ON CONFLICT (id) DO UPDATE SET details = ?1";
        tx.execute(sql, &[&Json(self)])?;
        Ok(())
    }

    /// Lists what `new` drops or alters. An addition does not count as a change.
    pub fn changes_to<'a>(&'a self, new: &'a Self) -> Vec<Change<'a>> {
        let mut changes = Vec::new();
        if self.currency != new.currency {
            changes.push(Change::Currency {
                old: &self.currency,
                new: &new.currency,
            });
        }
        for (id, old) in &self.registries {
            let Some(new) = new.registries.get(id) else {
                changes.push(Change::RegistryDropped { id, old });
                continue;
            };
            if old.place != new.place {
                changes.push(Change::RegistryMoved {
                    id,
                    old: old.place,
                    new: new.place,
                });
            }
            changes.extend(
                old.tlds
                    .difference(&new.tlds)
                    .map(|tld| Change::TldDropped { id, tld }),
            );
        }
        changes
    }

    /// Adds the registries and TLDs that only `other` has.
    pub fn include(&mut self, other: &Self) {
        for (id, registry) in &other.registries {
            let own = self
                .registries
                .entry(id.clone())
                .or_insert_with(|| registry.clone());
            own.tlds.extend(registry.tlds.iter().cloned());
        }
    }
}

/// Returns the home of each node whose lease still runs. A home is the name of the lock that a node
/// holds on its data folder, which not every system gives.
pub fn homes_of_running_nodes(tx: &Transaction<'_>) -> store::Result<Vec<Option<String>>> {
    let sql = "SELECT home FROM nodes WHERE expires > ?1";
    tx.all(sql, &[&lease::now(tx)?])
}
