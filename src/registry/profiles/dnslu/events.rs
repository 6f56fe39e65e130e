//! What happens to an object of this profile when its deadline comes.

use eppgate_epp_client::Status;
use eppgate_epp_client::dnslu::{Event, Notice};
use store::clock::years_after;

use super::notice::{report_change, unasked};
use crate::model::billing;
use crate::model::contact::Contact;
use crate::model::context::Context;
use crate::model::dnslu::Delete;
use crate::model::domain::Domain;
use crate::model::host::Host;
use crate::model::object::{Kind, Object};

pub fn run_event(context: &Context<'_>, kind: &str, number: i64) -> store::Result<()> {
    match kind {
        Host::KIND => {
            let mut host = Object::<Host>::by_number(context, number)?;
            host.details.profile_state.removal = None;
            remove_if_unused(context, &host, Event::HostRemoved)
        }
        Contact::KIND => {
            let mut contact = Object::<Contact>::by_number(context, number)?;
            contact.details.profile_state.removal = None;
            let is_holder = contact.details.profile_state.details.kind.is_holder();
            let event = if is_holder {
                Event::HolderRemoved
            } else {
                Event::ContactRemoved
            };
            remove_if_unused(context, &contact, event)
        }
        _ => domain_event(context, Object::by_number(context, number)?),
    }
}

fn remove_if_unused<K: Kind>(
    context: &Context<'_>,
    object: &Object<K>,
    event: Event,
) -> store::Result<()> {
    let is_kept = object.has(&Status::ServerDeleteProhibited) || object.has(&Status::PendingUpdate);
    if is_kept || object.link_status(context)?.is_some() {
        return object.save(context);
    }
    object.delete(context)?;
    object.notify(context, &object.sponsor, unasked(event))
}

fn domain_event(context: &Context<'_>, mut domain: Object<Domain>) -> store::Result<()> {
    let state = &domain.details.profile_state;
    if context.has_reached(state.answer_deadline()) {
        domain.abort_move(context, "The administrative contact did not answer in time")?;
    } else if domain.has(&Status::PendingDelete) {
        domain.abort_move(context, "The quarantine has ended")?;
        domain.discard(context)?;
        return domain.notify(context, &domain.sponsor, unasked(Event::Purged));
    } else if context.has_reached(state.delete.as_ref().map(|delete| delete.date)) {
        delete_as_scheduled(context, &mut domain)?;
    } else {
        end_year(context, &mut domain)?;
    }
    domain.store(context)
}

fn delete_as_scheduled(context: &Context<'_>, domain: &mut Object<Domain>) -> store::Result<()> {
    if domain.has(&Status::ServerDeleteProhibited) {
        domain.details.profile_state.delete = None;
        let report = domain.change_report("Not deleted at its date: serverDeleteProhibited");
        return report_change(context, report);
    }
    domain.quarantine(context)?;
    let origin = domain
        .details
        .profile_state
        .delete
        .as_ref()
        .and_then(|delete| delete.origin.clone());
    let notice = match origin {
        Some(origin) => origin.notice(Event::Quarantined),
        None => unasked(Event::Quarantined),
    };
    domain.notify(context, &domain.sponsor, notice)
}

/// Renews the domain or lets it lapse. A domain that may not be deleted is renewed in any case.
fn end_year(context: &Context<'_>, domain: &mut Object<Domain>) -> store::Result<()> {
    let lapses =
        domain.has(&Status::ClientRenewProhibited) || domain.has(&Status::ServerRenewProhibited);
    if lapses && !domain.has(&Status::ServerDeleteProhibited) {
        let now = context.now();
        domain.details.profile_state.delete = Some(
            Delete {
                origin: None,
                requested: now,
                date: now,
            }
            .into(),
        );
        return delete_as_scheduled(context, domain);
    }
    let expires = years_after(domain.details.registration.expires, 1_u8);
    domain.details.registration.expires = expires;
    let price = context.registry.prices.renew;
    billing::post(context, &domain.sponsor, -price, "autorenew", &domain.name)?;
    domain.notify(
        context,
        &domain.sponsor,
        Notice {
            expires: Some(expires),
            ..unasked(Event::Renewed)
        },
    )
}
