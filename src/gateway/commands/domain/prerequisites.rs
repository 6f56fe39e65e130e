//! The hosts and contacts that a domain's command makes or changes on its way.

use eppgate_epp_client::domain::NameServers;
use eppgate_payload_spec::Refusal;
use registrar::objects;
use registrar::objects::uses::User;
use registrar::objects::{Domain, Host, Kind, Object};
use registrar::ownership::Version;

use super::name_servers::HostWork;
use crate::commands::contact::autosync::{Copy, Made};
use crate::commands::engine::{Change, CommandError, Outcome, Receipt, Refusable, Target};

/// The work that is done so far. After a refusal, no more is done.
#[derive(Default)]
pub struct Prerequisites {
    hosts: Vec<ReadyHost>,
    contacts: Vec<Made>,
    pub refusal: Option<Refusal>,
    /// Whether the registry has yet to decide on a host.
    pub is_pending: bool,
}

enum ReadyHost {
    Glue(Version<Host>),
    /// A host without addresses. After a lost reply, another command that needed it may have been
    /// its maker.
    Bare(Version<Host>),
}

impl Prerequisites {
    pub async fn make_contacts<O: Object>(
        &mut self,
        target: &Target<'_, O>,
        copies: &[Copy],
    ) -> Result<(), CommandError> {
        for copy in copies {
            match CommandError::split_refusal(copy.make(target).await)? {
                Ok((_, made)) => self.contacts.push(made),
                Err(refusal) => {
                    self.refusal = Some(refusal);
                    break;
                }
            }
        }
        Ok(())
    }

    pub async fn work_on_hosts(
        &mut self,
        domain: &Target<'_, Domain>,
        work: &[HostWork],
    ) -> Result<(), CommandError> {
        for host in work {
            if self.refusal.is_some() {
                break;
            }
            match host.carry_out(domain).await? {
                Ok((receipt, version)) => {
                    self.is_pending |= receipt.is_pending;
                    let ready = if host.is_bare_create() {
                        ReadyHost::Bare
                    } else {
                        ReadyHost::Glue
                    };
                    self.hosts.extend(version.map(ready));
                }
                Err(refusal) => self.refusal = Some(refusal),
            }
        }
        Ok(())
    }

    pub async fn make_house_hosts(
        &mut self,
        domain: &Target<'_, Domain>,
        names: &[String],
    ) -> Result<(), CommandError> {
        if self.refusal.is_none() {
            let made = super::house::make_hosts(domain, names).await?;
            self.hosts.extend(made.into_iter().map(ReadyHost::Bare));
        }
        Ok(())
    }

    /// Sends the domain's own frame, unless a prerequisite was refused.
    pub async fn and_then(
        &mut self,
        domain: &Target<'_, Domain>,
        step: &str,
        change: &impl Change<Domain>,
    ) -> Result<Refusable<Receipt>, CommandError> {
        match self.refusal.take() {
            Some(refusal) => Ok(Err(refusal)),
            None => CommandError::split_refusal(domain.apply(step, change).await),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.hosts.is_empty() && self.contacts.is_empty()
    }

    /// Makes `outcome` record the hosts and contacts.
    pub fn recorded_by(self, outcome: Outcome) -> Outcome {
        let Self {
            hosts, contacts, ..
        } = self;
        outcome.then(move |tx| {
            for host in hosts {
                match host {
                    ReadyHost::Glue(version) => version.save(tx)?,
                    ReadyHost::Bare(version) => version.save_unless_recorded(tx)?,
                }
            }
            for contact in &contacts {
                contact.save(tx)?;
            }
            Ok(())
        })
    }
}

/// Makes `outcome`, which saves the domain, protect the name servers that the registry does not
/// show until it has decided on them.
pub fn awaiting(outcome: Outcome, domain: &Target<'_, Domain>, servers: &NameServers) -> Outcome {
    let registry = domain.backend.id.clone();
    let name = domain.name.clone();
    let servers = servers.clone();
    outcome.then(move |tx| {
        if let Some(record) = objects::find(tx, &registry, Kind::Domain, &name)? {
            for server in servers.names() {
                User::of(&record).link_to_name(tx, Kind::Host, server)?;
            }
        }
        Ok(())
    })
}
