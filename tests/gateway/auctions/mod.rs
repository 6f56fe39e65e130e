//! Auctions between the applications for one name.

mod eligibility;
mod lost_replies;
mod members;
mod registrars;

use crate::support::*;

const NAME: &str = "coins.shop";

/// Gives the application's id.
#[track_caller]
fn apply(member: &Member<'_>, name: &str) -> String {
    let request = domain("apply", name).with_contact(1, "registrant", &member.contact());
    member
        .send(request)
        .assert_ok()
        .get("application.id")
        .to_owned()
}

fn about(verb: &str, id: &str) -> Request {
    Request::new(&format!("domain.{verb}")).with("domain.id", id)
}

fn bid(id: &str, value: u32) -> Request {
    about("auction.bid.create", id).with("bid.value", value)
}

fn operate(registry: &Gateway, words: &[&str]) -> Finished {
    registry.run(&[&["registry"], words].concat())
}

/// The next `auction.state` message with this state. Those before it are dropped.
#[track_caller]
fn news(member: &Member<'_>, state: &str) -> Response {
    let message = wait_for(state, || {
        Some(member.poll()).filter(|message| message.find("msg.state") == Some(state))
    });
    message.assert_field("msg.type", "auction.state").clone()
}

#[track_caller]
fn assert_funds(member: &Member<'_>, balance: &str, held: &str) {
    let account = member.send(member_inquire());
    account.assert_fields(&[("account.1.balance", balance), ("account.1.held", held)]);
}
