//! Whatever becomes of a changing frame and its answer, there is one effect and one charge.

use jiff::{SignedDuration, Timestamp};

use super::*;
use crate::support::scripted::{Act, Fate, Scripted, xml};

/// Without grace periods a delete leads to redemption, and refunds nothing.
const POLICY: &str = "policy = { add_grace_days = 0, renew_grace_days = 0 }";
/// Where the masters of copies are.
const SECOND_REGISTRY: &str = "[[registry]]\nid = 'dotCam'\ntlds = ['cam']";
const NAME: &str = "unsure.shop";
const HOST: &str = "ns.unsure.shop";

struct Trial<'a> {
    registry: &'a Scripted,
    gateway: &'a Gateway,
    member: Member<'a>,
    fate: Fate,
    kills_gateway: bool,
}

impl Trial<'_> {
    /// Runs `request`, of which each frame with one of these patterns gets no answer at first.
    #[track_caller]
    fn run(&self, patterns: &[&str], request: Request) -> Response {
        self.run_until(patterns, request, || {})
    }

    /// For a request that sets off a command of the gateway's own, whose end `wait` waits for.
    #[track_caller]
    fn run_until(&self, patterns: &[&str], request: Request, wait: impl FnOnce()) -> Response {
        let Self {
            registry,
            gateway,
            member,
            fate,
            kills_gateway,
        } = self;
        let count = |pattern| {
            (
                pattern,
                registry.received(pattern).len(),
                registry.commits(pattern),
            )
        };
        let before: Vec<_> = patterns.iter().copied().map(count).collect();
        let silence = if *kills_gateway {
            Act::Stall
        } else {
            Act::HangUp
        };
        for pattern in patterns {
            registry.once(pattern, silence(*fate));
        }

        let id = member.submit(request);
        for (pattern, received, _) in before.iter().filter(|_| *kills_gateway) {
            registry.await_frames(pattern, received + 1);
            gateway.kill();
            gateway.serve();
        }
        let response = member.outcome(&id).assert_ok().clone();
        wait();

        for (pattern, received, commits) in before {
            let sent = if *fate == Fate::Committed { 1 } else { 2 };
            // Setting a contact's address twice is the one repeat that a registry does not refuse.
            let repeats = usize::from(*fate == Fate::LandsLate && pattern == "<contact:update");
            assert_eq!(
                count(pattern),
                (pattern, received + sent, commits + 1 + repeats)
            );
        }
        response
    }

    /// Under an update prohibition, one frame lifts that and the next puts it back with the change.
    fn statuses(&self, kind: &str, request: impl Fn(&str) -> Request) {
        let change = |list, statuses| {
            request("status.modify").with(&format!("{kind}.status.{list}"), statuses)
        };
        self.member
            .send(change("add", "member-update-prohibited"))
            .assert_ok();
        let frames = [&format!("<{kind}:rem>"), "clientDeleteProhibited"];
        let changed = self.run(&frames, change("add", "member-delete-prohibited"));
        for shown in [changed.assert_free(), &self.member.send(request("inquire"))] {
            shown.assert_mentions("member-update-prohibited");
            shown.assert_mentions("member-delete-prohibited");
        }
        self.member
            .send(change("remove", "*"))
            .assert_ok()
            .assert_hides("prohibited");
    }

    fn contacts(&self) {
        let shown = || self.member.send(contact("inquire", "unsure-1"));
        self.run(&["<contact:create"], contact_create("unsure-1"))
            .assert_free();
        shown().assert_field("sponsor.member.id", "M-1");
        let modify = contact_modify("unsure-1").with("contact.email", "new@example.org");
        self.run(&["<contact:update"], modify);
        shown().assert_field("contact.email", "new@example.org");
        self.statuses("contact", |verb| contact(verb, "unsure-1"));
        self.run(&["<contact:delete"], contact("delete", "unsure-1"));
        shown().assert_code(23003);
    }

    fn domains(&self) {
        let shown = || self.member.send(domain("inquire", NAME));
        let created = self.run(
            &["<domain:create"],
            domain_create(NAME, &self.member.contact()),
        );
        let year = created.assert_billed("-10.00", "90.00").expiry_year();
        shown().assert_field("sponsor.member.id", "M-1");
        self.hosts();
        self.statuses("domain", |verb| domain(verb, NAME));

        self.member.host("ns.example.net");
        let modify = domain_modify(NAME, "nameservers").with_name_servers(&["ns.example.net"]);
        self.run(&["<domain:update"], modify).assert_free();
        shown().assert_field("ns.1.name", "ns.example.net");
        self.run(&["<domain:renew"], domain_renew(NAME))
            .assert_billed("-10.00", "80.00");
        assert_eq!(shown().expiry_year(), year + 1);

        self.run(&["<domain:delete"], domain("delete", NAME))
            .assert_free();
        shown().assert_mentions("pendingDelete");
        let restored = self.run(
            &["op=\"request\"", "op=\"report\""],
            domain("restore", NAME),
        );
        restored.assert_billed("-50.00", "30.00");
        assert_eq!(
            shown().assert_hides("pendingDelete").expiry_year(),
            year + 2
        );
    }

    fn hosts(&self) {
        let shown = |name| self.member.send(host("inquire", name));
        self.run(
            &["<host:create"],
            host_create(HOST).with("host.addr.1.value", "192.0.2.1"),
        );
        shown(HOST).assert_field("sponsor.member.id", "M-1");
        let renamed = "dns.unsure.shop";
        let changes = [
            ("host.addr.1.value", "192.0.2.2"),
            ("host.newname", renamed),
        ];
        self.run(&["<host:update"], host("modify", HOST).with_all(&changes));
        assert_eq!(shown(renamed).list("host.addr.N.value"), ["192.0.2.2"]);
        self.statuses("host", |verb| host(verb, renamed));
        self.run(&["<host:delete"], host("delete", renamed));
        shown(renamed).assert_code(23003);
    }

    fn copies(&self) {
        let at_home = |request: Request| request.with("registry.id", "dotCam");
        let autosync = |id| Request::new("contact.create.autosync").with("autosync.master.id", id);
        for master in ["master-1", "master-2"] {
            self.member
                .send(at_home(contact_create(master)))
                .assert_ok();
        }
        let made = self.run(&["<contact:create"], autosync("master-1"));
        let copy = made.assert_free().get("contact.id");
        let modify = at_home(contact_modify("master-1")).with("contact.email", "new@example.org");
        self.run_until(&["<contact:update"], modify, || {
            let shown = self.member.send(contact("inquire", copy));
            shown.assert_field("contact.email", "new@example.org");
        });

        self.member.set(&["--convenience", "true"]);
        let create = domain_create("copied.shop", "master-2");
        self.run(&["<contact:create"], create)
            .assert_billed("-10.00", "20.00");
        let copy = self.member.send(autosync("master-2"));
        let shown = self.member.send(domain("inquire", "copied.shop"));
        assert_eq!(shown.contacts(), [("registrant", copy.get("contact.id"))]);
    }

    /// So late in the grace period, the status sets off the delete at once.
    fn lapse(&self) {
        let shown = || self.member.send(domain("inquire", "copied.shop"));
        let expiry: Timestamp = shown().get("expiration.date").parse().unwrap();
        for clock in [self.registry.real(), self.gateway] {
            clock.advance_to(expiry + SignedDuration::from_hours(44 * 24));
        }
        let disable = domain("status.modify", "copied.shop")
            .with("domain.status.add", "member-autorenew-disabled");
        self.run_until(&["<domain:delete"], disable, || {
            let news = wait_for("the news of the delete", || {
                let news = self.member.poll();
                (news.find("msg.change.type") == Some("delete")).then_some(news)
            });
            news.assert_field("msg.account.change", "10.00");
        });
        shown().assert_mentions("redemptionPeriod");
    }
}

