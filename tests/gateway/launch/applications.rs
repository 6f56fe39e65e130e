//! An application's life at the gateway.

use super::*;
use crate::support::scripted::{Act, Scripted, xml as script};

#[test]
fn the_winner_gets_the_domain_and_the_loser_its_money() {
    let gateway = Gateway::builder()
        .registry("policy.phase = [{ name = 'sunrise' }]")
        .start();
    let winner = gateway.member("M-1", 100);
    let loser = gateway.member("M-2", 100);
    let owner = winner.contact();
    let name = "kettle.shop";
    winner.host("ns.example.net");
    let order = apply(name, &owner)
        .with("period.value", 2)
        .with_name_servers(&["ns.example.net"]);

    winner
        .send(domain_create(name, &owner))
        .assert_refused(23006, "domain.name");
    winner
        .send(order.clone())
        .assert_refused(20003, "launch.smd")
        .assert_free();
    winner
        .send(order.clone().with("launch.smd", "no-mark"))
        .fault(20005, "launch.smd");
    for (wrong, advice) in [
        (mark("kettle", 2002), "holds now"),
        (mark("pot", 2999), "cover"),
    ] {
        let refusal = winner.send(order.clone().with("launch.smd", wrong));
        refusal
            .assert_refused(23006, "launch.smd")
            .assert_mentions(advice)
            .assert_free();
    }
    let mark = mark("kettle", 2999);
    let file = format!(
        "\"Marks: Kettle\n-----BEGIN ENCODED SMD-----\n{mark}\n-----END ENCODED SMD-----\""
    );
    let order = order
        .with("launch.smd", file)
        .with("domain.right.type", "reg-tm-nat");
    winner
        .send(order.clone().with("launch.phase", "landrush"))
        .assert_refused(23006, "launch.phase");
    let applied = winner.send(order.clone());
    applied
        .assert_ok()
        .assert_billed("-20.00", "80.00")
        .assert_field("launch.phase", "sunrise");
    let id = applied.get("application.id");
    let domain_id = applied.get("domain.id");
    let rival = submit(
        &loser,
        application(name, &loser.contact()).with("launch.smd", &mark),
    );
    loser.assert_balance("90.00");

    let inquiry = || Request::new("domain.apply.inquire").with("domain.id", domain_id);
    let shown = winner.send(inquiry());
    shown.assert_fields(&[
        ("domain.apply.status", "INITIAL"),
        ("ns.1.name", "ns.example.net"),
    ]);
    shown
        .assert_field("domain.right.type", "REG-TM-NAT")
        .assert_absent("activation.date");
    loser
        .send(inquiry())
        .assert_refused(22001, "domain.id")
        .assert_hides("kettle");
    let lock = about("status.modify", id).with("application.status.add", "lock");
    for request in [
        about("inquire", id),
        about("delete", id),
        replacement(id, name, &owner),
        lock,
    ] {
        loser.send(request).assert_refused(22001, "application.id");
    }
    winner.send(domain("inquire", name)).assert_code(23003);

    let list = || {
        gateway
            .registry()
            .run(&["registry", "applications", "Kettle.shop"])
            .success()
    };
    assert!(list().contains(id) && list().contains(&rival), "{}", list());
    decide(&gateway, &["validate", id]).success();
    winner
        .send(inquiry())
        .assert_field("domain.apply.status", "ACCEPTED")
        .get("docs.received.date");
    assert_eq!(
        decide(&gateway, &["allocate", id]).success(),
        "kettle.shop: allocated\n"
    );
    winner.next_message().assert_fields(&[
        ("msg.type", "domain.create.result"),
        ("msg.create.done", "true"),
        ("msg.domain.id", domain_id),
        ("msg.transaction.id", order.id()),
        (
            "msg.registry.transaction.id",
            applied.get("registry.transaction.id"),
        ),
    ]);
    loser
        .next_message()
        .assert_absent("msg.domain.id")
        .assert_fields(&[
            ("msg.type", "application.result"),
            ("msg.create.done", "false"),
            ("msg.application.id", &rival),
            ("msg.account.newbalance", "100.00"),
        ]);
    decide(&gateway, &["reject", id]).assert_failure("which is final");
    decide(&gateway, &["reject", "A0-NONE"]).assert_failure("registry applications");
    assert!(!list().contains(name));

    winner
        .send(inquiry())
        .assert_field("domain.apply.status", "ACTIVATED")
        .get("activation.date");
    loser
        .send(about("inquire", &rival))
        .assert_field("ens.application.state", "rejected");
    loser
        .send(about("delete", &rival))
        .assert_code(23004)
        .assert_free();
    winner
        .send(about("delete", id))
        .assert_code(23004)
        .assert_free();
    let won = winner.send(domain("inquire", name));
    won.assert_fields(&[("sponsor.member.id", "M-1"), ("domain.id", domain_id)]);
    assert_eq!(
        won.expiry_year(),
        won.get("creation.date")[..4].parse::<u32>().unwrap() + 2
    );
    loser.send(domain("delete", name)).assert_code(22001);
    winner
        .send(domain("delete", name))
        .assert_billed("20.00", "100.00");
}

