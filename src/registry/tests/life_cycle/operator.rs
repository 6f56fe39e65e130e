//! The statuses that the operator sets.

use eppgate_epp_client::{Status, TransferStatus};

use super::super::transfers::news;
use super::*;
use crate::{ObjectKind, StatusChange};

fn adding(kind: ObjectKind, name: &str, status: Status) -> StatusChange {
    StatusChange {
        kind,
        name: name.into(),
        remove: Vec::new(),
        add: vec![status.into()],
    }
}

fn on_domain(status: Status) -> StatusChange {
    adding(ObjectKind::Domain, "one.example", status)
}

#[tokio::test]
async fn a_server_status_binds_the_sponsor_who_is_told_of_it() {
    let alpha = Client::start().await;
    let lock = on_domain(Status::ServerDeleteProhibited);
    alpha.registry.change_statuses(lock.clone()).await.unwrap();
    alpha.refused(domain_delete(), 2304, "name").await;
    let [(change, shown)] = alpha.changes().await.try_into().unwrap();
    assert_eq!(
        (change.operation, change.who.as_str()),
        (Operation::Update, "operator")
    );
    assert_eq!(shown, alpha.domain("one.example").await);

    let release = with(lock, |draft| draft.remove = std::mem::take(&mut draft.add));
    assert_eq!(alpha.registry.change_statuses(release).await.unwrap(), []);
    alpha.ok(domain_delete()).await;
}

#[tokio::test]
async fn hosts_and_contacts_take_the_server_statuses_of_their_kind() {
    let alpha = Client::start().await;
    alpha.ok(new_host("ns.example.net", &[])).await;
    for (kind, name) in [
        (ObjectKind::Host, "ns.example.net"),
        (ObjectKind::Contact, "Holder"),
    ] {
        let add = |status| alpha.registry.change_statuses(adding(kind, name, status));
        add(Status::ServerUpdateProhibited).await.unwrap();
        for status in [Status::ServerHold, Status::ClientDeleteProhibited] {
            let reason = add(status).await.unwrap_err().to_string();
            assert!(reason.contains("only serverDeleteProhibited"), "{reason}");
        }
    }
    let messages = alpha.messages().await;
    let [
        Message::HostInfo(host, Some(_)),
        Message::ContactInfo(contact, Some(_)),
    ] = &messages[..]
    else {
        panic!("{messages:?}");
    };
    assert_eq!(status_names(&host.statuses), ["serverUpdateProhibited"]);
    assert_eq!(
        status_names(&contact.statuses),
        ["serverUpdateProhibited", "linked"]
    );
}

#[tokio::test]
async fn a_prohibition_never_stands_beside_the_pending_action_that_it_prohibits() {
    let (alpha, beta) = registrars().await;
    alpha.live_days(60).await;
    beta.ok(request(PASSWORD)).await;
    alpha
        .registry
        .change_statuses(on_domain(Status::ServerTransferProhibited))
        .await
        .unwrap();
    assert_eq!(news(&beta).await, [TransferStatus::ServerCancelled]);
    assert_eq!(beta.balance().await, "100.00");
    alpha.live_days(5).await;

    alpha.ok(domain_delete()).await;
    let refusal = alpha
        .registry
        .change_statuses(on_domain(Status::ServerDeleteProhibited))
        .await;
    assert!(refusal.unwrap_err().to_string().contains("pendingDelete"));
}
