//! Who may take or block a name, as members meet it.

use jiff::{SignedDuration, Timestamp};

use super::*;

/// The two ways to block the domain with this label without registering it.
fn blocks(member: &Member<'_>, label: &str) -> [(Request, &'static str); 2] {
    [
        (
            creation(member, "email", &format!("x@{label}.shop")),
            "email.address",
        ),
        (
            creation(member, "protection", label),
            "protection.pattern.match",
        ),
    ]
}

/// Both are refused with `advice`, in a dry run too, and whatever consent comes with them.
#[track_caller]
fn assert_unblockable(member: &Member<'_>, label: &str, advice: &str) {
    for (request, key) in blocks(member, label) {
        let mut dry_run = request.clone().with("transaction.dryrun", true);
        if key == "email.address" {
            dry_run = dry_run.with("consent.id", AUTHINFO);
        }
        member.send(dry_run).assert_refused(23006, key);
        member
            .send(request)
            .assert_refused(23006, key)
            .assert_mentions(advice)
            .assert_free();
    }
}

#[track_caller]
fn assert_unavailable(member: &Member<'_>, name: &str, code: u32, reason: &str) {
    let checked = member.send(domain_check(&[name]));
    checked.assert_fields(&[("domain.1.available", "false"), ("domain.1.reason", reason)]);
    let order = domain_create(name, &member.contact());
    let order = if name.is_ascii() {
        order
    } else {
        order.with("domain.name.language", "de")
    };
    member.send(order).assert_code(code).assert_free();
}

fn apply(member: &Member<'_>, name: &str) -> String {
    let request = domain("apply", name).with_contact(1, "registrant", &member.contact());
    member
        .send(request)
        .assert_ok()
        .get("application.id")
        .to_owned()
}

#[test]
fn what_is_contested_or_set_aside_cannot_be_blocked_in_any_spelling() {
    let folder = tempfile::tempdir().unwrap();
    let table = folder.path().join("de.txt");
    std::fs::write(&table, "U+0061..U+007A\nU+00F6|U+006F\n").unwrap();
    let settings = format!(
        "policy.idn_tables.de = {table:?}
         policy.reserved_names = ['root']
         policy.premium.top.create = '75'"
    );
    let gateway = Gateway::builder()
        .registry(&settings)
        .flags(&["--sandbox"])
        .start();
    let [leader, rival] = ["M-1", "M-2"].map(|id| gateway.member(id, 600));
    for (label, advice) in [
        ("root", "reserves"),
        ("röot", "reserves"),
        ("top", "premium"),
        ("töp", "premium"),
    ] {
        assert_unblockable(&rival, label, advice);
    }
    assert_unavailable(&rival, "röot.shop", 23006, "Reserved");
    assert_unavailable(&rival, "töp.shop", 23006, "Variant of a premium name");
    rival
        .send(creation(&rival, "email", "x@café.shop"))
        .assert_code(23006)
        .assert_free();

    // A protection of addresses alone blocks no domain, and cannot be widened to one.
    let narrow = creation(&rival, "protection", "top").with("protection.targets", "email");
    rival
        .send(narrow.clone().with("transaction.dryrun", true))
        .assert_ok();
    let id = rival
        .send(narrow)
        .assert_ok()
        .get("protection.id")
        .to_owned();
    let widening = with_data(about("protection", "modify", &id), "protection", "top");
    rival
        .send(widening)
        .assert_code(23006)
        .assert_mentions("premium");
    rival
        .send(about("protection", "delete", &id))
        .assert_billed("10.00", "600.00");

    let leading = apply(&leader, "gold.shop");
    assert_unblockable(&rival, "gold", "applications");
    apply(&rival, "gold.shop");
    gateway
        .run(&["registry", "auction", "open", "gold.shop"])
        .success();
    let bid = Request::new("domain.auction.bid.create").with("domain.id", &leading);
    leader.send(bid.with("bid.value", 500)).assert_ok();
    for label in ["gold", "göld"] {
        assert_unblockable(&rival, label, "auctioned");
        assert_unavailable(&rival, &format!("{label}.shop"), 23002, "Being auctioned");
    }
    gateway.advance("8d");
    leader
        .message("domain.create.result")
        .assert_field("msg.create.done", "true");
    rival
        .message("domain.create.result")
        .assert_field("msg.account.newbalance", "600.00");
    leader
        .send(domain("inquire", "gold.shop"))
        .assert_field("sponsor.member.id", "M-1");
    rival
        .send(creation(&rival, "email", "x@göld.shop"))
        .assert_code(23006)
        .assert_free();

    create(&leader, "email", "kim@home.shop");
    assert_unavailable(&rival, "höme.shop", 23005, "Shared by e-mail addresses");
    rival
        .send(creation(&rival, "email", "x@höme.shop"))
        .assert_code(23006)
        .assert_free();
    create(&leader, "protection", "logo");
    assert_unavailable(&rival, "lögo.shop", 23006, "Protected; needs a consent id");
    rival
        .send(creation(&rival, "protection", "lögo"))
        .assert_code(23002)
        .assert_free();
    rival.assert_balance("600.00");
}

