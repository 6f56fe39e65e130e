//! Records a holding as a member's. The owner of each object is decided here, within the commit.

use eppgate_epp_client::Status;
use registrar::objects;
use registrar::objects::{HOUSE, Host, Kind, LocalData, Object, Record, Term, uses};
use registrar::ownership::Version;
use store::{Result, Transaction};

use super::holding::Holding;
use super::sharing::Allotment;
use super::{Entry, Options, Outcome};
use crate::queue;

pub struct Adoption<'a> {
    pub tx: &'a Transaction<'a>,
    pub entry: &'a Entry,
    pub options: Options,
}

/// What became of one object.
#[derive(PartialEq, Eq)]
enum Fate {
    /// The object is now the member's.
    Recorded,
    /// The object had an owner already.
    Owned,
    /// A queued command is changing the object, so it is left alone.
    Changing,
}

impl Adoption<'_> {
    pub fn run(&self, mut holding: Holding, allotment: &mut Allotment) -> Result<Outcome> {
        if let Some(obstacle) = self.obstacle(&holding.domain)? {
            return Ok(Outcome::failed(obstacle));
        }
        let separation = allotment.separate(self.tx, self.entry, &mut holding, self.options)?;
        let mut outcome = Outcome {
            separation,
            ..Outcome::default()
        };
        if self.options.is_dry_run {
            return Ok(outcome);
        }
        let Holding {
            domain,
            contacts,
            hosts,
        } = holding;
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
                Fate::Recorded => outcome.hosts += 1,
                Fate::Changing => changing.push(format!("host {}", host.name)),
                Fate::Owned => {}
            }
        }
        outcome.is_new = self.adopt(&domain)? == Fate::Recorded;
        outcome.notes = self.take_glue(&domain.name)?;
        if !changing.is_empty() {
            outcome.failure = Some(format!(
                "a command is changing its {}: import it again",
                changing.join(" and ")
            ));
        }
        Ok(outcome)
    }

    /// Says why nothing of this domain can be taken now.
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
        if self.record(O::KIND, header.name)?.is_some() || self.is_renamed(info)? {
            return Ok(Fate::Owned);
        }
        if self.is_changing(info)? {
            return Ok(Fate::Changing);
        }
        let Entry {
            backend, member, ..
        } = self.entry;
        let is_deleted = header
            .statuses
            .iter()
            .any(|entry| entry.status == Status::PendingDelete);
        let term = match O::KIND {
            Kind::Domain if is_deleted => Term::ended(header.updated.unwrap_or(backend.now())),
            _ => Term::default(),
        };
        let local_data = LocalData {
            term,
            ..LocalData::default()
        };
        Version::new(backend, member, info.clone(), local_data).save(self.tx)?;
        Ok(Fate::Recorded)
    }

    /// A host may have been renamed since the registry described it.
    fn is_renamed<O: Object>(&self, info: &O) -> Result<bool> {
        let header = info.header();
        let known =
            uses::host_once_named(self.tx, self.registry(), header.name, header.repository_id)?;
        Ok(O::KIND == Kind::Host && known.is_some())
    }

    /// Whoever has a host under the domain controls its glue, so the host goes with the domain.
    fn take_glue(&self, domain: &str) -> Result<Vec<String>> {
        let Entry {
            backend, member, ..
        } = self.entry;
        let Some(domain) = self.record(Kind::Domain, domain)? else {
            return Ok(Vec::new());
        };
        let mut notes = Vec::new();
        for host in objects::children(self.tx, &domain)? {
            let is_host = host
                .kind(self.tx)?
                .is_some_and(|kind| kind == Kind::Host.name());
            if is_host && host.member != *member && host.member != HOUSE {
                let local_data = LocalData {
                    kept: Vec::new(),
                    ..host.local_data(self.tx)?
                };
                Version::<Host>::new(backend, member, host.info(self.tx)?, local_data)
                    .save(self.tx)?;
                notes.push(format!(
                    "its host {} passes from {} to {member}",
                    host.name, host.member
                ));
            }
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
