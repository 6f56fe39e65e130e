//! A client written for CORE's gateway works with only its URL changed.

mod convenience;
mod keys;

use crate::support::*;

fn post(gateway: &Gateway, fields: &str, payload: impl AsRef<[u8]>) -> Response {
    let encode = |byte: &u8| {
        if *byte == b' ' {
            "+".into()
        } else {
            format!("%{byte:02X}")
        }
    };
    let payload: String = payload.as_ref().iter().map(encode).collect();
    let form = Http::new(
        "POST",
        "/coregw/request",
        format!("{fields}&request={payload}"),
    )
    .header("Content-Type", "application/x-www-form-urlencoded")
    .header("Accept", "application/json");
    gateway.http(form).assert_status(200).only_payload()
}

fn signed(member: &Member<'_>) -> String {
    format!("action=execute&id={}&atp={}", member.id, member.atp)
}

#[test]
fn a_form_gets_the_final_response_alone_and_cores_keys_count() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let create = domain_create("form.shop", &member.contact()).with_all(&[
        ("registry.id", ".shop"),
        ("core.member.id", "m-1"),
        ("machine.user.id", "billing-system"),
        ("dnssec.enabled", "false"),
        ("launch.phase", "open"),
    ]);
    let send = |request: Request| post(&gateway, &signed(&member), request.to_string());

    send(create.clone().with("dnssec.enabled", true)).fault(20106, "dnssec.enabled");
    send(create.clone().with("launch.phase", "sunrise")).fault(20004, "launch.phase");
    send(create).assert_billed("-10.00", "90.00");
}

#[test]
fn the_forms_credentials_are_checked_and_its_otp_is_spent() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let other = gateway.member("M-2", 0);
    let [otp] = member.otps();
    let with_otp = format!("action=execute&id=M-1&otp={otp}");
    let inquiry = member_inquire();

    post(&gateway, &with_otp, inquiry.to_string()).assert_ok();
    for fields in [
        &with_otp,
        "action=execute&id=M-1&atp=wrong",
        "action=execute&id=M-1",
    ] {
        post(&gateway, fields, inquiry.to_string()).assert_code(22000);
    }
    post(
        &gateway,
        &signed(&member),
        other.sign(inquiry.clone()).to_string(),
    )
    .assert_code(22000);
    post(&gateway, "action=list", inquiry.to_string()).assert_refused(20000, "action");
    post(&gateway, &signed(&member), "").assert_refused(20003, "request");
}

#[test]
fn the_form_is_read_in_the_charset_that_it_declares() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let create = contact_create("latin")
        .with("contact.name", "Zoé Example")
        .to_string();
    let latin: Vec<_> = create.chars().map(|letter| letter as u8).collect();

    post(&gateway, &signed(&member), &latin).assert_code(20001);
    post(
        &gateway,
        &(signed(&member) + "&_charset_=iso-8859-1"),
        &latin,
    )
    .assert_ok();

    member
        .send(contact("inquire", "latin"))
        .assert_field("contact.name", "Zoé Example");
}