fn every_change(fate: Fate, kills_gateway: bool) {
    let sandbox = || Gateway::builder().flags(&["--sandbox"]).registry(POLICY);
    // The registry is not under test, so it needs no PostgreSQL.
    let registry = &Scripted::before(sandbox().sqlite().embedded().epp().start());
    // On a shared store, each restart waits out the time of the frame that was under way.
    let table = registry.table(if kills_gateway {
        "response_seconds = 5"
    } else {
        ""
    });
    let gateway = &sandbox()
        .registry(&table)
        .configuration(SECOND_REGISTRY)
        .start();
    let trial = Trial {
        registry,
        gateway,
        member: gateway.member("M-1", 100),
        fate,
        kills_gateway,
    };
    trial.contacts();
    trial.domains();
    trial.copies();
    trial.lapse();
    trial.member.assert_balance("20.00");
}

#[test]
fn committed_and_the_link_drops() {
    every_change(Fate::Committed, false);
}

#[test]
fn the_link_drops_before_the_commit() {
    every_change(Fate::Dropped, false);
}

#[test]
fn the_link_drops_and_the_frame_lands_late() {
    every_change(Fate::LandsLate, false);
}

#[test]
fn committed_and_the_gateway_is_killed() {
    every_change(Fate::Committed, true);
}

#[test]
fn the_gateway_is_killed_before_the_commit() {
    every_change(Fate::Dropped, true);
}

#[test]
fn the_gateway_is_killed_and_the_frame_lands_late() {
    every_change(Fate::LandsLate, true);
}

#[test]
fn a_name_that_the_registrar_took_meanwhile_is_not_the_members() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 10);
    let owner = member.contact();
    registry.once("<domain:create", Act::Stall(Fate::Dropped));

    let create = member.submit(domain_create(NAME, &owner));
    registry.await_frames("<domain:create", 1);
    let answer = registry.send_as_registrar(&format!(
        "<create><create xmlns='{}'><name>{NAME}</name><registrant>{owner}</registrant>\
         <authInfo><pw>Another-secret-9</pw></authInfo></create></create>",
        xml::DOMAIN
    ));
    assert!(answer.contains("code=\"1000\""), "{answer}");
    registry.hang_up();

    member.outcome(&create).assert_code(23002).assert_free();
    member.send(domain("delete", NAME)).assert_code(22001);
    member
        .send(domain_create("other.shop", &owner))
        .assert_billed("-10.00", "0.00");
}

/// A host has no authinfo, so only its date tells it from one that the lost frame made.
#[test]
fn a_hosts_age_is_judged_by_the_registrys_clock_from_the_first_frame_on() {
    for (created, code) in [
        ("2001-01-01T12:00:00Z", 10000),
        ("2001-01-01T11:00:00Z", 23002),
    ] {
        let registry = Scripted::start();
        registry.greet_with(xml::greeting_at("2001-01-01T12:00:00Z", xml::OBJECTS, &[]));
        registry.once("<host:create", Act::HangUp(Fate::Dropped));
        registry.always("<host:create", xml::say(2302));
        let shown = format!(
            "<name>ns.example.net</name><roid>H1-EX</roid><status s='ok'/><clID>{0}</clID>\
             <crID>{0}</crID><crDate>{created}</crDate>",
            scripted::CLIENT_ID
        );
        registry.always("<host:info", xml::info(xml::HOST, &shown));
        registry.set_down(true);
        let gateway = registry.gateway("");
        let member = gateway.member("M-1", 0);

        let create = member.submit(host_create("ns.example.net"));
        registry.set_down(false);

        member.outcome(&create).assert_code(code);
    }
}
