//! Gives a domain its member's own copies of the contacts that it shared.
//!
//! There is no journal. A copy's id follows from its original and its member, and each step first
//! looks at what the registry has, so any attempt goes on where the last one stopped.

use anyhow::{Context, Result, bail, ensure};
use dialects::strategies::RegistrantChange;
use eppgate_epp_client::Status::ClientUpdateProhibited;
use eppgate_epp_client::domain::{self, Update};
use eppgate_epp_client::{ResultOnly, contact};
use registrar::objects::{Contact, Domain, Kind, LocalData, Object};
use registrar::ownership::Version;
use registrar::{backend, objects, ownership};
use sha2::{Digest, Sha256};
use store::{Store, Transaction};

use super::Entry;
use super::sharing::{Separation, is_locked};
use crate::commands::generate_auth_info;
use crate::queue;

/// How often a domain is tried while the registry's answers get lost.
const ATTEMPTS: usize = 3;
/// How many ids a copy may take, should others have the first.
const IDS: u8 = 8;

impl Separation {
    pub async fn carry_out(&self, store: &Store) -> Result<()> {
        ensure!(
            self.entry.backend.strategies().registrant_change != RegistrantChange::Trade,
            "a new holder is a trade at this registry: have the member replace its contacts"
        );
        for _ in 1..ATTEMPTS {
            match self.attempt(store).await {
                Err(error) if matches!(error.downcast_ref(), Some(backend::Error::Lost(_))) => {}
                ended => return ended,
            }
        }
        self.attempt(store).await
    }

    async fn attempt(&self, store: &Store) -> Result<()> {
        let mut copies = Vec::new();
        for id in self.domain(store).await?.contact_ids() {
            if self
                .shared
                .iter()
                .any(|shared| shared.id.eq_ignore_ascii_case(id))
            {
                let copy = self.copy(store, id).await;
                copies.push((
                    id.to_owned(),
                    copy.with_context(|| format!("cannot copy {id}"))?,
                ));
            }
        }
        let mut domain = self.domain(store).await?;
        let update = replace_contacts(&mut domain, &copies);
        self.send(update, is_locked(&domain))
            .await
            .context("cannot replace its contacts")?;
        let entry = self.entry.clone();
        Ok(store
            .write(move |tx| record_contacts(tx, &entry, domain))
            .await?)
    }

    /// Returns the domain as it is now, provided that it is the member's and no command is changing
    /// it.
    async fn domain(&self, store: &Store) -> Result<Domain> {
        let Entry { backend, name, .. } = &self.entry;
        let domain = ownership::sponsored::<Domain>(backend, name).await?;
        let entry = self.entry.clone();
        let looking = store.read(move |tx| -> store::Result<_> {
            let Entry {
                backend,
                name,
                member,
                ..
            } = &entry;
            let record = objects::find(tx, &backend.id, Kind::Domain, name)?;
            Ok(record.is_some_and(|record| record.member == *member)
                && !queue::is_changing(tx, &backend.id, Kind::Domain, name)?)
        });
        ensure!(looking.await?, "a command is changing it: import it again");
        domain.context("it has left the registrar")
    }

    /// Returns the id of the member's copy of `original`, which is made and recorded if need be.
    async fn copy(&self, store: &Store, original: &str) -> Result<String> {
        let Entry {
            backend, member, ..
        } = &self.entry;
        let source = ownership::sponsored::<Contact>(backend, original).await?;
        let source = source.context("the registry does not show it")?;
        for number in 0..IDS {
            let id = copy_id(&source, member, number);
            let registry = backend.id.clone();
            let wanted = id.clone();
            let finding =
                store.read(move |tx| objects::find(tx, &registry, Kind::Contact, &wanted));
            match finding.await? {
                Some(record) if record.member == *member => return Ok(record.name),
                Some(_) => continue,
                None => {}
            }
            let copy = self.make(id, source).await?;
            let id = copy.id.clone();
            let local_data = LocalData {
                creator: Some(member.clone()),
                ..LocalData::default()
            };
            let version = Version::new(backend, member, copy, local_data);
            store
                .write(move |tx| version.save_unless_recorded(tx))
                .await?;
            return Ok(id);
        }
        bail!("other members have every id that its copy could get")
    }