#[test]
fn a_launch_comes_before_addresses_and_protections() {
    let day = |count: i64| Timestamp::now() + SignedDuration::from_hours(24 * count);
    let calendar = format!(
        "policy.claimed_labels = {{ kettle = 'key/17' }}
         policy.phase = [{{ name = 'sunrise', start = {} }}, {{ name = 'landrush', start = {} }},
                         {{ name = 'claims', start = {}, end = {} }}]",
        day(1),
        day(3),
        day(5),
        day(7)
    );
    // One clock decides the phase.
    let gateway = Gateway::builder()
        .embedded()
        .registry(&calendar)
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 100);
    for advice in ["closed", "sunrise", "landrush"] {
        assert_unblockable(&member, "pot", advice);
        member
            .send(creation(&member, "protection", "kim.lee"))
            .assert_code(23006);
        gateway.advance("2d");
    }
    assert_unblockable(&member, "kettle", "trademark");
    member.assert_balance("100.00");
    for (request, _) in blocks(&member, "pot") {
        member.send(request).assert_ok();
    }
    gateway.advance("2d");
    for (request, _) in blocks(&member, "kettle") {
        member.send(request).assert_ok();
    }
    member.assert_balance("60.00");
}

#[test]
fn only_who_could_register_a_name_can_block_it() {
    let gateway = Gateway::builder()
        .registry("policy.eligibility.require_preauth = true")
        .start();
    assert_unblockable(&gateway.member("M-1", 100), "pot", "pre-authentication");

    let settings = "policy.eligibility.verify_registrants = true";
    let gateway = Gateway::builder().registry(settings).start();
    let member = gateway.member("M-1", 100);
    for (request, _) in blocks(&member, "pot") {
        let registrant = request.get("contact.1.id").unwrap();
        let judge = |state| {
            gateway
                .run(&["registry", "verification", registrant, state])
                .success()
        };
        member
            .send(request.clone())
            .assert_code(23006)
            .assert_mentions("verified");
        judge("refused");
        member
            .send(request.clone())
            .assert_code(23006)
            .assert_mentions("refused");
        judge("verified");
        member.send(request.clone()).assert_ok();
    }
    member.assert_balance("80.00");
}

#[test]
fn a_protection_blocks_free_names_and_leaves_holders_alone() {
    let gateway = Gateway::sandbox();
    let holder = gateway.member("M-1", 200);
    let other = gateway.member("M-2", 100);
    holder.domain("brand.shop");
    for pattern in ["brand", "info", "kim.brand"] {
        create(&other, "protection", pattern);
    }

    gateway.advance("6d");
    holder.send(domain("delete", "brand.shop")).assert_ok();
    holder.send(domain("restore", "brand.shop")).assert_ok();
    holder.send(domain_renew("brand.shop")).assert_ok();
    for address in ["jo@brand.shop", "info@brand.shop", "kim@brand.shop"] {
        let order = creation(&holder, "email", address);
        holder
            .send(order.clone().with("transaction.dryrun", true))
            .assert_ok();
        holder.send(order).assert_ok();
    }
    holder
        .send(email("renew", "jo@brand.shop").with("period.value", 1))
        .assert_ok();
    holder
        .send(creation(&holder, "email", "info@family.shop"))
        .assert_code(23006);
    holder.assert_balance("90.00");

    // The first address under a free domain takes it, so it needs the consent that the domain would.
    let narrow = creation(&other, "protection", "mark").with("protection.targets", "domain");
    other.send(narrow).assert_ok();
    let first = creation(&holder, "email", "jo@mark.shop");
    holder
        .send(first.clone())
        .assert_code(23006)
        .assert_mentions("consent id");
    holder
        .send(first.with("consent.id", AUTHINFO))
        .assert_billed("-10.00", "80.00");
}
