//! The printed spelling and the other spellings of keys and types.

use eppgate_payload_spec::{Command, Payload, Refusal, ResultCode, is_known_key};

use crate::{CONTACT, DOMAIN, accept, payload, summary};

fn respond_as(member_key: &str, key: &str, value: &str) -> Payload {
    let request = accept(&payload("member.inquire", "").replace("member.id", member_key));
    let body = Payload::from_iter([(key, value)]);
    Payload::parse(&request.reply().respond(ResultCode::SUCCESS, &[], &body)).unwrap()
}

#[test]
fn every_spelling_of_a_key_is_read() {
    let modify = "domain.id: D-1\nupdate: ens telhosting\n";
    for (request_type, base, sent, native, value) in [
        (
            "status",
            "",
            "effectivember.id",
            "effective.member.id",
            "M-2",
        ),
        (
            "status",
            "",
            "EffectiveMember.id",
            "effective.member.id",
            "M-2",
        ),
        (
            "contact.create",
            CONTACT,
            "contactanization",
            "contact.organization",
            "A",
        ),
        (
            "contact.create",
            CONTACT,
            ".nexusegory",
            "nexus.category",
            "C11",
        ),
        (
            "domain.renew",
            DOMAIN,
            "exation.date",
            "expiration.date",
            "2027-01-01T00:00:00Z",
        ),
        (
            "domain.modify",
            modify,
            "enstended.use",
            "ens.intended.use",
            "A",
        ),
        (
            "domain.modify",
            modify,
            "extended.use",
            "ens.intended.use",
            "A",
        ),
        (
            "domain.modify",
            modify,
            "eligibility.intended-use",
            "ens.intended.use",
            "A",
        ),
        ("domain.modify", modify, ".thstance", "th.instance", "A"),
        ("domain.modify", modify, ".th.stance", "th.instance", "A"),
        (
            "domain.modify",
            modify,
            ".trademark.name",
            "trademark.name",
            "A",
        ),
    ] {
        let request = accept(&payload(request_type, &format!("{base}{sent}: {value}")));
        assert_eq!(request.text(native), Some(value));
        assert_eq!(request.spelled(native), sent);
    }
    assert!(is_known_key("contact.i15danization"));
}

#[test]
fn every_spelling_of_a_type_is_read() {
    for (sent, native) in [
        ("hostquire", "host.inquire"),
        ("DOMAINECK", "domain.check"),
        ("Contact.Inquire", "contact.inquire"),
        ("CCLLCmberquire", "member.inquire"),
        ("CCLLC.member.inquire", "member.inquire"),
        ("core.member.inquire", "member.inquire"),
    ] {
        assert_eq!(
            Command::named(sent).map(|command| command.name),
            Some(native)
        );
    }
}

#[test]
fn slips_of_the_scanner_are_not_spellings() {
    assert!(
        !["contact.l.id", "CLLLCmber.id", "domain.name.i150"]
            .into_iter()
            .any(is_known_key)
    );
}

#[test]
fn only_the_printed_member_key_gets_printed_answers() {
    assert_eq!(
        respond_as("ccllcmber.id", "a", "1").get("response.type"),
        Some("CCLLCmberquire")
    );
    for member_key in [
        "member.id",
        "CCLLC.member.id",
        "CCLLCmember.id",
        "core.member.id",
    ] {
        let response = respond_as(member_key, "account.change", "1");
        assert_eq!(response.get("response.type"), Some("member.inquire"));
        assert_eq!(response.get("account.change"), Some("1"));
    }
}

#[test]
fn printed_answers_have_the_printed_keys() {
    for (native, printed) in [
        ("sponsor.member.id", "sponsor.CCLLCmber.id"),
        ("msg.gaining.member.id", "msg.gaining.CCLLCmber.id"),
        ("contact.i15d.organization", "contact.i15danization"),
        ("expiration.date", "exation.date"),
        ("account.change", "accountange"),
        ("transfer.member.decision", "transfermber.decision"),
        (
            "msg.transfer.invalidity.reason",
            "msg.transfervalidity.reason",
        ),
        ("th.instance", ".thstance"),
        ("trademark.name", ".trademark.name"),
        ("domain.3.availabledate", "domain.3..availabledate"),
        ("domain.status", "domain.status"),
        ("addon.organization", "addon.organization"),
    ] {
        let response = respond_as("CCLLCmber.id", native, "1");
        assert_eq!(response.iter().last(), Some((printed, "1")));
    }
    let message = respond_as("CCLLCmber.id", "msg.type", "transfer.invalidity");
    assert_eq!(message.get("msg.type"), Some("transfer"));
}

#[test]
fn later_refusals_name_keys_as_the_sender_did() {
    let text = payload("domain.renew", "Domain.Name: a.shop\nperiod.value: 1");
    let refusal = Refusal::new(ResultCode::COMMAND_FAILED, "No")
        .key("domain.name")
        .key("expiration.date");
    let respelled = |text: &str| summary(&accept(text).respell(refusal.clone()));
    assert_eq!(respelled(&text), ["24000 Domain.Name expiration.date"]);
    assert_eq!(
        respelled(&text.replace("member.id", "CCLLCmber.id")),
        ["24000 Domain.Name exation.date"]
    );
}
