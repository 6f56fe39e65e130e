//! Applications (RFC 8334): domains as they would be, until the registry picks one for the name.
//!
//! An application is an object whose name is its id. It is paid for when it is made.

use common::money::Money;
use eppgate_epp_client::change::Change;
use eppgate_epp_client::domain::{Hosts, InfoData};
use eppgate_epp_client::launch::{Report, Shown, Standing, State};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{Status, launch, namespace};
use serde::{Deserialize, Serialize};

use super::context::{Context, Element};
use super::domain::{Domain, shown};
use super::links::Targets;
use super::object::{Kind, Object};
use super::registration::Registered;
use super::{links, registration, variants};

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Application {
    pub domain_name: String,
    pub phase: String,
    pub state: State,
    pub reason: Option<String>,
    pub years: u8,
    pub paid: Money,
    /// The id of the pre-authentication that the application counts against.
    pub preauth: Option<String>,
    /// The domain's number, which is set aside so that the domain gets the ROID that its
    /// application showed.
    pub domain_number: i64,
    /// The domain as it would be. It is empty once the application is decided.
    pub domain: Domain,
}

/// How the sponsor is told of an application's new state.
pub struct News {
    pub text: String,
    /// Whether the message shows the application. Otherwise it reports the end of a pending
    /// command.
    pub shows_application: bool,
    /// The id of the pending command.
    pub server_transaction_id: String,
}

impl Kind for Application {
    const KIND: &'static str = "application";
    const LETTER: char = 'A';
    const NAME: Element = Element(namespace::LAUNCH, "applicationID");
    const CLIENT_STATUSES: &'static [Status] = registration::CLIENT_STATUSES;

    fn element(name: &'static str) -> Element {
        Domain::element(name)
    }

    fn report(
        context: &Context<'_>,
        application: &Object<Self>,
        _: Change,
    ) -> store::Result<Message> {
        let shown = Object::<Self>::by_number(context, application.number)?.show(context)?;
        Ok(Message::Application(Report::Changed(shown.into())))
    }
}

impl Object<Application> {
    pub fn standing(&self) -> Standing {
        Standing {
            phase: launch::Phase::named(&self.details.phase),
            application_id: Some(self.name.clone()),
            state: Some(self.details.state),
            reason: self.details.reason.clone(),
        }
    }

    pub fn show(self, context: &Context<'_>) -> store::Result<Shown> {
        let standing = self.standing();
        let is_open = !self.details.state.is_final();
        let Application {
            domain_name: name,
            domain_number: number,
            domain,
            ..
        } = self.details;
        let statuses = self.statuses.iter().cloned();
        let statuses = statuses
            .chain(is_open.then(|| Status::PendingCreate.into()))
            .collect();
        let domain = Object {
            number,
            name,
            creator: self.creator,
            created: self.created,
            sponsor: self.sponsor,
            updater: self.updater,
            updated: self.updated,
            transferred: None,
            password: self.password,
            statuses: Vec::new(),
            transfer: None,
            details: domain,
        };
        let data = shown(context, &domain, Hosts::Delegated, true)?;
        Ok(Shown {
            domain: InfoData {
                statuses,
                expires: None,
                ..data
            },
            standing,
        })
    }

    /// Frees the name and the objects that the application used, and takes out the domain that it
    /// would be.
    pub fn close(&mut self, context: &Context<'_>) -> store::Result<Domain> {
        let domain = std::mem::take(&mut self.details.domain);
        links::replace(context, self.number, &domain.links(), &Targets::new())?;
        let sql = "UPDATE registry_applications SET is_open = 0 WHERE number = ?1";
        context.transaction.execute(sql, &[&self.number])?;
        Ok(domain)
    }
}

/// Returns the undecided applications for a name, oldest first.
pub fn open_for(context: &Context<'_>, name: &str) -> store::Result<Vec<Object<Application>>> {
    let numbers: Vec<i64> = context.transaction.all(
        "SELECT number FROM registry_applications
         WHERE registry = ?1 AND domain = ?2 AND is_open = 1 ORDER BY number",
        &[&context.registry.id, &name],
    )?;
    numbers
        .into_iter()
        .map(|number| Object::by_number(context, number))
        .collect()
}

/// Returns the undecided applications for all spellings of a name, oldest first.
pub fn rivals_for(context: &Context<'_>, name: &str) -> store::Result<Vec<Object<Application>>> {
    let Some(base) = variants::base(context, name) else {
        return open_for(context, name);
    };
    let numbers: Vec<i64> = context.transaction.all(
        "SELECT number FROM registry_applications WHERE registry = ?1 AND domain = ?2 AND is_open = 1
         UNION
         SELECT number FROM registry_applications WHERE registry = ?1 AND base = ?3 AND is_open = 1
         ORDER BY number",
        &[&context.registry.id, &name, &base],
    )?;
    numbers
        .into_iter()
        .map(|number| Object::by_number(context, number))
        .collect()
}

/// Returns the next `limit` names that have undecided applications.
pub fn names_after(context: &Context<'_>, after: &str, limit: usize) -> store::Result<Vec<String>> {
    context.transaction.all(
        "SELECT DISTINCT domain FROM registry_applications
         WHERE registry = ?1 AND domain > ?2 AND is_open = 1 ORDER BY domain LIMIT ?3",
        &[&context.registry.id, &after, &limit],
    )
}

/// Files the applications for `name` under the base that the language tables give it now.
pub fn renew_base(context: &Context<'_>, name: &str) -> store::Result<()> {
    let Some(base) = variants::base(context, name) else {
        return Ok(());
    };
    context.transaction.execute(
        "UPDATE registry_applications SET base = ?3
         WHERE registry = ?1 AND domain = ?2 AND is_open = 1 AND (base IS NULL OR base <> ?3)",
        &[&context.registry.id, &name, &base],
    )?;
    Ok(())
}
