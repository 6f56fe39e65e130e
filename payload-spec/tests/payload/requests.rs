//! Reading a request: its envelope, limits, getters and stored form.

use eppgate_payload_spec::{Limits, Payload, ReadOptions, Request};

use crate::{DOMAIN, accept, faults, payload, reject, summary};

#[test]
fn each_kind_of_bad_envelope_has_its_code() {
    let valid = payload("member.inquire", "");
    for (old, new, code, fault) in [
        (
            "member.inquire",
            "member.enquire",
            20000,
            "20000 request.type",
        ),
        ("2.0", "3.0", 21000, "21000 payload.version"),
        ("request.type", "request-type", 20101, "20102 request-type"),
        ("member.inquire", "", 20101, "20003 request.type"),
        ("payload.version: 2.0", "", 20101, "20003 payload.version"),
        ("M-1", "", 20101, "20003 member.id"),
        ("t-1", "", 20101, "20003 transaction.id"),
        ("t-1", "t-1\nregistrar-id: M-1", 20101, "20102 registrar-id"),
        ("t-1", "t-1\nhello", 20001, "20001 "),
    ] {
        let rejected = reject(&valid.replace(old, new));
        assert_eq!(rejected.refusal.code.number(), code);
        assert_eq!(summary(&rejected.refusal), [fault]);
        assert_eq!(rejected.credentials.atp.as_deref(), Some("member-secret"));
    }
}

#[test]
fn unknown_keys_and_types_get_the_nearest_known_one() {
    let message = |text: String| reject(&text).refusal.faults.remove(0).message;
    assert!(message(payload("domain.create", "NS.7.nmae: x")).ends_with("is ns.7.name"));
    assert!(message(payload("domain.create", "contact.l.id: x")).ends_with("is contact.1.id"));
    assert!(message(payload("domain.crate", "")).ends_with("is domain.create"));
}

#[test]
fn passwords_are_for_the_gateway_to_demand() {
    let text = payload("status", "").replace("transaction.atp: member-secret", "");
    let (_, credentials) = Request::read(&text, &ReadOptions::default()).unwrap();
    assert_eq!(credentials.member.as_deref(), Some("M-1"));
    assert_eq!(credentials.atp, None);
    assert_eq!(credentials.otp, None);
}

#[test]
fn the_transport_may_name_the_member() {
    let options = ReadOptions {
        implied_member: Some("M-2".into()),
        ..ReadOptions::default()
    };
    let named = payload("status", "");
    for (text, member) in [(named.replace("M-1", ""), "M-2"), (named, "M-1")] {
        let (request, credentials) = Request::read(&text, &options).unwrap();
        assert_eq!(credentials.member.as_deref(), Some(member));
        assert_eq!(
            Request::from_stored(&request.to_stored()).unwrap().member(),
            member
        );
    }
}

#[test]
fn trailing_blanks_are_refused_except_in_mail() {
    let body = "contact.id: c-1\u{a0}\ncontact.authinfo: \"a b \" \nregistry.id: ";
    assert_eq!(
        faults("contact.inquire", body),
        ["20103 contact.id", "20103 contact.authinfo"]
    );
    let options = ReadOptions {
        trim_trailing_blanks: true,
        ..ReadOptions::default()
    };
    let (request, _) = Request::read(&payload("contact.inquire", body), &options).unwrap();
    assert_eq!(
        [request.text("contact.id"), request.text("contact.authinfo")],
        [Some("c-1"), Some("a b ")]
    );
}

#[test]
fn limits_hold_exactly() {
    let text = payload(
        "domain.check",
        "domain.1.name: a.shop\ndomain.2.name: b.shop\n\n",
    );
    let exact = Limits {
        payload_bytes: text.len(),
        fields: 7,
        check_names: 2,
        subrequests: 1,
    };
    let read = |limits| {
        Request::read(
            &text,
            &ReadOptions {
                limits,
                ..ReadOptions::default()
            },
        )
    };
    assert!(read(exact).is_ok());
    for (limits, unit) in [
        (
            Limits {
                payload_bytes: text.len() - 1,
                ..exact
            },
            "bytes",
        ),
        (Limits { fields: 6, ..exact }, "6 fields"),
        (
            Limits {
                check_names: 1,
                ..exact
            },
            "1 names",
        ),
    ] {
        let rejected = read(limits).unwrap_err();
        assert!(
            rejected.refusal.faults[0].message.contains(unit),
            "{}",
            rejected.refusal
        );
        assert_eq!(rejected.reply.transaction_id(), Some("t-1"));
    }
}

