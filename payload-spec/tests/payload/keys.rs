//! Typed keys and the constants of commands.

use std::net::IpAddr;

use eppgate_payload_spec::{Command, Payload, Refusal, ResultCode, catalogue, keys};

use crate::{DOMAIN, accept, payload};

#[test]
fn a_key_gives_its_value_in_the_declared_type() {
    let body = format!(
        "{DOMAIN}domain.authinfo: domain-secret\ntransaction.dryrun: TRUE\n\
         ns.2.name: ns.example.shop\nns.2.address.7.value: 192.0.2.1\n"
    );
    let request = accept(&payload("domain.create", &body));

    assert_eq!(request.get(keys::PERIOD_VALUE), Some(1));
    assert_eq!(request.get(keys::PERIOD_VALUE.as_text()), Some("1"));
    assert_eq!(request.get(keys::PERIOD_UNIT), None);
    assert_eq!(request.get(keys::TRANSACTION_DRYRUN), Some(true));
    assert_eq!(request.text(&keys::DOMAIN_NAME), Some("example.shop"));

    assert_eq!(request.indexes_of(keys::NS_N), [2]);
    let addresses = keys::NS_N_ADDRESS_N_VALUE.at(2);
    assert_eq!(request.indexes_of(&addresses), [7]);
    let address = request.get(addresses.at(7));
    assert_eq!(address, Some(IpAddr::from([192, 0, 2, 1])));
}

#[test]
fn keys_are_written_and_blamed_as_their_text() {
    let mut body = Payload::new();
    body.push(keys::DOMAIN.numbered(3).registry_id(), "shop");
    body.push(keys::EMAIL.in_message().address(), "a@example.name");
    body.push(keys::MSG_ACCOUNT.new_balance(), "1.00");
    body.push(keys::MSG_TRANSFER.result_key().at(2), "ns.1.name");
    assert_eq!(
        body.to_string(),
        "domain.3.registry.id: shop\nmsg.email.address: a@example.name\n\
         msg.account.newbalance: 1.00\nmsg.transfer.result.key.2: ns.1.name\n"
    );

    let refusal = Refusal::new(ResultCode::COMMAND_FAILED, "No").key(keys::CONTACT_N_ID.at(4));
    assert_eq!(refusal.faults[0].keys, ["contact.4.id"]);
}

#[test]
fn the_keys_below_a_prefix_are_those_of_the_catalogue() {
    let server = keys::NS_N.at(1);
    assert_eq!(server.id(), keys::NS_N_ID.at(1));
    assert_eq!(server.name(), keys::NS_N_NAME.at(1));
    assert_eq!(server.unicode_name(), keys::NS_N_NAME_I15D.at(1));
    assert_eq!(server.address_value(), keys::NS_N_ADDRESS_N_VALUE.at(1));
    assert_eq!(server.address_type(), keys::NS_N_ADDRESS_N_TYPE.at(1));
    assert_eq!(keys::EMAIL.address(), keys::EMAIL_ADDRESS);
    assert_eq!(keys::DOMAIN.authinfo(), keys::DOMAIN_AUTHINFO);
    assert_eq!(keys::HOST.status_add(), keys::HOST_STATUS_ADD);
    assert_eq!(keys::HOST.status_remove(), keys::HOST_STATUS_REMOVE);
    assert_eq!(keys::WATCH.targets(), keys::WATCH_TARGETS);
    assert_eq!(keys::WATCH.pattern_type(), keys::WATCH_PATTERN_TYPE);
    assert_eq!(keys::WATCH.pattern_match(), keys::WATCH_PATTERN_MATCH);
    assert_eq!(keys::CONTACT.email(), keys::CONTACT_EMAIL);
    assert_eq!(keys::CONTACT.fax(), keys::CONTACT_FAX);
    assert_eq!(keys::CONTACT.voice_number(), keys::CONTACT_VOICE_NUMBER);
    assert_eq!(
        keys::CONTACT.country_code(),
        keys::CONTACT_ADDRESS_COUNTRYCODE
    );
}

#[test]
fn a_block_covers_only_the_keys_below_it() {
    assert!(keys::REG.covers("reg.name"));
    assert!(!keys::REG.covers("reg"));
    assert!(!keys::REG.covers("registry.id"));
}

#[test]
fn a_command_is_its_constant() {
    const CREATE: &Command = &catalogue::DOMAIN_CREATE;
    let request = accept(&payload("domain.renew", DOMAIN));
    assert_eq!(request.command(), &catalogue::DOMAIN_RENEW);
    assert_ne!(request.command(), CREATE);
    assert!(catalogue::DOMAIN_LAPSE.is_internal);
    assert!(catalogue().all(|command| command != &catalogue::DOMAIN_LAPSE));
}
