//! Holders and contacts.

use eppgate_epp_client::contact::{Address, Create, Disclose, Form, InfoData, Update};
use eppgate_epp_client::dnslu::{ContactData, ContactDetails, Extension, Field};
use eppgate_epp_client::{AuthInfo, ResultCode, Status};

use super::{element, scope};
use crate::flows::contact as standard;
use crate::model::contact::{Contact, shown};
use crate::model::context::{Context, Element, Outcome, done};
use crate::model::dnslu::ContactState;
use crate::model::object::{Kind, Object};

/// The e-mail address stored for a holder. A holder has none, but EPP requires one.
const HOLDER_EMAIL: &str = "holder@registry.invalid";

pub fn info(context: &Context<'_>, id: &str) -> Outcome {
    let contact = load(context, Contact::NAME, id)?;
    let data = InfoData {
        disclose: None,
        ..shown(context, &contact)?
    };
    done(ContactData {
        contact: data,
        details: contact.details.profile_state.details,
    })
}

/// Loads one of the client's contacts, which `element` names.
pub fn load(context: &Context<'_>, element: Element, id: &str) -> Outcome<Object<Contact>> {
    let number = crate::model::links::resolve_own::<Contact>(context, element, id)?;
    let contact = Object::<Contact>::by_number(context, number)?;
    if contact.details.profile_state.is_sealed {
        let reason = "this copy opens only with the transfer that it was made for; use another";
        return Err(element.refuse(ResultCode::STATUS_PROHIBITS_OPERATION, id, reason));
    }
    Ok(contact)
}

pub fn create(context: &Context<'_>, mut command: Create, extension: Option<Extension>) -> Outcome {
    let Some(Extension::ContactCreate(details)) = extension else {
        return Err(element("type").missing("give the type: contact, holder_pers or holder_org"));
    };
    if !command.id.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return Err(Contact::NAME.malformed(command.id, "use only printable ASCII in an id"));
    }
    ensure_no_disclose(&command.disclose)?;
    command.auth_info = AuthInfo::default();
    if details.kind.is_holder() {
        command.email = HOLDER_EMAIL.into();
    }
    let id = command.id.clone();
    let response = standard::create(context, command)?;
    let mut contact = Object::<Contact>::load(context, &id)?;
    contact.details.profile_state = ContactState {
        details,
        is_sealed: false,
        removal: scope::removal_date(context),
    };
    check_and_save(context, contact)?;
    Ok(response)
}

pub fn update(context: &Context<'_>, command: Update, extension: Option<Extension>) -> Outcome {
    let contact = load(context, Contact::NAME, &command.id)?;
    contact.ensure_none_of(&[Status::ServerUpdateProhibited])?;
    ensure_offered(&command, &contact)?;
    let (add, remove) = match extension {
        Some(Extension::ContactUpdate { add, remove }) => (add, remove),
        _ => Default::default(),
    };
    if let Some(field) = add.keys().find(|field| remove.contains_key(field)) {
        return Err(element("disclose").against_policy(field, "add a flag or remove it, not both"));
    }
    if !command.is_empty() || (add.is_empty() && remove.is_empty()) {
        standard::update(context, command)?;
    }
    let mut contact = Object::<Contact>::by_number(context, contact.number)?;
    let disclosure = &mut contact.details.profile_state.details.disclosure;
    disclosure.retain(|field, _| !remove.contains_key(field));
    disclosure.extend(add);
    contact.save_update(context)?;
    check_and_save(context, contact)?;
    done(())
}

/// Refuses the parts of a standard update that the dialect lacks.
fn ensure_offered(command: &Update, contact: &Object<Contact>) -> Outcome<()> {
    if let Some(entry) = command
        .add_statuses
        .iter()
        .chain(&command.remove_statuses)
        .next()
    {
        let reason = "a registrar sets no statuses on contacts here; leave them out";
        return Err(Contact::element("status").against_policy(&entry.status, reason));
    }
    if command.auth_info.is_some() {
        return Err(Contact::element("authInfo").against_policy("", "contacts have none here"));
    }
    if command.email.is_some() && contact.details.profile_state.details.kind.is_holder() {
        return Err(Contact::element("email").against_policy("", "a holder has none; leave it out"));
    }
    ensure_no_disclose(&command.disclose)
}

fn ensure_no_disclose(disclose: &Option<Disclose>) -> Outcome<()> {
    if disclose.is_some() {
        let reason = "set disclosure with the flags of the dnslu extension";
        return Err(Contact::element("disclose").against_policy("", reason));
    }
    Ok(())
}

/// Stores a contact that has met the standard rules, if it meets the dialect's too.
fn check_and_save(context: &Context<'_>, contact: Object<Contact>) -> Outcome<()> {
    let data = shown(context, &contact)?;
    let ContactDetails { kind, disclosure } = &contact.details.profile_state.details;
    let refuse = |name, reason| Err(Contact::element(name).against_policy("", reason));
    let postal = match &data.postal_infos[..] {
        [only] if only.form == Form::Local => only,
        _ => return refuse("postalInfo", "give exactly one postalInfo, of type loc"),
    };
    check_address(&postal.address)?;
    check_latin1("name", &postal.name)?;
    if let Some(text) = &postal.organization {
        check_latin1("org", text)?;
    }
    if !data.email.is_ascii() {
        return refuse(
            "email",
            "write the address in ASCII, with its domain in Punycode",
        );
    }
    if kind.is_holder() {
        let parts = [
            ("org", postal.organization.is_some()),
            ("voice", data.voice.is_some()),
            ("fax", data.fax.is_some()),
        ];
        let reason = "a holder has only a name and an address; leave this out";
        if let Some((name, _)) = parts.into_iter().find(|(_, is_given)| *is_given) {
            return refuse(name, reason);
        }
        if let Some(field) = disclosure
            .keys()
            .find(|field| !matches!(field, Field::Name | Field::Address))
        {
            return Err(element("disclose").against_policy(field, reason));
        }
    }
    Ok(contact.save(context)?)
}

fn check_address(address: &Address) -> Outcome<()> {
    if let Some(province) = &address.province {
        return Err(Contact::element("sp").against_policy(province, "put it into a street line"));
    }
    if address.streets.is_empty() {
        return Err(Contact::element("street").missing("give one to three street lines"));
    }
    if !address
        .postal_code
        .as_ref()
        .is_some_and(|code| code.is_ascii())
    {
        return Err(Contact::element("pc").missing("give a postal code, in ASCII"));
    }
    for street in &address.streets {
        check_latin1("street", street)?;
    }
    check_latin1("city", &address.city)
}

fn check_latin1(name: &'static str, text: &str) -> Outcome<()> {
    match text
        .chars()
        .find(|letter| !matches!(letter, ' '..='~' | '\u{a0}'..='ÿ'))
    {
        Some(letter) => Err(Contact::element(name).against_policy(
            text,
            format!("use only printable Latin-1, which lacks {letter}"),
        )),
        None => Ok(()),
    }
}
