//! Code for the registries whose ways no strategy describes. A profile names its driver.

mod dnslu;

use std::future::ready;
use std::net::IpAddr;

use dialects::profiles;
use eppgate_epp_client::Status;
use eppgate_epp_client::contact::Create;
use eppgate_epp_client::domain::Update;
use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode, keys};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use registrar::backend::Backend;
use registrar::objects::{Contact, Domain, Host, Kind, LocalData};
use registrar::transfers::Transfer;

use crate::commands::contact::autosync::Copy;
use crate::commands::declaration;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Receipt, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::shared::statuses;

/// A driver's part of a command.
pub type Work<'a, T> = BoxFuture<'a, Result<T, CommandError>>;

/// Runs a whole command about a domain in place of its standard handler.
pub type Flow = for<'a> fn(&'a Target<'a, Domain>) -> Work<'a, Outcome>;

/// The points at which a registry may leave the standard way. Each default is that way.
pub trait Driver: Sync {
    /// Returns the flow that replaces the whole command, if the driver has one.
    fn domain_flow(&self, _request: &Request) -> Option<Flow> {
        None
    }

    /// Creates a contact, or returns `None` to have the standard frame sent.
    fn create_contact<'a>(
        &self,
        _contact: &'a Target<'a, Contact>,
        _step: &'a str,
        _wanted: &'a Create,
        _local_data: &'a mut LocalData,
    ) -> Option<Work<'a, Receipt>> {
        None
    }

    /// Updates a contact, or returns `None` to have the standard frame sent.
    fn update_contact<'a>(
        &self,
        _contact: &'a Target<'a, Contact>,
        _wanted: &'a Create,
        _local_data: &'a mut LocalData,
    ) -> Option<Work<'a, Receipt>> {
        None
    }

    /// Returns true if a contact may list both what to show and what to withhold.
    fn takes_both_disclosure_lists(&self) -> bool {
        false
    }

    /// Refuses addresses that the registry would not take for one host.
    fn check_host_addresses(
        &self,
        _host: &Target<'_, Host>,
        _addresses: &[IpAddr],
    ) -> Result<(), Refusal> {
        Ok(())
    }

    /// Checks a domain's new contacts, and returns the roles and ids that only the gateway keeps.
    fn replace_contacts<'a>(
        &self,
        _domain: &'a Target<'a, Domain>,
        _current: &'a Contacts,
        wanted: &'a Contacts,
        _copies: &'a [Copy],
    ) -> Work<'a, Vec<(String, String)>> {
        ready(Ok(wanted.others())).boxed()
    }

    /// Checks a domain's update, and moves what the registry cannot take into `local_data`.
    fn adapt_domain_update(
        &self,
        _domain: &Target<'_, Domain>,
        _found: &Found<Domain>,
        _servers: &[String],
        _frame: &mut Update,
        _local_data: &mut LocalData,
    ) -> Result<(), Refusal> {
        Ok(())
    }

    /// Returns the EPP statuses that the registry is to show for the gateway's statuses `names`.
    fn mirror(&self, kind: Kind, names: &[&str]) -> Vec<Status> {
        statuses::mirror(kind, names)
    }

    /// Notes in `local_data` which mirror the object has from now on.
    fn note_mirror(&self, _local_data: &mut LocalData) {}

    /// Asks where a transfer stands, or returns `None` if the gateway's own forms tell that.
    fn transfer_progress<'a>(
        &self,
        _backend: &'a Backend,
        _transfer: &'a Transfer,
    ) -> Option<Work<'a, Payload>> {
        None
    }
}

struct Standard;

impl Driver for Standard {}

pub fn of(backend: &Backend) -> &'static dyn Driver {
    match backend.policy.profile.driver {
        None => &Standard,
        Some(profiles::Driver::DnsLu) => &dnslu::DnsLu,
    }
}

/// Returns false for most commands of most gateways, which therefore need not be routed twice.
pub fn may_take_over(context: &Context) -> bool {
    let request = &context.request;
    let has_flow = |backend: &Backend| of(backend).domain_flow(request).is_some();
    context.registries.iter().any(|backend| has_flow(backend)) || scheduling_key(request).is_some()
}

/// Runs the flow of the domain's driver. Returns `None` if the command is to take its standard way.
pub async fn take_over(context: &Context) -> Result<Option<Outcome>, CommandError> {
    let domain = &Target::<Domain>::named_by(context).await?;
    if let Some(flow) = of(domain.backend).domain_flow(&context.request) {
        return flow(domain).await.map(Some);
    }
    let Some(key) = scheduling_key(&context.request) else {
        return Ok(None);
    };
    let advice = format!("{} schedules nothing: leave this out", domain.backend.id);
    Err(Refusal::new(ResultCode::UNIMPLEMENTED_OPTION, advice)
        .key(key)
        .into())
}

/// Returns the field that sets or withdraws a date for the registry. Only a driver can follow it.
fn scheduling_key(request: &Request) -> Option<&'static str> {
    if !declaration::is_schedulable(request) {
        return None;
    }
    [
        keys::DELETION_DATE.as_str(),
        keys::DELETION_CANCEL.as_str(),
        keys::TRANSFER_EXECUTION_DATE.as_str(),
    ]
    .into_iter()
    .find(|key| request.text(key).is_some() && request.flag(key) != Some(false))
}
