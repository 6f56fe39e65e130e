//! How many zones a member has, and how large one gets.

use super::*;

#[test]
fn each_member_has_its_own_count_of_zones() {
    let gateway = sandbox("max_zones = 2", "");
    let member = gateway.member("M-1", 0);
    let create = |name| zone_create(name, &[]);

    member.send(create("a.shop")).assert_ok();
    member.send(create("a.shop")).assert_code(23002);
    member
        .send(create("b.shop").with("transaction.dryrun", true))
        .assert_ok();
    member.send(zone("modify", "a.shop")).assert_ok();
    member.send(create("b.shop")).assert_ok();
    member
        .send(create("c.shop"))
        .assert_refused(23006, "domain.name");
    gateway.member("M-2", 0).send(create("d.shop")).assert_ok();
    member.send(zone("delete", "a.shop")).assert_ok();
    member.send(create("c.shop")).assert_ok();
    gateway.run(&["audit"]).success();
}

#[test]
fn the_largest_zone_that_is_taken_can_be_shown_and_transferred() {
    let gateway = sandbox_builder("secondaries = ['127.0.0.1']", "")
        .without_shortcuts()
        .start();
    let member = gateway.member("M-1", 0);
    // Each `@` becomes a thousand bytes when it is shown.
    let label = "\\000".repeat(57);
    let create = |count: usize| {
        let lines: String = (0..count)
            .map(|index| format!("{index} MINFO @ @\n"))
            .collect();
        let file = format!("$ORIGIN {label}.{label}.{label}.{label}\n{lines}");
        member.send(zone_create("a.shop", &[]).with("rr", in_quotes(&file)))
    };

    let refused = create(2000);
    refused.assert_code(20101).assert_mentions("3900000 bytes");
    let first_refused: usize = refused.get("result.1.error.1")[..4].parse().unwrap();
    create(first_refused).assert_ok();
    let shown = member.send(zone("inquire", "a.shop"));
    let bytes: usize = shown
        .fields()
        .map(|(key, value)| key.len() + value.len() + 3)
        .sum();
    assert!((3_800_000..4 << 20).contains(&bytes), "{bytes}");
    let transferred = transfer(&mut connect(&gateway.address("dns")), "a.shop.");
    assert_eq!(transferred.len(), first_refused + 4);
    gateway.assert_memory_is_bounded();
}
