//! Registers a domain (RFC 5731, section 3.2.1).

use eppgate_epp_client::dnssec::Update;
use eppgate_epp_client::domain::{Create, CreateData, NameServers};

use super::grace::Purchase;
use super::{Domain, dnssec, period};
use crate::clock::years_after;
use crate::registry::billing;
use crate::registry::flow::{Context, Outcome, done};
use crate::registry::links::{self, Targets};
use crate::registry::object::{Kind, Object, new_password};

pub fn create(context: &Context<'_>, command: Create) -> Outcome {
    let name = (context.registry.domain_name(&command.name))
        .map_err(|flaw| flaw.refusal(Domain::NAME, &command.name))?;
    Object::<Domain>::ensure_unused_name(context, &name)?;
    if context.registry.reserves(&name) {
        return Err(
            Domain::NAME.against_policy(name, "the registry reserves this name; choose another")
        );
    }
    let years = period::years(context, command.period)?;
    let password = new_password::<Domain>(command.auth_info)?;

    let mut domain = Domain { expires: context.now(), ..Domain::default() };
    domain.change_contacts(context, command.registrant.as_deref(), &[], &command.contacts)?;
    domain.change_name_servers(context, &NameServers::default(), &command.name_servers)?;
    let signing = Update { add: command.dnssec, ..Update::default() };
    dnssec::change(context, &mut domain.dnssec, signing)?;

    let price = context.registry.prices.create.times(years.into());
    billing::charge(context, price, Purchase::Create.cause(), &name)?;
    let expires = years_after(context.now(), years);
    domain.extend(context, Purchase::Create, expires, price);
    let number = Object::create(context, &name, password.as_deref(), &domain)?;
    links::replace(context, number, &Targets::new(), &domain.targets())?;
    done(CreateData { name, created: context.now(), expires: Some(expires), expiry_day: None })
}
