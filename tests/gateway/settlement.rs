//! The operator's verdict on an unknown outcome leaves what an ordinary run leaves.

use crate::support::scripted::{Act, Fate, QUESTIONS, Scripted, xml};
use crate::support::*;

const NAME: &str = "unsure.shop";
const HOST: &str = "ns.unsure.shop";

struct Desk<'a> {
    registry: &'a Scripted,
    member: Member<'a>,
    office: Member<'a>,
    console: Browser<'a>,
}

impl<'a> Desk<'a> {
    fn new(registry: &'a Scripted, gateway: &'a Gateway) -> Self {
        let office = gateway.member_with("S-1", &["--secretariat"]);
        Self {
            registry,
            member: gateway.member("M-1", 100),
            console: office.console(),
            office,
        }
    }

    /// The response comes while the registry still answers no question.
    #[track_caller]
    fn settle(&self, pattern: &str, request: Request, fate: Fate, verdict: &str) -> Response {
        let id = self
            .registry
            .leave_unknown(pattern, fate, || self.member.submit(request));
        let command = self.console.unknown_command();
        let fields = [
            ("command", command.as_str()),
            ("verdict", verdict),
            ("certain", "on"),
        ];
        self.console.submit("queue", &fields).assert_status(303);
        let response = self.member.outcome(&id);
        self.registry.forget(QUESTIONS);
        response
    }

    #[track_caller]
    fn done(&self, pattern: &str, request: Request) -> Response {
        self.settle(pattern, request, Fate::Committed, "done")
            .assert_ok()
            .clone()
    }

    fn list(&self, kind: &str) -> Response {
        self.member.send(Request::new(&format!("{kind}.list")))
    }
}

#[test]
fn a_verdict_of_carried_out_leaves_what_an_ordinary_run_leaves() {
    let registry = Scripted::before_a_real_registry("");
    registry.rewrite(QUESTIONS, |answer| {
        xml::replacing(answer, "contact:pw", "<contact:pw/>")
    });
    let gateway = registry.gateway("");
    let desk = Desk::new(&registry, &gateway);
    let member = &desk.member;

    desk.done("<contact:create", contact_create("owner-1"));
    let created = desk.done("<domain:create", domain_create(NAME, "owner-1"));
    let year = created.assert_billed("-10.00", "90.00").expiry_year();
    let shown = || member.send(domain("inquire", NAME));
    shown().assert_field("sponsor.member.id", "M-1");
    let renewed = desk.done("<domain:renew", domain_renew(NAME));
    assert_eq!(
        renewed.assert_billed("-10.00", "80.00").expiry_year(),
        year + 1
    );
    let listed = desk.list("domain");
    assert!(
        listed
            .get("domain.1.expiration.date")
            .starts_with(&(year + 1).to_string())
    );

    let status =
        |list| domain("status.modify", NAME).with(&format!("domain.status.{list}"), "member-hold");
    desk.done("<domain:update", status("add"))
        .assert_mentions("member-hold");
    shown().assert_mentions("member-hold");
    member.send(status("remove")).assert_ok();
    let modify = contact_modify("owner-1").with("contact.email", "new@example.org");
    desk.done("<contact:update", modify);
    let only_secret = contact_modify("owner-1").with("contact.email", "new@example.org");
    desk.done(
        "<contact:update",
        only_secret.with("contact.authinfo", "Another-secret-9"),
    );

    desk.done(
        "<host:create",
        host_create(HOST).with("host.addr.1.value", "192.0.2.1"),
    );
    let changes = [
        ("host.addr.1.value", "192.0.2.2"),
        ("host.newname", "dns.unsure.shop"),
    ];
    desk.done("<host:update", host("modify", HOST).with_all(&changes));
    assert_eq!(desk.list("host").list("host.N.name"), ["dns.unsure.shop"]);
    desk.done("<host:delete", host("delete", "dns.unsure.shop"));

    let delete = by_id("domain.delete", shown().get("domain.id"));
    desk.done("<domain:delete", delete)
        .assert_billed("20.00", "100.00");
    desk.done("<contact:delete", contact("delete", "owner-1"));
    for kind in ["domain", "host", "contact"] {
        desk.list(kind).assert_absent(&format!("{kind}.1"));
    }

    // Verdicts are checked in order, so none before this one was found wrong.
    desk.settle(
        "<contact:create",
        contact_create("owner-2"),
        Fate::Dropped,
        "done",
    )
    .assert_ok();
    desk.office
        .message("registry.alert")
        .assert_mentions("owner-2");
}

#[test]
fn a_wrong_verdict_is_reported_when_the_registry_is_back() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let desk = Desk::new(&registry, &gateway);
    desk.member.domain(NAME);

    // The member's repeat must not pass for the frame that was rightly settled.
    desk.settle("<domain:renew", domain_renew(NAME), Fate::Dropped, "undone")
        .assert_code(24101);
    desk.member
        .send(domain_renew(NAME))
        .assert_billed("-10.00", "80.00");

    let renew = domain_renew(NAME);
    desk.settle("<domain:renew", renew.clone(), Fate::Committed, "undone")
        .assert_code(24101);
    let alert = desk.office.message("registry.alert");
    alert
        .assert_mentions(renew.id())
        .assert_mentions("the registry has carried it out");
    desk.member.assert_balance("80.00");
}

#[test]
fn later_frames_wait_for_the_registry_and_a_settled_delete_can_be_undone() {
    let policy = "policy = { add_grace_days = 0 }";
    let registry = Scripted::before_a_real_registry(policy);
    let gateway = Gateway::builder()
        .registry(policy)
        .registry(&registry.table(""))
        .start();
    let desk = Desk::new(&registry, &gateway);
    desk.member.domain(NAME);

    desk.done("<domain:delete", domain("delete", NAME))
        .assert_free();
    registry.once("op=\"request\"", Act::Stall(Fate::Committed));
    let restore = desk.member.submit(domain("restore", NAME));
    registry.await_frames("op=\"request\"", 1);
    registry.set_down(true);
    gateway.restart();

    let command = desk.console.unknown_command();
    desk.console
        .page("queue")
        .assert_shows("<code>request</code>");
    let fields = [
        ("command", command.as_str()),
        ("verdict", "done"),
        ("certain", "on"),
    ];
    desk.console.submit("queue", &fields).assert_status(303);
    wait_for("the report's turn", || {
        desk.console.page("queue").body.find("No frame is open")
    });
    desk.console
        .submit("queue", &fields)
        .assert_shows("has not left");
    registry.set_down(false);

    desk.member
        .outcome(&restore)
        .assert_billed("-50.00", "40.00");
    assert_eq!(registry.commits("op=\"report\""), 1);
    desk.member
        .send(domain("inquire", NAME))
        .assert_hides("pendingDelete");
}
