//! The calendar of a launch, and claims.

use jiff::{SignedDuration, Timestamp};

use super::*;

const CLAIMED: &str = "policy.claimed_labels = { Kettle = 'key/17' }";

fn with_notice(
    request: Request,
    now: Timestamp,
    accepted_hours: i64,
    expiry_hours: i64,
) -> Request {
    let at = |hours| now + SignedDuration::from_hours(hours);
    let request = request.with("launch.notice.id", "notice-1");
    request
        .with("launch.notice.accepted", at(accepted_hours))
        .with("launch.notice.notafter", at(expiry_hours))
}

#[test]
fn each_phase_takes_what_it_is_for() {
    let day = |count: i64| Timestamp::now() + SignedDuration::from_hours(24 * count);
    let calendar = format!(
        "{CLAIMED}\npolicy.phase = [{{ name = 'landrush', start = {}, claims = true }},
                                    {{ name = 'claims', start = '{}', end = {} }}]",
        day(1),
        day(3),
        day(5).strftime("%F")
    );
    let gateway = Gateway::builder()
        .embedded()
        .registry(&calendar)
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 100);
    let owner = member.contact();
    let check = |name| member.send(domain_check(&[name]));
    let register = |name| member.send(domain_create(name, &owner));

    check("pot.shop").assert_field("domain.1.available", "false");
    register("pot.shop")
        .assert_code(23006)
        .assert_mentions("landrush phase, which starts");
    member.send(apply("pot.shop", &owner)).assert_code(23006);

    let now = gateway.advance("2d");
    register("pot.shop")
        .assert_code(23006)
        .assert_mentions("domain.apply");
    member
        .send(apply("pot.shop", &owner).with("phase", "Claims"))
        .assert_refused(23006, "phase");
    member
        .send(application("pot.shop", &owner).with("ens.sunrise", "claims"))
        .assert_refused(23006, "ens.sunrise");
    let id = submit(&member, apply("pot.shop", &owner).with("phase", "landrush"));
    check("pot.shop").assert_field("domain.1.available", "true");
    member
        .send(apply("kettle.shop", &owner))
        .assert_refused(20003, "launch.notice.id");
    let noticed = submit(
        &member,
        with_notice(apply("kettle.shop", &owner).with("phase", 1), now, -1, 1),
    );
    member.send(about("delete", &noticed)).assert_ok();

    gateway.advance("36h");
    member
        .send(apply("pan.shop", &owner))
        .assert_code(23006)
        .assert_mentions("domain.create");
    check("pot.shop").assert_field("domain.1.reason", "Applied for");
    register("pot.shop").assert_code(23002).assert_free();
    register("kettle.shop").assert_refused(20003, "launch.notice.id");
    register("pan.shop").assert_ok();

    gateway.advance("2d");
    check("kettle.shop").assert_absent("domain.1.claim");
    register("kettle.shop").assert_ok();
    register("pot.shop").assert_code(23002);
    decide(&gateway, &["reject", &id]).success();
    member
        .next_message()
        .assert_field("msg.create.done", "false");
    register("pot.shop").assert_billed("-10.00", "70.00");
}

#[test]
fn a_claimed_name_needs_a_fresh_notice() {
    let settings = format!("{CLAIMED}\npolicy.phase = [{{ name = 'claims' }}]");
    let gateway = Gateway::builder().registry(&settings).start();
    let member = gateway.member("M-1", 100);
    member
        .send(domain_check(&["pot.shop", "kettle.shop", "a.kettle.shop"]))
        .assert_fields(&[
            ("domain.1.claimed", "false"),
            ("domain.2.claimed", "true"),
            ("domain.2.claim.1.key", "key/17"),
            ("domain.3.available", "false"),
        ]);

    let create = domain_create("kettle.shop", &member.contact());
    let now = Timestamp::now();
    let send = |accepted, expiry| member.send(with_notice(create.clone(), now, accepted, expiry));
    member
        .send(create.clone().with("launch.notice.id", "n"))
        .assert_faults(&[
            (20003, "launch.notice.notafter"),
            (20003, "launch.notice.accepted"),
        ]);
    send(-2, -1).assert_refused(23006, "launch.notice.notafter");
    send(-49, 1).assert_refused(23006, "launch.notice.accepted");
    send(1, 2).assert_refused(23006, "launch.notice.accepted");
    send(-1, 1).assert_billed("-10.00", "90.00");
}

#[test]
fn a_wrong_calendar_is_refused_with_its_remedy() {
    let gateway = Gateway::builder().embedded().stopped();
    for (phases, advice) in [
        ("{ name = 'sunrise' }, { name = 'open' }", "give it a start"),
        (
            "{ name = 'a', end = 2031-01-01 }, { name = 'b', start = 2030-01-01 }",
            "give it a start",
        ),
        (
            "{ name = 'a', start = 2031-01-01, end = 2030-01-01 }",
            "start before it ends",
        ),
        (
            "{ name = 'a', end = 2030-01-01 }, { name = 'a', start = 2031-01-01 }",
            "rename one",
        ),
        ("{ name = 'Sunrise' }", "small letters"),
        ("{ name = 'a', start = 'soon' }", "no time like"),
    ] {
        let text = format!("[[registry]]\nid = 'a'\ntlds = ['shop']\npolicy.phase = [{phases}]");
        let file = gateway.file("wrong.toml", text);
        gateway
            .run(&["registry", "applications", "--config", &file])
            .assert_failure(advice);
    }
}
