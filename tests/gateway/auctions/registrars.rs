//! An outside registrar bids against a member.

use super::*;

fn frame(verb: &str, element: &str, id: &str, rest: &str) -> String {
    format!(
        "<{verb}><{element} xmlns='urn:eppgate:epp:ext-1.0'><name>{NAME}</name>\
         <application>{id}</application>{rest}</{element}></{verb}>"
    )
}

#[test]
fn a_prepaid_registrar_cannot_spend_its_bid_and_pays_the_price() {
    let gateway = Gateway::builder()
        .embedded()
        .epp()
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 100);
    let theirs = apply(&member, NAME);
    gateway.add_registrar("alpha", &["--credit", "60"]);
    let mut alpha = gateway.epp().logged_in("alpha");
    alpha.send(xml::contact_create("alpha-1")).assert_code(1000);
    let form = "<extension><create xmlns='urn:ietf:params:xml:ns:launch-1.0' type='application'>\
                <phase>open</phase></create></extension>";
    let applied = alpha
        .send(xml::domain_create(NAME, "alpha-1") + form)
        .assert_code(1001);
    let own = applied.get("applicationID");
    operate(&gateway, &["auction", "open", NAME]).success();
    assert_eq!(alpha.send(xml::POLL).get("event"), "started");
    let offer = |id: &str, value: u32| {
        frame(
            "create",
            "bidCreate",
            id,
            &format!("<maximum>{value}</maximum>"),
        )
    };

    member.send(bid(&theirs, 30)).assert_ok();
    alpha.send(offer(&theirs, 40)).assert_code(2303);
    alpha.send(offer(&own, 1)).assert_code(2306);
    alpha.send(offer(&own, 51)).assert_code(2104);
    assert_eq!(
        alpha.send(offer(&own, 45)).assert_code(1000).get("price"),
        "31"
    );
    alpha.send(offer(&own, 45)).assert_code(2306);
    alpha.send(offer(&own, 50)).assert_code(1000);
    alpha
        .send(xml::domain_create("notes.shop", "alpha-1"))
        .assert_code(2104);
    let shown = alpha.send(frame(
        "info",
        "auctionInfo",
        &own,
        "<history>true</history>",
    ));
    assert_eq!(
        shown.all("alias"),
        ["BIDDER_2", "BIDDER_2", "BIDDER_1", "BIDDER_2"]
    );
    assert_eq!(shown.all("application"), [own.as_str(); 3]);
    news(&member, "outbid").assert_hides("alpha");
    assert_funds(&member, "90.00", "0.00");

    gateway.advance("8d");
    news(&member, "lost");
    assert_funds(&member, "100.00", "0.00");
    assert_eq!(
        alpha.send(xml::domain("info", NAME, "")).get("clID"),
        "alpha"
    );
    // 60 less 10 and 31 buys one more domain, and no second.
    alpha
        .send(xml::domain_create("notes.shop", "alpha-1"))
        .assert_code(1000);
    alpha
        .send(xml::domain_create("stamps.shop", "alpha-1"))
        .assert_code(2104);
}
