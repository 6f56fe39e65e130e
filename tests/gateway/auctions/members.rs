//! Members bid against each other.

use jiff::{SignedDuration, Timestamp};

use super::*;

#[test]
fn the_highest_bidder_pays_one_more_than_the_next_and_the_others_nothing() {
    let gateway = Gateway::sandbox();
    let registry = gateway.registry();
    let [first, second, third] = ["M-1", "M-2", "M-3"].map(|id| gateway.member(id, 100));
    let one = apply(&first, NAME);
    operate(registry, &["auction", "open", NAME]).assert_failure("no two open applications");
    let two = apply(&second, NAME);
    let three = apply(&third, NAME);
    first.send(bid(&one, 5)).assert_refused(23003, "domain.id");
    operate(registry, &["auction", "open", NAME]).success();
    let started = news(&second, "started");
    started
        .assert_field("msg.alias", "BIDDER_2")
        .assert_absent("msg.leader");
    started
        .assert_field("msg.domain.name", NAME)
        .get("msg.transaction.id");

    let late = domain("apply", NAME).with_contact(1, "registrant", &first.contact());
    first.send(late).assert_code(23004);
    for request in [
        bid(&two, 5),
        about("auction.inquire", &two),
        about("history", &two),
    ] {
        first.send(request).assert_refused(22001, "domain.id");
    }
    first.send(about("inquire", &two)).assert_code(23003);
    first
        .send(bid(&one, 5).with("domain.name", "notes.shop"))
        .assert_code(20106);
    first.send(bid(&one, 91)).assert_code(21101);
    first
        .send(bid(&one, 90).with("transaction.dryrun", true))
        .assert_ok();

    let leading = first.send(bid(&one, 60));
    leading
        .assert_free()
        .assert_fields(&[("auction.price", "1"), ("bid.last", "60")]);
    let known_as = leading.get("leader.domain.id");
    let contact = leading.get("leader.contact.id");
    // Only 30.00 is free, and a raise needs no more than the difference.
    first
        .send(bid(known_as, 85))
        .assert_ok()
        .assert_field("auction.price", "1");
    assert_funds(&first, "90.00", "85.00");
    first
        .send(domain_create("notes.shop", contact))
        .assert_code(21101);
    first.send(bid(&one, 85)).assert_refused(23006, "bid.value");
    first
        .send(Request::new("application.delete").with("application.id", &one))
        .assert_code(23004);
    operate(registry, &["application", "allocate", &two]).assert_failure("cancel the auction");

    let beaten = second.send(bid(&two, 20));
    beaten.assert_fields(&[("auction.price", "21"), ("leader.alias", "BIDDER_1")]);
    assert_funds(&second, "90.00", "0.00");
    news(&first, "notify").assert_field("msg.price", "21");
    third
        .send(bid(&three, 21))
        .assert_refused(23006, "bid.value")
        .assert_mentions("22");
    let least = third.send(about("bid.create", &three));
    least.assert_fields(&[("bid.last", "22"), ("auction.price", "23")]);
    let inquiry = about("inquire", &two);
    let history = about("auction.history", &two);
    for seen in [beaten, second.send(inquiry), second.send(history)] {
        seen.assert_ok()
            .assert_field("bid.last", "20")
            .assert_absent("extended");
        seen.assert_hides(contact)
            .assert_hides(known_as)
            .assert_hides(&one);
        assert!(seen.fields().all(|(_, value)| value != "85"), "{seen:?}");
    }

    registry.advance("167h");
    let winning = second.send(bid(&two, 90));
    winning.assert_fields(&[("auction.price", "86"), ("leader.alias", "BIDDER_2")]);
    assert_funds(&first, "90.00", "0.00");
    let outbid = news(&first, "outbid");
    outbid
        .assert_field("msg.leader.alias", "BIDDER_2")
        .assert_absent("msg.leader.contact");
    outbid
        .assert_absent("msg.leader.domain")
        .assert_field("msg.contact.id", contact);
    news(&third, "extended").assert_field("msg.close.date.ext", winning.get("extended.closedate"));
    second
        .console()
        .page("bids")
        .assert_shows("leading")
        .assert_shows(&two)
        .assert_hides(&one);

    registry.advance("23h");
    assert!(operate(registry, &["auctions"]).success().contains(&two));
    registry.advance("2h");
    news(&second, "won").assert_field("msg.account.change", "-86.00");
    assert_funds(&second, "4.00", "0.00");
    second
        .send(domain("inquire", NAME))
        .assert_ok()
        .get("domain.authinfo");
    for loser in [&first, &third] {
        news(loser, "lost").assert_absent("msg.account");
        assert_funds(loser, "100.00", "0.00");
    }
    first.send(bid(&one, 95)).assert_refused(23004, "domain.id");
    let as_printed = about("inquire", &one).with("domain.name", NAME);
    first.send(as_printed).assert_field("auction.price", "86");
    let history = first.send(about("history", &one));
    assert_eq!(history.list("history.N.bid.value"), ["1", "21", "23", "86"]);
    history
        .assert_field("history.3.bidder.id", contact)
        .assert_absent("history.4.bidder.id");
}

