//! A payload may be laid out and spelled in many ways, and values survive all of them.

use crate::support::*;

#[test]
fn order_case_blanks_and_line_ends_do_not_matter() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let lines = [
        "  Domain.1.Name\t:\u{a0}layout.shop",
        "",
        &format!("TRANSACTION.ATP:{}", member.atp),
        "member.id : m-1",
        "transaction.id: Case-Kept",
        "registry.id:",
        "machine.user.id: robot-7",
        "payload.version: 2.0",
        "payload.version: 2.0",
        "request.type: Domain.Check",
    ];

    for line_end in ["\n", "\r\n", "\r"] {
        gateway
            .post(lines.join(line_end))
            .response()
            .assert_ok()
            .assert_fields(&[
                ("response.type", "domain.check"),
                ("transaction.id", "Case-Kept"),
                ("domain.1.name", "layout.shop"),
            ]);
    }
}

#[test]
fn a_quoted_value_survives_every_transport_and_never_becomes_a_field() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let note = "  \"Grüße\"\n\n.\nresult.code: 24000";
    let quoted = format!("\"{}\"", note.replace('"', "\"\""));

    for transport in Transport::ALL {
        let name = format!("{transport:?}.example.net");
        member
            .send_over(transport, host_create(&name).with("addon.note", &quoted))
            .assert_ok();
        let shown = member.send_over(transport, host("inquire", &name));
        shown.assert_ok().assert_field("addon.note", note);
    }
}

#[test]
fn a_declared_charset_or_a_byte_order_mark_is_heeded() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let text = member.sign(domain_check(&["café.shop"])).to_string();
    let latin1: Vec<_> = text
        .chars()
        .map(|character| u8::try_from(character).unwrap())
        .collect();
    let utf16: Vec<_> = format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();

    for request in [
        Http::new("POST", "/payload", latin1).header("Content-Type", "text/plain; charset=latin1"),
        Http::new("POST", "/payload", utf16),
    ] {
        gateway
            .http(request)
            .response()
            .assert_field("domain.1.name.i15d", "café.shop");
    }
}

#[test]
fn the_printed_member_key_is_answered_in_the_printed_spelling() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 20);
    let send = |request| {
        let printed = member
            .sign(request)
            .without("member.id")
            .with("CCLLCmber.id", "M-1");
        gateway.post(printed).response()
    };

    send(contact_create("owner").with("contactanization", "Example Ltd")).assert_ok();
    send(contact("inquire", "owner").with("request.type", "contactquire")).assert_fields(&[
        ("response.type", "contactquire"),
        ("contactanization", "Example Ltd"),
        ("sponsor.CCLLCmber.id", "M-1"),
    ]);
    let created = send(domain_create("print.shop", "owner"));
    created
        .assert_field("accountange", "-10.00")
        .assert_absent("expiration.date");
    send(domain_renew("print.shop").with("exation.date", created.get("exation.date"))).assert_ok();
    send(domain_check(&["print.shop"]).with("request.type", "domaineck")).assert_fields(&[
        ("response.type", "domaineck"),
        ("domain.1.available", "false"),
    ]);
    send(Request::new("CCLLCmberquire")).assert_fields(&[
        ("response.type", "CCLLCmberquire"),
        ("account.1.balance", "0.00"),
    ]);
}

#[test]
fn any_other_member_key_is_answered_in_the_native_spelling() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let printed = [("contactanization", "Example Ltd"), (".nexusegory", "C11")];
    member
        .send(contact_create("owner").with_all(&printed))
        .assert_ok();
    let inquire = member.sign(contact("inquire", "owner").with("request.type", "contactquire"));
    let naming_member = |key| gateway.post(inquire.clone().without("member.id").with(key, "M-1"));

    for key in [
        "member.id",
        "core.member.id",
        "CCLLC.member.id",
        "CCLLCmember.id",
    ] {
        naming_member(key).response().assert_fields(&[
            ("response.type", "contact.inquire"),
            ("contact.organization", "Example Ltd"),
            ("nexus.category", "C11"),
            ("sponsor.member.id", "M-1"),
        ]);
    }
    let slip = naming_member("CLLLCmber.id").refusal(400);
    slip.assert_faults(&[(20102, "CLLLCmber.id"), (20003, "member.id")]);
}
