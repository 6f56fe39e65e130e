//! A frame whose answer is lost has one effect and one charge, and a registry may lack a mapping.

use super::transfers::{PLAIN, frame, reply, request, secret};
use super::*;
use crate::support::scripted::{Act, Fate, Scripted, xml as scripted};

#[test]
fn each_frame_that_moves_money_does_so_once() {
    for fate in [Fate::Committed, Fate::Dropped, Fate::LandsLate] {
        let registry = Scripted::before_a_real_registry(PLAIN);
        let settings = format!("{PLAIN}\n{}", registry.table("poll_seconds = 1"));
        let gateway = Gateway::builder().registry(&settings).start();
        let member = gateway.member("M-1", 100);
        let run = |pattern: &str, request: Request| {
            let before = registry.received(pattern).len();
            registry.once(pattern, Act::HangUp(fate));
            let response = member.outcome(&member.submit(request)).assert_ok().clone();
            assert!(
                registry.received(pattern).len() > before,
                "no {pattern} when {fate:?}"
            );
            response
        };

        for (kind, prefix) in KINDS.into_iter().zip(["emailFwd", "nameWatch", "defReg"]) {
            let name = usual_name(kind);
            let tag = |verb| format!("<{prefix}:{verb}");
            let creation = creation(&member, kind, name);
            let registrant = creation.get("contact.1.id").unwrap().to_owned();
            let created = run(&tag("create"), creation);
            let id = created
                .assert_billed("-10.00", "90.00")
                .get(&format!("{kind}.id"));
            let secret = format!("{kind}.authinfo");
            run(
                &tag("update"),
                with_data(about(kind, "modify", id), kind, name).with(&secret, "Another-1"),
            );
            run(
                &tag("renew"),
                about(kind, "renew", id).with("period.value", 1),
            )
            .assert_billed("-10.00", "80.00");
            let shown = member.send(about(kind, "inquire", id));
            assert_eq!(
                shown.assert_field(&secret, "Another-1").expiry_year(),
                created.expiry_year() + 1
            );
            run(&tag("delete"), about(kind, "delete", id)).assert_billed("20.00", "100.00");
            // A second object would still hold on to its registrant.
            member.send(contact("delete", &registrant)).assert_ok();
        }

        let mut other = registry.real().registrar("alpha");
        create(&member, "email", ADDRESS);
        other.send(frame("request", AUTHINFO)).assert_code(1001);
        run("op=\"approve\"", reply("approve"));
        let request = request(ADDRESS).with("email.authinfo", secret(&mut other));
        run("op=\"request\"", request).assert_billed("-10.00", "80.00");
        run("op=\"cancel\"", email("transfer.cancel", ADDRESS)).assert_billed("10.00", "90.00");
    }
}

#[test]
fn a_registry_without_the_mappings_or_the_extension_says_so() {
    const STANDARD: [&str; 3] = [scripted::DOMAIN, scripted::HOST, scripted::CONTACT];
    let registry = Scripted::before_a_real_registry("");
    registry.greet_with(scripted::greeting(&STANDARD, &[]));
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    for kind in KINDS {
        member
            .send(creation(&member, kind, usual_name(kind)))
            .assert_refused(23007, "registry.id");
    }
    member.send(email("inquire", ADDRESS)).assert_code(23007);
    member
        .send(about("watch", "delete", "W1-EPPGATE"))
        .assert_code(23007);
    let consented = domain_create("brand.shop", &member.contact()).with("consent.id", AUTHINFO);
    member.send(consented).assert_refused(21002, "consent.id");

    let objects = [&STANDARD[..], &["http://www.nic.name/epp/nameWatch-1.0"]].concat();
    registry.greet_with(scripted::greeting(&objects, &[]));
    gateway.restart();
    let watch = || creation(&member, "watch", "brand");
    for (key, value) in [
        ("watch.targets", "domain"),
        ("watch.report.period.value", "2"),
    ] {
        member
            .send(watch().with(key, value))
            .assert_refused(21002, key);
    }
    member.send(watch()).assert_billed("-10.00", "90.00");

    // Without a reference nothing can tell, so the frame is not repeated and the command waits.
    registry.once("<nameWatch:create", Act::HangUp(Fate::Committed));
    let id = member.submit(watch());
    wait_until("the second attempt", || {
        gateway.log().contains("cannot be asked")
    });
    member.send(status(&id)).assert_code(23105);
    assert_eq!(registry.received("<nameWatch:create").len(), 2);
}

#[test]
fn a_settled_create_takes_the_id_that_the_registry_gave() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 10);
    let operator = gateway.member_with("S-1", &["--secretariat"]).console();
    registry.always("Watch:create", Act::HangUp(Fate::Dropped));

    let create = member.submit(creation(&member, "watch", "gold"));
    let command = operator.unknown_command();
    let fields = [
        ("command", command.as_str()),
        ("verdict", "done"),
        ("certain", "on"),
        ("id", "W9-EX"),
    ];
    operator
        .submit("queue", &fields[..3])
        .assert_shows("the id that it gave the new object");
    operator.submit("queue", &fields).assert_status(303);

    member
        .outcome(&create)
        .assert_billed("-10.00", "0.00")
        .assert_field("watch.id", "W9-EX");
    member.console().page("watches").assert_shows("W9-EX");
}

#[test]
fn an_address_whose_frames_are_settled_is_owned_billed_and_refunded() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 20);
    let operator = gateway.member_with("S-1", &["--secretariat"]).console();
    let run =
        |verb, request| registry.settled(&operator, &member, &format!("<emailFwd:{verb}"), request);

    let year = run("create", creation(&member, "email", ADDRESS))
        .assert_billed("-10.00", "10.00")
        .expiry_year();
    let renewed = run("renew", email("renew", ADDRESS).with("period.value", 1));
    assert_eq!(
        renewed.assert_billed("-10.00", "0.00").expiry_year(),
        year + 1
    );
    run("delete", email("delete", ADDRESS)).assert_billed("20.00", "20.00");
}
