//! Records a holding as a member's. Whose each object is gets decided here, within the commit.

use eppgate_epp_client::Status;

use super::holding::{Holding, contact_ids};
use super::links::Unlinked;
use super::{Entry, Outcome};
use crate::objects::{self, Extras, Kind, Object, Record, Term, Version};
use crate::queue;
use crate::store::{Result, Transaction};

pub struct Adoption<'a> {
    pub tx: &'a Transaction<'a>,
    pub entry: &'a Entry,
}

/// What became of one object.
#[derive(PartialEq, Eq)]
enum Fate {
    Recorded,
    Owned,
    Changing,
}

impl Adoption<'_> {
    pub fn run(&self, holding: Holding, unlinked: &mut Unlinked) -> Result<Outcome> {
        let Holding { domain, contacts, hosts } = holding;
        if let Some(obstacle) = self.obstacle(&domain)? {
            return Ok(Outcome::failed(obstacle));
        }
        let mut outcome = Outcome::default();
        let mut changing = Vec::new();
        for contact in &contacts {
            match self.adopt(contact)? {
                Fate::Recorded => outcome.contacts += 1,
                Fate::Changing => changing.push(format!("contact {}", contact.id)),
                Fate::Owned => {}
            }
        }
        for host in &hosts {
            match self.adopt(host)? {
                Fate::Recorded => {
                    outcome.hosts += 1;
                    unlinked.link_users(self.tx, &self.entry.backend, &host.name)?;
                }
                Fate::Changing => changing.push(format!("host {}", host.name)),
                Fate::Owned => {}
            }
        }
        outcome.is_new = self.adopt(&domain)? == Fate::Recorded;
        if outcome.is_new {
            unlinked.add(self.tx, self.registry(), &domain)?;
            outcome.notes = self.kept_by_others(Kind::Contact, &contact_ids(&domain))?;
            outcome.notes.extend(self.kept_by_others(Kind::Host, &domain.subordinate_hosts)?);
        }
        outcome.failure = (!changing.is_empty()).then(|| {
            format!("a command is changing its {}: import it again", changing.join(" and "))
        });
        Ok(outcome)
    }

    /// Why nothing of this domain can be taken now.
    fn obstacle(&self, domain: &objects::Domain) -> Result<Option<String>> {
        Ok(match self.record(Kind::Domain, &domain.name)? {
            Some(record) if record.member != self.entry.member => Some(format!(
                "it is {}'s, and an import takes nothing from a member",
                record.member
            )),
            Some(record) if record.repository_id != domain.repository_id => Some(format!(
                "the gateway knows another domain of this name, {}",
                record.repository_id
            )),
            None if self.is_changing(domain)? => {
                Some("a command is changing it: import it again".into())
            }
            _ => None,
        })
    }

    fn adopt<O: Object>(&self, info: &O) -> Result<Fate> {
        let header = info.header();
        // A host may have been renamed since the registry described it.
        let by_id = objects::identified(self.tx, O::KIND, header.repository_id)?;
        if by_id.iter().any(|record| record.registry == self.registry())
            || self.record(O::KIND, header.name)?.is_some()
        {
            return Ok(Fate::Owned);
        }
        if self.is_changing(info)? {
            return Ok(Fate::Changing);
        }
        let Entry { backend, member, .. } = self.entry;
        let is_deleted = header.statuses.iter().any(|entry| entry.status == Status::PendingDelete);
        let term = match O::KIND {
            Kind::Domain if is_deleted => Term::ended(header.updated.unwrap_or(backend.now())),
            _ => Term::default(),
        };
        Version::new(backend, member, info.clone(), Extras { term, ..Extras::default() })
            .save(self.tx)?;
        Ok(Fate::Recorded)
    }

    fn kept_by_others(&self, kind: Kind, names: &[String]) -> Result<Vec<String>> {
        let mut notes = Vec::new();
        for name in names {
            let foreign = self.record(kind, name)?.filter(|it| it.member != self.entry.member);
            notes.extend(foreign.map(|it| format!("its {kind} {name} stays {}'s", it.member)));
        }
        Ok(notes)
    }

    fn is_changing<O: Object>(&self, info: &O) -> Result<bool> {
        queue::is_changing(self.tx, self.registry(), O::KIND, info.header().name)
    }

    fn record(&self, kind: Kind, name: &str) -> Result<Option<Record>> {
        objects::find(self.tx, self.registry(), kind, name)
    }

    fn registry(&self) -> &str {
        &self.entry.backend.id
    }
}
