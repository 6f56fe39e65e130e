//! A domain goes on hold, to its advertising partner, and back to exactly what it had.

use jiff::SignedDuration;

use crate::support::scripted::{Act, Fate, Scripted, xml};
use crate::support::*;

const NAME: &str = "idle.shop";
const OWN_SERVER: &str = "ns.example.net";
const PARTNER_SERVERS: [&str; 2] = ["ns1.parking.example", "ns2.parking.example"];
const SETTINGS: &str = "prices.advertising = '3.00'
    policy = { transfer_lock_days = 0, losing_form = false, add_grace_days = 0 }";

fn sandbox() -> Gateway {
    Gateway::builder()
        .registry(SETTINGS)
        .flags(&["--sandbox"])
        .start()
}

/// A member with 90.00, and a signed domain with a name server and two contacts.
fn owner(gateway: &Gateway) -> Member<'_> {
    let member = gateway.member("M-1", 100);
    member.host(OWN_SERVER);
    let create = domain_create(NAME, &member.contact()).with_contact(2, "tech", &member.contact());
    let signed = create.with_name_servers(&[OWN_SERVER]).with_all(&[
        ("dnssec.ds.1.ds.keytag", "7"),
        ("dnssec.ds.1.ds.alg", "13"),
        ("dnssec.ds.1.ds.digesttype", "2"),
        ("dnssec.ds.1.ds.digest.hex", &"AB".repeat(32)),
    ]);
    member.send(signed).assert_ok();
    member
}

fn advertise(hold_days: u8) -> Request {
    domain("advertising.create", NAME).with("advertising.hold.period.value", hold_days)
}

fn end() -> Request {
    domain("advertising.delete", NAME)
}

fn shown(member: &Member<'_>) -> Response {
    member.send(domain("inquire", NAME))
}

fn setup(member: &Member<'_>) -> Vec<String> {
    let is_setup = |key: &str| {
        [
            "ns.",
            "contact.",
            "dnssec.",
            "advertising.",
            "domain.status",
        ]
        .iter()
        .any(|prefix| key.starts_with(prefix))
    };
    let domain = shown(member);
    domain
        .fields()
        .filter(|(key, _)| is_setup(key))
        .map(|field| format!("{field:?}"))
        .collect()
}

fn in_days(gateway: &Gateway, days: i64) -> String {
    (gateway.advance("0s") + SignedDuration::from_hours(24 * days)).to_string()[..10].into()
}

fn set(member: &Member<'_>, list: &str, statuses: &str) -> Response {
    member.send(domain("status.modify", NAME).with(&format!("domain.status.{list}"), statuses))
}

fn assert_parked(member: &Member<'_>) -> Response {
    let parked = shown(member);
    assert_eq!(parked.list("ns.N.name"), PARTNER_SERVERS);
    parked.assert_absent("dnssec.").clone()
}

#[test]
fn the_schedule_is_kept_across_restarts_and_the_members_own_lock() {
    let gateway = sandbox();
    let member = owner(&gateway);
    let order = advertise(3)
        .with("advertising.start.date", in_days(&gateway, 2))
        .with("advertising.stop.date", in_days(&gateway, 9));
    set(&member, "add", "lock").assert_ok();
    let before = setup(&member);
    member.send(order.clone()).assert_code(23004);
    set(&member, "remove", "lock").assert_ok();
    member
        .send(order)
        .assert_ok()
        .assert_billed("-3.00", "87.00");
    set(&member, "add", "lock").assert_ok();
    shown(&member)
        .assert_mentions("advertising-scheduled")
        .assert_field("ns.1.name", OWN_SERVER);
    member
        .console()
        .page("domains")
        .assert_shows("advertising-scheduled");

    gateway.advance("2d");
    let held = shown(&member);
    held.assert_mentions("advertising-hold")
        .assert_field("ns.1.name", OWN_SERVER);
    held.assert_field("advertising.partner", "skenzo");
    gateway.restart();
    gateway.advance("3d");
    // A `clientHold` that was left at the registry would show as `member-hold`.
    let parked = assert_parked(&member);
    parked.assert_field("domain.status", "member-lock,advertising");
    let stand_in = parked.get("contact.1.id");
    assert_eq!(
        parked.contacts(),
        [("registrant", stand_in), ("tech", stand_in)]
    );
    assert_ne!(stand_in, held.get("contact.1.id"));
    member.send(contact("delete", stand_in)).assert_code(22001);
    member
        .send(host("delete", PARTNER_SERVERS[0]))
        .assert_code(22001);

    gateway.kill();
    gateway.serve();
    gateway.advance("4d");
    assert_eq!(setup(&member), before);
    member.send(contact("inquire", stand_in)).assert_code(23003);
    member.assert_balance("87.00");
}