#[test]
fn the_largest_requests_are_read_whole() {
    let lines =
        |line: fn(u32) -> String| DOMAIN.to_owned() + &(1..=9_990).map(line).collect::<String>();
    let servers = accept(&payload(
        "domain.create",
        &lines(|index| format!("ns.{index}.name: h{index}.example\n")),
    ));
    assert_eq!(servers.indexes("ns"), (1..=9_990).collect::<Vec<_>>());
    assert_eq!(
        faults(
            "domain.create",
            &lines(|index| format!("unknown{index}: x\n"))
        )
        .len(),
        9_990
    );
    assert_eq!(
        faults(
            "domain.create",
            &lines(|index| format!("contact.{index}.id: x\n"))
        )
        .len(),
        9_990
    );
}

#[test]
fn getters_give_typed_values() {
    let body = "ns.10.id: H-1\nns.2.name: bücher.example\nns.2.address.5.value: 192.0.2.1\n\
        transaction.unique: TRUE\neffectivember.id: M-2\naddon.Colour: Red\n.uin: 7";
    let request = accept(&payload("Domain.Create", &format!("{DOMAIN}{body}")));
    assert_eq!(request.command().name, "domain.create");
    assert!(request.command().changes);
    assert_eq!(request.transaction_id(), "t-1");
    assert_eq!(request.effective_member(), Some("M-2"));
    assert!(request.is_unique());
    assert_eq!(request.integer("period.value"), Some(1));
    assert_eq!(request.indexes("ns"), vec![2, 10]);
    assert_eq!(request.indexes("ns.2.address"), vec![5]);
    assert_eq!(
        request.name("ns.2.name").unwrap().unicode(),
        "bücher.example"
    );
    assert_eq!(
        request.address("ns.2.address.5.value"),
        Some([192, 0, 2, 1].into())
    );
    assert_eq!(
        request.kept().collect::<Vec<_>>(),
        [("addon.colour", "Red"), ("uin", "7")]
    );
    let span = accept(&payload("poll.status", "msg.after: 1970-01-02"));
    assert_eq!(span.instant("msg.after").unwrap().as_second(), 86_400);
}

#[test]
fn secrets_stay_out_of_faults_and_debug_output() {
    let bad = "domain.authinfo: \"a\tsecret\" \ndomain.authinfo: b-secret\ndomain.authinfo: c-secret\n\
        transaction.apt: secret\ntransaction.otp: secret \nupdate: idn\n\
        domain.name: \"a.shop\ntransaction.atp: secret\nx: \"";
    let rejected = reject(&payload("domain.modify", bad));
    let good = payload(
        "domain.inquire",
        "domain.id: D-1\ndomain.authinfo: secret\ntransaction.otp: secret",
    );
    let read = Request::read(&good, &ReadOptions::default()).unwrap();
    let shown = format!("{rejected:?} {read:?} {:?}", Payload::parse(&good).unwrap());
    assert!(
        shown.contains("D-1") && shown.contains("a.shop") && !shown.contains("secret"),
        "{shown}"
    );
}

#[test]
fn the_stored_form_keeps_the_spelling_and_drops_the_credentials() {
    let text = payload(
        "domainquire",
        "Domain.Name: A.shop\ntransaction.otp: abc123",
    );
    let request = accept(&text.replace("member.id", "CCLLCmber.id"));
    let stored = "Domain.Name: a.shop\nCCLLCmber.id: M-1\npayload.version: 2.0\n\
        request.type: domain.inquire\ntransaction.id: t-1\n";
    assert_eq!(request.to_stored(), stored);
    let restored = Request::from_stored(stored).unwrap();
    assert_eq!(restored.reply(), request.reply());
    assert_eq!(restored.spelled("domain.name"), "Domain.Name");
}

#[test]
fn a_stored_request_is_not_judged_again_but_loses_nothing() {
    let stored = "request.type: domain.renew\nperiod.value: 500\n";
    assert_eq!(
        Request::from_stored(stored)
            .unwrap()
            .integer("period.value"),
        Some(500)
    );
    assert_eq!(
        summary(&Request::from_stored(&format!("{stored}new.key: 1")).unwrap_err()),
        ["20102 new.key"]
    );
}

#[test]
fn content_ignores_only_how_a_request_is_written() {
    let content = accept(&payload("domain.inquire", "domain.name: bücher.shop")).content();
    let reworded = "DOMAIN.NAME: \"xn--bcher-kva.shop.\"\r\ntransaction.otp: abc123\r\n\
        transaction.id: t-1\r\ncore.member.id: m-1\r\npayload.version: 2.0\r\nrequest.type: domainquire";
    assert_eq!(accept(reworded).content(), content);
    assert_ne!(
        accept(&payload("domain.inquire", "domain.name: bucher.shop")).content(),
        content
    );
    assert_ne!(
        accept(&payload("domain.delete", "domain.name: bücher.shop")).content(),
        content
    );
}
