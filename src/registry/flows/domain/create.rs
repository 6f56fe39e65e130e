//! Registers a domain (RFC 5731, section 3.2.1).

use eppgate_epp_client::dnssec::Update;
use eppgate_epp_client::domain::{Create, NameServers};
use eppgate_epp_client::eligibility::Operation;
use eppgate_epp_client::{Extensions, fee};

use super::{idn, launch};
use crate::allocation::decision::reject_overtaken;
use crate::allocation::rights::{Rights, Wish};
use crate::eligibility;
use crate::flows::{application, fees};
use crate::model::context::{Context, Outcome, done};
use crate::model::domain::{Domain, dnssec};
use crate::model::object::{Kind, Object};
use crate::model::registration::Order;
use crate::model::variants;

pub fn create(context: &Context<'_>, command: Create, extended: &Extensions) -> Outcome {
    let name = context
        .registry
        .domain_name(&command.name)
        .map_err(|flaw| Domain::NAME.flawed(&command.name, flaw))?;
    if let Some(answer) = application::earlier(context, &name, extended)? {
        return Ok(answer);
    }
    Object::<Domain>::ensure_unused_name(context, &name)?;
    let applied_in = launch::admit(context, &name, extended)?;
    let wish = if applied_in.is_some() {
        Wish::Application
    } else {
        Wish::Registration
    };
    let rights = Rights::in_domain(context, &name)?;
    if let Some(obstacle) = rights.obstacle(wish, extended.consent.as_deref())? {
        return Err(obstacle.refusal(wish, Domain::NAME, &name));
    }
    let Rights {
        interests,
        applications,
        ..
    } = rights;
    launch::check_evidence(context, &name, extended)?;
    let idn_table = idn::admit(context, &name, extended.idn.as_ref())?;
    fees::ensure_agreed(
        context,
        &name,
        fee::Action::Create,
        command.period,
        command.fee.as_ref(),
    )?;
    eligibility::admit(context, &name, extended)?;
    let mut order = Order::new::<Domain>(context, command.period, command.auth_info)?;
    order.discount = eligibility::discount(context, Operation::Create, extended)?;

    let mut domain = Domain {
        idn_table,
        ..Domain::default()
    };
    let registrant = command.registrant.as_deref();
    domain
        .registration
        .change_contacts::<Domain>(context, registrant, &[], &command.contacts)?;
    domain.change_name_servers(context, &NameServers::default(), &command.name_servers)?;
    let signing = Update {
        add: command.dnssec,
        ..Update::default()
    };
    dnssec::change(context, &mut domain.dnssec, signing)?;

    if let Some(phase) = applied_in {
        return application::open(context, phase, name, order, domain, extended);
    }
    let holder = domain.holder_number();
    let (number, data) = order.fill(context, Some(name), domain)?;
    variants::block(context, number, &data.name)?;
    eligibility::reviews::begin(context, number, holder)?;
    interests.tell_watches(context, number, &data.name)?;
    reject_overtaken(context, applications)?;
    done(data)
}
