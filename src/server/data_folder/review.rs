//! Checks a configuration against the store that it is used with.
//!
//! The store follows a change that affects none of its rows. Any other change stops the program
//! until the operator takes it back or accepts it.

use std::fs::File;

use anyhow::{bail, ensure};
use common::actions::Actor;
use gateway::store_identity::{self, Change, Contents, Identity};
use store::{Store, Transaction};

use super::servers::Servers;
use super::{DataFolder, lock_name};
use crate::server::config::Config;

impl DataFolder {
    /// Fails unless `config` fits the store. A server passes the lock that it holds.
    pub async fn check_configuration(
        &self,
        store: &Store,
        config: &Config,
        lock: Option<&File>,
    ) -> anyhow::Result<()> {
        let proposal = self.proposal(store, config, lock)?;
        if store.read(Identity::recorded).await?.as_ref() == Some(&proposal.identity) {
            return Ok(());
        }
        // A review may take long, so it first runs on a snapshot, where it blocks no writer.
        let preview = proposal.clone();
        let mut review = store.scan(move |tx| preview.review(tx)).await?;
        if review.fits() && review.is_news {
            let recording = store.write(move |tx| {
                let review = proposal.review(tx)?;
                if review.fits() {
                    review.next.record(tx)?;
                }
                Ok::<_, store::Error>(review)
            });
            review = recording.await?;
        }
        if !review.conflicts.is_empty() {
            bail!(
                "the configuration does not fit the store:\n  {}\n{}\n\
                 If the change is meant, run `eppgate accept-configuration` with it.",
                review.conflicts.join("\n  "),
                self.remedy(config)
            );
        }
        review.ensure_no_server_differs()?;
        if review.is_guess {
            let currency = &review.next.currency;
            tracing::warn!(
                "the store had no record of its currency, and takes the default, {currency}: if \
                 that is wrong, put its eppgate.toml back and run `eppgate accept-configuration`"
            );
        }
        Ok(())
    }

    /// Records `config` whatever the store holds, and says what stood against it.
    pub async fn accept_configuration(
        &self,
        store: &Store,
        config: &Config,
    ) -> anyhow::Result<Vec<String>> {
        let proposal = self.proposal(store, config, None)?;
        let accepting = store.write(move |tx| {
            let review = proposal.review(tx)?;
            review.ensure_no_server_differs()?;
            proposal.identity.record(tx)?;
            for conflict in &review.conflicts {
                let action = format!("accepted a configuration, although {conflict}");
                Actor::CommandLine.record(tx, None, &action)?;
            }
            Ok(review.conflicts)
        });
        accepting.await
    }

    fn proposal(
        &self,
        store: &Store,
        config: &Config,
        lock: Option<&File>,
    ) -> anyhow::Result<Proposal> {
        let servers = match lock {
            _ if store.is_shared() => Servers::Nodes {
                own_home: lock.and_then(lock_name),
            },
            Some(_) => Servers::None,
            None => Servers::InFolder(self.lock_file()),
        };
        let identity = Identity::configured(config.currency, &config.registries)?;
        Ok(Proposal {
            identity,
            has_file: config.file.is_some(),
            servers,
        })
    }

    fn remedy(&self, config: &Config) -> String {
        match &config.file {
            Some(file) => {
                format!(
                    "Correct {}, or name the right file with --config.",
                    file.display()
                )
            }
            None => format!(
                "There is no {}, so the defaults apply: put it back, or name it with --config.",
                self.config_file().display()
            ),
        }
    }
}

/// The identity that a configuration would give the store.
#[derive(Clone)]
struct Proposal {
    identity: Identity,
    has_file: bool,
    servers: Servers,
}

struct Review {
    /// The reasons why the proposal does not fit the store's rows.
    conflicts: Vec<String>,
    /// The settings in which a running server differs. It could store rows under them at any
    /// moment.
    in_service: Vec<String>,
    next: Identity,
    /// Whether `next` is not what is on record.
    is_news: bool,
    /// Whether nothing but the default says what the store's money is.
    is_guess: bool,
}

impl Proposal {
    fn review(&self, tx: &Transaction<'_>) -> store::Result<Review> {
        let recorded = Identity::recorded(tx)?;
        let contents = Contents::read(tx)?;
        let current = match &recorded {
            Some(recorded) => recorded.clone(),
            None => contents.identity(tx, &self.identity)?,
        };
        let changes = current.changes_to(&self.identity);
        let mut conflicts: Vec<_> = changes
            .iter()
            .filter_map(|change| conflict(change, &contents))
            .collect();
        let is_guess = recorded.is_none() && !self.has_file && contents.has_money;
        if is_guess && let Some(setting) = store_identity::setting_from_file(tx)? {
            conflicts.push(format!("it was last served with a file that set {setting}"));
        }

        let mut next = self.identity.clone();
        let mut in_service = Vec::new();
        if recorded.is_some() && !changes.is_empty() && self.servers.are_running(tx)? {
            // That server may still use what is dropped here, so the store must remember it.
            next.include(&current);
            in_service.extend(changes.iter().filter_map(contradiction));
        }
        let is_news = recorded.as_ref() != Some(&next);
        Ok(Review {
            conflicts,
            in_service,
            next,
            is_news,
            is_guess,
        })
    }
}

impl Review {
    fn fits(&self) -> bool {
        self.conflicts.is_empty() && self.in_service.is_empty()
    }

    fn ensure_no_server_differs(&self) -> anyhow::Result<()> {
        ensure!(
            self.in_service.is_empty(),
            "a server is running on this store with {}: use its configuration, or stop it first",
            self.in_service.join(" and ")
        );
        Ok(())
    }
}

/// Says which of the store's rows stand against a change, if any do.
fn conflict(change: &Change<'_>, contents: &Contents) -> Option<String> {
    let things = |id| {
        contents
            .at(id)
            .map(|holdings| holdings.things.join(" and "))
    };
    match *change {
        Change::Currency { old, new } => contents
            .has_money
            .then(|| format!("its money is in {old}, but the configured currency is {new}")),
        Change::RegistryDropped { id, old } => Some(format!(
            "it has {} at the {} registry {id}, which is not configured",
            things(id)?,
            old.place
        )),
        Change::RegistryMoved { id, old, new } => Some(format!(
            "it has {} at the {old} registry {id}, which is configured as {new}",
            things(id)?
        )),
        Change::TldDropped { id, tld } => contents.at(id)?.tlds.contains(tld).then(|| {
            format!("it has domains under .{tld} at the registry {id}, whose `tlds` lack that")
        }),
    }
}

/// Describes a change under which an old and a new server cannot run side by side.
fn contradiction(change: &Change<'_>) -> Option<String> {
    match change {
        Change::Currency { old, new } => Some(format!("the currency {old}, not {new}")),
        Change::RegistryMoved { id, old, new } => Some(format!("{id} {old}, not {new}")),
        Change::RegistryDropped { .. } | Change::TldDropped { .. } => None,
    }
}
