//! Creates, shows, changes and deletes an address.

use eppgate_epp_client::Extensions;
use eppgate_epp_client::email::{Create, CreateData, Delete, Info, Transfer, Update};

use super::{SharedUpdate, delete_object, update_object};
use crate::allocation::rights;
use crate::allocation::rights::Wish;
use crate::model::context::{Context, Outcome, done};
use crate::model::domain::Domain;
use crate::model::email::{Email, data, domain_of};
use crate::model::interests;
use crate::model::interests::Interests;
use crate::model::mailbox::Mailbox;
use crate::model::object::{Kind, Object};
use crate::model::registration::Order;

pub fn create(context: &Context<'_>, command: Create, extended: &Extensions) -> Outcome {
    let (user, domain) = context
        .registry
        .address_name(&command.name)
        .map_err(|flaw| Email::NAME.flawed(&command.name, flaw))?;
    let name = format!("{user}@{domain}");
    Object::<Email>::ensure_unused_name(context, &name)?;
    let interests = Interests::on_address(context, &user, &domain)?;
    let consent = extended.consent.as_deref();
    if let Some(obstacle) = rights::address_obstacle(context, &domain, &interests, consent)? {
        return Err(obstacle.refusal(Wish::Block, Email::NAME, &name));
    }
    let order = Order::new::<Email>(context, command.period, command.auth_info)?;

    let forward_to = destination(context, &name, command.forward_to)?;
    let mut email = Email {
        forward_to,
        ..Email::default()
    };
    let registrant = command.registrant.as_deref();
    email
        .registration
        .change_contacts::<Email>(context, registrant, &[], &command.contacts)?;
    if Object::<Domain>::locate(context, &domain)?.is_none() {
        rights::ensure_may_block(context, email.registration.registrant)?;
    }

    let (number, data) = order.fill(context, Some(name), email)?;
    interests::add::<Email>(context, &interests::of_addresses(&domain), number, None)?;
    interests.tell_watches(context, number, &data.name)?;
    done(CreateData::from(data))
}

fn destination(context: &Context<'_>, name: &str, forward_to: String) -> Outcome<Mailbox> {
    let element = Email::element("fwdTo");
    let mailbox = Mailbox::new(context, element, forward_to)?;
    if mailbox.in_ascii().eq_ignore_ascii_case(name) {
        return Err(
            element.against_policy(name, "an address cannot forward to itself; give another")
        );
    }
    Ok(mailbox)
}

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let email = Object::<Email>::load(context, &command.name)?;
    let all = email.shows_all(context, command.auth_info.as_ref())?;
    done(data(context, &email, all)?)
}

pub fn update(context: &Context<'_>, command: Update) -> Outcome {
    let shared = SharedUpdate {
        name: &command.name,
        is_empty: command.is_empty(),
        remove_statuses: &command.remove.statuses,
        add_statuses: &command.add.statuses,
        auth_info: command.auth_info,
        remove_auth_info: command.remove_auth_info,
    };
    update_object::<Email>(context, shared, |email| {
        let add = &command.add.contacts;
        let remove = &command.remove.contacts;
        let registrant = command.registrant.as_deref();
        if registrant.is_some() || !remove.is_empty() || !add.is_empty() {
            let registration = &mut email.details.registration;
            registration.change_contacts::<Email>(context, registrant, remove, add)?;
        }
        if let Some(forward_to) = command.forward_to {
            email.details.forward_to = destination(context, &email.name, forward_to)?;
        }
        Ok(())
    })
}

pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    delete_object::<Email>(context, &command.name, |email| {
        interests::of_addresses(domain_of(&email.name))
    })?;
    done(())
}

pub fn transfer(context: &Context<'_>, command: Transfer) -> Outcome {
    let email = Object::<Email>::load(context, &command.name)?;
    email.run_transfer(
        context,
        command.operation,
        command.auth_info,
        command.period,
    )
}
