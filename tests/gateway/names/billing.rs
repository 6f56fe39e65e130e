//! Each kind has its own price, and a domain's grace periods and automatic renewals.

use super::*;

#[test]
fn each_kind_is_charged_renewed_and_refunded_at_its_own_price() {
    let prices = "prices = { email = '3.00', watch = '5.00', protection = '7.00' }";
    let gateway = Gateway::builder()
        .registry(prices)
        .flags(&["--sandbox"])
        .start();
    let mut kept = Vec::new();
    for (kind, price) in KINDS.into_iter().zip([3, 5, 7]) {
        let member = gateway.member(kind, 100);
        let amount = |units: i32| format!("{units}.00");
        let request = || creation(&member, kind, usual_name(kind));
        member
            .send(request().with("price.max", "2"))
            .assert_refused(23006, "price.max");
        member
            .send(request().with("transaction.dryrun", true))
            .assert_field("price.value", &amount(price));

        let created = member.send(request().with("period.value", 2));
        created.assert_billed(&amount(-2 * price), &amount(100 - 2 * price));
        let id = created.get(&format!("{kind}.id"));
        let renewal = || {
            about(kind, "renew", id)
                .with("period.value", 1)
                .with("expiration.date", created.get("expiration.date"))
        };
        assert_eq!(
            member.send(renewal()).assert_ok().expiry_year(),
            created.expiry_year() + 1
        );
        member
            .send(renewal())
            .assert_refused(23006, "expiration.date");
        member
            .send(about(kind, "delete", id))
            .assert_billed(&amount(3 * price), "100.00");
        member.send(about(kind, "inquire", id)).assert_code(23003);
        kept.push((create(&member, kind, usual_name(kind)), member, kind, price));
    }

    gateway.advance("367d");
    for (id, member, kind, price) in &kept {
        member.message(&format!("{kind}.change")).assert_fields(&[
            ("msg.change.type", "autorenew"),
            ("msg.account.newbalance", &format!("{}.00", 100 - 2 * price)),
        ]);
        let deleted = member.send(about(kind, "delete", id));
        deleted.assert_billed(&format!("{price}.00"), &format!("{}.00", 100 - price));
    }
    gateway.advance("40d");
    for (_, member, kind, _) in &kept {
        member
            .send(Request::new(&format!("{kind}.list")))
            .assert_field("list.count", "0");
    }
}