#[test]
fn what_the_domain_is_to_get_back_cannot_be_taken_away() {
    let gateway = sandbox();
    let member = owner(&gateway);
    let other = gateway.member("M-2", 100);
    let registrant = shown(&member).get("contact.1.id").to_owned();
    other.send(advertise(0)).assert_code(22001);
    member.send(end()).assert_code(23003);
    for (key, value) in [
        ("advertising.partner", "nobody"),
        ("contact.replacement", "false"),
        ("advertising.start.date", "2008-07-13"),
        ("advertising.stop.date", &in_days(&gateway, 2)),
        ("price.max", "2.00"),
    ] {
        member
            .send(advertise(2).with(key, value))
            .assert_refused(23006, key);
    }
    member
        .send(advertise(0).with("transaction.dryrun", true))
        .assert_field("price.value", "3.00");
    member.send(advertise(0)).assert_billed("-3.00", "87.00");
    assert_parked(&member);

    member.send(advertise(0)).assert_code(23002);
    other.send(end()).assert_code(22001);
    let transfer = domain("transfer.request", NAME).with("domain.authinfo", AUTHINFO);
    other
        .send(transfer)
        .assert_code(23004)
        .assert_mentions("domain.advertising.delete");
    member
        .send(domain_modify(NAME, "nameservers"))
        .assert_code(23004);
    member
        .send(domain_modify(NAME, "authinfo").with("domain.authinfo", "New-secret-1"))
        .assert_ok();
    member
        .send(contact("delete", &registrant))
        .assert_code(23005);
    set(&member, "remove", "*").assert_field("domain.status", "advertising");
    set(&member, "remove", "advertising").assert_code(23006);
    member
        .send(host("modify", OWN_SERVER).with("host.newname", "ns.example.org"))
        .assert_ok();
    member.send(domain_renew(NAME)).assert_ok();
    member
        .send(host("delete", "ns.example.org"))
        .assert_code(23005);

    member
        .send(end().with("advertising.stop.date", in_days(&gateway, 30)))
        .assert_ok();
    assert_parked(&member);
    member.send(end()).assert_ok().assert_free();
    shown(&member).assert_fields(&[
        ("ns.1.name", "ns.example.org"),
        ("contact.1.id", &registrant),
        ("domain.authinfo", "New-secret-1"),
        ("domain.status", "ok,renewPeriod"),
    ]);
}

#[test]
fn a_barred_step_waits_and_a_transfer_calls_a_schedule_off() {
    let gateway = sandbox();
    let member = owner(&gateway);
    let other = gateway.member("M-2", 100);
    let before = setup(&member);
    member
        .send(advertise(0).with("advertising.stop.date", in_days(&gateway, 2)))
        .assert_ok();
    member.send(domain("delete", NAME)).assert_ok();
    gateway.advance("4d");
    member
        .poll()
        .assert_field("msg.change.type", "update-failed")
        .assert_mentions("deleted");
    member.poll().assert_code(13000);
    member.send(domain("restore", NAME)).assert_ok();
    gateway.advance("7h");
    assert_eq!(setup(&member), before);

    let office = gateway.member_with("OFFICE", &["--secretariat"]);
    let dispute = |list: &str| {
        let request = domain("status.modify", NAME).with("effective.member.id", "M-1");
        office
            .send(request.with(&format!("domain.status.{list}"), "under-dispute"))
            .assert_ok();
    };
    member.send(advertise(1)).assert_ok();
    dispute("add");
    gateway.advance("2d");
    shown(&member)
        .assert_mentions("advertising-hold")
        .assert_field("ns.1.name", OWN_SERVER);
    dispute("remove");
    gateway.advance("7h");
    assert_parked(&member);
    member.send(end()).assert_ok();

    member
        .send(advertise(0).with("advertising.start.date", in_days(&gateway, 2)))
        .assert_ok();
    other
        .send(domain("transfer.request", NAME).with("domain.authinfo", AUTHINFO))
        .assert_ok();
    gateway.advance("7d");
    let moved = shown(&other);
    moved
        .assert_field("sponsor.member.id", "M-2")
        .assert_field("ns.1.name", OWN_SERVER);
    moved
        .assert_absent("advertising.")
        .assert_hides("advertising-scheduled");
}

#[test]
fn lost_replies_and_refusals_leave_one_effect_and_one_charge() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = Gateway::builder()
        .registry(&format!(
            "prices.advertising = '3.00'\n{}",
            registry.table("")
        ))
        .start();
    let member = owner(&gateway);
    let before = setup(&member);
    for fate in [Fate::Committed, Fate::Dropped, Fate::LandsLate] {
        registry.once("<contact:create", Act::HangUp(fate));
        registry.once("<domain:update", Act::HangUp(fate));
        member.outcome(&member.submit(advertise(0))).assert_ok();
        assert_parked(&member);
        registry.once("<domain:update", Act::HangUp(fate));
        registry.once("<contact:delete", Act::HangUp(fate));
        member.outcome(&member.submit(end())).assert_ok();
        assert_eq!(setup(&member), before);
    }
    member.send(advertise(1)).assert_ok();
    assert!(
        registry
            .received("<domain:update")
            .last()
            .unwrap()
            .contains("clientHold")
    );
    member.send(end()).assert_ok();
    assert_eq!(setup(&member), before);

    registry.once("<domain:update", xml::say(2306));
    member.send(advertise(0)).assert_code(23006);
    assert_eq!(setup(&member), before);
    member.assert_balance("78.00");
    assert_eq!(
        (
            registry.commits("<contact:create"),
            registry.commits("<contact:delete")
        ),
        (6, 4)
    );
}