#[test]
fn an_application_is_changed_locked_and_withdrawn() {
    let gateway = Gateway::builder().registry(LANDRUSH).start();
    let member = gateway.member("M-1", 15);
    let other = gateway.member("M-2", 0);
    let first = member.contact();
    let second = member.contact();
    let name = "bücher.shop";
    other.host("ns.example.net");
    let order = || application(name, &first).with("application.maintainer", "Reseller");

    member
        .send(order().with("transaction.dryrun", true))
        .assert_field("price.value", "10.00");
    member
        .send(application(name, &other.contact()))
        .assert_code(22001);
    let glue = [
        ("ns.1.name", "ns.bücher.shop"),
        ("ns.1.address.1.value", "192.0.2.1"),
    ];
    member
        .send(order().with_all(&glue))
        .assert_refused(23006, "ns.1.name");
    let id = submit(&member, order());
    member.send(order()).assert_code(21101);
    member.send(contact("delete", &first)).assert_code(23005);

    member
        .send(replacement(&id, "other.shop", &second))
        .assert_refused(23006, "domain.name");
    let change = || replacement(&id, name, &second).with_name_servers(&["ns.example.net"]);
    member.send(change()).assert_ok().assert_free();
    member
        .send(about("inquire", &id))
        .assert_absent("application.maintainer")
        .assert_fields(&[
            ("domain.name.i15d", name),
            ("application.authinfo", "Other-secret-2"),
            ("application.status", "pendingCreate"),
            ("ens.application.state", "pending"),
            ("contact.1.id", &second),
            ("ns.1.name", "ns.example.net"),
        ]);
    member.send(contact("delete", &first)).assert_ok();
    let rename = || host("modify", "ns.example.net").with("host.newname", "ns.example.org");
    other.send(rename()).assert_code(23005);

    let statuses = |list: &str, names| {
        member.send(about("status.modify", &id).with(&format!("application.status.{list}"), names))
    };
    statuses("add", "under-dispute").assert_refused(22001, "application.status.add");
    statuses("add", "lock").assert_field("application.status", "member-lock,pendingCreate");
    member
        .send(change())
        .assert_refused(23004, "application.id");
    member
        .send(about("delete", &id))
        .assert_refused(23004, "application.id");
    statuses("remove", "*").assert_field("application.status", "pendingCreate");
    member
        .send(about("delete", &id))
        .assert_billed("10.00", "15.00");
    member
        .send(about("delete", &id))
        .assert_refused(23003, "application.id");
    member.send(contact("delete", &second)).assert_ok();
    other.send(rename()).assert_ok();
}

#[test]
fn an_application_that_the_registry_takes_for_a_registration_is_a_domain_at_once() {
    let registry = Scripted::start();
    let name = "kettle.shop";
    registry.greet_with(script::greeting(script::OBJECTS, &[registrars::LAUNCH]));
    let settings = format!("policy.required_contacts = []\n{}", registry.table(""));
    let gateway = Gateway::builder().registry(&settings).start();
    let member = gateway.member("M-1", 100);
    let created = format!("<name>{name}</name><crDate>2031-02-03T04:05:06.0Z</crDate>");
    let answer = script::response(1000, &script::data(script::DOMAIN, "creData", &created));
    registry.once("<domain:create", Act::Say(answer));
    registry.always("<domain:info", script::domain_info(name, ""));

    let order = Request::new("application.create").with("domain.name", name);
    let fields = [
        ("application.authinfo", AUTHINFO),
        ("application.maintainer", "Reseller"),
    ];
    member
        .send(order.with_all(&fields))
        .assert_billed("-10.00", "90.00")
        .assert_absent("application.");
    let shown = member.send(domain("inquire", name));
    shown
        .assert_field("domain.maintainer", "Reseller")
        .assert_absent("application.");
}

#[test]
fn the_console_lists_applications_and_lets_the_operator_decide() {
    let gateway = Gateway::builder().embedded().start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    let operator = operator.console();
    let own = member.console();
    let order =
        application("kept.shop", &member.contact()).with("application.maintainer", "Reseller");
    let kept = submit(&member, order);
    member
        .send(about("status.modify", &kept).with("application.status.add", "hold"))
        .assert_ok();
    let late = submit(&member, application("late.shop", &member.contact()));

    own.page("applications")
        .assert_shows("kept.shop")
        .assert_shows("pendingValidation");
    other
        .console()
        .page("applications")
        .assert_hides("kept.shop");
    own.get("decisions").assert_status(403);
    operator
        .page("decisions")
        .assert_shows(&kept)
        .assert_shows(&late);
    let press = |id, verdict, reason| {
        let fields = [
            ("deed", "application"),
            ("id", id),
            ("verdict", verdict),
            ("reason", reason),
        ];
        operator.submit("decisions", &fields)
    };
    press(&late, "reject", "Too late")
        .assert_shows("Done.")
        .assert_hides(&late);
    press(&late, "allocate", "").assert_shows("which is final");
    member
        .next_message()
        .assert_fields(&[("msg.reason", "Too late"), ("msg.account.change", "10.00")]);
    press(&kept, "allocate", "").assert_shows("Done.");
    member.next_message().assert_fields(&[
        ("msg.type", "application.result"),
        ("msg.create.done", "true"),
    ]);

    member
        .send(domain("inquire", "kept.shop"))
        .assert_mentions("member-hold")
        .assert_fields(&[
            ("domain.maintainer", "Reseller"),
            ("domain.authinfo", "First-secret-1"),
        ]);
    own.page("applications")
        .assert_shows("allocated")
        .assert_shows("Too late");
    operator
        .page("actions")
        .assert_shows(&format!("{kept} allocated"));
    member.assert_balance("90.00");
}
