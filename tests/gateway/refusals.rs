//! A malformed or oversized request is not acknowledged. Its refusal says what to fix, and it
//! changes nothing and costs nothing.

use crate::support::*;

const MEBIBYTE: usize = 1 << 20;

/// Gives `check` a member and a valid create to spoil, and proves that none of it took effect.
fn with_a_create_to_spoil(check: impl FnOnce(&Gateway, &Member<'_>, &dyn Fn() -> Request)) {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let owner = member.contact();
    let create = || member.sign(domain_create("spoilt.shop", &owner));

    gateway.assert_registry_untouched(|| check(&gateway, &member, &create));

    member
        .send(query("completed"))
        .assert_field("command.count.total", "1");
    member.send(create()).assert_billed("-10.00", "0.00");
}

#[test]
fn a_request_that_cannot_be_understood_gets_the_code_for_why() {
    with_a_create_to_spoil(|gateway, _, create| {
        let refused = |request: Request| gateway.post(request).refusal(400);

        refused(create().with("request.type", "domain.steal"))
            .assert_refused(20000, "request.type");
        refused(create().with("payload.version", "3.0")).assert_refused(21000, "payload.version");
        refused(create().with("addon.note", "\"never closed")).assert_code(20001);
        gateway
            .post(format!("{}no colon here\n", create()))
            .refusal(400)
            .assert_code(20001);

        let latin1 = [
            b"addon.a: 1\naddon.b: caf\xe9\n",
            create().to_string().as_bytes(),
        ]
        .concat();
        let refusal = gateway
            .http(Http::new("POST", "/payload", latin1))
            .refusal(400);
        refusal
            .assert_code(20001)
            .assert_mentions("ine 2")
            .assert_mentions("UTF-8");
    });
}

#[test]
fn a_faulty_field_is_named_with_its_own_code() {
    with_a_create_to_spoil(|gateway, member, create| {
        let person = || member.sign(contact_create("spoilt"));
        for (request, key, value, code) in [
            (create(), "domain.name", "", 20003),
            (create(), "transaction.id", "", 20003),
            (create(), "period.value", "0", 20004),
            (create(), "period.value", "100", 20004),
            (create(), "period.value", "two", 20005),
            (create(), "domain.name", "two words.shop", 20005),
            (create(), "domain.colour", "blue", 20102),
            (create(), "contact.email", "misplaced@example.org", 20102),
            (create(), "request-type", "create domain", 20102),
            (create(), "domain.maintainer", "blank at the end ", 20103),
            (create(), "domain.name.i15d", "another.shop", 20106),
            (person(), "contact.name", &"n".repeat(129), 20004),
            (person(), "contact.email", "no-at-sign", 20005),
            (person(), "contact.voice.number", "+441174960123", 20005),
        ] {
            gateway
                .post(request.with(key, value))
                .refusal(400)
                .assert_free()
                .fault(code, key);
        }
        gateway
            .post(create().and("period.value", 2))
            .refusal(400)
            .fault(20106, "period.value");
    });
}

#[test]
fn all_faults_come_at_once_as_spelled_and_with_their_remedy() {
    with_a_create_to_spoil(|gateway, _, create| {
        let misspelt = create().with("domain.maintaner", "x");
        let refusal = gateway.post(&misspelt).refusal(400);
        assert!(
            refusal
                .fault(20102, "domain.maintaner")
                .message
                .contains("domain.maintainer")
        );

        let request = misspelt
            .without("domain.name")
            .without("period.value")
            .with("Period.Value", 0);
        let refusal = gateway.post(&request).refusal(400);
        refusal
            .assert_faults(&[
                (20003, "domain.name"),
                (20004, "Period.Value"),
                (20102, "domain.maintaner"),
            ])
            .assert_fields(&[
                ("response.type", "domain.create"),
                ("transaction.id", request.id()),
            ]);
        assert!(refusal.faults().iter().any(|fault| fault.values == ["0"]));
        assert_eq!(gateway.tcp().send([request]).finish(), [refusal]);
    });
}

#[test]
fn an_oversized_request_is_told_the_limit() {
    let assert_beyond = |refusal: &Response, limit: usize| {
        let is_out_of_range = refusal.code() == 20004 || refusal.faults()[0].code == 20004;
        assert!(is_out_of_range, "{refusal:?}");
        refusal.assert_mentions(&limit.to_string());
    };
    with_a_create_to_spoil(|gateway, member, create| {
        let long = create().with("addon.note", "x".repeat(MEBIBYTE));
        assert_beyond(&gateway.post(&long).refusal(413), MEBIBYTE);
        assert_beyond(
            &gateway.tcp().send([&long]).payloads().next().unwrap(),
            MEBIBYTE,
        );

        let wide = (0..10_000).fold(create(), |wide, index| {
            wide.and(&format!("addon.{index}"), 1)
        });
        assert_beyond(&gateway.post(wide).only_payload(), 10_000);

        let names: Vec<_> = (0..=500)
            .map(|index| format!("name-{index}.shop"))
            .collect();
        assert_beyond(
            &gateway.post(member.sign(domain_check(&names))).refusal(400),
            500,
        );
    });
}

#[test]
fn a_request_at_the_limits_is_served() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let names: Vec<_> = (0..500).map(|index| format!("name-{index}.shop")).collect();
    let mut payload = member.sign(domain_check(&names)).to_string();
    payload += &"\n".repeat(MEBIBYTE - payload.len());

    let response = gateway.post(payload).assert_status(200).response();

    assert_eq!(response.list("domain.N.available"), ["true"; 500]);
}
