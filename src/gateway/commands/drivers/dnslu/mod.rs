//! The driver of DNS-LU.
//!
//! It replaces the commands that have little in common with their standard form. The others call
//! it from their own flow.

mod contact;
mod create;
mod deletion;
mod domain;
mod effects;
mod hosts;
mod restore;
mod transfer;

use std::future::ready;
use std::net::IpAddr;

use eppgate_epp_client::Status;
use eppgate_epp_client::contact::Create;
use eppgate_epp_client::domain::Update;
use eppgate_payload_spec::{Command, Payload, Refusal, Request, ResultCode, catalogue};
use futures_util::FutureExt;
use registrar::backend::Backend;
use registrar::objects::{Contact, Domain, Host, Kind, LocalData};
use registrar::transfers::Transfer;

use super::{Driver, Flow, Work, scheduling_key};
use crate::commands::contact::autosync::Copy;
use crate::commands::engine::{Found, Outcome, Receipt, Target};
use crate::commands::registration::contacts::Contacts;

/// Stands where EPP demands a password that the registry ignores.
const NO_PASSWORD: &str = "ignored";

static FLOWS: &[(&Command, Flow)] = &[
    (&catalogue::DOMAIN_CREATE, |domain| {
        create::run(domain).boxed()
    }),
    (&catalogue::DOMAIN_DELETE, |domain| {
        deletion::run(domain).boxed()
    }),
    (&catalogue::DOMAIN_RESTORE, |domain| {
        restore::run(domain).boxed()
    }),
    (&catalogue::DOMAIN_TRANSFER_REQUEST, |domain| {
        transfer::request::run(domain).boxed()
    }),
    (&catalogue::DOMAIN_TRANSFER_CANCEL, |domain| {
        transfer::answers::cancel(domain).boxed()
    }),
    (&catalogue::DOMAIN_TRANSFER_REPLY, |domain| {
        transfer::answers::reply(domain).boxed()
    }),
    (&catalogue::DOMAIN_TRANSFER_PROCEED, |domain| {
        transfer::proceed::run(domain).boxed()
    }),
    (&catalogue::DOMAIN_RENEW, |domain| {
        lacking(
            domain,
            "renews each domain by itself: just keep funds ready",
        )
    }),
    (&catalogue::DOMAIN_ADVERTISING_CREATE, |domain| {
        lacking(
            domain,
            "lends no domain to a partner: change its name servers",
        )
    }),
];

/// Refuses a command that the registry does not have. The registry is the subject of `reason`.
fn lacking<'a>(domain: &Target<'_, Domain>, reason: &str) -> Work<'a, Outcome> {
    let advice = format!("{} {reason}", domain.backend.id);
    let refusal = domain.refusal(ResultCode::UNIMPLEMENTED_COMMAND, advice);
    ready(Err(refusal.into())).boxed()
}

pub struct DnsLu;

impl Driver for DnsLu {
    fn domain_flow(&self, request: &Request) -> Option<Flow> {
        let command = request.command();
        // A delete without a date is the standard one.
        if command == &catalogue::DOMAIN_DELETE && scheduling_key(request).is_none() {
            return None;
        }
        let (_, flow) = FLOWS.iter().find(|(replaced, _)| *replaced == command)?;
        Some(*flow)
    }

    fn create_contact<'a>(
        &self,
        contact: &'a Target<'a, Contact>,
        step: &'a str,
        wanted: &'a Create,
        local_data: &'a mut LocalData,
    ) -> Option<Work<'a, Receipt>> {
        Some(contact::create(contact, step, wanted, local_data).boxed())
    }

    fn update_contact<'a>(
        &self,
        contact: &'a Target<'a, Contact>,
        wanted: &'a Create,
        local_data: &'a mut LocalData,
    ) -> Option<Work<'a, Receipt>> {
        Some(contact::update(contact, wanted, local_data).boxed())
    }

    fn takes_both_disclosure_lists(&self) -> bool {
        true
    }

    fn check_host_addresses(
        &self,
        host: &Target<'_, Host>,
        addresses: &[IpAddr],
    ) -> Result<(), Refusal> {
        hosts::check_addresses(host, addresses)
    }

    fn replace_contacts<'a>(
        &self,
        domain: &'a Target<'a, Domain>,
        current: &'a Contacts,
        wanted: &'a Contacts,
        copies: &'a [Copy],
    ) -> Work<'a, Vec<(String, String)>> {
        domain::replace_contacts(domain, current, wanted, copies).boxed()
    }

    fn adapt_domain_update(
        &self,
        domain: &Target<'_, Domain>,
        found: &Found<Domain>,
        servers: &[String],
        frame: &mut Update,
        local_data: &mut LocalData,
    ) -> Result<(), Refusal> {
        domain::adapt_update(domain, found, servers, frame, local_data)
    }

    fn mirror(&self, kind: Kind, names: &[&str]) -> Vec<Status> {
        domain::mirror(kind, names)
    }

    fn note_mirror(&self, local_data: &mut LocalData) {
        // This tells `statuses::of` which mirror to expect, and an imported domain has none yet.
        local_data.retained();
    }

    fn transfer_progress<'a>(
        &self,
        backend: &'a Backend,
        transfer: &'a Transfer,
    ) -> Option<Work<'a, Payload>> {
        Some(transfer::progress(backend, transfer).boxed())
    }
}