    async fn make(&self, id: String, source: Contact) -> Result<Contact> {
        let backend = &self.entry.backend;
        if let Some(made_earlier) = ownership::sponsored(backend, &id).await? {
            return Ok(made_earlier);
        }
        let frame = contact::Create {
            id,
            postal_infos: source.postal_infos,
            voice: source.voice,
            fax: source.fax,
            email: source.email,
            auth_info: generate_auth_info(backend),
            disclose: source.disclose,
        };
        backend.send(&ResultOnly(&frame)).await?;
        let made = ownership::sponsored(backend, &frame.id).await?;
        made.context("the registry does not show the copy yet: import it again")
    }

    /// Sends `update`. A domain with `clientUpdateProhibited` is unlocked first, and locked again by the
    /// update itself or, if the registry refuses that, by a frame of its own.
    async fn send(&self, mut update: Update, is_locked_now: bool) -> Result<(), backend::Error> {
        let backend = &self.entry.backend;
        let lock = domain::Associations {
            statuses: vec![ClientUpdateProhibited.into()],
            ..Default::default()
        };
        let blank = Update {
            name: update.name.clone(),
            ..Update::default()
        };
        if is_locked_now {
            if update.is_empty() {
                return Ok(());
            }
            backend
                .send(&ResultOnly(&Update {
                    remove: lock.clone(),
                    ..blank.clone()
                }))
                .await?;
        }
        let needs_lock = is_locked_now || self.is_locked;
        if needs_lock {
            update.add.statuses.clone_from(&lock.statuses);
        }
        if update.is_empty() {
            return Ok(());
        }
        let updated = backend.send(&ResultOnly(&update)).await;
        if needs_lock && matches!(updated, Err(backend::Error::Refused(_))) {
            backend
                .send(&ResultOnly(&Update { add: lock, ..blank }))
                .await?;
        }
        updated?;
        Ok(())
    }
}

/// A copy's id has the form of the ids that the gateway draws for other contacts.
fn copy_id(original: &Contact, member: &str, number: u8) -> String {
    let digest = Sha256::digest(format!(
        "{} {} {member} {number}",
        original.repository_id, original.id
    ));
    format!("C-{:.14}", hex::encode_upper(digest))
}

/// Puts each copy in its original's places, and gives the update that does the same.
fn replace_contacts(domain: &mut Domain, copies: &[(String, String)]) -> Update {
    let copy_of = |id: &str| {
        let found = copies
            .iter()
            .find(|(original, _)| original.eq_ignore_ascii_case(id));
        found.map(|(_, copy)| copy.clone())
    };
    let mut update = Update {
        name: domain.name.clone(),
        ..Update::default()
    };
    if let Some(copy) = domain.registrant.as_deref().and_then(copy_of) {
        domain.registrant = Some(copy.clone());
        update.registrant = Some(copy);
    }
    for contact in domain.contacts.clone() {
        let Some(id) = copy_of(&contact.id) else {
            continue;
        };
        let copy = domain::Contact {
            id,
            role: contact.role,
        };
        domain.contacts.retain(|held| *held != contact);
        update.remove.contacts.push(contact);
        if !domain.contacts.contains(&copy) {
            domain.contacts.push(copy.clone());
            update.add.contacts.push(copy);
        }
    }
    update
}

/// Only the contacts are taken over: a new expiry date, say, is news that has yet to be billed.
fn record_contacts(tx: &Transaction<'_>, entry: &Entry, updated: Domain) -> store::Result<()> {
    let record = objects::find(tx, &entry.backend.id, Kind::Domain, &entry.name)?;
    let Some(record) = record.filter(|record| record.member == entry.member) else {
        return Ok(());
    };
    let Domain {
        registrant,
        contacts,
        ..
    } = updated;
    let info = Domain {
        registrant,
        contacts,
        ..record.info(tx)?
    };
    Version::new(&entry.backend, &record.member, info, record.local_data(tx)?).save(tx)
}
