//! Each kind of difference is listed, and adopted once, with its message and its money.

use super::*;

#[test]
fn changes_behind_the_gateways_back_are_listed_and_adopted_once() {
    let (registry, gateway) = silent_registry("");
    let member = gateway.member("M-1", 100);
    let holder = member.contact();
    for label in [
        "gone",
        "moved",
        "replaced",
        "extended",
        "delegated",
        "held",
        "same",
    ] {
        member
            .send(domain_create(&format!("{label}.shop"), &holder))
            .assert_ok();
    }
    member.host("ns.example.net");
    by_hand(&registry, "delete", "gone.shop", "");
    let request = xml::domain_transfer("request", "moved.shop", Some(AUTHINFO));
    registry
        .real()
        .registrar("alpha")
        .send(request)
        .assert_code(1001);
    let approval = format!(
        "<transfer op='approve'><transfer xmlns='{}'><name>moved.shop</name></transfer></transfer>",
        scripted::xml::DOMAIN
    );
    assert!(
        registry
            .send_as_registrar(&approval)
            .contains("code=\"1000")
    );
    by_hand(&registry, "delete", "replaced.shop", "");
    let anew = format!("<registrant>{holder}</registrant><authInfo><pw>{AUTHINFO}</pw></authInfo>");
    by_hand(&registry, "create", "replaced.shop", &anew);
    let shown = member.send(domain("inquire", "extended.shop"));
    let day = &shown.get("expiration.date")[..10];
    let years = format!("<curExpDate>{day}</curExpDate><period unit='y'>5</period>");
    by_hand(&registry, "renew", "extended.shop", &years);
    let server = "<add><ns><hostObj>ns.example.net</hostObj></ns></add>";
    by_hand(&registry, "update", "delegated.shop", server);
    hold(&registry, "held.shop");

    let rows = reconcile(&gateway, &[], 1);
    let expected = [
        "gone.shop M-1 gone",
        "moved.shop M-1 sponsor",
        "replaced.shop M-1 replaced",
        "extended.shop M-1 expiry",
        "delegated.shop M-1 name-servers",
        "held.shop M-1 statuses",
    ];
    assert_eq!(outline(&rows), expected);
    assert_eq!(
        rows[4],
        "delegated.shop,M-1,name-servers,none,ns.example.net,false"
    );
    assert_eq!(news(&member), [""; 0]);
    member.assert_balance("30.00");

    let changes = registry.received("<update>").len();
    race(2, |_| {
        reconcile(&gateway, &["--repair", "--registry", "dotshop"], 0)
    });

    assert_agrees(&gateway);
    assert_eq!(registry.received("<update>").len(), changes);
    let told = [
        "gone.shop purge",
        "moved.shop transfer.end",
        "replaced.shop purge",
        "extended.shop update",
        "delegated.shop update",
        "held.shop update",
    ];
    assert_eq!(news(&member), told);
    // The registry gave back the two that were deleted in their add grace period.
    member.assert_balance("50.00");
    assert_eq!(
        member
            .send(Request::new("domain.list"))
            .list("domain.N.name")
            .len(),
        4
    );
    member
        .send(domain_renew("replaced.shop"))
        .assert_code(22001);
    assert!(
        gateway
            .run(&["alerts"])
            .success()
            .contains("domain extended.shop")
    );
}

#[test]
fn an_automatic_renewal_is_billed_and_a_late_delete_is_not_refunded() {
    let (registry, gateway) = silent_registry("[reconciliation]\nobjects_per_minute = 0");
    let member = gateway.member("M-1", 100);
    member.domain("lasting.shop");
    member.domain("dropped.shop");
    gateway.stop();
    registry.real().advance("100d");
    by_hand(&registry, "delete", "dropped.shop", "");
    registry.real().advance("270d");

    let rows = reconcile(&gateway, &["--repair"], 0);

    assert_eq!(
        outline(&rows),
        ["lasting.shop M-1 expiry", "dropped.shop M-1 gone"]
    );
    assert_agrees(&gateway);
    // The registry's own word of it comes late.
    registry.forget("<poll");
    assert_eq!(reconcile(&gateway, &["--repair"], 0), [""; 0]);
    gateway.serve();
    assert_eq!(
        news(&member),
        ["lasting.shop autorenew", "dropped.shop purge"]
    );
    member.assert_balance("70.00");
}

