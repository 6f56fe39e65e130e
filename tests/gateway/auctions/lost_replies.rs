//! A bid whose answer is lost is placed and held once.

use super::*;
use crate::support::scripted::{Act, Fate, Scripted};

#[test]
fn a_lost_reply_gives_one_bid_and_one_hold() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("poll_seconds = 1");
    let members = ["M-1", "M-2"].map(|id| gateway.member(id, 100));
    let ids = members.each_ref().map(|member| apply(member, NAME));
    operate(registry.real(), &["auction", "open", NAME]).success();

    for (round, fate) in [Fate::Committed, Fate::Dropped, Fate::LandsLate]
        .into_iter()
        .enumerate()
    {
        let member = &members[round % 2];
        let id = &ids[round % 2];
        let value = 10 + 10 * round as u32;
        let before = registry.received("bidCreate").len();
        registry.once("bidCreate", Act::HangUp(fate));
        let response = member.outcome(&member.submit(bid(id, value)));
        response
            .assert_ok()
            .assert_field("bid.last", &value.to_string());
        assert!(registry.received("bidCreate").len() > before, "{fate:?}");
        assert_funds(member, "90.00", &format!("{value}.00"));
        assert_funds(&members[1 - round % 2], "90.00", "0.00");
    }
    let history = members[0].send(about("auction.history", &ids[0]));
    assert_eq!(history.list("history.N.bid.value"), ["1", "11", "21"]);

    // The operator's word for a bid keeps its funds held, and does not charge them.
    let operator = gateway.member_with("S-1", &["--secretariat"]).console();
    let id = registry.leave_unknown("bidCreate", Fate::Dropped, || {
        members[0].submit(bid(&ids[0], 45))
    });
    let command = operator.unknown_command();
    operator.submit(
        "queue",
        &[
            ("command", &command),
            ("verdict", "done"),
            ("certain", "on"),
        ],
    );
    members[0].outcome(&id).assert_ok().assert_free();
    members[0].assert_balance("90.00");
}
