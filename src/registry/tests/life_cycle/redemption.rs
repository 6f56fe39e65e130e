//! The way of a deleted domain to its restore or its purge.

use eppgate_epp_client::Status;
use eppgate_epp_client::change::State;
use eppgate_epp_client::grace::{Report, Restore};

use super::*;

/// Returns the registrars on 2 March, just after `alpha` has deleted its domain.
async fn after_a_delete() -> (Client, Client) {
    let (alpha, beta) = registrars().await;
    alpha.live_days(60).await;
    alpha.ok(domain_delete()).await;
    (alpha, beta)
}

fn restore() -> domain::Update {
    domain_update(|draft| draft.restore = Some(Restore::Request))
}

fn report() -> domain::Update {
    let report = Report {
        statements: strings(&["True.", "Ours."]),
        ..Report::default()
    };
    domain_update(|draft| draft.restore = Some(Restore::Report(report.into())))
}

#[tokio::test]
async fn a_deleted_domain_allows_nothing_but_a_restore_by_its_sponsor() {
    let (alpha, beta) = after_a_delete().await;
    let shown = alpha.domain("one.example").await;
    assert_eq!(status_names(&shown.statuses), ["pendingDelete", "inactive"]);
    alpha.refused(domain_delete(), 2304, "name").await;
    alpha.refused(renewal(&shown, 1), 2304, "name").await;
    alpha
        .refused(
            domain_update(|draft| draft.auth_info = Some("new-one".into())),
            2304,
            "name",
        )
        .await;
    alpha
        .refused(new_host("ns.one.example", &["192.0.2.1"]), 2304, "name")
        .await;
    alpha.refused(new_domain("one.example"), 2302, "name").await;
    alpha
        .refused(
            contact::Delete {
                id: "Holder".into(),
            },
            2305,
            "id",
        )
        .await;
    alpha
        .refused(
            with(restore(), |draft| draft.remove_auth_info = true),
            2306,
            "chg",
        )
        .await;
    beta.refused(request(PASSWORD), 2304, "name").await;
    beta.refused(restore(), 2201, "name").await;
    assert_eq!(alpha.domain("one.example").await, shown);
}

#[tokio::test]
async fn a_request_and_then_a_report_restore_the_domain_as_it_was_with_one_more_year() {
    let (alpha, _) = registrars().await;
    let lock = vec![Status::ClientUpdateProhibited.into()];
    alpha
        .ok(domain_update(|draft| draft.add.statuses = lock))
        .await;
    alpha.live_days(5).await;
    let before = alpha.domain("one.example").await;
    alpha.ok(domain_delete()).await;
    alpha.live_days(29).await;

    alpha.refused(report(), 2304, "name").await;
    assert_eq!(
        alpha.ok(restore()).await.grace_statuses,
        [GraceStatus::PendingRestore]
    );
    alpha.refused(restore(), 2304, "name").await;
    alpha.live_days(6).await;
    alpha
        .assert_state("2088-01-01", &[GraceStatus::PendingRestore], "50.00")
        .await;
    assert_eq!(alpha.ok(report()).await.grace_statuses, []);
    alpha.refused(report(), 2304, "name").await;

    alpha.live_days(100).await;
    alpha.assert_state("2089-01-01", &[], "40.00").await;
    let after = alpha.domain("one.example").await;
    assert_eq!(
        (after.statuses, after.repository_id),
        (before.statuses, before.repository_id)
    );
    assert!(alpha.changes().await.is_empty());
}

#[tokio::test]
async fn each_step_of_a_restore_needs_its_funds() {
    let (alpha, _) = after_a_delete().await;
    alpha.spend_down_to(39).await;
    alpha.refused(restore(), 2104, "name").await;
    alpha.spend_down_to(49).await;
    alpha.ok(restore()).await;
    alpha.refused(report(), 2104, "name").await;
    alpha
        .assert_state("2088-01-01", &[GraceStatus::PendingRestore], "9.00")
        .await;
}

#[tokio::test]
async fn a_request_without_a_report_lapses_into_a_new_redemption_period() {
    let (alpha, _) = after_a_delete().await;
    alpha.ok(restore()).await;
    alpha.live_days(7).await;
    alpha
        .assert_state("2088-01-01", &[GraceStatus::RedemptionPeriod], "50.00")
        .await;
    alpha.refused(report(), 2304, "name").await;
    alpha.live_days(100).await;
    assert_eq!(
        alpha.scheduled().await,
        [
            "2087-03-09 update",
            "2087-04-08 update",
            "2087-04-13 autoPurge"
        ]
    );
}

#[tokio::test]
async fn redemption_ends_in_pending_delete_and_that_in_a_purge_which_frees_everything() {
    let (alpha, _) = after_a_delete().await;
    alpha.live_days(30).await;
    alpha.refused(restore(), 2304, "name").await;
    let [(change, shown)] = alpha.changes().await.try_into().unwrap();
    assert_eq!(
        (change.operation, change.state),
        (Operation::Update, State::After)
    );
    assert_eq!(shown.grace_statuses, [GraceStatus::PendingDelete]);

    alpha.live_days(4).await;
    assert_eq!(alpha.domain("one.example").await, shown);
    alpha.live_days(1).await;
    let [(change, last)] = alpha.changes().await.try_into().unwrap();
    assert_eq!(
        (change.operation, change.state, last),
        (Operation::AutoPurge, State::Before, shown)
    );
    assert_eq!(
        status_names(&alpha.contact("Holder").await.statuses),
        ["ok"]
    );
    alpha.ok(new_domain("one.example")).await;
}

#[tokio::test]
async fn a_deleted_domain_passes_its_expiry_without_being_renewed() {
    let (alpha, _) = registrars().await;
    alpha.live_days(360).await;
    alpha.ok(domain_delete()).await;
    alpha.live_days(20).await;
    alpha
        .assert_state("2088-01-01", &[GraceStatus::RedemptionPeriod], "90.00")
        .await;
    alpha.ok(restore()).await;
    alpha.ok(report()).await;
    alpha.assert_state("2089-01-01", &[], "40.00").await;
}
