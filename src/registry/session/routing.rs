//! Which of a listener's registries a command is for.

use std::sync::Arc;

use eppgate_epp_client::server::{Action, Data};
use eppgate_epp_client::{
    Availability, Extensions, MessageQueue, Refusal, Response, ResultCode, domain, email, host,
    namespace, poll,
};

use crate::model::context::{Failure, Outcome, done};
use crate::model::domain_of_profile_command;
use crate::model::email::domain_of;
use crate::service::{Registry, Session};

/// The registries that a session can reach.
#[derive(Clone)]
pub struct Routes {
    /// The registry that takes every command whose name lies under no other registry's TLD.
    home: Arc<Registry>,
    others: Vec<Arc<Registry>>,
}

impl Routes {
    pub fn new(registries: Vec<Arc<Registry>>) -> Option<Self> {
        let (home, others) = registries.split_first()?;
        Some(Self {
            home: home.clone(),
            others: others.to_vec(),
        })
    }

    /// Narrows the routes. A server name whose first label is a registry's id leads to that
    /// registry alone.
    pub fn for_server_name(&self, name: Option<&str>) -> Self {
        let label = name
            .and_then(|name| name.split('.').next())
            .unwrap_or_default();
        match self
            .all()
            .find(|registry| registry.settings.id.eq_ignore_ascii_case(label))
        {
            Some(registry) => Self {
                home: registry.clone(),
                others: Vec::new(),
            },
            None => self.clone(),
        }
    }

    pub fn home(&self) -> &Registry {
        &self.home
    }

    pub fn greeting(&self) -> String {
        self.home.greeting(&self.others)
    }

    pub fn offers_object(&self, uri: &str) -> bool {
        self.offering(uri).is_some()
    }

    pub fn offers_extension(&self, uri: &str) -> bool {
        self.all()
            .flat_map(|registry| registry.settings.extensions())
            .any(|offered| offered == uri)
    }

    /// Returns the first registry that has this kind of object.
    fn offering(&self, uri: &str) -> Option<&Arc<Registry>> {
        self.all()
            .find(|registry| registry.settings.objects().contains(&uri))
    }

    /// Returns the one registry that serves all of `names`.
    fn serving_all(&self, names: &[String]) -> Outcome<&Arc<Registry>> {
        let first = names.first().map_or(&self.home, |name| self.serving(name));
        if names
            .iter()
            .all(|name| Arc::ptr_eq(self.serving(name), first))
        {
            return Ok(first);
        }
        let reason = "a check with an extension takes the names of one registry; split it by TLD";
        Err(Refusal::new(ResultCode::PARAMETER_POLICY_ERROR, reason).into())
    }

    fn all(&self) -> impl Iterator<Item = &Arc<Registry>> {
        std::iter::once(&self.home).chain(&self.others)
    }

    /// Returns the registry with the longest TLD that `name` lies under.
    fn serving(&self, name: &str) -> &Arc<Registry> {
        let name = domain_of(name).to_ascii_lowercase();
        let matches = self
            .all()
            .filter_map(|registry| Some((registry.settings.domain_above(&name)?, registry)));
        matches
            .max_by_key(|(domain, _)| domain.len())
            .map_or(&self.home, |(_, registry)| registry)
    }

    pub async fn run(
        &self,
        session: &Session,
        action: Action,
        extended: Extensions,
        command_id: Option<&str>,
    ) -> Outcome {
        if self.others.is_empty() {
            return self
                .home
                .run_with(session, action, extended, command_id)
                .await;
        }
        match action {
            // Prices, phases and trademark claims are those of one registry.
            Action::DomainCheck(command)
                if command.fees.is_some() || extended != Extensions::default() =>
            {
                self.serving_all(&command.names)?
                    .run_with(session, command.into(), extended, command_id)
                    .await
            }
            Action::DomainCheck(command) => {
                let check_of = |names| {
                    domain::Check {
                        names,
                        ..Default::default()
                    }
                    .into()
                };
                done(domain::CheckData {
                    results: self.check(session, &command.names, check_of).await?,
                    ..Default::default()
                })
            }
            Action::HostCheck(command) => {
                let check_of = |names| host::Check { names }.into();
                done(host::CheckData {
                    results: self.check(session, &command.names, check_of).await?,
                })
            }
            Action::EmailCheck(command) => {
                let check_of = |names| email::Check { names }.into();
                done(email::CheckData {
                    results: self.check(session, &command.names, check_of).await?,
                })
            }
            Action::PollRequest(_) => self.oldest_message(session).await,
            Action::PollAcknowledge(command) => self.acknowledge(session, command).await,
            action => {
                self.responsible_for(&action)?
                    .run_with(session, action, extended, command_id)
                    .await
            }
        }
    }

    /// Returns the registry of the name in a command, or else the first that has such objects.
    fn responsible_for(&self, action: &Action) -> Result<&Arc<Registry>, Refusal> {
        let registry = match subject(action) {
            Some((object, Some(name))) => {
                Some(self.serving(name)).filter(|registry| registry.settings.offers(object))
            }
            Some((object, None)) => self.offering(object),
            None => Some(&self.home),
        };
        let reason = "the registry of this name has no such objects";
        registry.ok_or_else(|| Refusal::new(ResultCode::UNIMPLEMENTED_OBJECT_SERVICE, reason))
    }