#[test]
fn a_phase_ends_in_auctions_which_the_operator_can_cancel_and_open_again() {
    let end = Timestamp::now() + SignedDuration::from_hours(24);
    let settings = format!(
        "policy.phase = [{{ name = 'landrush', end = {end}, auction = true }}]
         policy.auction = {{ days = 2, increment = 5 }}"
    );
    let gateway = Gateway::builder()
        .embedded()
        .registry(&settings)
        .flags(&["--sandbox"])
        .start();
    let [first, second, third] = ["M-1", "M-2", "M-3"].map(|id| gateway.member(id, 100));
    let [one, two] = [&first, &second].map(|member| apply(member, NAME));
    let order = Request::new("application.create")
        .with_all(&[("domain.name", NAME), ("application.authinfo", AUTHINFO)])
        .with_contact(1, "registrant", &third.contact());
    let applied = third.send(order.clone());
    let three = applied.assert_ok().get("application.id").to_owned();
    let longest = "n".repeat(63) + ".shop";
    let alone = apply(&first, &longest);
    gateway.advance("25h");
    news(&third, "started").assert_fields(&[
        ("msg.phase", "landrush"),
        ("msg.domain.id", &three),
        ("msg.transaction.id", order.id()),
        (
            "msg.registry.transaction.id",
            applied.get("registry.transaction.id"),
        ),
    ]);
    first
        .send(about("auction.inquire", &alone).with("domain.name", &longest))
        .assert_code(23003);
    third
        .console()
        .page("applications")
        .assert_shows("pendingAllocation");

    third
        .send(bid(&three, 4))
        .assert_refused(23006, "bid.value");
    third
        .send(bid(&three, 30))
        .assert_field("auction.price", "5");
    operate(&gateway, &["application", "reject", &three]).assert_failure("binding");
    let operator = gateway.member_with("S-1", &["--secretariat"]).console();
    let press = |verb| {
        operator.submit(
            "decisions",
            &[("deed", "auction"), ("contested", NAME), ("verb", verb)],
        )
    };
    press("open").assert_shows("auctioned already");
    press("cancel").assert_shows("None is running");
    news(&third, "lost");
    assert_funds(&third, "90.00", "0.00");

    press("open").assert_hides("None is running");
    first
        .send(Request::new("application.delete").with("application.id", &one))
        .assert_ok();
    gateway.advance("3d");
    news(&second, "won")
        .assert_field("msg.application.id", &two)
        .assert_absent("msg.account");
    assert_funds(&second, "90.00", "0.00");
    assert_funds(&third, "100.00", "0.00");
    first.console().page("bids").assert_shows("lost");
}
