//! Creates, shows, changes and deletes an address.

use eppgate_epp_client::Extensions;
use eppgate_epp_client::email::{Create, CreateData, Delete, Info, Transfer, Update};

use crate::allocation::rights;
use crate::allocation::rights::Wish;
use crate::model::context::{Context, Outcome, done};
use crate::model::domain::Domain;
use crate::model::email::{Email, data, domain_of};
use crate::model::interests as claims;
use crate::model::interests::Claims;
use crate::model::mailbox::Mailbox;
use crate::model::object::{Kind, Object};
use crate::model::registration::{Order, Registered};

pub fn create(context: &Context<'_>, command: Create, extended: &Extensions) -> Outcome {
    let (user, domain) = (context.registry.address_name(&command.name))
        .map_err(|flaw| Email::NAME.flawed(&command.name, flaw))?;
    let name = format!("{user}@{domain}");
    Object::<Email>::ensure_unused_name(context, &name)?;
    let claims = Claims::on_address(context, &user, &domain)?;
    let consent = extended.consent.as_deref();
    if let Some(obstacle) = rights::address_obstacle(context, &domain, &claims, consent)? {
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
    claims::add::<Email>(context, &claims::of_addresses(&domain), number, None)?;
    claims.tell_watches(context, number, &data.name)?;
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
    let mut email = Object::<Email>::load_own(context, &command.name)?;
    if command.is_empty() {
        return Err(Email::empty_update());
    }
    let Update {
        add,
        remove,
        registrant,
        ..
    } = &command;
    email.update_statuses(&remove.statuses, &add.statuses)?;
    let links_before = email.details.links();
    if registrant.is_some() || !remove.contacts.is_empty() || !add.contacts.is_empty() {
        let (registration, registrant) = (&mut email.details.registration, registrant.as_deref());
        registration.change_contacts::<Email>(
            context,
            registrant,
            &remove.contacts,
            &add.contacts,
        )?;
    }
    if let Some(forward_to) = command.forward_to {
        email.details.forward_to = destination(context, &email.name, forward_to)?;
    }
    email.change_password(context, command.auth_info, command.remove_auth_info)?;
    email.save_relinked(context, &links_before)?;
    done(())
}

pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    let mut email = Object::<Email>::load_own(context, &command.name)?;
    email.delete_at_once(context, &claims::of_addresses(domain_of(&email.name)))?;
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
