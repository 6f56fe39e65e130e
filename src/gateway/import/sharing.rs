//! Which domains have a contact that is not their member's, and so need a copy of it.

use std::collections::HashMap;
use std::fmt;

use eppgate_epp_client::Status::ClientUpdateProhibited;
use registrar::objects;
use registrar::objects::{Domain, HOUSE, Kind, Object, uses};
use store::{Result, Transaction};

use super::holding::Holding;
use super::{Entry, Options};

/// What an import is going to change at the registry for one domain.
pub struct Separation {
    pub entry: Entry,
    /// The contacts that give way to copies.
    pub shared: Vec<Shared>,
    /// Whether the domain has `clientUpdateProhibited`.
    pub is_locked: bool,
}

pub struct Shared {
    pub id: String,
    /// The member that keeps the contact, or `None` if it stays the secretariat's.
    owner: Option<String>,
}

/// The member that gets each contact, by registry and contact id. A dry run records nothing, so its
/// decisions are remembered here, and it reaches the same result as a real run.
#[derive(Default)]
pub struct Allotment(HashMap<(String, String), String>);

impl Allotment {
    /// Takes from `holding` the contacts that its member cannot have.
    pub fn separate(
        &mut self,
        tx: &Transaction<'_>,
        entry: &Entry,
        holding: &mut Holding,
        options: Options,
    ) -> Result<Option<Separation>> {
        let Entry {
            backend, member, ..
        } = entry;
        let record = objects::find(tx, &backend.id, Kind::Domain, &holding.domain.name)?;
        // An interrupted run may have updated the domain, and not its record.
        let stored = record.map(|record| record.info::<Domain>(tx)).transpose()?;
        let mut ids = holding.domain.contact_ids();
        ids.extend(stored.iter().flat_map(Domain::contact_ids));
        ids.sort_unstable();
        ids.dedup();

        let mut shared = Vec::new();
        for id in ids {
            let key = (backend.id.clone(), id.to_ascii_lowercase());
            let recorded = objects::find(tx, &backend.id, Kind::Contact, id)?;
            let owner = recorded
                .map(|found| found.member)
                .or_else(|| self.0.get(&key).cloned());
            let is_free = holding
                .contacts
                .iter()
                .any(|free| free.id.eq_ignore_ascii_case(id));
            let is_shared = match &owner {
                Some(owner) => owner != member && owner != HOUSE,
                None if is_free => {
                    options.copies_contacts
                        || uses::is_contact_used_by_another(tx, &backend.id, id, member)?
                }
                None => false,
            };
            if is_shared {
                shared.push(Shared {
                    id: id.into(),
                    owner,
                });
            } else if is_free && options.is_dry_run {
                self.0.insert(key, member.clone());
            }
        }
        holding.contacts.retain(|contact| {
            !shared
                .iter()
                .any(|shared| shared.id.eq_ignore_ascii_case(&contact.id))
        });
        if shared.is_empty() {
            return Ok(None);
        }
        // An interrupted run may also have lifted the lock.
        let is_locked = stored.iter().chain([&holding.domain]).any(is_locked);
        Ok(Some(Separation {
            entry: entry.clone(),
            shared,
            is_locked,
        }))
    }
}

pub fn is_locked(domain: &Domain) -> bool {
    domain
        .statuses
        .iter()
        .any(|entry| entry.status == ClientUpdateProhibited)
}

impl fmt::Display for Separation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Entry {
            member, backend, ..
        } = &self.entry;
        for Shared { id, owner } in &self.shared {
            let owner = owner.as_deref().unwrap_or("the secretariat");
            write!(
                formatter,
                "its contact {id} stays {owner}'s: {member} gets a copy; "
            )?;
        }
        write!(formatter, "the domain will be updated at {}", backend.id)?;
        if self.is_locked {
            formatter.write_str(", with clientUpdateProhibited lifted meanwhile")?;
        }
        Ok(())
    }
}
