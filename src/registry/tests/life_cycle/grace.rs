//! Grace periods and their refunds.

use eppgate_epp_client::TransferOperation::{Cancel, Reject};

use super::*;

#[tokio::test]
async fn a_delete_in_the_add_grace_period_purges_and_refunds_all() {
    let (alpha, _) = registrars().await;
    alpha.live_days(4).await;
    alpha.renew(2).await;
    alpha
        .assert_state(
            "2090-01-01",
            &[GraceStatus::AddPeriod, GraceStatus::RenewPeriod],
            "70.00",
        )
        .await;
    assert_eq!(alpha.response(domain_delete()).await.code.0, 1000);
    assert_eq!(alpha.balance().await, "100.00");
    assert!(alpha.ok(check("one.example")).await.results[0].available);
}

#[tokio::test]
async fn a_delete_takes_back_only_the_renewals_that_are_still_in_grace() {
    let (alpha, _) = registrars().await;
    for years in [1, 2, 3] {
        alpha.renew(years).await;
        alpha.live_days(2).await;
    }
    alpha
        .assert_state("2094-01-01", &[GraceStatus::RenewPeriod], "30.00")
        .await;
    assert_eq!(alpha.response(domain_delete()).await.code.0, 1001);
    alpha
        .assert_state("2089-01-01", &[GraceStatus::RedemptionPeriod], "80.00")
        .await;
}

#[tokio::test]
async fn a_delete_takes_back_an_automatic_renewal_and_keeps_a_later_one_that_is_final() {
    for (days, expiry_day, balance) in [
        (4, "2088-01-01", "90.00"),
        (44, "2090-01-01", "70.00"),
        (45, "2091-01-01", "60.00"),
    ] {
        let (alpha, _) = registrars().await;
        alpha.live_days(365).await;
        alpha.renew(2).await;
        alpha
            .assert_state(
                "2091-01-01",
                &[GraceStatus::AutoRenewPeriod, GraceStatus::RenewPeriod],
                "60.00",
            )
            .await;
        alpha.live_days(days).await;
        alpha.ok(domain_delete()).await;
        alpha
            .assert_state(expiry_day, &[GraceStatus::RedemptionPeriod], balance)
            .await;
    }
}

#[tokio::test]
async fn a_leap_day_comes_back_when_the_year_after_it_is_taken_back() {
    let (alpha, _) = registrars_under(Policy::default(), "2088-02-29T12:00:00Z").await;
    alpha.ok(domain_delete()).await;
    let years = Some(eppgate_epp_client::Period::Years(4));
    alpha
        .ok(with(new_domain("one.example"), |draft| {
            draft.period = years
        }))
        .await;
    alpha.live_days(1461).await;
    alpha
        .assert_state("2093-02-28", &[GraceStatus::AutoRenewPeriod], "50.00")
        .await;
    alpha.ok(domain_delete()).await;
    alpha
        .assert_state("2092-02-29", &[GraceStatus::RedemptionPeriod], "60.00")
        .await;
}

#[tokio::test]
async fn a_transfer_ends_earlier_grace_periods_and_opens_its_own() {
    for (days, expiry_day, balance) in [(4, "2089-01-01", "100.00"), (5, "2090-01-01", "90.00")] {
        let (alpha, beta) = registrars().await;
        alpha.live_days(60).await;
        alpha.renew(1).await;
        beta.take_over_from(&alpha).await;
        beta.assert_state("2090-01-01", &[GraceStatus::TransferPeriod], "90.00")
            .await;
        beta.live_days(days).await;
        beta.ok(domain_delete()).await;
        beta.assert_state(expiry_day, &[GraceStatus::RedemptionPeriod], balance)
            .await;
        assert_eq!(alpha.balance().await, "80.00");
    }
}

#[tokio::test]
async fn a_transfer_in_the_auto_renew_grace_period_refunds_and_replaces_that_year() {
    let (alpha, beta) = registrars().await;
    alpha.live_days(400).await;
    let promised = beta.ok(request(PASSWORD)).await.expires;
    alpha.ok(step(Approve)).await;
    beta.assert_state("2089-01-01", &[GraceStatus::TransferPeriod], "90.00")
        .await;
    assert_eq!(beta.domain("one.example").await.expires, promised);
    assert_eq!(alpha.balance().await, "90.00");
}

#[tokio::test]
async fn the_time_of_approval_decides_whether_an_automatic_renewal_is_taken_back() {
    for (day, expiry_day, balance) in [(363, "2089-01-01", "90.00"), (408, "2090-01-01", "80.00")] {
        let (alpha, beta) = registrars().await;
        alpha.live_days(day).await;
        beta.ok(request(PASSWORD)).await;
        alpha.live_days(6).await;
        beta.assert_state(expiry_day, &[GraceStatus::TransferPeriod], "90.00")
            .await;
        assert_eq!(alpha.balance().await, balance);
    }
}

#[tokio::test]
async fn a_transfer_is_charged_at_its_request_and_refunded_if_it_fails() {
    let (alpha, beta) = registrars().await;
    alpha.live_days(60).await;
    for (actor, operation) in [(&alpha, Reject), (&beta, Cancel)] {
        beta.ok(request(PASSWORD)).await;
        assert_eq!(beta.balance().await, "90.00");
        actor.ok(step(operation)).await;
        assert_eq!(beta.balance().await, "100.00");
    }
}

#[tokio::test]
async fn a_period_of_no_days_is_skipped() {
    let text = "add_grace_days = 0\nredemption_days = 0\npending_delete_days = 0";
    let (alpha, _) = registrars_under(toml::from_str(text).unwrap(), "2087-01-01T00:00:00Z").await;
    alpha.assert_state("2088-01-01", &[], "90.00").await;
    assert_eq!(alpha.response(domain_delete()).await.code.0, 1001);
    assert!(alpha.ok(check("one.example")).await.results[0].available);
    assert_eq!(alpha.balance().await, "90.00");
}