#[test]
fn years_that_the_registry_does_not_have_are_refunded() {
    let (registry, gateway) = silent_registry("");
    let member = gateway.member("M-1", 100);
    let names = ["forgotten.shop", "deleted.shop"];
    for name in names {
        member.domain(name);
    }
    registry.real().advance("10d");
    let shown = member.send(domain("inquire", "forgotten.shop"));
    let expiry = format!(
        "<domain:exDate>{}</domain:exDate>",
        shown.get("expiration.date")
    );
    for name in names {
        member.send(domain_renew(name)).assert_ok();
    }
    // As after a restore from a backup.
    registry.rewrite("forgotten.shop", move |answer| {
        scripted::xml::replacing(answer, "domain:exDate", &expiry)
    });
    by_hand(&registry, "delete", "deleted.shop", "");

    reconcile(&gateway, &["--repair"], 0);

    assert_agrees(&gateway);
    assert_eq!(
        news(&member),
        ["forgotten.shop update", "deleted.shop delete"]
    );
    member.assert_balance("80.00");
}

#[test]
fn a_confirmed_domain_is_given_up_only_if_its_name_is_free() {
    let (registry, gateway) = silent_registry("");
    let member = gateway.member("M-1", 100);
    let holder = member.contact();
    registry.always("<domain:info", scripted::xml::say(2303));
    member.send(domain_create("slow.shop", &holder)).assert_ok();
    registry.once("<domain:create", scripted::xml::say(1000));
    member
        .send(domain_create("never.shop", &holder))
        .assert_ok();
    gateway.advance("10s");

    assert_eq!(
        outline(&reconcile(&gateway, &["--repair"], 0)),
        ["never.shop M-1 gone"]
    );

    assert_eq!(news(&member), ["never.shop purge"]);
    for code in [2201, 2202] {
        registry.always("<domain:info", scripted::xml::say(code));
        assert_eq!(reconcile(&gateway, &["--repair"], 0), [""; 0]);
    }
    member.assert_balance("90.00");
}

#[test]
fn a_pending_create_is_ended_once_the_registry_has_decided_in_silence() {
    let (registry, gateway) = silent_registry("");
    let member = gateway.member("M-1", 100);
    registry.rewrite("<domain:create", |answer| {
        answer.replace("code=\"1000", "code=\"1001")
    });
    registry.rewrite("<domain:info", |answer| {
        answer.replace("\"inactive", "\"pendingCreate")
    });
    for name in ["granted.shop", "refused.shop"] {
        member
            .send(domain_create(name, &member.contact()))
            .assert_code(10100);
    }
    assert_agrees(&gateway);
    registry.drop_habits();
    by_hand(&registry, "delete", "refused.shop", "");

    reconcile(&gateway, &["--repair"], 0);

    for (name, is_done) in [("granted.shop", "true"), ("refused.shop", "false")] {
        member
            .poll()
            .assert_fields(&[("msg.domain.name", name), ("msg.create.done", is_done)]);
    }
    member.assert_balance("90.00");
}

#[test]
fn a_members_lifted_lock_is_dropped_and_the_secretariats_stays() {
    let (registry, gateway) = silent_registry("");
    let member = gateway.member("M-1", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    let add = |name, status| domain("status.modify", name).with("domain.status.add", status);
    let dispute = || add("disputed.shop", "under-dispute").with("effective.member.id", "M-1");
    member.domain("locked.shop");
    member.domain("disputed.shop");
    member.send(add("locked.shop", "member-lock")).assert_ok();
    operator.send(dispute()).assert_ok();
    for name in ["locked.shop", "disputed.shop"] {
        by_hand(
            &registry,
            "update",
            name,
            "<rem><status s='clientUpdateProhibited'/></rem>",
        );
    }

    reconcile(&gateway, &["--repair"], 1);

    let left = ["disputed.shop,M-1,lock,under-dispute,not enforced,false"];
    assert_eq!(reconcile(&gateway, &["--repair"], 1), left);
    assert_eq!(
        news(&member),
        ["locked.shop update", "disputed.shop update"]
    );
    assert_eq!(news(&operator), ["disputed.shop registry.alert"]);
    let shown = member.send(domain("inquire", "locked.shop"));
    shown
        .assert_hides("member-lock")
        .assert_mentions("member-transfer-prohibited");
    member
        .send(domain_modify("disputed.shop", "nameservers"))
        .assert_code(23004);
    operator.send(dispute()).assert_ok();
    assert_agrees(&gateway);
}