    /// Asks each registry about its own names, and answers in the order of the question.
    async fn check(
        &self,
        session: &Session,
        names: &[String],
        command: impl Fn(Vec<String>) -> Action,
    ) -> Outcome<Vec<Availability>> {
        let mut results = Vec::new();
        for registry in self.all() {
            let is_served = |(_, name): &(usize, String)| Arc::ptr_eq(self.serving(name), registry);
            let (positions, own): (Vec<_>, _) =
                names.iter().cloned().enumerate().filter(is_served).unzip();
            let answers = match registry.run(session, command(own)).await?.data {
                Data::DomainCheck(data) => data.results,
                Data::HostCheck(data) => data.results,
                Data::EmailCheck(data) => data.results,
                _ => Vec::new(),
            };
            results.extend(positions.into_iter().zip(answers));
        }
        results.sort_by_key(|(position, _)| *position);
        Ok(results.into_iter().map(|(_, result)| result).collect())
    }

    /// Answers a poll request as if the queues of all registries were one.
    async fn oldest_message(&self, session: &Session) -> Outcome {
        let mut heads = Vec::new();
        for registry in self.all() {
            heads.push(registry.run(session, poll::Request.into()).await?);
        }
        let count = heads
            .iter()
            .flat_map(|head| &head.message_queue)
            .map(|queue| queue.count)
            .sum();
        let oldest = heads.into_iter().min_by_key(|head| {
            (
                head.message_queue.is_none(),
                head.message_queue.as_ref().map(|queue| queue.queued),
            )
        });
        let mut oldest = oldest.unwrap_or_default();
        if let Some(queue) = &mut oldest.message_queue {
            queue.count = count;
        }
        Ok(oldest)
    }

    /// Acknowledges a message. Message ids are unique across the registries of a store, so at most
    /// one registry knows the id.
    async fn acknowledge(&self, session: &Session, command: poll::Acknowledge) -> Outcome {
        let mut outcome = self.home.run(session, command.clone().into()).await;
        for registry in &self.others {
            let is_unknown = matches!(&outcome, Err(Failure::Refused(refusal))
                if refusal.code == ResultCode::OBJECT_DOES_NOT_EXIST);
            if is_unknown {
                outcome = registry.run(session, command.clone().into()).await;
            }
        }
        let response = outcome?;
        let remaining = self.oldest_message(session).await?.message_queue;
        let message_queue = remaining.map(|queue| MessageQueue {
            count: queue.count,
            id: command.message_id,
            ..Default::default()
        });
        Ok(Response {
            message_queue,
            ..response
        })
    }
}

/// Returns the namespace of a command's object, and the one DNS name or address that it is about.
pub fn subject(action: &Action) -> Option<(&'static str, Option<&str>)> {
    let (object, name) = match action {
        Action::BalanceInfo(_) => (namespace::BALANCE, None),
        Action::DomainCheck(_) => (namespace::DOMAIN, None),
        Action::DomainInfo(command) => (namespace::DOMAIN, Some(&command.name)),
        Action::DomainCreate(command) => (namespace::DOMAIN, Some(&command.name)),
        Action::DomainUpdate(command) => (namespace::DOMAIN, Some(&command.name)),
        Action::DomainRenew(command) => (namespace::DOMAIN, Some(&command.name)),
        Action::DomainDelete(command) => (namespace::DOMAIN, Some(&command.name)),
        Action::DomainTransfer(command) => (namespace::DOMAIN, Some(&command.name)),
        Action::AuctionInfo(command) => (namespace::EPPGATE, Some(&command.name)),
        Action::AuctionBid(command) => (namespace::EPPGATE, Some(&command.name)),
        Action::HostCheck(_) => (namespace::HOST, None),
        Action::HostInfo(command) => (namespace::HOST, Some(&command.name)),
        Action::HostCreate(command) => (namespace::HOST, Some(&command.name)),
        Action::HostUpdate(command) => (namespace::HOST, Some(&command.name)),
        Action::HostDelete(command) => (namespace::HOST, Some(&command.name)),
        Action::ContactCheck(_)
        | Action::ContactInfo(_)
        | Action::ContactCreate(_)
        | Action::ContactUpdate(_)
        | Action::ContactDelete(_)
        | Action::ContactTransfer(_) => (namespace::CONTACT, None),
        Action::PreauthCreate(_)
        | Action::PreauthInfo(_)
        | Action::PromotionInfo(_)
        | Action::VerificationInfo(_) => (namespace::EPPGATE, None),
        Action::EmailCheck(_) => (namespace::EMAIL, None),
        Action::EmailInfo(command) => (namespace::EMAIL, Some(&command.name)),
        Action::EmailCreate(command) => (namespace::EMAIL, Some(&command.name)),
        Action::EmailUpdate(command) => (namespace::EMAIL, Some(&command.name)),
        Action::EmailRenew(command) => (namespace::EMAIL, Some(&command.name)),
        Action::EmailDelete(command) => (namespace::EMAIL, Some(&command.name)),
        Action::EmailTransfer(command) => (namespace::EMAIL, Some(&command.name)),
        Action::WatchInfo(_)
        | Action::WatchCreate(_)
        | Action::WatchUpdate(_)
        | Action::WatchRenew(_)
        | Action::WatchDelete(_) => (namespace::WATCH, None),
        Action::ProtectionCheck(_)
        | Action::ProtectionInfo(_)
        | Action::ProtectionCreate(_)
        | Action::ProtectionUpdate(_)
        | Action::ProtectionRenew(_)
        | Action::ProtectionDelete(_) => (namespace::PROTECTION, None),
        _ => (namespace::DOMAIN, Some(domain_of_profile_command(action)?)),
    };
    Some((object, name.map(String::as_str)))
}
