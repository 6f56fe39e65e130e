//! Events that fall due, whether the scheduler or a command meets them first.

use eppgate_epp_client::{Status, TransferOperation, TransferStatus};
use futures_util::future::join_all;
use store::Location;
use store::clock::Clock;

use super::super::transfers::news;
use super::*;

#[tokio::test]
async fn a_domain_is_renewed_at_each_expiry_whatever_its_statuses_and_the_funds() {
    let (alpha, _) = registrars().await;
    let locks = vec![
        Status::ClientRenewProhibited.into(),
        Status::ClientHold.into(),
    ];
    alpha
        .ok(domain_update(|draft| draft.add.statuses = locks))
        .await;
    alpha.spend_down_to(5).await;
    let expires = alpha.domain("one.example").await.expires;
    assert_eq!(alpha.registry.next_due().await.unwrap(), expires);
    alpha.live_days(364).await;
    alpha.assert_state("2088-01-01", &[], "5.00").await;

    alpha.live_days(800).await;
    alpha.assert_state("2091-01-01", &[], "-25.00").await;
    let changes = alpha.changes().await;
    assert_eq!(changes.len(), 3);
    let mut expired = expires;
    for (change, shown) in changes {
        assert_eq!(
            (change.operation, Some(change.time)),
            (Operation::AutoRenew, expired)
        );
        assert_eq!(shown.grace_statuses, [GraceStatus::AutoRenewPeriod]);
        expired = shown.expires;
    }
}

#[tokio::test]
async fn a_command_that_gets_there_before_the_scheduler_sees_the_same_state() {
    let (alpha, _) = registrars().await;
    let stale = renewal(&alpha.domain("one.example").await, 1);
    alpha.wait_days(365);
    alpha.refused(stale, 2306, "curExpDate").await;
    alpha
        .assert_state("2089-01-01", &[GraceStatus::AutoRenewPeriod], "80.00")
        .await;
    assert!(!alpha.registry.run_due().await.unwrap());

    alpha.wait_days(366);
    alpha.ok(domain_delete()).await;
    alpha
        .assert_state("2089-01-01", &[GraceStatus::RedemptionPeriod], "80.00")
        .await;
    alpha.wait_days(35);
    alpha.ok(new_domain("one.example")).await;
    let expected = [
        "2088-01-01 autoRenew",
        "2089-01-01 autoRenew",
        "2089-01-31 update",
        "2089-02-05 autoPurge",
    ];
    assert_eq!(alpha.scheduled().await, expected);
}

#[tokio::test]
async fn an_unanswered_transfer_is_approved_at_its_deadline_and_both_sides_are_told() {
    let (alpha, beta) = registrars().await;
    alpha.ok(new_host("ns.one.example", &["192.0.2.1"])).await;
    alpha.live_days(60).await;
    let deadline = beta.ok(request(PASSWORD)).await.action_time;
    let contact_request = contact::Transfer {
        operation: TransferOperation::Request,
        id: "Holder".into(),
        auth_info: Some("contact-secret".into()),
    };
    beta.ok(contact_request).await;
    alpha.live_days(4).await;
    assert_eq!(news(&alpha).await, [TransferStatus::Pending; 2]);

    alpha.wait_days(3);
    let host = beta.host("ns.one.example").await;
    assert_eq!(
        (host.sponsor.as_str(), host.transferred),
        ("beta", Some(deadline))
    );
    alpha.live_days(0).await;
    for party in [&alpha, &beta] {
        assert_eq!(news(party).await, [TransferStatus::ServerApproved; 2]);
    }
    assert_eq!(beta.contact("Holder").await.sponsor, "beta");
    beta.assert_state("2089-01-01", &[GraceStatus::TransferPeriod], "90.00")
        .await;
}

#[tokio::test]
async fn two_nodes_run_each_event_once_in_order_and_in_bounded_batches() {
    let (alpha, _) = registrars().await;
    alpha.spend_down_to(1490).await;
    join_all((1..150).map(|index| alpha.ok(new_domain(&format!("d{index}.example"))))).await;
    alpha.wait_days(2 * 366);
    let clock = Clock::default();
    clock.advance(alpha.registry.store.now().duration_since(clock.now()));
    let store = Store::open(
        Location::Sqlite(alpha.folder.path().join("store.db")),
        clock,
    )
    .await;
    let other = Registry::new(
        store.unwrap(),
        "dotExample",
        &[],
        Policy::default(),
        Prices::default(),
    );

    assert!(other.run_due().await.unwrap());
    assert_eq!(alpha.balance().await, "-1000.00");
    tokio::join!(alpha.live_days(0), async {
        while other.run_due().await.unwrap() {}
    });
    assert_eq!(alpha.balance().await, "-3000.00");
    let changes = alpha.changes().await;
    assert_eq!(changes.len(), 300);
    assert!(changes.is_sorted_by_key(|(change, _)| change.time));
}
