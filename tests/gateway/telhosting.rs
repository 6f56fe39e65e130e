//! TelHosting users, and the zones and name servers of their domains.

use crate::support::*;

const NAME: &str = "hosted.shop";
const OWN: &str = "ns.example.net";
const GATEWAYS: [&str; 3] = ["a.dns.example", "b.dns.example", "c.dns.example"];

fn user(verb: &str, name: &str) -> Request {
    Request::new(&format!("user.{verb}")).with("th.user.name", name)
}

fn user_create(name: &str) -> Request {
    user("create", name)
        .with("th.user.permissions", "basic")
        .with("th.user.email", "end@example.org")
}

fn hosting(user: &str) -> Request {
    domain_modify(NAME, "telhosting")
        .with("th.user.name", user)
        .with("th.instance", "default")
}

fn zone(verb: &str) -> Request {
    Request::new(&format!("zone.{verb}")).with("domain.name", NAME)
}

#[test]
fn users_are_billed_kept_apart_and_told_their_generated_password() {
    let gateway = Gateway::builder().registry("prices.user = '2.00'").start();
    let member = gateway.member("M-1", 5);
    let other = gateway.member("M-2", 2);
    let generated = member.send(user_create("First-User"));
    let password = generated
        .assert_billed("-2.00", "3.00")
        .get("th.user.password");
    let chosen = user_create("second")
        .with(".th.user.password", "Chosen42")
        .with(".th.stance", "west");
    member
        .send(chosen.clone())
        .assert_billed("-2.00", "1.00")
        .assert_hides("Chosen42");
    member.send(user_create("third-user")).assert_code(21101);
    member
        .send(user("inquire", "third-user"))
        .assert_code(23003);
    member
        .send(user_create("first-user"))
        .assert_refused(23002, "th.user.name");
    member
        .send(user_create("short"))
        .fault(20005, "th.user.name");
    let weak = user("modify", "second").with("th.user.password", "1st-choice");
    member
        .send(weak)
        .assert_hides("1st-choice")
        .fault(20005, "th.user.password");

    let mut mails = gateway.outbox_once_idle(&member);
    mails.retain(|mail| mail.to == "end@example.org");
    assert!(
        matches!(&mails[..], [mail] if mail.body.contains(password)),
        "{mails:?}"
    );
    let console = member.console();
    let list = console.page(&format!("commands?search={}", chosen.id()));
    let logged = console.page(&format!(
        "command?{}",
        list.between("href=\"command?", "\"")
    ));
    logged.assert_shows("west").assert_hides("th.user.password");

    for verb in ["inquire", "modify", "delete"] {
        other
            .send(user(verb, "second"))
            .assert_refused(23003, "th.user.name");
    }
    other.send(user_create("second")).assert_ok();
    let renaming = |name| user("modify", "SECOND").with("th.user.newname", name);
    member
        .send(renaming("first-user"))
        .assert_refused(23002, "th.user.newname");
    member
        .send(renaming("renamed").with("th.instance", "east"))
        .assert_refused(23003, "th.instance");
    member
        .send(renaming("renamed").with("th.user.email", "new@example.org"))
        .assert_free();
    member
        .send(user("inquire", "renamed"))
        .assert_absent("th.user.password")
        .assert_fields(&[
            ("th.instance", "west"),
            ("th.user.permissions", "basic"),
            ("th.user.email", "new@example.org"),
        ]);
    console
        .page("users")
        .assert_shows("new@example.org")
        .assert_hides("second");
    member.send(user("delete", "renamed")).assert_ok();
    member.send(user("inquire", "renamed")).assert_code(23003);
    other
        .send(user("inquire", "second"))
        .assert_field("th.instance", "default");
}

#[test]
fn a_users_domain_has_a_zone_and_name_servers_until_it_leaves() {
    let settings = "telhosting.records = '@ TXT welcome'
        policy = { transfer_lock_days = 0, losing_form = false }";
    let dns = format!("[dns]\nname_servers = {GATEWAYS:?}");
    let gateway = Gateway::builder()
        .registry(settings)
        .configuration(&dns)
        .start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    member.domain(NAME);
    member.host(OWN);
    let shown = || member.send(domain("inquire", NAME));
    other.send(user_create("foreigner")).assert_ok();
    member.send(user_create("tenant")).assert_ok();
    member.send(user_create("successor")).assert_ok();

    member
        .send(zone("create").with("zone.id", "mine"))
        .assert_ok();
    gateway.assert_registry_untouched(|| {
        member
            .send(hosting("foreigner"))
            .assert_refused(23003, "th.user.name");
        member
            .send(hosting("tenant").with("th.ns.number", 4))
            .assert_refused(23006, "th.ns.number");
        member
            .send(hosting("tenant"))
            .assert_code(23002)
            .assert_mentions("mine");
        member.send(zone("delete")).assert_ok();
        member
            .send(hosting("tenant").with("transaction.dryrun", true))
            .assert_ok();
    });
    member.send(zone("inquire")).assert_code(23003);

    member
        .send(hosting("tenant").with("th.ns.number", 2))
        .assert_ok();
    assert_eq!(shown().list("ns.N.name"), GATEWAYS[..2]);
    member.send(zone("inquire")).assert_mentions("welcome");
    member.send(user("delete", "tenant")).assert_code(23005);
    member
        .send(user("modify", "tenant").with("th.user.newname", "lodger"))
        .assert_ok();
    shown().assert_field("th.user.name", "lodger");
    member
        .send(user("inquire", "lodger"))
        .assert_field("th.user.domain.1.name", NAME);

    member
        .send(zone("modify").with("rr.1", "@ TXT edited"))
        .assert_ok();
    member
        .send(domain_modify(NAME, "nameservers").with_name_servers(&[OWN]))
        .assert_ok();
    assert_eq!(shown().list("ns.N.name"), [GATEWAYS[0], OWN]);
    let served = member.send(zone("inquire"));
    assert_eq!(
        served
            .assert_mentions("edited")
            .list("provider.1.ns.N.name"),
        [GATEWAYS[0], OWN]
    );

    member.send(hosting("successor")).assert_ok();
    assert_eq!(shown().list("ns.N.name").len(), 4);
    member
        .send(zone("inquire"))
        .assert_mentions("welcome")
        .assert_hides("edited");
    member.send(user("delete", "lodger")).assert_ok();
    member.send(domain_modify(NAME, "telhosting")).assert_ok();
    assert_eq!(shown().assert_absent("th.").list("ns.N.name"), [OWN]);
    member.send(zone("inquire")).assert_code(23003);

    member.send(hosting("successor")).assert_ok();
    other
        .send(domain("transfer.request", NAME).with("domain.authinfo", AUTHINFO))
        .assert_ok();
    member
        .send(domain("transfer.reply", NAME).with("transfer.reply", "approve"))
        .assert_ok();
    member.send(zone("inquire")).assert_code(23003);
    member.send(user("delete", "successor")).assert_ok();
    other.send(hosting("foreigner")).assert_ok();
    other.send(domain("delete", NAME)).assert_ok();
    other.send(zone("inquire")).assert_code(23003);
    other.send(user("delete", "foreigner")).assert_ok();
}
