//! The life cycle, as a registrar with an account sees it.

mod deadlines;
mod grace;
mod operator;
mod redemption;

use common::money::Money;
use eppgate_epp_client::TransferOperation::Approve;
use eppgate_epp_client::change::{Change, Operation};
use eppgate_epp_client::grace::Status as GraceStatus;
use eppgate_epp_client::poll::Message;
use jiff::Timestamp;
use store::scheduler::Job;

use super::transfers::{request, step};
use super::*;
use crate::registrars;

/// Returns two registrars. `alpha` has bought `one.example` for a year and has 90.00 left; `beta`
/// has 100.00.
async fn registrars() -> (Client, Client) {
    registrars_under(Policy::default(), "2087-01-01T00:00:00Z").await
}

async fn registrars_under(policy: Policy, start: &str) -> (Client, Client) {
    let alpha = Client::with_policy(policy).await;
    let store = &alpha.registry.store;
    let hash = registrars::hash_password(PASSWORD).unwrap();
    let opening = store.write(move |transaction| {
        let open = |id| registrars::add(transaction, id, &hash, Some(Money::whole(100)));
        open("alpha").and(open("beta"))
    });
    opening.await.unwrap();
    store.clock().advance(
        start
            .parse::<Timestamp>()
            .unwrap()
            .duration_since(store.now()),
    );
    alpha.ok(new_domain("one.example")).await;
    let beta = alpha.other("beta");
    (alpha, beta)
}

impl Client {
    /// Lets time pass, and then runs the events that are due.
    async fn live_days(&self, days: i64) {
        self.wait_days(days);
        while self.registry.run_due().await.unwrap() {}
    }

    async fn balance(&self) -> String {
        let id = self.session.client_id.clone();
        let account = self
            .registry
            .store
            .read(move |transaction| registrars::get(transaction, &id))
            .await;
        account.unwrap().balance.to_string()
    }

    /// Leaves the registrar with `units`.
    async fn spend_down_to(&self, units: i32) {
        let change = Money::whole(units) - self.balance().await.parse().unwrap();
        let id = self.session.client_id.clone();
        let posting = move |transaction: &store::Transaction<'_>| {
            registrars::post(transaction, &id, change, "fee", "")
        };
        self.registry.store.write(posting).await.unwrap();
    }

    async fn renew(&self, years: u8) {
        self.ok(renewal(&self.domain("one.example").await, years))
            .await;
    }

    async fn take_over_from(&self, sponsor: &Client) {
        self.ok(request(PASSWORD)).await;
        sponsor.ok(step(Approve)).await;
    }

    /// Checks the expiry day and grace statuses of `one.example`, and the registrar's balance.
    async fn assert_state(&self, expiry_day: &str, statuses: &[GraceStatus], balance: &str) {
        let shown = self.domain("one.example").await;
        assert_eq!(
            (
                shown.expiry_day.unwrap().to_string(),
                shown.grace_statuses,
                self.balance().await
            ),
            (expiry_day.into(), statuses.into(), balance.into())
        );
    }

    /// Empties a poll queue that holds only changes of domains.
    async fn changes(&self) -> Vec<(Change, domain::InfoData)> {
        let unpack = |message| match message {
            Message::DomainInfo(shown, Some(change)) => (change, *shown),
            other => panic!("{other:?}"),
        };
        self.messages().await.into_iter().map(unpack).collect()
    }

    /// Empties the poll queue like `changes`, and returns each change's operation and day.
    async fn scheduled(&self) -> Vec<String> {
        let line = |(change, _): &(Change, _)| {
            format!("{} {}", change.time.strftime("%F"), change.operation)
        };
        self.changes().await.iter().map(line).collect()
    }
}

fn check(name: &str) -> domain::Check {
    with(domain::Check::default(), |draft| {
        draft.names = strings(&[name])
    })
}

#[tokio::test]
async fn a_reserved_name_or_label_is_neither_available_nor_created() {
    let policy = toml::from_str("reserved_names = ['NIC', 'bücher.example.']").unwrap();
    let alpha = Client::with_policy(policy).await;
    for name in ["nic.example", "Nic.co.example", "xn--bcher-kva.example"] {
        assert_eq!(
            alpha.ok(check(name)).await.results[0].reason.as_deref(),
            Some("Reserved")
        );
        alpha.refused(new_domain(name), 2306, "name").await;
    }
    alpha.ok(new_domain("xn--bcher-kva.co.example")).await;
    assert!(toml::from_str::<Policy>("reserved_names = ['a b']").is_err());
}

#[tokio::test]
async fn a_registrar_cannot_spend_what_it_does_not_have() {
    let (alpha, beta) = registrars().await;
    alpha.live_days(60).await;
    alpha.spend_down_to(9).await;
    beta.spend_down_to(9).await;
    alpha.refused(new_domain("two.example"), 2104, "name").await;
    alpha
        .refused(renewal(&alpha.domain("one.example").await, 1), 2104, "name")
        .await;
    beta.refused(request(PASSWORD), 2104, "name").await;
    assert!(alpha.ok(check("two.example")).await.results[0].available);
    assert_eq!(
        status_names(&alpha.domain("one.example").await.statuses),
        ["inactive"]
    );
    alpha.assert_state("2088-01-01", &[], "9.00").await;
}
