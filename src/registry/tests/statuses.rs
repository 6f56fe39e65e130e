//! The statuses that a registrar may set, and what each prohibits.

use eppgate_epp_client::{Status, StatusEntry};
use store::Transaction;

use super::transfers::request;
use super::*;
use crate::model::context::{Context, Outcome};
use crate::model::domain::Domain;
use crate::model::object::Object;

fn entries(name: &str) -> Vec<StatusEntry> {
    vec![Status::from_name(name).into()]
}

/// Gives `one.example` this status alone, as only the registry can.
async fn impose(client: &Client, status: String) {
    let registry = client.registry.settings.clone();
    let work = move |transaction: &Transaction<'_>| -> Outcome<()> {
        let context = Context {
            client: "registry",
            ..Context::unasked(transaction, &registry)
        };
        let mut domain = Object::<Domain>::load(&context, "one.example")?;
        domain.statuses = entries(&status);
        Ok(domain.save(&context)?)
    };
    client.registry.store.write(work).await.unwrap();
}

#[tokio::test]
async fn a_registrar_sets_only_client_statuses() {
    let alpha = Client::start().await;
    alpha.ok(new_host("ns.example.net", &[])).await;
    for name in [
        "ok",
        "pendingDelete",
        "pendingTransfer",
        "serverUpdateProhibited",
    ] {
        alpha
            .refused(
                domain_update(|draft| draft.add.statuses = entries(name)),
                2306,
                "status",
            )
            .await;
    }
    for name in ["ok", "linked", "pendingCreate", "serverDeleteProhibited"] {
        alpha
            .refused(
                contact_update(|draft| draft.add_statuses = entries(name)),
                2306,
                "status",
            )
            .await;
        let update = host_update("ns.example.net", |draft| draft.add.statuses = entries(name));
        alpha.refused(update, 2306, "status").await;
    }
    impose(&alpha, "serverHold".into()).await;
    alpha
        .refused(
            domain_update(|draft| draft.remove.statuses = entries("serverHold")),
            2306,
            "status",
        )
        .await;
}

#[tokio::test]
async fn a_status_keeps_its_reason_and_is_added_and_removed_once() {
    let alpha = Client::start().await;
    let hold = StatusEntry {
        status: Status::ClientHold,
        reason: Some("Unpaid".into()),
    };
    let remove = domain_update(|draft| draft.remove.statuses = entries("clientHold"));
    alpha.refused(remove.clone(), 2306, "status").await;
    let wordy = with(hold.clone(), |draft| draft.reason = Some("w".repeat(1001)));
    alpha
        .refused(
            domain_update(|draft| draft.add.statuses = vec![wordy]),
            2306,
            "status",
        )
        .await;
    alpha
        .ok(domain_update(|draft| {
            draft.add.statuses = vec![hold.clone()]
        }))
        .await;
    alpha
        .refused(
            domain_update(|draft| draft.add.statuses = entries("clientHold")),
            2306,
            "status",
        )
        .await;
    assert_eq!(
        alpha.domain("one.example").await.statuses,
        [hold, Status::Inactive.into()]
    );
    alpha.ok(remove).await;
    assert_eq!(
        status_names(&alpha.domain("one.example").await.statuses),
        ["inactive"]
    );
}

#[tokio::test]
async fn each_prohibition_stops_its_command() {
    let alpha = Client::start().await;
    alpha.wait_days(60);
    let renew = renewal(&alpha.domain("one.example").await, 1);
    for setter in ["client", "server"] {
        impose(&alpha, format!("{setter}DeleteProhibited")).await;
        alpha.refused(domain_delete(), 2304, "name").await;
        impose(&alpha, format!("{setter}RenewProhibited")).await;
        alpha.refused(renew.clone(), 2304, "name").await;
        impose(&alpha, format!("{setter}TransferProhibited")).await;
        alpha
            .other("beta")
            .refused(request(PASSWORD), 2304, "name")
            .await;
        impose(&alpha, format!("{setter}UpdateProhibited")).await;
        alpha
            .refused(
                domain_update(|draft| draft.remove_auth_info = true),
                2304,
                "name",
            )
            .await;
    }
    alpha.ok(renew).await;
}

#[tokio::test]
async fn contacts_and_hosts_are_locked_until_an_update_removes_the_lock() {
    let alpha = Client::with_policy(Policy::default()).await;
    let locks = [
        entries("clientUpdateProhibited"),
        entries("clientDeleteProhibited"),
    ]
    .concat();
    alpha
        .ok(contact_update(|draft| draft.add_statuses = locks.clone()))
        .await;
    let change = contact_update(|draft| draft.email = Some("new@example.org".into()));
    alpha.refused(change.clone(), 2304, "id").await;
    alpha
        .refused(
            contact::Delete {
                id: "Holder".into(),
            },
            2304,
            "id",
        )
        .await;
    alpha
        .ok(with(change, |draft| draft.remove_statuses = locks.clone()))
        .await;
    assert_eq!(alpha.contact("Holder").await.email, "new@example.org");

    alpha.ok(new_host("a.example.net", &[])).await;
    alpha
        .ok(host_update("a.example.net", |draft| {
            draft.add.statuses = locks.clone()
        }))
        .await;
    let change = host_update("a.example.net", |draft| {
        draft.new_name = Some("b.example.net".into())
    });
    alpha.refused(change.clone(), 2304, "name").await;
    alpha
        .refused(
            host::Delete {
                name: "a.example.net".into(),
            },
            2304,
            "name",
        )
        .await;
    alpha
        .ok(with(change, |draft| draft.remove.statuses = locks))
        .await;
    assert_eq!(
        status_names(&alpha.host("b.example.net").await.statuses),
        ["ok"]
    );
}
