//! What gives a store's rows their meaning: its currency and its registries.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::{Deserialize, Serialize};
use store::{Json, Transaction};

use crate::server::config::Config;

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Identity {
    pub currency: String,
    /// By id. Its letter case counts, since rows are found by it.
    pub registries: BTreeMap<String, Registry>,
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Registry {
    pub place: Place,
    pub tlds: BTreeSet<String>,
}

/// Where a registry keeps its objects.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Place {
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
pub(super) enum Change<'a> {
    Currency { old: &'a str, new: &'a str },
    RegistryDropped { id: &'a str, old: &'a Registry },
    RegistryMoved { id: &'a str, old: Place, new: Place },
    TldDropped { id: &'a str, tld: &'a str },
}

impl Identity {
    pub fn configured(config: &Config) -> anyhow::Result<Self> {
        let mut registries = BTreeMap::new();
        for registry in &config.registries {
            let place = if registry.remote.is_some() {
                Place::Remote
            } else {
                Place::Embedded
            };
            let tlds = registry.ascii_tlds()?.into_iter().collect();
            registries.insert(registry.id.clone(), Registry { place, tlds });
        }
        Ok(Self {
            currency: config.currency.to_string(),
            registries,
        })
    }

    /// Absent in a new store, and in one that only an older program has opened.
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

    /// What `new` only adds is no change.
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
