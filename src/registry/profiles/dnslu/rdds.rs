//! What the public learns of hosts and contacts, of which each registrar has its own.

use dialects::IN_PROCESS_ID;
use eppgate_epp_client::contact::{Disclose, Form, InfoData};
use eppgate_epp_client::dnslu::{ContactDetails, Field};
use store::Result;

use super::scope::key;
use crate::model::contact::Contact;
use crate::model::context::Context;
use crate::model::host::Host;
use crate::model::object::{Kind, Object};

/// Returns `shown` with the contact's flags in the standard form. That form holds flags of one
/// value only, so it gets those that go against the default.
pub fn contact(contact: &Object<Contact>, shown: InfoData, is_shown_by_default: bool) -> InfoData {
    let ContactDetails { kind, disclosure } = &contact.details.profile_state.details;
    let allow = !is_shown_by_default;
    let names = |field| disclosure.get(&field) == Some(&allow);
    let forms = |field| names(field).then_some(Form::Local).into_iter().collect();
    let disclose = Disclose {
        allow,
        name: forms(Field::Name),
        organization: forms(Field::Organization),
        address: forms(Field::Address),
        voice: names(Field::Voice),
        fax: names(Field::Fax),
        email: names(Field::Email),
    };
    let email = if kind.is_holder() {
        String::new()
    } else {
        shown.email
    };
    InfoData {
        disclose: Some(disclose),
        email,
        ..shown
    }
}

/// Returns the number of the oldest host of this name that a domain uses.
pub fn host(context: &Context<'_>, name: &str) -> Result<Option<i64>> {
    let sql = "SELECT number FROM registry_objects WHERE registry = ?1 AND kind = ?2 AND name = ?3
               AND EXISTS (SELECT 1 FROM registry_links WHERE target = number)";
    let registrars: Vec<String> = context.transaction.all("SELECT id FROM registrars", &[])?;
    let mut numbers = Vec::new();
    for client in registrars.iter().map(String::as_str).chain([IN_PROCESS_ID]) {
        let key = key(&Context { client, ..*context }, Host::KIND, name);
        let found = context
            .transaction
            .optional(sql, &[&context.registry.id, &Host::KIND, &key]);
        numbers.extend::<Option<i64>>(found?);
    }
    Ok(numbers.into_iter().min())
}
