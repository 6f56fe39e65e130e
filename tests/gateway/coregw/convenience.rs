//! In convenience mode a contact needs no authinfo, and its numbers are put into form.

use super::{post, signed};
use crate::support::*;

const VOICE: &str = "contact.voice.number";
const MENDED: Fields<'_> = &[(VOICE, "+44.1174960123"), ("contact.fax", "+1.6135550142")];
const MENDABLE: [(u32, &str); 3] = [
    (20003, "contact.authinfo"),
    (20005, VOICE),
    (20005, "contact.fax"),
];

fn loose(request: Request) -> Request {
    request
        .without("contact.authinfo")
        .with(VOICE, "+441174960123")
        .with("contact.fax", "001 (613) 555-0142")
}

#[test]
fn a_contact_is_mended_on_every_way_in_and_keeps_its_authinfo() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    member.set(&["--convenience", "true"]);
    let create = |id| loose(contact_create(id));
    let shown = |id| member.send(contact("inquire", id));

    member
        .send(create("tried").with("transaction.dryrun", true))
        .assert_ok();
    for (transport, id) in Transport::ALL.into_iter().zip(["http", "tcp", "mail"]) {
        member.send_over(transport, create(id)).assert_ok();
    }
    post(&gateway, &signed(&member), create("form").to_string()).assert_ok();
    member
        .console()
        .submit("workbench", &[("payload", &create("console").to_string())]);
    let text = member.sign(create("json")).to_string();
    let fields = text.lines().map(|line| line.split_once(": ").unwrap());
    let object: serde_json::Value = fields.collect();
    gateway.post(object).assert_status(200);
    let unique = create("once").with("transaction.unique", true);
    assert_eq!(
        *member.send(unique.clone()).assert_ok(),
        member.send(unique)
    );

    shown("tried").assert_code(23003);
    for id in ["http", "tcp", "mail", "form", "console", "json"] {
        shown(id).assert_fields(MENDED);
    }
    let auth_info = shown("http").get("contact.authinfo").to_owned();
    assert_ne!(auth_info, shown("tcp").get("contact.authinfo"));

    // What was acknowledged runs, although the server has restarted and the mode has ended since.
    gateway.stop();
    let modify = loose(contact_modify("http")).with("contact.name", "New Name");
    let mail = member.mail([composite([create("part"), modify]), create("late")]);
    gateway.deliver(&mail).success();
    member.set(&["--convenience", "false"]);
    gateway.serve();
    for response in gateway.responses_to(&mail) {
        response.assert_ok();
    }
    for id in ["part", "late", "http"] {
        shown(id).assert_fields(MENDED);
    }
    shown("http").assert_fields(&[
        ("contact.name", "New Name"),
        ("contact.authinfo", &auth_info),
    ]);
}

#[test]
fn only_a_member_in_convenience_mode_is_spared_those_faults_and_no_stranger_can_tell() {
    let gateway = Gateway::start();
    let lenient = gateway.member("M-1", 0);
    let strict = gateway.member("M-2", 0);
    let secretariat = gateway.member_with("M-3", &["--secretariat"]);
    lenient.set(&["--convenience", "true"]);
    let mendable = loose(contact_create("loose"));
    let faulty = mendable.clone().with("contact.email", "nobody");
    let all_faults = [&MENDABLE[..], &[(20005, "contact.email")]].concat();
    let refusal = |member: &Member<'_>, request: &Request| {
        gateway.post(member.sign(request.clone())).refusal(400)
    };

    refusal(&strict, &mendable).assert_faults(&MENDABLE);
    refusal(&strict, &faulty).assert_faults(&all_faults);
    refusal(
        &strict,
        &composite([contact_create("whole").without("contact.authinfo")]),
    )
    .fault(20003, "sub.1.contact.authinfo");
    refusal(&lenient, &faulty).fault(20005, "contact.email");
    refusal(&lenient, &mendable.clone().with(VOICE, "0117 496 0123")).fault(20005, VOICE);
    let by_mail = |member: &Member<'_>, request: &Request| {
        let mail = member.mail([request.clone(), member_inquire()]);
        let is_refusal = |answer: &Response| answer.find("result.code") == Some("20101");
        gateway
            .correspond(&mail)
            .into_iter()
            .find(is_refusal)
            .unwrap()
    };
    by_mail(&strict, &mendable).assert_faults(&MENDABLE);
    by_mail(&lenient, &faulty).fault(20005, "contact.email");

    let [otp] = strict.otps();
    refusal(&strict, &mendable.clone().with("transaction.otp", &otp)).assert_faults(&MENDABLE);
    strict
        .send(member_inquire().with("transaction.otp", &otp))
        .assert_ok();

    for member in [&lenient, &strict] {
        let guess =
            |request: &Request| member.send(request.clone().with("transaction.atp", "guess"));
        guess(&mendable).assert_code(22000);
        guess(&faulty).assert_faults(&all_faults);
    }

    let acting_for = |id| secretariat.send(mendable.clone().with("effective.member.id", id));
    acting_for("M-2").assert_faults(&MENDABLE);
    acting_for("M-1").assert_ok();

    let file = gateway.file("loose.txt", strict.sign(mendable.clone()));
    gateway
        .run(&["lint", &file])
        .assert_failure("write +44.1174960123");
    gateway.run(&["lint", &file, "--convenience"]).success();
}
